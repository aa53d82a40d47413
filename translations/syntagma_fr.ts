<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>Glossary</name>
    <message>
        <source>coordinating conjunction</source>
        <translation>conjonction de coordination</translation>
    </message>
    <message>
        <source>number</source>
        <translation>nombre</translation>
    </message>
    <message>
        <source>determiner</source>
        <translation>déterminant</translation>
    </message>
    <message>
        <source>existential &quot;there&quot;</source>
        <translation>«&#xa0;there&#xa0;» existentiel</translation>
    </message>
    <message>
        <source>foreign word</source>
        <translation>mot étranger</translation>
    </message>
    <message>
        <source>hyphen</source>
        <translation>trait d’union</translation>
    </message>
    <message>
        <source>preposition or subordinator</source>
        <translation>préposition ou subordonnant</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>adjectif</translation>
    </message>
    <message>
        <source>comparative adjective</source>
        <translation>adjectif au comparatif</translation>
    </message>
    <message>
        <source>superlative adjective</source>
        <translation>adjectif au superlatif</translation>
    </message>
    <message>
        <source>list marker</source>
        <translation>marque de liste</translation>
    </message>
    <message>
        <source>modal verb</source>
        <translation>verbe modal</translation>
    </message>
    <message>
        <source>singular noun</source>
        <translation>nom singulier</translation>
    </message>
    <message>
        <source>plural noun</source>
        <translation>nom pluriel</translation>
    </message>
    <message>
        <source>singular name</source>
        <translation>nom propre singulier</translation>
    </message>
    <message>
        <source>plural name</source>
        <translation>nom propre pluriel</translation>
    </message>
    <message>
        <source>predeterminer</source>
        <translation>prédéterminant</translation>
    </message>
    <message>
        <source>possessive ending</source>
        <translation>marque du génitif</translation>
    </message>
    <message>
        <source>personal pronoun</source>
        <translation>pronom personnel</translation>
    </message>
    <message>
        <source>possessive pronoun</source>
        <translation>possessif</translation>
    </message>
    <message>
        <source>adverb</source>
        <translation>adverbe</translation>
    </message>
    <message>
        <source>comparative adverb</source>
        <translation>adverbe au comparatif</translation>
    </message>
    <message>
        <source>superlative adverb</source>
        <translation>adverbe au superlatif</translation>
    </message>
    <message>
        <source>particle</source>
        <translation>particule</translation>
    </message>
    <message>
        <source>symbol</source>
        <translation>symbole</translation>
    </message>
    <message>
        <source>infinitive marker</source>
        <translation>marque de l’infinitif</translation>
    </message>
    <message>
        <source>interjection</source>
        <translation>interjection</translation>
    </message>
    <message>
        <source>verb, base form</source>
        <translation>verbe, base verbale</translation>
    </message>
    <message>
        <source>verb, past tense</source>
        <translation>verbe au prétérit</translation>
    </message>
    <message>
        <source>gerund or present participle</source>
        <translation>gérondif ou participe présent</translation>
    </message>
    <message>
        <source>past participle</source>
        <translation>participe passé</translation>
    </message>
    <message>
        <source>verb, present tense</source>
        <translation>verbe au présent</translation>
    </message>
    <message>
        <source>verb, third person singular</source>
        <translation>verbe, troisième personne du singulier</translation>
    </message>
    <message>
        <source>wh-determiner</source>
        <translation>déterminant en wh-</translation>
    </message>
    <message>
        <source>wh-pronoun</source>
        <translation>pronom en wh-</translation>
    </message>
    <message>
        <source>possessive wh-pronoun</source>
        <translation>possessif en wh-</translation>
    </message>
    <message>
        <source>wh-adverb</source>
        <translation>adverbe en wh-</translation>
    </message>
    <message>
        <source>clause</source>
        <translation>proposition</translation>
    </message>
    <message>
        <source>subordinate clause</source>
        <translation>proposition subordonnée</translation>
    </message>
    <message>
        <source>question</source>
        <translation>interrogative</translation>
    </message>
    <message>
        <source>inverted clause</source>
        <translation>proposition à sujet inversé</translation>
    </message>
    <message>
        <source>phrase standing alone</source>
        <translation>syntagme isolé</translation>
    </message>
    <message>
        <source>series of fragments</source>
        <translation>suite de fragments</translation>
    </message>
    <message>
        <source>noun phrase</source>
        <translation>syntagme nominal</translation>
    </message>
    <message>
        <source>compound or name</source>
        <translation>composé ou nom propre</translation>
    </message>
    <message>
        <source>verb phrase</source>
        <translation>syntagme verbal</translation>
    </message>
    <message>
        <source>prepositional phrase</source>
        <translation>syntagme prépositionnel</translation>
    </message>
    <message>
        <source>adjective phrase</source>
        <translation>syntagme adjectival</translation>
    </message>
    <message>
        <source>adverb phrase</source>
        <translation>syntagme adverbial</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>quantité</translation>
    </message>
    <message>
        <source>parenthesis</source>
        <translation>incise</translation>
    </message>
    <message>
        <source>wh-noun phrase</source>
        <translation>syntagme nominal en wh-</translation>
    </message>
    <message>
        <source>wh-prepositional phrase</source>
        <translation>syntagme prépositionnel en wh-</translation>
    </message>
    <message>
        <source>noun group: a noun with what stands before it</source>
        <translation>groupe nominal&#xa0;: un nom et ce qui le précède</translation>
    </message>
    <message>
        <source>verb group: a verb without its object</source>
        <translation>groupe verbal&#xa0;: un verbe sans son objet</translation>
    </message>
    <message>
        <source>part of a caption that can stand alone</source>
        <translation>partie autonome d’une légende</translation>
    </message>
    <message>
        <source>the best phrases, where none covers the sentence</source>
        <translation>les meilleurs syntagmes, si aucun ne couvre la phrase</translation>
    </message>
    <message>
        <source>clause modifying a noun</source>
        <translation>proposition modifiant un nom</translation>
    </message>
    <message>
        <source>relative clause</source>
        <translation>proposition relative</translation>
    </message>
    <message>
        <source>adverbial clause</source>
        <translation>proposition circonstancielle</translation>
    </message>
    <message>
        <source>apposition</source>
        <translation>apposition</translation>
    </message>
    <message>
        <source>auxiliary</source>
        <translation>auxiliaire</translation>
    </message>
    <message>
        <source>passive auxiliary</source>
        <translation>auxiliaire du passif</translation>
    </message>
    <message>
        <source>preposition</source>
        <translation>préposition</translation>
    </message>
    <message>
        <source>conjunction</source>
        <translation>conjonction</translation>
    </message>
    <message>
        <source>complement clause</source>
        <translation>proposition complétive</translation>
    </message>
    <message>
        <source>left noun</source>
        <translation>nom antéposé</translation>
    </message>
    <message>
        <source>conjunct</source>
        <translation>conjoint</translation>
    </message>
    <message>
        <source>copula</source>
        <translation>copule</translation>
    </message>
    <message>
        <source>subject clause</source>
        <translation>proposition sujet</translation>
    </message>
    <message>
        <source>expletive</source>
        <translation>explétif</translation>
    </message>
    <message>
        <source>part of a fixed expression</source>
        <translation>partie d’une expression figée</translation>
    </message>
    <message>
        <source>part of a name</source>
        <translation>partie d’un nom propre</translation>
    </message>
    <message>
        <source>indirect object</source>
        <translation>objet indirect</translation>
    </message>
    <message>
        <source>subordinator</source>
        <translation>subordonnant</translation>
    </message>
    <message>
        <source>right adjunct</source>
        <translation>adjoint postposé</translation>
    </message>
    <message>
        <source>possessor</source>
        <translation>possesseur</translation>
    </message>
    <message>
        <source>subject</source>
        <translation>sujet</translation>
    </message>
    <message>
        <source>passive subject</source>
        <translation>sujet du passif</translation>
    </message>
    <message>
        <source>object</source>
        <translation>objet</translation>
    </message>
    <message>
        <source>oblique</source>
        <translation>oblique</translation>
    </message>
    <message>
        <source>agent</source>
        <translation>agent</translation>
    </message>
    <message>
        <source>loosely joined part</source>
        <translation>élément juxtaposé</translation>
    </message>
    <message>
        <source>punctuation</source>
        <translation>ponctuation</translation>
    </message>
    <message>
        <source>open complement</source>
        <translation>complément à sujet contrôlé</translation>
    </message>
    <message>
        <source>adverbial</source>
        <translation>circonstant</translation>
    </message>
    <message>
        <source>clause about the noun</source>
        <translation>proposition portant sur le nom</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>the data is damaged or cut short</source>
        <translation>les données sont endommagées ou tronquées</translation>
    </message>
    <message>
        <source>compression failed: %1</source>
        <translation>échec de la compression&#xa0;: %1</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>lecture impossible&#xa0;: %1</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>écriture impossible&#xa0;: %1</translation>
    </message>
    <message>
        <source>not a Syntagma model</source>
        <translation>ce n’est pas un modèle Syntagma</translation>
    </message>
    <message>
        <source>a &quot;%1&quot; model, where a &quot;%2&quot; model is needed</source>
        <translation>c’est un modèle «&#xa0;%1&#xa0;», alors qu’il faut un modèle «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>a model of format %1, but this version of Syntagma reads format %2</source>
        <translation>ce modèle est au format %1, mais cette version de Syntagma lit le format %2</translation>
    </message>
    <message>
        <source>this resource is in none of: %1</source>
        <translation>cette ressource ne se trouve dans aucun de ces dossiers&#xa0;: %1</translation>
    </message>
    <message>
        <source>there is no number %1: the corpus has %2</source>
        <translation>il n’y a pas de numéro %1&#xa0;: le corpus en compte %2</translation>
    </message>
    <message>
        <source>Counting the subcorpus</source>
        <translation>Comptage du sous-corpus</translation>
    </message>
    <message>
        <source>Copying the documents</source>
        <translation>Copie des documents</translation>
    </message>
    <message>
        <source>Indexing the corpus</source>
        <translation>Indexation du corpus</translation>
    </message>
    <message>
        <source>a corpus can hold 4.2 billion tokens at most; import into another corpus</source>
        <translation>un corpus contient au plus 4,2 milliards de tokens&#xa0;; importez dans un autre corpus</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>the corpus is damaged: its parts do not fit together</source>
        <translation>le corpus est endommagé&#xa0;: ses parties ne concordent pas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no condition; write FIELD=VALUE, FIELD!=VALUE, FIELD~PART, FIELD=FROM..TO, FIELD&gt;=FROM or FIELD&lt;=TO</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une condition&#xa0;; écrivez CHAMP=VALEUR, CHAMP!=VALEUR, CHAMP~PARTIE, CHAMP=MIN..MAX, CHAMP&gt;=MIN ou CHAMP&lt;=MAX</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may have one range, and nothing beside it</source>
        <translation>«&#xa0;%1&#xa0;» n’admet qu’un intervalle, sans rien d’autre</translation>
    </message>
    <message>
        <source> and </source>
        <translation> et </translation>
    </message>
    <message>
        <source>%1 picked by hand</source>
        <translation>%1 en sélection manuelle</translation>
    </message>
    <message>
        <source>%1, plus %2</source>
        <translation>%1, plus %2</translation>
    </message>
    <message>
        <source>the corpus is damaged: its documents do not fit its text</source>
        <translation>le corpus est endommagé&#xa0;: ses documents ne concordent pas avec son texte</translation>
    </message>
    <message>
        <source>the corpus has no document named &quot;%1&quot;</source>
        <translation>le corpus n’a aucun document nommé «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>expected &quot;::&quot; between the two languages</source>
        <translation>il faut «&#xa0;::&#xa0;» entre les deux langues</translation>
    </message>
    <message>
        <source>expected a word and its translation, but found only one</source>
        <translation>il faut un mot et sa traduction, mais il n’y a qu’un mot</translation>
    </message>
    <message>
        <source>has no word with a translation</source>
        <translation>ne contient aucun mot avec sa traduction</translation>
    </message>
    <message>
        <source>has no word</source>
        <translation>ne contient aucun mot</translation>
    </message>
    <message>
        <source>holds no sentences</source>
        <translation>ne contient aucune phrase</translation>
    </message>
    <message>
        <source>the sentence has no words</source>
        <translation>la phrase n’a aucun mot</translation>
    </message>
    <message>
        <source>the range ends after the last word</source>
        <translation>l’intervalle se termine après le dernier mot</translation>
    </message>
    <message>
        <source>expected 10 columns separated by tabs, found %1</source>
        <translation>il faut 10 colonnes séparées par des tabulations, mais il y en a %1</translation>
    </message>
    <message>
        <source>column %1 is empty; write _ for no value</source>
        <translation>la colonne %1 est vide&#xa0;; écrivez _ en l’absence de valeur</translation>
    </message>
    <message>
        <source>expected ID %1, found %2</source>
        <translation>il faut l’ID %1, et non %2</translation>
    </message>
    <message>
        <source>HEAD is %1, not a number or _</source>
        <translation>HEAD vaut %1, qui n’est ni un nombre ni _</translation>
    </message>
    <message>
        <source>ID %1 does not fit after word %2</source>
        <translation>l’ID %1 ne peut pas suivre le mot %2</translation>
    </message>
    <message>
        <source>HEAD is %1, but the last word is %2</source>
        <translation>HEAD vaut %1, mais le dernier mot est le %2</translation>
    </message>
    <message>
        <source>a second word has HEAD 0</source>
        <translation>HEAD vaut 0 pour un deuxième mot</translation>
    </message>
    <message>
        <source>the heads form a cycle through word %1</source>
        <translation>les têtes forment un cycle passant par le mot %1</translation>
    </message>
    <message>
        <source>%1; the sentence was skipped</source>
        <translation>%1&#xa0;; la phrase a été ignorée</translation>
    </message>
    <message>
        <source>expected a headword, an offset and a length, separated by tabs; the line was skipped</source>
        <translation>il faut une vedette, une position et une longueur, séparées par des tabulations&#xa0;; la ligne a été ignorée</translation>
    </message>
    <message>
        <source>ends before the last %1 entries of its index</source>
        <translation>se termine avant les %1 dernières entrées de son index</translation>
    </message>
    <message>
        <source>this is the header; the title above it was passed over</source>
        <translation>ceci est l’en-tête&#xa0;; le titre qui le précède a été ignoré</translation>
    </message>
    <message>
        <source>no column is headed &quot;text&quot; or &quot;caption&quot;; choose the text column from %1, or read the file as plain text</source>
        <translation>aucune colonne ne s’intitule «&#xa0;text&#xa0;» ou «&#xa0;caption&#xa0;»&#xa0;; choisissez la colonne de texte parmi %1, ou lisez le fichier comme du texte brut</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;; the columns are %2</source>
        <translation>il n’y a pas de colonne «&#xa0;%1&#xa0;»&#xa0;; les colonnes sont %2</translation>
    </message>
    <message>
        <source>expected %1 cells as in the header, found %2; the row was skipped</source>
        <translation>il faut %1 cellules comme dans l’en-tête, mais il y en a %2&#xa0;; la ligne a été ignorée</translation>
    </message>
    <message>
        <source>rows without text: %1 of %2</source>
        <translation>lignes sans texte&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>is encrypted; unpack it first</source>
        <translation>l’archive est chiffrée&#xa0;; décompressez-la d’abord</translation>
    </message>
    <message>
        <source>is damaged or cut short in its header</source>
        <translation>l’en-tête est endommagé ou tronqué</translation>
    </message>
    <message>
        <source>is damaged or cut short, so its end is missing</source>
        <translation>le fichier est endommagé ou tronqué&#xa0;: la fin manque</translation>
    </message>
    <message>
        <source>holds binary data, not text</source>
        <translation>contient des données binaires, pas du texte</translation>
    </message>
    <message>
        <source>%1 lines in all hold bytes that are not %2 text</source>
        <translation>%1 lignes en tout contiennent des octets qui ne sont pas du texte %2</translation>
    </message>
    <message>
        <source>is not UTF-8 and was read as %1; name the encoding if that is wrong</source>
        <translation>n’est pas en UTF-8 et a été lu en %1&#xa0;; indiquez l’encodage si c’est une erreur</translation>
    </message>
    <message>
        <source>control characters, the first on this line, were read as spaces</source>
        <translation>des caractères de contrôle, dont le premier sur cette ligne, ont été lus comme des espaces</translation>
    </message>
    <message>
        <source>zero bytes, which are not text, were read as spaces</source>
        <translation>des octets nuls, qui ne sont pas du texte, ont été lus comme des espaces</translation>
    </message>
    <message>
        <source>bytes that are not %1 text were replaced by �</source>
        <translation>les octets qui ne sont pas du texte %1 ont été remplacés par �</translation>
    </message>
    <message>
        <source>UTF-8 is mixed with %1 here, so some letters are garbled</source>
        <translation>UTF-8 et %1 sont mêlés ici, d’où des lettres altérées</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no known encoding; examples are UTF-8, UTF-16LE and Windows-1252</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un encodage connu&#xa0;; exemples&#xa0;: UTF-8, UTF-16LE et Windows-1252</translation>
    </message>
    <message>
        <source>%1 files are not supported yet; save it as plain text or CSV</source>
        <translation>les fichiers de type %1 ne sont pas encore pris en charge&#xa0;; enregistrez celui-ci en texte brut ou en CSV</translation>
    </message>
    <message>
        <source>is a picture, not text</source>
        <translation>c’est une image, pas du texte</translation>
    </message>
    <message>
        <source>is sound or video, not text</source>
        <translation>c’est du son ou de la vidéo, pas du texte</translation>
    </message>
    <message>
        <source>is a project or another database, not text</source>
        <translation>c’est un projet ou une autre base de données, pas du texte</translation>
    </message>
    <message>
        <source>7z and RAR archives are not supported; unpack it first</source>
        <translation>les archives 7z et RAR ne sont pas prises en charge&#xa0;; décompressez d’abord celle-ci</translation>
    </message>
    <message>
        <source>is a folder without files</source>
        <translation>ce dossier ne contient aucun fichier</translation>
    </message>
    <message>
        <source>does not exist</source>
        <translation>n’existe pas</translation>
    </message>
    <message>
        <source>is a folder that may not be read</source>
        <translation>la lecture de ce dossier n’est pas autorisée</translation>
    </message>
    <message>
        <source>is not a regular file</source>
        <translation>ce n’est pas un fichier ordinaire</translation>
    </message>
    <message>
        <source>expected judgments: lines such as “topic 0 document grade” (TREC) or “topic document 0 0” (SMART)</source>
        <translation>il faut des jugements&#xa0;: des lignes comme «&#xa0;thème 0 document degré&#xa0;» (TREC) ou «&#xa0;thème document 0 0&#xa0;» (SMART)</translation>
    </message>
    <message>
        <source>expected a judgment of %1 fields, but found %2</source>
        <translation>il faut un jugement de %1 champs, mais il y en a %2</translation>
    </message>
    <message>
        <source>expected a grade of relevance, but found %1</source>
        <translation>il faut un degré de pertinence, et non %1</translation>
    </message>
    <message>
        <source>no document is judged relevant</source>
        <translation>aucun document n’est jugé pertinent</translation>
    </message>
    <message>
        <source>expected a lemma, &quot;-&gt;&quot; and its forms</source>
        <translation>il faut un lemme, «&#xa0;-&gt;&#xa0;» et ses formes</translation>
    </message>
    <message>
        <source>expected a form and its lemma, but found one word</source>
        <translation>il faut une forme et son lemme, mais il n’y a qu’un mot</translation>
    </message>
    <message>
        <source>has no line with a form and its lemma</source>
        <translation>aucune ligne ne contient une forme et son lemme</translation>
    </message>
    <message>
        <source>has XML or HTML tags, which are read as words</source>
        <translation>contient des balises XML ou HTML, qui sont lues comme des mots</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Texte brut</translation>
    </message>
    <message>
        <source>Table (CSV, TSV)</source>
        <translation>Tableau (CSV, TSV)</translation>
    </message>
    <message>
        <source>SMART collection</source>
        <translation>Collection SMART</translation>
    </message>
    <message>
        <source>TREC collection</source>
        <translation>Collection TREC</translation>
    </message>
    <message>
        <source>dictd dictionary</source>
        <translation>Dictionnaire dictd</translation>
    </message>
    <message>
        <source>word/TAG text</source>
        <translation>Texte mot/ÉTIQUETTE</translation>
    </message>
    <message>
        <source>CoNLL-U</source>
        <translation>CoNLL-U</translation>
    </message>
    <message>
        <source>a word must stand in a sentence, and end on its line</source>
        <translation>un mot doit figurer dans une phrase et se terminer sur sa ligne</translation>
    </message>
    <message>
        <source>an instance needs an id, a lemma, and a pos of NOUN, VERB, ADJ or ADV</source>
        <translation>une instance doit avoir les attributs id, lemma et pos, ce dernier valant NOUN, VERB, ADJ ou ADV</translation>
    </message>
    <message>
        <source>there is no tag file of SemCor, which opens with &lt;contextfile&gt;</source>
        <translation>il n’y a aucun fichier annoté de SemCor, commençant par &lt;contextfile&gt;</translation>
    </message>
    <message>
        <source>a word must stand in a &lt;sentence&gt;</source>
        <translation>un mot doit figurer dans un élément &lt;sentence&gt;</translation>
    </message>
    <message>
        <source>faulty XML: %1</source>
        <translation>XML incorrect&#xa0;: %1</translation>
    </message>
    <message>
        <source>there is no &lt;sentence&gt; of an all-words task</source>
        <translation>il n’y a aucun élément &lt;sentence&gt; d’une tâche «&#xa0;all-words&#xa0;»</translation>
    </message>
    <message>
        <source>text before the first .I line was skipped</source>
        <translation>le texte qui précède la première ligne .I a été ignoré</translation>
    </message>
    <message>
        <source>is half of a dictd dictionary; %1 is missing</source>
        <translation>c’est la moitié d’un dictionnaire dictd&#xa0;; il manque %1</translation>
    </message>
    <message>
        <source>holds no documents</source>
        <translation>ne contient aucun document</translation>
    </message>
    <message>
        <source>is not the index of a dictd dictionary</source>
        <translation>ce n’est pas l’index d’un dictionnaire dictd</translation>
    </message>
    <message>
        <source>the tags are neither Penn nor universal; they are kept as they are</source>
        <translation>les étiquettes ne sont ni Penn ni universelles&#xa0;; elles sont gardées telles quelles</translation>
    </message>
    <message>
        <source>%1 has no tag (words without one: %2)</source>
        <translation>%1 n’a pas d’étiquette (mots sans étiquette&#xa0;: %2)</translation>
    </message>
    <message>
        <source>there is no term to export; TBX leaves out the rejected ones</source>
        <translation>il n’y a aucun terme à exporter&#xa0;; TBX omet les termes rejetés</translation>
    </message>
    <message>
        <source>the comma in the weight %1 may mark thousands or decimals; leave it out, or use a point</source>
        <translation>la virgule du poids %1 peut séparer les milliers ou les décimales&#xa0;; retirez-la ou utilisez un point</translation>
    </message>
    <message>
        <source>the weight %1 is not a positive number</source>
        <translation>le poids %1 n’est pas un nombre positif</translation>
    </message>
    <message>
        <source>the weight %1 is not between 0.000001 and 1000000</source>
        <translation>le poids %1 n’est pas compris entre 0.000001 et 1000000</translation>
    </message>
    <message>
        <source>%1 has no anchor: at least one word must stand outside the brackets</source>
        <translation>%1 n’a pas d’ancre&#xa0;: au moins un mot doit figurer hors des crochets</translation>
    </message>
    <message>
        <source>the list is empty: it has no terms</source>
        <translation>la liste est vide&#xa0;: elle n’a aucun terme</translation>
    </message>
    <message>
        <source>no column is headed &quot;%1&quot;</source>
        <translation>aucune colonne ne s’intitule «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>column %1 has no term; the row was skipped</source>
        <translation>la colonne %1 n’a pas de terme&#xa0;; la ligne a été ignorée</translation>
    </message>
    <message>
        <source>the entity &quot;%1&quot; is outside the file, and was not read</source>
        <translation>l’entité «&#xa0;%1&#xa0;» est extérieure au fichier et n’a pas été lue</translation>
    </message>
    <message>
        <source>this XML is neither TBX nor SKOS: it begins with &lt;%1&gt;</source>
        <translation>ce XML n’est ni du TBX ni du SKOS&#xa0;: il commence par &lt;%1&gt;</translation>
    </message>
    <message>
        <source>has no terms in the language &quot;%1&quot;; its languages are %2</source>
        <translation>ne contient aucun terme dans la langue «&#xa0;%1&#xa0;»&#xa0;; ses langues sont %2</translation>
    </message>
    <message>
        <source>of the languages %1, the terms in %2 were read</source>
        <translation>parmi les langues %1, les termes en %2 ont été lus</translation>
    </message>
    <message>
        <source>is a folder, where a file is needed</source>
        <translation>c’est un dossier, alors qu’il faut un fichier</translation>
    </message>
    <message>
        <source>a topic without an id was skipped</source>
        <translation>un thème sans identifiant a été ignoré</translation>
    </message>
    <message>
        <source>topic %1 has no text, and was skipped</source>
        <translation>le thème %1 n’a pas de texte et a été ignoré</translation>
    </message>
    <message>
        <source>a second topic %1 was skipped</source>
        <translation>un deuxième thème %1 a été ignoré</translation>
    </message>
    <message>
        <source>expected topics: SMART records (.I and .W), TREC&apos;s &lt;top&gt; elements, or lines of an id, a tab and a text</source>
        <translation>il faut des thèmes&#xa0;: des notices SMART (.I et .W), des éléments &lt;top&gt; de TREC, ou des lignes formées d’un identifiant, d’une tabulation et d’un texte</translation>
    </message>
    <message>
        <source>text outside &lt;DOC&gt; was skipped</source>
        <translation>le texte hors de &lt;DOC&gt; a été ignoré</translation>
    </message>
    <message>
        <source>&lt;DOC&gt; has no &lt;/DOC&gt;, so its end may be missing</source>
        <translation>&lt;DOC&gt; n’a pas de &lt;/DOC&gt;&#xa0;: la fin manque peut-être</translation>
    </message>
    <message>
        <source>&lt;DOC&gt; has no &lt;DOCNO&gt;, so it is named by its place</source>
        <translation>&lt;DOC&gt; n’a pas de &lt;DOCNO&gt;&#xa0;: il est nommé d’après sa position</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Mot</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Traduction</translation>
    </message>
    <message>
        <source>no translation has been accepted, so there is nothing to export</source>
        <translation>aucune traduction n’a été acceptée&#xa0;: il n’y a rien à exporter</translation>
    </message>
    <message>
        <source>Translations found by Syntagma in the corpora &quot;%1&quot; and &quot;%2&quot;</source>
        <translation>Traductions trouvées par Syntagma dans les corpus «&#xa0;%1&#xa0;» et «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>no text could be read</source>
        <translation>aucun texte n’a pu être lu</translation>
    </message>
    <message>
        <source>Interpreting captions</source>
        <translation>Interprétation des légendes</translation>
    </message>
    <message>
        <source>the chart search knows only English, and the corpus &quot;%1&quot; is in &quot;%2&quot;</source>
        <translation>l’analyse tabulaire ne connaît que l’anglais, et le corpus «&#xa0;%1&#xa0;» est en «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Phrase</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Interpreting</source>
        <translation>Interprétation</translation>
    </message>
    <message>
        <source>the subcorpus &quot;%1&quot; has no document (%2)</source>
        <translation>le sous-corpus «&#xa0;%1&#xa0;» n’a aucun document (%2)</translation>
    </message>
    <message>
        <source>the project already has a corpus named &quot;%1&quot;</source>
        <translation>le projet a déjà un corpus nommé «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a document&apos;s name must not be empty</source>
        <translation>le nom d’un document ne peut pas être vide</translation>
    </message>
    <message>
        <source>the corpus already has a document named &quot;%1&quot;</source>
        <translation>le corpus a déjà un document nommé «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>that would leave &quot;%1&quot; without text; remove the corpus instead</source>
        <translation>«&#xa0;%1&#xa0;» n’aurait plus de texte&#xa0;; supprimez plutôt le corpus</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a name: it must not be empty, begin or end with a space, or hold the sign %2</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas servir de nom&#xa0;: un nom ne doit ni être vide, ni commencer ou finir par une espace, ni contenir le signe %2</translation>
    </message>
    <message>
        <source>Saving the project</source>
        <translation>Enregistrement du projet</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Correction</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Storing the correction</source>
        <translation>Enregistrement de la correction</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is missing; on Debian, install libqt6sql6-sqlite</source>
        <translation>le pilote SQLite de Qt est absent&#xa0;; sous Debian, installez libqt6sql6-sqlite</translation>
    </message>
    <message>
        <source>cannot be read or written: %1</source>
        <translation>lecture ou écriture impossible&#xa0;: %1</translation>
    </message>
    <message>
        <source>documents that were already in the corpus, with the same name and content, were not added again: %1, the first being &quot;%2&quot;</source>
        <translation>les documents déjà présents dans le corpus, de même nom et de même contenu, n’ont pas été ajoutés de nouveau&#xa0;: %1, le premier étant «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>documents whose names were taken got a number after them: %1, the first being &quot;%2&quot;</source>
        <translation>les documents dont le nom était déjà pris ont reçu un numéro&#xa0;: %1, le premier étant «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>la mémoire est insuffisante</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Exportation</translation>
    </message>
    <message>
        <source>this is a project, which an export would destroy; choose another name</source>
        <translation>c’est un projet, que l’exportation détruirait&#xa0;; choisissez un autre nom</translation>
    </message>
    <message>
        <source>no text could be read, so nothing was imported</source>
        <translation>aucun texte n’a pu être lu&#xa0;: rien n’a été importé</translation>
    </message>
    <message>
        <source>further problems: %1</source>
        <translation>autres problèmes&#xa0;: %1</translation>
    </message>
    <message>
        <source>the text was read as English, but looks like %1; if it is, import it in that language</source>
        <translation>le texte a été lu comme de l’anglais, mais semble être dans la langue %1&#xa0;; si c’est le cas, importez-le dans cette langue</translation>
    </message>
    <message>
        <source>no general frequency list ships for the language &quot;%1&quot;; compare with a corpus or a subcorpus instead</source>
        <translation>aucune liste générale de fréquences n’est fournie pour la langue «&#xa0;%1&#xa0;»&#xa0;; comparez plutôt à un corpus ou à un sous-corpus</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has every document, so there is no rest; choose a subcorpus</source>
        <translation>«&#xa0;%1&#xa0;» contient tous les documents&#xa0;: il n’y a pas de reste&#xa0;; choisissez un sous-corpus</translation>
    </message>
    <message>
        <source>the corpus &quot;%1&quot; cannot be its own reference</source>
        <translation>le corpus «&#xa0;%1&#xa0;» ne peut pas être sa propre référence</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>the projects clash, so nothing was changed</source>
        <translation>les projets sont en conflit&#xa0;: rien n’a été modifié</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 et %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>the corpus &quot;%1&quot; has the languages &quot;%2&quot; and &quot;%3&quot;</source>
        <translation>le corpus «&#xa0;%1&#xa0;» a les langues «&#xa0;%2&#xa0;» et «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>both have a document named &quot;%1&quot; in the corpus &quot;%2&quot;</source>
        <translation>tous deux ont un document nommé «&#xa0;%1&#xa0;» dans le corpus «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>they differ on &quot;%1&quot; in their %2</source>
        <translation>ils diffèrent sur «&#xa0;%1&#xa0;» dans leurs données «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>is the project that the others go into, so it cannot be a part too</source>
        <translation>ce projet reçoit les autres&#xa0;: il ne peut pas être aussi l’une des parties</translation>
    </message>
    <message>
        <source>the parts have no corpus</source>
        <translation>les parties n’ont aucun corpus</translation>
    </message>
    <message>
        <source>no part has a corpus named &quot;%1&quot;</source>
        <translation>aucune partie n’a de corpus nommé «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Phrases</translation>
    </message>
    <message>
        <source>Sentences of running text.</source>
        <translation>Phrases du texte courant.</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>Words and punctuation in running text.</source>
        <translation>Mots et ponctuation du texte courant.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Distinct tokens, whatever their case.</source>
        <translation>Tokens distincts, sans tenir compte de la casse.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paires</translation>
    </message>
    <message>
        <source>Occurrences of a head with a modifier.</source>
        <translation>Occurrences d’une tête avec un modifieur.</translation>
    </message>
    <message>
        <source>Fully parsed</source>
        <translation>Analysées</translation>
    </message>
    <message>
        <source>Sentences with a tree in which nothing was skipped.</source>
        <translation>Phrases dotées d’un arbre où rien n’a été ignoré.</translation>
    </message>
    <message>
        <source>Other sentences</source>
        <translation>Autres phrases</translation>
    </message>
    <message>
        <source>Lists such as authors and keywords: searchable, but not parsed.</source>
        <translation>Listes d’auteurs, de mots-clés, etc.&#xa0;: interrogeables, mais non analysées.</translation>
    </message>
    <message>
        <source>Other tokens</source>
        <translation>Autres tokens</translation>
    </message>
    <message>
        <source>The tokens of those lists.</source>
        <translation>Les tokens de ces listes.</translation>
    </message>
    <message>
        <source>there is no such project</source>
        <translation>ce projet n’existe pas</translation>
    </message>
    <message>
        <source>this is not a Syntagma project, and it was left as it is</source>
        <translation>ce n’est pas un projet Syntagma&#xa0;; le fichier a été laissé tel quel</translation>
    </message>
    <message>
        <source>the project is damaged; restore a copy, or import its texts into a new one</source>
        <translation>le projet est endommagé&#xa0;; restaurez une copie, ou importez ses textes dans un nouveau projet</translation>
    </message>
    <message>
        <source>the project was made by a newer version of Syntagma, which is needed to open it</source>
        <translation>le projet a été créé par une version plus récente de Syntagma, nécessaire pour l’ouvrir</translation>
    </message>
    <message>
        <source>the project is busy with another import or program; try again when that has finished</source>
        <translation>le projet est occupé par une autre importation ou un autre programme&#xa0;; réessayez quand ce sera terminé</translation>
    </message>
    <message>
        <source>the project cannot be changed, because it or its folder is read-only</source>
        <translation>le projet ne peut pas être modifié, car son fichier ou son dossier est en lecture seule</translation>
    </message>
    <message>
        <source>cannot be read: permission denied</source>
        <translation>lecture impossible&#xa0;: permission refusée</translation>
    </message>
    <message>
        <source>cannot be created: %1</source>
        <translation>création impossible&#xa0;: %1</translation>
    </message>
    <message>
        <source>the project has several corpora, so name one of them: %1</source>
        <translation>le projet a plusieurs corpus&#xa0;; indiquez l’un d’eux&#xa0;: %1</translation>
    </message>
    <message>
        <source>the project has no corpus yet</source>
        <translation>le projet n’a pas encore de corpus</translation>
    </message>
    <message>
        <source>there is no corpus named &quot;%1&quot;; the project has: %2</source>
        <translation>il n’y a pas de corpus nommé «&#xa0;%1&#xa0;»&#xa0;; le projet contient&#xa0;: %2</translation>
    </message>
    <message>
        <source>the project cannot be created: there is no such folder</source>
        <translation>impossible de créer le projet&#xa0;: ce dossier n’existe pas</translation>
    </message>
    <message>
        <source>no model of %1 is installed; train one on a treebank, and choose it</source>
        <translation>aucun modèle n’est installé pour la langue %1&#xa0;; entraînez-en un sur un corpus arboré, puis choisissez-le</translation>
    </message>
    <message>
        <source>Parsing</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>the import&apos;s temporary file (TMPDIR chooses its folder)</source>
        <translation>le fichier temporaire de l’importation (TMPDIR détermine son dossier)</translation>
    </message>
    <message>
        <source>the corpus &quot;%1&quot; has the language &quot;%2&quot;, not &quot;%3&quot;; import in its language, or into a corpus of another name</source>
        <translation>le corpus «&#xa0;%1&#xa0;» a pour langue «&#xa0;%2&#xa0;», et non «&#xa0;%3&#xa0;»&#xa0;; importez dans sa langue, ou dans un corpus d’un autre nom</translation>
    </message>
    <message>
        <source>there is no subcorpus named &quot;%1&quot;; the corpus has: %2</source>
        <translation>il n’y a pas de sous-corpus nommé «&#xa0;%1&#xa0;»&#xa0;; ceux du corpus&#xa0;: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>the corpus already has a subcorpus named &quot;%1&quot;</source>
        <translation>le corpus a déjà un sous-corpus nommé «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>there is no general frequency list for the language &quot;%1&quot;, so terms are ranked by frequency alone; a reference corpus does better</source>
        <translation>faute de liste générale de fréquences pour la langue «&#xa0;%1&#xa0;», les termes sont classés par leur seule fréquence&#xa0;; un corpus de référence donne de meilleurs résultats</translation>
    </message>
    <message>
        <source>the reference &quot;%1&quot; has the language &quot;%2&quot;, but the corpus has &quot;%3&quot;</source>
        <translation>la référence «&#xa0;%1&#xa0;» a pour langue «&#xa0;%2&#xa0;», mais le corpus «&#xa0;%3&#xa0;»</translation>
    </message>
    <message>
        <source>Extracted by Syntagma from the corpus &quot;%1&quot;</source>
        <translation>Termes extraits par Syntagma du corpus «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the seed has too few words in both corpora to hold any out; give a larger one</source>
        <translation>l’amorce a trop peu de mots présents dans les deux corpus pour en réserver au test&#xa0;; fournissez-en une plus grande</translation>
    </message>
    <message>
        <source>translation needs two corpora, and &quot;%1&quot; is named twice</source>
        <translation>la traduction demande deux corpus, et «&#xa0;%1&#xa0;» est indiqué deux fois</translation>
    </message>
    <message>
        <source>Reading the seed</source>
        <translation>Lecture de l’amorce</translation>
    </message>
    <message>
        <source>no project is open</source>
        <translation>aucun projet n’est ouvert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not occur in the running text</source>
        <translation>«&#xa0;%1&#xa0;» n’apparaît pas dans le texte courant</translation>
    </message>
    <message>
        <source>Counting collocates</source>
        <translation>Comptage des cooccurrents</translation>
    </message>
    <message>
        <source>logDice</source>
        <translation>logDice</translation>
    </message>
    <message>
        <source>MI</source>
        <translation>IM</translation>
    </message>
    <message>
        <source>t-score</source>
        <translation>t-score</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-vraisemblance</translation>
    </message>
    <message>
        <source>How much of both words&apos; occurrences they share: 14 for all, and one less for each halving.</source>
        <translation>La part de leurs occurrences que les deux mots ont en commun&#xa0;: 14 pour la totalité, et un de moins à chaque division par deux.</translation>
    </message>
    <message>
        <source>Mutual information: log2 of observed over expected. It favours rare words.</source>
        <translation>Information mutuelle&#xa0;: log2 du rapport entre fréquences observée et attendue. Elle favorise les mots rares.</translation>
    </message>
    <message>
        <source>Observed less expected, over the root of observed. It favours common words.</source>
        <translation>Fréquence observée moins fréquence attendue, sur la racine de l’observée. Il favorise les mots fréquents.</translation>
    </message>
    <message>
        <source>G²: 15.13 is significant at p &lt; 0.0001. It is negative for a word that avoids the node.</source>
        <translation>G²&#xa0;: 15,13 est significatif à p &lt; 0,0001. Il est négatif pour un mot qui évite le pivot.</translation>
    </message>
    <message>
        <source>Collocate</source>
        <translation>Cooccurrent</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Fréq.</translation>
    </message>
    <message>
        <source>Its occurrences near the node.</source>
        <translation>Ses occurrences près du pivot.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Gauche</translation>
    </message>
    <message>
        <source>Those before the node.</source>
        <translation>Celles qui précèdent le pivot.</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Droite</translation>
    </message>
    <message>
        <source>Those after it.</source>
        <translation>Celles qui le suivent.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Its occurrences in the corpus.</source>
        <translation>Ses occurrences dans le corpus.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is never %2, only %3</source>
        <translation>«&#xa0;%1&#xa0;» n’est jamais %2, seulement %3</translation>
    </message>
    <message>
        <source>a sketch needs trees, and this corpus has none: import it with a parser, or as CoNLL-U</source>
        <translation>un profil lexical demande des arbres, et ce corpus n’en a pas&#xa0;: importez-le avec un analyseur, ou en CoNLL-U</translation>
    </message>
    <message>
        <source>Sketching</source>
        <translation>Calcul du profil lexical</translation>
    </message>
    <message>
        <source>%1 %2 …</source>
        <translation>%1 %2 …</translation>
    </message>
    <message>
        <source>… %2 %1</source>
        <translation>… %2 %1</translation>
    </message>
    <message>
        <source>Subjects</source>
        <translation>Sujets</translation>
    </message>
    <message>
        <source>Subject of</source>
        <translation>Sujet de</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objets</translation>
    </message>
    <message>
        <source>Object of</source>
        <translation>Objet de</translation>
    </message>
    <message>
        <source>Indirect objects</source>
        <translation>Objets indirects</translation>
    </message>
    <message>
        <source>Indirect object of</source>
        <translation>Objet indirect de</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Modifieurs</translation>
    </message>
    <message>
        <source>Modifies</source>
        <translation>Modifie</translation>
    </message>
    <message>
        <source>Possessors</source>
        <translation>Possesseurs</translation>
    </message>
    <message>
        <source>Possessor of</source>
        <translation>Possesseur de</translation>
    </message>
    <message>
        <source>%1 is …</source>
        <translation>%1 est …</translation>
    </message>
    <message>
        <source>… is %1</source>
        <translation>… est %1</translation>
    </message>
    <message>
        <source>Complements</source>
        <translation>Compléments</translation>
    </message>
    <message>
        <source>Complement of</source>
        <translation>Complément de</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Particules</translation>
    </message>
    <message>
        <source>Particle of</source>
        <translation>Particule de</translation>
    </message>
    <message>
        <source>And, or</source>
        <translation>Et, ou</translation>
    </message>
    <message>
        <source>Join conditions with &amp; or |, and close each bracket.</source>
        <translation>Reliez les conditions par &amp; ou |, et fermez chaque parenthèse.</translation>
    </message>
    <message>
        <source>a condition</source>
        <translation>une condition</translation>
    </message>
    <message>
        <source>Write it as in [lemma=&quot;go&quot;], or [] for any token.</source>
        <translation>Écrivez par exemple [lemma=&quot;go&quot;], ou [] pour un token quelconque.</translation>
    </message>
    <message>
        <source>Write it as in &lt;doc year=&quot;1990&quot;/&gt;.</source>
        <translation>Écrivez par exemple &lt;doc year=&quot;1990&quot;/&gt;.</translation>
    </message>
    <message>
        <source>there is no attribute &quot;%1&quot;</source>
        <translation>il n’y a pas d’attribut «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>The attributes are word, lc, lemma, tag, upos and relation. A document&apos;s field is written as in doc.year.</source>
        <translation>Les attributs sont word, lc, lemma, tag, upos et relation. Un champ de document s’écrit comme dans doc.year.</translation>
    </message>
    <message>
        <source>= or !=</source>
        <translation>= ou !=</translation>
    </message>
    <message>
        <source>Write a condition as in lemma=&quot;go&quot;.</source>
        <translation>Écrivez une condition comme lemma=&quot;go&quot;.</translation>
    </message>
    <message>
        <source>a value in quotes</source>
        <translation>une valeur entre guillemets droits</translation>
    </message>
    <message>
        <source>Write it as in lemma=&quot;go&quot;.</source>
        <translation>Écrivez par exemple lemma=&quot;go&quot;.</translation>
    </message>
    <message>
        <source>there is no such flag</source>
        <translation>cet indicateur n’existe pas</translation>
    </message>
    <message>
        <source>%c ignores case, %d accents, and %l takes the value literally.</source>
        <translation>%c ignore la casse, %d les accents, et %l prend la valeur littéralement.</translation>
    </message>
    <message>
        <source>Label tokens and compare them as in a:[] &quot;and&quot; b:[] :: a.word = b.word.</source>
        <translation>Nommez les tokens et comparez-les comme dans a:[] &quot;and&quot; b:[] :: a.word = b.word.</translation>
    </message>
    <message>
        <source>a label with an attribute</source>
        <translation>un nom de token avec un attribut</translation>
    </message>
    <message>
        <source>a label with an attribute is expected here</source>
        <translation>il faut ici un nom de token avec un attribut</translation>
    </message>
    <message>
        <source>no single token has the label &quot;%1&quot;</source>
        <translation>aucun token isolé ne porte le nom «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Put it before a token outside any brackets, as in a:[].</source>
        <translation>Placez-le devant un token hors de toute parenthèse, comme dans a:[].</translation>
    </message>
    <message>
        <source>the place of &quot;%1&quot; in a hit varies</source>
        <translation>la position de «&#xa0;%1&#xa0;» dans une occurrence est variable</translation>
    </message>
    <message>
        <source>A label needs a fixed number of tokens before it or after it.</source>
        <translation>Un token nommé doit être précédé ou suivi d’un nombre fixe de tokens.</translation>
    </message>
    <message>
        <source>The attributes are word, lc, lemma, tag, upos and relation.</source>
        <translation>Les attributs sont word, lc, lemma, tag, upos et relation.</translation>
    </message>
    <message>
        <source>there is no such match strategy</source>
        <translation>cette stratégie de correspondance n’existe pas</translation>
    </message>
    <message>
        <source>The strategies are %1. (?i) belongs inside the quotes.</source>
        <translation>Les stratégies sont %1. (?i) se place entre les guillemets.</translation>
    </message>
    <message>
        <source>this makes no sense here</source>
        <translation>ceci n’a pas de sens ici</translation>
    </message>
    <message>
        <source>Write each token in quotes or in square brackets, as in &quot;the&quot; [tag=&quot;JJ&quot;] [].</source>
        <translation>Écrivez chaque token entre guillemets droits ou entre crochets, comme dans &quot;the&quot; [tag=&quot;JJ&quot;] [].</translation>
    </message>
    <message>
        <source>The structures are s (sentence), p (paragraph) and doc (document).</source>
        <translation>Les structures sont s (phrase), p (paragraphe) et doc (document).</translation>
    </message>
    <message>
        <source>a structure</source>
        <translation>une structure</translation>
    </message>
    <message>
        <source>there is no structure &quot;%1&quot;</source>
        <translation>il n’y a pas de structure «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Write a structure as in &lt;s/&gt; or &lt;doc year=&quot;1990&quot;/&gt;.</source>
        <translation>Écrivez une structure comme &lt;s/&gt; ou &lt;doc year=&quot;1990&quot;/&gt;.</translation>
    </message>
    <message>
        <source>this cannot be part of a longer pattern</source>
        <translation>ceci ne peut pas faire partie d’un motif plus long</translation>
    </message>
    <message>
        <source>Move within, containing or the condition to the end of the query. The ends of a sentence are &lt;s&gt; and &lt;/s&gt;.</source>
        <translation>Déplacez within, containing ou la condition à la fin de la requête. Les bornes d’une phrase sont &lt;s&gt; et &lt;/s&gt;.</translation>
    </message>
    <message>
        <source>a single token is expected here</source>
        <translation>il faut ici un seul token</translation>
    </message>
    <message>
        <source>Write it as in [upos=&quot;VERB&quot;] -obj-&gt; &quot;memory&quot;.</source>
        <translation>Écrivez par exemple [upos=&quot;VERB&quot;] -obj-&gt; &quot;memory&quot;.</translation>
    </message>
    <message>
        <source>Write {2} for twice, {1,3} for up to three times, or {2,}.</source>
        <translation>Écrivez {2} pour deux fois, {1,3} pour trois fois au plus, ou {2,}.</translation>
    </message>
    <message>
        <source>this is no number of repetitions</source>
        <translation>ce n’est pas un nombre de répétitions</translation>
    </message>
    <message>
        <source>Join conditions with &amp; or |, and end the token with ].</source>
        <translation>Reliez les conditions par &amp; ou |, et terminez le token par ].</translation>
    </message>
    <message>
        <source>Close each bracket.</source>
        <translation>Fermez chaque parenthèse.</translation>
    </message>
    <message>
        <source>a token</source>
        <translation>un token</translation>
    </message>
    <message>
        <source>meet needs a window, from left to right</source>
        <translation>meet demande une fenêtre, de gauche à droite</translation>
    </message>
    <message>
        <source>Write it as in (meet &quot;disk&quot; &quot;read&quot; -3 3).</source>
        <translation>Écrivez par exemple (meet &quot;disk&quot; &quot;read&quot; -3 3).</translation>
    </message>
    <message>
        <source>this number is too large</source>
        <translation>ce nombre est trop grand</translation>
    </message>
    <message>
        <source>Write * for any number.</source>
        <translation>Écrivez * pour un nombre quelconque.</translation>
    </message>
    <message>
        <source>this quote is never closed</source>
        <translation>ce guillemet n’est jamais refermé</translation>
    </message>
    <message>
        <source>End the value with the same quote. To find a quote itself, write &quot;\&quot;&quot;.</source>
        <translation>Terminez la valeur par le même guillemet. Pour chercher un guillemet, écrivez &quot;\&quot;&quot;.</translation>
    </message>
    <message>
        <source>%1 is missing at the end</source>
        <translation>il manque %1 à la fin</translation>
    </message>
    <message>
        <source>%1 is expected here</source>
        <translation>il faut ici %1</translation>
    </message>
    <message>
        <source>the query is nested too deeply</source>
        <translation>la requête a trop de niveaux d’imbrication</translation>
    </message>
    <message>
        <source>Use fewer brackets.</source>
        <translation>Utilisez moins de parenthèses.</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Occurrences</translation>
    </message>
    <message>
        <source>All words, numbers and punctuation marks there.</source>
        <translation>Tous les mots, nombres et signes de ponctuation qui s’y trouvent.</translation>
    </message>
    <message>
        <source>Per million</source>
        <translation>Par million</translation>
    </message>
    <message>
        <source>Hits in a million of those tokens.</source>
        <translation>Occurrences pour un million de ces tokens.</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Part (%)</translation>
    </message>
    <message>
        <source>Of all the hits.</source>
        <translation>Sur l’ensemble des occurrences.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Position</translation>
    </message>
    <message>
        <source>The document from beginning to end, with a line at each hit.</source>
        <translation>Le document du début à la fin, avec un trait à chaque occurrence.</translation>
    </message>
    <message>
        <source>The fields are: %1.</source>
        <translation>Les champs sont&#xa0;: %1.</translation>
    </message>
    <message>
        <source>no document has the field &quot;%1&quot;. %2</source>
        <translation>aucun document n’a le champ «&#xa0;%1&#xa0;». %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no key. Write match, L1, R1, document or doc.FIELD, and after it if you like :%2, or :desc</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une clé. Écrivez match, L1, R1, document ou doc.CHAMP, suivi au besoin de :%2, ou :desc</translation>
    </message>
    <message>
        <source>Place in the corpus (%)</source>
        <translation>Position dans le corpus (%)</translation>
    </message>
    <message>
        <source>Left %1</source>
        <translation>Gauche %1</translation>
    </message>
    <message>
        <source>Right %1</source>
        <translation>Droite %1</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Pivot</translation>
    </message>
    <message>
        <source>Unicode&apos;s rules for sorting cannot be loaded</source>
        <translation>impossible de charger les règles de tri d’Unicode</translation>
    </message>
    <message>
        <source>Writing the lines</source>
        <translation>Écriture des lignes</translation>
    </message>
    <message>
        <source>the query repeats too much; write * or + for a large number</source>
        <translation>la requête a trop de répétitions&#xa0;; écrivez * ou + pour un grand nombre</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Recherche du motif</translation>
    </message>
    <message>
        <source>the query is empty</source>
        <translation>la requête est vide</translation>
    </message>
    <message>
        <source>Give a word, a phrase, or CQL such as [lemma=&quot;go&quot;].</source>
        <translation>Saisissez un mot, une expression ou du CQL comme [lemma=&quot;go&quot;].</translation>
    </message>
    <message>
        <source>query, at character %1: %2
  %3
  %4
%5</source>
        <translation>requête, au caractère %1&#xa0;: %2
  %3
  %4
%5</translation>
    </message>
    <message>
        <source>this regular expression takes too long</source>
        <translation>cette expression régulière prend trop de temps</translation>
    </message>
    <message>
        <source>Avoid a repetition inside a repetition, as in (a+)+.</source>
        <translation>Évitez une répétition dans une répétition, comme dans (a+)+.</translation>
    </message>
    <message>
        <source>faulty regular expression: %1</source>
        <translation>expression régulière incorrecte&#xa0;: %1</translation>
    </message>
    <message>
        <source>Write .* for any letters, and \ before any of . * + ? ( ) [ ] { } | to find that character.</source>
        <translation>Écrivez .* pour des lettres quelconques, et \ devant l’un des caractères . * + ? ( ) [ ] { } | pour le chercher tel quel.</translation>
    </message>
    <message>
        <source>the query has more than %1 tokens; shorten it</source>
        <translation>la requête a plus de %1 tokens&#xa0;; raccourcissez-la</translation>
    </message>
    <message>
        <source>this corpus has no relations</source>
        <translation>ce corpus n’a pas de relations</translation>
    </message>
    <message>
        <source>Import it with a parser, or from CoNLL-U with trees.</source>
        <translation>Importez-le avec un analyseur, ou depuis du CoNLL-U avec des arbres.</translation>
    </message>
    <message>
        <source>Searching the trees</source>
        <translation>Recherche dans les arbres</translation>
    </message>
    <message>
        <source>no document has the field &quot;%1&quot;</source>
        <translation>aucun document n’a le champ «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Reading the contexts</source>
        <translation>Lecture des contextes</translation>
    </message>
    <message>
        <source>Comparing documents</source>
        <translation>Comparaison des documents</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>Thèmes</translation>
    </message>
    <message>
        <source>Those with a relevant document.</source>
        <translation>Ceux qui ont un document pertinent.</translation>
    </message>
    <message>
        <source>MAP</source>
        <translation>MAP</translation>
    </message>
    <message>
        <source>Mean average precision: the precision at each relevant document, averaged.</source>
        <translation>Moyenne des précisions moyennes&#xa0;: la précision à chaque document pertinent, en moyenne.</translation>
    </message>
    <message>
        <source>P@10</source>
        <translation>P@10</translation>
    </message>
    <message>
        <source>The share of the first ten documents that is relevant.</source>
        <translation>La part de documents pertinents parmi les dix premiers.</translation>
    </message>
    <message>
        <source>R@10</source>
        <translation>R@10</translation>
    </message>
    <message>
        <source>The share of the relevant documents in the first ten.</source>
        <translation>La part des documents pertinents qui figure dans les dix premiers.</translation>
    </message>
    <message>
        <source>nDCG</source>
        <translation>nDCG</translation>
    </message>
    <message>
        <source>The grades found, each divided by log₂(rank + 1), as a share of the best possible sum.</source>
        <translation>Les degrés de pertinence trouvés, divisés chacun par log₂(rang + 1), rapportés à la meilleure somme possible.</translation>
    </message>
    <message>
        <source>nDCG@10</source>
        <translation>nDCG@10</translation>
    </message>
    <message>
        <source>nDCG of the first ten documents.</source>
        <translation>nDCG des dix premiers documents.</translation>
    </message>
    <message>
        <source>MRR</source>
        <translation>MRR</translation>
    </message>
    <message>
        <source>The mean of 1 / the rank of the first relevant document.</source>
        <translation>La moyenne de 1 / rang du premier document pertinent.</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Mieux</translation>
    </message>
    <message>
        <source>Topics with a higher average precision than under the first model.</source>
        <translation>Thèmes dont la précision moyenne est plus élevée qu’avec le premier modèle.</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Moins bien</translation>
    </message>
    <message>
        <source>Topics with a lower average precision than under the first model.</source>
        <translation>Thèmes dont la précision moyenne est plus faible qu’avec le premier modèle.</translation>
    </message>
    <message>
        <source>p</source>
        <translation>p</translation>
    </message>
    <message>
        <source>How often chance gives so large a difference in MAP from the first model (paired randomization test, two-sided).</source>
        <translation>La probabilité que le hasard donne un tel écart de MAP avec le premier modèle (test de randomisation apparié, bilatéral).</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Thème</translation>
    </message>
    <message>
        <source>Relevant</source>
        <translation>Pertinents</translation>
    </message>
    <message>
        <source>Documents judged relevant.</source>
        <translation>Documents jugés pertinents.</translation>
    </message>
    <message>
        <source>Average precision.</source>
        <translation>Précision moyenne.</translation>
    </message>
    <message>
        <source>Δ %1</source>
        <translation>Δ %1</translation>
    </message>
    <message>
        <source>The average precision of %1 less that of %2.</source>
        <translation>La précision moyenne de %1 moins celle de %2.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Texte</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Rappel</translation>
    </message>
    <message>
        <source>The highest precision at this recall or beyond.</source>
        <translation>La meilleure précision à ce rappel ou au-delà.</translation>
    </message>
    <message>
        <source>Stemming the vocabulary</source>
        <translation>Racinisation du vocabulaire</translation>
    </message>
    <message>
        <source>Indexing</source>
        <translation>Indexation</translation>
    </message>
    <message>
        <source>word</source>
        <translation>mot</translation>
    </message>
    <message>
        <source>pair</source>
        <translation>paire</translation>
    </message>
    <message>
        <source>near words</source>
        <translation>mots voisins</translation>
    </message>
    <message>
        <source>similar to %1</source>
        <translation>similaire à %1</translation>
    </message>
    <message>
        <source>feedback</source>
        <translation>rétroaction</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origine</translation>
    </message>
    <message>
        <source>Occurrences in this document.</source>
        <translation>Occurrences dans ce document.</translation>
    </message>
    <message>
        <source>The fewer documents have a term, the more it counts.</source>
        <translation>Moins il y a de documents qui contiennent un terme, plus il compte.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>A term&apos;s weight in the query, or the part of a neighbour&apos;s score that this document gets.</source>
        <translation>Le poids d’un terme dans la requête, ou la part du score d’un voisin que reçoit ce document.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>The shares add up to the document&apos;s score.</source>
        <translation>La somme des parts donne le score du document.</translation>
    </message>
    <message>
        <source>the corpus has changed since it was indexed</source>
        <translation>le corpus a changé depuis son indexation</translation>
    </message>
    <message>
        <source>Searching with %1</source>
        <translation>Recherche avec %1</translation>
    </message>
    <message>
        <source>neighbouring document</source>
        <translation>document voisin</translation>
    </message>
    <message>
        <source>Cutting snippets</source>
        <translation>Découpage des extraits</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Snippet</source>
        <translation>Extrait</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titre</translation>
    </message>
    <message>
        <source>the corpus lacks %1 of the %2 relevant documents, such as %3</source>
        <translation>il manque au corpus %1 des %2 documents pertinents, par exemple %3</translation>
    </message>
    <message>
        <source>%1, so nothing was scored; its own have names such as %2</source>
        <translation>%1&#xa0;: rien n’a donc été évalué&#xa0;; les siens ont des noms comme %2</translation>
    </message>
    <message>
        <source>%1; they count as not found</source>
        <translation>%1&#xa0;; ils comptent comme non trouvés</translation>
    </message>
    <message>
        <source>documents outside the subcorpus count as not relevant</source>
        <translation>les documents hors du sous-corpus comptent comme non pertinents</translation>
    </message>
    <message>
        <source>the judgments number the topics from 1 to %1, but the topics have other ids, so they were matched by position</source>
        <translation>les jugements numérotent les thèmes de 1 à %1, mais les thèmes ont d’autres identifiants&#xa0;; ils ont donc été appariés selon leur position</translation>
    </message>
    <message>
        <source>none of the topics is judged: they have ids such as %1, and the judgments such as %2</source>
        <translation>aucun thème n’est jugé&#xa0;: ils ont des identifiants comme %1, et les jugements comme %2</translation>
    </message>
    <message>
        <source>the topics lack %1 of the %2 that are judged, such as %3; if the two files number them differently, the scores are wrong</source>
        <translation>il manque %1 des %2 thèmes jugés, par exemple %3&#xa0;; si les deux fichiers les numérotent différemment, les scores sont faux</translation>
    </message>
    <message>
        <source>no relevant document is in the subcorpus</source>
        <translation>le sous-corpus ne contient aucun document pertinent</translation>
    </message>
    <message>
        <source>left out for want of a relevant document: %1 of the %2 topics</source>
        <translation>thèmes écartés faute de document pertinent&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>Learning attachments</source>
        <translation>Apprentissage des rattachements</translation>
    </message>
    <message>
        <source>%1 is no mark; there are none, comma, dash, stop, hyphen, slash, open, close, quote and edge</source>
        <translation>%1 n’est pas une marque&#xa0;; les marques sont none, comma, dash, stop, hyphen, slash, open, close, quote et edge</translation>
    </message>
    <message>
        <source>%1 is neither a tag in capitals nor a word in double quotes</source>
        <translation>%1 n’est ni une étiquette en majuscules ni un mot entre guillemets droits doubles</translation>
    </message>
    <message>
        <source>a condition is gap, before, after, head or dependent, and then what that may be</source>
        <translation>une condition se compose de gap, before, after, head ou dependent, puis des valeurs admises</translation>
    </message>
    <message>
        <source>expected &quot;A = B&quot;, &quot;A + ^B = C link meaning&quot;, or word, function or set</source>
        <translation>il faut «&#xa0;A = B&#xa0;», «&#xa0;A + ^B = C lien signification&#xa0;», ou bien word, function ou set</translation>
    </message>
    <message>
        <source>no rule makes %1</source>
        <translation>aucune règle ne produit %1</translation>
    </message>
    <message>
        <source>a rule of one part has no gap and no dependent</source>
        <translation>une règle à une seule partie n’a ni gap ni dependent</translation>
    </message>
    <message>
        <source>by this rule %1 would become itself</source>
        <translation>par cette règle, %1 se réécrirait en lui-même</translation>
    </message>
    <message>
        <source>exactly one part must be marked as the head, with ^</source>
        <translation>une partie et une seule doit être marquée comme tête, par ^</translation>
    </message>
    <message>
        <source>there is no semantic rule %1</source>
        <translation>il n’y a pas de règle sémantique %1</translation>
    </message>
    <message>
        <source>no rule makes &quot;caption&quot;, the category of a whole sentence</source>
        <translation>aucune règle ne produit «&#xa0;caption&#xa0;», la catégorie d’une phrase entière</translation>
    </message>
    <message>
        <source>expected a name, &quot;=&quot; and a list after %1</source>
        <translation>il faut un nom, «&#xa0;=&#xa0;» et une liste après %1</translation>
    </message>
    <message>
        <source>%1 is none of NAME(head,dependent), NAME(dependent,head), NAME(head), marker and nothing</source>
        <translation>%1 n’est ni NOM(head,dependent), ni NOM(dependent,head), ni NOM(head), ni marker, ni nothing</translation>
    </message>
    <message>
        <source>expected &quot;rule NAME&quot;, and perhaps &quot;marked-head&quot;</source>
        <translation>il faut «&#xa0;rule NOM&#xa0;», suivi éventuellement de «&#xa0;marked-head&#xa0;»</translation>
    </message>
    <message>
        <source>there is a rule %1 already</source>
        <translation>il y a déjà une règle %1</translation>
    </message>
    <message>
        <source>there may be 64 classes at most</source>
        <translation>il peut y avoir 64 classes au plus</translation>
    </message>
    <message>
        <source>%1 is no sense, no field of WordNet and no kind of word</source>
        <translation>%1 n’est ni un sens, ni un champ de WordNet, ni une sorte de mot</translation>
    </message>
    <message>
        <source>expected &quot;class&quot; or &quot;rule&quot;, not %1</source>
        <translation>il faut «&#xa0;class&#xa0;» ou «&#xa0;rule&#xa0;», et non %1</translation>
    </message>
    <message>
        <source>after %1 may come a weight above 0 and up to 1, and then &quot;if&quot;</source>
        <translation>%1 peut être suivi d’un poids supérieur à 0 et au plus égal à 1, puis de «&#xa0;if&#xa0;»</translation>
    </message>
    <message>
        <source>a condition is head, dependent or marker, and then what that may be</source>
        <translation>une condition se compose de head, dependent ou marker, puis des valeurs admises</translation>
    </message>
    <message>
        <source>there is no class %1 above this line</source>
        <translation>il n’y a pas de classe %1 avant cette ligne</translation>
    </message>
    <message>
        <source>no sentence has a tree to learn from</source>
        <translation>aucune phrase n’a d’arbre utilisable pour l’apprentissage</translation>
    </message>
    <message>
        <source>Counting senses</source>
        <translation>Comptage des sens</translation>
    </message>
    <message>
        <source>every file is left out</source>
        <translation>tous les fichiers sont écartés</translation>
    </message>
    <message>
        <source>the folder cannot be created</source>
        <translation>impossible de créer le dossier</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>%1 is none of sense:LABEL, sense:LABEL@TOKEN, relation:NAME, construction:RULE and predicate:NAME@TOKEN,TOKEN</source>
        <translation>%1 n’est ni sense:LIBELLÉ, ni sense:LIBELLÉ@TOKEN, ni relation:NOM, ni construction:RÈGLE, ni predicate:NOM@TOKEN,TOKEN</translation>
    </message>
    <message>
        <source>The product of the four factors, and of c for each word but one. c is set so that the best interpretation weighs 1.</source>
        <translation>Le produit des quatre facteurs, et de c pour chaque mot sauf un. c est fixé pour que la meilleure interprétation pèse 1.</translation>
    </message>
    <message>
        <source>Senses</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>How likely each word&apos;s sense and tag are, against its likeliest.</source>
        <translation>La probabilité du sens et de l’étiquette de chaque mot, rapportée aux plus probables.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>How common each rule is, against its commonest rival.</source>
        <translation>La fréquence de chaque règle, rapportée à celle de sa concurrente la plus fréquente.</translation>
    </message>
    <message>
        <source>Association</source>
        <translation>Association</translation>
    </message>
    <message>
        <source>How much more often than by chance the head senses are joined so.</source>
        <translation>Combien de fois plus souvent qu’au hasard les sens des têtes sont ainsi reliés.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Autre</translation>
    </message>
    <message>
        <source>Distance, what lies between the heads, and how well each relation suits them.</source>
        <translation>La distance, ce qui sépare les têtes, et l’adéquation de chaque relation à celles-ci.</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Complète</translation>
    </message>
    <message>
        <source>No where it is put together from the best pieces.</source>
        <translation>Non si elle est assemblée à partir des meilleurs fragments.</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Début</translation>
    </message>
    <message>
        <source>Its first token.</source>
        <translation>Son premier token.</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Fin</translation>
    </message>
    <message>
        <source>Its last token.</source>
        <translation>Son dernier token.</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Catégorie</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Parties</translation>
    </message>
    <message>
        <source>The entries that it is best built from.</source>
        <translation>Les entrées qui en donnent la meilleure construction.</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Règle</translation>
    </message>
    <message>
        <source>The ways in which it was built.</source>
        <translation>Les façons dont elle a été construite.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Ajout</translation>
    </message>
    <message>
        <source>The step that put it on the agenda.</source>
        <translation>L’étape qui l’a mise à l’agenda.</translation>
    </message>
    <message>
        <source>Examined</source>
        <translation>Examen</translation>
    </message>
    <message>
        <source>The step that joined it to its neighbours.</source>
        <translation>L’étape qui l’a combinée à ses voisines.</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Choix</translation>
    </message>
    <message>
        <source>Gloss</source>
        <translation>Glose</translation>
    </message>
    <message>
        <source>the bootstrapped counts</source>
        <translation>les comptages auto-appris</translation>
    </message>
    <message>
        <source>“%1” has two senses with the number %2</source>
        <translation>«&#xa0;%1&#xa0;» a deux sens portant le numéro %2</translation>
    </message>
    <message>
        <source>“%1” needs a superconcept</source>
        <translation>il faut un hyperonyme à «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a cycle: through its superconcepts, %1 would be a kind of itself</source>
        <translation>cycle&#xa0;: par ses hyperonymes, %1 serait une sorte de lui-même</translation>
    </message>
    <message>
        <source>the superconcepts of %1 differ in word class</source>
        <translation>les hyperonymes de %1 sont de catégories différentes</translation>
    </message>
    <message>
        <source>unknown concept “%1”: neither WordNet nor the domain lexicon has it</source>
        <translation>concept inconnu «&#xa0;%1&#xa0;»&#xa0;: il n’est ni dans WordNet ni dans le lexique du domaine</translation>
    </message>
    <message>
        <source>Function words</source>
        <translation>Mots grammaticaux</translation>
    </message>
    <message>
        <source>In WordNet</source>
        <translation>Dans WordNet</translation>
    </message>
    <message>
        <source>Inflected forms</source>
        <translation>Formes fléchies</translation>
    </message>
    <message>
        <source>Domain senses</source>
        <translation>Sens du domaine</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>Alias</translation>
    </message>
    <message>
        <source>Misspellings</source>
        <translation>Coquilles</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abréviations</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Nombres</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>Dates and measures</source>
        <translation>Dates et mesures</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>Autres noms propres</translation>
    </message>
    <message>
        <source>Unknown words</source>
        <translation>Mots inconnus</translation>
    </message>
    <message>
        <source>Looking up the words</source>
        <translation>Recherche des mots</translation>
    </message>
    <message>
        <source>Covered as</source>
        <translation>Couverture</translation>
    </message>
    <message>
        <source>A word stands where most of its occurrences do.</source>
        <translation>Un mot est rangé là où se trouvent la plupart de ses occurrences.</translation>
    </message>
    <message>
        <source>Distinct words; a code, date or measure counts as one.</source>
        <translation>Mots distincts&#xa0;; un code, une date ou une mesure compte pour un.</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>Occurrences</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Of all occurrences.</source>
        <translation>Sur l’ensemble des occurrences.</translation>
    </message>
    <message>
        <source>The commonest</source>
        <translation>Les plus fréquents</translation>
    </message>
    <message>
        <source>Taken for</source>
        <translation>Pris pour</translation>
    </message>
    <message>
        <source>The likeliest concept by its tag and spelling alone. The parser also weighs its neighbours.</source>
        <translation>Le concept le plus probable d’après la seule étiquette et la graphie. L’analyseur tient aussi compte des mots voisins.</translation>
    </message>
    <message>
        <source>the word is missing</source>
        <translation>il manque le mot</translation>
    </message>
    <message>
        <source>a sense needs a superconcept</source>
        <translation>il faut un hyperonyme à tout sens</translation>
    </message>
    <message>
        <source>the meaning is missing</source>
        <translation>il manque la signification</translation>
    </message>
    <message>
        <source>only a sense takes several concepts; make an entry for each</source>
        <translation>seul un sens admet plusieurs concepts&#xa0;; créez une entrée pour chacun</translation>
    </message>
    <message>
        <source>a misspelling or abbreviation is one word; make this an alias</source>
        <translation>une coquille ou une abréviation tient en un mot&#xa0;; créez plutôt un alias</translation>
    </message>
    <message>
        <source>“%1” would stand for itself</source>
        <translation>«&#xa0;%1&#xa0;» renverrait à lui-même</translation>
    </message>
    <message>
        <source>“%1” has %2 senses; name one, such as %3</source>
        <translation>«&#xa0;%1&#xa0;» a %2 sens&#xa0;; indiquez-en un, par exemple %3</translation>
    </message>
    <message>
        <source>the default class</source>
        <translation>la classe par défaut</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>the sense of “%1” is still needed by %2</source>
        <translation>%2 a encore besoin du sens de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is no noun, which codes and unknown words need</source>
        <translation>%1 n’est pas un nom, or il en faut un pour les codes et les mots inconnus</translation>
    </message>
    <message>
        <source>an earlier entry says otherwise of “%1”</source>
        <translation>une entrée précédente définit «&#xa0;%1&#xa0;» autrement</translation>
    </message>
    <message>
        <source>unknown kind “%1”: expected one of %2</source>
        <translation>type inconnu «&#xa0;%1&#xa0;»&#xa0;: il faut l’un de ceux-ci&#xa0;: %2</translation>
    </message>
    <message>
        <source>no column is headed “%1”; a domain lexicon has the columns kind, word and meaning, and may have gloss and number</source>
        <translation>aucune colonne ne s’intitule «&#xa0;%1&#xa0;»&#xa0;; un lexique du domaine a les colonnes kind, word et meaning, et éventuellement gloss et number</translation>
    </message>
    <message>
        <source>the row has more cells than the header</source>
        <translation>la ligne a plus de cellules que l’en-tête</translation>
    </message>
    <message>
        <source>“%1” is no number of a sense</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un numéro de sens</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>A sense&apos;s superconcepts; the concept of an alias or prefix; the full or right spelling.</source>
        <translation>Les hyperonymes d’un sens&#xa0;; le concept d’un alias ou d’un préfixe&#xa0;; la graphie complète ou correcte.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Numéro</translation>
    </message>
    <message>
        <source>Of a sense: the first of “walleye” is walleye-d1.</source>
        <translation>Celui d’un sens&#xa0;: le premier de «&#xa0;walleye&#xa0;» est walleye-d1.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Modification</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>est vide</translation>
    </message>
    <message>
        <source>the rules “other nouns”, “other names” and “other numbers” are needed</source>
        <translation>les règles «&#xa0;other nouns&#xa0;», «&#xa0;other names&#xa0;» et «&#xa0;other numbers&#xa0;» sont obligatoires</translation>
    </message>
    <message>
        <source>expected a rule of the form “kind concept = text”</source>
        <translation>il faut une règle de la forme «&#xa0;type concept = texte&#xa0;»</translation>
    </message>
    <message>
        <source>unknown kind of rule “%1”: expected let, code, format, name, number, pronoun, unit, prefix, front, tail or other</source>
        <translation>type de règle inconnu «&#xa0;%1&#xa0;»&#xa0;: il faut let, code, format, name, number, pronoun, unit, prefix, front, tail ou other</translation>
    </message>
    <message>
        <source>“%1” is no sense of a noun, as “aircraft-1” is</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un sens de nom, comme l’est «&#xa0;aircraft-1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 is not defined above</source>
        <translation>%1 n’est pas défini plus haut</translation>
    </message>
    <message>
        <source>a pattern takes one concept, or “*”</source>
        <translation>un motif prend un seul concept, ou «&#xa0;*&#xa0;»</translation>
    </message>
    <message>
        <source>expected “other nouns”, “other names” or “other numbers”</source>
        <translation>il faut «&#xa0;other nouns&#xa0;», «&#xa0;other names&#xa0;» ou «&#xa0;other numbers&#xa0;»</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Kind of</source>
        <translation>Sorte de</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonymes</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Partie de</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Emplois</translation>
    </message>
    <message>
        <source>In WordNet&apos;s tagged corpus.</source>
        <translation>Dans le corpus annoté de WordNet.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Clé</translation>
    </message>
    <message>
        <source>Comparing spellings</source>
        <translation>Comparaison des graphies</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Mis pour</translation>
    </message>
    <message>
        <source>From 0 to 1: how usual the slip or shortening is, and how many neighbours the two share.</source>
        <translation>De 0 à 1&#xa0;: à quel point la faute ou l’abrègement est courant, et combien de voisins les deux mots partagent.</translation>
    </message>
    <message>
        <source>Shared neighbours</source>
        <translation>Voisins communs</translation>
    </message>
    <message>
        <source>Noting neighbours</source>
        <translation>Relevé des voisins</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>identique</translation>
    </message>
    <message>
        <source>a synonym</source>
        <translation>un synonyme</translation>
    </message>
    <message>
        <source>a kind of it</source>
        <translation>un hyponyme</translation>
    </message>
    <message>
        <source>the same word, read in another sense</source>
        <translation>le même mot, pris dans un autre sens</translation>
    </message>
    <message>
        <source>the same stem</source>
        <translation>le même radical</translation>
    </message>
    <message>
        <source>a derived word</source>
        <translation>un mot dérivé</translation>
    </message>
    <message>
        <source>alike in another sense</source>
        <translation>proche dans un autre sens</translation>
    </message>
    <message>
        <source>a broader concept</source>
        <translation>un concept plus large</translation>
    </message>
    <message>
        <source>a sister concept</source>
        <translation>un concept frère</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>manque</translation>
    </message>
    <message>
        <source>the other way round</source>
        <translation>relation inverse</translation>
    </message>
    <message>
        <source>another relation</source>
        <translation>une autre relation</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>non %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1&#xa0;: %2, %3</translation>
    </message>
    <message>
        <source>Reading captions</source>
        <translation>Lecture des légendes</translation>
    </message>
    <message>
        <source>In the query</source>
        <translation>Dans la requête</translation>
    </message>
    <message>
        <source>In the caption</source>
        <translation>Dans la légende</translation>
    </message>
    <message>
        <source>the query is too long: it has %1 bytes, and may have %2</source>
        <translation>la requête est trop longue&#xa0;: elle fait %1 octets, pour un maximum de %2</translation>
    </message>
    <message>
        <source>the corpus has changed since its captions were indexed</source>
        <translation>le corpus a changé depuis l’indexation de ses légendes</translation>
    </message>
    <message>
        <source>an accepted interpretation is damaged</source>
        <translation>une interprétation acceptée est endommagée</translation>
    </message>
    <message>
        <source>there is no such model folder</source>
        <translation>ce dossier de modèle n’existe pas</translation>
    </message>
    <message>
        <source>Choosing senses</source>
        <translation>Choix des sens</translation>
    </message>
    <message>
        <source>WordNet lacks the lemma of %1</source>
        <translation>le lemme de %1 est absent de WordNet</translation>
    </message>
    <message>
        <source>there are more than two million senses and words to count</source>
        <translation>il y a plus de deux millions de sens et de mots à compter</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Entraînement</translation>
    </message>
    <message>
        <source>no other word shares two contexts with &quot;%1&quot;</source>
        <translation>aucun autre mot ne partage deux contextes avec «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Classe</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Similarité</translation>
    </message>
    <message>
        <source>The mean cosine at which its branch meets that of the row before.</source>
        <translation>Le cosinus moyen auquel sa branche rejoint celle de la ligne précédente.</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Tête</translation>
    </message>
    <message>
        <source>Modifier</source>
        <translation>Modifieur</translation>
    </message>
    <message>
        <source>How often the pair occurs, in whatever wording.</source>
        <translation>La fréquence de la paire, toutes formulations confondues.</translation>
    </message>
    <message>
        <source>IC of head</source>
        <translation>IC de la tête</translation>
    </message>
    <message>
        <source>Informational contribution: how well the head predicts this modifier, from 0 to 1 (it has no other). The count, divided by the head&apos;s pairs plus its distinct modifiers less one.</source>
        <translation>Contribution informationnelle&#xa0;: à quel point la tête prédit ce modifieur, de 0 à 1 (elle n’en a pas d’autre). C’est la fréquence divisée par la somme des paires de la tête et de ses modifieurs distincts, moins un.</translation>
    </message>
    <message>
        <source>IC of modifier</source>
        <translation>IC du modifieur</translation>
    </message>
    <message>
        <source>Informational contribution: how well the modifier predicts this head, from 0 to 1 (it has no other). The count, divided by the modifier&apos;s pairs plus its distinct heads less one.</source>
        <translation>Contribution informationnelle&#xa0;: à quel point le modifieur prédit cette tête, de 0 à 1 (il n’en a pas d’autre). C’est la fréquence divisée par la somme des paires du modifieur et de ses têtes distinctes, moins un.</translation>
    </message>
    <message>
        <source>The constructions found, the commonest first: compound (disk drive), adjunct (size of a page), object (sort tapes) and adjective (virtual memory).</source>
        <translation>Les constructions trouvées, par fréquence décroissante&#xa0;: compound (composé&#xa0;: disk drive), adjunct (adjoint&#xa0;: size of a page), object (objet&#xa0;: sort tapes) et adjective (adjectif&#xa0;: virtual memory).</translation>
    </message>
    <message>
        <source>Finding sentences</source>
        <translation>Recherche des phrases</translation>
    </message>
    <message>
        <source>Lemma</source>
        <translation>Lemme</translation>
    </message>
    <message>
        <source>Lemmas</source>
        <translation>Lemmes</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Étiquette</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Occurrences in running text.</source>
        <translation>Occurrences dans le texte courant.</translation>
    </message>
    <message>
        <source>The count for each million tokens, punctuation included.</source>
        <translation>La fréquence par million de tokens, ponctuation comprise.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Répartition</translation>
    </message>
    <message>
        <source>The number of documents that have it.</source>
        <translation>Le nombre de documents qui le contiennent.</translation>
    </message>
    <message>
        <source>Juilland’s D</source>
        <translation>D de Juilland</translation>
    </message>
    <message>
        <source>How evenly it is spread over the documents (over ten parts, if there is only one): from 0, all in one, to 1, equally frequent in all.</source>
        <translation>La régularité de sa répartition entre les documents (entre dix tranches s’il n’y en a qu’un)&#xa0;: de 0, tout dans un seul, à 1, aussi fréquent dans tous.</translation>
    </message>
    <message>
        <source>Gries’s DP</source>
        <translation>DP de Gries</translation>
    </message>
    <message>
        <source>The share of its occurrences that would have to move for each document to have as many as its size suggests: from 0, even, to nearly 1, all in one small document.</source>
        <translation>La part de ses occurrences qu’il faudrait déplacer pour que chaque document en ait en proportion de sa taille&#xa0;: de 0, répartition régulière, à près de 1, tout dans un seul petit document.</translation>
    </message>
    <message>
        <source>a list can be made of four billion tokens at most; choose a subcorpus</source>
        <translation>une liste peut porter sur quatre milliards de tokens au plus&#xa0;; choisissez un sous-corpus</translation>
    </message>
    <message>
        <source>Reading the corpus</source>
        <translation>Lecture du corpus</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Comptage</translation>
    </message>
    <message>
        <source>no stop list ships for the language &quot;%1&quot;; give a file with a word a line</source>
        <translation>aucune liste de mots vides n’est fournie pour la langue «&#xa0;%1&#xa0;»&#xa0;; indiquez un fichier avec un mot par ligne</translation>
    </message>
    <message>
        <source>the pattern &quot;%1&quot; is faulty at character %2: %3</source>
        <translation>le motif «&#xa0;%1&#xa0;» est incorrect au caractère %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>the corpus has no lemmas</source>
        <translation>le corpus n’a pas de lemmes</translation>
    </message>
    <message>
        <source>the corpus has no such tags</source>
        <translation>le corpus n’a pas d’étiquettes de ce type</translation>
    </message>
    <message>
        <source>The measure by which the list is ranked.</source>
        <translation>La mesure selon laquelle la liste est classée.</translation>
    </message>
    <message>
        <source>The count for each million words.</source>
        <translation>La fréquence par million de mots.</translation>
    </message>
    <message>
        <source>Ref. count</source>
        <translation>Fréq. réf.</translation>
    </message>
    <message>
        <source>The count in the reference. It is empty where a general list leaves the word out as too rare; the measures then assume the most that it could be.</source>
        <translation>La fréquence dans la référence. Elle est vide si une liste générale omet le mot, trop rare&#xa0;; les mesures supposent alors la plus haute valeur possible.</translation>
    </message>
    <message>
        <source>Ref. per million</source>
        <translation>Réf. par million</translation>
    </message>
    <message>
        <source>The count for each million words of the reference.</source>
        <translation>La fréquence par million de mots de la référence.</translation>
    </message>
    <message>
        <source>How sure the difference is (G²): 3.84 means p &lt; 0.05, and 15.13 means p &lt; 0.0001.</source>
        <translation>La significativité de l’écart (G²)&#xa0;: 3,84 correspond à p &lt; 0,05, et 15,13 à p &lt; 0,0001.</translation>
    </message>
    <message>
        <source>Log ratio</source>
        <translation>Log ratio</translation>
    </message>
    <message>
        <source>How large the difference is: 1 is twice as frequent as in the reference, 2 four times, and −1 half. A count of 0 is taken as 0.5.</source>
        <translation>L’ampleur de l’écart&#xa0;: 1 signifie deux fois plus fréquent que dans la référence, 2 quatre fois plus, et −1 deux fois moins. Une fréquence nulle compte pour 0,5.</translation>
    </message>
    <message>
        <source>Simple maths</source>
        <translation>Simple maths</translation>
    </message>
    <message>
        <source>The ratio of the frequencies per million, after a constant is added to both. A larger constant favours common words.</source>
        <translation>Le rapport des fréquences par million, après ajout d’une constante à chacune. Une constante plus grande favorise les mots fréquents.</translation>
    </message>
    <message>
        <source>a frequency list has single words only, without lemmas or tags; compare with a corpus or a subcorpus instead</source>
        <translation>une liste de fréquences ne contient que des mots isolés, sans lemmes ni étiquettes&#xa0;; comparez plutôt à un corpus ou à un sous-corpus</translation>
    </message>
    <message>
        <source>the corpus has no words</source>
        <translation>le corpus n’a aucun mot</translation>
    </message>
    <message>
        <source>the reference has no words</source>
        <translation>la référence n’a aucun mot</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too rare to compare: no word shares %2 contexts with it in the position compared. Its pairs as a modifier: %3 (%4 distinct); as a head: %5 (%6 distinct)</source>
        <translation>«&#xa0;%1&#xa0;» est trop rare pour être comparé&#xa0;: aucun mot ne partage %2 contextes avec lui dans la position comparée. Ses paires comme modifieur&#xa0;: %3 (distinctes&#xa0;: %4)&#xa0;; comme tête&#xa0;: %5 (distinctes&#xa0;: %6)</translation>
    </message>
    <message>
        <source>Common contexts</source>
        <translation>Contextes communs</translation>
    </message>
    <message>
        <source>The words that both are paired with, the weightiest first.</source>
        <translation>Les mots avec lesquels tous deux forment une paire, par poids décroissant.</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>Premier mot</translation>
    </message>
    <message>
        <source>Second word</source>
        <translation>Second mot</translation>
    </message>
    <message>
        <source>expected two words, but found one</source>
        <translation>il faut deux mots, mais il n’y en a qu’un</translation>
    </message>
    <message>
        <source>has no line with two words</source>
        <translation>aucune ligne ne contient deux mots</translation>
    </message>
    <message>
        <source>the corpus has no pairs in its %1 tokens. Pairs come from parsed text: import English with a parser, or any language as CoNLL-U with trees</source>
        <translation>le corpus n’a aucune paire dans ses %1 tokens. Les paires viennent du texte analysé&#xa0;: importez de l’anglais avec un analyseur, ou toute langue en CoNLL-U avec des arbres</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not occur in the corpus&apos;s %2 tokens of running text</source>
        <translation>«&#xa0;%1&#xa0;» n’apparaît pas dans les %2 tokens de texte courant du corpus</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a frequency of %2, but is in none of the corpus&apos;s %3 pairs</source>
        <translation>«&#xa0;%1&#xa0;» a une fréquence de %2, mais ne figure dans aucune des %3 paires du corpus</translation>
    </message>
    <message>
        <source>%1. Until then, nouns of action such as &quot;allocation&quot; do not count as their verbs.</source>
        <translation>%1. D’ici là, les noms d’action comme «&#xa0;allocation&#xa0;» ne sont pas ramenés à leur verbe.</translation>
    </message>
    <message>
        <source>a model of %1, but the text is to be read as %2</source>
        <translation>ce modèle est pour la langue %1, mais le texte doit être lu dans la langue %2</translation>
    </message>
    <message>
        <source>there is no token %1: the sentence has %2</source>
        <translation>il n’y a pas de token %1&#xa0;: la phrase en compte %2</translation>
    </message>
    <message>
        <source>the sentence has no tree to correct</source>
        <translation>la phrase n’a pas d’arbre à corriger</translation>
    </message>
    <message>
        <source>the new value must be one word</source>
        <translation>la nouvelle valeur doit tenir en un mot</translation>
    </message>
    <message>
        <source>a head is the number of another token, from 1 to %1, or 0 for the root</source>
        <translation>une tête est le numéro d’un autre token, de 1 à %1, ou 0 pour la racine</translation>
    </message>
    <message>
        <source>the relation &quot;root&quot; goes with the head 0, so change the head instead</source>
        <translation>la relation «&#xa0;root&#xa0;» va avec la tête 0&#xa0;; modifiez plutôt la tête</translation>
    </message>
    <message>
        <source>the treebanks have %1 different tags in column UPOS, and the parser can learn %2</source>
        <translation>les corpus arborés ont %1 étiquettes différentes dans la colonne UPOS, et l’analyseur peut en apprendre %2</translation>
    </message>
    <message>
        <source>Training the dependency parser</source>
        <translation>Entraînement de l’analyseur en dépendances</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>uas: the right head; las: the right head and relation; pairs: the arcs behind the pairs</source>
        <translation>uas&#xa0;: la bonne tête&#xa0;; las&#xa0;: la bonne tête et la bonne relation&#xa0;; pairs&#xa0;: les arcs à l’origine des paires</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Précision</translation>
    </message>
    <message>
        <source>The share of what was found that is right, in percent</source>
        <translation>La part correcte de ce qui a été trouvé, en pourcentage</translation>
    </message>
    <message>
        <source>The share of the treebank&apos;s that was found, in percent</source>
        <translation>La part des annotations du corpus arboré qui a été retrouvée, en pourcentage</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>The harmonic mean of precision and recall</source>
        <translation>La moyenne harmonique de la précision et du rappel</translation>
    </message>
    <message>
        <source>Evaluating</source>
        <translation>Évaluation</translation>
    </message>
    <message>
        <source>holds no model: it has neither %1 nor %2</source>
        <translation>ne contient aucun modèle&#xa0;: il n’y a ni %1 ni %2</translation>
    </message>
    <message>
        <source>Learning which words are alike</source>
        <translation>Apprentissage des ressemblances entre mots</translation>
    </message>
    <message>
        <source>The sentences that it was trained on</source>
        <translation>Les phrases qui ont servi à l’entraînement</translation>
    </message>
    <message>
        <source>no sentence has a tree for the parser to learn from; add a treebank with heads and relations</source>
        <translation>aucune phrase n’a d’arbre pour entraîner l’analyseur&#xa0;; ajoutez un corpus arboré avec des têtes et des relations</translation>
    </message>
    <message>
        <source>holds a model of another language; choose another folder</source>
        <translation>contient un modèle d’une autre langue&#xa0;; choisissez un autre dossier</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>ce fichier ou dossier n’existe pas</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no production</source>
        <translation>«&#xa0;%1&#xa0;» n’a aucune production</translation>
    </message>
    <message>
        <source>more than %1 phrases; make some of them patterns</source>
        <translation>plus de %1 syntagmes (phrase)&#xa0;; transformez-en certains en motifs (pattern)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is defined twice</source>
        <translation>«&#xa0;%1&#xa0;» est défini deux fois</translation>
    </message>
    <message>
        <source>more than %1 terminals and quoted words; gather words in terminals</source>
        <translation>plus de %1 terminaux et mots entre guillemets&#xa0;; regroupez des mots dans des terminaux</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not defined</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas défini</translation>
    </message>
    <message>
        <source>the head &quot;%1&quot; cannot have a relation</source>
        <translation>la tête «&#xa0;%1&#xa0;» ne peut pas avoir de relation</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a relation, or ^ to make it the head</source>
        <translation>il faut une relation à «&#xa0;%1&#xa0;», ou ^ pour en faire la tête</translation>
    </message>
    <message>
        <source>the pattern &quot;%1&quot; cannot have a relation</source>
        <translation>le motif «&#xa0;%1&#xa0;» ne peut pas avoir de relation</translation>
    </message>
    <message>
        <source>the pattern &quot;%1&quot; contains itself or is too large; make it a phrase</source>
        <translation>le motif «&#xa0;%1&#xa0;» se contient lui-même ou est trop grand&#xa0;; faites-en un syntagme (phrase)</translation>
    </message>
    <message>
        <source>only some of the alternatives have a head</source>
        <translation>seules certaines des alternatives ont une tête</translation>
    </message>
    <message>
        <source>a head cannot be optional or repeated</source>
        <translation>une tête ne peut être ni facultative ni répétée</translation>
    </message>
    <message>
        <source>a production of &quot;%1&quot; needs exactly one head (^)</source>
        <translation>une production de «&#xa0;%1&#xa0;» doit avoir une tête (^) et une seule</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too intricate; split it into several phrases</source>
        <translation>«&#xa0;%1&#xa0;» est trop complexe&#xa0;; scindez-le en plusieurs syntagmes</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can begin with itself, which a top-down parser cannot follow; repeat with * instead</source>
        <translation>«&#xa0;%1&#xa0;» peut commencer par lui-même, ce qu’un analyseur descendant ne peut pas traiter&#xa0;; répétez plutôt avec *</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of sentence, phrase, gerundive, series</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni sentence, ni phrase, ni gerundive, ni series</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a phrase</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un syntagme (phrase)</translation>
    </message>
    <message>
        <source>there is no line &quot;attempt series PHRASE&quot;, the last resort</source>
        <translation>il manque la ligne «&#xa0;attempt series SYNTAGME&#xa0;», le dernier recours</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>un nom</translation>
    </message>
    <message>
        <source>a relation right after the colon</source>
        <translation>une relation juste après le deux-points</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>la fin de la ligne</translation>
    </message>
    <message>
        <source>expected %1, but the line ends</source>
        <translation>il faut %1, mais la ligne se termine</translation>
    </message>
    <message>
        <source>expected %1, but found &quot;%2&quot;</source>
        <translation>il faut %1, et non «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>brackets are nested too deeply</source>
        <translation>les parenthèses ont trop de niveaux d’imbrication</translation>
    </message>
    <message>
        <source>a closing bracket</source>
        <translation>une parenthèse fermante</translation>
    </message>
    <message>
        <source>a closing quotation mark</source>
        <translation>un guillemet fermant</translation>
    </message>
    <message>
        <source>tags or words</source>
        <translation>des étiquettes ou des mots</translation>
    </message>
    <message>
        <source>expected terminal, phrase, pattern, attempt, ignore or &quot;-&gt;&quot;, but found &quot;%1&quot;</source>
        <translation>il faut terminal, phrase, pattern, attempt, ignore ou «&#xa0;-&gt;&#xa0;», et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a production must follow a phrase or a pattern</source>
        <translation>une production doit suivre un syntagme (phrase) ou un motif (pattern)</translation>
    </message>
    <message>
        <source>Learning the parser&apos;s preferences</source>
        <translation>Apprentissage des préférences de l’analyseur</translation>
    </message>
    <message>
        <source>Activations</source>
        <translation>Activations</translation>
    </message>
    <message>
        <source>A rule is activated once by each sentence that holds its anchor</source>
        <translation>Une règle est activée une fois par chaque phrase qui contient son ancre</translation>
    </message>
    <message>
        <source>% fewer</source>
        <translation>Gain (%)</translation>
    </message>
    <message>
        <source>The activations that are saved, against heads</source>
        <translation>Les activations économisées par rapport à l’ancrage sur les têtes</translation>
    </message>
    <message>
        <source>Parsing, s</source>
        <translation>Analyse (s)</translation>
    </message>
    <message>
        <source>The processor time for filtering and matching on the corpus</source>
        <translation>Le temps processeur du filtrage et de l’appariement sur le corpus</translation>
    </message>
    <message>
        <source>Speed-up</source>
        <translation>Accélération</translation>
    </message>
    <message>
        <source>How many times as fast as with heads</source>
        <translation>Combien de fois plus vite qu’avec les têtes</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>The load of the heaviest word</source>
        <translation>La charge du mot le plus chargé</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Borne inf.</translation>
    </message>
    <message>
        <source>No choice of anchors has a lower threshold</source>
        <translation>Aucun choix d’ancres ne donne un seuil plus bas</translation>
    </message>
    <message>
        <source>Anchors</source>
        <translation>Ancres</translation>
    </message>
    <message>
        <source>The words that anchor at least one rule</source>
        <translation>Les mots qui ancrent au moins une règle</translation>
    </message>
    <message>
        <source>Choosing, s</source>
        <translation>Choix (s)</translation>
    </message>
    <message>
        <source>The time for the anchors and the lower bound</source>
        <translation>Le temps de calcul des ancres et de la borne inférieure</translation>
    </message>
    <message>
        <source>Finding abbreviations</source>
        <translation>Recherche des abréviations</translation>
    </message>
    <message>
        <source>case</source>
        <translation>casse</translation>
    </message>
    <message>
        <source>hyphenation</source>
        <translation>trait d’union</translation>
    </message>
    <message>
        <source>inflection</source>
        <translation>flexion</translation>
    </message>
    <message>
        <source>permutation</source>
        <translation>permutation</translation>
    </message>
    <message>
        <source>abbreviation</source>
        <translation>abréviation</translation>
    </message>
    <message>
        <source>Occurrences: %1</source>
        <translation>Occurrences&#xa0;: %1</translation>
    </message>
    <message>
        <source>The commonest spelling of the candidate in the corpus.</source>
        <translation>La graphie la plus fréquente du candidat dans le corpus.</translation>
    </message>
    <message>
        <source>Termhood</source>
        <translation>Potentiel</translation>
    </message>
    <message>
        <source>High for what often stands as a phrase of its own, and is made of words that are far more frequent here than in the reference.</source>
        <translation>Potentiel terminologique&#xa0;: élevé pour ce qui forme souvent un syntagme à part entière et se compose de mots bien plus fréquents ici que dans la référence.</translation>
    </message>
    <message>
        <source>Occurrences of all variants, also inside longer phrases.</source>
        <translation>Occurrences de toutes les variantes, y compris dans des syntagmes plus longs.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>The commonest other spellings that differ by more than case.</source>
        <translation>Les autres graphies les plus fréquentes, hors simples différences de casse.</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>Graphie</translation>
    </message>
    <message>
        <source>Differs by</source>
        <translation>Différence</translation>
    </message>
    <message>
        <source>Counting phrases</source>
        <translation>Comptage des syntagmes</translation>
    </message>
    <message>
        <source>Grouping variants</source>
        <translation>Regroupement des variantes</translation>
    </message>
    <message>
        <source>terms are found by their parts of speech, and this corpus has none; import text in a language other than English as CoNLL-U with UPOS tags</source>
        <translation>les termes sont trouvés d’après les catégories grammaticales, et ce corpus n’en a pas&#xa0;; importez les textes d’une autre langue que l’anglais en CoNLL-U avec des étiquettes UPOS</translation>
    </message>
    <message>
        <source>lists no word</source>
        <translation>ne contient aucun mot</translation>
    </message>
    <message>
        <source>What the rule adds to its anchor’s load</source>
        <translation>Ce que la règle ajoute à la charge de son ancre</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidats</translation>
    </message>
    <message>
        <source>The words that could anchor the rule</source>
        <translation>Les mots qui pourraient ancrer la règle</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>Ancre</translation>
    </message>
    <message>
        <source>The word that activates the rule</source>
        <translation>Le mot qui active la règle</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Charge</translation>
    </message>
    <message>
        <source>The weight of the rules anchored to the word</source>
        <translation>Le poids des règles ancrées sur le mot</translation>
    </message>
    <message>
        <source>How many rules are anchored to the word</source>
        <translation>Le nombre de règles ancrées sur le mot</translation>
    </message>
    <message>
        <source>The sentences that activate the word’s rules</source>
        <translation>Les phrases qui activent les règles du mot</translation>
    </message>
    <message>
        <source>the method &quot;frequency&quot; needs a corpus to count the words in</source>
        <translation>la méthode «&#xa0;frequency&#xa0;» demande un corpus où compter les mots</translation>
    </message>
    <message>
        <source>no choice of anchors keeps the cap: some word must carry %1 or more</source>
        <translation>aucun choix d’ancres ne respecte le plafond&#xa0;: un mot doit porter au moins %1</translation>
    </message>
    <message>
        <source>no choice of anchors was found that keeps the cap; one of %1 can be kept</source>
        <translation>aucun choix d’ancres respectant le plafond n’a été trouvé&#xa0;; un plafond de %1 peut être respecté</translation>
    </message>
    <message>
        <source>The size of the lexicon that candidates are drawn from</source>
        <translation>La taille du lexique où sont tirés les candidats</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Écart-type</translation>
    </message>
    <message>
        <source>The standard deviation of the Gaussian choice of words; 0 where it is uniform</source>
        <translation>L’écart-type du tirage gaussien des mots&#xa0;; 0 si le tirage est uniforme</translation>
    </message>
    <message>
        <source>Before Step 1</source>
        <translation>Avant l’étape 1</translation>
    </message>
    <message>
        <source>The rules’ weight divided by the words that occur in them</source>
        <translation>Le poids des règles divisé par le nombre de mots qui y figurent</translation>
    </message>
    <message>
        <source>After Step 1</source>
        <translation>Après l’étape 1</translation>
    </message>
    <message>
        <source>The same for the words and rules that are left when rare words have taken theirs</source>
        <translation>De même pour les mots et les règles qui restent quand les mots rares ont pris les leurs</translation>
    </message>
    <message>
        <source>Jacquemin</source>
        <translation>Jacquemin</translation>
    </message>
    <message>
        <source>The threshold that Step 2 reaches</source>
        <translation>Le seuil atteint par l’étape 2</translation>
    </message>
    <message>
        <source>The least threshold if weights could be split</source>
        <translation>Le seuil minimal si les poids étaient fractionnables</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Équilibrée</translation>
    </message>
    <message>
        <source>The threshold that the local search reaches</source>
        <translation>Le seuil atteint par la recherche locale</translation>
    </message>
    <message>
        <source>expected a term, a weight and candidates, separated by tabs</source>
        <translation>il faut un terme, un poids et des candidats, séparés par des tabulations</translation>
    </message>
    <message>
        <source>%1 has no anchor: it has no candidates</source>
        <translation>%1 n’a pas d’ancre, faute de candidats</translation>
    </message>
    <message>
        <source>%1 has no weight at the anchor %2</source>
        <translation>%1 n’a pas de poids pour l’ancre %2</translation>
    </message>
    <message>
        <source>the list is empty: it has no rules</source>
        <translation>la liste est vide&#xa0;: elle n’a aucune règle</translation>
    </message>
    <message>
        <source>%1 has a weight, but cannot anchor %2</source>
        <translation>%1 a un poids, mais ne peut pas ancrer %2</translation>
    </message>
    <message>
        <source>has no weights of its own: they go in a column headed &quot;weight&quot;</source>
        <translation>la liste n’a pas ses propres poids&#xa0;: ils se placent dans une colonne intitulée «&#xa0;weight&#xa0;»</translation>
    </message>
    <message>
        <source>has no term of several words, so there is no anchor to choose</source>
        <translation>ne contient aucun terme de plusieurs mots&#xa0;: il n’y a pas d’ancre à choisir</translation>
    </message>
    <message>
        <source>Abbreviation</source>
        <translation>Abréviation</translation>
    </message>
    <message>
        <source>Expansion</source>
        <translation>Forme longue</translation>
    </message>
    <message>
        <source>no class &quot;%1&quot; is defined above</source>
        <translation>aucune classe «&#xa0;%1&#xa0;» n’est définie plus haut</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lacks its &quot;&gt;&quot;</source>
        <translation>il manque le «&#xa0;&gt;&#xa0;» de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>there is room for %1 classes and choices of words</source>
        <translation>le nombre de classes et de choix de mots est limité à %1</translation>
    </message>
    <message>
        <source>expected &quot;class NAME = MEMBERS&quot;</source>
        <translation>il faut «&#xa0;class NOM = MEMBRES&#xa0;»</translation>
    </message>
    <message>
        <source>the class &quot;%1&quot; is defined twice</source>
        <translation>la classe «&#xa0;%1&#xa0;» est définie deux fois</translation>
    </message>
    <message>
        <source>expected spellings after &quot;respell&quot;</source>
        <translation>il faut des graphies après «&#xa0;respell&#xa0;»</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not like grey=gray, *our=*or or sulph*=sulf*</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas de la forme grey=gray, *our=*or ou sulph*=sulf*</translation>
    </message>
    <message>
        <source>expected &quot;class&quot;, &quot;respell&quot; or a kind of variation with a colon, such as &quot;insertion:&quot;, but found &quot;%1&quot;</source>
        <translation>il faut «&#xa0;class&#xa0;», «&#xa0;respell&#xa0;» ou un type de variation suivi d’un deux-points, comme «&#xa0;insertion:&#xa0;», et non «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>expected &quot;KIND: TERM -&gt; TEXT&quot;</source>
        <translation>il faut «&#xa0;TYPE: TERME -&gt; TEXTE&#xa0;»</translation>
    </message>
    <message>
        <source>left of &quot;-&gt;&quot;, &quot;%1&quot; is neither a variable such as X or X+ nor a word in small letters</source>
        <translation>à gauche de «&#xa0;-&gt;&#xa0;», «&#xa0;%1&#xa0;» n’est ni une variable comme X ou X+ ni un mot en minuscules</translation>
    </message>
    <message>
        <source>%1 occurs twice in the term</source>
        <translation>%1 figure deux fois dans le terme</translation>
    </message>
    <message>
        <source>a metarule has %1 variables at most</source>
        <translation>une métarègle a au plus %1 variables</translation>
    </message>
    <message>
        <source>%1 is no variable of the term</source>
        <translation>%1 n’est pas une variable du terme</translation>
    </message>
    <message>
        <source>&quot;%1&quot; offers no choice</source>
        <translation>«&#xa0;%1&#xa0;» n’offre aucun choix</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not like X, ~X:verb, of|in, &lt;noun&gt;?, &lt;noun&gt;{0,2} or !&lt;noun&gt;</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas de la forme X, ~X:verb, of|in, &lt;noun&gt;?, &lt;noun&gt;{0,2} ou !&lt;noun&gt;</translation>
    </message>
    <message>
        <source>the counts of &quot;%1&quot; are in the wrong order</source>
        <translation>les bornes de «&#xa0;%1&#xa0;» sont inversées</translation>
    </message>
    <message>
        <source>the text right of &quot;-&gt;&quot; must begin with a variable</source>
        <translation>le texte à droite de «&#xa0;-&gt;&#xa0;» doit commencer par une variable</translation>
    </message>
    <message>
        <source>%1 must occur once right of &quot;-&gt;&quot;</source>
        <translation>%1 doit figurer une fois à droite de «&#xa0;-&gt;&#xa0;»</translation>
    </message>
    <message>
        <source>expected a condition such as &quot;if X under Y&quot; or &quot;and X with Y&quot;</source>
        <translation>il faut une condition comme «&#xa0;if X under Y&#xa0;» ou «&#xa0;and X with Y&#xa0;»</translation>
    </message>
    <message>
        <source>%1. Until then, few variants by derivation are found.</source>
        <translation>%1. D’ici là, peu de variantes par dérivation sont trouvées.</translation>
    </message>
    <message>
        <source>Preparing the terms</source>
        <translation>Préparation des termes</translation>
    </message>
    <message>
        <source>Counting words</source>
        <translation>Comptage des mots</translation>
    </message>
    <message>
        <source>Spotting terms</source>
        <translation>Repérage des termes</translation>
    </message>
    <message>
        <source>Occurrences in any wording</source>
        <translation>Occurrences, toutes formulations confondues</translation>
    </message>
    <message>
        <source>Occurrences that differ by more than inflection</source>
        <translation>Occurrences qui ne diffèrent pas seulement par la flexion</translation>
    </message>
    <message>
        <source>Documents that have the term</source>
        <translation>Documents qui contiennent le terme</translation>
    </message>
    <message>
        <source>How the wording differs from the term</source>
        <translation>En quoi la formulation diffère du terme</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Formulation</translation>
    </message>
    <message>
        <source>As the text has it, in its commonest case</source>
        <translation>Comme dans le texte, avec sa casse la plus fréquente</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Tel quel</translation>
    </message>
    <message>
        <source>The term itself, inflected or not</source>
        <translation>Le terme lui-même, fléchi ou non</translation>
    </message>
    <message>
        <source>Other hyphens, spaces or letters: “gearbox” for “gear box”, “vapour” for “vapor”</source>
        <translation>D’autres traits d’union, espaces ou lettres&#xa0;: «&#xa0;gearbox&#xa0;» pour «&#xa0;gear box&#xa0;», «&#xa0;vapour&#xa0;» pour «&#xa0;vapor&#xa0;»</translation>
    </message>
    <message>
        <source>Insertion</source>
        <translation>Insertion</translation>
    </message>
    <message>
        <source>A modifier inside the term: “solar thermal panel” for “solar panel”</source>
        <translation>Un modifieur à l’intérieur du terme&#xa0;: «&#xa0;solar thermal panel&#xa0;» pour «&#xa0;solar panel&#xa0;»</translation>
    </message>
    <message>
        <source>Coordination</source>
        <translation>Coordination</translation>
    </message>
    <message>
        <source>A word shared with another term: “renal and hepatic failure” for “renal failure”</source>
        <translation>Un mot partagé avec un autre terme&#xa0;: «&#xa0;renal and hepatic failure&#xa0;» pour «&#xa0;renal failure&#xa0;»</translation>
    </message>
    <message>
        <source>Permutation</source>
        <translation>Permutation</translation>
    </message>
    <message>
        <source>The words in another order: “pressure of the blood” for “blood pressure”</source>
        <translation>Les mots dans un autre ordre&#xa0;: «&#xa0;pressure of the blood&#xa0;» pour «&#xa0;blood pressure&#xa0;»</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Dérivation</translation>
    </message>
    <message>
        <source>A word of another class: “the blood is filtered” for “blood filtration”</source>
        <translation>Un mot d’une autre catégorie&#xa0;: «&#xa0;the blood is filtered&#xa0;» pour «&#xa0;blood filtration&#xa0;»</translation>
    </message>
    <message>
        <source>A short or long form that the same document defines: “blood pressure (BP)”</source>
        <translation>Une forme courte ou longue définie dans le même document&#xa0;: «&#xa0;blood pressure (BP)&#xa0;»</translation>
    </message>
    <message>
        <source>stems stand in for lemmas</source>
        <translation>les radicaux tiennent lieu de lemmes</translation>
    </message>
    <message>
        <source>each word is its own lemma</source>
        <translation>chaque mot est son propre lemme</translation>
    </message>
    <message>
        <source>no Hunspell dictionary for %1 is installed, so %2. Install one (on Debian, a package hunspell-%3), or give a lemma list</source>
        <translation>aucun dictionnaire Hunspell n’est installé pour la langue %1, si bien que %2. Installez-en un (sous Debian, un paquet hunspell-%3), ou fournissez une liste de lemmes</translation>
    </message>
    <message>
        <source>the treebanks have no tags (column XPOS) to learn from</source>
        <translation>les corpus arborés n’ont pas d’étiquettes (colonne XPOS) pour l’apprentissage</translation>
    </message>
    <message>
        <source>the treebanks have %1 different tags in column XPOS, and the tagger can learn %2</source>
        <translation>les corpus arborés ont %1 étiquettes différentes dans la colonne XPOS, et l’étiqueteur peut en apprendre %2</translation>
    </message>
    <message>
        <source>Training the tagger</source>
        <translation>Entraînement de l’étiqueteur</translation>
    </message>
    <message>
        <source>Tagging the treebanks for the parser</source>
        <translation>Étiquetage des corpus arborés pour l’analyseur</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a | between its two parts</source>
        <translation>il faut un | entre les deux parties de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>ICU cannot split text: %1</source>
        <translation>ICU ne peut pas segmenter le texte&#xa0;: %1</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Of the word in the source corpus.</source>
        <translation>Celle du mot dans le corpus source.</translation>
    </message>
    <message>
        <source>Right at rank 1 (%)</source>
        <translation>Corrects au rang 1 (%)</translation>
    </message>
    <message>
        <source>Right up to rank %1 (%)</source>
        <translation>Corrects jusqu’au rang %1 (%)</translation>
    </message>
    <message>
        <source>With a right translation up to this rank.</source>
        <translation>Avec une traduction correcte à ce rang ou avant.</translation>
    </message>
    <message>
        <source>the gold list has none of the %1 words</source>
        <translation>la liste de référence ne contient aucun des %1 mots</translation>
    </message>
    <message>
        <source>Aligning the languages</source>
        <translation>Alignement des langues</translation>
    </message>
    <message>
        <source>Weighing the clues</source>
        <translation>Pondération des indices</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not occur among the corpus&apos;s %2 tokens</source>
        <translation>«&#xa0;%1&#xa0;» n’apparaît pas parmi les %2 tokens du corpus</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no letter, and only words are compared</source>
        <translation>«&#xa0;%1&#xa0;» ne contient aucune lettre, et seuls les mots sont comparés</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too rare: its count is %2 in %3 tokens, and at least %4 are needed</source>
        <translation>«&#xa0;%1&#xa0;» est trop rare&#xa0;: sa fréquence est de %2 sur %3 tokens, et il faut au moins %4</translation>
    </message>
    <message>
        <source>no word of the target corpus occurs %1 times; lower the least frequency</source>
        <translation>aucun mot du corpus cible n’apparaît %1 fois&#xa0;; abaissez la fréquence minimale</translation>
    </message>
    <message>
        <source>Counting co-occurrences</source>
        <translation>Comptage des cooccurrences</translation>
    </message>
    <message>
        <source>Weighing co-occurrences</source>
        <translation>Pondération des cooccurrences</translation>
    </message>
    <message>
        <source>the seed runs in the other direction, and was turned round: %1 of its pairs fit the corpora that way, and %2 as they are given</source>
        <translation>l’amorce va dans l’autre sens et a été inversée&#xa0;: %1 de ses paires correspondent ainsi aux corpus, contre %2 dans le sens d’origine</translation>
    </message>
    <message>
        <source>of its %1 pairs, %2 have a word that is frequent enough in the source corpus, %3 in the target corpus, and %4 in both</source>
        <translation>sur ses %1 paires, %2 ont un mot assez fréquent dans le corpus source, %3 dans le corpus cible et %4 dans les deux</translation>
    </message>
    <message>
        <source>the seed barely overlaps the corpora: %1; at least %2 are needed</source>
        <translation>l’amorce recoupe à peine les corpus&#xa0;: %1&#xa0;; il en faut au moins %2</translation>
    </message>
    <message>
        <source>the seed barely overlaps the corpora, so expect poor translations: %1</source>
        <translation>l’amorce recoupe à peine les corpus&#xa0;; attendez-vous à des traductions médiocres&#xa0;: %1</translation>
    </message>
    <message>
        <source>without a seed, words that are spelled alike must start the translation, but the corpora share only %1; give a dictionary</source>
        <translation>sans amorce, la traduction doit partir des mots de même graphie, mais les corpus n’en partagent que %1&#xa0;; fournissez un dictionnaire</translation>
    </message>
    <message>
        <source>no seed was given, so %1 words that are spelled alike start the translation</source>
        <translation>faute d’amorce, la traduction part de %1 mots de même graphie</translation>
    </message>
    <message>
        <source>How alike the words&apos; neighbours are: about 1 for a word&apos;s nearest, and about 0 for unrelated ones. Words that often stand together lose some.</source>
        <translation>La ressemblance entre les voisins des deux mots&#xa0;: environ 1 pour le mot le plus proche, environ 0 pour des mots sans rapport. Les mots qui apparaissent souvent ensemble sont un peu pénalisés.</translation>
    </message>
    <message>
        <source>Finding each word&apos;s nearest</source>
        <translation>Recherche des plus proches de chaque mot</translation>
    </message>
    <message>
        <source>Words that stand near both, the most telling first.</source>
        <translation>Les mots qui apparaissent près des deux, les plus révélateurs d’abord.</translation>
    </message>
    <message>
        <source>Translating</source>
        <translation>Traduction</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no candidate: none of its %2 occurrences stands near a word of the seed</source>
        <translation>«&#xa0;%1&#xa0;» n’a aucun candidat&#xa0;: aucune de ses %2 occurrences n’est proche d’un mot de l’amorce</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is absent or too rare as one word, and no translations of its parts (%2) stand together in the target corpus</source>
        <translation>«&#xa0;%1&#xa0;» est absent ou trop rare en un seul mot, et les traductions de ses parties (%2) n’apparaissent jamais ensemble dans le corpus cible</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 content words, and a term may have from 1 to %3</source>
        <translation>«&#xa0;%1&#xa0;» a %2 mots pleins, et un terme peut en avoir de 1 à %3</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Confiance</translation>
    </message>
    <message>
        <source>The chance that the seed would list this translation, judged by seed words that were held out. For a phrase: its share among those that the target corpus has.</source>
        <translation>La probabilité que l’amorce donne cette traduction, estimée sur des mots de l’amorce réservés au test. Pour une expression&#xa0;: sa part parmi celles qu’atteste le corpus cible.</translation>
    </message>
    <message>
        <source>Of the two association vectors. For the city-block distance d it is 1 - d/2.</source>
        <translation>Celle des deux vecteurs d’association. Pour la distance de Manhattan d, elle vaut 1 - d/2.</translation>
    </message>
    <message>
        <source>Its occurrences in the target corpus.</source>
        <translation>Ses occurrences dans le corpus cible.</translation>
    </message>
    <message>
        <source>Shared contexts</source>
        <translation>Contextes partagés</translation>
    </message>
    <message>
        <source>Pairs of the seed whose words stand near the word and near its translation.</source>
        <translation>Les paires de l’amorce dont les mots apparaissent près du mot et près de sa traduction.</translation>
    </message>
    <message>
        <source>senses are missing; reinstall the package wordnet-sense-index</source>
        <translation>des sens manquent&#xa0;; réinstallez le paquet wordnet-sense-index</translation>
    </message>
    <message>
        <source>WordNet is not here: install wordnet-base, or set WNSEARCHDIR</source>
        <translation>WordNet est introuvable ici&#xa0;: installez wordnet-base, ou définissez WNSEARCHDIR</translation>
    </message>
    <message>
        <source>WordNet cannot be read (%1); install the package %2</source>
        <translation>impossible de lire WordNet (%1)&#xa0;; installez le paquet %2</translation>
    </message>
    <message>
        <source>not a line of a WordNet database</source>
        <translation>ce n’est pas une ligne d’une base WordNet</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Zoom a&amp;vant</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Zoom a&amp;rrière</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>Tout &amp;afficher</translation>
    </message>
    <message>
        <source>Show all (zoom in with + or Ctrl and the wheel)</source>
        <translation>Tout afficher (zoomez avec + ou Ctrl et la molette)</translation>
    </message>
    <message>
        <source>&amp;Copy Sentence</source>
        <translation>&amp;Copier la phrase</translation>
    </message>
    <message>
        <source>&amp;Export All Sentences…</source>
        <translation>&amp;Exporter toutes les phrases…</translation>
    </message>
    <message>
        <source>
&lt;h3&gt;From texts to evidence&lt;/h3&gt;
&lt;p&gt;&lt;b&gt;Import&lt;/b&gt; files or a folder, or drop them on the window. Syntagma splits them into sentences, tags and
parses them, and keeps the result in one project file.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;Overview&lt;/b&gt; has the corpus&apos;s counts, charts and documents. &lt;b&gt;Concordance&lt;/b&gt; lists the hits of a word or
query in their contexts. &lt;b&gt;Word profile&lt;/b&gt; shows the pairs that a word
is in, and the words that are used like it. &lt;b&gt;Parse&lt;/b&gt; draws the tree of any sentence, compares the parsers
and takes your corrections. &lt;b&gt;Translate&lt;/b&gt; finds equivalents between two corpora of different languages.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;Click&lt;/b&gt; a row, bar or cell to read its sentences in the pane on the right. &lt;b&gt;Double-click&lt;/b&gt; a word for
its own profile, or a sentence for its tree.&lt;/p&gt;
&lt;h3&gt;The measures&lt;/h3&gt;
&lt;p&gt;A &lt;b&gt;pair&lt;/b&gt; is a head and its modifier in their normal forms: “sorting of tapes” and “tapes are sorted” both
give &lt;i&gt;sort + tape&lt;/i&gt;.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;IC&lt;/b&gt;, the informational contribution, tells how well one word of a pair predicts the other, from 0 to 1.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;SIM&lt;/b&gt; grows with the informative contexts that two words share. It needs at least two of them, and so a
corpus of some size.&lt;/p&gt;
&lt;h3&gt;Keys&lt;/h3&gt;
&lt;table cellpadding=&quot;2&quot;&gt;
&lt;tr&gt;&lt;td&gt;Ctrl+F&lt;/td&gt;&lt;td&gt;Find a word, or the concordance of a query&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Alt+Left, Alt+Right&amp;nbsp;&amp;nbsp;&lt;/td&gt;&lt;td&gt;Back and forward&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Ctrl+1, Ctrl+2, …&lt;/td&gt;&lt;td&gt;The views&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Tab, arrows, Enter&lt;/td&gt;&lt;td&gt;Move to a table or chart, choose in it, follow&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Typing in a table&lt;/td&gt;&lt;td&gt;Filter it; Esc shows all again&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;+, −, 0&lt;/td&gt;&lt;td&gt;Zoom a chart in, out, or to all of it&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Ctrl+C, Ctrl+E&lt;/td&gt;&lt;td&gt;Copy or export the table or chart&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;F9&lt;/td&gt;&lt;td&gt;Hide or show the context pane&lt;/td&gt;&lt;/tr&gt;
&lt;/table&gt;</source>
        <translation>
&lt;h3&gt;Des textes aux attestations&lt;/h3&gt;
&lt;p&gt;&lt;b&gt;Importez&lt;/b&gt; des fichiers ou un dossier, ou déposez-les sur la fenêtre. Syntagma les découpe en phrases, les étiquette,
les analyse et conserve le résultat dans un seul fichier de projet.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;Aperçu&lt;/b&gt; présente les chiffres, les graphiques et les documents du corpus. &lt;b&gt;Concordance&lt;/b&gt; liste les occurrences d’un mot ou
d’une requête en contexte. &lt;b&gt;Fiche du mot&lt;/b&gt; montre les paires où figure un mot
et les mots qui s’emploient comme lui. &lt;b&gt;Analyse&lt;/b&gt; dessine l’arbre de toute phrase, compare les analyseurs
et recueille vos corrections. &lt;b&gt;Traduction&lt;/b&gt; trouve des équivalents entre deux corpus de langues différentes.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;Cliquez&lt;/b&gt; sur une ligne, une barre ou une cellule pour lire ses phrases dans le volet de droite. &lt;b&gt;Double-cliquez&lt;/b&gt; sur un mot pour
ouvrir sa fiche, ou sur une phrase pour voir son arbre.&lt;/p&gt;
&lt;h3&gt;Les mesures&lt;/h3&gt;
&lt;p&gt;Une &lt;b&gt;paire&lt;/b&gt; réunit une tête et son modifieur sous leur forme normalisée&#xa0;: «&#xa0;sorting of tapes&#xa0;» et «&#xa0;tapes are sorted&#xa0;»
donnent tous deux &lt;i&gt;sort + tape&lt;/i&gt;.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;IC&lt;/b&gt;, la contribution informationnelle, indique à quel point un mot d’une paire prédit l’autre, de 0 à 1.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;SIM&lt;/b&gt; croît avec les contextes informatifs que partagent deux mots. Il en faut au moins deux, et donc un
corpus d’une certaine taille.&lt;/p&gt;
&lt;h3&gt;Raccourcis clavier&lt;/h3&gt;
&lt;table cellpadding=&quot;2&quot;&gt;
&lt;tr&gt;&lt;td&gt;Ctrl+F&lt;/td&gt;&lt;td&gt;Chercher un mot, ou la concordance d’une requête&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Alt+Gauche, Alt+Droite&amp;nbsp;&amp;nbsp;&lt;/td&gt;&lt;td&gt;Précédent et suivant&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Ctrl+1, Ctrl+2, …&lt;/td&gt;&lt;td&gt;Les vues&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Tab, flèches, Entrée&lt;/td&gt;&lt;td&gt;Atteindre un tableau ou un graphique, y choisir, ouvrir&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Saisie dans un tableau&lt;/td&gt;&lt;td&gt;Le filtrer&#xa0;; Échap réaffiche tout&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;+, −, 0&lt;/td&gt;&lt;td&gt;Agrandir un graphique, le réduire ou l’afficher en entier&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Ctrl+C, Ctrl+E&lt;/td&gt;&lt;td&gt;Copier ou exporter le tableau ou le graphique&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;F9&lt;/td&gt;&lt;td&gt;Masquer ou afficher le volet de contexte&lt;/td&gt;&lt;/tr&gt;
&lt;/table&gt;</translation>
    </message>
    <message>
        <source>Quick Guide</source>
        <translation>Guide rapide</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Syntagma %1&lt;/h3&gt;&lt;p&gt;An offline workbench for parsing and exploring text corpora.&lt;/p&gt;&lt;p&gt;Its parser, pairs and similarity follow Strzalkowski and Vauthey (1991).&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3. The trained models are under CC BY-SA 4.0. Built on Qt %2.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Syntagma %1&lt;/h3&gt;&lt;p&gt;Un atelier hors ligne pour analyser et explorer des corpus de textes.&lt;/p&gt;&lt;p&gt;Son analyseur, ses paires et sa similarité suivent Strzalkowski et Vauthey (1991).&lt;/p&gt;&lt;p&gt;Logiciel libre sous licence publique générale GNU, version 3. Les modèles entraînés sont sous licence CC BY-SA 4.0. Construit avec Qt %2.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>About Syntagma</source>
        <translation>À propos de Syntagma</translation>
    </message>
    <message>
        <source>CoNLL-U treebanks</source>
        <translation>Corpus arborés CoNLL-U</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Ajouter…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>Re&amp;tirer</translation>
    </message>
    <message>
        <source>Treebanks</source>
        <translation>Corpus arborés</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>Train a Model</source>
        <translation>Entraîner un modèle</translation>
    </message>
    <message>
        <source>Learns a tagger, a lemmatizer and a parser from treebanks of any language or field, which takes some minutes. A model that is already in the folder is replaced.</source>
        <translation>Entraîne un étiqueteur, un lemmatiseur et un analyseur sur des corpus arborés de toute langue ou de tout domaine, ce qui prend quelques minutes. Si le dossier contient déjà un modèle, il est remplacé.</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Entraîner</translation>
    </message>
    <message>
        <source>Model folder</source>
        <translation>Dossier du modèle</translation>
    </message>
    <message>
        <source>Where the model is written</source>
        <translation>Où écrire le modèle</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Grammaire</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Intégrée</translation>
    </message>
    <message>
        <source>TTP grammars</source>
        <translation>Grammaires TTP</translation>
    </message>
    <message>
        <source>Optional: teaches which words are alike</source>
        <translation>Facultatif&#xa0;: pour apprendre les mots proches</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Lan&amp;gue</translation>
    </message>
    <message>
        <source>&amp;Plain text</source>
        <translation>Te&amp;xte brut</translation>
    </message>
    <message>
        <source>&amp;Model folder</source>
        <translation>Dossier du &amp;modèle</translation>
    </message>
    <message>
        <source>&amp;Grammar</source>
        <translation>G&amp;rammaire</translation>
    </message>
    <message>
        <source>Reparse</source>
        <translation>Réanalyser</translation>
    </message>
    <message>
        <source>Analyses “%1” anew. Its sentences and words stay as they are, and so do your corrections and all annotation that came with the text.</source>
        <translation>Analyse de nouveau «&#xa0;%1&#xa0;». Ses phrases et ses mots restent inchangés, de même que vos corrections et toutes les annotations fournies avec le texte.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Evaluate Against a Treebank</source>
        <translation>Évaluer sur un corpus arboré</translation>
    </message>
    <message>
        <source>Analyses the treebank&apos;s raw text, and scores the words, sentences, tags, lemmas and trees against its annotation.</source>
        <translation>Analyse le texte brut du corpus arboré, puis évalue les mots, phrases, étiquettes, lemmes et arbres par rapport à son annotation.</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <translation>Évaluer</translation>
    </message>
    <message>
        <source>Treebank</source>
        <translation>Corpus arboré</translation>
    </message>
    <message>
        <source>A CoNLL-U file</source>
        <translation>Un fichier CoNLL-U</translation>
    </message>
    <message>
        <source>&amp;Treebank</source>
        <translation>&amp;Corpus arboré</translation>
    </message>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation>%1&#xa0;: les %2 premières lignes sur %3</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Ligne</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Cause</translation>
    </message>
    <message>
        <source>Imported %1 with %2 into “%3”.</source>
        <translation>Importation dans «&#xa0;%3&#xa0;» terminée&#xa0;: %1, %2.</translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 document</translation>
    </message>
    <message>
        <source>%1 documents</source>
        <translation>%1 documents</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 phrase</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 phrases</translation>
    </message>
    <message>
        <source>%1 file or part of one was skipped.</source>
        <translation>%1 fichier a été ignoré en tout ou en partie.</translation>
    </message>
    <message>
        <source>%1 files or parts of them were skipped.</source>
        <translation>%1 fichiers ou parties de fichiers ont été ignorés.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
    <message>
        <source>Open a Term List</source>
        <translation>Ouvrir une liste de termes</translation>
    </message>
    <message>
        <source>%1 term</source>
        <translation>%1 terme</translation>
    </message>
    <message>
        <source>%1 terms</source>
        <translation>%1 termes</translation>
    </message>
    <message>
        <source>, %1 duplicate merged</source>
        <translation>, %1 doublon fusionné</translation>
    </message>
    <message>
        <source>, %1 duplicates merged</source>
        <translation>, %1 doublons fusionnés</translation>
    </message>
    <message>
        <source>, %1 entry skipped</source>
        <translation>, %1 entrée ignorée</translation>
    </message>
    <message>
        <source>, %1 entries skipped</source>
        <translation>, %1 entrées ignorées</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Term list</source>
        <translation>Liste de termes</translation>
    </message>
    <message>
        <source>&amp;Open a Term List…</source>
        <translation>&amp;Ouvrir une liste de termes…</translation>
    </message>
    <message>
        <source>&amp;WordNet’s Compounds</source>
        <translation>Composés de &amp;WordNet</translation>
    </message>
    <message>
        <source>The &amp;Sample’s Headwords</source>
        <translation>&amp;Vedettes de l’exemple</translation>
    </message>
    <message>
        <source>Terms in “%1”</source>
        <translation>Termes de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>What Was &amp;Passed Over…</source>
        <translation>Éléments &amp;ignorés…</translation>
    </message>
    <message>
        <source>&amp;Read Again</source>
        <translation>&amp;Relire</translation>
    </message>
    <message>
        <source>&amp;Close the List</source>
        <translation>&amp;Fermer la liste</translation>
    </message>
    <message>
        <source>Open a term list</source>
        <translation>Ouvrir une liste de termes</translation>
    </message>
    <message>
        <source>Text, CSV, TSV, TBX, SKOS or dictd</source>
        <translation>Texte, CSV, TSV, TBX, SKOS ou dictd</translation>
    </message>
    <message>
        <source>WordNet’s compounds</source>
        <translation>Composés de WordNet</translation>
    </message>
    <message>
        <source>English nouns of several words</source>
        <translation>Noms anglais de plusieurs mots</translation>
    </message>
    <message>
        <source>The sample’s headwords</source>
        <translation>Vedettes de l’exemple</translation>
    </message>
    <message>
        <source>The terms that FOLDOC defines</source>
        <translation>Les termes définis par FOLDOC</translation>
    </message>
    <message>
        <source>Reading the list…</source>
        <translation>Lecture de la liste…</translation>
    </message>
    <message>
        <source>Choose a term list</source>
        <translation>Choisir une liste de termes</translation>
    </message>
    <message>
        <source>Click to unfold</source>
        <translation>Cliquez pour déplier</translation>
    </message>
    <message>
        <source>Rule: %1</source>
        <translation>Règle&#xa0;: %1</translation>
    </message>
    <message>
        <source>Head: %1</source>
        <translation>Tête&#xa0;: %1</translation>
    </message>
    <message>
        <source>Timed out: closed with what it had when the budget was spent</source>
        <translation>Dépassement&#xa0;: fermé en l’état une fois le budget épuisé</translation>
    </message>
    <message>
        <source>A clause, by its verb</source>
        <translation>Une proposition, représentée par son verbe</translation>
    </message>
    <message>
        <source>A noun phrase, by its head</source>
        <translation>Un syntagme nominal, représenté par sa tête</translation>
    </message>
    <message>
        <source>A coordination; each part has what they share</source>
        <translation>Une coordination&#xa0;; chaque membre reçoit les éléments communs</translation>
    </message>
    <message>
        <source>Left unsaid in the sentence</source>
        <translation>Sous-entendu dans la phrase</translation>
    </message>
    <message>
        <source>Lemma: %1</source>
        <translation>Lemme&#xa0;: %1</translation>
    </message>
    <message>
        <source>Skipped by the parser</source>
        <translation>Ignoré par l’analyseur</translation>
    </message>
    <message>
        <source>%1 of &quot;%2&quot;</source>
        <translation>%1 de «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>a function word</source>
        <translation>un mot grammatical</translation>
    </message>
    <message>
        <source>not in the lexicon</source>
        <translation>absent du lexique</translation>
    </message>
    <message>
        <source>unknown, and taken for %1: %2</source>
        <translation>inconnu, et pris pour %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>a kind of %1: %2</source>
        <translation>une sorte de %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Accept Interpretation</source>
        <translation>Accepter l’interprétation</translation>
    </message>
    <message>
        <source>Forget %1 Interpretation</source>
        <translation>Oublier %1 interprétation</translation>
    </message>
    <message>
        <source>Forget %1 Interpretations</source>
        <translation>Oublier %1 interprétations</translation>
    </message>
    <message>
        <source>Forget Bootstrapped Counts</source>
        <translation>Oublier les comptages auto-appris</translation>
    </message>
    <message>
        <source>Bootstrap Counts</source>
        <translation>Auto-apprendre les comptages</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>The constant c, here %1, once for each word but one. It keeps long phrases in the race, and is set so that the best interpretation weighs 1.</source>
        <translation>La constante c, ici %1, une fois pour chaque mot sauf un. Elle maintient les syntagmes longs en lice, et elle est fixée pour que la meilleure interprétation pèse 1.</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 occurrence</translation>
    </message>
    <message>
        <source>%1 hits</source>
        <translation>%1 occurrences</translation>
    </message>
    <message>
        <source>How much of this relation, and of the collocate&apos;s occurrences, the pair makes up: 14 for all.</source>
        <translation>La part de la paire dans cette relation et dans les occurrences du cooccurrent&#xa0;: 14 pour la totalité.</translation>
    </message>
    <message>
        <source>Type a word to compare it with.</source>
        <translation>Saisissez un mot auquel le comparer.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>Its count with this word.</source>
        <translation>Sa fréquence avec ce mot.</translation>
    </message>
    <message>
        <source>The first word&apos;s logDice less the second&apos;s.</source>
        <translation>Le logDice du premier mot moins celui du second.</translation>
    </message>
    <message>
        <source>%1 rule</source>
        <translation>%1 règle</translation>
    </message>
    <message>
        <source>%1 rules</source>
        <translation>%1 règles</translation>
    </message>
    <message>
        <source>%1 random rule</source>
        <translation>%1 règle aléatoire</translation>
    </message>
    <message>
        <source>%1 random rules</source>
        <translation>%1 règles aléatoires</translation>
    </message>
    <message>
        <source>%1 word</source>
        <translation>%1 mot</translation>
    </message>
    <message>
        <source>%1 words</source>
        <translation>%1 mots</translation>
    </message>
    <message>
        <source>%1 term of one word left out</source>
        <translation>%1 terme simple écarté</translation>
    </message>
    <message>
        <source>%1 terms of one word left out</source>
        <translation>%1 termes simples écartés</translation>
    </message>
    <message>
        <source>%1 duplicate merged</source>
        <translation>%1 doublon fusionné</translation>
    </message>
    <message>
        <source>%1 duplicates merged</source>
        <translation>%1 doublons fusionnés</translation>
    </message>
    <message>
        <source>%1 with %2: %3</source>
        <translation>%1 de %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>threshold %1</source>
        <translation>seuil %1</translation>
    </message>
    <message>
        <source>lower bound %1</source>
        <translation>borne inf. %1</translation>
    </message>
    <message>
        <source>Loads by the method %1</source>
        <translation>Charges selon la méthode %1</translation>
    </message>
    <message>
        <source>Rank of the word</source>
        <translation>Rang du mot</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>charge %1</translation>
    </message>
    <message>
        <source>loads %1 to %2</source>
        <translation>charge %1 à %2</translation>
    </message>
    <message>
        <source>Each rule is anchored to its linguistic head.</source>
        <translation>Chaque règle est ancrée sur sa tête linguistique.</translation>
    </message>
    <message>
        <source>The approximation algorithm of Jacquemin (1994): rare words first, then the common ones.</source>
        <translation>L’algorithme d’approximation de Jacquemin (1994)&#xa0;: d’abord les mots rares, puis les mots fréquents.</translation>
    </message>
    <message>
        <source>The lowest threshold that a local search finds, and under it the rarest words.</source>
        <translation>Le seuil le plus bas que trouve une recherche locale et, sous ce seuil, les mots les plus rares.</translation>
    </message>
    <message>
        <source>Each rule is anchored to its word that is rarest in the corpus, as far as the cap allows.</source>
        <translation>Chaque règle est ancrée sur son mot le plus rare dans le corpus, dans la limite du plafond.</translation>
    </message>
    <message>
        <source>%1 activation</source>
        <translation>%1 activation</translation>
    </message>
    <message>
        <source>%1 activations</source>
        <translation>%1 activations</translation>
    </message>
    <message>
        <source>%1, %2% fewer</source>
        <translation>%1, %2&#xa0;% de moins</translation>
    </message>
    <message>
        <source>%1, %2% more</source>
        <translation>%1, %2&#xa0;% de plus</translation>
    </message>
    <message>
        <source>Parsed in %1 ms</source>
        <translation>Analysé en %1 ms</translation>
    </message>
    <message>
        <source>%1, %2× as fast</source>
        <translation>%1, vitesse ×&#xa0;%2</translation>
    </message>
    <message>
        <source>Threshold %1, proved optimal</source>
        <translation>Seuil %1, optimum prouvé</translation>
    </message>
    <message>
        <source>Threshold %1, gap %2</source>
        <translation>Seuil %1, écart %2</translation>
    </message>
    <message>
        <source>Reading documents</source>
        <translation>Lecture des documents</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>The opening words. Click a row to read the document.</source>
        <translation>Les premiers mots. Cliquez sur une ligne pour lire le document.</translation>
    </message>
    <message>
        <source>Lists such as authors and keywords included.</source>
        <translation>Y compris les listes d’auteurs, de mots-clés, etc.</translation>
    </message>
    <message>
        <source>Words, numbers and punctuation marks.</source>
        <translation>Mots, nombres et signes de ponctuation.</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1&#xa0;: %2 (%3)</translation>
    </message>
    <message>
        <source>Not parsed</source>
        <translation>Sans analyse</translation>
    </message>
    <message>
        <source>Imported tree</source>
        <translation>Arbre importé</translation>
    </message>
    <message>
        <source>Full: sentence</source>
        <translation>Complète&#xa0;: phrase</translation>
    </message>
    <message>
        <source>Full: phrase</source>
        <translation>Complète&#xa0;: syntagme</translation>
    </message>
    <message>
        <source>Full: gerundive</source>
        <translation>Complète&#xa0;: gérondif</translation>
    </message>
    <message>
        <source>Dependency parser</source>
        <translation>Analyseur en dép.</translation>
    </message>
    <message>
        <source>Full: series</source>
        <translation>Complète&#xa0;: suite</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Rank and frequency</source>
        <translation>Rang et fréquence</translation>
    </message>
    <message>
        <source>log-log</source>
        <translation>log-log</translation>
    </message>
    <message>
        <source>The corpus has no words of running text.</source>
        <translation>Le corpus n’a aucun mot de texte courant.</translation>
    </message>
    <message>
        <source>“%1”: rank %2, frequency %3</source>
        <translation>«&#xa0;%1&#xa0;»&#xa0;: rang %2, fréquence %3</translation>
    </message>
    <message>
        <source>Sentence lengths</source>
        <translation>Longueur des phrases</translation>
    </message>
    <message>
        <source>The corpus has no sentences of running text.</source>
        <translation>Le corpus n’a aucune phrase de texte courant.</translation>
    </message>
    <message>
        <source>median %1</source>
        <translation>médiane %1</translation>
    </message>
    <message>
        <source>%1 token</source>
        <translation>%1 token</translation>
    </message>
    <message>
        <source>%1 tokens</source>
        <translation>%1 tokens</translation>
    </message>
    <message>
        <source>%1 tokens or more</source>
        <translation>%1 tokens ou plus</translation>
    </message>
    <message>
        <source>the commonest %1 of %2</source>
        <translation>les %1 plus fréquentes sur %2</translation>
    </message>
    <message>
        <source>Full and partial parses</source>
        <translation>Analyses complètes et partielles</translation>
    </message>
    <message>
        <source>This corpus was imported without parsing. Choose Corpus ▸ Reparse, or import text that was parsed elsewhere, as CoNLL-U.</source>
        <translation>Ce corpus a été importé sans analyse. Choisissez Corpus ▸ Réanalyser, ou importez en CoNLL-U un texte analysé ailleurs.</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>Partielle</translation>
    </message>
    <message>
        <source>With skipped words</source>
        <translation>Avec mots ignorés</translation>
    </message>
    <message>
        <source>TTP</source>
        <translation>TTP</translation>
    </message>
    <message>
        <source>Gold tree</source>
        <translation>Arbre de référence</translation>
    </message>
    <message>
        <source>In the corpus</source>
        <translation>Dans le corpus</translation>
    </message>
    <message>
        <source>Removal of Corrections</source>
        <translation>Retrait des corrections</translation>
    </message>
    <message>
        <source>Precision and recall</source>
        <translation>Précision et rappel</translation>
    </message>
    <message>
        <source>Precision at recall %1</source>
        <translation>Précision au rappel %1</translation>
    </message>
    <message>
        <source>Gain of %1 over %2</source>
        <translation>Gain de %1 sur %2</translation>
    </message>
    <message>
        <source>Topics, by gain</source>
        <translation>Thèmes, par gain</translation>
    </message>
    <message>
        <source>Δ avg. precision</source>
        <translation>Δ précision moy.</translation>
    </message>
    <message>
        <source>Topic %1</source>
        <translation>Thème %1</translation>
    </message>
    <message>
        <source>Lines of the seed were skipped (%1). The first: %2</source>
        <translation>Des lignes de l’amorce ont été ignorées (%1). La première&#xa0;: %2</translation>
    </message>
    <message>
        <source>Accept Translation</source>
        <translation>Accepter la traduction</translation>
    </message>
    <message>
        <source>Remove Translation</source>
        <translation>Supprimer la traduction</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Accueil</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Aperçu</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordance</translation>
    </message>
    <message>
        <source>Word lists</source>
        <translation>Listes de mots</translation>
    </message>
    <message>
        <source>Collocations</source>
        <translation>Collocations</translation>
    </message>
    <message>
        <source>Word profile</source>
        <translation>Fiche du mot</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Chart search</source>
        <translation>Analyse tabulaire</translation>
    </message>
    <message>
        <source>Lexicon</source>
        <translation>Lexique</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termes</translation>
    </message>
    <message>
        <source>Lexicalization</source>
        <translation>Lexicalisation</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Traduction</translation>
    </message>
    <message>
        <source>Similar by vectors</source>
        <translation>Similaires par vecteurs</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Opening the word vectors…</source>
        <translation>Ouverture des vecteurs de mots…</translation>
    </message>
    <message>
        <source>Word vectors find better synonyms than pairs do. They are learned once, and kept in the project.</source>
        <translation>Les vecteurs de mots trouvent de meilleurs synonymes que les paires. Ils sont appris une fois et conservés dans le projet.</translation>
    </message>
    <message>
        <source>Learn Word Vectors</source>
        <translation>Apprendre les vecteurs</translation>
    </message>
    <message>
        <source>Noun modifiers</source>
        <translation>Noms modifieurs</translation>
    </message>
    <message>
        <source>… %1</source>
        <translation>… %1</translation>
    </message>
    <message>
        <source>Adjuncts</source>
        <translation>Adjoints</translation>
    </message>
    <message>
        <source>%1 of, for, in …</source>
        <translation>%1 of, for, in …</translation>
    </message>
    <message>
        <source>to %1 …</source>
        <translation>to %1 …</translation>
    </message>
    <message>
        <source>Adjectives</source>
        <translation>Adjectifs</translation>
    </message>
    <message>
        <source>%1 …</source>
        <translation>%1 …</translation>
    </message>
    <message>
        <source>Adjunct of</source>
        <translation>Adjoint de</translation>
    </message>
    <message>
        <source>… of, for, in %1</source>
        <translation>… of, for, in %1</translation>
    </message>
    <message>
        <source>to … %1</source>
        <translation>to … %1</translation>
    </message>
    <message>
        <source>Describes</source>
        <translation>Qualifie</translation>
    </message>
    <message>
        <source>IC head</source>
        <translation>IC tête</translation>
    </message>
    <message>
        <source>IC mod.</source>
        <translation>IC mod.</translation>
    </message>
    <message>
        <source>This corpus has no parses, and so no word pairs. Choose Corpus ▸ Reparse, or import text that was parsed elsewhere, as CoNLL-U.</source>
        <translation>Ce corpus n’est pas analysé et n’a donc pas de paires de mots. Choisissez Corpus ▸ Réanalyser, ou importez en CoNLL-U un texte analysé ailleurs.</translation>
    </message>
    <message>
        <source>No other word shares two contexts with it in this position.</source>
        <translation>Aucun autre mot ne partage deux contextes avec lui dans cette position.</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>Dessin SVG</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Document PDF</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Exporter l’image</translation>
    </message>
    <message>
        <source>The picture was not exported.</source>
        <translation>L’image n’a pas été exportée.</translation>
    </message>
    <message>
        <source>there is nothing to draw</source>
        <translation>il n’y a rien à dessiner</translation>
    </message>
    <message>
        <source>a picture&apos;s name must end in .svg, .png or .pdf</source>
        <translation>le nom d’une image doit se terminer par .svg, .png ou .pdf</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>&amp;Copier l’image</translation>
    </message>
    <message>
        <source>&amp;Export Picture…</source>
        <translation>&amp;Exporter l’image…</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Choisir</translation>
    </message>
    <message>
        <source>Comma-separated values</source>
        <translation>Valeurs séparées par des virgules</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>Valeurs séparées par des tabulations</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>Exporter le tableau</translation>
    </message>
    <message>
        <source>The table was not exported.</source>
        <translation>Le tableau n’a pas été exporté.</translation>
    </message>
    <message>
        <source>A workbench for parsing and exploring text corpora.</source>
        <translation>Un atelier pour analyser et explorer des corpus de textes.</translation>
    </message>
    <message>
        <source>Open the sample corpus, importing it the first time.</source>
        <translation>Ouvrir le corpus d’exemple, en l’important la première fois.</translation>
    </message>
    <message>
        <source>A project to open, or files and folders to import.</source>
        <translation>Un projet à ouvrir, ou des fichiers et dossiers à importer.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of the language of this translation</comment>
        <translation>fr</translation>
    </message>
    <message>
        <source>Term</source>
        <comment>of the search index</comment>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Ways</source>
        <translation>Voies</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Autres choix</translation>
    </message>
    <message>
        <source>the same relation</source>
        <translation>la même relation</translation>
    </message>
    <message>
        <source>Match</source>
        <comment>how a caption agrees with the query</comment>
        <translation>Correspondance</translation>
    </message>
    <message>
        <source>SIM: the natural logarithm of 1000 times the sum, over the contexts that both words have, of the lesser informational contribution of the two words, multiplied by the context&apos;s contributions to both. From about 2, words tend to be close in meaning.</source>
        <translation>SIM&#xa0;: le logarithme naturel de 1&#xa0;000 fois la somme, sur les contextes communs aux deux mots, de la plus faible de leurs contributions informationnelles multipliée par celles du contexte à chacun. À partir de 2 environ, les mots sont souvent de sens proche.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Dossier</translation>
    </message>
    <message>
        <source>a model of the unknown language &quot;%1&quot;</source>
        <translation>un modèle de la langue inconnue «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a model of %1 is installed already; remove it first</source>
        <translation>un modèle est déjà installé pour la langue %1&#xa0;; supprimez-le d’abord</translation>
    </message>
    <message>
        <source>holds no model of %1</source>
        <translation>ne contient aucun modèle pour la langue %1</translation>
    </message>
    <message>
        <source>cannot be deleted</source>
        <translation>suppression impossible</translation>
    </message>
    <message>
        <source>Import texts, or open a project or a sample.</source>
        <translation>Importer des textes, ou ouvrir un projet ou un exemple.</translation>
    </message>
    <message>
        <source>The size of the corpus, its charts and its documents.</source>
        <translation>La taille du corpus, ses graphiques et ses documents.</translation>
    </message>
    <message>
        <source>Every hit of a word, phrase or query, in its context.</source>
        <translation>Chaque occurrence d’un mot, d’une expression ou d’une requête, en contexte.</translation>
    </message>
    <message>
        <source>The frequencies of words and n-grams, and the keywords of a corpus.</source>
        <translation>Les fréquences des mots et des n-grammes, et les mots-clés d’un corpus.</translation>
    </message>
    <message>
        <source>The words that go with a word, nearby or by grammar.</source>
        <translation>Les mots qui accompagnent un mot, par proximité ou par la syntaxe.</translation>
    </message>
    <message>
        <source>The words that are used like a word, and the pairs that it is in.</source>
        <translation>Les mots qui s’emploient comme un mot donné, et les paires où il figure.</translation>
    </message>
    <message>
        <source>The tree of any sentence, to study or correct.</source>
        <translation>L’arbre de n’importe quelle phrase, à étudier ou à corriger.</translation>
    </message>
    <message>
        <source>The terms of a corpus: new ones, or those of your list with their variants.</source>
        <translation>Les termes d’un corpus&#xa0;: nouveaux, ou ceux de votre liste avec leurs variantes.</translation>
    </message>
    <message>
        <source>Documents ranked for a query, and captions found by their meaning.</source>
        <translation>Les documents classés pour une requête, et les légendes trouvées par leur sens.</translation>
    </message>
    <message>
        <source>Equivalents of a word, from two corpora in different languages.</source>
        <translation>Les équivalents d’un mot, tirés de deux corpus de langues différentes.</translation>
    </message>
    <message>
        <source>What a caption means, in the senses of WordNet.</source>
        <translation>Ce que signifie une légende, dans les sens de WordNet.</translation>
    </message>
    <message>
        <source>How the words of captions are understood, and senses of your own.</source>
        <translation>Comment les mots des légendes sont compris, et vos propres sens.</translation>
    </message>
    <message>
        <source>Which word of each term should set off the search for it.</source>
        <translation>Quel mot de chaque terme doit déclencher sa recherche.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Écart</translation>
    </message>
    <message>
        <source>Frequency list</source>
        <translation>Liste de fréquences</translation>
    </message>
    <message>
        <source>Keyword list</source>
        <translation>Liste de mots-clés</translation>
    </message>
    <message>
        <source>Top of the list</source>
        <translation>Tête de liste</translation>
    </message>
    <message>
        <source>Filter by letters or a regular expression, such as ing$</source>
        <translation>Filtrer par lettres ou par expression régulière, comme ing$</translation>
    </message>
    <message>
        <source>; last bar: %1 or more</source>
        <translation>&#xa0;; dernière barre&#xa0;: %1 ou plus</translation>
    </message>
    <message>
        <source>Commonest words</source>
        <translation>Mots les plus fréquents</translation>
    </message>
    <message>
        <source>No other word is frequent enough to compare with this one.</source>
        <translation>Aucun autre mot n’est assez fréquent pour être comparé à celui-ci.</translation>
    </message>
    <message>
        <source>holds no text</source>
        <translation>ne contient pas de texte</translation>
    </message>
    <message>
        <source>is encrypted against copying (DRM)</source>
        <translation>est chiffré contre la copie (DRM)</translation>
    </message>
    <message>
        <source>is damaged: its part %1 is missing</source>
        <translation>est endommagé&#xa0;: il manque sa partie %1</translation>
    </message>
    <message>
        <source>the object is not closed</source>
        <translation>l’objet n’est pas fermé</translation>
    </message>
    <message>
        <source>this is no JSON object</source>
        <translation>ceci n’est pas un objet JSON</translation>
    </message>
    <message>
        <source>values are nested more than %1 deep</source>
        <translation>des valeurs sont imbriquées sur plus de %1 niveaux</translation>
    </message>
    <message>
        <source>the object is larger than %1 MB</source>
        <translation>l’objet dépasse %1 Mo</translation>
    </message>
    <message>
        <source>the JSON is faulty: %1</source>
        <translation>le JSON est incorrect&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1; the record was skipped</source>
        <translation>%1&#xa0;; l’enregistrement a été ignoré</translation>
    </message>
    <message>
        <source>the record lacks the field with the text, and was skipped</source>
        <translation>l’enregistrement n’a pas le champ du texte et a été ignoré</translation>
    </message>
    <message>
        <source>there is no field &quot;%1&quot;; choose the column from %2</source>
        <translation>il n’y a pas de champ «&#xa0;%1&#xa0;»&#xa0;; choisissez la colonne parmi %2</translation>
    </message>
    <message>
        <source>is encrypted; save a copy without the password</source>
        <translation>est chiffré&#xa0;; enregistrez une copie sans mot de passe</translation>
    </message>
    <message>
        <source>cannot be read, since %1 does not start: %2</source>
        <translation>lecture impossible, car %1 ne démarre pas&#xa0;: %2</translation>
    </message>
    <message>
        <source>is damaged or cut short</source>
        <translation>est endommagé ou tronqué</translation>
    </message>
    <message>
        <source>page %1 is damaged, or needs more than %2 s or %3 MB, and was skipped</source>
        <translation>la page %1 est endommagée, ou demande plus de %2 s ou %3 Mo, et a été ignorée</translation>
    </message>
    <message>
        <source>the pages after page %1 were not read</source>
        <translation>les pages après la page %1 n’ont pas été lues</translation>
    </message>
    <message>
        <source>has no text, as with scanned pages; run text recognition (OCR) on it first</source>
        <translation>n’a pas de texte, comme des pages numérisées&#xa0;; lancez d’abord une reconnaissance de texte (OCR)</translation>
    </message>
    <message>
        <source>has fonts that do not say which letters they show; run text recognition (OCR) on it first</source>
        <translation>a des polices qui n’indiquent pas quelles lettres elles dessinent&#xa0;; lancez d’abord une reconnaissance de texte (OCR)</translation>
    </message>
    <message>
        <source>pages without text, perhaps scanned: %1 of %2</source>
        <translation>pages sans texte, peut-être numérisées&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>brackets are nested more than %1 deep</source>
        <translation>des parenthèses sont imbriquées sur plus de %1 niveaux</translation>
    </message>
    <message>
        <source>the tree lacks a closing bracket; its words were kept</source>
        <translation>il manque une parenthèse fermante à l’arbre&#xa0;; ses mots ont été gardés</translation>
    </message>
    <message>
        <source>%1 is outside any tree, and was skipped</source>
        <translation>%1 est hors de tout arbre et a été ignoré</translation>
    </message>
    <message>
        <source>TreeTagger&apos;s tags were turned into Penn&apos;s, such as VVD into VBD</source>
        <translation>les étiquettes de TreeTagger ont été converties en celles de Penn, par exemple VVD en VBD</translation>
    </message>
    <message>
        <source>expected %1 columns separated by tabs; the word was kept (lines with fewer: %2)</source>
        <translation>%1 colonnes séparées par des tabulations étaient attendues&#xa0;; le mot a été gardé (lignes qui en ont moins&#xa0;: %2)</translation>
    </message>
    <message>
        <source>the line has no word in its first column, and was skipped</source>
        <translation>la ligne n’a pas de mot dans sa première colonne et a été ignorée</translation>
    </message>
    <message>
        <source>the heads of the sentence that ends here form no tree, and were dropped</source>
        <translation>les têtes de la phrase qui finit ici ne forment pas un arbre et ont été écartées</translation>
    </message>
    <message>
        <source>unpacks to more than %1 MB and %2 times its size, so the rest was not read</source>
        <translation>dépasse une fois décompressé %1 Mo et %2 fois sa taille&#xa0;; la suite n’a pas été lue</translation>
    </message>
    <message>
        <source>is encrypted, or in Word&apos;s old format; save a copy as DOCX without a password</source>
        <translation>est chiffré, ou dans l’ancien format de Word&#xa0;; enregistrez une copie en DOCX sans mot de passe</translation>
    </message>
    <message>
        <source>is nested in too many archives (more than %1)</source>
        <translation>est imbriqué dans trop d’archives (plus de %1)</translation>
    </message>
    <message>
        <source>a tag has more than %1 attributes</source>
        <translation>une balise a plus de %1 attributs</translation>
    </message>
    <message>
        <source>the XML is faulty: %1</source>
        <translation>le XML est incorrect&#xa0;: %1</translation>
    </message>
    <message>
        <source>the DOCTYPE is faulty: %1</source>
        <translation>le DOCTYPE est incorrect&#xa0;: %1</translation>
    </message>
    <message>
        <source>elements are nested more than %1 deep</source>
        <translation>des éléments sont imbriqués sur plus de %1 niveaux</translation>
    </message>
    <message>
        <source>the entity &amp;%1; is not defined within the file, and was left out</source>
        <translation>l’entité &amp;%1; n’est pas définie dans le fichier et a été omise</translation>
    </message>
    <message>
        <source>the XML has further faults from here on</source>
        <translation>le XML a d’autres erreurs à partir d’ici</translation>
    </message>
    <message>
        <source>entities refer to themselves, or expand far beyond the size of the file</source>
        <translation>des entités renvoient à elles-mêmes, ou se développent bien au-delà de la taille du fichier</translation>
    </message>
    <message>
        <source>is larger than %1 MB, the limit for this format</source>
        <translation>dépasse %1 Mo, la limite pour ce format</translation>
    </message>
    <message>
        <source>Vertical file</source>
        <translation>Fichier vertical</translation>
    </message>
    <message>
        <source>Bracketed trees</source>
        <translation>Arbres parenthésés</translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation>JSON Lines</translation>
    </message>
    <message>
        <source>XML or TEI</source>
        <translation>XML ou TEI</translation>
    </message>
    <message>
        <source>HTML</source>
        <translation>HTML</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Word document (DOCX)</source>
        <translation>Document Word (DOCX)</translation>
    </message>
    <message>
        <source>OpenDocument text (ODT)</source>
        <translation>Texte OpenDocument (ODT)</translation>
    </message>
    <message>
        <source>E-book (EPUB)</source>
        <translation>Livre numérique (EPUB)</translation>
    </message>
    <message>
        <source>is too large for a file of rules: it has %1 bytes, and may have %2</source>
        <translation>est trop gros pour un fichier de règles&#xa0;: %1 octets, pour %2 permis</translation>
    </message>
    <message>
        <source>the project has an older format and could not be converted, so it was left as it is: %1</source>
        <translation>le projet a un format plus ancien et n’a pas pu être converti&#xa0;; il est resté tel quel&#xa0;: %1</translation>
    </message>
    <message>
        <source>nothing can be written in the project&apos;s folder: %1</source>
        <translation>impossible d’écrire dans le dossier du projet&#xa0;: %1</translation>
    </message>
    <message>
        <source>the query is too long: it has %1 characters, and may have %2</source>
        <translation>la requête est trop longue&#xa0;: %1 caractères, pour %2 permis</translation>
    </message>
    <message>
        <source>a grammar, a set or a choice may have %1 categories at most</source>
        <translation>une grammaire, un ensemble ou un choix peut avoir %1 catégories au plus</translation>
    </message>
    <message>
        <source>with its sets and choices written out, the grammar has more than %1 rules or %2 bytes</source>
        <translation>ses ensembles et ses choix développés, la grammaire dépasse %1 règles ou %2 octets</translation>
    </message>
    <message>
        <source>with its references written out, the pattern has more than %1 characters</source>
        <translation>ses renvois développés, le motif dépasse %1 caractères</translation>
    </message>
    <message>
        <source>the units may have %1 spellings at most</source>
        <translation>les unités peuvent avoir %1 graphies au plus</translation>
    </message>
    <message>
        <source>there is room for %1 metarules</source>
        <translation>il y a de la place pour %1 métarègles</translation>
    </message>
    <message>
        <source>a metarule has %1 items at most</source>
        <translation>une métarègle a %1 éléments au plus</translation>
    </message>
    <message>
        <source>the optional and repeated items can be filled in more than %1 ways</source>
        <translation>les éléments facultatifs et répétés peuvent être remplis de plus de %1 façons</translation>
    </message>
    <message>
        <source>Workbook (XLSX, ODS)</source>
        <translation>Classeur (XLSX, ODS)</translation>
    </message>
    <message>
        <source>the judgment lacks its topic or its document</source>
        <translation>il manque au jugement son thème ou son document</translation>
    </message>
    <message>
        <source>is not a term list that can be read; save it as text, CSV, TSV, XLSX, TBX or SKOS in RDF/XML</source>
        <translation>n’est pas une liste de termes lisible&#xa0;; enregistrez-la en texte, CSV, TSV, XLSX, TBX ou SKOS en RDF/XML</translation>
    </message>
    <message>
        <source>%1 was taken for a title, and passed over</source>
        <translation>%1 a été pris pour un titre, et ignoré</translation>
    </message>
    <message>
        <source>the row that begins with %1 was taken for a header</source>
        <translation>la ligne qui commence par %1 a été prise pour un en-tête</translation>
    </message>
    <message>
        <source>is not a list that can be read; save it as text, CSV, TSV, XLSX or ODS</source>
        <translation>n’est pas une liste lisible&#xa0;; enregistrez-la en texte, CSV, TSV, XLSX ou ODS</translation>
    </message>
    <message>
        <source>%1 was taken for a heading, not an entry</source>
        <translation>%1 a été pris pour un intitulé, non pour une entrée</translation>
    </message>
    <message>
        <source>column %1 is empty; the row was skipped</source>
        <translation>la colonne %1 est vide&#xa0;; la ligne a été ignorée</translation>
    </message>
    <message>
        <source>has several columns, of which column %1 was read</source>
        <translation>a plusieurs colonnes, dont la colonne %1 a été lue</translation>
    </message>
    <message>
        <source>has more than %1 columns</source>
        <translation>a plus de %1 colonnes</translation>
    </message>
    <message>
        <source>its cells take more than %1 MB, the limit for a workbook; save it as CSV</source>
        <translation>ses cellules dépassent %1 Mo, la limite pour un classeur&#xa0;; enregistrez-le en CSV</translation>
    </message>
    <message>
        <source>this sheet is hidden, and was not read</source>
        <translation>cette feuille est masquée et n’a pas été lue</translation>
    </message>
    <message>
        <source>this sheet was not read, as its header does not name the columns that are needed</source>
        <translation>cette feuille n’a pas été lue, car son en-tête ne nomme pas les colonnes nécessaires</translation>
    </message>
    <message>
        <source>cells with an error, or a formula without its result, were read as empty: %1, the first in this row</source>
        <translation>cellules en erreur, ou à formule sans résultat, lues comme vides&#xa0;: %1, la première dans cette ligne</translation>
    </message>
    <message>
        <source>is damaged: the text of a cell is missing</source>
        <translation>est endommagé&#xa0;: il manque le texte d’une cellule</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lu comme</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Text column</source>
        <translation>Colonne du texte</translation>
    </message>
    <message>
        <source>Id column</source>
        <translation>Colonne d’id</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>the corpus &quot;%1&quot; has the language &quot;%2&quot;, not &quot;%3&quot;; to change that, read all its files again</source>
        <translation>le corpus «&#xa0;%1&#xa0;» a pour langue «&#xa0;%2&#xa0;», non «&#xa0;%3&#xa0;»&#xa0;; pour la changer, relisez tous ses fichiers</translation>
    </message>
    <message>
        <source>corrected sentences are not in the new text: %1, the first being sentence %2 in &quot;%3&quot;; nothing was changed. To read the files all the same, allow corrections to be dropped</source>
        <translation>phrases corrigées absentes du nouveau texte&#xa0;: %1, la première étant la phrase %2 de «&#xa0;%3&#xa0;»&#xa0;; rien n’a été modifié. Pour lire quand même les fichiers, autorisez l’abandon des corrections</translation>
    </message>
    <message>
        <source>is not a regular file, so it cannot replace documents</source>
        <translation>n’est pas un fichier ordinaire et ne peut donc pas remplacer des documents</translation>
    </message>
    <message>
        <source>only its start can be read, so nothing was replaced: %1</source>
        <translation>seul son début est lisible, donc rien n’a été remplacé&#xa0;: %1</translation>
    </message>
    <message>
        <source>documents that were replaced: %1</source>
        <translation>documents remplacés&#xa0;: %1</translation>
    </message>
    <message>
        <source>the corrections of what was sentence %1 in &quot;%2&quot; were dropped</source>
        <translation>les corrections de l’ancienne phrase %1 de «&#xa0;%2&#xa0;» ont été abandonnées</translation>
    </message>
    <message>
        <source>a file changed while it was read, so nothing was replaced</source>
        <translation>un fichier a changé pendant sa lecture, donc rien n’a été remplacé</translation>
    </message>
    <message>
        <source>a corrected document now repeats another; nothing was changed. To read the files all the same, allow corrections to be dropped</source>
        <translation>un document corrigé en répète désormais un autre&#xa0;; rien n’a été modifié. Pour lire quand même les fichiers, autorisez l’abandon des corrections</translation>
    </message>
    <message>
        <source>expected a word and a whole count of at least 1, but found %1 and %2</source>
        <translation>un mot et une fréquence entière d’au moins 1 étaient attendus, et non %1 et %2</translation>
    </message>
    <message>
        <source>%1 earlier document was replaced.</source>
        <translation>%1 document antérieur a été remplacé.</translation>
    </message>
    <message>
        <source>%1 earlier documents were replaced.</source>
        <translation>%1 documents antérieurs ont été remplacés.</translation>
    </message>
    <message>
        <source>Lists and tables</source>
        <translation>Listes et tableaux</translation>
    </message>
    <message>
        <source>words that a hyphen breaks at the end of a line were joined</source>
        <translation>les mots coupés en fin de ligne ont été réunis</translation>
    </message>
    <message>
        <source>This corpus has no tags. For a language other than English, install a model in the preferences, or import tagged text or CoNLL-U.</source>
        <translation>Ce corpus n’a pas d’étiquettes. Pour une autre langue que l’anglais, installez un modèle dans les préférences, ou importez du texte étiqueté ou du CoNLL-U.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::AcceptedPage</name>
    <message>
        <source>Accepted translations</source>
        <translation>Traductions acceptées</translation>
    </message>
    <message>
        <source>TermBase eXchange, with all pairs</source>
        <translation>TermBase eXchange, avec toutes les paires</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Nothing is accepted yet</source>
        <translation>Rien n’est encore accepté</translation>
    </message>
    <message>
        <source>Look up a word and accept a candidate. Accepted pairs join the seed, and export from here as CSV or TBX.</source>
        <translation>Cherchez un mot et acceptez un candidat. Les paires acceptées rejoignent l’amorce et s’exportent d’ici en CSV ou en TBX.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::AccuracyPage</name>
    <message>
        <source>%1: %2%</source>
        <translation>%1&#xa0;: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Hold Out Seed Words</source>
        <translation>Tester sur l’amorce</translation>
    </message>
    <message>
        <source>Accuracy by rank</source>
        <translation>Exactitude par rang</translation>
    </message>
    <message>
        <source>Accuracy by frequency</source>
        <translation>Exactitude par fréquence</translation>
    </message>
    <message>
        <source>Use a Gold List…</source>
        <translation>Liste de référence…</translation>
    </message>
    <message>
        <source>Gold List</source>
        <translation>Liste de référence</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>Nothing was measured</source>
        <translation>Rien n’a été mesuré</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Mesure…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>By rank</source>
        <translation>Par rang</translation>
    </message>
    <message>
        <source>By frequency</source>
        <translation>Par fréquence</translation>
    </message>
    <message>
        <source>Ranks</source>
        <translation>Rangs</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Fréquences</translation>
    </message>
    <message>
        <source>How often is it right?</source>
        <translation>Quel est le taux de réussite&#xa0;?</translation>
    </message>
    <message>
        <source>Test it on words that are held out of the seed, or on a gold list: a file with a word and a right translation on each line.</source>
        <translation>Testez sur des mots retirés de l’amorce, ou sur une liste de référence&#xa0;: un fichier avec, sur chaque ligne, un mot et une traduction correcte.</translation>
    </message>
    <message>
        <source>Of %1 words, %2% are right at rank 1 and %3% up to rank %4.</source>
        <translation>Sur %1 mots, %2&#xa0;% sont bien traduits au rang 1 et %3&#xa0;% jusqu’au rang %4.</translation>
    </message>
    <message>
        <source>Right so far (%)</source>
        <translation>Corrects, cumul (%)</translation>
    </message>
    <message>
        <source>Right at rank 1 (%)</source>
        <translation>Corrects au rang 1 (%)</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::AgendaPlayer</name>
    <message>
        <source>Play</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Étape précédente</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Étape suivante</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play the search, step by step</source>
        <translation>Dérouler la recherche, étape par étape</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::AnalysisForm</name>
    <message>
        <source>Model folder</source>
        <translation>Dossier du modèle</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Facultatif</translation>
    </message>
    <message>
        <source>Lemma list</source>
        <translation>Liste de lemmes</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Aucun</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Grammaire</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Intégrée</translation>
    </message>
    <message>
        <source>TTP grammars</source>
        <translation>Grammaires TTP</translation>
    </message>
    <message>
        <source>No model ships for this language. Without one, the text gets sentences, words and lemmas, but no trees.</source>
        <translation>Aucun modèle n’est fourni pour cette langue. Sans modèle, le texte a des phrases, des mots et des lemmes, mais pas d’arbres.</translation>
    </message>
    <message>
        <source>Dependency (most accurate)</source>
        <translation>Dépendances (le plus précis)</translation>
    </message>
    <message>
        <source>TTP (fastest)</source>
        <translation>TTP (le plus rapide)</translation>
    </message>
    <message>
        <source> steps</source>
        <translation> pas</translation>
    </message>
    <message>
        <source>Halving</source>
        <translation>Par moitiés</translation>
    </message>
    <message>
        <source>By sentence</source>
        <translation>Par phrase</translation>
    </message>
    <message>
        <source>By nonterminal</source>
        <translation>Par non-terminal</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Lan&amp;gue</translation>
    </message>
    <message>
        <source>It is guessed from the text. English is tagged and parsed. Another language gets sentences, words and lemmas, and with a model folder tags and trees too.</source>
        <translation>Elle est détectée d’après le texte. L’anglais est étiqueté et analysé. Une autre langue obtient des phrases, des mots et des lemmes, et aussi des étiquettes et des arbres avec un dossier de modèle.</translation>
    </message>
    <message>
        <source>&amp;Parser</source>
        <translation>&amp;Analyseur</translation>
    </message>
    <message>
        <source>Without parses there are no pairs and no word sketches.</source>
        <translation>Sans analyse, il n’y a ni paires ni profils lexicaux.</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>&amp;Budget</translation>
    </message>
    <message>
        <source>The work that the parser may spend before it skips ahead.</source>
        <translation>Le travail que l’analyseur peut fournir avant de sauter plus loin.</translation>
    </message>
    <message>
        <source>P&amp;olicy</source>
        <translation>&amp;Stratégie</translation>
    </message>
    <message>
        <source>Halving resumes after each time-out with half the budget. By sentence ends quickly after the first. By nonterminal gives each constituent its own budget.</source>
        <translation>«&#xa0;Par moitiés&#xa0;» reprend après chaque dépassement avec la moitié du budget. «&#xa0;Par phrase&#xa0;» termine vite après le premier. «&#xa0;Par non-terminal&#xa0;» donne à chaque constituant son propre budget.</translation>
    </message>
    <message>
        <source>&amp;Grammar</source>
        <translation>G&amp;rammaire</translation>
    </message>
    <message>
        <source>&amp;Model folder</source>
        <translation>Dossier du &amp;modèle</translation>
    </message>
    <message>
        <source>One made by Corpus ▸ Train a Model.</source>
        <translation>Un dossier créé par Corpus ▸ Entraîner un modèle.</translation>
    </message>
    <message>
        <source>Lemm&amp;a list</source>
        <translation>&amp;Liste de lemmes</translation>
    </message>
    <message>
        <source>A form and its lemma on each line. Without one, a language that has no model gets its lemmas from the system&apos;s Hunspell dictionary, or else stems.</source>
        <translation>Une forme et son lemme par ligne. Sans liste, une langue sans modèle tire ses lemmes du dictionnaire Hunspell du système ou, à défaut, utilise des radicaux.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::Background</name>
    <message>
        <source>%1: %2%</source>
        <translation>%1&#xa0;: %2&#xa0;%</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::BudgetBar</name>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>How much work the parser may do. When it is spent, the parser closes what is open and skips ahead.</source>
        <translation>Le travail que l’analyseur peut fournir. Une fois le budget épuisé, il ferme ce qui est ouvert et saute plus loin.</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 pas</translation>
    </message>
    <message>
        <source>Budget policy</source>
        <translation>Stratégie de budget</translation>
    </message>
    <message>
        <source>for the sentence</source>
        <translation>pour la phrase</translation>
    </message>
    <message>
        <source>for each constituent</source>
        <translation>par constituant</translation>
    </message>
    <message>
        <source>then half, and so on</source>
        <translation>puis la moitié, etc.</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>&amp;Budget</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CandidateList</name>
    <message>
        <source>✓ accepted</source>
        <translation>✓ accepté</translation>
    </message>
    <message>
        <source>✗ rejected</source>
        <translation>✗ rejeté</translation>
    </message>
    <message>
        <source>Term candidates</source>
        <translation>Candidats termes</translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <translation>Acce&amp;pter</translation>
    </message>
    <message>
        <source>Accept the selected candidates as terms (Enter)</source>
        <translation>Accepter les candidats sélectionnés comme termes (Entrée)</translation>
    </message>
    <message>
        <source>&amp;Reject</source>
        <translation>&amp;Rejeter</translation>
    </message>
    <message>
        <source>Reject the selected candidates (Delete)</source>
        <translation>Rejeter les candidats sélectionnés (Suppr)</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>En a&amp;ttente</translation>
    </message>
    <message>
        <source>Make the selected candidates undecided (Backspace)</source>
        <translation>Remettre les candidats sélectionnés en attente (Retour arrière)</translation>
    </message>
    <message>
        <source>TermBase eXchange, without rejected terms</source>
        <translation>TermBase eXchange, sans les termes rejetés</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CaptionBox</name>
    <message>
        <source>Caption</source>
        <translation>Légende</translation>
    </message>
    <message>
        <source>Type or paste an English caption</source>
        <translation>Saisissez ou collez une légende en anglais</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CaptionsPage</name>
    <message>
        <source>all %1</source>
        <translation>%1 en tout</translation>
    </message>
    <message>
        <source>%1 exact; the best %2 are listed</source>
        <translation>exactes&#xa0;: %1&#xa0;; les %2 meilleures sont listées</translation>
    </message>
    <message>
        <source>%1 exact, %2 partial</source>
        <translation>exactes&#xa0;: %1, partielles&#xa0;: %2</translation>
    </message>
    <message>
        <source>only the beginning of %1 is searched</source>
        <translation>la recherche ne porte que sur le début de %1</translation>
    </message>
    <message>
        <source>%1 long document</source>
        <translation>%1 document long</translation>
    </message>
    <message>
        <source>%1 long documents</source>
        <translation>%1 documents longs</translation>
    </message>
    <message>
        <source>the index was not kept: %1</source>
        <translation>l’index n’a pas été conservé&#xa0;: %1</translation>
    </message>
    <message>
        <source>Open Sample Pictures</source>
        <translation>Ouvrir les images d’exemple</translation>
    </message>
    <message>
        <source>Locate Pictures…</source>
        <translation>Localiser les images…</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Légendes</translation>
    </message>
    <message>
        <source>Reasons for the match</source>
        <translation>Raisons de la correspondance</translation>
    </message>
    <message>
        <source>Why it matched</source>
        <translation>Pourquoi ce résultat</translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation>Ce que montre l’image</translation>
    </message>
    <message>
        <source>What the picture shows, such as “%1”</source>
        <translation>Ce que montre l’image, par exemple «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Interpret Again</source>
        <translation>Réinterpréter</translation>
    </message>
    <message>
        <source>Open in Chart Search</source>
        <translation>Voir l’analyse tabulaire</translation>
    </message>
    <message>
        <source>See how the caption was interpreted, and correct that</source>
        <translation>Voir comment la légende a été interprétée, et corriger l’interprétation</translation>
    </message>
    <message>
        <source>Preparing the search…</source>
        <translation>Préparation de la recherche…</translation>
    </message>
    <message>
        <source>Find captions by what they mean</source>
        <translation>Trouver des légendes par leur sens</translation>
    </message>
    <message>
        <source>“%1” also finds an F-4 on a runway. For that, each sentence of the corpus is interpreted once, some hundreds a second, and the result is kept in the project.</source>
        <translation>«&#xa0;%1&#xa0;» trouve aussi un F-4 sur une piste. Pour cela, chaque phrase du corpus est interprétée une fois, à raison de quelques centaines par seconde, et le résultat est conservé dans le projet.</translation>
    </message>
    <message>
        <source>Interpret the Corpus</source>
        <translation>Interpréter le corpus</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>searching…</source>
        <translation>recherche…</translation>
    </message>
    <message>
        <source>No caption matches</source>
        <translation>Aucune légende ne correspond</translation>
    </message>
    <message>
        <source>None has a concept of the query, or one like it. Try a broader word.</source>
        <translation>Aucune ne contient un concept de la requête, ni un concept proche. Essayez un mot plus général.</translation>
    </message>
    <message>
        <source>Show All Captions</source>
        <translation>Afficher toutes les légendes</translation>
    </message>
    <message>
        <source>The parser has learned since it interpreted %1.</source>
        <translation>L’analyseur a appris depuis qu’il a interprété %1.</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 phrase</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 phrases</translation>
    </message>
    <message>
        <source>exactly, score %1</source>
        <translation>exactement, score %1</translation>
    </message>
    <message>
        <source>in part, score %1</source>
        <translation>en partie, score %1</translation>
    </message>
    <message>
        <source>The Folder with the Pictures</source>
        <translation>Dossier des images</translation>
    </message>
    <message>
        <source>The captions cannot be searched</source>
        <translation>Recherche impossible dans les légendes</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>by interpretation %1 of the query</source>
        <translation>selon l’interprétation %1 de la requête</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>button</comment>
        <translation>Chercher</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ChartPage</name>
    <message>
        <source>Spans</source>
        <translation>Empans</translation>
    </message>
    <message>
        <source>Only the chosen span</source>
        <translation>Empan choisi seulement</translation>
    </message>
    <message>
        <source>Chart entries</source>
        <translation>Entrées de la table</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>step %1 of %2 · %3 · final c %4</source>
        <translation>étape %1 sur %2 · %3 · c final %4</translation>
    </message>
    <message>
        <source>%1 entry</source>
        <translation>%1 entrée</translation>
    </message>
    <message>
        <source>%1 entries</source>
        <translation>%1 entrées</translation>
    </message>
    <message>
        <source>Each step takes the most promising entry off the agenda, and joins it to its neighbours.</source>
        <translation>Chaque étape retire de l’agenda l’entrée la plus prometteuse et la combine à ses voisines.</translation>
    </message>
    <message>
        <source>Entry %1</source>
        <translation>Entrée %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ChartSearchView</name>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Interpretations</source>
        <translation>Interprétations</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Table</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Acquis</translation>
    </message>
    <message>
        <source>Chart search</source>
        <translation>Analyse tabulaire</translation>
    </message>
    <message>
        <source>A caption has up to %1 characters here. Import a longer text as a corpus.</source>
        <translation>Ici, une légende compte au plus %1 caractères. Importez un texte plus long comme corpus.</translation>
    </message>
    <message>
        <source>The chart is empty</source>
        <translation>La table est vide</translation>
    </message>
    <message>
        <source>The caption has no words that could enter it.</source>
        <translation>Aucun mot de la légende ne peut y entrer.</translation>
    </message>
    <message>
        <source>From the document &quot;%1&quot;. Edit it to try your own.</source>
        <translation>Tirée du document «&#xa0;%1&#xa0;». Modifiez-la pour essayer la vôtre.</translation>
    </message>
    <message>
        <source>Your own caption, interpreted as you type</source>
        <translation>Votre légende, interprétée au fil de la saisie</translation>
    </message>
    <message>
        <source>Nothing to interpret yet</source>
        <translation>Rien à interpréter pour l’instant</translation>
    </message>
    <message>
        <source>Type a caption in the box above.</source>
        <translation>Saisissez une légende dans le champ ci-dessus.</translation>
    </message>
    <message>
        <source>Try an Example</source>
        <translation>Essayer un exemple</translation>
    </message>
    <message>
        <source>This cannot be interpreted</source>
        <translation>Interprétation impossible</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ClusterPage</name>
    <message>
        <source>Clusters</source>
        <translation>Classification</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CollocateNetwork</name>
    <message>
        <source>collocates</source>
        <translation>cooccurrents</translation>
    </message>
    <message>
        <source>Network of collocates</source>
        <translation>Réseau de cooccurrents</translation>
    </message>
    <message>
        <source>%1 times near %2; %3 %4</source>
        <translation>%1 fois près de %2&#xa0;; %3 %4</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CollocatePage</name>
    <message>
        <source>&amp;Content words</source>
        <translation>Mots p&amp;leins</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Cooccurrents</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Étendre</translation>
    </message>
    <message>
        <source>Add the chosen word&apos;s own collocates to the network.</source>
        <translation>Ajouter au réseau les cooccurrents du mot choisi.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Réseau</translation>
    </message>
    <message>
        <source>the nearer, the stronger</source>
        <translation>plus proche, plus fort</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>&amp;Gauche</translation>
    </message>
    <message>
        <source>Tokens before the node</source>
        <translation>Tokens avant le pivot</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>D&amp;roite</translation>
    </message>
    <message>
        <source>Tokens after the node</source>
        <translation>Tokens après le pivot</translation>
    </message>
    <message>
        <source>&amp;At least</source>
        <translation>Au m&amp;oins</translation>
    </message>
    <message>
        <source>Least count near the node</source>
        <translation>Fréquence minimale près du pivot</translation>
    </message>
    <message>
        <source>lemmas</source>
        <translation>lemmes</translation>
    </message>
    <message>
        <source>words</source>
        <translation>mots</translation>
    </message>
    <message>
        <source>What is counted</source>
        <translation>Unités comptées</translation>
    </message>
    <message>
        <source>&amp;by</source>
        <translation>&amp;par</translation>
    </message>
    <message>
        <source>Measure of association</source>
        <translation>Mesure d’association</translation>
    </message>
    <message>
        <source>List only nouns, names, verbs, adjectives and adverbs.</source>
        <translation>Ne lister que les noms, noms propres, verbes, adjectifs et adverbes.</translation>
    </message>
    <message>
        <source>No collocates</source>
        <translation>Aucun cooccurrent</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 occurrence</translation>
    </message>
    <message>
        <source>%1 hits</source>
        <translation>%1 occurrences</translation>
    </message>
    <message>
        <source>No word is near it that often. Widen the window, or lower the least count.</source>
        <translation>Aucun mot n’apparaît aussi souvent près de lui. Élargissez la fenêtre, ou abaissez la fréquence minimale.</translation>
    </message>
    <message>
        <source>the best %1</source>
        <translation>les %1 meilleurs</translation>
    </message>
    <message>
        <source>double-click to follow</source>
        <translation>double-clic pour suivre</translation>
    </message>
    <message>
        <source>%1 near %2</source>
        <translation>%1 près de %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CollocationsView</name>
    <message>
        <source>Collocations</source>
        <translation>Collocations</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Cooccurrents</translation>
    </message>
    <message>
        <source>Word sketch</source>
        <translation>Profil lexical</translation>
    </message>
    <message>
        <source>Sketch difference</source>
        <translation>Profils comparés</translation>
    </message>
    <message>
        <source>Word whose company is shown</source>
        <translation>Mot dont l’entourage est affiché</translation>
    </message>
    <message>
        <source>A word in any of its forms. For collocates it may be a phrase or a query too.</source>
        <translation>Un mot sous n’importe quelle forme. Pour les cooccurrents, ce peut être aussi une expression ou une requête.</translation>
    </message>
    <message>
        <source>&amp;Word</source>
        <translation>&amp;Mot</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ComparisonPanel</name>
    <message>
        <source>Upper tree</source>
        <translation>Arbre du haut</translation>
    </message>
    <message>
        <source>Lower tree</source>
        <translation>Arbre du bas</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Différences</translation>
    </message>
    <message>
        <source>Nothing to compare</source>
        <translation>Rien à comparer</translation>
    </message>
    <message>
        <source>That takes a sentence of running text and two trees for it.</source>
        <translation>Il faut pour cela une phrase de texte courant et deux arbres de cette phrase.</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Mot</translation>
    </message>
    <message>
        <source>in %1 of %2 words</source>
        <translation>sur %1 des %2 mots</translation>
    </message>
    <message>
        <source>The trees agree</source>
        <translation>Les arbres concordent</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ConcordanceView</name>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Filter…</source>
        <translation>Filtrer…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Recherche…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Requêtes</translation>
    </message>
    <message>
        <source>click one to try it</source>
        <translation>cliquez pour essayer</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Aide</translation>
    </message>
    <message>
        <source>Sample…</source>
        <translation>Échantillon…</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>La recherche a échoué</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Arrêtée</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>La recherche a été arrêtée</translation>
    </message>
    <message>
        <source>Search Again</source>
        <translation>Relancer la recherche</translation>
    </message>
    <message>
        <source>in %1 document</source>
        <translation>dans %1 document</translation>
    </message>
    <message>
        <source>in %1 documents</source>
        <translation>dans %1 documents</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 occurrence</translation>
    </message>
    <message>
        <source>%1 hits</source>
        <translation>%1 occurrences</translation>
    </message>
    <message>
        <source>%1 per million, %2</source>
        <translation>%1 par million, %2</translation>
    </message>
    <message>
        <source>of %1, %2</source>
        <translation>sur %1, %2</translation>
    </message>
    <message>
        <source>the first %1</source>
        <translation>les %1 premières</translation>
    </message>
    <message>
        <source>exporting…</source>
        <translation>exportation…</translation>
    </message>
    <message>
        <source>In the filter %1, at character %2. %3</source>
        <translation>Dans le filtre %1, au caractère %2. %3</translation>
    </message>
    <message>
        <source>Faulty query</source>
        <translation>Requête incorrecte</translation>
    </message>
    <message>
        <source>Show Examples</source>
        <translation>Voir des exemples</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Aucune correspondance</translation>
    </message>
    <message>
        <source>The query has hits, but none passes the filters.</source>
        <translation>La requête a des occurrences, mais aucune ne passe les filtres.</translation>
    </message>
    <message>
        <source>Remove the Filters</source>
        <translation>Retirer les filtres</translation>
    </message>
    <message>
        <source>A word must match a whole token. Try a wildcard as in comput*, or [lemma=&quot;go&quot;] for all forms.</source>
        <translation>Un mot doit correspondre à un token entier. Essayez un joker, comme dans comput*, ou [lemma=&quot;go&quot;] pour toutes les formes.</translation>
    </message>
    <message>
        <source>Ignore Case and Accents</source>
        <translation>Ignorer la casse et les accents</translation>
    </message>
    <message>
        <source>The Help page has examples of what can be asked.</source>
        <translation>La page Aide donne des exemples de requêtes.</translation>
    </message>
    <message>
        <source>No hits</source>
        <translation>Aucune occurrence</translation>
    </message>
    <message>
        <source>Chart</source>
        <comment>a bar chart</comment>
        <translation>Graphique</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ConditionRow</name>
    <message>
        <source>Value</source>
        <translation>Valeur</translation>
    </message>
    <message>
        <source>and</source>
        <translation>et</translation>
    </message>
    <message>
        <source>Upper value</source>
        <translation>Valeur supérieure</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Champ</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>is</source>
        <translation>est</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>n’est pas</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>contient</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>est entre</translation>
    </message>
    <message>
        <source>Remove this condition</source>
        <translation>Supprimer cette condition</translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 document</translation>
    </message>
    <message>
        <source>%1 documents</source>
        <translation>%1 documents</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>début</translation>
    </message>
    <message>
        <source>a value, or this | that</source>
        <translation>une valeur, ou ceci | cela</translation>
    </message>
    <message>
        <source>the last</source>
        <translation>fin</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ContextPane</name>
    <message>
        <source>Earlier part of the document</source>
        <translation>Partie précédente du document</translation>
    </message>
    <message>
        <source>Later part of the document</source>
        <translation>Partie suivante du document</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Phrases</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Arbre</translation>
    </message>
    <message>
        <source>Context</source>
        <translation>Contexte</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Open the sentence in the Parse view</source>
        <translation>Ouvrir la phrase dans la vue Analyse</translation>
    </message>
    <message>
        <source>Click a row, a bar or a cell to read the sentences behind it.</source>
        <translation>Cliquez sur une ligne, une barre ou une cellule pour lire les phrases correspondantes.</translation>
    </message>
    <message>
        <source>searching…</source>
        <translation>recherche…</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 phrase</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 phrases</translation>
    </message>
    <message>
        <source>%1 times in %2</source>
        <translation>%1 fois dans %2</translation>
    </message>
    <message>
        <source>The corpus has no such sentence.</source>
        <translation>Le corpus ne contient aucune phrase de ce genre.</translation>
    </message>
    <message>
        <source>part %1 of %2, %3</source>
        <translation>partie %1 sur %2, %3</translation>
    </message>
    <message>
        <source>This sentence was imported without parsing.</source>
        <translation>Cette phrase a été importée sans analyse.</translation>
    </message>
    <message>
        <source>Headwords and lists such as authors are not parsed.</source>
        <translation>Les vedettes et les listes, d’auteurs par exemple, ne sont pas analysées.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CorpusTasks</name>
    <message>
        <source>&amp;New Subcorpus…</source>
        <translation>&amp;Nouveau sous-corpus…</translation>
    </message>
    <message>
        <source>Edit &amp;Subcorpus…</source>
        <translation>&amp;Modifier le sous-corpus…</translation>
    </message>
    <message>
        <source>Remove S&amp;ubcorpus…</source>
        <translation>&amp;Supprimer le sous-corpus…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Other Projects…</source>
        <translation>&amp;Fusionner d’autres projets…</translation>
    </message>
    <message>
        <source>Re&amp;parse…</source>
        <translation>&amp;Réanalyser…</translation>
    </message>
    <message>
        <source>Rena&amp;me Corpus…</source>
        <translation>Ren&amp;ommer le corpus…</translation>
    </message>
    <message>
        <source>Remove &amp;Corpus…</source>
        <translation>Supprimer le &amp;corpus…</translation>
    </message>
    <message>
        <source>Remove the subcorpus “%1”?</source>
        <translation>Supprimer le sous-corpus «&#xa0;%1&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>Its documents stay in the corpus, and Edit ▸ Undo brings it back.</source>
        <translation>Ses documents restent dans le corpus, et Édition ▸ Annuler le rétablit.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Conserver</translation>
    </message>
    <message>
        <source>Projects to Merge into This One</source>
        <translation>Projets à fusionner dans celui-ci</translation>
    </message>
    <message>
        <source>Merging</source>
        <translation>Fusion</translation>
    </message>
    <message>
        <source>Nothing was merged.</source>
        <translation>Rien n’a été fusionné.</translation>
    </message>
    <message>
        <source>Merged %1 project.</source>
        <translation>%1 projet fusionné.</translation>
    </message>
    <message>
        <source>Merged %1 projects.</source>
        <translation>%1 projets fusionnés.</translation>
    </message>
    <message>
        <source>The corpus was not reparsed.</source>
        <translation>Le corpus n’a pas été réanalysé.</translation>
    </message>
    <message>
        <source>Reparsing %1</source>
        <translation>Réanalyse de %1</translation>
    </message>
    <message>
        <source>“%1” was reparsed.</source>
        <translation>«&#xa0;%1&#xa0;» a été réanalysé.</translation>
    </message>
    <message>
        <source>Rename Corpus</source>
        <translation>Renommer le corpus</translation>
    </message>
    <message>
        <source>Renaming %1</source>
        <translation>Renommage de %1</translation>
    </message>
    <message>
        <source>The corpus was not renamed.</source>
        <translation>Le corpus n’a pas été renommé.</translation>
    </message>
    <message>
        <source>“%1” is now “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» s’appelle désormais «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>Removing %1</source>
        <translation>Suppression de %1</translation>
    </message>
    <message>
        <source>The corpus was not removed.</source>
        <translation>Le corpus n’a pas été supprimé.</translation>
    </message>
    <message>
        <source>“%1” was removed.</source>
        <translation>«&#xa0;%1&#xa0;» a été supprimé.</translation>
    </message>
    <message>
        <source>Remove the corpus “%1” from the project?</source>
        <translation>Supprimer le corpus «&#xa0;%1&#xa0;» du projet&#xa0;?</translation>
    </message>
    <message>
        <source>Its text, its subcorpora and your decisions on it go with it. This cannot be undone. The files that it was imported from are not touched.</source>
        <translation>Son texte, ses sous-corpus et vos décisions à son sujet disparaîtront avec lui. Cette action est irréversible. Les fichiers d’où il a été importé restent intacts.</translation>
    </message>
    <message>
        <source>Rename Document</source>
        <translation>Renommer le document</translation>
    </message>
    <message>
        <source>The document was not renamed.</source>
        <translation>Le document n’a pas été renommé.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 documents</source>
        <translation>%1 documents</translation>
    </message>
    <message>
        <source>Removing documents</source>
        <translation>Suppression de documents</translation>
    </message>
    <message>
        <source>No document was removed.</source>
        <translation>Aucun document n’a été supprimé.</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>Suppression effectuée&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Remove %1 from the corpus “%2”?</source>
        <translation>Supprimer %1 du corpus «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>This cannot be undone, except by importing the files again. Subcorpora and your decisions are kept.</source>
        <translation>Cette action est irréversible, à moins de réimporter les fichiers. Les sous-corpus et vos décisions sont conservés.</translation>
    </message>
    <message>
        <source>New &amp;name</source>
        <translation>Nouveau &amp;nom</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Renommer</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Opération annulée. Rien n’a été modifié.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CorrectionPanel</name>
    <message>
        <source>0 (the root)</source>
        <translation>0 (la racine)</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Remove Corrections</source>
        <translation>Retirer les corrections</translation>
    </message>
    <message>
        <source>choose one to correct it</source>
        <translation>choisissez-en un à corriger</translation>
    </message>
    <message>
        <source>Tree in the corpus</source>
        <translation>Arbre du corpus</translation>
    </message>
    <message>
        <source>&amp;Tag</source>
        <translation>Ét&amp;iquette</translation>
    </message>
    <message>
        <source>H&amp;ead</source>
        <translation>&amp;Tête</translation>
    </message>
    <message>
        <source>&amp;Relation</source>
        <translation>&amp;Relation</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nº</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Mot</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Étiquette</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Tête</translation>
    </message>
    <message>
        <source>Relation</source>
        <translation>Relation</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CoveragePage</name>
    <message>
        <source>Vocabulary</source>
        <translation>Vocabulaire</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Define…</source>
        <translation>Définir…</translation>
    </message>
    <message>
        <source>%1 distinct word</source>
        <translation>%1 mot distinct</translation>
    </message>
    <message>
        <source>%1 distinct words</source>
        <translation>%1 mots distincts</translation>
    </message>
    <message>
        <source>No word of this corpus is covered in this way.</source>
        <translation>Aucun mot de ce corpus n’est couvert de cette façon.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DendrogramView</name>
    <message>
        <source>Mean cosine of contexts</source>
        <translation>Cosinus moyen des contextes</translation>
    </message>
    <message>
        <source>clusters</source>
        <translation>classification</translation>
    </message>
    <message>
        <source>Dendrogram of similar words</source>
        <translation>Dendrogramme des mots similaires</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DispersionPage</name>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Through the corpus</source>
        <translation>Au fil du corpus</translation>
    </message>
    <message>
        <source>Documents with hits</source>
        <translation>Documents avec occurrences</translation>
    </message>
    <message>
        <source>Hits through the corpus</source>
        <translation>Occurrences au fil du corpus</translation>
    </message>
    <message>
        <source>Place in the corpus (%)</source>
        <translation>Position dans le corpus (%)</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Occurrences</translation>
    </message>
    <message>
        <source>%1 to %2%: %3</source>
        <translation>de %1 à %2&#xa0;%&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DistributionPage</name>
    <message>
        <source>&amp;Logarithmic</source>
        <translation>&amp;Logarithmique</translation>
    </message>
    <message>
        <source>&amp;Same axes</source>
        <translation>&amp;Mêmes axes</translation>
    </message>
    <message>
        <source>Anchors</source>
        <translation>Ancres</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Règles</translation>
    </message>
    <message>
        <source>Rank plot</source>
        <translation>Par rang</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramme</translation>
    </message>
    <message>
        <source>Kind of plot</source>
        <translation>Type de graphique</translation>
    </message>
    <message>
        <source>none</source>
        <translation>aucun</translation>
    </message>
    <message>
        <source>Cap on load</source>
        <translation>Plafond de charge</translation>
    </message>
    <message>
        <source>The most that a word may carry under the method Frequency</source>
        <translation>La charge maximale d’un mot avec la méthode Fréquence</translation>
    </message>
    <message>
        <source>Ca&amp;p for Frequency</source>
        <translation>&amp;Plafond (Fréquence)</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Méthode</translation>
    </message>
    <message>
        <source>List all the anchors of a method</source>
        <translation>Lister toutes les ancres d’une méthode</translation>
    </message>
    <message>
        <source>Rules anchored to “%1”</source>
        <translation>Règles ancrées sur «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Heaviest words</source>
        <translation>Mots les plus chargés</translation>
    </message>
    <message>
        <source>Words with %1</source>
        <translation>Mots de %1</translation>
    </message>
    <message>
        <source>Their rules</source>
        <translation>Leurs règles</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DocumentTable</name>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>&amp;Make a Subcorpus…</source>
        <translation>Créer un &amp;sous-corpus…</translation>
    </message>
    <message>
        <source>Of the chosen rows; with none chosen, of all that pass the filter</source>
        <translation>Avec les lignes choisies ou, à défaut, toutes celles qui passent le filtre</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>Re&amp;nommer…</translation>
    </message>
    <message>
        <source>Rename the chosen document</source>
        <translation>Renommer le document choisi</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>Su&amp;pprimer…</translation>
    </message>
    <message>
        <source>Remove the chosen documents from the corpus</source>
        <translation>Supprimer du corpus les documents choisis</translation>
    </message>
    <message>
        <source>Filter by name, metadata or text</source>
        <translation>Filtrer par nom, métadonnées ou texte</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DocumentText</name>
    <message>
        <source>Document text</source>
        <translation>Texte du document</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DomainCard</name>
    <message>
        <source>Entries</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Comma-separated values</source>
        <translation>Valeurs séparées par des virgules</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>Valeurs séparées par des tabulations</translation>
    </message>
    <message>
        <source>Domain lexicon</source>
        <translation>Lexique du domaine</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Ajouter…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Modifier…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importer…</translation>
    </message>
    <message>
        <source>Import a Domain Lexicon</source>
        <translation>Importer un lexique du domaine</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exporter…</translation>
    </message>
    <message>
        <source>Export the Domain Lexicon</source>
        <translation>Exporter le lexique du domaine</translation>
    </message>
    <message>
        <source>domain-lexicon</source>
        <translation>lexique-du-domaine</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Rien n’a été importé.</translation>
    </message>
    <message>
        <source>No entries yet</source>
        <translation>Aucune entrée pour l’instant</translation>
    </message>
    <message>
        <source>Tell Syntagma what the words of your field mean: new senses, aliases and code prefixes. Coverage lists the words that WordNet lacks.</source>
        <translation>Indiquez à Syntagma ce que signifient les mots de votre domaine&#xa0;: nouveaux sens, alias et préfixes de codes. Couverture liste les mots absents de WordNet.</translation>
    </message>
    <message>
        <source>Add an Entry…</source>
        <translation>Ajouter une entrée…</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Supprimer %1</translation>
    </message>
    <message>
        <source>Nothing was removed.</source>
        <translation>Rien n’a été supprimé.</translation>
    </message>
    <message>
        <source>the file has nothing new</source>
        <translation>le fichier n’apporte rien de nouveau</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>Importer %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DomainEditor</name>
    <message>
        <source>%1 Entries</source>
        <translation>%1 entrées</translation>
    </message>
    <message>
        <source>the Default Class</source>
        <translation>la classe par défaut</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::EntryDetails</name>
    <message>
        <source>Part %1</source>
        <translation>Partie %1</translation>
    </message>
    <message>
        <source>Choose this part</source>
        <translation>Choisir cette partie</translation>
    </message>
    <message>
        <source>Chosen entry</source>
        <translation>Entrée choisie</translation>
    </message>
    <message>
        <source>Own</source>
        <translation>Propre</translation>
    </message>
    <message>
        <source>What its own word or rule adds to its parts.</source>
        <translation>Ce que son propre mot ou sa propre règle ajoute à ses parties.</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>Its own factors times those of its parts.</source>
        <translation>Ses propres facteurs multipliés par ceux de ses parties.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>The word as %1</source>
        <translation>Le mot au sens %1</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Par %1</translation>
    </message>
    <message>
        <source>, meaning %1</source>
        <translation>, au sens de %1</translation>
    </message>
    <message>
        <source>No counts tell how its heads are associated.</source>
        <translation>Aucun comptage ne renseigne sur l’association de ses têtes.</translation>
    </message>
    <message>
        <source>Association from the counts of %1.</source>
        <translation>Association tirée des comptages de %1.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::EntryDialog</name>
    <message>
        <source>New sense</source>
        <translation>Nouveau sens</translation>
    </message>
    <message>
        <source>Is a kind &amp;of</source>
        <translation>Est une &amp;sorte de</translation>
    </message>
    <message>
        <source>A concept of your field, as Walleye is a kind of missile. For several superconcepts, put “;” between them.</source>
        <translation>Un concept de votre domaine&#xa0;: Walleye, par exemple, est une sorte de missile. Séparez plusieurs hyperonymes par «&#xa0;;&#xa0;».</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>Alias</translation>
    </message>
    <message>
        <source>&amp;Means</source>
        <translation>&amp;Signifie</translation>
    </message>
    <message>
        <source>Another word or phrase for a concept that the lexicon has.</source>
        <translation>Un autre mot ou une autre expression pour un concept du lexique.</translation>
    </message>
    <message>
        <source>Code prefix</source>
        <translation>Préfixe de code</translation>
    </message>
    <message>
        <source>Codes are kinds &amp;of</source>
        <translation>Codes d’une &amp;sorte de</translation>
    </message>
    <message>
        <source>The letters that codes begin with, as “f” makes F-4 and F-18 fighters.</source>
        <translation>Les lettres par lesquelles commencent des codes&#xa0;: «&#xa0;f&#xa0;», par exemple, fait de F-4 et F-18 des chasseurs.</translation>
    </message>
    <message>
        <source>Misspelling</source>
        <translation>Coquille</translation>
    </message>
    <message>
        <source>&amp;Right spelling</source>
        <translation>Graphie &amp;correcte</translation>
    </message>
    <message>
        <source>It is read as the right word. The text stays as it is.</source>
        <translation>Elle est lue comme le mot correct. Le texte reste inchangé.</translation>
    </message>
    <message>
        <source>Abbreviation</source>
        <translation>Abréviation</translation>
    </message>
    <message>
        <source>&amp;Stands for</source>
        <translation>Mis &amp;pour</translation>
    </message>
    <message>
        <source>It is read as the full word or words. The text stays as it is.</source>
        <translation>Elle est lue comme sa forme longue. Le texte reste inchangé.</translation>
    </message>
    <message>
        <source>No misspelling or abbreviation is proposed for this word.</source>
        <translation>Ce mot n’est proposé ni comme coquille ni comme abréviation.</translation>
    </message>
    <message>
        <source>Default class</source>
        <translation>Classe par défaut</translation>
    </message>
    <message>
        <source>Are kinds &amp;of</source>
        <translation>Sont des &amp;sortes de</translation>
    </message>
    <message>
        <source>What unknown nouns, names and codes are taken for, unless their neighbours tell otherwise.</source>
        <translation>Ce pour quoi sont pris les noms, noms propres et codes inconnus, sauf indication contraire des mots voisins.</translation>
    </message>
    <message>
        <source>Senses</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Edit Entry</source>
        <translation>Modifier l’entrée</translation>
    </message>
    <message>
        <source>Add to the Domain Lexicon</source>
        <translation>Ajouter au lexique du domaine</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Mot</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Signification</translation>
    </message>
    <message>
        <source>Gloss</source>
        <translation>Glose</translation>
    </message>
    <message>
        <source>A definition or a note, if you like</source>
        <translation>Une définition ou une note, si vous le souhaitez</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Type</translation>
    </message>
    <message>
        <source>&amp;Word</source>
        <translation>&amp;Mot</translation>
    </message>
    <message>
        <source>&amp;Gloss</source>
        <translation>&amp;Glose</translation>
    </message>
    <message>
        <source>Type a word, then choose its sense below</source>
        <translation>Saisissez un mot, puis choisissez son sens ci-dessous</translation>
    </message>
    <message>
        <source>The senses of the word that you type as the meaning appear here.</source>
        <translation>Les sens du mot saisi comme signification s’affichent ici.</translation>
    </message>
    <message>
        <source>Neither WordNet nor the domain lexicon has “%1”.</source>
        <translation>«&#xa0;%1&#xa0;» n’est ni dans WordNet ni dans le lexique du domaine.</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>Modifier %1</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>Ajouter %1</translation>
    </message>
    <message>
        <source>Correctly spelled</source>
        <translation>Bien orthographié</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::EvaluationPage</name>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>et %1 de plus</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>Thèmes</translation>
    </message>
    <message>
        <source>SMART, TREC or TSV</source>
        <translation>SMART, TREC ou TSV</translation>
    </message>
    <message>
        <source>Judgments</source>
        <translation>Jugements</translation>
    </message>
    <message>
        <source>SMART or TREC</source>
        <translation>SMART ou TREC</translation>
    </message>
    <message>
        <source>Scores of the models</source>
        <translation>Scores des modèles</translation>
    </message>
    <message>
        <source>Average precision by topic</source>
        <translation>Précision moyenne par thème</translation>
    </message>
    <message>
        <source>Nothing was scored</source>
        <translation>Rien n’a été évalué</translation>
    </message>
    <message>
        <source>Scoring the models…</source>
        <translation>Évaluation des modèles…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The evaluation was cancelled</source>
        <translation>L’évaluation a été annulée</translation>
    </message>
    <message>
        <source>&amp;Topics</source>
        <translation>&amp;Thèmes</translation>
    </message>
    <message>
        <source>&amp;Judgments</source>
        <translation>&amp;Jugements</translation>
    </message>
    <message>
        <source>average precision; a double click shows the documents</source>
        <translation>précision moyenne&#xa0;; un double-clic montre les documents</translation>
    </message>
    <message>
        <source>Model compared with bm25</source>
        <translation>Modèle comparé à bm25</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Precision and recall</source>
        <translation>Précision et rappel</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>Score the models on a test collection</source>
        <translation>Évaluer les modèles sur une collection de test</translation>
    </message>
    <message>
        <source>Choose a file of topics (the queries) and a file of judgments (which of this corpus&apos;s documents are relevant to each), as they come with CACM, Cranfield or TREC.</source>
        <translation>Choisissez un fichier de thèmes (les requêtes) et un fichier de jugements (les documents de ce corpus pertinents pour chacun), comme ceux de CACM, Cranfield ou TREC.</translation>
    </message>
    <message>
        <source>Choose Topics…</source>
        <translation>Choisir les thèmes…</translation>
    </message>
    <message>
        <source>Choose Judgments…</source>
        <translation>Choisir les jugements…</translation>
    </message>
    <message>
        <source>Score</source>
        <comment>button</comment>
        <translation>Évaluer</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ExpansionBar</name>
    <message>
        <source>Also searched for</source>
        <translation>Recherche étendue à</translation>
    </message>
    <message>
        <source>More added words</source>
        <translation>Autres mots ajoutés</translation>
    </message>
    <message>
        <source>Restore removed words</source>
        <translation>Rétablir les mots retirés</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Supprimer %1</translation>
    </message>
    <message>
        <source>Origin: %1. Click to search without it.</source>
        <translation>Origine&#xa0;: %1. Cliquez pour chercher sans ce mot.</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>Rétablir (%1)</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 de plus…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ExperimentPage</name>
    <message>
        <source>Experiment</source>
        <translation>Expérience</translation>
    </message>
    <message>
        <source>Jacquemin’s experiment</source>
        <translation>Expérience de Jacquemin</translation>
    </message>
    <message>
        <source>eight grammars of 4,000 rules; double-click one for its distribution</source>
        <translation>huit grammaires de 4&#xa0;000 règles&#xa0;; un double-clic montre la distribution</translation>
    </message>
    <message>
        <source>Draw a grammar</source>
        <translation>Tirer une grammaire</translation>
    </message>
    <message>
        <source>uniform</source>
        <translation>uniforme</translation>
    </message>
    <message>
        <source>&amp;Rules</source>
        <translation>&amp;Règles</translation>
    </message>
    <message>
        <source>W&amp;ords</source>
        <translation>M&amp;ots</translation>
    </message>
    <message>
        <source>&amp;Spread</source>
        <translation>Écart-&amp;type</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>&amp;Graine</translation>
    </message>
    <message>
        <source>Show Its Distribution</source>
        <translation>Voir sa distribution</translation>
    </message>
    <message>
        <source>A rule weighs 1 to 6 and has 2 to 10 candidates. With a spread they follow a Gaussian: the smaller it is, the more the rules crowd on a few words.</source>
        <translation>Une règle pèse de 1 à 6 et a de 2 à 10 candidats. Avec un écart-type, ils suivent une gaussienne&#xa0;: plus il est petit, plus les règles se concentrent sur quelques mots.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ExtractionPage</name>
    <message>
        <source>Accept %1</source>
        <translation>Accepter %1</translation>
    </message>
    <message>
        <source>Reject %1</source>
        <translation>Rejeter %1</translation>
    </message>
    <message>
        <source>Clear %1</source>
        <translation>Remettre %1 en attente</translation>
    </message>
    <message>
        <source>&amp;not in the list</source>
        <translation>&amp;hors liste</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidats</translation>
    </message>
    <message>
        <source>Spellings of the candidate</source>
        <translation>Graphies du candidat</translation>
    </message>
    <message>
        <source>Spellings</source>
        <translation>Graphies</translation>
    </message>
    <message>
        <source>No terms could be extracted</source>
        <translation>Aucun terme n’a pu être extrait</translation>
    </message>
    <message>
        <source>general English</source>
        <translation>l’anglais général</translation>
    </message>
    <message>
        <source>the general language</source>
        <translation>la langue générale</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Référence</translation>
    </message>
    <message>
        <source>Terms are made of words that are more frequent here than in the reference. That can also be another corpus of this project.</source>
        <translation>Les termes se composent de mots plus fréquents ici que dans la référence. Celle-ci peut aussi être un autre corpus de ce projet.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>tous</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>acceptés</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>rejetés</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>of any length</source>
        <translation>de toute longueur</translation>
    </message>
    <message>
        <source>of one word</source>
        <translation>d’un mot</translation>
    </message>
    <message>
        <source>of several words</source>
        <translation>de plusieurs mots</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Only the candidates that the loaded term list lacks</source>
        <translation>Seulement les candidats absents de la liste de termes chargée</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Voir</translation>
    </message>
    <message>
        <source>Compare &amp;with</source>
        <translation>Co&amp;mparer à</translation>
    </message>
    <message>
        <source>Reading the vocabulary</source>
        <translation>Lecture du vocabulaire</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1&#xa0;: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Extracting terms…</source>
        <translation>Extraction des termes…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The extraction was cancelled</source>
        <translation>L’extraction a été annulée</translation>
    </message>
    <message>
        <source>Extract Again</source>
        <translation>Relancer l’extraction</translation>
    </message>
    <message>
        <source>No term candidates</source>
        <translation>Aucun candidat terme</translation>
    </message>
    <message>
        <source>Candidates are nouns, adjectives and noun phrases, and none was found.</source>
        <translation>Les candidats sont des noms, des adjectifs et des syntagmes nominaux&#xa0;; aucun n’a été trouvé.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>rien</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>%1  ·  %2 accepted, %3 rejected</source>
        <translation>%1  ·  acceptés&#xa0;: %2, rejetés&#xa0;: %3</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>%1 Candidates</source>
        <translation>%1 candidats</translation>
    </message>
    <message>
        <source>The decisions could not be read</source>
        <translation>Impossible de lire les décisions</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::FieldPage</name>
    <message>
        <source>Hits by field</source>
        <translation>Occurrences par champ</translation>
    </message>
    <message>
        <source>Over a field</source>
        <translation>Selon un champ</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valeurs</translation>
    </message>
    <message>
        <source>Metadata field</source>
        <translation>Champ de métadonnées</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>Hits per million</source>
        <translation>Occ. par million</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Occurrences</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Comptage…</translation>
    </message>
    <message>
        <source>The documents have no metadata</source>
        <translation>Les documents n’ont pas de métadonnées</translation>
    </message>
    <message>
        <source>Import a table with a column of text and others such as year or author, and the hits can be charted over those.</source>
        <translation>Importez un tableau avec une colonne de texte et d’autres, comme l’année ou l’auteur, pour représenter les occurrences selon celles-ci.</translation>
    </message>
    <message>
        <source>the %1 values with most hits</source>
        <translation>les %1 valeurs ayant le plus d’occurrences</translation>
    </message>
    <message>
        <source>Hits by %1</source>
        <translation>Occurrences par %1</translation>
    </message>
    <message>
        <source>%1: %2, %3 per million</source>
        <translation>%1&#xa0;: %2, %3 par million</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::FiguresPage</name>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Activations on the corpus</source>
        <translation>Activations sur le corpus</translation>
    </message>
    <message>
        <source>Load of the heaviest word</source>
        <translation>Charge du mot le plus chargé</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Seuils</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Seuil</translation>
    </message>
    <message>
        <source>Activations</source>
        <translation>Activations</translation>
    </message>
    <message>
        <source>Rules activated by a sentence</source>
        <translation>Règles activées par une phrase</translation>
    </message>
    <message>
        <source>They are counted for a term list, once a corpus is open.</source>
        <translation>Elles sont comptées pour une liste de termes, dès qu’un corpus est ouvert.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::FindBox</name>
    <message>
        <source>Find a word</source>
        <translation>Chercher un mot</translation>
    </message>
    <message>
        <source>Find a word or query (%1)</source>
        <translation>Mot ou requête (%1)</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::GroupPage</name>
    <message>
        <source>Groups</source>
        <translation>Groupes</translation>
    </message>
    <message>
        <source>by</source>
        <translation>par</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::HeatMap</name>
    <message>
        <source>Export &amp;Table…</source>
        <translation>Exporter le &amp;tableau…</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 et %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>too few common contexts</source>
        <translation>trop peu de contextes communs</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ImportDialog</name>
    <message>
        <source>Project file</source>
        <translation>Fichier du projet</translation>
    </message>
    <message>
        <source>A New or Existing Project</source>
        <translation>Projet nouveau ou existant</translation>
    </message>
    <message>
        <source>Syntagma projects</source>
        <translation>Projets Syntagma</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Lecture</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Corpus name</source>
        <translation>Nom du corpus</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importer</translation>
    </message>
    <message>
        <source>Corpus &amp;name</source>
        <translation>&amp;Nom du corpus</translation>
    </message>
    <message>
        <source>P&amp;roject file</source>
        <translation>Fichier du pro&amp;jet</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>Ajouter des fi&amp;chiers…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Ajouter des fichiers</translation>
    </message>
    <message>
        <source>Add a F&amp;older…</source>
        <translation>Ajouter &amp;un dossier…</translation>
    </message>
    <message>
        <source>Add a Folder</source>
        <translation>Ajouter un dossier</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Choose a file for the project.</source>
        <translation>Choisissez un fichier pour le projet.</translation>
    </message>
    <message>
        <source>Give the corpus a name.</source>
        <translation>Donnez un nom au corpus.</translation>
    </message>
    <message>
        <source>Makes a new project. Your files are only read.</source>
        <translation>Crée un projet. Vos fichiers sont seulement lus.</translation>
    </message>
    <message>
        <source>Adds the documents to the project&apos;s corpus “%1”.</source>
        <translation>Ajoute les documents au corpus «&#xa0;%1&#xa0;» du projet.</translation>
    </message>
    <message>
        <source>Adds a new corpus to the project, beside: %1.</source>
        <translation>Ajoute un corpus au projet, à côté de&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Repla&amp;ce the documents that came from these files</source>
        <translation>Rempla&amp;cer les documents issus de ces fichiers</translation>
    </message>
    <message>
        <source>Drop corrections &amp;whose sentences are gone</source>
        <translation>A&amp;bandonner les corrections des phrases disparues</translation>
    </message>
    <message>
        <source>Read Again</source>
        <translation>Relire</translation>
    </message>
    <message>
        <source>Otherwise nothing is changed if a corrected sentence is not in the new text.</source>
        <translation>Sinon, rien n’est modifié si une phrase corrigée manque dans le nouveau texte.</translation>
    </message>
    <message>
        <source>Your corrections, names, subcorpora and decisions in “%1” are kept.</source>
        <translation>Vos corrections, noms, sous-corpus et décisions dans «&#xa0;%1&#xa0;» sont conservés.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ImportPreview</name>
    <message>
        <source>File</source>
        <translation>Fichier</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Lu comme</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Encodage</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Octets</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Ignoré&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1, with faults</source>
        <translation>%1, avec erreurs</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>First documents</source>
        <translation>Premiers documents</translation>
    </message>
    <message>
        <source>Looking at the files…</source>
        <translation>Examen des fichiers…</translation>
    </message>
    <message>
        <source>There are no files to read here.</source>
        <translation>Il n’y a ici aucun fichier à lire.</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>%1 fichier</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 fichiers</translation>
    </message>
    <message>
        <source>; the first %1 are shown</source>
        <translation>&#xa0;; les %1 premiers sont affichés</translation>
    </message>
    <message>
        <source>; %1 will be skipped</source>
        <translation>&#xa0;; %1 à ignorer</translation>
    </message>
    <message>
        <source>text from: %1</source>
        <translation>texte tiré de&#xa0;: %1</translation>
    </message>
    <message>
        <source>This file will be skipped</source>
        <translation>Ce fichier sera ignoré</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ImportReportDialog</name>
    <message>
        <source>Imported files</source>
        <translation>Fichiers importés</translation>
    </message>
    <message>
        <source>Import Report</source>
        <translation>Rapport d’importation</translation>
    </message>
    <message>
        <source>The language of the corpus is %1.</source>
        <translation>Langue du corpus&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Éléments ignorés</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Remarques</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Fichiers</translation>
    </message>
    <message>
        <source>Where a guess is wrong, choose the file and read it again.</source>
        <translation>Si une supposition est fausse, choisissez le fichier et relisez-le.</translation>
    </message>
    <message>
        <source>Read the &amp;File Again…</source>
        <translation>Relire le &amp;fichier…</translation>
    </message>
    <message>
        <source>Read &amp;All Again…</source>
        <translation>&amp;Tout relire…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::InterpretationList</name>
    <message>
        <source>the same, with another mention of a word</source>
        <translation>la même, avec une autre mention d’un mot</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>sans %1</translation>
    </message>
    <message>
        <source>also %1</source>
        <translation>avec en plus %1</translation>
    </message>
    <message>
        <source>instead of %1</source>
        <translation>au lieu de %1</translation>
    </message>
    <message>
        <source>weight %1</source>
        <translation>poids %1</translation>
    </message>
    <message>
        <source>partial</source>
        <translation>partielle</translation>
    </message>
    <message>
        <source>No phrase covers the sentence, so it is put together from the best pieces.</source>
        <translation>Aucun syntagme ne couvre la phrase&#xa0;: elle est assemblée à partir des meilleurs fragments.</translation>
    </message>
    <message>
        <source>Interpretations</source>
        <translation>Interprétations</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>&amp;Plus</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Antérieure</translation>
    </message>
    <message>
        <source>Interpretation %1</source>
        <translation>Interprétation %1</translation>
    </message>
    <message>
        <source>Accepted earlier</source>
        <translation>Acceptée auparavant</translation>
    </message>
    <message>
        <source>✓ Accepted</source>
        <translation>✓ Acceptée</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Accepter</translation>
    </message>
    <message>
        <source>Take the acceptance back</source>
        <translation>Retirer l’acceptation</translation>
    </message>
    <message>
        <source>Accept %1</source>
        <translation>Accepter %1</translation>
    </message>
    <message>
        <source>Store it in the project, which learns from it</source>
        <translation>L’enregistrer dans le projet, qui s’en sert pour apprendre</translation>
    </message>
    <message>
        <source>Rule Out</source>
        <translation>Exclure</translation>
    </message>
    <message>
        <source>Rule out in %1</source>
        <translation>Exclure dans l’interprétation %1</translation>
    </message>
    <message>
        <source>Name what is wrong in it, and search on</source>
        <translation>Indiquer ce qui est faux et poursuivre la recherche</translation>
    </message>
    <message>
        <source>A &amp;Sense</source>
        <translation>Un &amp;sens</translation>
    </message>
    <message>
        <source>One &amp;Predicate</source>
        <translation>Un seul &amp;prédicat</translation>
    </message>
    <message>
        <source>A &amp;Relation Anywhere</source>
        <translation>Une &amp;relation, partout</translation>
    </message>
    <message>
        <source>A &amp;Construction</source>
        <translation>Une &amp;construction</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::InterpretationPanel</name>
    <message>
        <source>Predicate</source>
        <translation>Prédicat</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>WordNet&apos;s number, after v for a verb, a for an adjective and r for an adverb. d marks a sense of the domain, and 0 a name, code or number.</source>
        <translation>Le numéro de WordNet, précédé de v pour un verbe, de a pour un adjectif et de r pour un adverbe. d marque un sens du domaine, et 0 un nom propre, un code ou un nombre.</translation>
    </message>
    <message>
        <source>Gloss</source>
        <translation>Glose</translation>
    </message>
    <message>
        <source>Whole caption</source>
        <translation>Légende entière</translation>
    </message>
    <message>
        <source>Meaning list</source>
        <translation>Prédicats</translation>
    </message>
    <message>
        <source>Senses</source>
        <translation>Sens</translation>
    </message>
    <message>
        <source>Rule Out This Sense</source>
        <translation>Exclure ce sens</translation>
    </message>
    <message>
        <source>Kind of drawing</source>
        <translation>Type de dessin</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graphe</translation>
    </message>
    <message>
        <source>Phrase tree</source>
        <translation>Syntagmes</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Arcs</translation>
    </message>
    <message>
        <source>Join the meaning to the accepted or best ones of the other sentences, and resolve their references.</source>
        <translation>Réunir cette signification et celles des autres phrases (acceptées, sinon les meilleures), et résoudre leurs anaphores.</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Interprétation</translation>
    </message>
    <message>
        <source>You accepted this meaning earlier. It is not among those that the search now offers.</source>
        <translation>Vous avez accepté cette signification auparavant. Elle ne figure pas parmi celles que la recherche propose maintenant.</translation>
    </message>
    <message>
        <source>Weight %1 = %2</source>
        <translation>Poids %1 = %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::InterpretationsPage</name>
    <message>
        <source>Best first</source>
        <translation>Meilleures d’abord</translation>
    </message>
    <message>
        <source>this sentence is accepted</source>
        <translation>cette phrase est acceptée</translation>
    </message>
    <message>
        <source>The budget ran out, so better ones may be missing.</source>
        <translation>Le budget est épuisé&#xa0;: il en existe peut-être de meilleures.</translation>
    </message>
    <message>
        <source>Accepting needs a project to learn in. Open one, or import your captions, from the File menu.</source>
        <translation>Pour accepter, il faut un projet où apprendre. Ouvrez-en un, ou importez vos légendes, depuis le menu Fichier.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::JobBar</name>
    <message>
        <source>about %1 s left</source>
        <translation>encore %1 s environ</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>encore %1 min environ</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progression</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Annulation…</translation>
    </message>
    <message>
        <source>Still at work: %1.</source>
        <translation>Tâche en cours&#xa0;: %1.</translation>
    </message>
    <message>
        <source>If you stop it, your files and projects stay as they were before it began.</source>
        <translation>Si vous l’arrêtez, vos fichiers et projets resteront tels qu’ils étaient avant son lancement.</translation>
    </message>
    <message>
        <source>Stop It</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Let It Finish</source>
        <translation>Laisser terminer</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::KeyButtons</name>
    <message>
        <source>Sort level %1</source>
        <translation>Niveau de tri %1</translation>
    </message>
    <message>
        <source>Group level %1</source>
        <translation>Niveau de regroupement %1</translation>
    </message>
    <message>
        <source>Sort by…</source>
        <translation>Trier par…</translation>
    </message>
    <message>
        <source>then…</source>
        <translation>puis…</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Document</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Métadonnées</translation>
    </message>
    <message>
        <source>As words</source>
        <translation>Par mot</translation>
    </message>
    <message>
        <source>As words with their case</source>
        <translation>Par mot, avec sa casse</translation>
    </message>
    <message>
        <source>As lemmas</source>
        <translation>Par lemme</translation>
    </message>
    <message>
        <source>As tags</source>
        <translation>Par étiquette</translation>
    </message>
    <message>
        <source>As universal tags</source>
        <translation>Par étiquette universelle</translation>
    </message>
    <message>
        <source>As relations</source>
        <translation>Par relation</translation>
    </message>
    <message>
        <source>From A to Z</source>
        <translation>De A à Z</translation>
    </message>
    <message>
        <source>From Z to A</source>
        <translation>De Z à A</translation>
    </message>
    <message>
        <source>Remove This Level</source>
        <translation>Retirer ce niveau</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LearnedPage</name>
    <message>
        <source>Accepted interpretations</source>
        <translation>Interprétations acceptées</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Acceptées</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Oublier</translation>
    </message>
    <message>
        <source>Forget These Counts</source>
        <translation>Oublier ces comptages</translation>
    </message>
    <message>
        <source>Take the selected acceptances back (Delete)</source>
        <translation>Retirer les acceptations sélectionnées (Suppr)</translation>
    </message>
    <message>
        <source>Bootstrap from This Corpus</source>
        <translation>Auto-apprendre sur ce corpus</translation>
    </message>
    <message>
        <source>The search interprets the corpus unaided, and counts the senses and pairs that it chose. They replace any earlier such counts.</source>
        <translation>La recherche interprète le corpus sans aide, puis compte les sens et les paires qu’elle a choisis. Ces comptages remplacent les précédents du même type.</translation>
    </message>
    <message>
        <source>Counts from a corpus</source>
        <translation>Comptages tirés d’un corpus</translation>
    </message>
    <message>
        <source>Learning needs a project</source>
        <translation>L’apprentissage demande un projet</translation>
    </message>
    <message>
        <source>Import your captions. The interpretations that you accept are then stored with them, and guide the search.</source>
        <translation>Importez vos légendes. Les interprétations que vous acceptez seront enregistrées avec elles et guideront la recherche.</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Importer des fichiers…</translation>
    </message>
    <message>
        <source>This cannot be read</source>
        <translation>Lecture impossible</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 phrase</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 phrases</translation>
    </message>
    <message>
        <source>Nothing is accepted yet</source>
        <translation>Rien n’est encore accepté</translation>
    </message>
    <message>
        <source>Accept the right interpretation of a sentence, and its senses and relations count for more in every corpus of this project.</source>
        <translation>Acceptez la bonne interprétation d’une phrase&#xa0;: ses sens et ses relations pèseront davantage dans tous les corpus de ce projet.</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>utilisés</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>aucun pour l’instant</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LexicalizationView</name>
    <message>
        <source>This list gives no grammar</source>
        <translation>Cette liste ne donne aucune grammaire</translation>
    </message>
    <message>
        <source>A term parser looks at a term only where one of its words, the anchor, occurs. See how well four ways of choosing anchors spread that work.</source>
        <translation>Un analyseur de termes n’examine un terme que là où apparaît l’un de ses mots, l’ancre. Voyez comment quatre façons de choisir les ancres répartissent ce travail.</translation>
    </message>
    <message>
        <source>A random grammar</source>
        <translation>Une grammaire aléatoire</translation>
    </message>
    <message>
        <source>As in Jacquemin’s experiment</source>
        <translation>Comme dans l’expérience de Jacquemin</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Distribution</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Chiffres</translation>
    </message>
    <message>
        <source>Random grammars</source>
        <translation>Grammaires aléatoires</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatique</translation>
    </message>
    <message>
        <source>words</source>
        <translation>mots</translation>
    </message>
    <message>
        <source>nodes</source>
        <translation>nœuds</translation>
    </message>
    <message>
        <source>the list’s own</source>
        <translation>ceux de la liste</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Poids</translation>
    </message>
    <message>
        <source>What a rule weighs: its words, the nodes of its tree, or what the list’s column “weight” says. The automatic choice is that column if there is one, and otherwise words.</source>
        <translation>Ce que pèse une règle&#xa0;: ses mots, les nœuds de son arbre, ou la valeur de la colonne «&#xa0;weight&#xa0;» de la liste. Le choix automatique prend cette colonne si elle existe, sinon les mots.</translation>
    </message>
    <message>
        <source>&amp;Weights</source>
        <translation>Po&amp;ids</translation>
    </message>
    <message>
        <source>Lexicalization</source>
        <translation>Lexicalisation</translation>
    </message>
    <message>
        <source>No term list is loaded</source>
        <translation>Aucune liste de termes n’est chargée</translation>
    </message>
    <message>
        <source>Choose One</source>
        <translation>En choisir une</translation>
    </message>
    <message>
        <source>Choosing anchors…</source>
        <translation>Choix des ancres…</translation>
    </message>
    <message>
        <source>This method counts words in a corpus, and random words are in none.</source>
        <translation>Cette méthode compte les mots dans un corpus, et les mots aléatoires ne figurent dans aucun.</translation>
    </message>
    <message>
        <source>Back to the Term List</source>
        <translation>Revenir à la liste de termes</translation>
    </message>
    <message>
        <source>With a corpus open, this method is added, and each method’s activations are counted.</source>
        <translation>Quand un corpus est ouvert, cette méthode s’ajoute, et les activations de chaque méthode sont comptées.</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Importer des fichiers…</translation>
    </message>
    <message>
        <source>Parsing the corpus with each method’s anchors…</source>
        <translation>Analyse du corpus avec les ancres de chaque méthode…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LexiconPage</name>
    <message>
        <source>Coverage</source>
        <translation>Couverture</translation>
    </message>
    <message>
        <source>Proposals</source>
        <translation>Suggestions</translation>
    </message>
    <message>
        <source>Domain lexicon</source>
        <translation>Lexique du domaine</translation>
    </message>
    <message>
        <source>Default class</source>
        <translation>Classe par défaut</translation>
    </message>
    <message>
        <source>Reading WordNet…</source>
        <translation>Lecture de WordNet…</translation>
    </message>
    <message>
        <source>The lexicon could not be read</source>
        <translation>Impossible de lire le lexique</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>The words could not be looked up</source>
        <translation>Impossible de rechercher les mots</translation>
    </message>
    <message>
        <source>Default class: %1…</source>
        <translation>Classe par défaut&#xa0;: %1…</translation>
    </message>
    <message>
        <source>Unknown words are taken for this, unless their neighbours tell otherwise: %1</source>
        <translation>Les mots inconnus sont pris pour ceci, sauf indication contraire des mots voisins&#xa0;: %1</translation>
    </message>
    <message>
        <source>Reading the vocabulary</source>
        <translation>Lecture du vocabulaire</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1&#xa0;: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Lexicon</source>
        <translation>Lexique</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The look-up was cancelled</source>
        <translation>La recherche a été annulée</translation>
    </message>
    <message>
        <source>Look Again</source>
        <translation>Relancer la recherche</translation>
    </message>
    <message>
        <source>What words mean in captions: WordNet, format rules and your own entries</source>
        <translation>Le sens des mots dans les légendes&#xa0;: WordNet, règles de format et vos entrées</translation>
    </message>
    <message>
        <source>WordNet knows English words only, and this corpus is not English</source>
        <translation>WordNet ne connaît que des mots anglais, et ce corpus n’est pas en anglais</translation>
    </message>
    <message>
        <source>Surveying the vocabulary…</source>
        <translation>Examen du vocabulaire…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LineTable</name>
    <message>
        <source>Concordance lines</source>
        <translation>Lignes de concordance</translation>
    </message>
    <message>
        <source>&amp;Copy Rows</source>
        <translation>&amp;Copier les lignes</translation>
    </message>
    <message>
        <source>&amp;Export Table…</source>
        <translation>&amp;Exporter le tableau…</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Concordance</translation>
    </message>
    <message>
        <source>The lines were not copied.</source>
        <translation>Les lignes n’ont pas été copiées.</translation>
    </message>
    <message>
        <source>There are too many for the clipboard. Export them.</source>
        <translation>Elles sont trop nombreuses pour le presse-papiers. Exportez-les.</translation>
    </message>
    <message>
        <source>The table was not exported.</source>
        <translation>Le tableau n’a pas été exporté.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ListChoices</name>
    <message>
        <source>What is counted</source>
        <translation>Unités comptées</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Mots</translation>
    </message>
    <message>
        <source>Lemmas</source>
        <translation>Lemmes</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Étiquettes</translation>
    </message>
    <message>
        <source>Universal tags</source>
        <translation>Étiq. universelles</translation>
    </message>
    <message>
        <source>singly</source>
        <translation>un à un</translation>
    </message>
    <message>
        <source>as %1-grams</source>
        <translation>en %1-grammes</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Longueur</translation>
    </message>
    <message>
        <source>Word class</source>
        <translation>Catégorie grammaticale</translation>
    </message>
    <message>
        <source>any class</source>
        <translation>toute catégorie</translation>
    </message>
    <message>
        <source>nouns</source>
        <translation>noms</translation>
    </message>
    <message>
        <source>names</source>
        <translation>noms propres</translation>
    </message>
    <message>
        <source>verbs</source>
        <translation>verbes</translation>
    </message>
    <message>
        <source>adjectives</source>
        <translation>adjectifs</translation>
    </message>
    <message>
        <source>adverbs</source>
        <translation>adverbes</translation>
    </message>
    <message>
        <source>no punctuation</source>
        <translation>sans ponctuation</translation>
    </message>
    <message>
        <source>no stop words</source>
        <translation>sans mots vides</translation>
    </message>
    <message>
        <source>my own stop list…</source>
        <translation>mes mots vides…</translation>
    </message>
    <message>
        <source>with punctuation</source>
        <translation>avec ponctuation</translation>
    </message>
    <message>
        <source>What is left out</source>
        <translation>Ce qui est écarté</translation>
    </message>
    <message>
        <source>any count</source>
        <translation>toute fréq.</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 ou plus</translation>
    </message>
    <message>
        <source>Least count</source>
        <translation>Fréquence minimale</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Sens de l’écart</translation>
    </message>
    <message>
        <source>More frequent than in</source>
        <translation>Plus fréquents que dans</translation>
    </message>
    <message>
        <source>Less frequent than in</source>
        <translation>Plus rares que dans</translation>
    </message>
    <message>
        <source>Reference corpus</source>
        <translation>Corpus de référence</translation>
    </message>
    <message>
        <source>by log-likelihood</source>
        <translation>par log-vraisemblance</translation>
    </message>
    <message>
        <source>by log ratio</source>
        <translation>par log ratio</translation>
    </message>
    <message>
        <source>by simple maths, +%1</source>
        <translation>par simple maths, +%1</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Mesure</translation>
    </message>
    <message>
        <source>the rest of the corpus</source>
        <translation>le reste du corpus</translation>
    </message>
    <message>
        <source>general English</source>
        <translation>l’anglais général</translation>
    </message>
    <message>
        <source>the general language</source>
        <translation>la langue générale</translation>
    </message>
    <message>
        <source>A Stop List, with a Word a Line</source>
        <translation>Liste de mots vides, un mot par ligne</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>not in %1</source>
        <translation>hors de %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ListPage</name>
    <message>
        <source>Top of the list</source>
        <translation>Tête de liste</translation>
    </message>
    <message>
        <source>No list</source>
        <translation>Aucune liste</translation>
    </message>
    <message>
        <source>The list was not exported.</source>
        <translation>La liste n’a pas été exportée.</translation>
    </message>
    <message>
        <source>faulty filter: %1</source>
        <translation>filtre incorrect&#xa0;: %1</translation>
    </message>
    <message>
        <source>Reading the vocabulary</source>
        <translation>Lecture du vocabulaire</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1&#xa0;: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Comptage…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The counting was cancelled</source>
        <translation>Le comptage a été annulé</translation>
    </message>
    <message>
        <source>Count Again</source>
        <translation>Recompter</translation>
    </message>
    <message>
        <source>the first %1; the filter searches all</source>
        <translation>les %1 premiers&#xa0;; le filtre porte sur tous</translation>
    </message>
    <message>
        <source>%1 item</source>
        <translation>%1 élément</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 éléments</translation>
    </message>
    <message>
        <source>Nothing fits these choices and the filter.</source>
        <translation>Rien ne correspond à ces choix et au filtre.</translation>
    </message>
    <message>
        <source>The corpus cannot be read</source>
        <translation>Impossible de lire le corpus</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ListsView</name>
    <message>
        <source>Word lists</source>
        <translation>Listes de mots</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 token</source>
        <translation>%1 token</translation>
    </message>
    <message>
        <source>%1 tokens</source>
        <translation>%1 tokens</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Fréquences</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Mots-clés</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LoadedTerms</name>
    <message>
        <source>WordNet’s compounds</source>
        <translation>Composés de WordNet</translation>
    </message>
    <message>
        <source>The sample’s headwords</source>
        <translation>Vedettes de l’exemple</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LookUpPage</name>
    <message>
        <source>Accept</source>
        <translation>Accepter</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Candidats</translation>
    </message>
    <message>
        <source>Shared contexts</source>
        <translation>Contextes partagés</translation>
    </message>
    <message>
        <source>Sentences with the word</source>
        <translation>Phrases contenant le mot</translation>
    </message>
    <message>
        <source>Sentences with the translation</source>
        <translation>Phrases contenant la traduction</translation>
    </message>
    <message>
        <source>Word to translate</source>
        <translation>Mot à traduire</translation>
    </message>
    <message>
        <source>A word or term, then Enter</source>
        <translation>Un mot ou un terme, puis Entrée</translation>
    </message>
    <message>
        <source>Accepted pairs are kept in the project, and join the seed.</source>
        <translation>Les paires acceptées sont conservées dans le projet et rejoignent l’amorce.</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 phrase</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 phrases</translation>
    </message>
    <message>
        <source>No translation for “%1”</source>
        <translation>Aucune traduction pour «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Composed of %1</source>
        <translation>Composé de %1</translation>
    </message>
    <message>
        <source> occurs %1 time</source>
        <translation> apparaît %1 fois</translation>
    </message>
    <message>
        <source> occurs %1 times</source>
        <translation> apparaît %1 fois</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Statut</translation>
    </message>
    <message>
        <source>in the seed</source>
        <translation>dans l’amorce</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>acceptée</translation>
    </message>
    <message>
        <source>Take Back</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Near %1</source>
        <translation>Près de %1</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Part</translation>
    </message>
    <message>
        <source>This pair&apos;s part in the agreement of the two words&apos; neighbours.</source>
        <translation>La part de cette paire dans la ressemblance entre les voisins des deux mots.</translation>
    </message>
    <message>
        <source>A phrase is put together from translations of its parts, and ranked by how often the corpus has it.</source>
        <translation>Une expression est assemblée à partir des traductions de ses parties, et classée selon sa fréquence dans le corpus.</translation>
    </message>
    <message>
        <source>No pair of the seed stands out near both.</source>
        <translation>Aucune paire de l’amorce ne ressort près des deux mots.</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 avec %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MainWindow</name>
    <message>
        <source>Corpus</source>
        <translation>Corpus</translation>
    </message>
    <message>
        <source>The corpus that the views show</source>
        <translation>Le corpus affiché dans les vues</translation>
    </message>
    <message>
        <source>No corpus</source>
        <translation>Aucun corpus</translation>
    </message>
    <message>
        <source>The change was not stored. The Edit menu can repeat it.</source>
        <translation>La modification n’a pas été enregistrée. Le menu Édition permet de la refaire.</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>%1 — Syntagma</source>
        <translation>%1 — Syntagma</translation>
    </message>
    <message>
        <source>The preferences take effect when Syntagma is next started.</source>
        <translation>Les préférences prendront effet au prochain démarrage de Syntagma.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MatchModel</name>
    <message>
        <source>exact</source>
        <translation>exacte</translation>
    </message>
    <message>
        <source>No picture</source>
        <translation>Pas d’image</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Légendes</translation>
    </message>
    <message>
        <source>Open in Chart &amp;Search</source>
        <translation>Voir l’analyse &amp;tabulaire</translation>
    </message>
    <message>
        <source>Open &amp;Picture</source>
        <translation>Ouvrir l’&amp;image</translation>
    </message>
    <message>
        <source>&amp;Copy Caption</source>
        <translation>&amp;Copier la légende</translation>
    </message>
    <message>
        <source>&amp;Export All Captions…</source>
        <translation>&amp;Exporter toutes les légendes…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MatrixPage</name>
    <message>
        <source>Similarity (SIM)</source>
        <translation>Similarité (SIM)</translation>
    </message>
    <message>
        <source>Words to compare</source>
        <translation>Mots à comparer</translation>
    </message>
    <message>
        <source>Words to compare, separated by commas or spaces</source>
        <translation>Mots à comparer, séparés par des virgules ou des espaces</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>A matrix holds at most %1 words, and these are %2.</source>
        <translation>Une matrice contient au plus %1 mots, et il y en a ici %2.</translation>
    </message>
    <message>
        <source>an empty cell has fewer than two common contexts</source>
        <translation>une cellule vide a moins de deux contextes communs</translation>
    </message>
    <message>
        <source>in no pair of this corpus: %1</source>
        <translation>dans aucune paire de ce corpus&#xa0;: %1</translation>
    </message>
    <message>
        <source>Choose words to compare</source>
        <translation>Choisissez des mots à comparer</translation>
    </message>
    <message>
        <source>Type two or more words of the corpus above, and press Enter.</source>
        <translation>Saisissez ci-dessus au moins deux mots du corpus, puis appuyez sur Entrée.</translation>
    </message>
    <message>
        <source>Similarity matrix</source>
        <translation>Matrice de similarité</translation>
    </message>
    <message>
        <source>Compare</source>
        <comment>button</comment>
        <translation>Comparer</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MeaningGraph</name>
    <message>
        <source>meaning</source>
        <translation>signification</translation>
    </message>
    <message>
        <source>Graph of the meaning</source>
        <translation>Graphe de la signification</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MenuBar</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;Import Files…</source>
        <translation>&amp;Importer des fichiers…</translation>
    </message>
    <message>
        <source>Import &amp;Folder…</source>
        <translation>Importer un &amp;dossier…</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>&amp;Ouvrir un projet…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Projets &amp;récents</translation>
    </message>
    <message>
        <source>Open the &amp;Sample</source>
        <translation>Ouvrir l’e&amp;xemple</translation>
    </message>
    <message>
        <source>Open the Sample &amp;Pictures</source>
        <translation>Ouvrir les i&amp;mages d’exemple</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>&amp;Fermer le projet</translation>
    </message>
    <message>
        <source>&amp;Export Table or Picture…</source>
        <translation>&amp;Exporter le tableau ou l’image…</translation>
    </message>
    <message>
        <source>Click the table, chart or tree that you want to export first.</source>
        <translation>Cliquez d’abord sur le tableau, le graphique ou l’arbre à exporter.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>&amp;Find a Word</source>
        <translation>Chercher un &amp;mot</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Corpus</translation>
    </message>
    <message>
        <source>&amp;Add Documents…</source>
        <translation>&amp;Ajouter des documents…</translation>
    </message>
    <message>
        <source>Import &amp;Report</source>
        <translation>Rapport d’&amp;importation</translation>
    </message>
    <message>
        <source>&amp;Train a Model…</source>
        <translation>&amp;Entraîner un modèle…</translation>
    </message>
    <message>
        <source>&amp;Evaluate Against a Treebank…</source>
        <translation>É&amp;valuer sur un corpus arboré…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Précédent</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Suivant</translation>
    </message>
    <message>
        <source>&amp;Context Pane</source>
        <translation>Volet de &amp;contexte</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Apparence</translation>
    </message>
    <message>
        <source>Follow the &amp;System</source>
        <translation>Comme le &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claire</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombre</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Quick Guide</source>
        <translation>&amp;Guide rapide</translation>
    </message>
    <message>
        <source>&amp;About Syntagma</source>
        <translation>À &amp;propos de Syntagma</translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation>&amp;Préférences…</translation>
    </message>
    <message>
        <source>&amp;Next View</source>
        <translation>Vue suiva&amp;nte</translation>
    </message>
    <message>
        <source>&amp;Previous View</source>
        <translation>Vue p&amp;récédente</translation>
    </message>
    <message>
        <source>E&amp;xport Corpus…</source>
        <translation>E&amp;xporter le corpus…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ModelList</name>
    <message>
        <source>Remove…</source>
        <translation>Supprimer…</translation>
    </message>
    <message>
        <source>Installed models</source>
        <translation>Modèles installés</translation>
    </message>
    <message>
        <source>Install a Model…</source>
        <translation>Installer un modèle…</translation>
    </message>
    <message>
        <source>Texts in these languages are tagged and parsed. Corpus ▸ Train a Model makes a folder to install, for another language or your own kind of English.</source>
        <translation>Les textes dans ces langues sont étiquetés et analysés. Corpus ▸ Entraîner un modèle crée un dossier à installer, pour une autre langue ou pour l’anglais de votre domaine.</translation>
    </message>
    <message>
        <source>Model folder</source>
        <translation>Dossier du modèle</translation>
    </message>
    <message>
        <source>The models were not changed.</source>
        <translation>Les modèles n’ont pas été modifiés.</translation>
    </message>
    <message>
        <source>Remove the model of %1?</source>
        <translation>Supprimer le modèle de la langue %1&#xa0;?</translation>
    </message>
    <message>
        <source>The folder %1 is deleted. Corpora keep their trees.</source>
        <translation>Le dossier %1 sera supprimé. Les corpus gardent leurs arbres.</translation>
    </message>
    <message>
        <source>Delete the Folder</source>
        <translation>Supprimer le dossier</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::OverviewView</name>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Phrases</translation>
    </message>
    <message>
        <source>In running text, without lists such as authors and keywords.</source>
        <translation>Dans le texte courant, sans les listes d’auteurs, de mots-clés, etc.</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>Words, numbers and punctuation marks in running text.</source>
        <translation>Mots, nombres et signes de ponctuation du texte courant.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Distinct tokens, whatever their case.</source>
        <translation>Tokens distincts, sans tenir compte de la casse.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paires</translation>
    </message>
    <message>
        <source>Occurrences of a head with a modifier; %1 distinct.</source>
        <translation>Occurrences d’une tête avec un modifieur&#xa0;; paires distinctes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Fully parsed</source>
        <translation>Analysées</translation>
    </message>
    <message>
        <source>Sentences with a tree in which no word was skipped.</source>
        <translation>Phrases dotées d’un arbre où aucun mot n’a été ignoré.</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, dans %2</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Résumé</translation>
    </message>
    <message>
        <source>The corpus cannot be read</source>
        <translation>Impossible de lire le corpus</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ParsePanel</name>
    <message>
        <source>left noun</source>
        <translation>nom antéposé</translation>
    </message>
    <message>
        <source>adjunct</source>
        <translation>adjoint</translation>
    </message>
    <message>
        <source>object</source>
        <translation>objet</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>adjectif</translation>
    </message>
    <message>
        <source>%1, in %2 steps</source>
        <translation>%1, en %2 pas</translation>
    </message>
    <message>
        <source>The tree came with the text</source>
        <translation>Arbre fourni avec le texte</translation>
    </message>
    <message>
        <source>By the dependency parser</source>
        <translation>Par l’analyseur en dépendances</translation>
    </message>
    <message>
        <source>A sentence</source>
        <translation>Une phrase</translation>
    </message>
    <message>
        <source>A phrase</source>
        <translation>Un syntagme</translation>
    </message>
    <message>
        <source>A gerundive</source>
        <translation>Un gérondif</translation>
    </message>
    <message>
        <source>A series of fragments</source>
        <translation>Une suite de fragments</translation>
    </message>
    <message>
        <source>Not parsed: see Corpus ▸ Reparse</source>
        <translation>Sans analyse&#xa0;: voir Corpus ▸ Réanalyser</translation>
    </message>
    <message>
        <source>Not parsed: this is a list, not running text</source>
        <translation>Sans analyse&#xa0;: c’est une liste, pas du texte courant</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Dessin</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paires</translation>
    </message>
    <message>
        <source>Kind of drawing</source>
        <translation>Type de dessin</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Arcs</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Syntagmes</translation>
    </message>
    <message>
        <source>Regularized</source>
        <translation>Régularisée</translation>
    </message>
    <message>
        <source>Only TTP builds phrases. Choose it in the box on the right.</source>
        <translation>Seul TTP construit des syntagmes. Choisissez-le dans la liste de droite.</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Tête</translation>
    </message>
    <message>
        <source>Modifier</source>
        <translation>Modifieur</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Type</translation>
    </message>
    <message>
        <source>A noun with its left noun, its adjective or the head of its right adjunct, or a verb with its object</source>
        <translation>Un nom avec son nom antéposé, son adjectif ou la tête de son adjoint postposé, ou un verbe avec son objet</translation>
    </message>
    <message>
        <source>No pairs</source>
        <translation>Aucune paire</translation>
    </message>
    <message>
        <source>A pair is a noun with its adjective or adjunct, or a verb with its object.</source>
        <translation>Une paire réunit un nom et son adjectif ou son adjoint, ou un verbe et son objet.</translation>
    </message>
    <message>
        <source>%1 time-out (!)</source>
        <translation>%1 dépassement (!)</translation>
    </message>
    <message>
        <source>%1 time-outs (!)</source>
        <translation>%1 dépassements (!)</translation>
    </message>
    <message>
        <source>%1 word skipped</source>
        <translation>%1 mot ignoré</translation>
    </message>
    <message>
        <source>%1 words skipped</source>
        <translation>%1 mots ignorés</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ParseView</name>
    <message>
        <source>Text to parse</source>
        <translation>Texte à analyser</translation>
    </message>
    <message>
        <source>Type or paste text</source>
        <translation>Saisissez ou collez du texte</translation>
    </message>
    <message>
        <source>Tree shown</source>
        <translation>Arbre affiché</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>What to do with the sentence</source>
        <translation>Que faire de la phrase</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Arbre</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparer</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Corriger</translation>
    </message>
    <message>
        <source>This view takes up to %1 characters. Import a longer text as a corpus.</source>
        <translation>Cette vue accepte au plus %1 caractères. Importez un texte plus long comme corpus.</translation>
    </message>
    <message>
        <source>This cannot be parsed</source>
        <translation>Analyse impossible</translation>
    </message>
    <message>
        <source>Your own text, parsed as you type</source>
        <translation>Votre texte, analysé au fil de la saisie</translation>
    </message>
    <message>
        <source>From the document &quot;%1&quot;. Edit it to try your own text.</source>
        <translation>Tiré du document «&#xa0;%1&#xa0;». Modifiez-le pour essayer votre texte.</translation>
    </message>
    <message>
        <source>Nothing to parse yet</source>
        <translation>Rien à analyser pour l’instant</translation>
    </message>
    <message>
        <source>Type a sentence in the box above.</source>
        <translation>Saisissez une phrase dans le champ ci-dessus.</translation>
    </message>
    <message>
        <source>Try an Example</source>
        <translation>Essayer un exemple</translation>
    </message>
    <message>
        <source>Only a corpus&apos;s sentences can be corrected</source>
        <translation>Seules les phrases d’un corpus peuvent être corrigées</translation>
    </message>
    <message>
        <source>Double-click a sentence in any other view to open it here.</source>
        <translation>Double-cliquez sur une phrase dans une autre vue pour l’ouvrir ici.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::PathField</name>
    <message>
        <source>Choose…</source>
        <translation>Choisir…</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Choisir&#xa0;: %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Préférences</translation>
    </message>
    <message>
        <source>The system’s</source>
        <translation>Celle du système</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>One for each core</source>
        <translation>Un par cœur</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Fils d’exécution</translation>
    </message>
    <message>
        <source>Fewer threads leave room for other programs. The results are the same.</source>
        <translation>Moins de fils laissent de la place aux autres programmes. Les résultats sont les mêmes.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>Lan&amp;gue</translation>
    </message>
    <message>
        <source>&amp;Window font</source>
        <translation>Police de la &amp;fenêtre</translation>
    </message>
    <message>
        <source>&amp;Text font</source>
        <translation>Police du &amp;texte</translation>
    </message>
    <message>
        <source>For concordance lines, sentences, documents and trees.</source>
        <translation>Pour les lignes de concordance, les phrases, les documents et les arbres.</translation>
    </message>
    <message>
        <source>T&amp;hreads</source>
        <translation>Fils d’&amp;exécution</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modèles</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Par défaut</translation>
    </message>
    <message>
        <source>Usual size</source>
        <translation>Taille par défaut</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> pt</translation>
    </message>
    <message>
        <source>%1: size</source>
        <translation>%1&#xa0;: taille</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ProfilePage</name>
    <message>
        <source>Words nearest to %1</source>
        <translation>Mots les plus proches de %1</translation>
    </message>
    <message>
        <source>Similarity (SIM)</source>
        <translation>Similarité (SIM)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Similar words</source>
        <translation>Mots similaires</translation>
    </message>
    <message>
        <source>Similar by vectors</source>
        <translation>Similaires par vecteurs</translation>
    </message>
    <message>
        <source>Nearest words</source>
        <translation>Les plus proches</translation>
    </message>
    <message>
        <source>by pairs (SIM)</source>
        <translation>par paires (SIM)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>%1 + %2</source>
        <translation>%1 + %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ProposalCard</name>
    <message>
        <source>Misspellings and abbreviations</source>
        <translation>Coquilles et abréviations</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Confirmer</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>Rectifier…</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Rejeter</translation>
    </message>
    <message>
        <source>Nothing to confirm</source>
        <translation>Rien à confirmer</translation>
    </message>
    <message>
        <source>No unknown word looks like a misspelling or an abbreviation of another word of this corpus.</source>
        <translation>Aucun mot inconnu ne semble être une coquille ou l’abréviation d’un autre mot de ce corpus.</translation>
    </message>
    <message>
        <source>Confirm %1</source>
        <translation>Confirmer %1</translation>
    </message>
    <message>
        <source>Reject %1</source>
        <translation>Rejeter %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::QueryBar</name>
    <message>
        <source>Match c&amp;ase</source>
        <translation>Ca&amp;sse exacte</translation>
    </message>
    <message>
        <source>Match acce&amp;nts</source>
        <translation>Acce&amp;nts exacts</translation>
    </message>
    <message>
        <source>&amp;Running text only</source>
        <translation>&amp;Texte courant seul</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>A word, a phrase with * and ?, or CQL such as [tag=&quot;JJ&quot;] [lemma=&quot;memory&quot;]</source>
        <translation>Un mot, une expression avec * et&#xa0;?, ou du CQL comme [tag=&quot;JJ&quot;] [lemma=&quot;memory&quot;]</translation>
    </message>
    <message>
        <source>Leave out headwords and lists such as authors and keywords.</source>
        <translation>Écarter les vedettes et les listes d’auteurs, de mots-clés, etc.</translation>
    </message>
    <message>
        <source>Earlier queries</source>
        <translation>Requêtes précédentes</translation>
    </message>
    <message>
        <source>Earlier queries (Down)</source>
        <translation>Requêtes précédentes (Bas)</translation>
    </message>
    <message>
        <source>Clear History</source>
        <translation>Effacer l’historique</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>button</comment>
        <translation>Chercher</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::QueryHelp</name>
    <message>
        <source>Plain words</source>
        <translation>Mots simples</translation>
    </message>
    <message>
        <source>a word or phrase, in any case</source>
        <translation>un mot ou une expression, quelle que soit la casse</translation>
    </message>
    <message>
        <source>* is any letters, and ? one letter</source>
        <translation>* remplace des lettres quelconques, et ? une seule</translation>
    </message>
    <message>
        <source>alone, * is any token</source>
        <translation>seul, * remplace un token quelconque</translation>
    </message>
    <message>
        <source>either word; with spaces around |, either phrase</source>
        <translation>l’un des mots&#xa0;; avec des espaces autour de |, l’une des expressions</translation>
    </message>
    <message>
        <source>CQL, as in Sketch Engine, CWB and BlackLab</source>
        <translation>CQL, comme dans Sketch Engine, CWB et BlackLab</translation>
    </message>
    <message>
        <source>a token by its word, lemma, tag, upos or relation</source>
        <translation>un token par son attribut word, lemma, tag, upos ou relation</translation>
    </message>
    <message>
        <source>values are regular expressions; &amp; is and, | or, ! not</source>
        <translation>les valeurs sont des expressions régulières&#xa0;; &amp; signifie et, | ou,&#xa0;! non</translation>
    </message>
    <message>
        <source>%c or (?i) ignores case, and %d accents; [] is any token</source>
        <translation>%c ou (?i) ignore la casse, et %d les accents&#xa0;; [] est un token quelconque</translation>
    </message>
    <message>
        <source>repetition: ? * + {2} {1,3}; the longest match counts</source>
        <translation>répétition&#xa0;: ? * + {2} {1,3}&#xa0;; la plus longue correspondance l’emporte</translation>
    </message>
    <message>
        <source>inside one sentence, paragraph (p) or document</source>
        <translation>dans une même phrase, un paragraphe (p) ou un document</translation>
    </message>
    <message>
        <source>at the start of a sentence; &lt;/s&gt; is its end</source>
        <translation>en début de phrase&#xa0;; &lt;/s&gt; en marque la fin</translation>
    </message>
    <message>
        <source>whole sentences</source>
        <translation>des phrases entières</translation>
    </message>
    <message>
        <source>by the documents&apos; metadata</source>
        <translation>selon les métadonnées des documents</translation>
    </message>
    <message>
        <source>the same word twice</source>
        <translation>deux fois le même mot</translation>
    </message>
    <message>
        <source>Dependencies</source>
        <translation>Dépendances</translation>
    </message>
    <message>
        <source>a verb whose object is “time”</source>
        <translation>un verbe dont l’objet est «&#xa0;time&#xa0;»</translation>
    </message>
    <message>
        <source>the objects of “use”</source>
        <translation>les objets de «&#xa0;use&#xa0;»</translation>
    </message>
    <message>
        <source>with a subject and no object</source>
        <translation>avec un sujet et sans objet</translation>
    </message>
    <message>
        <source>Query help</source>
        <translation>Aide sur les requêtes</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::QueryPage</name>
    <message>
        <source>In no document: %1.</source>
        <translation>Dans aucun document&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Stop words, such as “the”, and punctuation are not indexed.</source>
        <translation>Les mots vides, comme «&#xa0;the&#xa0;», et la ponctuation ne sont pas indexés.</translation>
    </message>
    <message>
        <source>Only documents outside this subcorpus match.</source>
        <translation>Seuls des documents hors de ce sous-corpus correspondent.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Shares of the score</source>
        <translation>Parts du score</translation>
    </message>
    <message>
        <source>Why this score</source>
        <translation>Pourquoi ce score</translation>
    </message>
    <message>
        <source>The query&apos;s words are marked, its pairs are underlined too, and added words are in colour.</source>
        <translation>Les mots de la requête sont surlignés, ses paires sont en outre soulignées, et les mots ajoutés sont en couleur.</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>La recherche a échoué</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Preparing the search…</source>
        <translation>Préparation de la recherche…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Indexing was cancelled</source>
        <translation>L’indexation a été annulée</translation>
    </message>
    <message>
        <source>Index Again</source>
        <translation>Réindexer</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Requête</translation>
    </message>
    <message>
        <source>Words, a phrase or a question</source>
        <translation>Des mots, une expression ou une question</translation>
    </message>
    <message>
        <source>The stems of the query&apos;s words.</source>
        <translation>Les radicaux des mots de la requête.</translation>
    </message>
    <message>
        <source>The stems, and pairs of a head and its modifier.</source>
        <translation>Les radicaux, et les paires formées d’une tête et de son modifieur.</translation>
    </message>
    <message>
        <source>Stems and pairs, near words, titles, expansion, and the scores of similar documents.</source>
        <translation>Radicaux et paires, mots voisins, titres, expansion et scores des documents similaires.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modèle</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modèle</translation>
    </message>
    <message>
        <source>searching…</source>
        <translation>recherche…</translation>
    </message>
    <message>
        <source>No document matches</source>
        <translation>Aucun document ne correspond</translation>
    </message>
    <message>
        <source>the best %1</source>
        <translation>les %1 meilleurs</translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 document</translation>
    </message>
    <message>
        <source>%1 documents</source>
        <translation>%1 documents</translation>
    </message>
    <message>
        <source>  ·  in no document: %1</source>
        <translation>  ·  dans aucun document&#xa0;: %1</translation>
    </message>
    <message>
        <source>  ·  no pairs, as the corpus is not parsed</source>
        <translation>  ·  pas de paires, le corpus n’étant pas analysé</translation>
    </message>
    <message>
        <source>%1  ·  %2</source>
        <translation>%1  ·  %2</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>button</comment>
        <translation>Chercher</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ReadingForm</name>
    <message>
        <source>Detect</source>
        <translation>Détecter</translation>
    </message>
    <message>
        <source>One a file</source>
        <translation>1 par fichier</translation>
    </message>
    <message>
        <source>One a line</source>
        <translation>1 par ligne</translation>
    </message>
    <message>
        <source>Between blank lines</source>
        <translation>Entre lignes vides</translation>
    </message>
    <message>
        <source>By the header</source>
        <translation>Selon l’en-tête</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Encodage</translation>
    </message>
    <message>
        <source>Choose one if accents look wrong in the preview.</source>
        <translation>Choisissez-en un si les accents s’affichent mal dans l’aperçu.</translation>
    </message>
    <message>
        <source>&amp;Documents</source>
        <translation>&amp;Documents</translation>
    </message>
    <message>
        <source>What makes one document of plain or tagged text.</source>
        <translation>Ce qui constitue un document dans un texte brut ou étiqueté.</translation>
    </message>
    <message>
        <source>&amp;Sentences</source>
        <translation>&amp;Phrases</translation>
    </message>
    <message>
        <source>&amp;Text column</source>
        <translation>Colonne de &amp;texte</translation>
    </message>
    <message>
        <source>Several are separated by commas. The other columns become metadata.</source>
        <translation>S’il y en a plusieurs, séparez-les par des virgules. Les autres colonnes deviennent des métadonnées.</translation>
    </message>
    <message>
        <source>Id col&amp;umn</source>
        <translation>C&amp;olonne d’ID</translation>
    </message>
    <message>
        <source>It gives the documents their names.</source>
        <translation>Elle donne leur nom aux documents.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::RefinementBar</name>
    <message>
        <source>match</source>
        <translation>pivot</translation>
    </message>
    <message>
        <source>L%1</source>
        <translation>G%1</translation>
    </message>
    <message>
        <source>R%1</source>
        <translation>D%1</translation>
    </message>
    <message>
        <source>%1 is “%2”</source>
        <translation>%1 est «&#xa0;%2&#xa0;»</translation>
    </message>
    <message>
        <source>without “%1”, %2 to %3</source>
        <translation>sans «&#xa0;%1&#xa0;», de %2 à %3</translation>
    </message>
    <message>
        <source>with “%1”, %2 to %3</source>
        <translation>avec «&#xa0;%1&#xa0;», de %2 à %3</translation>
    </message>
    <message>
        <source>sample of %1, seed %2</source>
        <translation>échantillon de %1, graine %2</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Retirer&#xa0;: %1</translation>
    </message>
    <message>
        <source>Kind of filter</source>
        <translation>Type de filtre</translation>
    </message>
    <message>
        <source>that have</source>
        <translation>qui contiennent</translation>
    </message>
    <message>
        <source>that do not have</source>
        <translation>qui ne contiennent pas</translation>
    </message>
    <message>
        <source>Query of the filter</source>
        <translation>Requête du filtre</translation>
    </message>
    <message>
        <source>A word, a phrase or CQL</source>
        <translation>Un mot, une expression ou du CQL</translation>
    </message>
    <message>
        <source>From</source>
        <translation>De</translation>
    </message>
    <message>
        <source>To</source>
        <translation>À</translation>
    </message>
    <message>
        <source>&amp;Keep lines</source>
        <translation>&amp;Garder les lignes</translation>
    </message>
    <message>
        <source>&amp;Query</source>
        <translation>&amp;Requête</translation>
    </message>
    <message>
        <source>Fro&amp;m</source>
        <translation>&amp;De</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>&amp;Jusqu’à</translation>
    </message>
    <message>
        <source>Apply Filter</source>
        <translation>Appliquer le filtre</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Lignes</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Graine</translation>
    </message>
    <message>
        <source>The same seed draws the same lines again, on any machine.</source>
        <translation>La même graine tire les mêmes lignes, sur n’importe quelle machine.</translation>
    </message>
    <message>
        <source>&amp;Lines</source>
        <translation>&amp;Lignes</translation>
    </message>
    <message>
        <source>Draw Sample</source>
        <translation>Tirer l’échantillon</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <comment>of a random sample</comment>
        <translation>&amp;Graine</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ResultModel</name>
    <message>
        <source>✓ relevant  ·  </source>
        <translation>✓ pertinent  ·  </translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>&amp;Copy Result</source>
        <translation>&amp;Copier le résultat</translation>
    </message>
    <message>
        <source>The results could not be exported</source>
        <translation>Impossible d’exporter les résultats</translation>
    </message>
    <message>
        <source>&amp;Export Results…</source>
        <translation>&amp;Exporter les résultats…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::RuledOutBar</name>
    <message>
        <source>Ruled out</source>
        <translation>Exclusions</translation>
    </message>
    <message>
        <source>Try %1, without</source>
        <translation>Essai %1, sans</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Allow %1 again</source>
        <translation>Autoriser de nouveau %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SearchView</name>
    <message>
        <source>Search</source>
        <translation>Recherche</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>Captions by meaning</source>
        <translation>Légendes par le sens</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Évaluation</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SentenceDrawing</name>
    <message>
        <source>tree</source>
        <translation>arbre</translation>
    </message>
    <message>
        <source>Drawing of the sentence</source>
        <translation>Dessin de la phrase</translation>
    </message>
    <message>
        <source>Turn the Tree</source>
        <translation>Faire pivoter l’arbre</translation>
    </message>
    <message>
        <source>Fold All</source>
        <translation>Tout replier</translation>
    </message>
    <message>
        <source>Unfold All</source>
        <translation>Tout déplier</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SketchPage</name>
    <message>
        <source>A&amp;gainst</source>
        <translation>&amp;Versus</translation>
    </message>
    <message>
        <source>Word to compare with</source>
        <translation>Mot à comparer</translation>
    </message>
    <message>
        <source>A&amp;s</source>
        <translation>Ca&amp;tégorie</translation>
    </message>
    <message>
        <source>Word class</source>
        <translation>Catégorie grammaticale</translation>
    </message>
    <message>
        <source>&amp;At least</source>
        <translation>Au m&amp;oins</translation>
    </message>
    <message>
        <source>Least count of a collocate</source>
        <translation>Fréquence minimale d’un cooccurrent</translation>
    </message>
    <message>
        <source>No sketch</source>
        <translation>Aucun profil lexical</translation>
    </message>
    <message>
        <source>No collocate occurs that often. Lower the least count.</source>
        <translation>Aucun cooccurrent n’est aussi fréquent. Abaissez la fréquence minimale.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SpanChart</name>
    <message>
        <source>best interpretation</source>
        <translation>meilleure interprétation</translation>
    </message>
    <message>
        <source>chosen entry</source>
        <translation>entrée choisie</translation>
    </message>
    <message>
        <source>its parts</source>
        <translation>ses parties</translation>
    </message>
    <message>
        <source>examined</source>
        <translation>examinée</translation>
    </message>
    <message>
        <source>on the agenda</source>
        <translation>à l’agenda</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>table</translation>
    </message>
    <message>
        <source>Spans of the chart</source>
        <translation>Empans de la table</translation>
    </message>
    <message>
        <source>%1 entry</source>
        <translation>%1 entrée</translation>
    </message>
    <message>
        <source>%1 entries</source>
        <translation>%1 entrées</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SpottingPage</name>
    <message>
        <source>Variants</source>
        <translation>Variantes</translation>
    </message>
    <message>
        <source>Export &amp;Occurrences…</source>
        <translation>Exporter les &amp;occurrences…</translation>
    </message>
    <message>
        <source>Terms of the list</source>
        <translation>Termes de la liste</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Termes</translation>
    </message>
    <message>
        <source>Wordings of the term</source>
        <translation>Formulations du terme</translation>
    </message>
    <message>
        <source>Wordings</source>
        <translation>Formulations</translation>
    </message>
    <message>
        <source>See where each term of a thesaurus or glossary occurs in this corpus, in whatever wording. With no list, the tab “Extract terms” proposes some.</source>
        <translation>Voyez où chaque terme d’un thésaurus ou d’un glossaire apparaît dans ce corpus, quelle que soit sa formulation. Si vous n’avez pas de liste, l’onglet «&#xa0;Extraction&#xa0;» en propose.</translation>
    </message>
    <message>
        <source>The terms could not be spotted</source>
        <translation>Impossible de repérer les termes</translation>
    </message>
    <message>
        <source>&amp;Metarules</source>
        <translation>&amp;Métarègles</translation>
    </message>
    <message>
        <source>The rules that say how a term may vary, in a text file</source>
        <translation>Les règles qui décrivent les variations d’un terme, dans un fichier texte</translation>
    </message>
    <message>
        <source>Use a &amp;Copy to Edit…</source>
        <translation>Utiliser une &amp;copie modifiable…</translation>
    </message>
    <message>
        <source>Use &amp;Another File…</source>
        <translation>Utiliser un &amp;autre fichier…</translation>
    </message>
    <message>
        <source>&amp;Read Again</source>
        <translation>&amp;Relire</translation>
    </message>
    <message>
        <source>Use the &amp;Standard Ones</source>
        <translation>Utiliser les métarègles &amp;standard</translation>
    </message>
    <message>
        <source>found</source>
        <translation>trouvés</translation>
    </message>
    <message>
        <source>of several words</source>
        <translation>de plusieurs mots</translation>
    </message>
    <message>
        <source>with variants</source>
        <translation>avec variantes</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>non trouvés</translation>
    </message>
    <message>
        <source>Terms shown</source>
        <translation>Termes affichés</translation>
    </message>
    <message>
        <source>A row for each occurrence of every term, with its document</source>
        <translation>Une ligne par occurrence de chaque terme, avec son document</translation>
    </message>
    <message>
        <source>Preparing the terms</source>
        <translation>Préparation des termes</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1&#xa0;: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Looking for the terms…</source>
        <translation>Recherche des termes…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>The search was cancelled</source>
        <translation>La recherche a été annulée</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>%1 of %2  ·  %3</source>
        <translation>%1 sur %2  ·  %3</translation>
    </message>
    <message>
        <source>%1 occurrence</source>
        <translation>%1 occurrence</translation>
    </message>
    <message>
        <source>%1 occurrences</source>
        <translation>%1 occurrences</translation>
    </message>
    <message>
        <source>No term of the list occurs in this corpus</source>
        <translation>Aucun terme de la liste n’apparaît dans ce corpus</translation>
    </message>
    <message>
        <source>There are no such terms</source>
        <translation>Aucun terme ne correspond</translation>
    </message>
    <message>
        <source>The metarules were not copied.</source>
        <translation>Les métarègles n’ont pas été copiées.</translation>
    </message>
    <message>
        <source>Save a Copy of the Metarules</source>
        <translation>Enregistrer une copie des métarègles</translation>
    </message>
    <message>
        <source>variants</source>
        <translation>variantes</translation>
    </message>
    <message>
        <source>Metarules</source>
        <translation>Métarègles</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>Occurrences</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SpreadPage</name>
    <message>
        <source>the top %1 of %2</source>
        <translation>les %1 en tête sur %2</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 occurrence</translation>
    </message>
    <message>
        <source>%1 hits</source>
        <translation>%1 occurrences</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Comptage…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::StatisticsSwitches</name>
    <message>
        <source>Unary counts</source>
        <translation>Comptages unaires</translation>
    </message>
    <message>
        <source>Binary counts</source>
        <translation>Comptages binaires</translation>
    </message>
    <message>
        <source>How common each sense is. Without them, all senses of a word are equally likely.</source>
        <translation>La fréquence de chaque sens. Sans eux, tous les sens d’un mot sont équiprobables.</translation>
    </message>
    <message>
        <source>How often two senses, or their superconcepts, are joined.</source>
        <translation>La fréquence à laquelle deux sens, ou leurs hyperonymes, sont reliés.</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>The combinations to try in a sentence. When they are spent, the best pieces make a partial interpretation.</source>
        <translation>Le nombre de combinaisons à essayer par phrase. Une fois épuisé, les meilleurs fragments forment une interprétation partielle.</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>&amp;Budget</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::Stepper</name>
    <message>
        <source>Previous sentence</source>
        <translation>Phrase précédente</translation>
    </message>
    <message>
        <source>Next sentence</source>
        <translation>Phrase suivante</translation>
    </message>
    <message>
        <source>Sentence number</source>
        <translation>Numéro de la phrase</translation>
    </message>
    <message>
        <source> of %1</source>
        <translation> sur %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SubcorpusChooser</name>
    <message>
        <source>Subcorpus</source>
        <translation>Sous-corpus</translation>
    </message>
    <message>
        <source>The documents that the views show</source>
        <translation>Les documents affichés dans les vues</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>Tous les documents</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SubcorpusDialog</name>
    <message>
        <source>&amp;Add a Condition</source>
        <translation>&amp;Ajouter une condition</translation>
    </message>
    <message>
        <source>&amp;Unpick</source>
        <translation>&amp;Retirer</translation>
    </message>
    <message>
        <source>Documents of the subcorpus</source>
        <translation>Documents du sous-corpus</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Documents</translation>
    </message>
    <message>
        <source>New Subcorpus</source>
        <translation>Nouveau sous-corpus</translation>
    </message>
    <message>
        <source>Edit Subcorpus</source>
        <translation>Modifier le sous-corpus</translation>
    </message>
    <message>
        <source>Take the chosen rows out of the documents that were picked by hand</source>
        <translation>Retirer les lignes choisies de la sélection manuelle de documents</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Subcorpus name</source>
        <translation>Nom du sous-corpus</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Nom</translation>
    </message>
    <message>
        <source>It has the documents of “%1” that meet every condition. To pick some by hand, choose rows in Overview ▸ Documents.</source>
        <translation>Il contient les documents de «&#xa0;%1&#xa0;» qui remplissent toutes les conditions. Pour en sélectionner manuellement, choisissez des lignes dans Aperçu ▸ Documents.</translation>
    </message>
    <message>
        <source>It has the documents of “%1” that were picked by hand, and any that meet every condition.</source>
        <translation>Il contient les documents de «&#xa0;%1&#xa0;» sélectionnés manuellement, et ceux qui remplissent toutes les conditions.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Métadonnées</translation>
    </message>
    <message>
        <source>%1 of %2, with %3 of %4 tokens</source>
        <translation>%1 sur %2, soit %3 tokens sur %4</translation>
    </message>
    <message>
        <source>; the first %1 are listed</source>
        <translation>&#xa0;; les %1 premiers sont listés</translation>
    </message>
    <message>
        <source>Give a condition a value to see its documents.</source>
        <translation>Donnez une valeur à une condition pour voir ses documents.</translation>
    </message>
    <message>
        <source>No document meets these conditions.</source>
        <translation>Aucun document ne remplit ces conditions.</translation>
    </message>
    <message>
        <source>Another subcorpus has that name.</source>
        <translation>Un autre sous-corpus porte ce nom.</translation>
    </message>
    <message>
        <source>A name cannot hold the sign %1.</source>
        <translation>Un nom ne peut pas contenir le signe %1.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SubcorpusList</name>
    <message>
        <source>Edit Subcorpus “%1”</source>
        <translation>Modifier le sous-corpus «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>New Subcorpus “%1”</source>
        <translation>Créer le sous-corpus «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Remove Subcorpus “%1”</source>
        <translation>Supprimer le sous-corpus «&#xa0;%1&#xa0;»</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TabbedPage</name>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TableFrame</name>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Filtrer</translation>
    </message>
    <message>
        <source>Show only rows with…</source>
        <translation>Lignes contenant…</translation>
    </message>
    <message>
        <source>&amp;Copy Rows</source>
        <translation>&amp;Copier les lignes</translation>
    </message>
    <message>
        <source>&amp;Export Table…</source>
        <translation>&amp;Exporter le tableau…</translation>
    </message>
    <message>
        <source>Filter of %1</source>
        <translation>Filtre&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::Tasks</name>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Opération annulée. Rien n’a été modifié.</translation>
    </message>
    <message>
        <source>Import Files</source>
        <translation>Importer des fichiers</translation>
    </message>
    <message>
        <source>Import a Folder</source>
        <translation>Importer un dossier</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>Ouvrir un projet</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>the sample is not installed; it comes with the package dict-foldoc (sudo apt install dict-foldoc)</source>
        <translation>l’exemple n’est pas installé&#xa0;; il est fourni par le paquet dict-foldoc (sudo apt install dict-foldoc)</translation>
    </message>
    <message>
        <source>the sample is missing from Syntagma&apos;s resources</source>
        <translation>l’exemple est absent des ressources de Syntagma</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>Le projet n’a pas été ouvert.</translation>
    </message>
    <message>
        <source>The sample was not opened.</source>
        <translation>L’exemple n’a pas été ouvert.</translation>
    </message>
    <message>
        <source>Learning from %1</source>
        <translation>Apprentissage sur %1</translation>
    </message>
    <message>
        <source>Nothing was learned.</source>
        <translation>Rien n’a été appris.</translation>
    </message>
    <message>
        <source>The chart search now counts the senses of %1.</source>
        <translation>L’analyse tabulaire tient désormais compte des sens de %1.</translation>
    </message>
    <message>
        <source>Add Documents to %1</source>
        <translation>Ajouter des documents à %1</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Rien n’a été importé.</translation>
    </message>
    <message>
        <source> Corpus ▸ Import Report has some notes.</source>
        <translation> Voir les remarques dans Corpus ▸ Rapport d’importation.</translation>
    </message>
    <message>
        <source>Importing %1</source>
        <translation>Importation de %1</translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation>Exportation de %1</translation>
    </message>
    <message>
        <source>The corpus was not exported.</source>
        <translation>Le corpus n’a pas été exporté.</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Exporté vers %1.</translation>
    </message>
    <message>
        <source>Export Corpus</source>
        <translation>Exporter le corpus</translation>
    </message>
    <message>
        <source>CoNLL-U</source>
        <translation>CoNLL-U</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Résultats</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Éléments ignorés</translation>
    </message>
    <message>
        <source>%1 failed.</source>
        <translation>%1&#xa0;: échec.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Entraînement</translation>
    </message>
    <message>
        <source>The model is in %1. To use it, choose that as the model folder when you import or evaluate.</source>
        <translation>Le modèle se trouve dans %1. Pour l’utiliser, choisissez ce dossier comme dossier du modèle lors d’une importation ou d’une évaluation.</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Évaluation</translation>
    </message>
    <message>
        <source>From raw text, against %1, in percent.</source>
        <translation>À partir du texte brut, par rapport à %1, en pourcentage.</translation>
    </message>
    <message>
        <source>Vertical file</source>
        <translation>Fichier vertical</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TermsView</name>
    <message>
        <source>Terms</source>
        <translation>Termes</translation>
    </message>
    <message>
        <source>Spot terms</source>
        <translation>Repérage</translation>
    </message>
    <message>
        <source>Extract terms</source>
        <translation>Extraction</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::Thumbnails</name>
    <message>
        <source>Picture not found</source>
        <translation>Image introuvable</translation>
    </message>
    <message>
        <source>Picture not readable</source>
        <translation>Image illisible</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TranslateView</name>
    <message>
        <source>Learn from Accepted Pairs</source>
        <translation>Apprendre des paires acceptées</translation>
    </message>
    <message>
        <source>Look up</source>
        <translation>Chercher</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Liste de mots</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Exactitude</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Acceptées</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Traduction</translation>
    </message>
    <message>
        <source>No translations were learned</source>
        <translation>Aucune traduction n’a été apprise</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Learning translations…</source>
        <translation>Apprentissage des traductions…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Translation takes two corpora</source>
        <translation>La traduction demande deux corpus</translation>
    </message>
    <message>
        <source>Import texts in the other language as a second corpus of this project. They should be on similar subjects, but need not be translations.</source>
        <translation>Importez des textes dans l’autre langue comme second corpus de ce projet. Ils doivent traiter de sujets proches, sans être forcément des traductions.</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Importer des fichiers…</translation>
    </message>
    <message>
        <source>Find translations for the words of “%1”</source>
        <translation>Trouver des traductions pour les mots de «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Words that mean the same keep the same company in both languages. A seed dictionary, chosen above, links that company. What is learned is kept in the project.</source>
        <translation>Les mots de même sens ont le même entourage dans les deux langues. Un dictionnaire d’amorce, choisi ci-dessus, relie ces entourages. Ce qui est appris est conservé dans le projet.</translation>
    </message>
    <message>
        <source>Learn Translations</source>
        <translation>Apprendre les traductions</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TranslationSetupBar</name>
    <message>
        <source>Word &amp;order</source>
        <translation>&amp;Ordre des mots</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>A dictionary to start from: TSV, CSV, Ding or FreeDict, in either direction.</source>
        <translation>Un dictionnaire de départ&#xa0;: TSV, CSV, Ding ou FreeDict, dans un sens ou dans l’autre.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Meilleure</translation>
    </message>
    <message>
        <source>Rapp 1999</source>
        <translation>Rapp 1999</translation>
    </message>
    <message>
        <source>&amp;Into</source>
        <translation>&amp;Vers</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>Amo&amp;rce</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Méthode</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-vraisemblance</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Fréq.</translation>
    </message>
    <message>
        <source>Conditional probability</source>
        <translation>Probabilité conditionnelle</translation>
    </message>
    <message>
        <source>Mutual information</source>
        <translation>Information mutuelle</translation>
    </message>
    <message>
        <source>City-block</source>
        <translation>Manhattan</translation>
    </message>
    <message>
        <source>Cosine</source>
        <translation>Cosinus</translation>
    </message>
    <message>
        <source>Jaccard</source>
        <translation>Jaccard</translation>
    </message>
    <message>
        <source>Binary Jaccard</source>
        <translation>Jaccard binaire</translation>
    </message>
    <message>
        <source>Dice</source>
        <translation>Dice</translation>
    </message>
    <message>
        <source>Euclidean</source>
        <translation>Euclidienne</translation>
    </message>
    <message>
        <source>Scalar product</source>
        <translation>Produit scalaire</translation>
    </message>
    <message>
        <source>Wi&amp;ndow</source>
        <translation>Fe&amp;nêtre</translation>
    </message>
    <message>
        <source>&amp;Association</source>
        <translation>A&amp;ssociation</translation>
    </message>
    <message>
        <source>Simi&amp;larity</source>
        <translation>Simi&amp;larité</translation>
    </message>
    <message>
        <source>None: words that are spelled alike</source>
        <translation>Aucune&#xa0;: mots de même graphie</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>Un fichier…</translation>
    </message>
    <message>
        <source>Seed Dictionary</source>
        <translation>Dictionnaire d’amorce</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::VariationChoices</name>
    <message>
        <source>Open Metarules</source>
        <translation>Ouvrir des métarègles</translation>
    </message>
    <message>
        <source>Metarules</source>
        <translation>Métarègles</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ViewStack</name>
    <message>
        <source>Counting “%1”…</source>
        <translation>Comptage de «&#xa0;%1&#xa0;»…</translation>
    </message>
    <message>
        <source>“%1” cannot be shown</source>
        <translation>Impossible d’afficher «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Show All Documents</source>
        <translation>Afficher tous les documents</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1…</translation>
    </message>
    <message>
        <source>The bar below shows how far it has come. Meanwhile you can try a sentence of your own.</source>
        <translation>La barre ci-dessous indique l’avancement. En attendant, vous pouvez essayer une phrase de votre choix.</translation>
    </message>
    <message>
        <source>Try a Sentence</source>
        <translation>Essayer une phrase</translation>
    </message>
    <message>
        <source>No corpus is open</source>
        <translation>Aucun corpus n’est ouvert</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Importer des fichiers…</translation>
    </message>
    <message>
        <source>Import some texts, or drop them on this window.</source>
        <translation>Importez des textes, ou déposez-les sur cette fenêtre.</translation>
    </message>
    <message>
        <source>Open the Sample</source>
        <translation>Ouvrir l’exemple</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::WelcomeView</name>
    <message>
        <source>Parse your texts, and see how their words go together.</source>
        <translation>Analysez vos textes et voyez comment leurs mots se combinent.</translation>
    </message>
    <message>
        <source>You can also drop files, folders or a project anywhere on this window.</source>
        <translation>Vous pouvez aussi déposer des fichiers, des dossiers ou un projet n’importe où sur cette fenêtre.</translation>
    </message>
    <message>
        <source>Try a sentence</source>
        <translation>Essayer une phrase</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Importer des fichiers</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Importer un dossier</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Ouvrir un projet</translation>
    </message>
    <message>
        <source>Texts that you imported before</source>
        <translation>Des textes déjà importés</translation>
    </message>
    <message>
        <source>Explore the sample</source>
        <translation>Explorer l’exemple</translation>
    </message>
    <message>
        <source>FOLDOC, a dictionary of computing</source>
        <translation>FOLDOC, dictionnaire d’informatique</translation>
    </message>
    <message>
        <source>Find pictures by meaning</source>
        <translation>Trouver des images par le sens</translation>
    </message>
    <message>
        <source>A small sample of technical pictures with captions</source>
        <translation>Un petit exemple d’images techniques légendées</translation>
    </message>
    <message>
        <source>A sentence to parse</source>
        <translation>Une phrase à analyser</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Projets récents</translation>
    </message>
    <message>
        <source>Text, PDF, Word, web pages, tables</source>
        <translation>Texte, PDF, Word, pages web, tableaux</translation>
    </message>
    <message>
        <source>All its texts become one corpus</source>
        <translation>Tous ses textes forment un corpus</translation>
    </message>
    <message>
        <source>Parse</source>
        <comment>button</comment>
        <translation>Analyser</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::WordListPage</name>
    <message>
        <source>Word list</source>
        <translation>Liste de mots</translation>
    </message>
    <message>
        <source>A file with a word or term on each line</source>
        <translation>Un fichier avec un mot ou un terme par ligne</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Traductions</translation>
    </message>
    <message>
        <source>Candidates for each word</source>
        <translation>Candidats pour chaque mot</translation>
    </message>
    <message>
        <source>Up to rank </source>
        <translation>Jusqu’au rang </translation>
    </message>
    <message>
        <source>a double click shows the evidence</source>
        <translation>un double-clic montre les attestations</translation>
    </message>
    <message>
        <source>Nothing was translated</source>
        <translation>Rien n’a été traduit</translation>
    </message>
    <message>
        <source>Translate a whole list</source>
        <translation>Traduire toute une liste</translation>
    </message>
    <message>
        <source>Choose a file with a word or term on each line.</source>
        <translation>Choisissez un fichier avec un mot ou un terme par ligne.</translation>
    </message>
    <message>
        <source>Choose a List…</source>
        <translation>Choisir une liste…</translation>
    </message>
    <message>
        <source>Word List</source>
        <translation>Liste de mots</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>Traduction…</translation>
    </message>
    <message>
        <source>%1 left out: %2</source>
        <translation>%1 sans traduction&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::WordView</name>
    <message>
        <source>in %1 pair</source>
        <translation>dans %1 paire</translation>
    </message>
    <message>
        <source>in %1 pairs</source>
        <translation>dans %1 paires</translation>
    </message>
    <message>
        <source>, %1 distinct</source>
        <translation> (distinctes&#xa0;: %1)</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Fiche</translation>
    </message>
    <message>
        <source>Similarity matrix</source>
        <translation>Matrice de similarité</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Classification</translation>
    </message>
    <message>
        <source>automatically</source>
        <translation>automatiquement</translation>
    </message>
    <message>
        <source>as modifiers</source>
        <translation>comme modifieurs</translation>
    </message>
    <message>
        <source>as heads</source>
        <translation>comme têtes</translation>
    </message>
    <message>
        <source>in both positions</source>
        <translation>aux deux positions</translation>
    </message>
    <message>
        <source>Position in which words are compared</source>
        <translation>Position dans laquelle les mots sont comparés</translation>
    </message>
    <message>
        <source>Words are similar if they have the same partners in pairs. As modifiers, they share heads (“allocate memory”, “allocate storage”); as heads, modifiers. The automatic choice compares verbs as heads and other words as modifiers.</source>
        <translation>Des mots sont similaires s’ils ont les mêmes partenaires dans les paires. Comme modifieurs, ils partagent des têtes («&#xa0;allocate memory&#xa0;», «&#xa0;allocate storage&#xa0;»)&#xa0;; comme têtes, des modifieurs. Le choix automatique compare les verbes comme têtes et les autres mots comme modifieurs.</translation>
    </message>
    <message>
        <source>Compare &amp;words</source>
        <translation>Co&amp;mparer</translation>
    </message>
    <message>
        <source>No profile for “%1”</source>
        <translation>Aucune fiche pour «&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>Show the Most Frequent Noun</source>
        <translation>Voir le nom le plus fréquent</translation>
    </message>
</context>
</TS>
