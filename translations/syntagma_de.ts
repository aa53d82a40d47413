<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Glossary</name>
    <message>
        <source>coordinating conjunction</source>
        <translation>nebenordnende Konjunktion</translation>
    </message>
    <message>
        <source>number</source>
        <translation>Zahl</translation>
    </message>
    <message>
        <source>determiner</source>
        <translation>Determinierer</translation>
    </message>
    <message>
        <source>existential &quot;there&quot;</source>
        <translation>existenzielles „there“</translation>
    </message>
    <message>
        <source>foreign word</source>
        <translation>fremdsprachiges Wort</translation>
    </message>
    <message>
        <source>hyphen</source>
        <translation>Bindestrich</translation>
    </message>
    <message>
        <source>preposition or subordinator</source>
        <translation>Präposition oder Subjunktion</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>Adjektiv</translation>
    </message>
    <message>
        <source>comparative adjective</source>
        <translation>Adjektiv im Komparativ</translation>
    </message>
    <message>
        <source>superlative adjective</source>
        <translation>Adjektiv im Superlativ</translation>
    </message>
    <message>
        <source>list marker</source>
        <translation>Aufzählungszeichen</translation>
    </message>
    <message>
        <source>modal verb</source>
        <translation>Modalverb</translation>
    </message>
    <message>
        <source>singular noun</source>
        <translation>Substantiv im Singular</translation>
    </message>
    <message>
        <source>plural noun</source>
        <translation>Substantiv im Plural</translation>
    </message>
    <message>
        <source>singular name</source>
        <translation>Eigenname im Singular</translation>
    </message>
    <message>
        <source>plural name</source>
        <translation>Eigenname im Plural</translation>
    </message>
    <message>
        <source>predeterminer</source>
        <translation>Prädeterminierer</translation>
    </message>
    <message>
        <source>possessive ending</source>
        <translation>Possessivendung</translation>
    </message>
    <message>
        <source>personal pronoun</source>
        <translation>Personalpronomen</translation>
    </message>
    <message>
        <source>possessive pronoun</source>
        <translation>Possessivpronomen</translation>
    </message>
    <message>
        <source>adverb</source>
        <translation>Adverb</translation>
    </message>
    <message>
        <source>comparative adverb</source>
        <translation>Adverb im Komparativ</translation>
    </message>
    <message>
        <source>superlative adverb</source>
        <translation>Adverb im Superlativ</translation>
    </message>
    <message>
        <source>particle</source>
        <translation>Partikel</translation>
    </message>
    <message>
        <source>symbol</source>
        <translation>Symbol</translation>
    </message>
    <message>
        <source>infinitive marker</source>
        <translation>Infinitivpartikel</translation>
    </message>
    <message>
        <source>interjection</source>
        <translation>Interjektion</translation>
    </message>
    <message>
        <source>verb, base form</source>
        <translation>Verb, Grundform</translation>
    </message>
    <message>
        <source>verb, past tense</source>
        <translation>Verb, Präteritum</translation>
    </message>
    <message>
        <source>gerund or present participle</source>
        <translation>Gerundium oder Partizip Präsens</translation>
    </message>
    <message>
        <source>past participle</source>
        <translation>Partizip Perfekt</translation>
    </message>
    <message>
        <source>verb, present tense</source>
        <translation>Verb, Präsens</translation>
    </message>
    <message>
        <source>verb, third person singular</source>
        <translation>Verb, 3. Person Singular</translation>
    </message>
    <message>
        <source>wh-determiner</source>
        <translation>wh-Determinierer</translation>
    </message>
    <message>
        <source>wh-pronoun</source>
        <translation>wh-Pronomen</translation>
    </message>
    <message>
        <source>possessive wh-pronoun</source>
        <translation>possessives wh-Pronomen</translation>
    </message>
    <message>
        <source>wh-adverb</source>
        <translation>wh-Adverb</translation>
    </message>
    <message>
        <source>clause</source>
        <translation>Satz</translation>
    </message>
    <message>
        <source>subordinate clause</source>
        <translation>Nebensatz</translation>
    </message>
    <message>
        <source>question</source>
        <translation>Fragesatz</translation>
    </message>
    <message>
        <source>inverted clause</source>
        <translation>Satz mit Inversion</translation>
    </message>
    <message>
        <source>phrase standing alone</source>
        <translation>allein stehende Phrase</translation>
    </message>
    <message>
        <source>series of fragments</source>
        <translation>Folge von Fragmenten</translation>
    </message>
    <message>
        <source>noun phrase</source>
        <translation>Nominalphrase</translation>
    </message>
    <message>
        <source>compound or name</source>
        <translation>Kompositum oder Name</translation>
    </message>
    <message>
        <source>verb phrase</source>
        <translation>Verbalphrase</translation>
    </message>
    <message>
        <source>prepositional phrase</source>
        <translation>Präpositionalphrase</translation>
    </message>
    <message>
        <source>adjective phrase</source>
        <translation>Adjektivphrase</translation>
    </message>
    <message>
        <source>adverb phrase</source>
        <translation>Adverbphrase</translation>
    </message>
    <message>
        <source>quantity</source>
        <translation>Mengenangabe</translation>
    </message>
    <message>
        <source>parenthesis</source>
        <translation>Parenthese</translation>
    </message>
    <message>
        <source>wh-noun phrase</source>
        <translation>wh-Nominalphrase</translation>
    </message>
    <message>
        <source>wh-prepositional phrase</source>
        <translation>wh-Präpositionalphrase</translation>
    </message>
    <message>
        <source>noun group: a noun with what stands before it</source>
        <translation>Nominalgruppe: ein Substantiv mit dem, was davor steht</translation>
    </message>
    <message>
        <source>verb group: a verb without its object</source>
        <translation>Verbgruppe: ein Verb ohne sein Objekt</translation>
    </message>
    <message>
        <source>part of a caption that can stand alone</source>
        <translation>Teil eines Bildtexts, der allein stehen kann</translation>
    </message>
    <message>
        <source>the best phrases, where none covers the sentence</source>
        <translation>die besten Phrasen, wenn keine den Satz abdeckt</translation>
    </message>
    <message>
        <source>clause modifying a noun</source>
        <translation>Attributsatz</translation>
    </message>
    <message>
        <source>relative clause</source>
        <translation>Relativsatz</translation>
    </message>
    <message>
        <source>adverbial clause</source>
        <translation>Adverbialsatz</translation>
    </message>
    <message>
        <source>apposition</source>
        <translation>Apposition</translation>
    </message>
    <message>
        <source>auxiliary</source>
        <translation>Hilfsverb</translation>
    </message>
    <message>
        <source>passive auxiliary</source>
        <translation>Passivhilfsverb</translation>
    </message>
    <message>
        <source>preposition</source>
        <translation>Präposition</translation>
    </message>
    <message>
        <source>conjunction</source>
        <translation>Konjunktion</translation>
    </message>
    <message>
        <source>complement clause</source>
        <translation>Komplementsatz</translation>
    </message>
    <message>
        <source>left noun</source>
        <translation>linkes Substantiv</translation>
    </message>
    <message>
        <source>conjunct</source>
        <translation>Konjunkt</translation>
    </message>
    <message>
        <source>copula</source>
        <translation>Kopula</translation>
    </message>
    <message>
        <source>subject clause</source>
        <translation>Subjektsatz</translation>
    </message>
    <message>
        <source>expletive</source>
        <translation>Expletivum</translation>
    </message>
    <message>
        <source>part of a fixed expression</source>
        <translation>Teil einer festen Wendung</translation>
    </message>
    <message>
        <source>part of a name</source>
        <translation>Teil eines Namens</translation>
    </message>
    <message>
        <source>indirect object</source>
        <translation>indirektes Objekt</translation>
    </message>
    <message>
        <source>subordinator</source>
        <translation>Subjunktion</translation>
    </message>
    <message>
        <source>right adjunct</source>
        <translation>rechtes Adjunkt</translation>
    </message>
    <message>
        <source>possessor</source>
        <translation>Possessor</translation>
    </message>
    <message>
        <source>subject</source>
        <translation>Subjekt</translation>
    </message>
    <message>
        <source>passive subject</source>
        <translation>Passivsubjekt</translation>
    </message>
    <message>
        <source>object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>oblique</source>
        <translation>obliques Nominal</translation>
    </message>
    <message>
        <source>agent</source>
        <translation>Agens</translation>
    </message>
    <message>
        <source>loosely joined part</source>
        <translation>lose angefügter Teil</translation>
    </message>
    <message>
        <source>punctuation</source>
        <translation>Satzzeichen</translation>
    </message>
    <message>
        <source>open complement</source>
        <translation>offenes Komplement</translation>
    </message>
    <message>
        <source>adverbial</source>
        <translation>Adverbial</translation>
    </message>
    <message>
        <source>clause about the noun</source>
        <translation>Satz über das Substantiv</translation>
    </message>
</context>
<context>
    <name>QObject</name>
    <message>
        <source>the data is damaged or cut short</source>
        <translation>die Daten sind beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>compression failed: %1</source>
        <translation>die Komprimierung ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>cannot be read: %1</source>
        <translation>kann nicht gelesen werden: %1</translation>
    </message>
    <message>
        <source>cannot be written: %1</source>
        <translation>kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>not a Syntagma model</source>
        <translation>kein Syntagma-Modell</translation>
    </message>
    <message>
        <source>a &quot;%1&quot; model, where a &quot;%2&quot; model is needed</source>
        <translation>ein Modell der Art „%1“, benötigt wird aber „%2“</translation>
    </message>
    <message>
        <source>a model of format %1, but this version of Syntagma reads format %2</source>
        <translation>ein Modell im Format %1, aber diese Version von Syntagma liest Format %2</translation>
    </message>
    <message>
        <source>this resource is in none of: %1</source>
        <translation>diese Ressource liegt an keinem dieser Orte: %1</translation>
    </message>
    <message>
        <source>there is no number %1: the corpus has %2</source>
        <translation>es gibt keine Nummer %1: das Korpus hat %2</translation>
    </message>
    <message>
        <source>Counting the subcorpus</source>
        <translation>Teilkorpus wird gezählt</translation>
    </message>
    <message>
        <source>Copying the documents</source>
        <translation>Dokumente werden kopiert</translation>
    </message>
    <message>
        <source>Indexing the corpus</source>
        <translation>Korpus wird indexiert</translation>
    </message>
    <message>
        <source>a corpus can hold 4.2 billion tokens at most; import into another corpus</source>
        <translation>ein Korpus fasst höchstens 4,2 Milliarden Tokens; importieren Sie in ein anderes Korpus</translation>
    </message>
    <message>
        <source>Searching</source>
        <translation>Suche läuft</translation>
    </message>
    <message>
        <source>the corpus is damaged: its parts do not fit together</source>
        <translation>das Korpus ist beschädigt: seine Teile passen nicht zusammen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no condition; write FIELD=VALUE, FIELD!=VALUE, FIELD~PART, FIELD=FROM..TO, FIELD&gt;=FROM or FIELD&lt;=TO</source>
        <translation>„%1“ ist keine Bedingung; schreiben Sie FELD=WERT, FELD!=WERT, FELD~TEIL, FELD=VON..BIS, FELD&gt;=VON oder FELD&lt;=BIS</translation>
    </message>
    <message>
        <source>&quot;%1&quot; may have one range, and nothing beside it</source>
        <translation>„%1“ darf nur einen Bereich haben und nichts daneben</translation>
    </message>
    <message>
        <source> and </source>
        <translation> und </translation>
    </message>
    <message>
        <source>%1 picked by hand</source>
        <translation>%1 von Hand gewählt</translation>
    </message>
    <message>
        <source>%1, plus %2</source>
        <translation>%1, dazu %2</translation>
    </message>
    <message>
        <source>the corpus is damaged: its documents do not fit its text</source>
        <translation>das Korpus ist beschädigt: seine Dokumente passen nicht zu seinem Text</translation>
    </message>
    <message>
        <source>the corpus has no document named &quot;%1&quot;</source>
        <translation>das Korpus hat kein Dokument namens „%1“</translation>
    </message>
    <message>
        <source>expected &quot;::&quot; between the two languages</source>
        <translation>zwischen den beiden Sprachen wird „::“ erwartet</translation>
    </message>
    <message>
        <source>expected a word and its translation, but found only one</source>
        <translation>erwartet werden ein Wort und seine Übersetzung, gefunden wurde nur eines von beiden</translation>
    </message>
    <message>
        <source>has no word with a translation</source>
        <translation>enthält kein Wort mit Übersetzung</translation>
    </message>
    <message>
        <source>has no word</source>
        <translation>enthält kein Wort</translation>
    </message>
    <message>
        <source>holds no sentences</source>
        <translation>enthält keine Sätze</translation>
    </message>
    <message>
        <source>the sentence has no words</source>
        <translation>der Satz hat keine Wörter</translation>
    </message>
    <message>
        <source>the range ends after the last word</source>
        <translation>der Bereich endet nach dem letzten Wort</translation>
    </message>
    <message>
        <source>expected 10 columns separated by tabs, found %1</source>
        <translation>erwartet werden 10 durch Tabulatoren getrennte Spalten, gefunden: %1</translation>
    </message>
    <message>
        <source>column %1 is empty; write _ for no value</source>
        <translation>Spalte %1 ist leer; schreiben Sie _ für einen fehlenden Wert</translation>
    </message>
    <message>
        <source>expected ID %1, found %2</source>
        <translation>erwartet wird die ID %1, gefunden: %2</translation>
    </message>
    <message>
        <source>HEAD is %1, not a number or _</source>
        <translation>HEAD ist %1, also weder eine Zahl noch _</translation>
    </message>
    <message>
        <source>ID %1 does not fit after word %2</source>
        <translation>die ID %1 passt nicht hinter Wort %2</translation>
    </message>
    <message>
        <source>HEAD is %1, but the last word is %2</source>
        <translation>HEAD ist %1, aber das letzte Wort ist %2</translation>
    </message>
    <message>
        <source>a second word has HEAD 0</source>
        <translation>ein zweites Wort hat HEAD 0</translation>
    </message>
    <message>
        <source>the heads form a cycle through word %1</source>
        <translation>die Köpfe bilden einen Zyklus über Wort %1</translation>
    </message>
    <message>
        <source>%1; the sentence was skipped</source>
        <translation>%1; der Satz wurde übersprungen</translation>
    </message>
    <message>
        <source>expected a headword, an offset and a length, separated by tabs; the line was skipped</source>
        <translation>erwartet werden Stichwort, Offset und Länge, durch Tabulatoren getrennt; die Zeile wurde übersprungen</translation>
    </message>
    <message>
        <source>ends before the last %1 entries of its index</source>
        <translation>endet vor den letzten %1 Einträgen des Index</translation>
    </message>
    <message>
        <source>this is the header; the title above it was passed over</source>
        <translation>dies ist die Kopfzeile; der Titel darüber wurde übergangen</translation>
    </message>
    <message>
        <source>no column is headed &quot;text&quot; or &quot;caption&quot;; choose the text column from %1, or read the file as plain text</source>
        <translation>keine Spalte heißt „text“ oder „caption“; wählen Sie die Textspalte aus %1 oder lesen Sie die Datei als reinen Text ein</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;; the columns are %2</source>
        <translation>es gibt keine Spalte „%1“; die Spalten sind %2</translation>
    </message>
    <message>
        <source>expected %1 cells as in the header, found %2; the row was skipped</source>
        <translation>erwartet werden %1 Zellen wie in der Kopfzeile, gefunden: %2; die Zeile wurde übersprungen</translation>
    </message>
    <message>
        <source>rows without text: %1 of %2</source>
        <translation>Zeilen ohne Text: %1 von %2</translation>
    </message>
    <message>
        <source>is encrypted; unpack it first</source>
        <translation>ist verschlüsselt; entpacken Sie die Datei zuerst</translation>
    </message>
    <message>
        <source>is damaged or cut short in its header</source>
        <translation>ist im Dateikopf beschädigt oder abgeschnitten</translation>
    </message>
    <message>
        <source>is damaged or cut short, so its end is missing</source>
        <translation>ist beschädigt oder abgeschnitten, sodass das Ende fehlt</translation>
    </message>
    <message>
        <source>holds binary data, not text</source>
        <translation>enthält Binärdaten, keinen Text</translation>
    </message>
    <message>
        <source>%1 lines in all hold bytes that are not %2 text</source>
        <translation>insgesamt %1 Zeilen enthalten Bytes, die kein Text in %2 sind</translation>
    </message>
    <message>
        <source>is not UTF-8 and was read as %1; name the encoding if that is wrong</source>
        <translation>ist nicht in UTF-8 kodiert und wurde als %1 gelesen; geben Sie die Kodierung an, falls das falsch ist</translation>
    </message>
    <message>
        <source>control characters, the first on this line, were read as spaces</source>
        <translation>Steuerzeichen, das erste in dieser Zeile, wurden als Leerzeichen gelesen</translation>
    </message>
    <message>
        <source>zero bytes, which are not text, were read as spaces</source>
        <translation>Nullbytes, die kein Text sind, wurden als Leerzeichen gelesen</translation>
    </message>
    <message>
        <source>bytes that are not %1 text were replaced by �</source>
        <translation>Bytes, die kein Text in %1 sind, wurden durch � ersetzt</translation>
    </message>
    <message>
        <source>UTF-8 is mixed with %1 here, so some letters are garbled</source>
        <translation>hier ist UTF-8 mit %1 vermischt, sodass einige Buchstaben verstümmelt sind</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no known encoding; examples are UTF-8, UTF-16LE and Windows-1252</source>
        <translation>„%1“ ist keine bekannte Kodierung; Beispiele sind UTF-8, UTF-16LE und Windows-1252</translation>
    </message>
    <message>
        <source>%1 files are not supported yet; save it as plain text or CSV</source>
        <translation>Dateien der Art „%1“ werden noch nicht unterstützt; speichern Sie die Datei als reinen Text oder CSV</translation>
    </message>
    <message>
        <source>is a picture, not text</source>
        <translation>ist ein Bild, kein Text</translation>
    </message>
    <message>
        <source>is sound or video, not text</source>
        <translation>ist Ton oder Video, kein Text</translation>
    </message>
    <message>
        <source>is a project or another database, not text</source>
        <translation>ist ein Projekt oder eine andere Datenbank, kein Text</translation>
    </message>
    <message>
        <source>7z and RAR archives are not supported; unpack it first</source>
        <translation>7z- und RAR-Archive werden nicht unterstützt; entpacken Sie das Archiv zuerst</translation>
    </message>
    <message>
        <source>is a folder without files</source>
        <translation>ist ein Ordner ohne Dateien</translation>
    </message>
    <message>
        <source>does not exist</source>
        <translation>existiert nicht</translation>
    </message>
    <message>
        <source>is a folder that may not be read</source>
        <translation>ist ein Ordner, der nicht gelesen werden darf</translation>
    </message>
    <message>
        <source>is not a regular file</source>
        <translation>ist keine reguläre Datei</translation>
    </message>
    <message>
        <source>expected judgments: lines such as “topic 0 document grade” (TREC) or “topic document 0 0” (SMART)</source>
        <translation>erwartet werden Relevanzurteile: Zeilen wie „Topic 0 Dokument Stufe“ (TREC) oder „Topic Dokument 0 0“ (SMART)</translation>
    </message>
    <message>
        <source>expected a judgment of %1 fields, but found %2</source>
        <translation>erwartet wird ein Urteil mit %1 Feldern, gefunden: %2</translation>
    </message>
    <message>
        <source>expected a grade of relevance, but found %1</source>
        <translation>erwartet wird eine Relevanzstufe, gefunden: %1</translation>
    </message>
    <message>
        <source>no document is judged relevant</source>
        <translation>kein Dokument ist als relevant beurteilt</translation>
    </message>
    <message>
        <source>expected a lemma, &quot;-&gt;&quot; and its forms</source>
        <translation>erwartet werden ein Lemma, „-&gt;“ und seine Formen</translation>
    </message>
    <message>
        <source>expected a form and its lemma, but found one word</source>
        <translation>erwartet werden eine Form und ihr Lemma, gefunden wurde nur ein Wort</translation>
    </message>
    <message>
        <source>has no line with a form and its lemma</source>
        <translation>enthält keine Zeile mit einer Form und ihrem Lemma</translation>
    </message>
    <message>
        <source>has XML or HTML tags, which are read as words</source>
        <translation>enthält XML- oder HTML-Tags, die als Wörter gelesen werden</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Plain text</source>
        <translation>Reiner Text</translation>
    </message>
    <message>
        <source>Table (CSV, TSV)</source>
        <translation>Tabelle (CSV, TSV)</translation>
    </message>
    <message>
        <source>SMART collection</source>
        <translation>SMART-Kollektion</translation>
    </message>
    <message>
        <source>TREC collection</source>
        <translation>TREC-Kollektion</translation>
    </message>
    <message>
        <source>dictd dictionary</source>
        <translation>dictd-Wörterbuch</translation>
    </message>
    <message>
        <source>word/TAG text</source>
        <translation>Wort/TAG-Text</translation>
    </message>
    <message>
        <source>CoNLL-U</source>
        <translation>CoNLL-U</translation>
    </message>
    <message>
        <source>a word must stand in a sentence, and end on its line</source>
        <translation>ein Wort muss in einem Satz stehen und in seiner Zeile enden</translation>
    </message>
    <message>
        <source>an instance needs an id, a lemma, and a pos of NOUN, VERB, ADJ or ADV</source>
        <translation>eine Instanz braucht id, lemma und als pos NOUN, VERB, ADJ oder ADV</translation>
    </message>
    <message>
        <source>there is no tag file of SemCor, which opens with &lt;contextfile&gt;</source>
        <translation>es gibt keine Tag-Datei von SemCor; eine solche beginnt mit &lt;contextfile&gt;</translation>
    </message>
    <message>
        <source>a word must stand in a &lt;sentence&gt;</source>
        <translation>ein Wort muss in einem &lt;sentence&gt; stehen</translation>
    </message>
    <message>
        <source>faulty XML: %1</source>
        <translation>fehlerhaftes XML: %1</translation>
    </message>
    <message>
        <source>there is no &lt;sentence&gt; of an all-words task</source>
        <translation>es gibt kein &lt;sentence&gt; einer All-Words-Aufgabe</translation>
    </message>
    <message>
        <source>text before the first .I line was skipped</source>
        <translation>der Text vor der ersten .I-Zeile wurde übersprungen</translation>
    </message>
    <message>
        <source>is half of a dictd dictionary; %1 is missing</source>
        <translation>ist die Hälfte eines dictd-Wörterbuchs; %1 fehlt</translation>
    </message>
    <message>
        <source>holds no documents</source>
        <translation>enthält keine Dokumente</translation>
    </message>
    <message>
        <source>is not the index of a dictd dictionary</source>
        <translation>ist nicht der Index eines dictd-Wörterbuchs</translation>
    </message>
    <message>
        <source>the tags are neither Penn nor universal; they are kept as they are</source>
        <translation>die Tags sind weder Penn- noch universelle Tags; sie bleiben, wie sie sind</translation>
    </message>
    <message>
        <source>%1 has no tag (words without one: %2)</source>
        <translation>%1 hat kein Tag (Wörter ohne Tag: %2)</translation>
    </message>
    <message>
        <source>there is no term to export; TBX leaves out the rejected ones</source>
        <translation>es gibt keinen Term zum Exportieren; TBX lässt die abgelehnten weg</translation>
    </message>
    <message>
        <source>the comma in the weight %1 may mark thousands or decimals; leave it out, or use a point</source>
        <translation>das Komma im Gewicht %1 kann Tausender oder Dezimalstellen abtrennen; lassen Sie es weg oder verwenden Sie einen Punkt</translation>
    </message>
    <message>
        <source>the weight %1 is not a positive number</source>
        <translation>das Gewicht %1 ist keine positive Zahl</translation>
    </message>
    <message>
        <source>the weight %1 is not between 0.000001 and 1000000</source>
        <translation>das Gewicht %1 liegt nicht zwischen 0,000001 und 1000000</translation>
    </message>
    <message>
        <source>%1 has no anchor: at least one word must stand outside the brackets</source>
        <translation>%1 hat keinen Anker: mindestens ein Wort muss außerhalb der Klammern stehen</translation>
    </message>
    <message>
        <source>the list is empty: it has no terms</source>
        <translation>die Liste ist leer: sie enthält keine Terme</translation>
    </message>
    <message>
        <source>no column is headed &quot;%1&quot;</source>
        <translation>keine Spalte heißt „%1“</translation>
    </message>
    <message>
        <source>column %1 has no term; the row was skipped</source>
        <translation>Spalte %1 enthält keinen Term; die Zeile wurde übersprungen</translation>
    </message>
    <message>
        <source>the entity &quot;%1&quot; is outside the file, and was not read</source>
        <translation>die Entität „%1“ liegt außerhalb der Datei und wurde nicht gelesen</translation>
    </message>
    <message>
        <source>this XML is neither TBX nor SKOS: it begins with &lt;%1&gt;</source>
        <translation>dieses XML ist weder TBX noch SKOS: es beginnt mit &lt;%1&gt;</translation>
    </message>
    <message>
        <source>has no terms in the language &quot;%1&quot;; its languages are %2</source>
        <translation>enthält keine Terme in der Sprache „%1“; vorhandene Sprachen: %2</translation>
    </message>
    <message>
        <source>of the languages %1, the terms in %2 were read</source>
        <translation>von den Sprachen %1 wurden die Terme in %2 gelesen</translation>
    </message>
    <message>
        <source>is a folder, where a file is needed</source>
        <translation>ist ein Ordner, benötigt wird aber eine Datei</translation>
    </message>
    <message>
        <source>a topic without an id was skipped</source>
        <translation>ein Topic ohne ID wurde übersprungen</translation>
    </message>
    <message>
        <source>topic %1 has no text, and was skipped</source>
        <translation>Topic %1 hat keinen Text und wurde übersprungen</translation>
    </message>
    <message>
        <source>a second topic %1 was skipped</source>
        <translation>ein zweites Topic %1 wurde übersprungen</translation>
    </message>
    <message>
        <source>expected topics: SMART records (.I and .W), TREC&apos;s &lt;top&gt; elements, or lines of an id, a tab and a text</source>
        <translation>erwartet werden Topics: SMART-Datensätze (.I und .W), &lt;top&gt;-Elemente von TREC oder Zeilen aus ID, Tabulator und Text</translation>
    </message>
    <message>
        <source>text outside &lt;DOC&gt; was skipped</source>
        <translation>Text außerhalb von &lt;DOC&gt; wurde übersprungen</translation>
    </message>
    <message>
        <source>&lt;DOC&gt; has no &lt;/DOC&gt;, so its end may be missing</source>
        <translation>&lt;DOC&gt; hat kein &lt;/DOC&gt;, daher fehlt womöglich sein Ende</translation>
    </message>
    <message>
        <source>&lt;DOC&gt; has no &lt;DOCNO&gt;, so it is named by its place</source>
        <translation>&lt;DOC&gt; hat kein &lt;DOCNO&gt; und wird daher nach seiner Position benannt</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Translation</source>
        <translation>Übersetzung</translation>
    </message>
    <message>
        <source>no translation has been accepted, so there is nothing to export</source>
        <translation>es wurde keine Übersetzung angenommen, daher gibt es nichts zu exportieren</translation>
    </message>
    <message>
        <source>Translations found by Syntagma in the corpora &quot;%1&quot; and &quot;%2&quot;</source>
        <translation>Von Syntagma in den Korpora „%1“ und „%2“ gefundene Übersetzungen</translation>
    </message>
    <message>
        <source>no text could be read</source>
        <translation>es konnte kein Text gelesen werden</translation>
    </message>
    <message>
        <source>Interpreting captions</source>
        <translation>Bildtexte werden interpretiert</translation>
    </message>
    <message>
        <source>the chart search knows only English, and the corpus &quot;%1&quot; is in &quot;%2&quot;</source>
        <translation>die Chart-Suche kann nur Englisch, und das Korpus „%1“ hat die Sprache „%2“</translation>
    </message>
    <message>
        <source>Sentence</source>
        <translation>Satz</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Interpreting</source>
        <translation>Interpretation läuft</translation>
    </message>
    <message>
        <source>the subcorpus &quot;%1&quot; has no document (%2)</source>
        <translation>das Teilkorpus „%1“ enthält kein Dokument (%2)</translation>
    </message>
    <message>
        <source>the project already has a corpus named &quot;%1&quot;</source>
        <translation>das Projekt hat bereits ein Korpus namens „%1“</translation>
    </message>
    <message>
        <source>a document&apos;s name must not be empty</source>
        <translation>der Name eines Dokuments darf nicht leer sein</translation>
    </message>
    <message>
        <source>the corpus already has a document named &quot;%1&quot;</source>
        <translation>das Korpus hat bereits ein Dokument namens „%1“</translation>
    </message>
    <message>
        <source>that would leave &quot;%1&quot; without text; remove the corpus instead</source>
        <translation>danach hätte „%1“ keinen Text mehr; entfernen Sie stattdessen das Korpus</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be a name: it must not be empty, begin or end with a space, or hold the sign %2</source>
        <translation>„%1“ ist als Name nicht möglich: er darf nicht leer sein, nicht mit einem Leerzeichen beginnen oder enden und das Zeichen %2 nicht enthalten</translation>
    </message>
    <message>
        <source>Saving the project</source>
        <translation>Projekt wird gespeichert</translation>
    </message>
    <message>
        <source>Token</source>
        <translation>Token</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Correction</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>Original</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>Storing the correction</source>
        <translation>Korrektur wird gespeichert</translation>
    </message>
    <message>
        <source>Qt&apos;s SQLite driver is missing; on Debian, install libqt6sql6-sqlite</source>
        <translation>der SQLite-Treiber von Qt fehlt; installieren Sie unter Debian libqt6sql6-sqlite</translation>
    </message>
    <message>
        <source>cannot be read or written: %1</source>
        <translation>kann nicht gelesen oder geschrieben werden: %1</translation>
    </message>
    <message>
        <source>documents that were already in the corpus, with the same name and content, were not added again: %1, the first being &quot;%2&quot;</source>
        <translation>Dokumente, die mit gleichem Namen und Inhalt schon im Korpus waren, wurden nicht erneut hinzugefügt: %1, als erstes „%2“</translation>
    </message>
    <message>
        <source>documents whose names were taken got a number after them: %1, the first being &quot;%2&quot;</source>
        <translation>Dokumente, deren Name schon vergeben war, erhielten eine angehängte Nummer: %1, als erstes „%2“</translation>
    </message>
    <message>
        <source>there is not enough memory</source>
        <translation>der Arbeitsspeicher reicht nicht aus</translation>
    </message>
    <message>
        <source>Exporting</source>
        <translation>Export läuft</translation>
    </message>
    <message>
        <source>this is a project, which an export would destroy; choose another name</source>
        <translation>dies ist ein Projekt, das ein Export zerstören würde; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>no text could be read, so nothing was imported</source>
        <translation>es konnte kein Text gelesen werden, daher wurde nichts importiert</translation>
    </message>
    <message>
        <source>further problems: %1</source>
        <translation>weitere Probleme: %1</translation>
    </message>
    <message>
        <source>the text was read as English, but looks like %1; if it is, import it in that language</source>
        <translation>der Text wurde als Englisch gelesen, sieht aber nach %1 aus; falls das stimmt, importieren Sie ihn in dieser Sprache</translation>
    </message>
    <message>
        <source>no general frequency list ships for the language &quot;%1&quot;; compare with a corpus or a subcorpus instead</source>
        <translation>für die Sprache „%1“ wird keine allgemeine Frequenzliste mitgeliefert; vergleichen Sie stattdessen mit einem Korpus oder Teilkorpus</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has every document, so there is no rest; choose a subcorpus</source>
        <translation>„%1“ enthält alle Dokumente, es bleibt also kein Rest; wählen Sie ein Teilkorpus</translation>
    </message>
    <message>
        <source>the corpus &quot;%1&quot; cannot be its own reference</source>
        <translation>das Korpus „%1“ kann nicht seine eigene Referenz sein</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>the projects clash, so nothing was changed</source>
        <translation>die Projekte widersprechen einander, daher wurde nichts geändert</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 und %2: %3</translation>
    </message>
    <message>
        <source>the corpus &quot;%1&quot; has the languages &quot;%2&quot; and &quot;%3&quot;</source>
        <translation>das Korpus „%1“ hat die Sprachen „%2“ und „%3“</translation>
    </message>
    <message>
        <source>both have a document named &quot;%1&quot; in the corpus &quot;%2&quot;</source>
        <translation>beide haben im Korpus „%2“ ein Dokument namens „%1“</translation>
    </message>
    <message>
        <source>they differ on &quot;%1&quot; in their %2</source>
        <translation>sie unterscheiden sich bei „%1“ in der Tabelle „%2“</translation>
    </message>
    <message>
        <source>is the project that the others go into, so it cannot be a part too</source>
        <translation>ist das Projekt, das die anderen aufnimmt, und kann daher nicht zugleich ein Teil sein</translation>
    </message>
    <message>
        <source>the parts have no corpus</source>
        <translation>die Teile enthalten kein Korpus</translation>
    </message>
    <message>
        <source>no part has a corpus named &quot;%1&quot;</source>
        <translation>kein Teil hat ein Korpus namens „%1“</translation>
    </message>
    <message>
        <source>Corpus</source>
        <translation>Korpus</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Sätze</translation>
    </message>
    <message>
        <source>Sentences of running text.</source>
        <translation>Sätze im Fließtext.</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>Words and punctuation in running text.</source>
        <translation>Wörter und Satzzeichen im Fließtext.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Distinct tokens, whatever their case.</source>
        <translation>Verschiedene Tokens, ungeachtet der Groß- und Kleinschreibung.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Occurrences of a head with a modifier.</source>
        <translation>Vorkommen eines Kopfes mit einem Modifikator.</translation>
    </message>
    <message>
        <source>Fully parsed</source>
        <translation>Ganz geparst</translation>
    </message>
    <message>
        <source>Sentences with a tree in which nothing was skipped.</source>
        <translation>Sätze mit einem Baum, in dem nichts übersprungen wurde.</translation>
    </message>
    <message>
        <source>Other sentences</source>
        <translation>Sonstige Sätze</translation>
    </message>
    <message>
        <source>Lists such as authors and keywords: searchable, but not parsed.</source>
        <translation>Listen wie Autoren und Schlagwörter: durchsuchbar, aber nicht geparst.</translation>
    </message>
    <message>
        <source>Other tokens</source>
        <translation>Sonstige Tokens</translation>
    </message>
    <message>
        <source>The tokens of those lists.</source>
        <translation>Die Tokens dieser Listen.</translation>
    </message>
    <message>
        <source>there is no such project</source>
        <translation>dieses Projekt gibt es nicht</translation>
    </message>
    <message>
        <source>this is not a Syntagma project, and it was left as it is</source>
        <translation>dies ist kein Syntagma-Projekt; die Datei blieb unverändert</translation>
    </message>
    <message>
        <source>the project is damaged; restore a copy, or import its texts into a new one</source>
        <translation>das Projekt ist beschädigt; stellen Sie eine Kopie wieder her oder importieren Sie seine Texte in ein neues</translation>
    </message>
    <message>
        <source>the project was made by a newer version of Syntagma, which is needed to open it</source>
        <translation>das Projekt stammt von einer neueren Version von Syntagma und lässt sich nur mit dieser öffnen</translation>
    </message>
    <message>
        <source>the project is busy with another import or program; try again when that has finished</source>
        <translation>das Projekt ist durch einen anderen Import oder ein anderes Programm belegt; versuchen Sie es danach erneut</translation>
    </message>
    <message>
        <source>the project cannot be changed, because it or its folder is read-only</source>
        <translation>das Projekt kann nicht geändert werden, da es selbst oder sein Ordner schreibgeschützt ist</translation>
    </message>
    <message>
        <source>cannot be read: permission denied</source>
        <translation>kann nicht gelesen werden: keine Berechtigung</translation>
    </message>
    <message>
        <source>cannot be created: %1</source>
        <translation>kann nicht angelegt werden: %1</translation>
    </message>
    <message>
        <source>the project has several corpora, so name one of them: %1</source>
        <translation>das Projekt hat mehrere Korpora; nennen Sie eines davon: %1</translation>
    </message>
    <message>
        <source>the project has no corpus yet</source>
        <translation>das Projekt hat noch kein Korpus</translation>
    </message>
    <message>
        <source>there is no corpus named &quot;%1&quot;; the project has: %2</source>
        <translation>es gibt kein Korpus namens „%1“; das Projekt hat: %2</translation>
    </message>
    <message>
        <source>the project cannot be created: there is no such folder</source>
        <translation>das Projekt kann nicht angelegt werden: diesen Ordner gibt es nicht</translation>
    </message>
    <message>
        <source>no model of %1 is installed; train one on a treebank, and choose it</source>
        <translation>für %1 ist kein Modell installiert; trainieren Sie eines auf einer Baumbank und wählen Sie es aus</translation>
    </message>
    <message>
        <source>Parsing</source>
        <translation>Text wird geparst</translation>
    </message>
    <message>
        <source>the import&apos;s temporary file (TMPDIR chooses its folder)</source>
        <translation>die temporäre Datei des Imports (TMPDIR bestimmt ihren Ordner)</translation>
    </message>
    <message>
        <source>the corpus &quot;%1&quot; has the language &quot;%2&quot;, not &quot;%3&quot;; import in its language, or into a corpus of another name</source>
        <translation>das Korpus „%1“ hat die Sprache „%2“, nicht „%3“; importieren Sie in seiner Sprache oder in ein Korpus mit anderem Namen</translation>
    </message>
    <message>
        <source>there is no subcorpus named &quot;%1&quot;; the corpus has: %2</source>
        <translation>es gibt kein Teilkorpus namens „%1“; das Korpus hat: %2</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>the corpus already has a subcorpus named &quot;%1&quot;</source>
        <translation>das Korpus hat bereits ein Teilkorpus namens „%1“</translation>
    </message>
    <message>
        <source>there is no general frequency list for the language &quot;%1&quot;, so terms are ranked by frequency alone; a reference corpus does better</source>
        <translation>für die Sprache „%1“ gibt es keine allgemeine Frequenzliste, daher werden die Terme allein nach Frequenz geordnet; ein Referenzkorpus liefert bessere Ergebnisse</translation>
    </message>
    <message>
        <source>the reference &quot;%1&quot; has the language &quot;%2&quot;, but the corpus has &quot;%3&quot;</source>
        <translation>die Referenz „%1“ hat die Sprache „%2“, das Korpus aber „%3“</translation>
    </message>
    <message>
        <source>Extracted by Syntagma from the corpus &quot;%1&quot;</source>
        <translation>Von Syntagma aus dem Korpus „%1“ extrahiert</translation>
    </message>
    <message>
        <source>the seed has too few words in both corpora to hold any out; give a larger one</source>
        <translation>zu wenige Wörter des Seed-Wörterbuchs kommen in beiden Korpora vor, um welche zurückzuhalten; geben Sie ein größeres an</translation>
    </message>
    <message>
        <source>translation needs two corpora, and &quot;%1&quot; is named twice</source>
        <translation>zum Übersetzen sind zwei Korpora nötig, und „%1“ ist zweimal genannt</translation>
    </message>
    <message>
        <source>Reading the seed</source>
        <translation>Seed-Wörterbuch wird gelesen</translation>
    </message>
    <message>
        <source>no project is open</source>
        <translation>es ist kein Projekt geöffnet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not occur in the running text</source>
        <translation>„%1“ kommt im Fließtext nicht vor</translation>
    </message>
    <message>
        <source>Counting collocates</source>
        <translation>Kollokatoren werden gezählt</translation>
    </message>
    <message>
        <source>logDice</source>
        <translation>logDice</translation>
    </message>
    <message>
        <source>MI</source>
        <translation>MI</translation>
    </message>
    <message>
        <source>t-score</source>
        <translation>t-Score</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-Likelihood</translation>
    </message>
    <message>
        <source>How much of both words&apos; occurrences they share: 14 for all, and one less for each halving.</source>
        <translation>Welchen Teil ihrer Vorkommen die beiden Wörter gemeinsam haben: 14 für alle, und eins weniger bei jeder Halbierung.</translation>
    </message>
    <message>
        <source>Mutual information: log2 of observed over expected. It favours rare words.</source>
        <translation>Mutual Information: log2 von beobachtet durch erwartet. Sie bevorzugt seltene Wörter.</translation>
    </message>
    <message>
        <source>Observed less expected, over the root of observed. It favours common words.</source>
        <translation>Beobachtet minus erwartet, geteilt durch die Wurzel aus beobachtet. Er bevorzugt häufige Wörter.</translation>
    </message>
    <message>
        <source>G²: 15.13 is significant at p &lt; 0.0001. It is negative for a word that avoids the node.</source>
        <translation>G²: 15,13 ist signifikant bei p &lt; 0,0001. Der Wert ist negativ, wenn ein Wort das Suchwort meidet.</translation>
    </message>
    <message>
        <source>Collocate</source>
        <translation>Kollokator</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Its occurrences near the node.</source>
        <translation>Seine Vorkommen nahe dem Suchwort.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Those before the node.</source>
        <translation>Die vor dem Suchwort.</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Those after it.</source>
        <translation>Die nach dem Suchwort.</translation>
    </message>
    <message>
        <source>In all</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Its occurrences in the corpus.</source>
        <translation>Seine Vorkommen im Korpus.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is never %2, only %3</source>
        <translation>„%1“ ist nie %2, nur %3</translation>
    </message>
    <message>
        <source>a sketch needs trees, and this corpus has none: import it with a parser, or as CoNLL-U</source>
        <translation>ein Word Sketch braucht Bäume, und dieses Korpus hat keine: importieren Sie es mit einem Parser oder als CoNLL-U</translation>
    </message>
    <message>
        <source>Sketching</source>
        <translation>Word Sketch wird erstellt</translation>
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
        <translation>Subjekte</translation>
    </message>
    <message>
        <source>Subject of</source>
        <translation>Subjekt von</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Object of</source>
        <translation>Objekt von</translation>
    </message>
    <message>
        <source>Indirect objects</source>
        <translation>Indirekte Objekte</translation>
    </message>
    <message>
        <source>Indirect object of</source>
        <translation>Indirektes Objekt von</translation>
    </message>
    <message>
        <source>Modifiers</source>
        <translation>Modifikatoren</translation>
    </message>
    <message>
        <source>Modifies</source>
        <translation>Modifiziert</translation>
    </message>
    <message>
        <source>Possessors</source>
        <translation>Possessoren</translation>
    </message>
    <message>
        <source>Possessor of</source>
        <translation>Possessor von</translation>
    </message>
    <message>
        <source>%1 is …</source>
        <translation>%1 ist …</translation>
    </message>
    <message>
        <source>… is %1</source>
        <translation>… ist %1</translation>
    </message>
    <message>
        <source>Complements</source>
        <translation>Komplemente</translation>
    </message>
    <message>
        <source>Complement of</source>
        <translation>Komplement von</translation>
    </message>
    <message>
        <source>Particles</source>
        <translation>Partikeln</translation>
    </message>
    <message>
        <source>Particle of</source>
        <translation>Partikel von</translation>
    </message>
    <message>
        <source>And, or</source>
        <translation>Und, oder</translation>
    </message>
    <message>
        <source>Join conditions with &amp; or |, and close each bracket.</source>
        <translation>Verknüpfen Sie Bedingungen mit &amp; oder | und schließen Sie jede Klammer.</translation>
    </message>
    <message>
        <source>a condition</source>
        <translation>eine Bedingung</translation>
    </message>
    <message>
        <source>Write it as in [lemma=&quot;go&quot;], or [] for any token.</source>
        <translation>Schreiben Sie etwa [lemma=&quot;go&quot;], oder [] für ein beliebiges Token.</translation>
    </message>
    <message>
        <source>Write it as in &lt;doc year=&quot;1990&quot;/&gt;.</source>
        <translation>Schreiben Sie etwa &lt;doc year=&quot;1990&quot;/&gt;.</translation>
    </message>
    <message>
        <source>there is no attribute &quot;%1&quot;</source>
        <translation>es gibt kein Attribut „%1“</translation>
    </message>
    <message>
        <source>The attributes are word, lc, lemma, tag, upos and relation. A document&apos;s field is written as in doc.year.</source>
        <translation>Die Attribute sind word, lc, lemma, tag, upos und relation. Ein Feld eines Dokuments wird wie in doc.year geschrieben.</translation>
    </message>
    <message>
        <source>= or !=</source>
        <translation>= oder !=</translation>
    </message>
    <message>
        <source>Write a condition as in lemma=&quot;go&quot;.</source>
        <translation>Schreiben Sie eine Bedingung wie lemma=&quot;go&quot;.</translation>
    </message>
    <message>
        <source>a value in quotes</source>
        <translation>ein Wert in Anführungszeichen</translation>
    </message>
    <message>
        <source>Write it as in lemma=&quot;go&quot;.</source>
        <translation>Schreiben Sie etwa lemma=&quot;go&quot;.</translation>
    </message>
    <message>
        <source>there is no such flag</source>
        <translation>dieses Flag gibt es nicht</translation>
    </message>
    <message>
        <source>%c ignores case, %d accents, and %l takes the value literally.</source>
        <translation>%c ignoriert die Groß- und Kleinschreibung, %d Akzente, und %l nimmt den Wert wörtlich.</translation>
    </message>
    <message>
        <source>Label tokens and compare them as in a:[] &quot;and&quot; b:[] :: a.word = b.word.</source>
        <translation>Geben Sie Tokens ein Label und vergleichen Sie sie wie in a:[] &quot;and&quot; b:[] :: a.word = b.word.</translation>
    </message>
    <message>
        <source>a label with an attribute</source>
        <translation>ein Label mit Attribut</translation>
    </message>
    <message>
        <source>a label with an attribute is expected here</source>
        <translation>hier wird ein Label mit Attribut erwartet</translation>
    </message>
    <message>
        <source>no single token has the label &quot;%1&quot;</source>
        <translation>kein einzelnes Token hat das Label „%1“</translation>
    </message>
    <message>
        <source>Put it before a token outside any brackets, as in a:[].</source>
        <translation>Setzen Sie es vor ein Token außerhalb aller Klammern, wie in a:[].</translation>
    </message>
    <message>
        <source>the place of &quot;%1&quot; in a hit varies</source>
        <translation>die Position von „%1“ im Treffer ist nicht fest</translation>
    </message>
    <message>
        <source>A label needs a fixed number of tokens before it or after it.</source>
        <translation>Ein Label braucht eine feste Anzahl von Tokens davor oder danach.</translation>
    </message>
    <message>
        <source>The attributes are word, lc, lemma, tag, upos and relation.</source>
        <translation>Die Attribute sind word, lc, lemma, tag, upos und relation.</translation>
    </message>
    <message>
        <source>there is no such match strategy</source>
        <translation>diese Trefferstrategie gibt es nicht</translation>
    </message>
    <message>
        <source>The strategies are %1. (?i) belongs inside the quotes.</source>
        <translation>Die Strategien sind %1. (?i) gehört zwischen die Anführungszeichen.</translation>
    </message>
    <message>
        <source>this makes no sense here</source>
        <translation>das ergibt hier keinen Sinn</translation>
    </message>
    <message>
        <source>Write each token in quotes or in square brackets, as in &quot;the&quot; [tag=&quot;JJ&quot;] [].</source>
        <translation>Schreiben Sie jedes Token in Anführungszeichen oder eckige Klammern, wie in &quot;the&quot; [tag=&quot;JJ&quot;] [].</translation>
    </message>
    <message>
        <source>The structures are s (sentence), p (paragraph) and doc (document).</source>
        <translation>Die Strukturen sind s (Satz), p (Absatz) und doc (Dokument).</translation>
    </message>
    <message>
        <source>a structure</source>
        <translation>eine Struktur</translation>
    </message>
    <message>
        <source>there is no structure &quot;%1&quot;</source>
        <translation>es gibt keine Struktur „%1“</translation>
    </message>
    <message>
        <source>Write a structure as in &lt;s/&gt; or &lt;doc year=&quot;1990&quot;/&gt;.</source>
        <translation>Schreiben Sie eine Struktur wie &lt;s/&gt; oder &lt;doc year=&quot;1990&quot;/&gt;.</translation>
    </message>
    <message>
        <source>this cannot be part of a longer pattern</source>
        <translation>dies kann nicht Teil eines längeren Musters sein</translation>
    </message>
    <message>
        <source>Move within, containing or the condition to the end of the query. The ends of a sentence are &lt;s&gt; and &lt;/s&gt;.</source>
        <translation>Stellen Sie within, containing oder die Bedingung ans Ende der Abfrage. Die Satzgrenzen sind &lt;s&gt; und &lt;/s&gt;.</translation>
    </message>
    <message>
        <source>a single token is expected here</source>
        <translation>hier wird ein einzelnes Token erwartet</translation>
    </message>
    <message>
        <source>Write it as in [upos=&quot;VERB&quot;] -obj-&gt; &quot;memory&quot;.</source>
        <translation>Schreiben Sie etwa [upos=&quot;VERB&quot;] -obj-&gt; &quot;memory&quot;.</translation>
    </message>
    <message>
        <source>Write {2} for twice, {1,3} for up to three times, or {2,}.</source>
        <translation>Schreiben Sie {2} für zweimal, {1,3} für bis zu dreimal oder {2,}.</translation>
    </message>
    <message>
        <source>this is no number of repetitions</source>
        <translation>dies ist keine Anzahl von Wiederholungen</translation>
    </message>
    <message>
        <source>Join conditions with &amp; or |, and end the token with ].</source>
        <translation>Verknüpfen Sie Bedingungen mit &amp; oder | und beenden Sie das Token mit ].</translation>
    </message>
    <message>
        <source>Close each bracket.</source>
        <translation>Schließen Sie jede Klammer.</translation>
    </message>
    <message>
        <source>a token</source>
        <translation>ein Token</translation>
    </message>
    <message>
        <source>meet needs a window, from left to right</source>
        <translation>meet braucht ein Fenster, von links nach rechts</translation>
    </message>
    <message>
        <source>Write it as in (meet &quot;disk&quot; &quot;read&quot; -3 3).</source>
        <translation>Schreiben Sie etwa (meet &quot;disk&quot; &quot;read&quot; -3 3).</translation>
    </message>
    <message>
        <source>this number is too large</source>
        <translation>diese Zahl ist zu groß</translation>
    </message>
    <message>
        <source>Write * for any number.</source>
        <translation>Schreiben Sie * für eine beliebige Anzahl.</translation>
    </message>
    <message>
        <source>this quote is never closed</source>
        <translation>dieses Anführungszeichen wird nie geschlossen</translation>
    </message>
    <message>
        <source>End the value with the same quote. To find a quote itself, write &quot;\&quot;&quot;.</source>
        <translation>Beenden Sie den Wert mit demselben Anführungszeichen. Um ein Anführungszeichen selbst zu finden, schreiben Sie &quot;\&quot;&quot;.</translation>
    </message>
    <message>
        <source>%1 is missing at the end</source>
        <translation>am Ende fehlt %1</translation>
    </message>
    <message>
        <source>%1 is expected here</source>
        <translation>hier wird %1 erwartet</translation>
    </message>
    <message>
        <source>the query is nested too deeply</source>
        <translation>die Abfrage ist zu tief verschachtelt</translation>
    </message>
    <message>
        <source>Use fewer brackets.</source>
        <translation>Verwenden Sie weniger Klammern.</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>All words, numbers and punctuation marks there.</source>
        <translation>Alle Wörter, Zahlen und Satzzeichen dort.</translation>
    </message>
    <message>
        <source>Per million</source>
        <translation>Pro Million</translation>
    </message>
    <message>
        <source>Hits in a million of those tokens.</source>
        <translation>Treffer pro Million dieser Tokens.</translation>
    </message>
    <message>
        <source>Percent</source>
        <translation>Prozent</translation>
    </message>
    <message>
        <source>Of all the hits.</source>
        <translation>Von allen Treffern.</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>The document from beginning to end, with a line at each hit.</source>
        <translation>Das Dokument von Anfang bis Ende, mit einem Strich bei jedem Treffer.</translation>
    </message>
    <message>
        <source>The fields are: %1.</source>
        <translation>Die Felder sind: %1.</translation>
    </message>
    <message>
        <source>no document has the field &quot;%1&quot;. %2</source>
        <translation>kein Dokument hat das Feld „%1“. %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no key. Write match, L1, R1, document or doc.FIELD, and after it if you like :%2, or :desc</source>
        <translation>„%1“ ist kein Schlüssel. Schreiben Sie match, L1, R1, document oder doc.FELD, danach bei Bedarf :%2 oder :desc</translation>
    </message>
    <message>
        <source>Place in the corpus (%)</source>
        <translation>Position im Korpus (%)</translation>
    </message>
    <message>
        <source>Left %1</source>
        <translation>Links %1</translation>
    </message>
    <message>
        <source>Right %1</source>
        <translation>Rechts %1</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Unicode&apos;s rules for sorting cannot be loaded</source>
        <translation>die Sortierregeln von Unicode können nicht geladen werden</translation>
    </message>
    <message>
        <source>Writing the lines</source>
        <translation>Zeilen werden geschrieben</translation>
    </message>
    <message>
        <source>the query repeats too much; write * or + for a large number</source>
        <translation>die Abfrage wiederholt zu oft; schreiben Sie * oder + für eine große Anzahl</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>Abgleich läuft</translation>
    </message>
    <message>
        <source>the query is empty</source>
        <translation>die Abfrage ist leer</translation>
    </message>
    <message>
        <source>Give a word, a phrase, or CQL such as [lemma=&quot;go&quot;].</source>
        <translation>Geben Sie ein Wort, eine Wortfolge oder CQL wie [lemma=&quot;go&quot;] ein.</translation>
    </message>
    <message>
        <source>query, at character %1: %2
  %3
  %4
%5</source>
        <translation>Abfrage, bei Zeichen %1: %2
  %3
  %4
%5</translation>
    </message>
    <message>
        <source>this regular expression takes too long</source>
        <translation>dieser reguläre Ausdruck braucht zu lange</translation>
    </message>
    <message>
        <source>Avoid a repetition inside a repetition, as in (a+)+.</source>
        <translation>Vermeiden Sie eine Wiederholung in einer Wiederholung wie in (a+)+.</translation>
    </message>
    <message>
        <source>faulty regular expression: %1</source>
        <translation>fehlerhafter regulärer Ausdruck: %1</translation>
    </message>
    <message>
        <source>Write .* for any letters, and \ before any of . * + ? ( ) [ ] { } | to find that character.</source>
        <translation>Schreiben Sie .* für beliebige Buchstaben und \ vor . * + ? ( ) [ ] { } |, um das Zeichen selbst zu finden.</translation>
    </message>
    <message>
        <source>the query has more than %1 tokens; shorten it</source>
        <translation>die Abfrage hat mehr als %1 Tokens; kürzen Sie sie</translation>
    </message>
    <message>
        <source>this corpus has no relations</source>
        <translation>dieses Korpus hat keine Relationen</translation>
    </message>
    <message>
        <source>Import it with a parser, or from CoNLL-U with trees.</source>
        <translation>Importieren Sie es mit einem Parser oder aus CoNLL-U mit Bäumen.</translation>
    </message>
    <message>
        <source>Searching the trees</source>
        <translation>Bäume werden durchsucht</translation>
    </message>
    <message>
        <source>no document has the field &quot;%1&quot;</source>
        <translation>kein Dokument hat das Feld „%1“</translation>
    </message>
    <message>
        <source>Reading the contexts</source>
        <translation>Kontexte werden gelesen</translation>
    </message>
    <message>
        <source>Comparing documents</source>
        <translation>Dokumente werden verglichen</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>Topics</translation>
    </message>
    <message>
        <source>Those with a relevant document.</source>
        <translation>Die mit einem relevanten Dokument.</translation>
    </message>
    <message>
        <source>MAP</source>
        <translation>MAP</translation>
    </message>
    <message>
        <source>Mean average precision: the precision at each relevant document, averaged.</source>
        <translation>Mean Average Precision: die Precision bei jedem relevanten Dokument, gemittelt.</translation>
    </message>
    <message>
        <source>P@10</source>
        <translation>P@10</translation>
    </message>
    <message>
        <source>The share of the first ten documents that is relevant.</source>
        <translation>Der Anteil der relevanten unter den ersten zehn Dokumenten.</translation>
    </message>
    <message>
        <source>R@10</source>
        <translation>R@10</translation>
    </message>
    <message>
        <source>The share of the relevant documents in the first ten.</source>
        <translation>Der Anteil der relevanten Dokumente, der unter den ersten zehn steht.</translation>
    </message>
    <message>
        <source>nDCG</source>
        <translation>nDCG</translation>
    </message>
    <message>
        <source>The grades found, each divided by log₂(rank + 1), as a share of the best possible sum.</source>
        <translation>Die gefundenen Relevanzstufen, jeweils geteilt durch log₂(Rang + 1), als Anteil der bestmöglichen Summe.</translation>
    </message>
    <message>
        <source>nDCG@10</source>
        <translation>nDCG@10</translation>
    </message>
    <message>
        <source>nDCG of the first ten documents.</source>
        <translation>nDCG der ersten zehn Dokumente.</translation>
    </message>
    <message>
        <source>MRR</source>
        <translation>MRR</translation>
    </message>
    <message>
        <source>The mean of 1 / the rank of the first relevant document.</source>
        <translation>Der Mittelwert von 1 / Rang des ersten relevanten Dokuments.</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Besser</translation>
    </message>
    <message>
        <source>Topics with a higher average precision than under the first model.</source>
        <translation>Topics mit höherer Average Precision als beim ersten Modell.</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Schlechter</translation>
    </message>
    <message>
        <source>Topics with a lower average precision than under the first model.</source>
        <translation>Topics mit niedrigerer Average Precision als beim ersten Modell.</translation>
    </message>
    <message>
        <source>p</source>
        <translation>p</translation>
    </message>
    <message>
        <source>How often chance gives so large a difference in MAP from the first model (paired randomization test, two-sided).</source>
        <translation>Wie oft der Zufall einen so großen MAP-Unterschied zum ersten Modell ergibt (gepaarter Randomisierungstest, zweiseitig).</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Topic</translation>
    </message>
    <message>
        <source>Relevant</source>
        <translation>Relevant</translation>
    </message>
    <message>
        <source>Documents judged relevant.</source>
        <translation>Als relevant beurteilte Dokumente.</translation>
    </message>
    <message>
        <source>Average precision.</source>
        <translation>Average Precision.</translation>
    </message>
    <message>
        <source>Δ %1</source>
        <translation>Δ %1</translation>
    </message>
    <message>
        <source>The average precision of %1 less that of %2.</source>
        <translation>Die Average Precision von %1 minus die von %2.</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Recall</translation>
    </message>
    <message>
        <source>The highest precision at this recall or beyond.</source>
        <translation>Die höchste Precision bei diesem oder höherem Recall.</translation>
    </message>
    <message>
        <source>Stemming the vocabulary</source>
        <translation>Wortstämme werden gebildet</translation>
    </message>
    <message>
        <source>Indexing</source>
        <translation>Indexierung läuft</translation>
    </message>
    <message>
        <source>word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>pair</source>
        <translation>Paar</translation>
    </message>
    <message>
        <source>near words</source>
        <translation>nahe Wörter</translation>
    </message>
    <message>
        <source>similar to %1</source>
        <translation>ähnlich wie %1</translation>
    </message>
    <message>
        <source>feedback</source>
        <translation>Feedback</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>Term</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Herkunft</translation>
    </message>
    <message>
        <source>Occurrences in this document.</source>
        <translation>Vorkommen in diesem Dokument.</translation>
    </message>
    <message>
        <source>The fewer documents have a term, the more it counts.</source>
        <translation>Je weniger Dokumente einen Term enthalten, desto mehr zählt er.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>A term&apos;s weight in the query, or the part of a neighbour&apos;s score that this document gets.</source>
        <translation>Das Gewicht eines Terms in der Abfrage oder der Teil der Bewertung eines Nachbarn, den dieses Dokument erhält.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>The shares add up to the document&apos;s score.</source>
        <translation>Die Anteile ergeben zusammen die Bewertung des Dokuments.</translation>
    </message>
    <message>
        <source>the corpus has changed since it was indexed</source>
        <translation>das Korpus hat sich seit der Indexierung geändert</translation>
    </message>
    <message>
        <source>Searching with %1</source>
        <translation>Suche mit %1 läuft</translation>
    </message>
    <message>
        <source>neighbouring document</source>
        <translation>benachbartes Dokument</translation>
    </message>
    <message>
        <source>Cutting snippets</source>
        <translation>Auszüge werden erstellt</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Rang</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Snippet</source>
        <translation>Auszug</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>the corpus lacks %1 of the %2 relevant documents, such as %3</source>
        <translation>dem Korpus fehlen %1 der %2 relevanten Dokumente, etwa %3</translation>
    </message>
    <message>
        <source>%1, so nothing was scored; its own have names such as %2</source>
        <translation>%1, daher wurde nichts bewertet; seine eigenen haben Namen wie %2</translation>
    </message>
    <message>
        <source>%1; they count as not found</source>
        <translation>%1; sie gelten als nicht gefunden</translation>
    </message>
    <message>
        <source>documents outside the subcorpus count as not relevant</source>
        <translation>Dokumente außerhalb des Teilkorpus gelten als nicht relevant</translation>
    </message>
    <message>
        <source>the judgments number the topics from 1 to %1, but the topics have other ids, so they were matched by position</source>
        <translation>die Urteile nummerieren die Topics von 1 bis %1, die Topics haben aber andere IDs; sie wurden daher nach ihrer Position zugeordnet</translation>
    </message>
    <message>
        <source>none of the topics is judged: they have ids such as %1, and the judgments such as %2</source>
        <translation>keines der Topics ist beurteilt: sie haben IDs wie %1, die Urteile dagegen solche wie %2</translation>
    </message>
    <message>
        <source>the topics lack %1 of the %2 that are judged, such as %3; if the two files number them differently, the scores are wrong</source>
        <translation>von den %2 beurteilten Topics fehlen %1, etwa %3; falls die beiden Dateien sie verschieden nummerieren, sind die Bewertungen falsch</translation>
    </message>
    <message>
        <source>no relevant document is in the subcorpus</source>
        <translation>das Teilkorpus enthält kein relevantes Dokument</translation>
    </message>
    <message>
        <source>left out for want of a relevant document: %1 of the %2 topics</source>
        <translation>mangels eines relevanten Dokuments ausgelassen: %1 der %2 Topics</translation>
    </message>
    <message>
        <source>Learning attachments</source>
        <translation>Anbindungen werden gelernt</translation>
    </message>
    <message>
        <source>%1 is no mark; there are none, comma, dash, stop, hyphen, slash, open, close, quote and edge</source>
        <translation>%1 ist kein Zeichenname; es gibt none, comma, dash, stop, hyphen, slash, open, close, quote und edge</translation>
    </message>
    <message>
        <source>%1 is neither a tag in capitals nor a word in double quotes</source>
        <translation>%1 ist weder ein Tag in Großbuchstaben noch ein Wort in doppelten Anführungszeichen</translation>
    </message>
    <message>
        <source>a condition is gap, before, after, head or dependent, and then what that may be</source>
        <translation>eine Bedingung besteht aus gap, before, after, head oder dependent und den dafür erlaubten Werten</translation>
    </message>
    <message>
        <source>expected &quot;A = B&quot;, &quot;A + ^B = C link meaning&quot;, or word, function or set</source>
        <translation>erwartet wird „A = B“, „A + ^B = C link meaning“ oder word, function oder set</translation>
    </message>
    <message>
        <source>no rule makes %1</source>
        <translation>keine Regel erzeugt %1</translation>
    </message>
    <message>
        <source>a rule of one part has no gap and no dependent</source>
        <translation>eine einteilige Regel hat weder gap noch dependent</translation>
    </message>
    <message>
        <source>by this rule %1 would become itself</source>
        <translation>nach dieser Regel würde %1 zu sich selbst</translation>
    </message>
    <message>
        <source>exactly one part must be marked as the head, with ^</source>
        <translation>genau ein Teil muss mit ^ als Kopf markiert sein</translation>
    </message>
    <message>
        <source>there is no semantic rule %1</source>
        <translation>es gibt keine semantische Regel %1</translation>
    </message>
    <message>
        <source>no rule makes &quot;caption&quot;, the category of a whole sentence</source>
        <translation>keine Regel erzeugt „caption“, die Kategorie eines ganzen Satzes</translation>
    </message>
    <message>
        <source>expected a name, &quot;=&quot; and a list after %1</source>
        <translation>nach %1 werden ein Name, „=“ und eine Liste erwartet</translation>
    </message>
    <message>
        <source>%1 is none of NAME(head,dependent), NAME(dependent,head), NAME(head), marker and nothing</source>
        <translation>%1 ist weder NAME(head,dependent), NAME(dependent,head), NAME(head), marker noch nothing</translation>
    </message>
    <message>
        <source>expected &quot;rule NAME&quot;, and perhaps &quot;marked-head&quot;</source>
        <translation>erwartet wird „rule NAME“ und eventuell „marked-head“</translation>
    </message>
    <message>
        <source>there is a rule %1 already</source>
        <translation>es gibt bereits eine Regel %1</translation>
    </message>
    <message>
        <source>there may be 64 classes at most</source>
        <translation>es sind höchstens 64 Klassen möglich</translation>
    </message>
    <message>
        <source>%1 is no sense, no field of WordNet and no kind of word</source>
        <translation>%1 ist weder eine Lesart noch ein Feld von WordNet noch eine Art von Wort</translation>
    </message>
    <message>
        <source>expected &quot;class&quot; or &quot;rule&quot;, not %1</source>
        <translation>erwartet wird „class“ oder „rule“, nicht %1</translation>
    </message>
    <message>
        <source>after %1 may come a weight above 0 and up to 1, and then &quot;if&quot;</source>
        <translation>auf %1 darf ein Gewicht über 0 und bis 1 folgen, danach „if“</translation>
    </message>
    <message>
        <source>a condition is head, dependent or marker, and then what that may be</source>
        <translation>eine Bedingung besteht aus head, dependent oder marker und den dafür erlaubten Werten</translation>
    </message>
    <message>
        <source>there is no class %1 above this line</source>
        <translation>oberhalb dieser Zeile gibt es keine Klasse %1</translation>
    </message>
    <message>
        <source>no sentence has a tree to learn from</source>
        <translation>kein Satz hat einen Baum, aus dem sich lernen ließe</translation>
    </message>
    <message>
        <source>Counting senses</source>
        <translation>Lesarten werden gezählt</translation>
    </message>
    <message>
        <source>every file is left out</source>
        <translation>alle Dateien sind ausgeschlossen</translation>
    </message>
    <message>
        <source>the folder cannot be created</source>
        <translation>der Ordner kann nicht angelegt werden</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>%1 is none of sense:LABEL, sense:LABEL@TOKEN, relation:NAME, construction:RULE and predicate:NAME@TOKEN,TOKEN</source>
        <translation>%1 ist weder sense:LABEL, sense:LABEL@TOKEN, relation:NAME, construction:REGEL noch predicate:NAME@TOKEN,TOKEN</translation>
    </message>
    <message>
        <source>The product of the four factors, and of c for each word but one. c is set so that the best interpretation weighs 1.</source>
        <translation>Das Produkt der vier Faktoren und von c für jedes Wort bis auf eines. c ist so gewählt, dass die beste Interpretation das Gewicht 1 hat.</translation>
    </message>
    <message>
        <source>Senses</source>
        <translation>Lesarten</translation>
    </message>
    <message>
        <source>How likely each word&apos;s sense and tag are, against its likeliest.</source>
        <translation>Wie wahrscheinlich Lesart und Tag jedes Wortes sind, gemessen an seinen wahrscheinlichsten.</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>How common each rule is, against its commonest rival.</source>
        <translation>Wie häufig jede Regel ist, gemessen an ihrer häufigsten Konkurrentin.</translation>
    </message>
    <message>
        <source>Association</source>
        <translation>Assoziation</translation>
    </message>
    <message>
        <source>How much more often than by chance the head senses are joined so.</source>
        <translation>Wie viel öfter als zufällig die Lesarten der Köpfe so verbunden sind.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Distance, what lies between the heads, and how well each relation suits them.</source>
        <translation>Der Abstand, was zwischen den Köpfen steht und wie gut jede Relation zu ihnen passt.</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>Vollständig</translation>
    </message>
    <message>
        <source>No where it is put together from the best pieces.</source>
        <translation>Nein, wenn sie aus den besten Stücken zusammengesetzt ist.</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>First</source>
        <translation>Anfang</translation>
    </message>
    <message>
        <source>Its first token.</source>
        <translation>Sein erstes Token.</translation>
    </message>
    <message>
        <source>Last</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Its last token.</source>
        <translation>Sein letztes Token.</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>The entries that it is best built from.</source>
        <translation>Die Einträge, aus denen er am besten gebildet wird.</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>The ways in which it was built.</source>
        <translation>Auf wie viele Arten er gebildet wurde.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Eingefügt</translation>
    </message>
    <message>
        <source>The step that put it on the agenda.</source>
        <translation>Der Schritt, der ihn auf die Agenda setzte.</translation>
    </message>
    <message>
        <source>Examined</source>
        <translation>Geprüft</translation>
    </message>
    <message>
        <source>The step that joined it to its neighbours.</source>
        <translation>Der Schritt, der ihn mit seinen Nachbarn verband.</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Auswahl</translation>
    </message>
    <message>
        <source>Gloss</source>
        <translation>Erläuterung</translation>
    </message>
    <message>
        <source>the bootstrapped counts</source>
        <translation>die Bootstrap-Zählungen</translation>
    </message>
    <message>
        <source>“%1” has two senses with the number %2</source>
        <translation>„%1“ hat zwei Lesarten mit der Nummer %2</translation>
    </message>
    <message>
        <source>“%1” needs a superconcept</source>
        <translation>„%1“ braucht einen Oberbegriff</translation>
    </message>
    <message>
        <source>a cycle: through its superconcepts, %1 would be a kind of itself</source>
        <translation>ein Zyklus: über seine Oberbegriffe wäre %1 eine Art von sich selbst</translation>
    </message>
    <message>
        <source>the superconcepts of %1 differ in word class</source>
        <translation>die Oberbegriffe von %1 gehören verschiedenen Wortarten an</translation>
    </message>
    <message>
        <source>unknown concept “%1”: neither WordNet nor the domain lexicon has it</source>
        <translation>unbekannter Begriff „%1“: er steht weder in WordNet noch im Fachlexikon</translation>
    </message>
    <message>
        <source>Function words</source>
        <translation>Funktionswörter</translation>
    </message>
    <message>
        <source>In WordNet</source>
        <translation>In WordNet</translation>
    </message>
    <message>
        <source>Inflected forms</source>
        <translation>Flektierte Formen</translation>
    </message>
    <message>
        <source>Domain senses</source>
        <translation>Fachlesarten</translation>
    </message>
    <message>
        <source>Aliases</source>
        <translation>Aliasse</translation>
    </message>
    <message>
        <source>Misspellings</source>
        <translation>Schreibfehler</translation>
    </message>
    <message>
        <source>Abbreviations</source>
        <translation>Abkürzungen</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Codes</source>
        <translation>Codes</translation>
    </message>
    <message>
        <source>Dates and measures</source>
        <translation>Datums- und Maßangaben</translation>
    </message>
    <message>
        <source>Other names</source>
        <translation>Sonstige Namen</translation>
    </message>
    <message>
        <source>Unknown words</source>
        <translation>Unbekannte Wörter</translation>
    </message>
    <message>
        <source>Looking up the words</source>
        <translation>Wörter werden nachgeschlagen</translation>
    </message>
    <message>
        <source>Covered as</source>
        <translation>Erfasst als</translation>
    </message>
    <message>
        <source>A word stands where most of its occurrences do.</source>
        <translation>Ein Wort steht dort, wo die meisten seiner Vorkommen stehen.</translation>
    </message>
    <message>
        <source>Distinct words; a code, date or measure counts as one.</source>
        <translation>Verschiedene Wörter; ein Code, ein Datum oder eine Maßangabe zählt als eines.</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>Belege</translation>
    </message>
    <message>
        <source>%</source>
        <translation>%</translation>
    </message>
    <message>
        <source>Of all occurrences.</source>
        <translation>Von allen Vorkommen.</translation>
    </message>
    <message>
        <source>The commonest</source>
        <translation>Die häufigsten</translation>
    </message>
    <message>
        <source>Taken for</source>
        <translation>Gedeutet als</translation>
    </message>
    <message>
        <source>The likeliest concept by its tag and spelling alone. The parser also weighs its neighbours.</source>
        <translation>Der wahrscheinlichste Begriff allein nach Tag und Schreibung. Der Parser berücksichtigt auch die Nachbarn.</translation>
    </message>
    <message>
        <source>the word is missing</source>
        <translation>das Wort fehlt</translation>
    </message>
    <message>
        <source>a sense needs a superconcept</source>
        <translation>eine Lesart braucht einen Oberbegriff</translation>
    </message>
    <message>
        <source>the meaning is missing</source>
        <translation>die Bedeutung fehlt</translation>
    </message>
    <message>
        <source>only a sense takes several concepts; make an entry for each</source>
        <translation>nur eine Lesart kann mehrere Begriffe haben; legen Sie für jeden einen Eintrag an</translation>
    </message>
    <message>
        <source>a misspelling or abbreviation is one word; make this an alias</source>
        <translation>ein Schreibfehler oder eine Abkürzung ist ein einzelnes Wort; legen Sie dies als Alias an</translation>
    </message>
    <message>
        <source>“%1” would stand for itself</source>
        <translation>„%1“ stünde für sich selbst</translation>
    </message>
    <message>
        <source>“%1” has %2 senses; name one, such as %3</source>
        <translation>„%1“ hat %2 Lesarten; nennen Sie eine, etwa %3</translation>
    </message>
    <message>
        <source>the default class</source>
        <translation>die Standardklasse</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>the sense of “%1” is still needed by %2</source>
        <translation>die Lesart von „%1“ wird noch für %2 gebraucht</translation>
    </message>
    <message>
        <source>%1 is no noun, which codes and unknown words need</source>
        <translation>%1 ist kein Substantiv, wie Codes und unbekannte Wörter es brauchen</translation>
    </message>
    <message>
        <source>an earlier entry says otherwise of “%1”</source>
        <translation>ein früherer Eintrag sagt über „%1“ etwas anderes</translation>
    </message>
    <message>
        <source>unknown kind “%1”: expected one of %2</source>
        <translation>unbekannte Art „%1“: möglich sind %2</translation>
    </message>
    <message>
        <source>no column is headed “%1”; a domain lexicon has the columns kind, word and meaning, and may have gloss and number</source>
        <translation>keine Spalte heißt „%1“; ein Fachlexikon hat die Spalten kind, word und meaning, wahlweise auch gloss und number</translation>
    </message>
    <message>
        <source>the row has more cells than the header</source>
        <translation>die Zeile hat mehr Zellen als die Kopfzeile</translation>
    </message>
    <message>
        <source>“%1” is no number of a sense</source>
        <translation>„%1“ ist keine Nummer einer Lesart</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>A sense&apos;s superconcepts; the concept of an alias or prefix; the full or right spelling.</source>
        <translation>Die Oberbegriffe einer Lesart; der Begriff eines Alias oder Präfixes; die volle oder richtige Schreibung.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Nummer</translation>
    </message>
    <message>
        <source>Of a sense: the first of “walleye” is walleye-d1.</source>
        <translation>Einer Lesart: die erste von „walleye“ ist walleye-d1.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>is empty</source>
        <translation>ist leer</translation>
    </message>
    <message>
        <source>the rules “other nouns”, “other names” and “other numbers” are needed</source>
        <translation>die Regeln „other nouns“, „other names“ und „other numbers“ sind erforderlich</translation>
    </message>
    <message>
        <source>expected a rule of the form “kind concept = text”</source>
        <translation>erwartet wird eine Regel der Form „Art Begriff = Text“</translation>
    </message>
    <message>
        <source>unknown kind of rule “%1”: expected let, code, format, name, number, pronoun, unit, prefix, front, tail or other</source>
        <translation>unbekannte Regelart „%1“: erwartet wird let, code, format, name, number, pronoun, unit, prefix, front, tail oder other</translation>
    </message>
    <message>
        <source>“%1” is no sense of a noun, as “aircraft-1” is</source>
        <translation>„%1“ ist keine Lesart eines Substantivs wie etwa „aircraft-1“</translation>
    </message>
    <message>
        <source>%1 is not defined above</source>
        <translation>%1 ist weiter oben nicht definiert</translation>
    </message>
    <message>
        <source>a pattern takes one concept, or “*”</source>
        <translation>ein Muster hat genau einen Begriff oder „*“</translation>
    </message>
    <message>
        <source>expected “other nouns”, “other names” or “other numbers”</source>
        <translation>erwartet wird „other nouns“, „other names“ oder „other numbers“</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Lesart</translation>
    </message>
    <message>
        <source>Kind of</source>
        <translation>Art von</translation>
    </message>
    <message>
        <source>Synonyms</source>
        <translation>Synonyme</translation>
    </message>
    <message>
        <source>Part of</source>
        <translation>Teil von</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Uses</source>
        <translation>Belege</translation>
    </message>
    <message>
        <source>In WordNet&apos;s tagged corpus.</source>
        <translation>Im annotierten Korpus von WordNet.</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Schlüssel</translation>
    </message>
    <message>
        <source>Comparing spellings</source>
        <translation>Schreibungen werden verglichen</translation>
    </message>
    <message>
        <source>Stands for</source>
        <translation>Steht für</translation>
    </message>
    <message>
        <source>From 0 to 1: how usual the slip or shortening is, and how many neighbours the two share.</source>
        <translation>Von 0 bis 1: wie üblich der Fehler oder die Kürzung ist und wie viele Nachbarn beide gemeinsam haben.</translation>
    </message>
    <message>
        <source>Shared neighbours</source>
        <translation>Gemeinsame Nachbarn</translation>
    </message>
    <message>
        <source>Noting neighbours</source>
        <translation>Nachbarn werden erfasst</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>dasselbe</translation>
    </message>
    <message>
        <source>a synonym</source>
        <translation>ein Synonym</translation>
    </message>
    <message>
        <source>a kind of it</source>
        <translation>ein Unterbegriff</translation>
    </message>
    <message>
        <source>the same word, read in another sense</source>
        <translation>dasselbe Wort in anderer Lesart</translation>
    </message>
    <message>
        <source>the same stem</source>
        <translation>derselbe Stamm</translation>
    </message>
    <message>
        <source>a derived word</source>
        <translation>ein abgeleitetes Wort</translation>
    </message>
    <message>
        <source>alike in another sense</source>
        <translation>ähnlich in anderer Lesart</translation>
    </message>
    <message>
        <source>a broader concept</source>
        <translation>ein Oberbegriff</translation>
    </message>
    <message>
        <source>a sister concept</source>
        <translation>ein Nebenbegriff</translation>
    </message>
    <message>
        <source>missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>the other way round</source>
        <translation>umgekehrt</translation>
    </message>
    <message>
        <source>another relation</source>
        <translation>eine andere Relation</translation>
    </message>
    <message>
        <source>not %1</source>
        <translation>nicht %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2, %3</source>
        <translation>%1: %2, %3</translation>
    </message>
    <message>
        <source>Reading captions</source>
        <translation>Bildtexte werden gelesen</translation>
    </message>
    <message>
        <source>In the query</source>
        <translation>In der Abfrage</translation>
    </message>
    <message>
        <source>In the caption</source>
        <translation>Im Bildtext</translation>
    </message>
    <message>
        <source>the query is too long: it has %1 bytes, and may have %2</source>
        <translation>die Abfrage ist zu lang: sie hat %1 Bytes, erlaubt sind %2</translation>
    </message>
    <message>
        <source>the corpus has changed since its captions were indexed</source>
        <translation>das Korpus hat sich seit der Indexierung seiner Bildtexte geändert</translation>
    </message>
    <message>
        <source>an accepted interpretation is damaged</source>
        <translation>eine angenommene Interpretation ist beschädigt</translation>
    </message>
    <message>
        <source>there is no such model folder</source>
        <translation>diesen Modellordner gibt es nicht</translation>
    </message>
    <message>
        <source>Choosing senses</source>
        <translation>Lesarten werden gewählt</translation>
    </message>
    <message>
        <source>WordNet lacks the lemma of %1</source>
        <translation>in WordNet fehlt das Lemma von %1</translation>
    </message>
    <message>
        <source>there are more than two million senses and words to count</source>
        <translation>es sind mehr als zwei Millionen Lesarten und Wörter zu zählen</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>no other word shares two contexts with &quot;%1&quot;</source>
        <translation>kein anderes Wort hat zwei Kontexte mit „%1“ gemeinsam</translation>
    </message>
    <message>
        <source>Cluster</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Similarity</source>
        <translation>Ähnlichkeit</translation>
    </message>
    <message>
        <source>The mean cosine at which its branch meets that of the row before.</source>
        <translation>Der mittlere Kosinus, bei dem sein Ast auf den der vorigen Zeile trifft.</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Modifier</source>
        <translation>Modifikator</translation>
    </message>
    <message>
        <source>How often the pair occurs, in whatever wording.</source>
        <translation>Wie oft das Paar vorkommt, gleich in welcher Formulierung.</translation>
    </message>
    <message>
        <source>IC of head</source>
        <translation>IC des Kopfes</translation>
    </message>
    <message>
        <source>Informational contribution: how well the head predicts this modifier, from 0 to 1 (it has no other). The count, divided by the head&apos;s pairs plus its distinct modifiers less one.</source>
        <translation>Informationsbeitrag: wie gut der Kopf diesen Modifikator vorhersagt, von 0 bis 1 (er hat keinen anderen). Die Anzahl, geteilt durch die Paare des Kopfes plus seine verschiedenen Modifikatoren minus eins.</translation>
    </message>
    <message>
        <source>IC of modifier</source>
        <translation>IC des Modifikators</translation>
    </message>
    <message>
        <source>Informational contribution: how well the modifier predicts this head, from 0 to 1 (it has no other). The count, divided by the modifier&apos;s pairs plus its distinct heads less one.</source>
        <translation>Informationsbeitrag: wie gut der Modifikator diesen Kopf vorhersagt, von 0 bis 1 (er hat keinen anderen). Die Anzahl, geteilt durch die Paare des Modifikators plus seine verschiedenen Köpfe minus eins.</translation>
    </message>
    <message>
        <source>The constructions found, the commonest first: compound (disk drive), adjunct (size of a page), object (sort tapes) and adjective (virtual memory).</source>
        <translation>Die gefundenen Konstruktionen, die häufigste zuerst: Kompositum (compound: disk drive), Adjunkt (adjunct: size of a page), Objekt (object: sort tapes) und Adjektiv (adjective: virtual memory).</translation>
    </message>
    <message>
        <source>Finding sentences</source>
        <translation>Sätze werden gesucht</translation>
    </message>
    <message>
        <source>Lemma</source>
        <translation>Lemma</translation>
    </message>
    <message>
        <source>Lemmas</source>
        <translation>Lemmata</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Occurrences in running text.</source>
        <translation>Vorkommen im Fließtext.</translation>
    </message>
    <message>
        <source>The count for each million tokens, punctuation included.</source>
        <translation>Die Anzahl pro Million Tokens, Satzzeichen eingeschlossen.</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>Range</translation>
    </message>
    <message>
        <source>The number of documents that have it.</source>
        <translation>Die Anzahl der Dokumente, in denen es vorkommt.</translation>
    </message>
    <message>
        <source>Juilland’s D</source>
        <translation>Juillands D</translation>
    </message>
    <message>
        <source>How evenly it is spread over the documents (over ten parts, if there is only one): from 0, all in one, to 1, equally frequent in all.</source>
        <translation>Wie gleichmäßig es über die Dokumente verteilt ist (über zehn Teile, wenn es nur eines gibt): von 0, alles in einem, bis 1, in allen gleich häufig.</translation>
    </message>
    <message>
        <source>Gries’s DP</source>
        <translation>Gries’ DP</translation>
    </message>
    <message>
        <source>The share of its occurrences that would have to move for each document to have as many as its size suggests: from 0, even, to nearly 1, all in one small document.</source>
        <translation>Der Anteil seiner Vorkommen, der verschoben werden müsste, damit jedes Dokument so viele hat, wie seine Größe erwarten lässt: von 0, gleichmäßig, bis fast 1, alles in einem kleinen Dokument.</translation>
    </message>
    <message>
        <source>a list can be made of four billion tokens at most; choose a subcorpus</source>
        <translation>eine Liste lässt sich aus höchstens vier Milliarden Tokens erstellen; wählen Sie ein Teilkorpus</translation>
    </message>
    <message>
        <source>Reading the corpus</source>
        <translation>Korpus wird gelesen</translation>
    </message>
    <message>
        <source>Counting</source>
        <translation>Zählung läuft</translation>
    </message>
    <message>
        <source>no stop list ships for the language &quot;%1&quot;; give a file with a word a line</source>
        <translation>für die Sprache „%1“ wird keine Stoppwortliste mitgeliefert; geben Sie eine Datei mit einem Wort pro Zeile an</translation>
    </message>
    <message>
        <source>the pattern &quot;%1&quot; is faulty at character %2: %3</source>
        <translation>das Muster „%1“ ist bei Zeichen %2 fehlerhaft: %3</translation>
    </message>
    <message>
        <source>the corpus has no lemmas</source>
        <translation>das Korpus hat keine Lemmata</translation>
    </message>
    <message>
        <source>the corpus has no such tags</source>
        <translation>das Korpus hat keine solchen Tags</translation>
    </message>
    <message>
        <source>The measure by which the list is ranked.</source>
        <translation>Das Maß, nach dem die Liste geordnet ist.</translation>
    </message>
    <message>
        <source>The count for each million words.</source>
        <translation>Die Anzahl pro Million Wörter.</translation>
    </message>
    <message>
        <source>Ref. count</source>
        <translation>Ref.-Anzahl</translation>
    </message>
    <message>
        <source>The count in the reference. It is empty where a general list leaves the word out as too rare; the measures then assume the most that it could be.</source>
        <translation>Die Anzahl in der Referenz. Sie ist leer, wenn eine allgemeine Liste das Wort als zu selten auslässt; die Maße nehmen dann den höchstmöglichen Wert an.</translation>
    </message>
    <message>
        <source>Ref. per million</source>
        <translation>Ref. pro Million</translation>
    </message>
    <message>
        <source>The count for each million words of the reference.</source>
        <translation>Die Anzahl pro Million Wörter der Referenz.</translation>
    </message>
    <message>
        <source>How sure the difference is (G²): 3.84 means p &lt; 0.05, and 15.13 means p &lt; 0.0001.</source>
        <translation>Wie sicher der Unterschied ist (G²): 3,84 bedeutet p &lt; 0,05, und 15,13 bedeutet p &lt; 0,0001.</translation>
    </message>
    <message>
        <source>Log ratio</source>
        <translation>Log Ratio</translation>
    </message>
    <message>
        <source>How large the difference is: 1 is twice as frequent as in the reference, 2 four times, and −1 half. A count of 0 is taken as 0.5.</source>
        <translation>Wie groß der Unterschied ist: 1 heißt doppelt so häufig wie in der Referenz, 2 viermal und −1 halb so häufig. Die Anzahl 0 gilt als 0,5.</translation>
    </message>
    <message>
        <source>Simple maths</source>
        <translation>Simple Maths</translation>
    </message>
    <message>
        <source>The ratio of the frequencies per million, after a constant is added to both. A larger constant favours common words.</source>
        <translation>Das Verhältnis der Frequenzen pro Million, nachdem zu beiden eine Konstante addiert wurde. Eine größere Konstante bevorzugt häufige Wörter.</translation>
    </message>
    <message>
        <source>a frequency list has single words only, without lemmas or tags; compare with a corpus or a subcorpus instead</source>
        <translation>eine Frequenzliste enthält nur Einzelwörter ohne Lemmata oder Tags; vergleichen Sie stattdessen mit einem Korpus oder Teilkorpus</translation>
    </message>
    <message>
        <source>the corpus has no words</source>
        <translation>das Korpus hat keine Wörter</translation>
    </message>
    <message>
        <source>the reference has no words</source>
        <translation>die Referenz hat keine Wörter</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too rare to compare: no word shares %2 contexts with it in the position compared. Its pairs as a modifier: %3 (%4 distinct); as a head: %5 (%6 distinct)</source>
        <translation>„%1“ ist zu selten für einen Vergleich: kein Wort hat in der verglichenen Position %2 Kontexte mit ihm gemeinsam. Seine Paare als Modifikator: %3 (%4 verschiedene); als Kopf: %5 (%6 verschiedene)</translation>
    </message>
    <message>
        <source>Common contexts</source>
        <translation>Gemeinsame Kontexte</translation>
    </message>
    <message>
        <source>The words that both are paired with, the weightiest first.</source>
        <translation>Die Wörter, mit denen beide Paare bilden, die gewichtigsten zuerst.</translation>
    </message>
    <message>
        <source>First word</source>
        <translation>Erstes Wort</translation>
    </message>
    <message>
        <source>Second word</source>
        <translation>Zweites Wort</translation>
    </message>
    <message>
        <source>expected two words, but found one</source>
        <translation>erwartet werden zwei Wörter, gefunden wurde eines</translation>
    </message>
    <message>
        <source>has no line with two words</source>
        <translation>enthält keine Zeile mit zwei Wörtern</translation>
    </message>
    <message>
        <source>the corpus has no pairs in its %1 tokens. Pairs come from parsed text: import English with a parser, or any language as CoNLL-U with trees</source>
        <translation>das Korpus hat in seinen %1 Tokens keine Paare. Paare stammen aus geparstem Text: importieren Sie Englisch mit einem Parser oder eine beliebige Sprache als CoNLL-U mit Bäumen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not occur in the corpus&apos;s %2 tokens of running text</source>
        <translation>„%1“ kommt in den %2 Fließtext-Tokens des Korpus nicht vor</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a frequency of %2, but is in none of the corpus&apos;s %3 pairs</source>
        <translation>„%1“ hat die Frequenz %2, steht aber in keinem der %3 Paare des Korpus</translation>
    </message>
    <message>
        <source>%1. Until then, nouns of action such as &quot;allocation&quot; do not count as their verbs.</source>
        <translation>%1. Bis dahin zählen Handlungssubstantive wie „allocation“ nicht als ihre Verben.</translation>
    </message>
    <message>
        <source>a model of %1, but the text is to be read as %2</source>
        <translation>ein Modell für %1, aber der Text soll als %2 gelesen werden</translation>
    </message>
    <message>
        <source>there is no token %1: the sentence has %2</source>
        <translation>es gibt kein Token %1: der Satz hat %2</translation>
    </message>
    <message>
        <source>the sentence has no tree to correct</source>
        <translation>der Satz hat keinen Baum, der sich korrigieren ließe</translation>
    </message>
    <message>
        <source>the new value must be one word</source>
        <translation>der neue Wert muss ein einzelnes Wort sein</translation>
    </message>
    <message>
        <source>a head is the number of another token, from 1 to %1, or 0 for the root</source>
        <translation>ein Kopf ist die Nummer eines anderen Tokens, von 1 bis %1, oder 0 für die Wurzel</translation>
    </message>
    <message>
        <source>the relation &quot;root&quot; goes with the head 0, so change the head instead</source>
        <translation>die Relation „root“ gehört zum Kopf 0; ändern Sie stattdessen den Kopf</translation>
    </message>
    <message>
        <source>the treebanks have %1 different tags in column UPOS, and the parser can learn %2</source>
        <translation>die Baumbanken haben in der Spalte UPOS %1 verschiedene Tags, der Parser kann aber nur %2 lernen</translation>
    </message>
    <message>
        <source>Training the dependency parser</source>
        <translation>Dependenzparser wird trainiert</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>uas: the right head; las: the right head and relation; pairs: the arcs behind the pairs</source>
        <translation>uas: der richtige Kopf; las: Kopf und Relation richtig; pairs: die Kanten hinter den Paaren</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Precision</translation>
    </message>
    <message>
        <source>The share of what was found that is right, in percent</source>
        <translation>Der Anteil des Gefundenen, der richtig ist, in Prozent</translation>
    </message>
    <message>
        <source>The share of the treebank&apos;s that was found, in percent</source>
        <translation>Der Anteil der Annotation der Baumbank, der gefunden wurde, in Prozent</translation>
    </message>
    <message>
        <source>F1</source>
        <translation>F1</translation>
    </message>
    <message>
        <source>The harmonic mean of precision and recall</source>
        <translation>Das harmonische Mittel aus Precision und Recall</translation>
    </message>
    <message>
        <source>Evaluating</source>
        <translation>Evaluation läuft</translation>
    </message>
    <message>
        <source>holds no model: it has neither %1 nor %2</source>
        <translation>enthält kein Modell: weder %1 noch %2 ist vorhanden</translation>
    </message>
    <message>
        <source>Learning which words are alike</source>
        <translation>Wortähnlichkeiten werden gelernt</translation>
    </message>
    <message>
        <source>The sentences that it was trained on</source>
        <translation>Die Sätze, auf denen es trainiert wurde</translation>
    </message>
    <message>
        <source>no sentence has a tree for the parser to learn from; add a treebank with heads and relations</source>
        <translation>kein Satz hat einen Baum, aus dem der Parser lernen könnte; fügen Sie eine Baumbank mit Köpfen und Relationen hinzu</translation>
    </message>
    <message>
        <source>holds a model of another language; choose another folder</source>
        <translation>enthält ein Modell einer anderen Sprache; wählen Sie einen anderen Ordner</translation>
    </message>
    <message>
        <source>there is no such file or folder</source>
        <translation>diese Datei oder diesen Ordner gibt es nicht</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no production</source>
        <translation>„%1“ hat keine Produktion</translation>
    </message>
    <message>
        <source>more than %1 phrases; make some of them patterns</source>
        <translation>mehr als %1 Phrasen; machen Sie einige davon zu Mustern (pattern)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is defined twice</source>
        <translation>„%1“ ist zweimal definiert</translation>
    </message>
    <message>
        <source>more than %1 terminals and quoted words; gather words in terminals</source>
        <translation>mehr als %1 Terminale und Wörter in Anführungszeichen; fassen Sie Wörter in Terminalen zusammen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not defined</source>
        <translation>„%1“ ist nicht definiert</translation>
    </message>
    <message>
        <source>the head &quot;%1&quot; cannot have a relation</source>
        <translation>der Kopf „%1“ kann keine Relation haben</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a relation, or ^ to make it the head</source>
        <translation>„%1“ braucht eine Relation oder ein ^, das es zum Kopf macht</translation>
    </message>
    <message>
        <source>the pattern &quot;%1&quot; cannot have a relation</source>
        <translation>das Muster „%1“ kann keine Relation haben</translation>
    </message>
    <message>
        <source>the pattern &quot;%1&quot; contains itself or is too large; make it a phrase</source>
        <translation>das Muster „%1“ enthält sich selbst oder ist zu groß; machen Sie es zu einer Phrase</translation>
    </message>
    <message>
        <source>only some of the alternatives have a head</source>
        <translation>nur einige der Alternativen haben einen Kopf</translation>
    </message>
    <message>
        <source>a head cannot be optional or repeated</source>
        <translation>ein Kopf kann weder optional sein noch wiederholt werden</translation>
    </message>
    <message>
        <source>a production of &quot;%1&quot; needs exactly one head (^)</source>
        <translation>eine Produktion von „%1“ braucht genau einen Kopf (^)</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too intricate; split it into several phrases</source>
        <translation>„%1“ ist zu komplex; teilen Sie es in mehrere Phrasen auf</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can begin with itself, which a top-down parser cannot follow; repeat with * instead</source>
        <translation>„%1“ kann mit sich selbst beginnen, was ein Top-down-Parser nicht verarbeiten kann; wiederholen Sie stattdessen mit *</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of sentence, phrase, gerundive, series</source>
        <translation>„%1“ ist weder sentence, phrase, gerundive noch series</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a phrase</source>
        <translation>„%1“ ist keine Phrase</translation>
    </message>
    <message>
        <source>there is no line &quot;attempt series PHRASE&quot;, the last resort</source>
        <translation>es fehlt die Zeile „attempt series PHRASE“, der letzte Ausweg</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>a relation right after the colon</source>
        <translation>eine Relation direkt nach dem Doppelpunkt</translation>
    </message>
    <message>
        <source>the end of the line</source>
        <translation>das Zeilenende</translation>
    </message>
    <message>
        <source>expected %1, but the line ends</source>
        <translation>erwartet wird %1, aber die Zeile endet</translation>
    </message>
    <message>
        <source>expected %1, but found &quot;%2&quot;</source>
        <translation>erwartet wird %1, gefunden: „%2“</translation>
    </message>
    <message>
        <source>brackets are nested too deeply</source>
        <translation>die Klammern sind zu tief verschachtelt</translation>
    </message>
    <message>
        <source>a closing bracket</source>
        <translation>eine schließende Klammer</translation>
    </message>
    <message>
        <source>a closing quotation mark</source>
        <translation>ein schließendes Anführungszeichen</translation>
    </message>
    <message>
        <source>tags or words</source>
        <translation>eine Liste von Tags oder Wörtern</translation>
    </message>
    <message>
        <source>expected terminal, phrase, pattern, attempt, ignore or &quot;-&gt;&quot;, but found &quot;%1&quot;</source>
        <translation>erwartet wird terminal, phrase, pattern, attempt, ignore oder „-&gt;“, gefunden: „%1“</translation>
    </message>
    <message>
        <source>a production must follow a phrase or a pattern</source>
        <translation>eine Produktion muss auf eine Phrase oder ein Muster folgen</translation>
    </message>
    <message>
        <source>Learning the parser&apos;s preferences</source>
        <translation>Präferenzen des Parsers werden gelernt</translation>
    </message>
    <message>
        <source>Activations</source>
        <translation>Aktivierungen</translation>
    </message>
    <message>
        <source>A rule is activated once by each sentence that holds its anchor</source>
        <translation>Eine Regel wird von jedem Satz, der ihren Anker enthält, einmal aktiviert</translation>
    </message>
    <message>
        <source>% fewer</source>
        <translation>% weniger</translation>
    </message>
    <message>
        <source>The activations that are saved, against heads</source>
        <translation>Die gegenüber Köpfen eingesparten Aktivierungen</translation>
    </message>
    <message>
        <source>Parsing, s</source>
        <translation>Parsen, s</translation>
    </message>
    <message>
        <source>The processor time for filtering and matching on the corpus</source>
        <translation>Die Prozessorzeit für Filtern und Abgleich auf dem Korpus</translation>
    </message>
    <message>
        <source>Speed-up</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>How many times as fast as with heads</source>
        <translation>Wievielmal so schnell wie mit Köpfen</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>The load of the heaviest word</source>
        <translation>Die Last des am stärksten belasteten Wortes</translation>
    </message>
    <message>
        <source>Lower bound</source>
        <translation>Untere Schranke</translation>
    </message>
    <message>
        <source>No choice of anchors has a lower threshold</source>
        <translation>Keine Wahl der Anker hat eine niedrigere Schwelle</translation>
    </message>
    <message>
        <source>Anchors</source>
        <translation>Anker</translation>
    </message>
    <message>
        <source>The words that anchor at least one rule</source>
        <translation>Die Wörter, an denen mindestens eine Regel verankert ist</translation>
    </message>
    <message>
        <source>Choosing, s</source>
        <translation>Auswahl, s</translation>
    </message>
    <message>
        <source>The time for the anchors and the lower bound</source>
        <translation>Die Zeit für die Anker und die untere Schranke</translation>
    </message>
    <message>
        <source>Finding abbreviations</source>
        <translation>Abkürzungen werden gesucht</translation>
    </message>
    <message>
        <source>case</source>
        <translation>Großschreibung</translation>
    </message>
    <message>
        <source>hyphenation</source>
        <translation>Bindestrich</translation>
    </message>
    <message>
        <source>inflection</source>
        <translation>Flexion</translation>
    </message>
    <message>
        <source>permutation</source>
        <translation>Permutation</translation>
    </message>
    <message>
        <source>abbreviation</source>
        <translation>Abkürzung</translation>
    </message>
    <message>
        <source>Occurrences: %1</source>
        <translation>Vorkommen: %1</translation>
    </message>
    <message>
        <source>The commonest spelling of the candidate in the corpus.</source>
        <translation>Die häufigste Schreibung des Kandidaten im Korpus.</translation>
    </message>
    <message>
        <source>Termhood</source>
        <translation>Termhood</translation>
    </message>
    <message>
        <source>High for what often stands as a phrase of its own, and is made of words that are far more frequent here than in the reference.</source>
        <translation>Hoch für Ausdrücke, die oft als eigene Phrase stehen und aus Wörtern bestehen, die hier weit häufiger sind als in der Referenz.</translation>
    </message>
    <message>
        <source>Occurrences of all variants, also inside longer phrases.</source>
        <translation>Vorkommen aller Varianten, auch innerhalb längerer Phrasen.</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Variants</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>The commonest other spellings that differ by more than case.</source>
        <translation>Die häufigsten anderen Schreibungen, die sich nicht nur in der Großschreibung unterscheiden.</translation>
    </message>
    <message>
        <source>Spelling</source>
        <translation>Schreibung</translation>
    </message>
    <message>
        <source>Differs by</source>
        <translation>Unterschied</translation>
    </message>
    <message>
        <source>Counting phrases</source>
        <translation>Phrasen werden gezählt</translation>
    </message>
    <message>
        <source>Grouping variants</source>
        <translation>Varianten werden gruppiert</translation>
    </message>
    <message>
        <source>terms are found by their parts of speech, and this corpus has none; import text in a language other than English as CoNLL-U with UPOS tags</source>
        <translation>Terme werden anhand ihrer Wortarten gefunden, und dieses Korpus hat keine; importieren Sie Text in anderen Sprachen als Englisch als CoNLL-U mit UPOS-Tags</translation>
    </message>
    <message>
        <source>lists no word</source>
        <translation>führt kein Wort auf</translation>
    </message>
    <message>
        <source>What the rule adds to its anchor’s load</source>
        <translation>Was die Regel zur Last ihres Ankers beiträgt</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>The words that could anchor the rule</source>
        <translation>Die Wörter, an denen die Regel verankert werden könnte</translation>
    </message>
    <message>
        <source>Anchor</source>
        <translation>Anker</translation>
    </message>
    <message>
        <source>The word that activates the rule</source>
        <translation>Das Wort, das die Regel aktiviert</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>Last</translation>
    </message>
    <message>
        <source>The weight of the rules anchored to the word</source>
        <translation>Das Gewicht der an dem Wort verankerten Regeln</translation>
    </message>
    <message>
        <source>How many rules are anchored to the word</source>
        <translation>Wie viele Regeln an dem Wort verankert sind</translation>
    </message>
    <message>
        <source>The sentences that activate the word’s rules</source>
        <translation>Die Sätze, die die Regeln des Wortes aktivieren</translation>
    </message>
    <message>
        <source>the method &quot;frequency&quot; needs a corpus to count the words in</source>
        <translation>die Methode „frequency“ braucht ein Korpus, in dem sie die Wörter zählt</translation>
    </message>
    <message>
        <source>no choice of anchors keeps the cap: some word must carry %1 or more</source>
        <translation>keine Wahl der Anker hält die Obergrenze ein: mindestens ein Wort muss %1 oder mehr tragen</translation>
    </message>
    <message>
        <source>no choice of anchors was found that keeps the cap; one of %1 can be kept</source>
        <translation>es wurde keine Wahl der Anker gefunden, die die Obergrenze einhält; eine Obergrenze von %1 lässt sich einhalten</translation>
    </message>
    <message>
        <source>The size of the lexicon that candidates are drawn from</source>
        <translation>Die Größe des Lexikons, aus dem die Kandidaten gezogen werden</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>The standard deviation of the Gaussian choice of words; 0 where it is uniform</source>
        <translation>Die Standardabweichung der normalverteilten Wortwahl; 0 bei Gleichverteilung</translation>
    </message>
    <message>
        <source>Before Step 1</source>
        <translation>Vor Schritt 1</translation>
    </message>
    <message>
        <source>The rules’ weight divided by the words that occur in them</source>
        <translation>Das Gewicht der Regeln, geteilt durch die Zahl der Wörter, die in ihnen vorkommen</translation>
    </message>
    <message>
        <source>After Step 1</source>
        <translation>Nach Schritt 1</translation>
    </message>
    <message>
        <source>The same for the words and rules that are left when rare words have taken theirs</source>
        <translation>Dasselbe für die Wörter und Regeln, die übrig bleiben, wenn die seltenen Wörter ihre Regeln erhalten haben</translation>
    </message>
    <message>
        <source>Jacquemin</source>
        <translation>Jacquemin</translation>
    </message>
    <message>
        <source>The threshold that Step 2 reaches</source>
        <translation>Die Schwelle, die Schritt 2 erreicht</translation>
    </message>
    <message>
        <source>The least threshold if weights could be split</source>
        <translation>Die kleinste Schwelle, wenn sich Gewichte teilen ließen</translation>
    </message>
    <message>
        <source>Balanced</source>
        <translation>Ausgeglichen</translation>
    </message>
    <message>
        <source>The threshold that the local search reaches</source>
        <translation>Die Schwelle, die die lokale Suche erreicht</translation>
    </message>
    <message>
        <source>expected a term, a weight and candidates, separated by tabs</source>
        <translation>erwartet werden ein Term, ein Gewicht und Kandidaten, durch Tabulatoren getrennt</translation>
    </message>
    <message>
        <source>%1 has no anchor: it has no candidates</source>
        <translation>%1 hat keinen Anker: es gibt keine Kandidaten</translation>
    </message>
    <message>
        <source>%1 has no weight at the anchor %2</source>
        <translation>%1 hat beim Anker %2 kein Gewicht</translation>
    </message>
    <message>
        <source>the list is empty: it has no rules</source>
        <translation>die Liste ist leer: sie enthält keine Regeln</translation>
    </message>
    <message>
        <source>%1 has a weight, but cannot anchor %2</source>
        <translation>%1 hat ein Gewicht, kann aber nicht Anker von %2 sein</translation>
    </message>
    <message>
        <source>has no weights of its own: they go in a column headed &quot;weight&quot;</source>
        <translation>hat keine eigenen Gewichte: sie gehören in eine Spalte namens „weight“</translation>
    </message>
    <message>
        <source>has no term of several words, so there is no anchor to choose</source>
        <translation>enthält keinen Mehrwortterm, daher ist kein Anker zu wählen</translation>
    </message>
    <message>
        <source>Abbreviation</source>
        <translation>Abkürzung</translation>
    </message>
    <message>
        <source>Expansion</source>
        <translation>Langform</translation>
    </message>
    <message>
        <source>no class &quot;%1&quot; is defined above</source>
        <translation>weiter oben ist keine Klasse „%1“ definiert</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lacks its &quot;&gt;&quot;</source>
        <translation>bei „%1“ fehlt das „&gt;“</translation>
    </message>
    <message>
        <source>there is room for %1 classes and choices of words</source>
        <translation>es ist nur Platz für %1 Klassen und Wortalternativen</translation>
    </message>
    <message>
        <source>expected &quot;class NAME = MEMBERS&quot;</source>
        <translation>erwartet wird „class NAME = ELEMENTE“</translation>
    </message>
    <message>
        <source>the class &quot;%1&quot; is defined twice</source>
        <translation>die Klasse „%1“ ist zweimal definiert</translation>
    </message>
    <message>
        <source>expected spellings after &quot;respell&quot;</source>
        <translation>nach „respell“ werden Schreibungen erwartet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not like grey=gray, *our=*or or sulph*=sulf*</source>
        <translation>„%1“ hat nicht die Form grey=gray, *our=*or oder sulph*=sulf*</translation>
    </message>
    <message>
        <source>expected &quot;class&quot;, &quot;respell&quot; or a kind of variation with a colon, such as &quot;insertion:&quot;, but found &quot;%1&quot;</source>
        <translation>erwartet wird „class“, „respell“ oder eine Variationsart mit Doppelpunkt wie „insertion:“, gefunden: „%1“</translation>
    </message>
    <message>
        <source>expected &quot;KIND: TERM -&gt; TEXT&quot;</source>
        <translation>erwartet wird „ART: TERM -&gt; TEXT“</translation>
    </message>
    <message>
        <source>left of &quot;-&gt;&quot;, &quot;%1&quot; is neither a variable such as X or X+ nor a word in small letters</source>
        <translation>links von „-&gt;“ ist „%1“ weder eine Variable wie X oder X+ noch ein Wort in Kleinbuchstaben</translation>
    </message>
    <message>
        <source>%1 occurs twice in the term</source>
        <translation>%1 kommt im Term zweimal vor</translation>
    </message>
    <message>
        <source>a metarule has %1 variables at most</source>
        <translation>eine Metaregel hat höchstens %1 Variablen</translation>
    </message>
    <message>
        <source>%1 is no variable of the term</source>
        <translation>%1 ist keine Variable des Terms</translation>
    </message>
    <message>
        <source>&quot;%1&quot; offers no choice</source>
        <translation>„%1“ bietet keine Alternative</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not like X, ~X:verb, of|in, &lt;noun&gt;?, &lt;noun&gt;{0,2} or !&lt;noun&gt;</source>
        <translation>„%1“ hat nicht die Form X, ~X:verb, of|in, &lt;noun&gt;?, &lt;noun&gt;{0,2} oder !&lt;noun&gt;</translation>
    </message>
    <message>
        <source>the counts of &quot;%1&quot; are in the wrong order</source>
        <translation>die Anzahlen in „%1“ stehen in der falschen Reihenfolge</translation>
    </message>
    <message>
        <source>the text right of &quot;-&gt;&quot; must begin with a variable</source>
        <translation>der Text rechts von „-&gt;“ muss mit einer Variablen beginnen</translation>
    </message>
    <message>
        <source>%1 must occur once right of &quot;-&gt;&quot;</source>
        <translation>%1 muss rechts von „-&gt;“ genau einmal vorkommen</translation>
    </message>
    <message>
        <source>expected a condition such as &quot;if X under Y&quot; or &quot;and X with Y&quot;</source>
        <translation>erwartet wird eine Bedingung wie „if X under Y“ oder „and X with Y“</translation>
    </message>
    <message>
        <source>%1. Until then, few variants by derivation are found.</source>
        <translation>%1. Bis dahin werden nur wenige Derivationsvarianten gefunden.</translation>
    </message>
    <message>
        <source>Preparing the terms</source>
        <translation>Terme werden vorbereitet</translation>
    </message>
    <message>
        <source>Counting words</source>
        <translation>Wörter werden gezählt</translation>
    </message>
    <message>
        <source>Spotting terms</source>
        <translation>Terme werden gesucht</translation>
    </message>
    <message>
        <source>Occurrences in any wording</source>
        <translation>Vorkommen in beliebiger Formulierung</translation>
    </message>
    <message>
        <source>Occurrences that differ by more than inflection</source>
        <translation>Vorkommen, die nicht nur in der Flexion abweichen</translation>
    </message>
    <message>
        <source>Documents that have the term</source>
        <translation>Dokumente, die den Term enthalten</translation>
    </message>
    <message>
        <source>How the wording differs from the term</source>
        <translation>Wie die Formulierung vom Term abweicht</translation>
    </message>
    <message>
        <source>Wording</source>
        <translation>Formulierung</translation>
    </message>
    <message>
        <source>As the text has it, in its commonest case</source>
        <translation>Wie im Text, in der häufigsten Groß- und Kleinschreibung</translation>
    </message>
    <message>
        <source>As listed</source>
        <translation>Wie gelistet</translation>
    </message>
    <message>
        <source>The term itself, inflected or not</source>
        <translation>Der Term selbst, flektiert oder nicht</translation>
    </message>
    <message>
        <source>Other hyphens, spaces or letters: “gearbox” for “gear box”, “vapour” for “vapor”</source>
        <translation>Andere Bindestriche, Leerzeichen oder Buchstaben: „gearbox“ für „gear box“, „vapour“ für „vapor“</translation>
    </message>
    <message>
        <source>Insertion</source>
        <translation>Einschub</translation>
    </message>
    <message>
        <source>A modifier inside the term: “solar thermal panel” for “solar panel”</source>
        <translation>Ein Modifikator im Term: „solar thermal panel“ für „solar panel“</translation>
    </message>
    <message>
        <source>Coordination</source>
        <translation>Koordination</translation>
    </message>
    <message>
        <source>A word shared with another term: “renal and hepatic failure” for “renal failure”</source>
        <translation>Ein mit einem anderen Term geteiltes Wort: „renal and hepatic failure“ für „renal failure“</translation>
    </message>
    <message>
        <source>Permutation</source>
        <translation>Permutation</translation>
    </message>
    <message>
        <source>The words in another order: “pressure of the blood” for “blood pressure”</source>
        <translation>Die Wörter in anderer Reihenfolge: „pressure of the blood“ für „blood pressure“</translation>
    </message>
    <message>
        <source>Derivation</source>
        <translation>Derivation</translation>
    </message>
    <message>
        <source>A word of another class: “the blood is filtered” for “blood filtration”</source>
        <translation>Ein Wort einer anderen Wortart: „the blood is filtered“ für „blood filtration“</translation>
    </message>
    <message>
        <source>A short or long form that the same document defines: “blood pressure (BP)”</source>
        <translation>Eine Kurz- oder Langform, die dasselbe Dokument definiert: „blood pressure (BP)“</translation>
    </message>
    <message>
        <source>stems stand in for lemmas</source>
        <translation>Wortstämme ersetzen die Lemmata</translation>
    </message>
    <message>
        <source>each word is its own lemma</source>
        <translation>jedes Wort ist sein eigenes Lemma</translation>
    </message>
    <message>
        <source>no Hunspell dictionary for %1 is installed, so %2. Install one (on Debian, a package hunspell-%3), or give a lemma list</source>
        <translation>für %1 ist kein Hunspell-Wörterbuch installiert; %2. Installieren Sie eines (unter Debian ein Paket hunspell-%3) oder geben Sie eine Lemmaliste an</translation>
    </message>
    <message>
        <source>the treebanks have no tags (column XPOS) to learn from</source>
        <translation>die Baumbanken haben keine Tags (Spalte XPOS), aus denen sich lernen ließe</translation>
    </message>
    <message>
        <source>the treebanks have %1 different tags in column XPOS, and the tagger can learn %2</source>
        <translation>die Baumbanken haben in der Spalte XPOS %1 verschiedene Tags, der Tagger kann aber nur %2 lernen</translation>
    </message>
    <message>
        <source>Training the tagger</source>
        <translation>Tagger wird trainiert</translation>
    </message>
    <message>
        <source>Tagging the treebanks for the parser</source>
        <translation>Baumbanken werden für den Parser getaggt</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs a | between its two parts</source>
        <translation>„%1“ braucht ein | zwischen seinen beiden Teilen</translation>
    </message>
    <message>
        <source>ICU cannot split text: %1</source>
        <translation>ICU kann den Text nicht zerlegen: %1</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Of the word in the source corpus.</source>
        <translation>Des Wortes im Quellkorpus.</translation>
    </message>
    <message>
        <source>Right at rank 1 (%)</source>
        <translation>Richtig auf Rang 1 (%)</translation>
    </message>
    <message>
        <source>Right up to rank %1 (%)</source>
        <translation>Richtig bis Rang %1 (%)</translation>
    </message>
    <message>
        <source>With a right translation up to this rank.</source>
        <translation>Mit einer richtigen Übersetzung bis zu diesem Rang.</translation>
    </message>
    <message>
        <source>the gold list has none of the %1 words</source>
        <translation>die Goldliste enthält keines der %1 Wörter</translation>
    </message>
    <message>
        <source>Aligning the languages</source>
        <translation>Sprachen werden aligniert</translation>
    </message>
    <message>
        <source>Weighing the clues</source>
        <translation>Indizien werden gewichtet</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not occur among the corpus&apos;s %2 tokens</source>
        <translation>„%1“ kommt unter den %2 Tokens des Korpus nicht vor</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no letter, and only words are compared</source>
        <translation>„%1“ enthält keinen Buchstaben, und verglichen werden nur Wörter</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too rare: its count is %2 in %3 tokens, and at least %4 are needed</source>
        <translation>„%1“ ist zu selten: es kommt in %3 Tokens %2-mal vor, nötig sind mindestens %4 Vorkommen</translation>
    </message>
    <message>
        <source>no word of the target corpus occurs %1 times; lower the least frequency</source>
        <translation>kein Wort des Zielkorpus kommt %1-mal vor; senken Sie die Mindestfrequenz</translation>
    </message>
    <message>
        <source>Counting co-occurrences</source>
        <translation>Kookkurrenzen werden gezählt</translation>
    </message>
    <message>
        <source>Weighing co-occurrences</source>
        <translation>Kookkurrenzen werden gewichtet</translation>
    </message>
    <message>
        <source>the seed runs in the other direction, and was turned round: %1 of its pairs fit the corpora that way, and %2 as they are given</source>
        <translation>das Seed-Wörterbuch hat die Gegenrichtung und wurde umgedreht: so passen %1 seiner Paare zu den Korpora, in der angegebenen Richtung %2</translation>
    </message>
    <message>
        <source>of its %1 pairs, %2 have a word that is frequent enough in the source corpus, %3 in the target corpus, and %4 in both</source>
        <translation>von seinen %1 Paaren haben %2 ein Wort, das im Quellkorpus häufig genug ist, %3 eines im Zielkorpus und %4 in beiden</translation>
    </message>
    <message>
        <source>the seed barely overlaps the corpora: %1; at least %2 are needed</source>
        <translation>das Seed-Wörterbuch überschneidet sich kaum mit den Korpora: %1; nötig sind mindestens %2</translation>
    </message>
    <message>
        <source>the seed barely overlaps the corpora, so expect poor translations: %1</source>
        <translation>das Seed-Wörterbuch überschneidet sich kaum mit den Korpora, daher sind schlechte Übersetzungen zu erwarten: %1</translation>
    </message>
    <message>
        <source>without a seed, words that are spelled alike must start the translation, but the corpora share only %1; give a dictionary</source>
        <translation>ohne Seed-Wörterbuch muss die Übersetzung von gleich geschriebenen Wörtern ausgehen, aber die Korpora haben nur %1 gemeinsam; geben Sie ein Wörterbuch an</translation>
    </message>
    <message>
        <source>no seed was given, so %1 words that are spelled alike start the translation</source>
        <translation>es wurde kein Seed-Wörterbuch angegeben, daher geht die Übersetzung von %1 gleich geschriebenen Wörtern aus</translation>
    </message>
    <message>
        <source>How alike the words&apos; neighbours are: about 1 for a word&apos;s nearest, and about 0 for unrelated ones. Words that often stand together lose some.</source>
        <translation>Wie ähnlich die Nachbarn der Wörter sind: etwa 1 für die nächsten eines Wortes, etwa 0 für nicht verwandte. Wörter, die oft zusammenstehen, erhalten einen Abzug.</translation>
    </message>
    <message>
        <source>Finding each word&apos;s nearest</source>
        <translation>Ähnlichste Wörter werden gesucht</translation>
    </message>
    <message>
        <source>Words that stand near both, the most telling first.</source>
        <translation>Wörter, die nahe bei beiden stehen, die aussagekräftigsten zuerst.</translation>
    </message>
    <message>
        <source>Translating</source>
        <translation>Übersetzung läuft</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no candidate: none of its %2 occurrences stands near a word of the seed</source>
        <translation>„%1“ hat keinen Kandidaten: keines seiner %2 Vorkommen steht nahe einem Wort des Seed-Wörterbuchs</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is absent or too rare as one word, and no translations of its parts (%2) stand together in the target corpus</source>
        <translation>„%1“ fehlt als einzelnes Wort oder ist zu selten, und im Zielkorpus stehen keine Übersetzungen seiner Teile (%2) zusammen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has %2 content words, and a term may have from 1 to %3</source>
        <translation>„%1“ hat %2 Inhaltswörter, ein Term darf aber nur 1 bis %3 haben</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>The chance that the seed would list this translation, judged by seed words that were held out. For a phrase: its share among those that the target corpus has.</source>
        <translation>Die Wahrscheinlichkeit, dass das Seed-Wörterbuch diese Übersetzung aufführen würde, geschätzt an zurückgehaltenen Seed-Wörtern. Bei einer Wortfolge: ihr Anteil an denen, die im Zielkorpus vorkommen.</translation>
    </message>
    <message>
        <source>Of the two association vectors. For the city-block distance d it is 1 - d/2.</source>
        <translation>Der beiden Assoziationsvektoren. Bei der City-Block-Distanz d ist sie 1 - d/2.</translation>
    </message>
    <message>
        <source>Its occurrences in the target corpus.</source>
        <translation>Seine Vorkommen im Zielkorpus.</translation>
    </message>
    <message>
        <source>Shared contexts</source>
        <translation>Gemeinsame Kontexte</translation>
    </message>
    <message>
        <source>Pairs of the seed whose words stand near the word and near its translation.</source>
        <translation>Paare des Seed-Wörterbuchs, deren Wörter nahe dem Wort und nahe seiner Übersetzung stehen.</translation>
    </message>
    <message>
        <source>senses are missing; reinstall the package wordnet-sense-index</source>
        <translation>es fehlen Lesarten; installieren Sie das Paket wordnet-sense-index neu</translation>
    </message>
    <message>
        <source>WordNet is not here: install wordnet-base, or set WNSEARCHDIR</source>
        <translation>WordNet ist hier nicht vorhanden: installieren Sie wordnet-base oder setzen Sie WNSEARCHDIR</translation>
    </message>
    <message>
        <source>WordNet cannot be read (%1); install the package %2</source>
        <translation>WordNet kann nicht gelesen werden (%1); installieren Sie das Paket %2</translation>
    </message>
    <message>
        <source>not a line of a WordNet database</source>
        <translation>keine Zeile einer WordNet-Datenbank</translation>
    </message>
    <message>
        <source>Zoom &amp;In</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>Zoom &amp;Out</source>
        <translation>Verk&amp;leinern</translation>
    </message>
    <message>
        <source>Show &amp;All</source>
        <translation>&amp;Alles anzeigen</translation>
    </message>
    <message>
        <source>Show all (zoom in with + or Ctrl and the wheel)</source>
        <translation>Alles anzeigen (vergrößern mit + oder Strg und Mausrad)</translation>
    </message>
    <message>
        <source>&amp;Copy Sentence</source>
        <translation>Satz &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Export All Sentences…</source>
        <translation>Alle Sätze &amp;exportieren&#xa0;…</translation>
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
&lt;h3&gt;Von Texten zu Belegen&lt;/h3&gt;
&lt;p&gt;&lt;b&gt;Importieren&lt;/b&gt; Sie Dateien oder einen Ordner, oder ziehen Sie sie auf das Fenster. Syntagma zerlegt sie in Sätze, taggt und
parst sie und speichert das Ergebnis in einer einzigen Projektdatei.&lt;/p&gt;
&lt;p&gt;Die &lt;b&gt;Übersicht&lt;/b&gt; zeigt Kennzahlen, Diagramme und Dokumente des Korpus. Die &lt;b&gt;Konkordanz&lt;/b&gt; listet die Treffer eines Wortes oder
einer Abfrage im Kontext auf. Das &lt;b&gt;Wortprofil&lt;/b&gt; zeigt die Paare, in denen ein Wort
steht, und die Wörter, die ähnlich gebraucht werden. &lt;b&gt;Parsen&lt;/b&gt; zeichnet den Baum eines beliebigen Satzes, vergleicht die Parser
und nimmt Ihre Korrekturen auf. &lt;b&gt;Übersetzen&lt;/b&gt; findet Äquivalente zwischen zwei Korpora verschiedener Sprachen.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;Klicken&lt;/b&gt; Sie auf eine Zeile, einen Balken oder eine Zelle, um die Sätze dazu im rechten Bereich zu lesen. Ein &lt;b&gt;Doppelklick&lt;/b&gt; auf ein Wort öffnet
sein Profil, einer auf einen Satz dessen Baum.&lt;/p&gt;
&lt;h3&gt;Die Maße&lt;/h3&gt;
&lt;p&gt;Ein &lt;b&gt;Paar&lt;/b&gt; besteht aus einem Kopf und seinem Modifikator in ihren Normalformen: „sorting of tapes“ und „tapes are sorted“
ergeben beide &lt;i&gt;sort + tape&lt;/i&gt;.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;IC&lt;/b&gt;, der Informationsbeitrag, gibt an, wie gut ein Wort eines Paares das andere vorhersagt, von 0 bis 1.&lt;/p&gt;
&lt;p&gt;&lt;b&gt;SIM&lt;/b&gt; wächst mit den informativen Kontexten, die zwei Wörter gemeinsam haben. Nötig sind mindestens zwei davon und damit ein
Korpus von einiger Größe.&lt;/p&gt;
&lt;h3&gt;Tasten&lt;/h3&gt;
&lt;table cellpadding=&quot;2&quot;&gt;
&lt;tr&gt;&lt;td&gt;Strg+F&lt;/td&gt;&lt;td&gt;Ein Wort oder die Konkordanz einer Abfrage suchen&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Alt+Links, Alt+Rechts&amp;nbsp;&amp;nbsp;&lt;/td&gt;&lt;td&gt;Zurück und vorwärts&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Strg+1, Strg+2, …&lt;/td&gt;&lt;td&gt;Die Ansichten&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Tab, Pfeile, Eingabe&lt;/td&gt;&lt;td&gt;Zu Tabelle oder Diagramm wechseln, auswählen, folgen&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Tippen in einer Tabelle&lt;/td&gt;&lt;td&gt;Filtern; Esc zeigt wieder alles&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;+, −, 0&lt;/td&gt;&lt;td&gt;Diagramm vergrößern, verkleinern, ganz anzeigen&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;Strg+C, Strg+E&lt;/td&gt;&lt;td&gt;Tabelle oder Diagramm kopieren, exportieren&lt;/td&gt;&lt;/tr&gt;
&lt;tr&gt;&lt;td&gt;F9&lt;/td&gt;&lt;td&gt;Kontextbereich aus- oder einblenden&lt;/td&gt;&lt;/tr&gt;
&lt;/table&gt;</translation>
    </message>
    <message>
        <source>Quick Guide</source>
        <translation>Kurzanleitung</translation>
    </message>
    <message>
        <source>&lt;h3&gt;Syntagma %1&lt;/h3&gt;&lt;p&gt;An offline workbench for parsing and exploring text corpora.&lt;/p&gt;&lt;p&gt;Its parser, pairs and similarity follow Strzalkowski and Vauthey (1991).&lt;/p&gt;&lt;p&gt;Free software under the GNU General Public License, version 3. The trained models are under CC BY-SA 4.0. Built on Qt %2.&lt;/p&gt;</source>
        <translation>&lt;h3&gt;Syntagma %1&lt;/h3&gt;&lt;p&gt;Eine Offline-Arbeitsumgebung zum Parsen und Erkunden von Textkorpora.&lt;/p&gt;&lt;p&gt;Parser, Paare und Ähnlichkeit folgen Strzalkowski und Vauthey (1991).&lt;/p&gt;&lt;p&gt;Freie Software unter der GNU General Public License, Version 3. Die trainierten Modelle stehen unter CC BY-SA 4.0. Erstellt mit Qt %2.&lt;/p&gt;</translation>
    </message>
    <message>
        <source>About Syntagma</source>
        <translation>Über Syntagma</translation>
    </message>
    <message>
        <source>CoNLL-U treebanks</source>
        <translation>CoNLL-U-Baumbanken</translation>
    </message>
    <message>
        <source>&amp;Add…</source>
        <translation>&amp;Hinzufügen&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Remove</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>Treebanks</source>
        <translation>Baumbanken</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Train a Model</source>
        <translation>Modell trainieren</translation>
    </message>
    <message>
        <source>Learns a tagger, a lemmatizer and a parser from treebanks of any language or field, which takes some minutes. A model that is already in the folder is replaced.</source>
        <translation>Lernt aus Baumbanken einer beliebigen Sprache oder eines beliebigen Fachs einen Tagger, einen Lemmatisierer und einen Parser; das dauert einige Minuten. Ein Modell, das schon im Ordner liegt, wird ersetzt.</translation>
    </message>
    <message>
        <source>Train</source>
        <translation>Trainieren</translation>
    </message>
    <message>
        <source>Model folder</source>
        <translation>Modellordner</translation>
    </message>
    <message>
        <source>Where the model is written</source>
        <translation>Wo das Modell gespeichert wird</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>TTP grammars</source>
        <translation>TTP-Grammatiken</translation>
    </message>
    <message>
        <source>Optional: teaches which words are alike</source>
        <translation>Optional: zum Lernen ähnlicher Wörter</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Plain text</source>
        <translation>Reiner &amp;Text</translation>
    </message>
    <message>
        <source>&amp;Model folder</source>
        <translation>&amp;Modellordner</translation>
    </message>
    <message>
        <source>&amp;Grammar</source>
        <translation>&amp;Grammatik</translation>
    </message>
    <message>
        <source>Reparse</source>
        <translation>Neu parsen</translation>
    </message>
    <message>
        <source>Analyses “%1” anew. Its sentences and words stay as they are, and so do your corrections and all annotation that came with the text.</source>
        <translation>Analysiert „%1“ neu. Sätze und Wörter bleiben, wie sie sind, ebenso Ihre Korrekturen und alle Annotationen, die der Text mitgebracht hat.</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Evaluate Against a Treebank</source>
        <translation>An einer Baumbank evaluieren</translation>
    </message>
    <message>
        <source>Analyses the treebank&apos;s raw text, and scores the words, sentences, tags, lemmas and trees against its annotation.</source>
        <translation>Analysiert den Rohtext der Baumbank und bewertet Wörter, Sätze, Tags, Lemmata und Bäume anhand ihrer Annotation.</translation>
    </message>
    <message>
        <source>Evaluate</source>
        <translation>Evaluieren</translation>
    </message>
    <message>
        <source>Treebank</source>
        <translation>Baumbank</translation>
    </message>
    <message>
        <source>A CoNLL-U file</source>
        <translation>Eine CoNLL-U-Datei</translation>
    </message>
    <message>
        <source>&amp;Treebank</source>
        <translation>&amp;Baumbank</translation>
    </message>
    <message>
        <source>%1: the first %2 of %3</source>
        <translation>%1: die ersten %2 von %3</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>Imported %1 with %2 into “%3”.</source>
        <translation>%1 (%2) in „%3“ importiert.</translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 Dokument</translation>
    </message>
    <message>
        <source>%1 documents</source>
        <translation>%1 Dokumente</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 Satz</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 Sätze</translation>
    </message>
    <message>
        <source>%1 file or part of one was skipped.</source>
        <translation>%1 Datei oder ein Teil davon wurde übersprungen.</translation>
    </message>
    <message>
        <source>%1 files or parts of them were skipped.</source>
        <translation>%1 Dateien oder Teile davon wurden übersprungen.</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
    <message>
        <source>Open a Term List</source>
        <translation>Termliste öffnen</translation>
    </message>
    <message>
        <source>%1 term</source>
        <translation>%1 Term</translation>
    </message>
    <message>
        <source>%1 terms</source>
        <translation>%1 Terme</translation>
    </message>
    <message>
        <source>, %1 duplicate merged</source>
        <translation>, %1 Dublette vereinigt</translation>
    </message>
    <message>
        <source>, %1 duplicates merged</source>
        <translation>, %1 Dubletten vereinigt</translation>
    </message>
    <message>
        <source>, %1 entry skipped</source>
        <translation>, %1 Eintrag übersprungen</translation>
    </message>
    <message>
        <source>, %1 entries skipped</source>
        <translation>, %1 Einträge übersprungen</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>Term list</source>
        <translation>Termliste</translation>
    </message>
    <message>
        <source>&amp;Open a Term List…</source>
        <translation>Termliste ö&amp;ffnen&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;WordNet’s Compounds</source>
        <translation>&amp;WordNet-Komposita</translation>
    </message>
    <message>
        <source>The &amp;Sample’s Headwords</source>
        <translation>&amp;Stichwörter des Beispiels</translation>
    </message>
    <message>
        <source>Terms in “%1”</source>
        <translation>Terme in „%1“</translation>
    </message>
    <message>
        <source>What Was &amp;Passed Over…</source>
        <translation>Was über&amp;gangen wurde&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Read Again</source>
        <translation>&amp;Neu einlesen</translation>
    </message>
    <message>
        <source>&amp;Close the List</source>
        <translation>Liste s&amp;chließen</translation>
    </message>
    <message>
        <source>Open a term list</source>
        <translation>Termliste öffnen</translation>
    </message>
    <message>
        <source>Text, CSV, TSV, TBX, SKOS or dictd</source>
        <translation>Text, CSV, TSV, TBX, SKOS oder dictd</translation>
    </message>
    <message>
        <source>WordNet’s compounds</source>
        <translation>WordNet-Komposita</translation>
    </message>
    <message>
        <source>English nouns of several words</source>
        <translation>Englische Mehrwortsubstantive</translation>
    </message>
    <message>
        <source>The sample’s headwords</source>
        <translation>Stichwörter des Beispiels</translation>
    </message>
    <message>
        <source>The terms that FOLDOC defines</source>
        <translation>Die Terme, die FOLDOC definiert</translation>
    </message>
    <message>
        <source>Reading the list…</source>
        <translation>Liste wird gelesen&#xa0;…</translation>
    </message>
    <message>
        <source>Choose a term list</source>
        <translation>Termliste wählen</translation>
    </message>
    <message>
        <source>Click to unfold</source>
        <translation>Zum Ausklappen klicken</translation>
    </message>
    <message>
        <source>Rule: %1</source>
        <translation>Regel: %1</translation>
    </message>
    <message>
        <source>Head: %1</source>
        <translation>Kopf: %1</translation>
    </message>
    <message>
        <source>Timed out: closed with what it had when the budget was spent</source>
        <translation>Time-out: mit dem abgeschlossen, was vorlag, als das Budget verbraucht war</translation>
    </message>
    <message>
        <source>A clause, by its verb</source>
        <translation>Ein Satz, vertreten durch sein Verb</translation>
    </message>
    <message>
        <source>A noun phrase, by its head</source>
        <translation>Eine Nominalphrase, vertreten durch ihren Kopf</translation>
    </message>
    <message>
        <source>A coordination; each part has what they share</source>
        <translation>Eine Koordination; das Gemeinsame steht bei jedem Teil</translation>
    </message>
    <message>
        <source>Left unsaid in the sentence</source>
        <translation>Im Satz nicht ausgedrückt</translation>
    </message>
    <message>
        <source>Lemma: %1</source>
        <translation>Lemma: %1</translation>
    </message>
    <message>
        <source>Skipped by the parser</source>
        <translation>Vom Parser übersprungen</translation>
    </message>
    <message>
        <source>%1 of &quot;%2&quot;</source>
        <translation>%1 zu „%2“</translation>
    </message>
    <message>
        <source>a function word</source>
        <translation>ein Funktionswort</translation>
    </message>
    <message>
        <source>not in the lexicon</source>
        <translation>nicht im Lexikon</translation>
    </message>
    <message>
        <source>unknown, and taken for %1: %2</source>
        <translation>unbekannt, gedeutet als %1: %2</translation>
    </message>
    <message>
        <source>a kind of %1: %2</source>
        <translation>eine Art von %1: %2</translation>
    </message>
    <message>
        <source>Accept Interpretation</source>
        <translation>Interpretation annehmen</translation>
    </message>
    <message>
        <source>Forget %1 Interpretation</source>
        <translation>%1 Interpretation vergessen</translation>
    </message>
    <message>
        <source>Forget %1 Interpretations</source>
        <translation>%1 Interpretationen vergessen</translation>
    </message>
    <message>
        <source>Forget Bootstrapped Counts</source>
        <translation>Bootstrap-Zählungen vergessen</translation>
    </message>
    <message>
        <source>Bootstrap Counts</source>
        <translation>Bootstrap-Zählungen erstellen</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>The constant c, here %1, once for each word but one. It keeps long phrases in the race, and is set so that the best interpretation weighs 1.</source>
        <translation>Die Konstante c, hier %1, einmal für jedes Wort bis auf eines. Sie hält lange Phrasen im Rennen und ist so gewählt, dass die beste Interpretation das Gewicht 1 hat.</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>%1 hits</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>How much of this relation, and of the collocate&apos;s occurrences, the pair makes up: 14 for all.</source>
        <translation>Welchen Teil dieser Relation und der Vorkommen des Kollokators das Paar ausmacht: 14 für alle.</translation>
    </message>
    <message>
        <source>Type a word to compare it with.</source>
        <translation>Geben Sie ein Wort zum Vergleich ein.</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>Its count with this word.</source>
        <translation>Seine Anzahl mit diesem Wort.</translation>
    </message>
    <message>
        <source>The first word&apos;s logDice less the second&apos;s.</source>
        <translation>Der logDice des ersten Wortes minus der des zweiten.</translation>
    </message>
    <message>
        <source>%1 rule</source>
        <translation>%1 Regel</translation>
    </message>
    <message>
        <source>%1 rules</source>
        <translation>%1 Regeln</translation>
    </message>
    <message>
        <source>%1 random rule</source>
        <translation>%1 Zufallsregel</translation>
    </message>
    <message>
        <source>%1 random rules</source>
        <translation>%1 Zufallsregeln</translation>
    </message>
    <message>
        <source>%1 word</source>
        <translation>%1 Wort</translation>
    </message>
    <message>
        <source>%1 words</source>
        <translation>%1 Wörter</translation>
    </message>
    <message>
        <source>%1 term of one word left out</source>
        <translation>%1 Einwortterm ausgelassen</translation>
    </message>
    <message>
        <source>%1 terms of one word left out</source>
        <translation>%1 Einwortterme ausgelassen</translation>
    </message>
    <message>
        <source>%1 duplicate merged</source>
        <translation>%1 Dublette vereinigt</translation>
    </message>
    <message>
        <source>%1 duplicates merged</source>
        <translation>%1 Dubletten vereinigt</translation>
    </message>
    <message>
        <source>%1 with %2: %3</source>
        <translation>%1 mit %2: %3</translation>
    </message>
    <message>
        <source>threshold %1</source>
        <translation>Schwelle %1</translation>
    </message>
    <message>
        <source>lower bound %1</source>
        <translation>untere Schranke %1</translation>
    </message>
    <message>
        <source>Loads by the method %1</source>
        <translation>Lasten nach der Methode %1</translation>
    </message>
    <message>
        <source>Rank of the word</source>
        <translation>Rang des Wortes</translation>
    </message>
    <message>
        <source>load %1</source>
        <translation>Last %1</translation>
    </message>
    <message>
        <source>loads %1 to %2</source>
        <translation>Lasten %1 bis %2</translation>
    </message>
    <message>
        <source>Each rule is anchored to its linguistic head.</source>
        <translation>Jede Regel wird an ihrem linguistischen Kopf verankert.</translation>
    </message>
    <message>
        <source>The approximation algorithm of Jacquemin (1994): rare words first, then the common ones.</source>
        <translation>Der Näherungsalgorithmus von Jacquemin (1994): erst die seltenen Wörter, dann die häufigen.</translation>
    </message>
    <message>
        <source>The lowest threshold that a local search finds, and under it the rarest words.</source>
        <translation>Die niedrigste Schwelle, die eine lokale Suche findet, und darunter die seltensten Wörter.</translation>
    </message>
    <message>
        <source>Each rule is anchored to its word that is rarest in the corpus, as far as the cap allows.</source>
        <translation>Jede Regel wird an ihrem im Korpus seltensten Wort verankert, soweit die Obergrenze es erlaubt.</translation>
    </message>
    <message>
        <source>%1 activation</source>
        <translation>%1 Aktivierung</translation>
    </message>
    <message>
        <source>%1 activations</source>
        <translation>%1 Aktivierungen</translation>
    </message>
    <message>
        <source>%1, %2% fewer</source>
        <translation>%1, %2&#xa0;% weniger</translation>
    </message>
    <message>
        <source>%1, %2% more</source>
        <translation>%1, %2&#xa0;% mehr</translation>
    </message>
    <message>
        <source>Parsed in %1 ms</source>
        <translation>In %1 ms geparst</translation>
    </message>
    <message>
        <source>%1, %2× as fast</source>
        <translation>%1, %2× so schnell</translation>
    </message>
    <message>
        <source>Threshold %1, proved optimal</source>
        <translation>Schwelle %1, bewiesen optimal</translation>
    </message>
    <message>
        <source>Threshold %1, gap %2</source>
        <translation>Schwelle %1, Abstand %2</translation>
    </message>
    <message>
        <source>Reading documents</source>
        <translation>Dokumente werden gelesen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>The opening words. Click a row to read the document.</source>
        <translation>Die ersten Wörter. Klicken Sie auf eine Zeile, um das Dokument zu lesen.</translation>
    </message>
    <message>
        <source>Lists such as authors and keywords included.</source>
        <translation>Einschließlich Listen wie Autoren und Schlagwörter.</translation>
    </message>
    <message>
        <source>Words, numbers and punctuation marks.</source>
        <translation>Wörter, Zahlen und Satzzeichen.</translation>
    </message>
    <message>
        <source>%1: %2 (%3)</source>
        <translation>%1: %2 (%3)</translation>
    </message>
    <message>
        <source>Not parsed</source>
        <translation>Nicht geparst</translation>
    </message>
    <message>
        <source>Imported tree</source>
        <translation>Importierter Baum</translation>
    </message>
    <message>
        <source>Full: sentence</source>
        <translation>Ganz: Satz</translation>
    </message>
    <message>
        <source>Full: phrase</source>
        <translation>Ganz: Phrase</translation>
    </message>
    <message>
        <source>Full: gerundive</source>
        <translation>Ganz: Gerundium</translation>
    </message>
    <message>
        <source>Dependency parser</source>
        <translation>Dependenzparser</translation>
    </message>
    <message>
        <source>Full: series</source>
        <translation>Ganz: Folge</translation>
    </message>
    <message>
        <source>%1%</source>
        <translation>%1&#xa0;%</translation>
    </message>
    <message>
        <source>Rank and frequency</source>
        <translation>Rang und Frequenz</translation>
    </message>
    <message>
        <source>log-log</source>
        <translation>log-log</translation>
    </message>
    <message>
        <source>The corpus has no words of running text.</source>
        <translation>Das Korpus hat keine Wörter im Fließtext.</translation>
    </message>
    <message>
        <source>“%1”: rank %2, frequency %3</source>
        <translation>„%1“: Rang %2, Frequenz %3</translation>
    </message>
    <message>
        <source>Sentence lengths</source>
        <translation>Satzlängen</translation>
    </message>
    <message>
        <source>The corpus has no sentences of running text.</source>
        <translation>Das Korpus hat keine Sätze im Fließtext.</translation>
    </message>
    <message>
        <source>median %1</source>
        <translation>Median %1</translation>
    </message>
    <message>
        <source>%1 token</source>
        <translation>%1 Token</translation>
    </message>
    <message>
        <source>%1 tokens</source>
        <translation>%1 Tokens</translation>
    </message>
    <message>
        <source>%1 tokens or more</source>
        <translation>%1 Tokens oder mehr</translation>
    </message>
    <message>
        <source>the commonest %1 of %2</source>
        <translation>die häufigsten %1 von %2</translation>
    </message>
    <message>
        <source>Full and partial parses</source>
        <translation>Ganz und partiell geparst</translation>
    </message>
    <message>
        <source>This corpus was imported without parsing. Choose Corpus ▸ Reparse, or import text that was parsed elsewhere, as CoNLL-U.</source>
        <translation>Dieses Korpus wurde ungeparst importiert. Wählen Sie Korpus ▸ Neu parsen oder importieren Sie anderswo geparsten Text als CoNLL-U.</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>Partiell</translation>
    </message>
    <message>
        <source>With skipped words</source>
        <translation>Mit übersprungenen Wörtern</translation>
    </message>
    <message>
        <source>TTP</source>
        <translation>TTP</translation>
    </message>
    <message>
        <source>Gold tree</source>
        <translation>Goldbaum</translation>
    </message>
    <message>
        <source>In the corpus</source>
        <translation>Im Korpus</translation>
    </message>
    <message>
        <source>Removal of Corrections</source>
        <translation>Korrekturen entfernen</translation>
    </message>
    <message>
        <source>Precision and recall</source>
        <translation>Precision und Recall</translation>
    </message>
    <message>
        <source>Precision at recall %1</source>
        <translation>Precision bei Recall %1</translation>
    </message>
    <message>
        <source>Gain of %1 over %2</source>
        <translation>Gewinn von %1 gegenüber %2</translation>
    </message>
    <message>
        <source>Topics, by gain</source>
        <translation>Topics, nach Gewinn</translation>
    </message>
    <message>
        <source>Δ avg. precision</source>
        <translation>Δ Avg. Precision</translation>
    </message>
    <message>
        <source>Topic %1</source>
        <translation>Topic %1</translation>
    </message>
    <message>
        <source>Lines of the seed were skipped (%1). The first: %2</source>
        <translation>Zeilen des Seed-Wörterbuchs wurden übersprungen (%1). Die erste: %2</translation>
    </message>
    <message>
        <source>Accept Translation</source>
        <translation>Übersetzung annehmen</translation>
    </message>
    <message>
        <source>Remove Translation</source>
        <translation>Übersetzung entfernen</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Konkordanz</translation>
    </message>
    <message>
        <source>Word lists</source>
        <translation>Wortlisten</translation>
    </message>
    <message>
        <source>Collocations</source>
        <translation>Kollokationen</translation>
    </message>
    <message>
        <source>Word profile</source>
        <translation>Wortprofil</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Parsen</translation>
    </message>
    <message>
        <source>Chart search</source>
        <translation>Chart-Suche</translation>
    </message>
    <message>
        <source>Lexicon</source>
        <translation>Lexikon</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Lexicalization</source>
        <translation>Lexikalisierung</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Übersetzen</translation>
    </message>
    <message>
        <source>Similar by vectors</source>
        <translation>Ähnlich nach Vektoren</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Opening the word vectors…</source>
        <translation>Wortvektoren werden geöffnet&#xa0;…</translation>
    </message>
    <message>
        <source>Word vectors find better synonyms than pairs do. They are learned once, and kept in the project.</source>
        <translation>Wortvektoren finden bessere Synonyme als Paare. Sie werden einmal gelernt und im Projekt gespeichert.</translation>
    </message>
    <message>
        <source>Learn Word Vectors</source>
        <translation>Wortvektoren lernen</translation>
    </message>
    <message>
        <source>Noun modifiers</source>
        <translation>Nominale Modifikatoren</translation>
    </message>
    <message>
        <source>… %1</source>
        <translation>… %1</translation>
    </message>
    <message>
        <source>Adjuncts</source>
        <translation>Adjunkte</translation>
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
        <translation>Adjektive</translation>
    </message>
    <message>
        <source>%1 …</source>
        <translation>%1 …</translation>
    </message>
    <message>
        <source>Adjunct of</source>
        <translation>Adjunkt von</translation>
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
        <translation>Beschreibt</translation>
    </message>
    <message>
        <source>IC head</source>
        <translation>IC Kopf</translation>
    </message>
    <message>
        <source>IC mod.</source>
        <translation>IC Mod.</translation>
    </message>
    <message>
        <source>This corpus has no parses, and so no word pairs. Choose Corpus ▸ Reparse, or import text that was parsed elsewhere, as CoNLL-U.</source>
        <translation>Dieses Korpus ist nicht geparst und hat daher keine Wortpaare. Wählen Sie Korpus ▸ Neu parsen oder importieren Sie anderswo geparsten Text als CoNLL-U.</translation>
    </message>
    <message>
        <source>No other word shares two contexts with it in this position.</source>
        <translation>Kein anderes Wort hat in dieser Position zwei Kontexte mit ihm gemeinsam.</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG-Zeichnung</translation>
    </message>
    <message>
        <source>PNG picture</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>The picture was not exported.</source>
        <translation>Das Bild wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>there is nothing to draw</source>
        <translation>es gibt nichts zu zeichnen</translation>
    </message>
    <message>
        <source>a picture&apos;s name must end in .svg, .png or .pdf</source>
        <translation>der Name eines Bildes muss auf .svg, .png oder .pdf enden</translation>
    </message>
    <message>
        <source>&amp;Copy Picture</source>
        <translation>Bild &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Export Picture…</source>
        <translation>Bild &amp;exportieren&#xa0;…</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Wählen</translation>
    </message>
    <message>
        <source>Comma-separated values</source>
        <translation>Kommagetrennte Werte</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>Tabulatorgetrennte Werte</translation>
    </message>
    <message>
        <source>JSON</source>
        <translation>JSON</translation>
    </message>
    <message>
        <source>Export Table</source>
        <translation>Tabelle exportieren</translation>
    </message>
    <message>
        <source>The table was not exported.</source>
        <translation>Die Tabelle wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>A workbench for parsing and exploring text corpora.</source>
        <translation>Eine Arbeitsumgebung zum Parsen und Erkunden von Textkorpora.</translation>
    </message>
    <message>
        <source>Open the sample corpus, importing it the first time.</source>
        <translation>Das Beispielkorpus öffnen; beim ersten Mal wird es importiert.</translation>
    </message>
    <message>
        <source>A project to open, or files and folders to import.</source>
        <translation>Ein zu öffnendes Projekt oder zu importierende Dateien und Ordner.</translation>
    </message>
    <message>
        <source>en</source>
        <comment>the code of the language of this translation</comment>
        <translation>de</translation>
    </message>
    <message>
        <source>Term</source>
        <comment>of the search index</comment>
        <translation>Indexterm</translation>
    </message>
    <message>
        <source>Ways</source>
        <translation>Wege</translation>
    </message>
    <message>
        <source>Alternatives</source>
        <translation>Alternativen</translation>
    </message>
    <message>
        <source>the same relation</source>
        <translation>dieselbe Relation</translation>
    </message>
    <message>
        <source>Match</source>
        <comment>how a caption agrees with the query</comment>
        <translation>Übereinstimmung</translation>
    </message>
    <message>
        <source>SIM: the natural logarithm of 1000 times the sum, over the contexts that both words have, of the lesser informational contribution of the two words, multiplied by the context&apos;s contributions to both. From about 2, words tend to be close in meaning.</source>
        <translation>SIM: der natürliche Logarithmus des 1000-Fachen einer Summe über die gemeinsamen Kontexte beider Wörter. Summiert wird der kleinere Informationsbeitrag der beiden Wörter mal die Beiträge des Kontexts zu beiden. Ab etwa 2 sind Wörter meist bedeutungsnah.</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>a model of the unknown language &quot;%1&quot;</source>
        <translation>ein Modell der unbekannten Sprache „%1“</translation>
    </message>
    <message>
        <source>a model of %1 is installed already; remove it first</source>
        <translation>ein Modell für %1 ist schon installiert; entfernen Sie es zuerst</translation>
    </message>
    <message>
        <source>holds no model of %1</source>
        <translation>enthält kein Modell für %1</translation>
    </message>
    <message>
        <source>cannot be deleted</source>
        <translation>kann nicht gelöscht werden</translation>
    </message>
    <message>
        <source>Import texts, or open a project or a sample.</source>
        <translation>Texte importieren oder ein Projekt oder Beispiel öffnen.</translation>
    </message>
    <message>
        <source>The size of the corpus, its charts and its documents.</source>
        <translation>Die Größe des Korpus, seine Diagramme und seine Dokumente.</translation>
    </message>
    <message>
        <source>Every hit of a word, phrase or query, in its context.</source>
        <translation>Jeder Treffer eines Worts, einer Wortfolge oder Abfrage in seinem Kontext.</translation>
    </message>
    <message>
        <source>The frequencies of words and n-grams, and the keywords of a corpus.</source>
        <translation>Die Frequenzen von Wörtern und N-Grammen und die Schlüsselwörter eines Korpus.</translation>
    </message>
    <message>
        <source>The words that go with a word, nearby or by grammar.</source>
        <translation>Die Wörter, die ein Wort begleiten, in seiner Nähe oder grammatisch.</translation>
    </message>
    <message>
        <source>The words that are used like a word, and the pairs that it is in.</source>
        <translation>Die Wörter, die wie ein Wort gebraucht werden, und die Paare, in denen es steht.</translation>
    </message>
    <message>
        <source>The tree of any sentence, to study or correct.</source>
        <translation>Der Baum eines beliebigen Satzes, zum Untersuchen oder Korrigieren.</translation>
    </message>
    <message>
        <source>The terms of a corpus: new ones, or those of your list with their variants.</source>
        <translation>Die Terme eines Korpus: neue oder die Ihrer Liste mit ihren Varianten.</translation>
    </message>
    <message>
        <source>Documents ranked for a query, and captions found by their meaning.</source>
        <translation>Dokumente nach Relevanz für eine Abfrage und Bildtexte nach ihrer Bedeutung.</translation>
    </message>
    <message>
        <source>Equivalents of a word, from two corpora in different languages.</source>
        <translation>Entsprechungen eines Worts aus zwei Korpora verschiedener Sprachen.</translation>
    </message>
    <message>
        <source>What a caption means, in the senses of WordNet.</source>
        <translation>Was ein Bildtext bedeutet, in den Lesarten von WordNet.</translation>
    </message>
    <message>
        <source>How the words of captions are understood, and senses of your own.</source>
        <translation>Wie die Wörter von Bildtexten verstanden werden, und Ihre eigenen Lesarten.</translation>
    </message>
    <message>
        <source>Which word of each term should set off the search for it.</source>
        <translation>Welches Wort jedes Terms die Suche nach ihm auslösen soll.</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Frequency list</source>
        <translation>Frequenzliste</translation>
    </message>
    <message>
        <source>Keyword list</source>
        <translation>Schlüsselwortliste</translation>
    </message>
    <message>
        <source>Top of the list</source>
        <translation>Spitze der Liste</translation>
    </message>
    <message>
        <source>Filter by letters or a regular expression, such as ing$</source>
        <translation>Nach Buchstaben oder regulärem Ausdruck filtern, etwa ing$</translation>
    </message>
    <message>
        <source>; last bar: %1 or more</source>
        <translation>; letzter Balken: ab %1</translation>
    </message>
    <message>
        <source>Commonest words</source>
        <translation>Häufigste Wörter</translation>
    </message>
    <message>
        <source>No other word is frequent enough to compare with this one.</source>
        <translation>Kein anderes Wort ist häufig genug für einen Vergleich mit diesem.</translation>
    </message>
    <message>
        <source>holds no text</source>
        <translation>enthält keinen Text</translation>
    </message>
    <message>
        <source>is encrypted against copying (DRM)</source>
        <translation>ist durch Verschlüsselung kopiergeschützt (DRM)</translation>
    </message>
    <message>
        <source>is damaged: its part %1 is missing</source>
        <translation>ist beschädigt: der Teil %1 fehlt</translation>
    </message>
    <message>
        <source>the object is not closed</source>
        <translation>das Objekt wird nicht geschlossen</translation>
    </message>
    <message>
        <source>this is no JSON object</source>
        <translation>dies ist kein JSON-Objekt</translation>
    </message>
    <message>
        <source>values are nested more than %1 deep</source>
        <translation>Werte sind mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>the object is larger than %1 MB</source>
        <translation>das Objekt ist größer als %1 MB</translation>
    </message>
    <message>
        <source>the JSON is faulty: %1</source>
        <translation>das JSON ist fehlerhaft: %1</translation>
    </message>
    <message>
        <source>%1; the record was skipped</source>
        <translation>%1; der Datensatz wurde übersprungen</translation>
    </message>
    <message>
        <source>the record lacks the field with the text, and was skipped</source>
        <translation>dem Datensatz fehlt das Feld mit dem Text; er wurde übersprungen</translation>
    </message>
    <message>
        <source>there is no field &quot;%1&quot;; choose the column from %2</source>
        <translation>es gibt kein Feld „%1“; wählen Sie die Spalte aus %2</translation>
    </message>
    <message>
        <source>is encrypted; save a copy without the password</source>
        <translation>ist verschlüsselt; speichern Sie eine Kopie ohne Passwort</translation>
    </message>
    <message>
        <source>cannot be read, since %1 does not start: %2</source>
        <translation>kann nicht gelesen werden, weil %1 nicht startet: %2</translation>
    </message>
    <message>
        <source>is damaged or cut short</source>
        <translation>ist beschädigt oder unvollständig</translation>
    </message>
    <message>
        <source>page %1 is damaged, or needs more than %2 s or %3 MB, and was skipped</source>
        <translation>Seite %1 ist beschädigt oder braucht mehr als %2 s oder %3 MB und wurde übersprungen</translation>
    </message>
    <message>
        <source>the pages after page %1 were not read</source>
        <translation>die Seiten nach Seite %1 wurden nicht gelesen</translation>
    </message>
    <message>
        <source>has no text, as with scanned pages; run text recognition (OCR) on it first</source>
        <translation>enthält keinen Text, wie bei gescannten Seiten; führen Sie zuerst eine Texterkennung (OCR) aus</translation>
    </message>
    <message>
        <source>has fonts that do not say which letters they show; run text recognition (OCR) on it first</source>
        <translation>hat Schriften, die nicht angeben, welche Buchstaben sie zeigen; führen Sie zuerst eine Texterkennung (OCR) aus</translation>
    </message>
    <message>
        <source>pages without text, perhaps scanned: %1 of %2</source>
        <translation>Seiten ohne Text, vielleicht gescannt: %1 von %2</translation>
    </message>
    <message>
        <source>brackets are nested more than %1 deep</source>
        <translation>Klammern sind mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>the tree lacks a closing bracket; its words were kept</source>
        <translation>dem Baum fehlt eine schließende Klammer; seine Wörter wurden behalten</translation>
    </message>
    <message>
        <source>%1 is outside any tree, and was skipped</source>
        <translation>%1 steht außerhalb jedes Baums und wurde übersprungen</translation>
    </message>
    <message>
        <source>TreeTagger&apos;s tags were turned into Penn&apos;s, such as VVD into VBD</source>
        <translation>die Tags des TreeTaggers wurden in Penn-Tags umgewandelt, etwa VVD in VBD</translation>
    </message>
    <message>
        <source>expected %1 columns separated by tabs; the word was kept (lines with fewer: %2)</source>
        <translation>erwartet waren %1 durch Tabulatoren getrennte Spalten; das Wort wurde behalten (Zeilen mit weniger: %2)</translation>
    </message>
    <message>
        <source>the line has no word in its first column, and was skipped</source>
        <translation>die Zeile hat kein Wort in der ersten Spalte und wurde übersprungen</translation>
    </message>
    <message>
        <source>the heads of the sentence that ends here form no tree, and were dropped</source>
        <translation>die Köpfe des hier endenden Satzes bilden keinen Baum und wurden verworfen</translation>
    </message>
    <message>
        <source>unpacks to more than %1 MB and %2 times its size, so the rest was not read</source>
        <translation>wird entpackt größer als %1 MB und als das %2-Fache seiner Größe; der Rest wurde nicht gelesen</translation>
    </message>
    <message>
        <source>is encrypted, or in Word&apos;s old format; save a copy as DOCX without a password</source>
        <translation>ist verschlüsselt oder im alten Word-Format; speichern Sie eine Kopie als DOCX ohne Passwort</translation>
    </message>
    <message>
        <source>is nested in too many archives (more than %1)</source>
        <translation>steckt in zu vielen Archiven (mehr als %1)</translation>
    </message>
    <message>
        <source>a tag has more than %1 attributes</source>
        <translation>ein Tag hat mehr als %1 Attribute</translation>
    </message>
    <message>
        <source>the XML is faulty: %1</source>
        <translation>das XML ist fehlerhaft: %1</translation>
    </message>
    <message>
        <source>the DOCTYPE is faulty: %1</source>
        <translation>der DOCTYPE ist fehlerhaft: %1</translation>
    </message>
    <message>
        <source>elements are nested more than %1 deep</source>
        <translation>Elemente sind mehr als %1 Ebenen tief verschachtelt</translation>
    </message>
    <message>
        <source>the entity &amp;%1; is not defined within the file, and was left out</source>
        <translation>die Entität &amp;%1; ist in der Datei nicht definiert und wurde ausgelassen</translation>
    </message>
    <message>
        <source>the XML has further faults from here on</source>
        <translation>das XML hat ab hier weitere Fehler</translation>
    </message>
    <message>
        <source>entities refer to themselves, or expand far beyond the size of the file</source>
        <translation>Entitäten verweisen auf sich selbst oder wachsen weit über die Größe der Datei hinaus</translation>
    </message>
    <message>
        <source>is larger than %1 MB, the limit for this format</source>
        <translation>ist größer als %1 MB, die Grenze für dieses Format</translation>
    </message>
    <message>
        <source>Vertical file</source>
        <translation>Vertikaldatei</translation>
    </message>
    <message>
        <source>Bracketed trees</source>
        <translation>Geklammerte Bäume</translation>
    </message>
    <message>
        <source>JSON Lines</source>
        <translation>JSON Lines</translation>
    </message>
    <message>
        <source>XML or TEI</source>
        <translation>XML oder TEI</translation>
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
        <translation>Word-Dokument (DOCX)</translation>
    </message>
    <message>
        <source>OpenDocument text (ODT)</source>
        <translation>OpenDocument-Text (ODT)</translation>
    </message>
    <message>
        <source>E-book (EPUB)</source>
        <translation>E-Book (EPUB)</translation>
    </message>
    <message>
        <source>is too large for a file of rules: it has %1 bytes, and may have %2</source>
        <translation>ist zu groß für eine Regeldatei: %1 Bytes, erlaubt sind %2</translation>
    </message>
    <message>
        <source>the project has an older format and could not be converted, so it was left as it is: %1</source>
        <translation>das Projekt hat ein älteres Format und konnte nicht umgewandelt werden; es blieb unverändert: %1</translation>
    </message>
    <message>
        <source>nothing can be written in the project&apos;s folder: %1</source>
        <translation>in den Ordner des Projekts kann nicht geschrieben werden: %1</translation>
    </message>
    <message>
        <source>the query is too long: it has %1 characters, and may have %2</source>
        <translation>die Abfrage ist zu lang: %1 Zeichen, erlaubt sind %2</translation>
    </message>
    <message>
        <source>a grammar, a set or a choice may have %1 categories at most</source>
        <translation>eine Grammatik, Menge oder Auswahl darf höchstens %1 Kategorien haben</translation>
    </message>
    <message>
        <source>with its sets and choices written out, the grammar has more than %1 rules or %2 bytes</source>
        <translation>mit ausgeschriebenen Mengen und Auswahlen hat die Grammatik mehr als %1 Regeln oder %2 Bytes</translation>
    </message>
    <message>
        <source>with its references written out, the pattern has more than %1 characters</source>
        <translation>mit ausgeschriebenen Verweisen hat das Muster mehr als %1 Zeichen</translation>
    </message>
    <message>
        <source>the units may have %1 spellings at most</source>
        <translation>die Einheiten dürfen höchstens %1 Schreibungen haben</translation>
    </message>
    <message>
        <source>there is room for %1 metarules</source>
        <translation>es ist Platz für %1 Metaregeln</translation>
    </message>
    <message>
        <source>a metarule has %1 items at most</source>
        <translation>eine Metaregel hat höchstens %1 Elemente</translation>
    </message>
    <message>
        <source>the optional and repeated items can be filled in more than %1 ways</source>
        <translation>die optionalen und wiederholten Elemente lassen sich auf mehr als %1 Arten füllen</translation>
    </message>
    <message>
        <source>Workbook (XLSX, ODS)</source>
        <translation>Arbeitsmappe (XLSX, ODS)</translation>
    </message>
    <message>
        <source>the judgment lacks its topic or its document</source>
        <translation>dem Relevanzurteil fehlt das Topic oder das Dokument</translation>
    </message>
    <message>
        <source>is not a term list that can be read; save it as text, CSV, TSV, XLSX, TBX or SKOS in RDF/XML</source>
        <translation>ist keine lesbare Termliste; speichern Sie sie als Text, CSV, TSV, XLSX, TBX oder SKOS in RDF/XML</translation>
    </message>
    <message>
        <source>%1 was taken for a title, and passed over</source>
        <translation>%1 wurde als Titel gedeutet und übergangen</translation>
    </message>
    <message>
        <source>the row that begins with %1 was taken for a header</source>
        <translation>die Zeile, die mit %1 beginnt, wurde als Kopfzeile gedeutet</translation>
    </message>
    <message>
        <source>is not a list that can be read; save it as text, CSV, TSV, XLSX or ODS</source>
        <translation>ist keine lesbare Liste; speichern Sie sie als Text, CSV, TSV, XLSX oder ODS</translation>
    </message>
    <message>
        <source>%1 was taken for a heading, not an entry</source>
        <translation>%1 wurde als Überschrift gedeutet, nicht als Eintrag</translation>
    </message>
    <message>
        <source>column %1 is empty; the row was skipped</source>
        <translation>Spalte %1 ist leer; die Zeile wurde übersprungen</translation>
    </message>
    <message>
        <source>has several columns, of which column %1 was read</source>
        <translation>hat mehrere Spalten, von denen Spalte %1 gelesen wurde</translation>
    </message>
    <message>
        <source>has more than %1 columns</source>
        <translation>hat mehr als %1 Spalten</translation>
    </message>
    <message>
        <source>its cells take more than %1 MB, the limit for a workbook; save it as CSV</source>
        <translation>die Zellen belegen mehr als %1 MB, die Grenze für eine Arbeitsmappe; speichern Sie sie als CSV</translation>
    </message>
    <message>
        <source>this sheet is hidden, and was not read</source>
        <translation>dieses Blatt ist ausgeblendet und wurde nicht gelesen</translation>
    </message>
    <message>
        <source>this sheet was not read, as its header does not name the columns that are needed</source>
        <translation>dieses Blatt wurde nicht gelesen, weil seine Kopfzeile die nötigen Spalten nicht nennt</translation>
    </message>
    <message>
        <source>cells with an error, or a formula without its result, were read as empty: %1, the first in this row</source>
        <translation>Zellen mit einem Fehler oder einer Formel ohne Ergebnis wurden als leer gelesen: %1, die erste in dieser Zeile</translation>
    </message>
    <message>
        <source>is damaged: the text of a cell is missing</source>
        <translation>ist beschädigt: der Text einer Zelle fehlt</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Text column</source>
        <translation>Textspalte</translation>
    </message>
    <message>
        <source>Id column</source>
        <translation>ID-Spalte</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>the corpus &quot;%1&quot; has the language &quot;%2&quot;, not &quot;%3&quot;; to change that, read all its files again</source>
        <translation>das Korpus „%1“ hat die Sprache „%2“, nicht „%3“; um das zu ändern, lesen Sie alle seine Dateien neu ein</translation>
    </message>
    <message>
        <source>corrected sentences are not in the new text: %1, the first being sentence %2 in &quot;%3&quot;; nothing was changed. To read the files all the same, allow corrections to be dropped</source>
        <translation>korrigierte Sätze fehlen im neuen Text: %1, als erster Satz %2 in „%3“; nichts wurde geändert. Um die Dateien trotzdem einzulesen, erlauben Sie das Verwerfen von Korrekturen</translation>
    </message>
    <message>
        <source>is not a regular file, so it cannot replace documents</source>
        <translation>ist keine gewöhnliche Datei und kann daher keine Dokumente ersetzen</translation>
    </message>
    <message>
        <source>only its start can be read, so nothing was replaced: %1</source>
        <translation>nur der Anfang ist lesbar, daher wurde nichts ersetzt: %1</translation>
    </message>
    <message>
        <source>documents that were replaced: %1</source>
        <translation>ersetzte Dokumente: %1</translation>
    </message>
    <message>
        <source>the corrections of what was sentence %1 in &quot;%2&quot; were dropped</source>
        <translation>die Korrekturen des früheren Satzes %1 in „%2“ wurden verworfen</translation>
    </message>
    <message>
        <source>a file changed while it was read, so nothing was replaced</source>
        <translation>eine Datei hat sich beim Lesen geändert, daher wurde nichts ersetzt</translation>
    </message>
    <message>
        <source>a corrected document now repeats another; nothing was changed. To read the files all the same, allow corrections to be dropped</source>
        <translation>ein korrigiertes Dokument wiederholt nun ein anderes; nichts wurde geändert. Um die Dateien trotzdem einzulesen, erlauben Sie das Verwerfen von Korrekturen</translation>
    </message>
    <message>
        <source>expected a word and a whole count of at least 1, but found %1 and %2</source>
        <translation>erwartet waren ein Wort und eine ganze Anzahl ab 1, gefunden wurden %1 und %2</translation>
    </message>
    <message>
        <source>%1 earlier document was replaced.</source>
        <translation>%1 früheres Dokument wurde ersetzt.</translation>
    </message>
    <message>
        <source>%1 earlier documents were replaced.</source>
        <translation>%1 frühere Dokumente wurden ersetzt.</translation>
    </message>
    <message>
        <source>Lists and tables</source>
        <translation>Listen und Tabellen</translation>
    </message>
    <message>
        <source>words that a hyphen breaks at the end of a line were joined</source>
        <translation>am Zeilenende getrennte Wörter wurden zusammengefügt</translation>
    </message>
    <message>
        <source>This corpus has no tags. For a language other than English, install a model in the preferences, or import tagged text or CoNLL-U.</source>
        <translation>Dieses Korpus hat keine Tags. Installieren Sie für andere Sprachen als Englisch ein Modell in den Einstellungen oder importieren Sie getaggten Text oder CoNLL-U.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::AcceptedPage</name>
    <message>
        <source>Accepted translations</source>
        <translation>Angenommene Übersetzungen</translation>
    </message>
    <message>
        <source>TermBase eXchange, with all pairs</source>
        <translation>TermBase eXchange, mit allen Paaren</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Nothing is accepted yet</source>
        <translation>Noch nichts angenommen</translation>
    </message>
    <message>
        <source>Look up a word and accept a candidate. Accepted pairs join the seed, and export from here as CSV or TBX.</source>
        <translation>Schlagen Sie ein Wort nach und nehmen Sie einen Kandidaten an. Angenommene Paare ergänzen das Seed-Wörterbuch und lassen sich hier als CSV oder TBX exportieren.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::AccuracyPage</name>
    <message>
        <source>%1: %2%</source>
        <translation>%1: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Hold Out Seed Words</source>
        <translation>Seed-Wörter zurückhalten</translation>
    </message>
    <message>
        <source>Accuracy by rank</source>
        <translation>Genauigkeit nach Rang</translation>
    </message>
    <message>
        <source>Accuracy by frequency</source>
        <translation>Genauigkeit nach Frequenz</translation>
    </message>
    <message>
        <source>Use a Gold List…</source>
        <translation>Goldliste verwenden&#xa0;…</translation>
    </message>
    <message>
        <source>Gold List</source>
        <translation>Goldliste</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Nothing was measured</source>
        <translation>Es wurde nichts gemessen</translation>
    </message>
    <message>
        <source>Measuring…</source>
        <translation>Messung läuft&#xa0;…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>By rank</source>
        <translation>Nach Rang</translation>
    </message>
    <message>
        <source>By frequency</source>
        <translation>Nach Frequenz</translation>
    </message>
    <message>
        <source>Ranks</source>
        <translation>Ränge</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>How often is it right?</source>
        <translation>Wie oft stimmt die Übersetzung?</translation>
    </message>
    <message>
        <source>Test it on words that are held out of the seed, or on a gold list: a file with a word and a right translation on each line.</source>
        <translation>Testen Sie sie an Wörtern, die aus dem Seed-Wörterbuch zurückgehalten werden, oder an einer Goldliste: einer Datei mit einem Wort und einer richtigen Übersetzung in jeder Zeile.</translation>
    </message>
    <message>
        <source>Of %1 words, %2% are right at rank 1 and %3% up to rank %4.</source>
        <translation>Von %1 Wörtern sind %2&#xa0;% auf Rang 1 richtig und %3&#xa0;% bis Rang %4.</translation>
    </message>
    <message>
        <source>Right so far (%)</source>
        <translation>Bis hier richtig (%)</translation>
    </message>
    <message>
        <source>Right at rank 1 (%)</source>
        <translation>Richtig auf Rang 1 (%)</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::AgendaPlayer</name>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Vorheriger Schritt</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play the search, step by step</source>
        <translation>Die Suche Schritt für Schritt abspielen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::AnalysisForm</name>
    <message>
        <source>Model folder</source>
        <translation>Modellordner</translation>
    </message>
    <message>
        <source>Optional</source>
        <translation>Optional</translation>
    </message>
    <message>
        <source>Lemma list</source>
        <translation>Lemmaliste</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ohne</translation>
    </message>
    <message>
        <source>Grammar</source>
        <translation>Grammatik</translation>
    </message>
    <message>
        <source>Built in</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>TTP grammars</source>
        <translation>TTP-Grammatiken</translation>
    </message>
    <message>
        <source>No model ships for this language. Without one, the text gets sentences, words and lemmas, but no trees.</source>
        <translation>Für diese Sprache wird kein Modell mitgeliefert. Ohne Modell erhält der Text Sätze, Wörter und Lemmata, aber keine Bäume.</translation>
    </message>
    <message>
        <source>Dependency (most accurate)</source>
        <translation>Dependenz (am genauesten)</translation>
    </message>
    <message>
        <source>TTP (fastest)</source>
        <translation>TTP (am schnellsten)</translation>
    </message>
    <message>
        <source> steps</source>
        <translation> Schritte</translation>
    </message>
    <message>
        <source>Halving</source>
        <translation>Halbierung</translation>
    </message>
    <message>
        <source>By sentence</source>
        <translation>Pro Satz</translation>
    </message>
    <message>
        <source>By nonterminal</source>
        <translation>Pro Nichtterminal</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>It is guessed from the text. English is tagged and parsed. Another language gets sentences, words and lemmas, and with a model folder tags and trees too.</source>
        <translation>Sie wird aus dem Text erschlossen. Englisch wird getaggt und geparst. Eine andere Sprache erhält Sätze, Wörter und Lemmata, mit einem Modellordner auch Tags und Bäume.</translation>
    </message>
    <message>
        <source>&amp;Parser</source>
        <translation>&amp;Parser</translation>
    </message>
    <message>
        <source>Without parses there are no pairs and no word sketches.</source>
        <translation>Ohne Parsen gibt es keine Paare und keine Word Sketches.</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>B&amp;udget</translation>
    </message>
    <message>
        <source>The work that the parser may spend before it skips ahead.</source>
        <translation>Der Aufwand, den der Parser treiben darf, bevor er weiterspringt.</translation>
    </message>
    <message>
        <source>P&amp;olicy</source>
        <translation>St&amp;rategie</translation>
    </message>
    <message>
        <source>Halving resumes after each time-out with half the budget. By sentence ends quickly after the first. By nonterminal gives each constituent its own budget.</source>
        <translation>„Halbierung“ macht nach jedem Time-out mit dem halben Budget weiter. „Pro Satz“ kommt nach dem ersten rasch zum Ende. „Pro Nichtterminal“ gibt jeder Konstituente ihr eigenes Budget.</translation>
    </message>
    <message>
        <source>&amp;Grammar</source>
        <translation>&amp;Grammatik</translation>
    </message>
    <message>
        <source>&amp;Model folder</source>
        <translation>&amp;Modellordner</translation>
    </message>
    <message>
        <source>One made by Corpus ▸ Train a Model.</source>
        <translation>Ein mit Korpus ▸ Modell trainieren erstellter Ordner.</translation>
    </message>
    <message>
        <source>Lemm&amp;a list</source>
        <translation>Lemm&amp;aliste</translation>
    </message>
    <message>
        <source>A form and its lemma on each line. Without one, a language that has no model gets its lemmas from the system&apos;s Hunspell dictionary, or else stems.</source>
        <translation>In jeder Zeile eine Form und ihr Lemma. Ohne Liste erhält eine Sprache, die kein Modell hat, ihre Lemmata aus dem Hunspell-Wörterbuch des Systems oder andernfalls Wortstämme.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::Background</name>
    <message>
        <source>%1: %2%</source>
        <translation>%1: %2&#xa0;%</translation>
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
        <translation>Wie viel Aufwand der Parser treiben darf. Ist das Budget verbraucht, schließt er das Offene ab und springt weiter.</translation>
    </message>
    <message>
        <source>%1 steps</source>
        <translation>%1 Schritte</translation>
    </message>
    <message>
        <source>Budget policy</source>
        <translation>Budgetstrategie</translation>
    </message>
    <message>
        <source>for the sentence</source>
        <translation>für den Satz</translation>
    </message>
    <message>
        <source>for each constituent</source>
        <translation>je Konstituente</translation>
    </message>
    <message>
        <source>then half, and so on</source>
        <translation>dann die Hälfte usw.</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>B&amp;udget</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CandidateList</name>
    <message>
        <source>✓ accepted</source>
        <translation>✓ angenommen</translation>
    </message>
    <message>
        <source>✗ rejected</source>
        <translation>✗ abgelehnt</translation>
    </message>
    <message>
        <source>Term candidates</source>
        <translation>Termkandidaten</translation>
    </message>
    <message>
        <source>&amp;Accept</source>
        <translation>A&amp;nnehmen</translation>
    </message>
    <message>
        <source>Accept the selected candidates as terms (Enter)</source>
        <translation>Die markierten Kandidaten als Terme annehmen (Eingabe)</translation>
    </message>
    <message>
        <source>&amp;Reject</source>
        <translation>Ab&amp;lehnen</translation>
    </message>
    <message>
        <source>Reject the selected candidates (Delete)</source>
        <translation>Die markierten Kandidaten ablehnen (Entf)</translation>
    </message>
    <message>
        <source>C&amp;lear</source>
        <translation>&amp;Offen</translation>
    </message>
    <message>
        <source>Make the selected candidates undecided (Backspace)</source>
        <translation>Die markierten Kandidaten wieder auf „offen“ setzen (Rücktaste)</translation>
    </message>
    <message>
        <source>TermBase eXchange, without rejected terms</source>
        <translation>TermBase eXchange, ohne abgelehnte Terme</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CaptionBox</name>
    <message>
        <source>Caption</source>
        <translation>Bildtext</translation>
    </message>
    <message>
        <source>Type or paste an English caption</source>
        <translation>Englischen Bildtext eingeben oder einfügen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CaptionsPage</name>
    <message>
        <source>all %1</source>
        <translation>alle %1</translation>
    </message>
    <message>
        <source>%1 exact; the best %2 are listed</source>
        <translation>%1 exakt; die besten %2 sind aufgeführt</translation>
    </message>
    <message>
        <source>%1 exact, %2 partial</source>
        <translation>%1 exakt, %2 teilweise</translation>
    </message>
    <message>
        <source>only the beginning of %1 is searched</source>
        <translation>von %1 wird nur der Anfang durchsucht</translation>
    </message>
    <message>
        <source>%1 long document</source>
        <translation>%1 langen Dokument</translation>
    </message>
    <message>
        <source>%1 long documents</source>
        <translation>%1 langen Dokumenten</translation>
    </message>
    <message>
        <source>the index was not kept: %1</source>
        <translation>der Index wurde nicht gespeichert: %1</translation>
    </message>
    <message>
        <source>Open Sample Pictures</source>
        <translation>Beispielbilder öffnen</translation>
    </message>
    <message>
        <source>Locate Pictures…</source>
        <translation>Bilderordner&#xa0;…</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Bildtexte</translation>
    </message>
    <message>
        <source>Reasons for the match</source>
        <translation>Gründe für den Treffer</translation>
    </message>
    <message>
        <source>Why it matched</source>
        <translation>Warum er passt</translation>
    </message>
    <message>
        <source>What the picture shows</source>
        <translation>Was das Bild zeigt</translation>
    </message>
    <message>
        <source>What the picture shows, such as “%1”</source>
        <translation>Was das Bild zeigt, etwa „%1“</translation>
    </message>
    <message>
        <source>Interpret Again</source>
        <translation>Neu interpretieren</translation>
    </message>
    <message>
        <source>Open in Chart Search</source>
        <translation>In Chart-Suche öffnen</translation>
    </message>
    <message>
        <source>See how the caption was interpreted, and correct that</source>
        <translation>Ansehen, wie der Bildtext interpretiert wurde, und es korrigieren</translation>
    </message>
    <message>
        <source>Preparing the search…</source>
        <translation>Suche wird vorbereitet&#xa0;…</translation>
    </message>
    <message>
        <source>Find captions by what they mean</source>
        <translation>Bildtexte nach ihrer Bedeutung finden</translation>
    </message>
    <message>
        <source>“%1” also finds an F-4 on a runway. For that, each sentence of the corpus is interpreted once, some hundreds a second, and the result is kept in the project.</source>
        <translation>„%1“ findet auch eine F-4 auf einer Startbahn. Dazu wird jeder Satz des Korpus einmal interpretiert, einige Hundert pro Sekunde, und das Ergebnis im Projekt gespeichert.</translation>
    </message>
    <message>
        <source>Interpret the Corpus</source>
        <translation>Korpus interpretieren</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>searching…</source>
        <translation>Suche läuft&#xa0;…</translation>
    </message>
    <message>
        <source>No caption matches</source>
        <translation>Kein Bildtext passt</translation>
    </message>
    <message>
        <source>None has a concept of the query, or one like it. Try a broader word.</source>
        <translation>Keiner enthält einen Begriff der Abfrage oder einen ähnlichen. Versuchen Sie ein allgemeineres Wort.</translation>
    </message>
    <message>
        <source>Show All Captions</source>
        <translation>Alle Bildtexte anzeigen</translation>
    </message>
    <message>
        <source>The parser has learned since it interpreted %1.</source>
        <translation>Der Parser hat dazugelernt, seit er %1 interpretiert hat.</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 Satz</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 Sätze</translation>
    </message>
    <message>
        <source>exactly, score %1</source>
        <translation>exakt, Bewertung %1</translation>
    </message>
    <message>
        <source>in part, score %1</source>
        <translation>teilweise, Bewertung %1</translation>
    </message>
    <message>
        <source>The Folder with the Pictures</source>
        <translation>Ordner mit den Bildern</translation>
    </message>
    <message>
        <source>The captions cannot be searched</source>
        <translation>Die Bildtexte können nicht durchsucht werden</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>by interpretation %1 of the query</source>
        <translation>nach Interpretation %1 der Abfrage</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>button</comment>
        <translation>Suchen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ChartPage</name>
    <message>
        <source>Spans</source>
        <translation>Spannen</translation>
    </message>
    <message>
        <source>Only the chosen span</source>
        <translation>Nur gewählte Spanne</translation>
    </message>
    <message>
        <source>Chart entries</source>
        <translation>Chart-Einträge</translation>
    </message>
    <message>
        <source>Entry</source>
        <translation>Eintrag</translation>
    </message>
    <message>
        <source>Entries</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>step %1 of %2 · %3 · final c %4</source>
        <translation>Schritt %1 von %2 · %3 · c am Ende %4</translation>
    </message>
    <message>
        <source>%1 entry</source>
        <translation>%1 Eintrag</translation>
    </message>
    <message>
        <source>%1 entries</source>
        <translation>%1 Einträge</translation>
    </message>
    <message>
        <source>Each step takes the most promising entry off the agenda, and joins it to its neighbours.</source>
        <translation>Jeder Schritt nimmt den aussichtsreichsten Eintrag von der Agenda und verbindet ihn mit seinen Nachbarn.</translation>
    </message>
    <message>
        <source>Entry %1</source>
        <translation>Eintrag %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ChartSearchView</name>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft&#xa0;…</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Interpretations</source>
        <translation>Interpretationen</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>Chart</translation>
    </message>
    <message>
        <source>Learned</source>
        <translation>Gelernt</translation>
    </message>
    <message>
        <source>Chart search</source>
        <translation>Chart-Suche</translation>
    </message>
    <message>
        <source>A caption has up to %1 characters here. Import a longer text as a corpus.</source>
        <translation>Ein Bildtext hat hier höchstens %1 Zeichen. Importieren Sie längeren Text als Korpus.</translation>
    </message>
    <message>
        <source>The chart is empty</source>
        <translation>Die Chart ist leer</translation>
    </message>
    <message>
        <source>The caption has no words that could enter it.</source>
        <translation>Der Bildtext hat keine Wörter, die sie aufnehmen könnte.</translation>
    </message>
    <message>
        <source>From the document &quot;%1&quot;. Edit it to try your own.</source>
        <translation>Aus dem Dokument „%1“. Ändern Sie ihn für eigene Versuche.</translation>
    </message>
    <message>
        <source>Your own caption, interpreted as you type</source>
        <translation>Ihr eigener Bildtext, beim Tippen interpretiert</translation>
    </message>
    <message>
        <source>Nothing to interpret yet</source>
        <translation>Noch nichts zu interpretieren</translation>
    </message>
    <message>
        <source>Type a caption in the box above.</source>
        <translation>Geben Sie oben einen Bildtext ein.</translation>
    </message>
    <message>
        <source>Try an Example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>This cannot be interpreted</source>
        <translation>Dies lässt sich nicht interpretieren</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ClusterPage</name>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CollocateNetwork</name>
    <message>
        <source>collocates</source>
        <translation>Kollokatoren</translation>
    </message>
    <message>
        <source>Network of collocates</source>
        <translation>Netz der Kollokatoren</translation>
    </message>
    <message>
        <source>%1 times near %2; %3 %4</source>
        <translation>%1-mal nahe %2; %3 %4</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CollocatePage</name>
    <message>
        <source>&amp;Content words</source>
        <translation>&amp;Inhaltswörter</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Kollokatoren</translation>
    </message>
    <message>
        <source>Expand</source>
        <translation>Erweitern</translation>
    </message>
    <message>
        <source>Add the chosen word&apos;s own collocates to the network.</source>
        <translation>Die eigenen Kollokatoren des gewählten Wortes ins Netz aufnehmen.</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>the nearer, the stronger</source>
        <translation>je näher, desto stärker</translation>
    </message>
    <message>
        <source>&amp;Left</source>
        <translation>&amp;Links</translation>
    </message>
    <message>
        <source>Tokens before the node</source>
        <translation>Tokens vor dem Suchwort</translation>
    </message>
    <message>
        <source>&amp;Right</source>
        <translation>&amp;Rechts</translation>
    </message>
    <message>
        <source>Tokens after the node</source>
        <translation>Tokens nach dem Suchwort</translation>
    </message>
    <message>
        <source>&amp;At least</source>
        <translation>&amp;Mind.</translation>
    </message>
    <message>
        <source>Least count near the node</source>
        <translation>Mindestanzahl nahe dem Suchwort</translation>
    </message>
    <message>
        <source>lemmas</source>
        <translation>Lemmata</translation>
    </message>
    <message>
        <source>words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>What is counted</source>
        <translation>Was gezählt wird</translation>
    </message>
    <message>
        <source>&amp;by</source>
        <translation>&amp;nach</translation>
    </message>
    <message>
        <source>Measure of association</source>
        <translation>Assoziationsmaß</translation>
    </message>
    <message>
        <source>List only nouns, names, verbs, adjectives and adverbs.</source>
        <translation>Nur Substantive, Eigennamen, Verben, Adjektive und Adverbien aufführen.</translation>
    </message>
    <message>
        <source>No collocates</source>
        <translation>Keine Kollokatoren</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>%1 hits</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>No word is near it that often. Widen the window, or lower the least count.</source>
        <translation>Kein Wort steht so oft in seiner Nähe. Vergrößern Sie das Fenster oder senken Sie die Mindestanzahl.</translation>
    </message>
    <message>
        <source>the best %1</source>
        <translation>die besten %1</translation>
    </message>
    <message>
        <source>double-click to follow</source>
        <translation>Doppelklick zum Folgen</translation>
    </message>
    <message>
        <source>%1 near %2</source>
        <translation>%1 nahe %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CollocationsView</name>
    <message>
        <source>Collocations</source>
        <translation>Kollokationen</translation>
    </message>
    <message>
        <source>Collocates</source>
        <translation>Kollokatoren</translation>
    </message>
    <message>
        <source>Word sketch</source>
        <translation>Word Sketch</translation>
    </message>
    <message>
        <source>Sketch difference</source>
        <translation>Sketch-Vergleich</translation>
    </message>
    <message>
        <source>Word whose company is shown</source>
        <translation>Wort, dessen Umfeld gezeigt wird</translation>
    </message>
    <message>
        <source>A word in any of its forms. For collocates it may be a phrase or a query too.</source>
        <translation>Ein Wort in beliebiger Form. Für Kollokatoren ist auch eine Wortfolge oder Abfrage möglich.</translation>
    </message>
    <message>
        <source>&amp;Word</source>
        <translation>&amp;Wort</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ComparisonPanel</name>
    <message>
        <source>Upper tree</source>
        <translation>Oberer Baum</translation>
    </message>
    <message>
        <source>Lower tree</source>
        <translation>Unterer Baum</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>Nothing to compare</source>
        <translation>Nichts zu vergleichen</translation>
    </message>
    <message>
        <source>That takes a sentence of running text and two trees for it.</source>
        <translation>Dazu sind ein Satz aus dem Fließtext und zwei Bäume für ihn nötig.</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>in %1 of %2 words</source>
        <translation>bei %1 von %2 Wörtern</translation>
    </message>
    <message>
        <source>The trees agree</source>
        <translation>Die Bäume stimmen überein</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ConcordanceView</name>
    <message>
        <source>Lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Filter…</source>
        <translation>Filter&#xa0;…</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Suche läuft&#xa0;…</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>Dispersion</translation>
    </message>
    <message>
        <source>Queries</source>
        <translation>Abfragen</translation>
    </message>
    <message>
        <source>click one to try it</source>
        <translation>zum Ausprobieren anklicken</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Hilfe</translation>
    </message>
    <message>
        <source>Sample…</source>
        <translation>Stichprobe&#xa0;…</translation>
    </message>
    <message>
        <source>No result</source>
        <translation>Kein Ergebnis</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>Die Suche ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>The search was stopped</source>
        <translation>Die Suche wurde gestoppt</translation>
    </message>
    <message>
        <source>Search Again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>in %1 document</source>
        <translation>in %1 Dokument</translation>
    </message>
    <message>
        <source>in %1 documents</source>
        <translation>in %1 Dokumenten</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>%1 hits</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>%1 per million, %2</source>
        <translation>%1 pro Million, %2</translation>
    </message>
    <message>
        <source>of %1, %2</source>
        <translation>von %1, %2</translation>
    </message>
    <message>
        <source>the first %1</source>
        <translation>die ersten %1</translation>
    </message>
    <message>
        <source>exporting…</source>
        <translation>Export läuft&#xa0;…</translation>
    </message>
    <message>
        <source>In the filter %1, at character %2. %3</source>
        <translation>Im Filter %1, bei Zeichen %2. %3</translation>
    </message>
    <message>
        <source>Faulty query</source>
        <translation>Fehlerhafte Abfrage</translation>
    </message>
    <message>
        <source>Show Examples</source>
        <translation>Beispiele anzeigen</translation>
    </message>
    <message>
        <source>Nothing matches</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>The query has hits, but none passes the filters.</source>
        <translation>Die Abfrage hat Treffer, aber keiner passiert die Filter.</translation>
    </message>
    <message>
        <source>Remove the Filters</source>
        <translation>Filter entfernen</translation>
    </message>
    <message>
        <source>A word must match a whole token. Try a wildcard as in comput*, or [lemma=&quot;go&quot;] for all forms.</source>
        <translation>Ein Wort muss auf ein ganzes Token passen. Versuchen Sie einen Platzhalter wie in comput* oder [lemma=&quot;go&quot;] für alle Formen.</translation>
    </message>
    <message>
        <source>Ignore Case and Accents</source>
        <translation>Großschreibung und Akzente ignorieren</translation>
    </message>
    <message>
        <source>The Help page has examples of what can be asked.</source>
        <translation>Die Seite „Hilfe“ zeigt Beispiele für mögliche Abfragen.</translation>
    </message>
    <message>
        <source>No hits</source>
        <translation>Keine Treffer</translation>
    </message>
    <message>
        <source>Chart</source>
        <comment>a bar chart</comment>
        <translation>Diagramm</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ConditionRow</name>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>and</source>
        <translation>und</translation>
    </message>
    <message>
        <source>Upper value</source>
        <translation>Oberer Wert</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>Feld</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>is</source>
        <translation>ist</translation>
    </message>
    <message>
        <source>is not</source>
        <translation>ist nicht</translation>
    </message>
    <message>
        <source>contains</source>
        <translation>enthält</translation>
    </message>
    <message>
        <source>is between</source>
        <translation>liegt zwischen</translation>
    </message>
    <message>
        <source>Remove this condition</source>
        <translation>Diese Bedingung entfernen</translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 Dokument</translation>
    </message>
    <message>
        <source>%1 documents</source>
        <translation>%1 Dokumente</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>erster Wert</translation>
    </message>
    <message>
        <source>a value, or this | that</source>
        <translation>ein Wert oder dies | das</translation>
    </message>
    <message>
        <source>the last</source>
        <translation>letzter Wert</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ContextPane</name>
    <message>
        <source>Earlier part of the document</source>
        <translation>Vorheriger Teil des Dokuments</translation>
    </message>
    <message>
        <source>Later part of the document</source>
        <translation>Nächster Teil des Dokuments</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Sätze</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Context</source>
        <translation>Kontext</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open the sentence in the Parse view</source>
        <translation>Den Satz in der Ansicht „Parsen“ öffnen</translation>
    </message>
    <message>
        <source>Click a row, a bar or a cell to read the sentences behind it.</source>
        <translation>Klicken Sie auf eine Zeile, einen Balken oder eine Zelle, um die zugehörigen Sätze zu lesen.</translation>
    </message>
    <message>
        <source>searching…</source>
        <translation>Suche läuft&#xa0;…</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 Satz</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 Sätze</translation>
    </message>
    <message>
        <source>%1 times in %2</source>
        <translation>%1 Vorkommen, %2</translation>
    </message>
    <message>
        <source>The corpus has no such sentence.</source>
        <translation>Das Korpus enthält keinen solchen Satz.</translation>
    </message>
    <message>
        <source>part %1 of %2, %3</source>
        <translation>Teil %1 von %2, %3</translation>
    </message>
    <message>
        <source>This sentence was imported without parsing.</source>
        <translation>Dieser Satz wurde ungeparst importiert.</translation>
    </message>
    <message>
        <source>Headwords and lists such as authors are not parsed.</source>
        <translation>Stichwörter und Listen wie Autoren werden nicht geparst.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CorpusTasks</name>
    <message>
        <source>&amp;New Subcorpus…</source>
        <translation>&amp;Neues Teilkorpus&#xa0;…</translation>
    </message>
    <message>
        <source>Edit &amp;Subcorpus…</source>
        <translation>Teilkorpus &amp;bearbeiten&#xa0;…</translation>
    </message>
    <message>
        <source>Remove S&amp;ubcorpus…</source>
        <translation>Teilkorpus &amp;entfernen&#xa0;…</translation>
    </message>
    <message>
        <source>Mer&amp;ge Other Projects…</source>
        <translation>Mit anderen Projekten &amp;zusammenführen&#xa0;…</translation>
    </message>
    <message>
        <source>Re&amp;parse…</source>
        <translation>Neu &amp;parsen&#xa0;…</translation>
    </message>
    <message>
        <source>Rena&amp;me Corpus…</source>
        <translation>Korpus &amp;umbenennen&#xa0;…</translation>
    </message>
    <message>
        <source>Remove &amp;Corpus…</source>
        <translation>&amp;Korpus entfernen&#xa0;…</translation>
    </message>
    <message>
        <source>Remove the subcorpus “%1”?</source>
        <translation>Das Teilkorpus „%1“ entfernen?</translation>
    </message>
    <message>
        <source>Its documents stay in the corpus, and Edit ▸ Undo brings it back.</source>
        <translation>Seine Dokumente bleiben im Korpus, und Bearbeiten ▸ Rückgängig stellt es wieder her.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Projects to Merge into This One</source>
        <translation>Projekte, die in dieses übernommen werden</translation>
    </message>
    <message>
        <source>Merging</source>
        <translation>Zusammenführung läuft</translation>
    </message>
    <message>
        <source>Nothing was merged.</source>
        <translation>Es wurde nichts zusammengeführt.</translation>
    </message>
    <message>
        <source>Merged %1 project.</source>
        <translation>%1 Projekt übernommen.</translation>
    </message>
    <message>
        <source>Merged %1 projects.</source>
        <translation>%1 Projekte übernommen.</translation>
    </message>
    <message>
        <source>The corpus was not reparsed.</source>
        <translation>Das Korpus wurde nicht neu geparst.</translation>
    </message>
    <message>
        <source>Reparsing %1</source>
        <translation>%1 wird neu geparst</translation>
    </message>
    <message>
        <source>“%1” was reparsed.</source>
        <translation>„%1“ wurde neu geparst.</translation>
    </message>
    <message>
        <source>Rename Corpus</source>
        <translation>Korpus umbenennen</translation>
    </message>
    <message>
        <source>Renaming %1</source>
        <translation>%1 wird umbenannt</translation>
    </message>
    <message>
        <source>The corpus was not renamed.</source>
        <translation>Das Korpus wurde nicht umbenannt.</translation>
    </message>
    <message>
        <source>“%1” is now “%2”.</source>
        <translation>„%1“ heißt jetzt „%2“.</translation>
    </message>
    <message>
        <source>Removing %1</source>
        <translation>%1 wird entfernt</translation>
    </message>
    <message>
        <source>The corpus was not removed.</source>
        <translation>Das Korpus wurde nicht entfernt.</translation>
    </message>
    <message>
        <source>“%1” was removed.</source>
        <translation>„%1“ wurde entfernt.</translation>
    </message>
    <message>
        <source>Remove the corpus “%1” from the project?</source>
        <translation>Das Korpus „%1“ aus dem Projekt entfernen?</translation>
    </message>
    <message>
        <source>Its text, its subcorpora and your decisions on it go with it. This cannot be undone. The files that it was imported from are not touched.</source>
        <translation>Sein Text, seine Teilkorpora und Ihre Entscheidungen dazu werden mit entfernt. Das lässt sich nicht rückgängig machen. Die Dateien, aus denen es importiert wurde, bleiben unberührt.</translation>
    </message>
    <message>
        <source>Rename Document</source>
        <translation>Dokument umbenennen</translation>
    </message>
    <message>
        <source>The document was not renamed.</source>
        <translation>Das Dokument wurde nicht umbenannt.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>%1 documents</source>
        <translation>%1 Dokumente</translation>
    </message>
    <message>
        <source>Removing documents</source>
        <translation>Dokumente werden entfernt</translation>
    </message>
    <message>
        <source>No document was removed.</source>
        <translation>Es wurde kein Dokument entfernt.</translation>
    </message>
    <message>
        <source>Removed %1.</source>
        <translation>%1 entfernt.</translation>
    </message>
    <message>
        <source>Remove %1 from the corpus “%2”?</source>
        <translation>%1 aus dem Korpus „%2“ entfernen?</translation>
    </message>
    <message>
        <source>This cannot be undone, except by importing the files again. Subcorpora and your decisions are kept.</source>
        <translation>Das lässt sich nur durch erneutes Importieren der Dateien rückgängig machen. Teilkorpora und Ihre Entscheidungen bleiben erhalten.</translation>
    </message>
    <message>
        <source>New &amp;name</source>
        <translation>Neuer &amp;Name</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Abgebrochen. Es wurde nichts geändert.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::CorrectionPanel</name>
    <message>
        <source>0 (the root)</source>
        <translation>0 (die Wurzel)</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Remove Corrections</source>
        <translation>Korrekturen entfernen</translation>
    </message>
    <message>
        <source>choose one to correct it</source>
        <translation>zum Korrigieren eines wählen</translation>
    </message>
    <message>
        <source>Tree in the corpus</source>
        <translation>Baum im Korpus</translation>
    </message>
    <message>
        <source>&amp;Tag</source>
        <translation>&amp;Tag</translation>
    </message>
    <message>
        <source>H&amp;ead</source>
        <translation>K&amp;opf</translation>
    </message>
    <message>
        <source>&amp;Relation</source>
        <translation>&amp;Relation</translation>
    </message>
    <message>
        <source>No.</source>
        <translation>Nr.</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Tag</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Kopf</translation>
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
        <translation>Wortschatz</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Define…</source>
        <translation>Definieren&#xa0;…</translation>
    </message>
    <message>
        <source>%1 distinct word</source>
        <translation>%1 Wort</translation>
    </message>
    <message>
        <source>%1 distinct words</source>
        <translation>%1 verschiedene Wörter</translation>
    </message>
    <message>
        <source>No word of this corpus is covered in this way.</source>
        <translation>Kein Wort dieses Korpus wird auf diese Weise erfasst.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DendrogramView</name>
    <message>
        <source>Mean cosine of contexts</source>
        <translation>Mittlerer Kosinus der Kontexte</translation>
    </message>
    <message>
        <source>clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>Dendrogram of similar words</source>
        <translation>Dendrogramm ähnlicher Wörter</translation>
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
        <translation>Im Korpusverlauf</translation>
    </message>
    <message>
        <source>Documents with hits</source>
        <translation>Dokumente mit Treffern</translation>
    </message>
    <message>
        <source>Hits through the corpus</source>
        <translation>Treffer im Korpusverlauf</translation>
    </message>
    <message>
        <source>Place in the corpus (%)</source>
        <translation>Position im Korpus (%)</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>%1 to %2%: %3</source>
        <translation>%1 bis %2&#xa0;%: %3</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DistributionPage</name>
    <message>
        <source>&amp;Logarithmic</source>
        <translation>&amp;Logarithmisch</translation>
    </message>
    <message>
        <source>&amp;Same axes</source>
        <translation>Gleiche A&amp;chsen</translation>
    </message>
    <message>
        <source>Anchors</source>
        <translation>Anker</translation>
    </message>
    <message>
        <source>Rules</source>
        <translation>Regeln</translation>
    </message>
    <message>
        <source>Rank plot</source>
        <translation>Rangkurve</translation>
    </message>
    <message>
        <source>Histogram</source>
        <translation>Histogramm</translation>
    </message>
    <message>
        <source>Kind of plot</source>
        <translation>Art des Diagramms</translation>
    </message>
    <message>
        <source>none</source>
        <translation>keine</translation>
    </message>
    <message>
        <source>Cap on load</source>
        <translation>Obergrenze der Last</translation>
    </message>
    <message>
        <source>The most that a word may carry under the method Frequency</source>
        <translation>Die höchste Last, die ein Wort bei der Methode „Frequenz“ tragen darf</translation>
    </message>
    <message>
        <source>Ca&amp;p for Frequency</source>
        <translation>&amp;Obergrenze (Frequenz)</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>List all the anchors of a method</source>
        <translation>Alle Anker einer Methode auflisten</translation>
    </message>
    <message>
        <source>Rules anchored to “%1”</source>
        <translation>An „%1“ verankerte Regeln</translation>
    </message>
    <message>
        <source>Heaviest words</source>
        <translation>Höchste Lasten</translation>
    </message>
    <message>
        <source>Words with %1</source>
        <translation>Wörter mit %1</translation>
    </message>
    <message>
        <source>Their rules</source>
        <translation>Ihre Regeln</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DocumentTable</name>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>&amp;Make a Subcorpus…</source>
        <translation>&amp;Teilkorpus bilden&#xa0;…</translation>
    </message>
    <message>
        <source>Of the chosen rows; with none chosen, of all that pass the filter</source>
        <translation>Aus den markierten Zeilen; ist keine markiert, aus allen, die der Filter zeigt</translation>
    </message>
    <message>
        <source>Re&amp;name…</source>
        <translation>&amp;Umbenennen&#xa0;…</translation>
    </message>
    <message>
        <source>Rename the chosen document</source>
        <translation>Das markierte Dokument umbenennen</translation>
    </message>
    <message>
        <source>&amp;Remove…</source>
        <translation>E&amp;ntfernen&#xa0;…</translation>
    </message>
    <message>
        <source>Remove the chosen documents from the corpus</source>
        <translation>Die markierten Dokumente aus dem Korpus entfernen</translation>
    </message>
    <message>
        <source>Filter by name, metadata or text</source>
        <translation>Nach Name, Metadaten oder Text filtern</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DocumentText</name>
    <message>
        <source>Document text</source>
        <translation>Dokumenttext</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DomainCard</name>
    <message>
        <source>Entries</source>
        <translation>Einträge</translation>
    </message>
    <message>
        <source>Comma-separated values</source>
        <translation>Kommagetrennte Werte</translation>
    </message>
    <message>
        <source>Tab-separated values</source>
        <translation>Tabulatorgetrennte Werte</translation>
    </message>
    <message>
        <source>Domain lexicon</source>
        <translation>Fachlexikon</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>Neu&#xa0;…</translation>
    </message>
    <message>
        <source>Edit…</source>
        <translation>Ändern&#xa0;…</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Import&#xa0;…</translation>
    </message>
    <message>
        <source>Import a Domain Lexicon</source>
        <translation>Fachlexikon importieren</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export&#xa0;…</translation>
    </message>
    <message>
        <source>Export the Domain Lexicon</source>
        <translation>Fachlexikon exportieren</translation>
    </message>
    <message>
        <source>domain-lexicon</source>
        <translation>Fachlexikon</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Es wurde nichts importiert.</translation>
    </message>
    <message>
        <source>No entries yet</source>
        <translation>Noch keine Einträge</translation>
    </message>
    <message>
        <source>Tell Syntagma what the words of your field mean: new senses, aliases and code prefixes. Coverage lists the words that WordNet lacks.</source>
        <translation>Teilen Sie Syntagma mit, was die Wörter Ihres Fachs bedeuten: neue Lesarten, Aliasse und Codepräfixe. Unter „Abdeckung“ stehen die Wörter, die in WordNet fehlen.</translation>
    </message>
    <message>
        <source>Add an Entry…</source>
        <translation>Eintrag hinzufügen&#xa0;…</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Nothing was removed.</source>
        <translation>Es wurde nichts entfernt.</translation>
    </message>
    <message>
        <source>the file has nothing new</source>
        <translation>die Datei enthält nichts Neues</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::DomainEditor</name>
    <message>
        <source>%1 Entries</source>
        <translation>%1 Einträge</translation>
    </message>
    <message>
        <source>the Default Class</source>
        <translation>Standardklasse</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::EntryDetails</name>
    <message>
        <source>Part %1</source>
        <translation>Teil %1</translation>
    </message>
    <message>
        <source>Choose this part</source>
        <translation>Diesen Teil wählen</translation>
    </message>
    <message>
        <source>Chosen entry</source>
        <translation>Gewählter Eintrag</translation>
    </message>
    <message>
        <source>Own</source>
        <translation>Eigen</translation>
    </message>
    <message>
        <source>What its own word or rule adds to its parts.</source>
        <translation>Was sein eigenes Wort oder seine Regel zu den Teilen beiträgt.</translation>
    </message>
    <message>
        <source>Whole</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Its own factors times those of its parts.</source>
        <translation>Seine eigenen Faktoren mal die seiner Teile.</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>The word as %1</source>
        <translation>Das Wort als %1</translation>
    </message>
    <message>
        <source>By %1</source>
        <translation>Nach %1</translation>
    </message>
    <message>
        <source>, meaning %1</source>
        <translation>, mit der Bedeutung %1</translation>
    </message>
    <message>
        <source>No counts tell how its heads are associated.</source>
        <translation>Zur Assoziation seiner Köpfe gibt es keine Zählungen.</translation>
    </message>
    <message>
        <source>Association from the counts of %1.</source>
        <translation>Assoziation nach den Zählungen von %1.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::EntryDialog</name>
    <message>
        <source>New sense</source>
        <translation>Neue Lesart</translation>
    </message>
    <message>
        <source>Is a kind &amp;of</source>
        <translation>Ist eine Art &amp;von</translation>
    </message>
    <message>
        <source>A concept of your field, as Walleye is a kind of missile. For several superconcepts, put “;” between them.</source>
        <translation>Ein Begriff Ihres Fachs, so wie Walleye eine Art von „missile“ ist. Trennen Sie mehrere Oberbegriffe mit „;“.</translation>
    </message>
    <message>
        <source>Alias</source>
        <translation>Alias</translation>
    </message>
    <message>
        <source>&amp;Means</source>
        <translation>&amp;Bedeutet</translation>
    </message>
    <message>
        <source>Another word or phrase for a concept that the lexicon has.</source>
        <translation>Ein anderes Wort oder eine Wortfolge für einen Begriff, der im Lexikon steht.</translation>
    </message>
    <message>
        <source>Code prefix</source>
        <translation>Codepräfix</translation>
    </message>
    <message>
        <source>Codes are kinds &amp;of</source>
        <translation>Codes sind Arten &amp;von</translation>
    </message>
    <message>
        <source>The letters that codes begin with, as “f” makes F-4 and F-18 fighters.</source>
        <translation>Die Buchstaben, mit denen Codes beginnen; so macht „f“ F-4 und F-18 zu Jagdflugzeugen.</translation>
    </message>
    <message>
        <source>Misspelling</source>
        <translation>Schreibfehler</translation>
    </message>
    <message>
        <source>&amp;Right spelling</source>
        <translation>&amp;Richtige Schreibung</translation>
    </message>
    <message>
        <source>It is read as the right word. The text stays as it is.</source>
        <translation>Er wird als das richtige Wort gelesen. Der Text bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>Abbreviation</source>
        <translation>Abkürzung</translation>
    </message>
    <message>
        <source>&amp;Stands for</source>
        <translation>&amp;Steht für</translation>
    </message>
    <message>
        <source>It is read as the full word or words. The text stays as it is.</source>
        <translation>Sie wird als ihre Langform gelesen. Der Text bleibt, wie er ist.</translation>
    </message>
    <message>
        <source>No misspelling or abbreviation is proposed for this word.</source>
        <translation>Dieses Wort wird nicht als Schreibfehler oder Abkürzung vorgeschlagen.</translation>
    </message>
    <message>
        <source>Default class</source>
        <translation>Standardklasse</translation>
    </message>
    <message>
        <source>Are kinds &amp;of</source>
        <translation>Sind Arten &amp;von</translation>
    </message>
    <message>
        <source>What unknown nouns, names and codes are taken for, unless their neighbours tell otherwise.</source>
        <translation>Als was unbekannte Substantive, Namen und Codes gedeutet werden, sofern ihre Nachbarn nichts anderes nahelegen.</translation>
    </message>
    <message>
        <source>Senses</source>
        <translation>Lesarten</translation>
    </message>
    <message>
        <source>Edit Entry</source>
        <translation>Eintrag bearbeiten</translation>
    </message>
    <message>
        <source>Add to the Domain Lexicon</source>
        <translation>Zum Fachlexikon hinzufügen</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Gloss</source>
        <translation>Erläuterung</translation>
    </message>
    <message>
        <source>A definition or a note, if you like</source>
        <translation>Eine Definition oder Notiz (optional)</translation>
    </message>
    <message>
        <source>&amp;Kind</source>
        <translation>&amp;Art</translation>
    </message>
    <message>
        <source>&amp;Word</source>
        <translation>&amp;Wort</translation>
    </message>
    <message>
        <source>&amp;Gloss</source>
        <translation>&amp;Erläuterung</translation>
    </message>
    <message>
        <source>Type a word, then choose its sense below</source>
        <translation>Wort eingeben, dann unten die Lesart wählen</translation>
    </message>
    <message>
        <source>The senses of the word that you type as the meaning appear here.</source>
        <translation>Hier erscheinen die Lesarten des Wortes, das Sie als Bedeutung eingeben.</translation>
    </message>
    <message>
        <source>Neither WordNet nor the domain lexicon has “%1”.</source>
        <translation>„%1“ steht weder in WordNet noch im Fachlexikon.</translation>
    </message>
    <message>
        <source>Edit %1</source>
        <translation>%1 bearbeiten</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>%1 hinzufügen</translation>
    </message>
    <message>
        <source>Correctly spelled</source>
        <translation>Richtig geschrieben</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::EvaluationPage</name>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>Topics</translation>
    </message>
    <message>
        <source>SMART, TREC or TSV</source>
        <translation>SMART, TREC oder TSV</translation>
    </message>
    <message>
        <source>Judgments</source>
        <translation>Relevanzurteile</translation>
    </message>
    <message>
        <source>SMART or TREC</source>
        <translation>SMART oder TREC</translation>
    </message>
    <message>
        <source>Scores of the models</source>
        <translation>Bewertungen der Modelle</translation>
    </message>
    <message>
        <source>Average precision by topic</source>
        <translation>Average Precision nach Topic</translation>
    </message>
    <message>
        <source>Nothing was scored</source>
        <translation>Es wurde nichts bewertet</translation>
    </message>
    <message>
        <source>Scoring the models…</source>
        <translation>Modelle werden bewertet&#xa0;…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The evaluation was cancelled</source>
        <translation>Die Evaluation wurde abgebrochen</translation>
    </message>
    <message>
        <source>&amp;Topics</source>
        <translation>&amp;Topics</translation>
    </message>
    <message>
        <source>&amp;Judgments</source>
        <translation>&amp;Urteile</translation>
    </message>
    <message>
        <source>average precision; a double click shows the documents</source>
        <translation>Average Precision; Doppelklick zeigt die Dokumente</translation>
    </message>
    <message>
        <source>Model compared with bm25</source>
        <translation>Mit bm25 verglichenes Modell</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gewinn</translation>
    </message>
    <message>
        <source>Precision and recall</source>
        <translation>Precision und Recall</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Score the models on a test collection</source>
        <translation>Die Modelle an einer Testkollektion bewerten</translation>
    </message>
    <message>
        <source>Choose a file of topics (the queries) and a file of judgments (which of this corpus&apos;s documents are relevant to each), as they come with CACM, Cranfield or TREC.</source>
        <translation>Wählen Sie eine Datei mit Topics (den Abfragen) und eine mit Relevanzurteilen (welche Dokumente dieses Korpus jeweils relevant sind), wie sie zu CACM, Cranfield oder TREC gehören.</translation>
    </message>
    <message>
        <source>Choose Topics…</source>
        <translation>Topics wählen&#xa0;…</translation>
    </message>
    <message>
        <source>Choose Judgments…</source>
        <translation>Urteile wählen&#xa0;…</translation>
    </message>
    <message>
        <source>Score</source>
        <comment>button</comment>
        <translation>Bewerten</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ExpansionBar</name>
    <message>
        <source>Also searched for</source>
        <translation>Auch gesucht</translation>
    </message>
    <message>
        <source>More added words</source>
        <translation>Weitere ergänzte Wörter</translation>
    </message>
    <message>
        <source>Restore removed words</source>
        <translation>Entfernte Wörter zurückholen</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
    <message>
        <source>Origin: %1. Click to search without it.</source>
        <translation>Herkunft: %1. Klicken Sie, um ohne dieses Wort zu suchen.</translation>
    </message>
    <message>
        <source>Restore %1</source>
        <translation>%1 zurückholen</translation>
    </message>
    <message>
        <source>%1 more…</source>
        <translation>%1 weitere&#xa0;…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ExperimentPage</name>
    <message>
        <source>Experiment</source>
        <translation>Experiment</translation>
    </message>
    <message>
        <source>Jacquemin’s experiment</source>
        <translation>Jacquemins Experiment</translation>
    </message>
    <message>
        <source>eight grammars of 4,000 rules; double-click one for its distribution</source>
        <translation>acht Grammatiken mit je 4000 Regeln; Doppelklick zeigt die Verteilung</translation>
    </message>
    <message>
        <source>Draw a grammar</source>
        <translation>Grammatik auslosen</translation>
    </message>
    <message>
        <source>uniform</source>
        <translation>gleichverteilt</translation>
    </message>
    <message>
        <source>&amp;Rules</source>
        <translation>&amp;Regeln</translation>
    </message>
    <message>
        <source>W&amp;ords</source>
        <translation>&amp;Wörter</translation>
    </message>
    <message>
        <source>&amp;Spread</source>
        <translation>&amp;Streuung</translation>
    </message>
    <message>
        <source>See&amp;d</source>
        <translation>S&amp;eed</translation>
    </message>
    <message>
        <source>Show Its Distribution</source>
        <translation>Verteilung anzeigen</translation>
    </message>
    <message>
        <source>A rule weighs 1 to 6 and has 2 to 10 candidates. With a spread they follow a Gaussian: the smaller it is, the more the rules crowd on a few words.</source>
        <translation>Eine Regel wiegt 1 bis 6 und hat 2 bis 10 Kandidaten. Mit einer Streuung sind diese normalverteilt: Je kleiner sie ist, desto mehr drängen sich die Regeln auf wenigen Wörtern.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ExtractionPage</name>
    <message>
        <source>Accept %1</source>
        <translation>%1 annehmen</translation>
    </message>
    <message>
        <source>Reject %1</source>
        <translation>%1 ablehnen</translation>
    </message>
    <message>
        <source>Clear %1</source>
        <translation>%1 auf „offen“ setzen</translation>
    </message>
    <message>
        <source>&amp;not in the list</source>
        <translation>nicht &amp;in der Liste</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>Spellings of the candidate</source>
        <translation>Schreibungen des Kandidaten</translation>
    </message>
    <message>
        <source>Spellings</source>
        <translation>Schreibungen</translation>
    </message>
    <message>
        <source>No terms could be extracted</source>
        <translation>Es konnten keine Terme extrahiert werden</translation>
    </message>
    <message>
        <source>general English</source>
        <translation>Allgemeinenglisch</translation>
    </message>
    <message>
        <source>the general language</source>
        <translation>Allgemeinsprache</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Terms are made of words that are more frequent here than in the reference. That can also be another corpus of this project.</source>
        <translation>Terme bestehen aus Wörtern, die hier häufiger sind als in der Referenz. Diese kann auch ein anderes Korpus dieses Projekts sein.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>undecided</source>
        <translation>offen</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>rejected</source>
        <translation>abgelehnt</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>of any length</source>
        <translation>jede Länge</translation>
    </message>
    <message>
        <source>of one word</source>
        <translation>ein Wort</translation>
    </message>
    <message>
        <source>of several words</source>
        <translation>mehrere Wörter</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Only the candidates that the loaded term list lacks</source>
        <translation>Nur die Kandidaten, die in der geladenen Termliste fehlen</translation>
    </message>
    <message>
        <source>&amp;Show</source>
        <translation>&amp;Zeigen</translation>
    </message>
    <message>
        <source>Compare &amp;with</source>
        <translation>&amp;Vergleich mit</translation>
    </message>
    <message>
        <source>Reading the vocabulary</source>
        <translation>Wortschatz wird gelesen</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Extracting terms…</source>
        <translation>Terme werden extrahiert&#xa0;…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The extraction was cancelled</source>
        <translation>Die Extraktion wurde abgebrochen</translation>
    </message>
    <message>
        <source>Extract Again</source>
        <translation>Erneut extrahieren</translation>
    </message>
    <message>
        <source>No term candidates</source>
        <translation>Keine Termkandidaten</translation>
    </message>
    <message>
        <source>Candidates are nouns, adjectives and noun phrases, and none was found.</source>
        <translation>Kandidaten sind Substantive, Adjektive und Nominalphrasen, und es wurden keine gefunden.</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1  ·  %2 accepted, %3 rejected</source>
        <translation>%1  ·  %2 angenommen, %3 abgelehnt</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>%1 Candidates</source>
        <translation>%1 Kandidaten</translation>
    </message>
    <message>
        <source>The decisions could not be read</source>
        <translation>Die Entscheidungen konnten nicht gelesen werden</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::FieldPage</name>
    <message>
        <source>Hits by field</source>
        <translation>Treffer nach Feld</translation>
    </message>
    <message>
        <source>Over a field</source>
        <translation>Nach einem Feld</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Werte</translation>
    </message>
    <message>
        <source>Metadata field</source>
        <translation>Metadatenfeld</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Hits per million</source>
        <translation>Treffer pro Million</translation>
    </message>
    <message>
        <source>Hits</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Zählung läuft&#xa0;…</translation>
    </message>
    <message>
        <source>The documents have no metadata</source>
        <translation>Die Dokumente haben keine Metadaten</translation>
    </message>
    <message>
        <source>Import a table with a column of text and others such as year or author, and the hits can be charted over those.</source>
        <translation>Importieren Sie eine Tabelle mit einer Textspalte und weiteren wie Jahr oder Autor, dann lassen sich die Treffer danach darstellen.</translation>
    </message>
    <message>
        <source>the %1 values with most hits</source>
        <translation>die %1 Werte mit den meisten Treffern</translation>
    </message>
    <message>
        <source>Hits by %1</source>
        <translation>Treffer nach %1</translation>
    </message>
    <message>
        <source>%1: %2, %3 per million</source>
        <translation>%1: %2, %3 pro Million</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::FiguresPage</name>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Activations on the corpus</source>
        <translation>Aktivierungen im Korpus</translation>
    </message>
    <message>
        <source>Load of the heaviest word</source>
        <translation>Höchste Last eines Wortes</translation>
    </message>
    <message>
        <source>Thresholds</source>
        <translation>Schwellen</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Activations</source>
        <translation>Aktivierungen</translation>
    </message>
    <message>
        <source>Rules activated by a sentence</source>
        <translation>Von einem Satz aktivierte Regeln</translation>
    </message>
    <message>
        <source>They are counted for a term list, once a corpus is open.</source>
        <translation>Sie werden für eine Termliste gezählt, sobald ein Korpus geöffnet ist.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::FindBox</name>
    <message>
        <source>Find a word</source>
        <translation>Wort suchen</translation>
    </message>
    <message>
        <source>Find a word or query (%1)</source>
        <translation>Wort oder Abfrage suchen (%1)</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::GroupPage</name>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>by</source>
        <translation>nach</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::HeatMap</name>
    <message>
        <source>Export &amp;Table…</source>
        <translation>&amp;Tabelle exportieren&#xa0;…</translation>
    </message>
    <message>
        <source>%1 and %2: %3</source>
        <translation>%1 und %2: %3</translation>
    </message>
    <message>
        <source>too few common contexts</source>
        <translation>zu wenige gemeinsame Kontexte</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ImportDialog</name>
    <message>
        <source>Project file</source>
        <translation>Projektdatei</translation>
    </message>
    <message>
        <source>A New or Existing Project</source>
        <translation>Neues oder vorhandenes Projekt</translation>
    </message>
    <message>
        <source>Syntagma projects</source>
        <translation>Syntagma-Projekte</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importieren</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Einlesen</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>Analyse</translation>
    </message>
    <message>
        <source>Corpus name</source>
        <translation>Korpusname</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Corpus &amp;name</source>
        <translation>Korpus&amp;name</translation>
    </message>
    <message>
        <source>P&amp;roject file</source>
        <translation>Pro&amp;jektdatei</translation>
    </message>
    <message>
        <source>Add &amp;Files…</source>
        <translation>Dat&amp;eien hinzufügen&#xa0;…</translation>
    </message>
    <message>
        <source>Add Files</source>
        <translation>Dateien hinzufügen</translation>
    </message>
    <message>
        <source>Add a F&amp;older…</source>
        <translation>&amp;Ordner hinzufügen&#xa0;…</translation>
    </message>
    <message>
        <source>Add a Folder</source>
        <translation>Ordner hinzufügen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Choose a file for the project.</source>
        <translation>Wählen Sie eine Datei für das Projekt.</translation>
    </message>
    <message>
        <source>Give the corpus a name.</source>
        <translation>Geben Sie dem Korpus einen Namen.</translation>
    </message>
    <message>
        <source>Makes a new project. Your files are only read.</source>
        <translation>Legt ein neues Projekt an. Ihre Dateien werden nur gelesen.</translation>
    </message>
    <message>
        <source>Adds the documents to the project&apos;s corpus “%1”.</source>
        <translation>Fügt die Dokumente dem Korpus „%1“ des Projekts hinzu.</translation>
    </message>
    <message>
        <source>Adds a new corpus to the project, beside: %1.</source>
        <translation>Fügt dem Projekt ein neues Korpus hinzu, neben: %1.</translation>
    </message>
    <message>
        <source>Repla&amp;ce the documents that came from these files</source>
        <translation>Die Dokumente aus diesen Dateien erset&amp;zen</translation>
    </message>
    <message>
        <source>Drop corrections &amp;whose sentences are gone</source>
        <translation>Korrekturen ver&amp;werfen, deren Sätze fehlen</translation>
    </message>
    <message>
        <source>Read Again</source>
        <translation>Neu einlesen</translation>
    </message>
    <message>
        <source>Otherwise nothing is changed if a corrected sentence is not in the new text.</source>
        <translation>Sonst wird nichts geändert, wenn ein korrigierter Satz im neuen Text fehlt.</translation>
    </message>
    <message>
        <source>Your corrections, names, subcorpora and decisions in “%1” are kept.</source>
        <translation>Ihre Korrekturen, Namen, Teilkorpora und Entscheidungen in „%1“ bleiben erhalten.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ImportPreview</name>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Skipped: %1</source>
        <translation>Übersprungen: %1</translation>
    </message>
    <message>
        <source>%1, with faults</source>
        <translation>%1, mit Fehlern</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>First documents</source>
        <translation>Erste Dokumente</translation>
    </message>
    <message>
        <source>Looking at the files…</source>
        <translation>Dateien werden geprüft&#xa0;…</translation>
    </message>
    <message>
        <source>There are no files to read here.</source>
        <translation>Hier gibt es keine Dateien zum Einlesen.</translation>
    </message>
    <message>
        <source>%1 file</source>
        <translation>%1 Datei</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>; the first %1 are shown</source>
        <translation>; die ersten %1 werden angezeigt</translation>
    </message>
    <message>
        <source>; %1 will be skipped</source>
        <translation>; davon zu überspringen: %1</translation>
    </message>
    <message>
        <source>text from: %1</source>
        <translation>Text aus: %1</translation>
    </message>
    <message>
        <source>This file will be skipped</source>
        <translation>Diese Datei wird übersprungen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ImportReportDialog</name>
    <message>
        <source>Imported files</source>
        <translation>Importierte Dateien</translation>
    </message>
    <message>
        <source>Import Report</source>
        <translation>Importbericht</translation>
    </message>
    <message>
        <source>The language of the corpus is %1.</source>
        <translation>Die Sprache des Korpus ist %1.</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Files</source>
        <translation>Dateien</translation>
    </message>
    <message>
        <source>Where a guess is wrong, choose the file and read it again.</source>
        <translation>Wo eine Vermutung falsch ist, wählen Sie die Datei und lesen Sie sie neu ein.</translation>
    </message>
    <message>
        <source>Read the &amp;File Again…</source>
        <translation>&amp;Datei neu einlesen&#xa0;…</translation>
    </message>
    <message>
        <source>Read &amp;All Again…</source>
        <translation>&amp;Alle neu einlesen&#xa0;…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::InterpretationList</name>
    <message>
        <source>the same, with another mention of a word</source>
        <translation>dasselbe, mit einer anderen Nennung eines Wortes</translation>
    </message>
    <message>
        <source>without %1</source>
        <translation>ohne %1</translation>
    </message>
    <message>
        <source>also %1</source>
        <translation>auch %1</translation>
    </message>
    <message>
        <source>instead of %1</source>
        <translation>statt %1</translation>
    </message>
    <message>
        <source>weight %1</source>
        <translation>Gewicht %1</translation>
    </message>
    <message>
        <source>partial</source>
        <translation>partiell</translation>
    </message>
    <message>
        <source>No phrase covers the sentence, so it is put together from the best pieces.</source>
        <translation>Keine Phrase deckt den Satz ab, daher ist er aus den besten Stücken zusammengesetzt.</translation>
    </message>
    <message>
        <source>Interpretations</source>
        <translation>Interpretationen</translation>
    </message>
    <message>
        <source>&amp;More</source>
        <translation>&amp;Mehr</translation>
    </message>
    <message>
        <source>Earlier</source>
        <translation>Früher</translation>
    </message>
    <message>
        <source>Interpretation %1</source>
        <translation>Interpretation %1</translation>
    </message>
    <message>
        <source>Accepted earlier</source>
        <translation>Früher angenommen</translation>
    </message>
    <message>
        <source>✓ Accepted</source>
        <translation>✓ Angenommen</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>Take the acceptance back</source>
        <translation>Die Annahme zurücknehmen</translation>
    </message>
    <message>
        <source>Accept %1</source>
        <translation>%1 annehmen</translation>
    </message>
    <message>
        <source>Store it in the project, which learns from it</source>
        <translation>Im Projekt speichern, das daraus lernt</translation>
    </message>
    <message>
        <source>Rule Out</source>
        <translation>Ausschließen</translation>
    </message>
    <message>
        <source>Rule out in %1</source>
        <translation>In %1 ausschließen</translation>
    </message>
    <message>
        <source>Name what is wrong in it, and search on</source>
        <translation>Angeben, was daran falsch ist, und weitersuchen</translation>
    </message>
    <message>
        <source>A &amp;Sense</source>
        <translation>Eine &amp;Lesart</translation>
    </message>
    <message>
        <source>One &amp;Predicate</source>
        <translation>Ein &amp;Prädikat</translation>
    </message>
    <message>
        <source>A &amp;Relation Anywhere</source>
        <translation>Eine &amp;Relation überall</translation>
    </message>
    <message>
        <source>A &amp;Construction</source>
        <translation>Eine &amp;Konstruktion</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::InterpretationPanel</name>
    <message>
        <source>Predicate</source>
        <translation>Prädikat</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Sense</source>
        <translation>Lesart</translation>
    </message>
    <message>
        <source>WordNet&apos;s number, after v for a verb, a for an adjective and r for an adverb. d marks a sense of the domain, and 0 a name, code or number.</source>
        <translation>Die Nummer in WordNet, nach v bei Verben, a bei Adjektiven und r bei Adverbien. d kennzeichnet eine Fachlesart und 0 einen Namen, einen Code oder eine Zahl.</translation>
    </message>
    <message>
        <source>Gloss</source>
        <translation>Erläuterung</translation>
    </message>
    <message>
        <source>Whole caption</source>
        <translation>Ganzer Bildtext</translation>
    </message>
    <message>
        <source>Meaning list</source>
        <translation>Bedeutungsliste</translation>
    </message>
    <message>
        <source>Senses</source>
        <translation>Lesarten</translation>
    </message>
    <message>
        <source>Rule Out This Sense</source>
        <translation>Diese Lesart ausschließen</translation>
    </message>
    <message>
        <source>Kind of drawing</source>
        <translation>Art der Darstellung</translation>
    </message>
    <message>
        <source>Graph</source>
        <translation>Graph</translation>
    </message>
    <message>
        <source>Phrase tree</source>
        <translation>Phrasenbaum</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Join the meaning to the accepted or best ones of the other sentences, and resolve their references.</source>
        <translation>Die Bedeutung mit den angenommenen oder besten der anderen Sätze verbinden und ihre Verweise auflösen.</translation>
    </message>
    <message>
        <source>Interpretation</source>
        <translation>Interpretation</translation>
    </message>
    <message>
        <source>You accepted this meaning earlier. It is not among those that the search now offers.</source>
        <translation>Sie haben diese Bedeutung früher angenommen. Die Suche bietet sie jetzt nicht an.</translation>
    </message>
    <message>
        <source>Weight %1 = %2</source>
        <translation>Gewicht %1 = %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::InterpretationsPage</name>
    <message>
        <source>Best first</source>
        <translation>Beste zuerst</translation>
    </message>
    <message>
        <source>this sentence is accepted</source>
        <translation>dieser Satz ist angenommen</translation>
    </message>
    <message>
        <source>The budget ran out, so better ones may be missing.</source>
        <translation>Das Budget ist verbraucht, daher fehlen womöglich bessere.</translation>
    </message>
    <message>
        <source>Accepting needs a project to learn in. Open one, or import your captions, from the File menu.</source>
        <translation>Zum Annehmen ist ein Projekt nötig, das daraus lernt. Öffnen Sie im Menü „Datei“ eines oder importieren Sie Ihre Bildtexte.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::JobBar</name>
    <message>
        <source>about %1 s left</source>
        <translation>noch etwa %1 s</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>noch etwa %1 min</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Cancelling…</source>
        <translation>Wird abgebrochen&#xa0;…</translation>
    </message>
    <message>
        <source>Still at work: %1.</source>
        <translation>Ein Vorgang ist noch nicht beendet: %1.</translation>
    </message>
    <message>
        <source>If you stop it, your files and projects stay as they were before it began.</source>
        <translation>Wenn Sie ihn abbrechen, bleiben Ihre Dateien und Projekte so, wie sie vor seinem Beginn waren.</translation>
    </message>
    <message>
        <source>Stop It</source>
        <translation>Vorgang abbrechen</translation>
    </message>
    <message>
        <source>Let It Finish</source>
        <translation>Weiterlaufen lassen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::KeyButtons</name>
    <message>
        <source>Sort level %1</source>
        <translation>Sortierebene %1</translation>
    </message>
    <message>
        <source>Group level %1</source>
        <translation>Gruppierungsebene %1</translation>
    </message>
    <message>
        <source>Sort by…</source>
        <translation>Sortieren&#xa0;…</translation>
    </message>
    <message>
        <source>then…</source>
        <translation>dann&#xa0;…</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Metadaten</translation>
    </message>
    <message>
        <source>As words</source>
        <translation>Als Wörter</translation>
    </message>
    <message>
        <source>As words with their case</source>
        <translation>Als Wörter mit Großschreibung</translation>
    </message>
    <message>
        <source>As lemmas</source>
        <translation>Als Lemmata</translation>
    </message>
    <message>
        <source>As tags</source>
        <translation>Als Tags</translation>
    </message>
    <message>
        <source>As universal tags</source>
        <translation>Als universelle Tags</translation>
    </message>
    <message>
        <source>As relations</source>
        <translation>Als Relationen</translation>
    </message>
    <message>
        <source>From A to Z</source>
        <translation>Von A bis Z</translation>
    </message>
    <message>
        <source>From Z to A</source>
        <translation>Von Z bis A</translation>
    </message>
    <message>
        <source>Remove This Level</source>
        <translation>Diese Ebene entfernen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LearnedPage</name>
    <message>
        <source>Accepted interpretations</source>
        <translation>Angenommene Interpretationen</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Forget These Counts</source>
        <translation>Zählungen vergessen</translation>
    </message>
    <message>
        <source>Take the selected acceptances back (Delete)</source>
        <translation>Die markierten Annahmen zurücknehmen (Entf)</translation>
    </message>
    <message>
        <source>Bootstrap from This Corpus</source>
        <translation>Bootstrap aus diesem Korpus</translation>
    </message>
    <message>
        <source>The search interprets the corpus unaided, and counts the senses and pairs that it chose. They replace any earlier such counts.</source>
        <translation>Die Suche interpretiert das Korpus ohne Hilfe und zählt die Lesarten und Paare, die sie gewählt hat. Diese Zählungen ersetzen frühere derselben Art.</translation>
    </message>
    <message>
        <source>Counts from a corpus</source>
        <translation>Zählungen aus einem Korpus</translation>
    </message>
    <message>
        <source>Learning needs a project</source>
        <translation>Zum Lernen ist ein Projekt nötig</translation>
    </message>
    <message>
        <source>Import your captions. The interpretations that you accept are then stored with them, and guide the search.</source>
        <translation>Importieren Sie Ihre Bildtexte. Die Interpretationen, die Sie annehmen, werden dann mit ihnen gespeichert und lenken die Suche.</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Dateien importieren&#xa0;…</translation>
    </message>
    <message>
        <source>This cannot be read</source>
        <translation>Dies kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 Satz</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 Sätze</translation>
    </message>
    <message>
        <source>Nothing is accepted yet</source>
        <translation>Noch nichts angenommen</translation>
    </message>
    <message>
        <source>Accept the right interpretation of a sentence, and its senses and relations count for more in every corpus of this project.</source>
        <translation>Nehmen Sie die richtige Interpretation eines Satzes an, dann zählen ihre Lesarten und Relationen in jedem Korpus dieses Projekts stärker.</translation>
    </message>
    <message>
        <source>in use</source>
        <translation>in Gebrauch</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>noch keine</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LexicalizationView</name>
    <message>
        <source>This list gives no grammar</source>
        <translation>Diese Liste ergibt keine Grammatik</translation>
    </message>
    <message>
        <source>A term parser looks at a term only where one of its words, the anchor, occurs. See how well four ways of choosing anchors spread that work.</source>
        <translation>Ein Termparser prüft einen Term nur dort, wo eines seiner Wörter, der Anker, vorkommt. Sehen Sie, wie gut vier Methoden der Ankerwahl diese Arbeit verteilen.</translation>
    </message>
    <message>
        <source>A random grammar</source>
        <translation>Zufallsgrammatik</translation>
    </message>
    <message>
        <source>As in Jacquemin’s experiment</source>
        <translation>Wie in Jacquemins Experiment</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Random grammars</source>
        <translation>Zufallsgrammatiken</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>nodes</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>the list’s own</source>
        <translation>aus der Liste</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>What a rule weighs: its words, the nodes of its tree, or what the list’s column “weight” says. The automatic choice is that column if there is one, and otherwise words.</source>
        <translation>Was eine Regel wiegt: ihre Wörter, die Knoten ihres Baums oder den Wert in der Spalte „weight“ der Liste. Automatisch gilt diese Spalte, falls vorhanden, sonst die Wörter.</translation>
    </message>
    <message>
        <source>&amp;Weights</source>
        <translation>&amp;Gewichte</translation>
    </message>
    <message>
        <source>Lexicalization</source>
        <translation>Lexikalisierung</translation>
    </message>
    <message>
        <source>No term list is loaded</source>
        <translation>Keine Termliste geladen</translation>
    </message>
    <message>
        <source>Choose One</source>
        <translation>Liste wählen</translation>
    </message>
    <message>
        <source>Choosing anchors…</source>
        <translation>Anker werden gewählt&#xa0;…</translation>
    </message>
    <message>
        <source>This method counts words in a corpus, and random words are in none.</source>
        <translation>Diese Methode zählt Wörter in einem Korpus, und Zufallswörter stehen in keinem.</translation>
    </message>
    <message>
        <source>Back to the Term List</source>
        <translation>Zurück zur Termliste</translation>
    </message>
    <message>
        <source>With a corpus open, this method is added, and each method’s activations are counted.</source>
        <translation>Ist ein Korpus geöffnet, kommt diese Methode hinzu, und die Aktivierungen jeder Methode werden gezählt.</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Dateien importieren&#xa0;…</translation>
    </message>
    <message>
        <source>Parsing the corpus with each method’s anchors…</source>
        <translation>Korpus wird mit den Ankern jeder Methode geparst&#xa0;…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LexiconPage</name>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>Proposals</source>
        <translation>Vorschläge</translation>
    </message>
    <message>
        <source>Domain lexicon</source>
        <translation>Fachlexikon</translation>
    </message>
    <message>
        <source>Default class</source>
        <translation>Standardklasse</translation>
    </message>
    <message>
        <source>Reading WordNet…</source>
        <translation>WordNet wird gelesen&#xa0;…</translation>
    </message>
    <message>
        <source>The lexicon could not be read</source>
        <translation>Das Lexikon konnte nicht gelesen werden</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>The words could not be looked up</source>
        <translation>Die Wörter konnten nicht nachgeschlagen werden</translation>
    </message>
    <message>
        <source>Default class: %1…</source>
        <translation>Standardklasse: %1&#xa0;…</translation>
    </message>
    <message>
        <source>Unknown words are taken for this, unless their neighbours tell otherwise: %1</source>
        <translation>So werden unbekannte Wörter gedeutet, sofern ihre Nachbarn nichts anderes nahelegen: %1</translation>
    </message>
    <message>
        <source>Reading the vocabulary</source>
        <translation>Wortschatz wird gelesen</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Lexicon</source>
        <translation>Lexikon</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The look-up was cancelled</source>
        <translation>Das Nachschlagen wurde abgebrochen</translation>
    </message>
    <message>
        <source>Look Again</source>
        <translation>Erneut nachschlagen</translation>
    </message>
    <message>
        <source>What words mean in captions: WordNet, format rules and your own entries</source>
        <translation>Was Wörter in Bildtexten bedeuten: WordNet, Formatregeln und Ihre Einträge</translation>
    </message>
    <message>
        <source>WordNet knows English words only, and this corpus is not English</source>
        <translation>WordNet kennt nur englische Wörter, und dieses Korpus ist nicht englisch</translation>
    </message>
    <message>
        <source>Surveying the vocabulary…</source>
        <translation>Wortschatz wird gesichtet&#xa0;…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LineTable</name>
    <message>
        <source>Concordance lines</source>
        <translation>Konkordanzzeilen</translation>
    </message>
    <message>
        <source>&amp;Copy Rows</source>
        <translation>Zeilen &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Export Table…</source>
        <translation>Tabelle &amp;exportieren&#xa0;…</translation>
    </message>
    <message>
        <source>Concordance</source>
        <translation>Konkordanz</translation>
    </message>
    <message>
        <source>The lines were not copied.</source>
        <translation>Die Zeilen wurden nicht kopiert.</translation>
    </message>
    <message>
        <source>There are too many for the clipboard. Export them.</source>
        <translation>Es sind zu viele für die Zwischenablage. Exportieren Sie sie.</translation>
    </message>
    <message>
        <source>The table was not exported.</source>
        <translation>Die Tabelle wurde nicht exportiert.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ListChoices</name>
    <message>
        <source>What is counted</source>
        <translation>Was gezählt wird</translation>
    </message>
    <message>
        <source>Words</source>
        <translation>Wörter</translation>
    </message>
    <message>
        <source>Lemmas</source>
        <translation>Lemmata</translation>
    </message>
    <message>
        <source>Tags</source>
        <translation>Tags</translation>
    </message>
    <message>
        <source>Universal tags</source>
        <translation>Universelle Tags</translation>
    </message>
    <message>
        <source>singly</source>
        <translation>einzeln</translation>
    </message>
    <message>
        <source>as %1-grams</source>
        <translation>als %1-Gramme</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>Word class</source>
        <translation>Wortart</translation>
    </message>
    <message>
        <source>any class</source>
        <translation>jede Wortart</translation>
    </message>
    <message>
        <source>nouns</source>
        <translation>Substantive</translation>
    </message>
    <message>
        <source>names</source>
        <translation>Eigennamen</translation>
    </message>
    <message>
        <source>verbs</source>
        <translation>Verben</translation>
    </message>
    <message>
        <source>adjectives</source>
        <translation>Adjektive</translation>
    </message>
    <message>
        <source>adverbs</source>
        <translation>Adverbien</translation>
    </message>
    <message>
        <source>no punctuation</source>
        <translation>ohne Satzzeichen</translation>
    </message>
    <message>
        <source>no stop words</source>
        <translation>ohne Stoppwörter</translation>
    </message>
    <message>
        <source>my own stop list…</source>
        <translation>eigene Stoppliste&#xa0;…</translation>
    </message>
    <message>
        <source>with punctuation</source>
        <translation>mit Satzzeichen</translation>
    </message>
    <message>
        <source>What is left out</source>
        <translation>Was ausgelassen wird</translation>
    </message>
    <message>
        <source>any count</source>
        <translation>jede Anzahl</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>ab %1</translation>
    </message>
    <message>
        <source>Least count</source>
        <translation>Mindestanzahl</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>Richtung</translation>
    </message>
    <message>
        <source>More frequent than in</source>
        <translation>Häufiger als in</translation>
    </message>
    <message>
        <source>Less frequent than in</source>
        <translation>Seltener als in</translation>
    </message>
    <message>
        <source>Reference corpus</source>
        <translation>Referenzkorpus</translation>
    </message>
    <message>
        <source>by log-likelihood</source>
        <translation>nach Log-Likelihood</translation>
    </message>
    <message>
        <source>by log ratio</source>
        <translation>nach Log Ratio</translation>
    </message>
    <message>
        <source>by simple maths, +%1</source>
        <translation>nach Simple Maths, +%1</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>the rest of the corpus</source>
        <translation>Rest des Korpus</translation>
    </message>
    <message>
        <source>general English</source>
        <translation>Allgemeinenglisch</translation>
    </message>
    <message>
        <source>the general language</source>
        <translation>Allgemeinsprache</translation>
    </message>
    <message>
        <source>A Stop List, with a Word a Line</source>
        <translation>Stoppwortliste mit einem Wort pro Zeile</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>not in %1</source>
        <translation>nicht in %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ListPage</name>
    <message>
        <source>Top of the list</source>
        <translation>Spitze der Liste</translation>
    </message>
    <message>
        <source>No list</source>
        <translation>Keine Liste</translation>
    </message>
    <message>
        <source>The list was not exported.</source>
        <translation>Die Liste wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>faulty filter: %1</source>
        <translation>fehlerhafter Filter: %1</translation>
    </message>
    <message>
        <source>Reading the vocabulary</source>
        <translation>Wortschatz wird gelesen</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Zählung läuft&#xa0;…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The counting was cancelled</source>
        <translation>Die Zählung wurde abgebrochen</translation>
    </message>
    <message>
        <source>Count Again</source>
        <translation>Erneut zählen</translation>
    </message>
    <message>
        <source>the first %1; the filter searches all</source>
        <translation>die ersten %1; der Filter durchsucht alle</translation>
    </message>
    <message>
        <source>%1 item</source>
        <translation>%1 Eintrag</translation>
    </message>
    <message>
        <source>%1 items</source>
        <translation>%1 Einträge</translation>
    </message>
    <message>
        <source>Nothing fits these choices and the filter.</source>
        <translation>Nichts passt zu dieser Auswahl und dem Filter.</translation>
    </message>
    <message>
        <source>The corpus cannot be read</source>
        <translation>Das Korpus kann nicht gelesen werden</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ListsView</name>
    <message>
        <source>Word lists</source>
        <translation>Wortlisten</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>%1 token</source>
        <translation>%1 Token</translation>
    </message>
    <message>
        <source>%1 tokens</source>
        <translation>%1 Tokens</translation>
    </message>
    <message>
        <source>Frequencies</source>
        <translation>Frequenzen</translation>
    </message>
    <message>
        <source>Keywords</source>
        <translation>Schlüsselwörter</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LoadedTerms</name>
    <message>
        <source>WordNet’s compounds</source>
        <translation>WordNet-Komposita</translation>
    </message>
    <message>
        <source>The sample’s headwords</source>
        <translation>Stichwörter des Beispiels</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::LookUpPage</name>
    <message>
        <source>Accept</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>Kandidaten</translation>
    </message>
    <message>
        <source>Shared contexts</source>
        <translation>Gemeinsame Kontexte</translation>
    </message>
    <message>
        <source>Sentences with the word</source>
        <translation>Sätze mit dem Wort</translation>
    </message>
    <message>
        <source>Sentences with the translation</source>
        <translation>Sätze mit der Übersetzung</translation>
    </message>
    <message>
        <source>Word to translate</source>
        <translation>Zu übersetzendes Wort</translation>
    </message>
    <message>
        <source>A word or term, then Enter</source>
        <translation>Wort oder Term, dann Eingabetaste</translation>
    </message>
    <message>
        <source>Accepted pairs are kept in the project, and join the seed.</source>
        <translation>Angenommene Paare werden im Projekt gespeichert und ergänzen das Seed-Wörterbuch.</translation>
    </message>
    <message>
        <source>%1 sentence</source>
        <translation>%1 Satz</translation>
    </message>
    <message>
        <source>%1 sentences</source>
        <translation>%1 Sätze</translation>
    </message>
    <message>
        <source>No translation for “%1”</source>
        <translation>Keine Übersetzung für „%1“</translation>
    </message>
    <message>
        <source>Composed of %1</source>
        <translation>Zusammengesetzt aus %1</translation>
    </message>
    <message>
        <source> occurs %1 time</source>
        <translation> kommt %1-mal vor</translation>
    </message>
    <message>
        <source> occurs %1 times</source>
        <translation> kommt %1-mal vor</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>in the seed</source>
        <translation>im Seed</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>Take Back</source>
        <translation>Zurücknehmen</translation>
    </message>
    <message>
        <source>Near %1</source>
        <translation>Nahe %1</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>This pair&apos;s part in the agreement of the two words&apos; neighbours.</source>
        <translation>Der Anteil dieses Paares an der Übereinstimmung der Nachbarn beider Wörter.</translation>
    </message>
    <message>
        <source>A phrase is put together from translations of its parts, and ranked by how often the corpus has it.</source>
        <translation>Eine Wortfolge wird aus Übersetzungen ihrer Teile zusammengesetzt und danach eingestuft, wie oft sie im Korpus vorkommt.</translation>
    </message>
    <message>
        <source>No pair of the seed stands out near both.</source>
        <translation>Kein Paar des Seed-Wörterbuchs fällt in der Nähe beider auf.</translation>
    </message>
    <message>
        <source>%1 with %2</source>
        <translation>%1 mit %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MainWindow</name>
    <message>
        <source>Corpus</source>
        <translation>Korpus</translation>
    </message>
    <message>
        <source>The corpus that the views show</source>
        <translation>Das Korpus, das die Ansichten zeigen</translation>
    </message>
    <message>
        <source>No corpus</source>
        <translation>Kein Korpus</translation>
    </message>
    <message>
        <source>The change was not stored. The Edit menu can repeat it.</source>
        <translation>Die Änderung wurde nicht gespeichert. Sie lässt sich im Menü „Bearbeiten“ wiederholen.</translation>
    </message>
    <message>
        <source>Navigation</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>%1 — Syntagma</source>
        <translation>%1 – Syntagma</translation>
    </message>
    <message>
        <source>The preferences take effect when Syntagma is next started.</source>
        <translation>Die Einstellungen gelten ab dem nächsten Start von Syntagma.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MatchModel</name>
    <message>
        <source>exact</source>
        <translation>exakt</translation>
    </message>
    <message>
        <source>No picture</source>
        <translation>Kein Bild</translation>
    </message>
    <message>
        <source>Captions</source>
        <translation>Bildtexte</translation>
    </message>
    <message>
        <source>Open in Chart &amp;Search</source>
        <translation>In Chart-&amp;Suche öffnen</translation>
    </message>
    <message>
        <source>Open &amp;Picture</source>
        <translation>&amp;Bild öffnen</translation>
    </message>
    <message>
        <source>&amp;Copy Caption</source>
        <translation>Bildtext &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Export All Captions…</source>
        <translation>Alle Bildtexte &amp;exportieren&#xa0;…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MatrixPage</name>
    <message>
        <source>Similarity (SIM)</source>
        <translation>Ähnlichkeit (SIM)</translation>
    </message>
    <message>
        <source>Words to compare</source>
        <translation>Zu vergleichende Wörter</translation>
    </message>
    <message>
        <source>Words to compare, separated by commas or spaces</source>
        <translation>Zu vergleichende Wörter, durch Kommas oder Leerzeichen getrennt</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>A matrix holds at most %1 words, and these are %2.</source>
        <translation>Eine Matrix fasst höchstens %1 Wörter, hier sind es %2.</translation>
    </message>
    <message>
        <source>an empty cell has fewer than two common contexts</source>
        <translation>leere Zelle: weniger als zwei gemeinsame Kontexte</translation>
    </message>
    <message>
        <source>in no pair of this corpus: %1</source>
        <translation>in keinem Paar dieses Korpus: %1</translation>
    </message>
    <message>
        <source>Choose words to compare</source>
        <translation>Wählen Sie Wörter zum Vergleichen</translation>
    </message>
    <message>
        <source>Type two or more words of the corpus above, and press Enter.</source>
        <translation>Geben Sie oben zwei oder mehr Wörter des Korpus ein und drücken Sie die Eingabetaste.</translation>
    </message>
    <message>
        <source>Similarity matrix</source>
        <translation>Ähnlichkeitsmatrix</translation>
    </message>
    <message>
        <source>Compare</source>
        <comment>button</comment>
        <translation>Vergleichen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MeaningGraph</name>
    <message>
        <source>meaning</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>Graph of the meaning</source>
        <translation>Graph der Bedeutung</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::MenuBar</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Import Files…</source>
        <translation>Dateien &amp;importieren&#xa0;…</translation>
    </message>
    <message>
        <source>Import &amp;Folder…</source>
        <translation>&amp;Ordner importieren&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Open Project…</source>
        <translation>Projekt ö&amp;ffnen&#xa0;…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Open the &amp;Sample</source>
        <translation>Bei&amp;spiel öffnen</translation>
    </message>
    <message>
        <source>Open the Sample &amp;Pictures</source>
        <translation>Beis&amp;pielbilder öffnen</translation>
    </message>
    <message>
        <source>&amp;Close Project</source>
        <translation>Projekt s&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Export Table or Picture…</source>
        <translation>Tabelle oder Bild &amp;exportieren&#xa0;…</translation>
    </message>
    <message>
        <source>Click the table, chart or tree that you want to export first.</source>
        <translation>Klicken Sie zuerst auf das, was Sie exportieren möchten: eine Tabelle, ein Diagramm oder einen Baum.</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>&amp;Ausschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>A&amp;lles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find a Word</source>
        <translation>Wort &amp;suchen</translation>
    </message>
    <message>
        <source>&amp;Corpus</source>
        <translation>&amp;Korpus</translation>
    </message>
    <message>
        <source>&amp;Add Documents…</source>
        <translation>&amp;Dokumente hinzufügen&#xa0;…</translation>
    </message>
    <message>
        <source>Import &amp;Report</source>
        <translation>&amp;Importbericht</translation>
    </message>
    <message>
        <source>&amp;Train a Model…</source>
        <translation>&amp;Modell trainieren&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Evaluate Against a Treebank…</source>
        <translation>An einer Baumbank e&amp;valuieren&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Back</source>
        <translation>&amp;Zurück</translation>
    </message>
    <message>
        <source>&amp;Forward</source>
        <translation>&amp;Vorwärts</translation>
    </message>
    <message>
        <source>&amp;Context Pane</source>
        <translation>&amp;Kontextbereich</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>&amp;Appearance</source>
        <translation>&amp;Erscheinungsbild</translation>
    </message>
    <message>
        <source>Follow the &amp;System</source>
        <translation>Wie das &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Quick Guide</source>
        <translation>&amp;Kurzanleitung</translation>
    </message>
    <message>
        <source>&amp;About Syntagma</source>
        <translation>Ü&amp;ber Syntagma</translation>
    </message>
    <message>
        <source>Pr&amp;eferences…</source>
        <translation>&amp;Einstellungen&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Next View</source>
        <translation>&amp;Nächste Ansicht</translation>
    </message>
    <message>
        <source>&amp;Previous View</source>
        <translation>V&amp;orherige Ansicht</translation>
    </message>
    <message>
        <source>E&amp;xport Corpus…</source>
        <translation>Korpus e&amp;xportieren&#xa0;…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ModelList</name>
    <message>
        <source>Remove…</source>
        <translation>Entfernen&#xa0;…</translation>
    </message>
    <message>
        <source>Installed models</source>
        <translation>Installierte Modelle</translation>
    </message>
    <message>
        <source>Install a Model…</source>
        <translation>Modell installieren&#xa0;…</translation>
    </message>
    <message>
        <source>Texts in these languages are tagged and parsed. Corpus ▸ Train a Model makes a folder to install, for another language or your own kind of English.</source>
        <translation>Texte in diesen Sprachen werden getaggt und geparst. Korpus ▸ Modell trainieren erstellt einen Ordner zum Installieren, für eine andere Sprache oder Ihr eigenes Englisch.</translation>
    </message>
    <message>
        <source>Model folder</source>
        <translation>Modellordner</translation>
    </message>
    <message>
        <source>The models were not changed.</source>
        <translation>Die Modelle wurden nicht geändert.</translation>
    </message>
    <message>
        <source>Remove the model of %1?</source>
        <translation>Das Modell für %1 entfernen?</translation>
    </message>
    <message>
        <source>The folder %1 is deleted. Corpora keep their trees.</source>
        <translation>Der Ordner %1 wird gelöscht. Korpora behalten ihre Bäume.</translation>
    </message>
    <message>
        <source>Delete the Folder</source>
        <translation>Ordner löschen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::OverviewView</name>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Sentences</source>
        <translation>Sätze</translation>
    </message>
    <message>
        <source>In running text, without lists such as authors and keywords.</source>
        <translation>Im Fließtext, ohne Listen wie Autoren und Schlagwörter.</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>Words, numbers and punctuation marks in running text.</source>
        <translation>Wörter, Zahlen und Satzzeichen im Fließtext.</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Types</translation>
    </message>
    <message>
        <source>Distinct tokens, whatever their case.</source>
        <translation>Verschiedene Tokens, ungeachtet der Groß- und Kleinschreibung.</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Occurrences of a head with a modifier; %1 distinct.</source>
        <translation>Vorkommen eines Kopfes mit einem Modifikator; %1 verschiedene.</translation>
    </message>
    <message>
        <source>Fully parsed</source>
        <translation>Ganz geparst</translation>
    </message>
    <message>
        <source>Sentences with a tree in which no word was skipped.</source>
        <translation>Sätze mit einem Baum, in dem kein Wort übersprungen wurde.</translation>
    </message>
    <message>
        <source>%1, in %2</source>
        <translation>%1, in %2</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>The corpus cannot be read</source>
        <translation>Das Korpus kann nicht gelesen werden</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ParsePanel</name>
    <message>
        <source>left noun</source>
        <translation>linkes Substantiv</translation>
    </message>
    <message>
        <source>adjunct</source>
        <translation>Adjunkt</translation>
    </message>
    <message>
        <source>object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>adjective</source>
        <translation>Adjektiv</translation>
    </message>
    <message>
        <source>%1, in %2 steps</source>
        <translation>%1, in %2 Schritten</translation>
    </message>
    <message>
        <source>The tree came with the text</source>
        <translation>Der Baum kam mit dem Text</translation>
    </message>
    <message>
        <source>By the dependency parser</source>
        <translation>Vom Dependenzparser</translation>
    </message>
    <message>
        <source>A sentence</source>
        <translation>Ein Satz</translation>
    </message>
    <message>
        <source>A phrase</source>
        <translation>Eine Phrase</translation>
    </message>
    <message>
        <source>A gerundive</source>
        <translation>Eine Gerundialphrase</translation>
    </message>
    <message>
        <source>A series of fragments</source>
        <translation>Eine Folge von Fragmenten</translation>
    </message>
    <message>
        <source>Not parsed: see Corpus ▸ Reparse</source>
        <translation>Nicht geparst: siehe Korpus ▸ Neu parsen</translation>
    </message>
    <message>
        <source>Not parsed: this is a list, not running text</source>
        <translation>Nicht geparst: eine Liste, kein Fließtext</translation>
    </message>
    <message>
        <source>Drawing</source>
        <translation>Darstellung</translation>
    </message>
    <message>
        <source>Pairs</source>
        <translation>Paare</translation>
    </message>
    <message>
        <source>Kind of drawing</source>
        <translation>Art der Darstellung</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>Kanten</translation>
    </message>
    <message>
        <source>Phrases</source>
        <translation>Phrasen</translation>
    </message>
    <message>
        <source>Regularized</source>
        <translation>Regularisiert</translation>
    </message>
    <message>
        <source>Only TTP builds phrases. Choose it in the box on the right.</source>
        <translation>Nur TTP bildet Phrasen. Wählen Sie TTP im Feld rechts.</translation>
    </message>
    <message>
        <source>Head</source>
        <translation>Kopf</translation>
    </message>
    <message>
        <source>Modifier</source>
        <translation>Modifikator</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>A noun with its left noun, its adjective or the head of its right adjunct, or a verb with its object</source>
        <translation>Ein Substantiv mit seinem linken Substantiv, seinem Adjektiv oder dem Kopf seines rechten Adjunkts, oder ein Verb mit seinem Objekt</translation>
    </message>
    <message>
        <source>No pairs</source>
        <translation>Keine Paare</translation>
    </message>
    <message>
        <source>A pair is a noun with its adjective or adjunct, or a verb with its object.</source>
        <translation>Ein Paar ist ein Substantiv mit seinem Adjektiv oder Adjunkt oder ein Verb mit seinem Objekt.</translation>
    </message>
    <message>
        <source>%1 time-out (!)</source>
        <translation>%1 Time-out (!)</translation>
    </message>
    <message>
        <source>%1 time-outs (!)</source>
        <translation>%1 Time-outs (!)</translation>
    </message>
    <message>
        <source>%1 word skipped</source>
        <translation>%1 Wort übersprungen</translation>
    </message>
    <message>
        <source>%1 words skipped</source>
        <translation>%1 Wörter übersprungen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ParseView</name>
    <message>
        <source>Text to parse</source>
        <translation>Zu parsender Text</translation>
    </message>
    <message>
        <source>Type or paste text</source>
        <translation>Text eingeben oder einfügen</translation>
    </message>
    <message>
        <source>Tree shown</source>
        <translation>Angezeigter Baum</translation>
    </message>
    <message>
        <source>Parse</source>
        <translation>Parsen</translation>
    </message>
    <message>
        <source>What to do with the sentence</source>
        <translation>Was mit dem Satz geschehen soll</translation>
    </message>
    <message>
        <source>Tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Correct</source>
        <translation>Korrektur</translation>
    </message>
    <message>
        <source>This view takes up to %1 characters. Import a longer text as a corpus.</source>
        <translation>Diese Ansicht nimmt höchstens %1 Zeichen auf. Importieren Sie längeren Text als Korpus.</translation>
    </message>
    <message>
        <source>This cannot be parsed</source>
        <translation>Dies lässt sich nicht parsen</translation>
    </message>
    <message>
        <source>Your own text, parsed as you type</source>
        <translation>Ihr eigener Text, beim Tippen geparst</translation>
    </message>
    <message>
        <source>From the document &quot;%1&quot;. Edit it to try your own text.</source>
        <translation>Aus dem Dokument „%1“. Ändern Sie den Text für eigene Versuche.</translation>
    </message>
    <message>
        <source>Nothing to parse yet</source>
        <translation>Noch nichts zu parsen</translation>
    </message>
    <message>
        <source>Type a sentence in the box above.</source>
        <translation>Geben Sie oben einen Satz ein.</translation>
    </message>
    <message>
        <source>Try an Example</source>
        <translation>Beispiel ausprobieren</translation>
    </message>
    <message>
        <source>Only a corpus&apos;s sentences can be corrected</source>
        <translation>Nur Sätze eines Korpus lassen sich korrigieren</translation>
    </message>
    <message>
        <source>Double-click a sentence in any other view to open it here.</source>
        <translation>Doppelklicken Sie in einer anderen Ansicht auf einen Satz, um ihn hier zu öffnen.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::PathField</name>
    <message>
        <source>Choose…</source>
        <translation>Wählen&#xa0;…</translation>
    </message>
    <message>
        <source>Choose: %1</source>
        <translation>Wählen: %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::PreferencesDialog</name>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>The system’s</source>
        <translation>Die des Systems</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>One for each core</source>
        <translation>Einer je Kern</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>Threads</translation>
    </message>
    <message>
        <source>Fewer threads leave room for other programs. The results are the same.</source>
        <translation>Weniger Threads lassen anderen Programmen Platz. Die Ergebnisse bleiben gleich.</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>&amp;Window font</source>
        <translation>&amp;Fensterschrift</translation>
    </message>
    <message>
        <source>&amp;Text font</source>
        <translation>&amp;Textschrift</translation>
    </message>
    <message>
        <source>For concordance lines, sentences, documents and trees.</source>
        <translation>Für Konkordanzzeilen, Sätze, Dokumente und Bäume.</translation>
    </message>
    <message>
        <source>T&amp;hreads</source>
        <translation>T&amp;hreads</translation>
    </message>
    <message>
        <source>Models</source>
        <translation>Modelle</translation>
    </message>
    <message>
        <source>Usual</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Usual size</source>
        <translation>Standardgröße</translation>
    </message>
    <message>
        <source> pt</source>
        <translation> pt</translation>
    </message>
    <message>
        <source>%1: size</source>
        <translation>%1: Größe</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ProfilePage</name>
    <message>
        <source>Words nearest to %1</source>
        <translation>Ähnlichste Wörter zu %1</translation>
    </message>
    <message>
        <source>Similarity (SIM)</source>
        <translation>Ähnlichkeit (SIM)</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Similar words</source>
        <translation>Ähnliche Wörter</translation>
    </message>
    <message>
        <source>Similar by vectors</source>
        <translation>Ähnlich nach Vektoren</translation>
    </message>
    <message>
        <source>Nearest words</source>
        <translation>Ähnlichste Wörter</translation>
    </message>
    <message>
        <source>by pairs (SIM)</source>
        <translation>nach Paaren (SIM)</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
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
        <translation>Schreibfehler und Abkürzungen</translation>
    </message>
    <message>
        <source>Confirm</source>
        <translation>Bestätigen</translation>
    </message>
    <message>
        <source>Amend…</source>
        <translation>Ändern&#xa0;…</translation>
    </message>
    <message>
        <source>Reject</source>
        <translation>Ablehnen</translation>
    </message>
    <message>
        <source>Nothing to confirm</source>
        <translation>Nichts zu bestätigen</translation>
    </message>
    <message>
        <source>No unknown word looks like a misspelling or an abbreviation of another word of this corpus.</source>
        <translation>Kein unbekanntes Wort sieht wie ein Schreibfehler oder eine Abkürzung eines anderen Wortes dieses Korpus aus.</translation>
    </message>
    <message>
        <source>Confirm %1</source>
        <translation>%1 bestätigen</translation>
    </message>
    <message>
        <source>Reject %1</source>
        <translation>%1 ablehnen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::QueryBar</name>
    <message>
        <source>Match c&amp;ase</source>
        <translation>&amp;Groß/klein</translation>
    </message>
    <message>
        <source>Match acce&amp;nts</source>
        <translation>Ak&amp;zente</translation>
    </message>
    <message>
        <source>&amp;Running text only</source>
        <translation>Nur &amp;Fließtext</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>A word, a phrase with * and ?, or CQL such as [tag=&quot;JJ&quot;] [lemma=&quot;memory&quot;]</source>
        <translation>Ein Wort, eine Wortfolge mit * und ? oder CQL wie [tag=&quot;JJ&quot;] [lemma=&quot;memory&quot;]</translation>
    </message>
    <message>
        <source>Leave out headwords and lists such as authors and keywords.</source>
        <translation>Stichwörter und Listen wie Autoren und Schlagwörter auslassen.</translation>
    </message>
    <message>
        <source>Earlier queries</source>
        <translation>Frühere Abfragen</translation>
    </message>
    <message>
        <source>Earlier queries (Down)</source>
        <translation>Frühere Abfragen (Pfeil nach unten)</translation>
    </message>
    <message>
        <source>Clear History</source>
        <translation>Verlauf leeren</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>button</comment>
        <translation>Suchen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::QueryHelp</name>
    <message>
        <source>Plain words</source>
        <translation>Einfache Wörter</translation>
    </message>
    <message>
        <source>a word or phrase, in any case</source>
        <translation>ein Wort oder eine Wortfolge, groß oder klein</translation>
    </message>
    <message>
        <source>* is any letters, and ? one letter</source>
        <translation>* steht für beliebige Buchstaben, ? für einen</translation>
    </message>
    <message>
        <source>alone, * is any token</source>
        <translation>allein steht * für ein beliebiges Token</translation>
    </message>
    <message>
        <source>either word; with spaces around |, either phrase</source>
        <translation>eines der Wörter; mit Leerzeichen um | eine der Wortfolgen</translation>
    </message>
    <message>
        <source>CQL, as in Sketch Engine, CWB and BlackLab</source>
        <translation>CQL wie in Sketch Engine, CWB und BlackLab</translation>
    </message>
    <message>
        <source>a token by its word, lemma, tag, upos or relation</source>
        <translation>ein Token nach word, lemma, tag, upos oder relation</translation>
    </message>
    <message>
        <source>values are regular expressions; &amp; is and, | or, ! not</source>
        <translation>Werte sind reguläre Ausdrücke; &amp; heißt und, | oder, ! nicht</translation>
    </message>
    <message>
        <source>%c or (?i) ignores case, and %d accents; [] is any token</source>
        <translation>%c oder (?i) ignoriert Großschreibung, %d Akzente; [] ist jedes Token</translation>
    </message>
    <message>
        <source>repetition: ? * + {2} {1,3}; the longest match counts</source>
        <translation>Wiederholung: ? * + {2} {1,3}; der längste Treffer zählt</translation>
    </message>
    <message>
        <source>inside one sentence, paragraph (p) or document</source>
        <translation>innerhalb eines Satzes, Absatzes (p) oder Dokuments</translation>
    </message>
    <message>
        <source>at the start of a sentence; &lt;/s&gt; is its end</source>
        <translation>am Anfang eines Satzes; &lt;/s&gt; ist sein Ende</translation>
    </message>
    <message>
        <source>whole sentences</source>
        <translation>ganze Sätze</translation>
    </message>
    <message>
        <source>by the documents&apos; metadata</source>
        <translation>nach den Metadaten der Dokumente</translation>
    </message>
    <message>
        <source>the same word twice</source>
        <translation>zweimal dasselbe Wort</translation>
    </message>
    <message>
        <source>Dependencies</source>
        <translation>Dependenzen</translation>
    </message>
    <message>
        <source>a verb whose object is “time”</source>
        <translation>ein Verb mit dem Objekt „time“</translation>
    </message>
    <message>
        <source>the objects of “use”</source>
        <translation>die Objekte von „use“</translation>
    </message>
    <message>
        <source>with a subject and no object</source>
        <translation>mit Subjekt und ohne Objekt</translation>
    </message>
    <message>
        <source>Query help</source>
        <translation>Hilfe zu Abfragen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::QueryPage</name>
    <message>
        <source>In no document: %1.</source>
        <translation>In keinem Dokument: %1.</translation>
    </message>
    <message>
        <source>Stop words, such as “the”, and punctuation are not indexed.</source>
        <translation>Stoppwörter wie „the“ und Satzzeichen werden nicht indexiert.</translation>
    </message>
    <message>
        <source>Only documents outside this subcorpus match.</source>
        <translation>Nur Dokumente außerhalb dieses Teilkorpus passen.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Shares of the score</source>
        <translation>Anteile an der Bewertung</translation>
    </message>
    <message>
        <source>Why this score</source>
        <translation>Warum diese Bewertung</translation>
    </message>
    <message>
        <source>The query&apos;s words are marked, its pairs are underlined too, and added words are in colour.</source>
        <translation>Die Wörter der Abfrage sind markiert, ihre Paare zudem unterstrichen und ergänzte Wörter farbig.</translation>
    </message>
    <message>
        <source>The search failed</source>
        <translation>Die Suche ist fehlgeschlagen</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Preparing the search…</source>
        <translation>Suche wird vorbereitet&#xa0;…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Indexing was cancelled</source>
        <translation>Die Indexierung wurde abgebrochen</translation>
    </message>
    <message>
        <source>Index Again</source>
        <translation>Erneut indexieren</translation>
    </message>
    <message>
        <source>Query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>Words, a phrase or a question</source>
        <translation>Wörter, eine Wortfolge oder eine Frage</translation>
    </message>
    <message>
        <source>The stems of the query&apos;s words.</source>
        <translation>Die Stämme der Wörter der Abfrage.</translation>
    </message>
    <message>
        <source>The stems, and pairs of a head and its modifier.</source>
        <translation>Die Stämme sowie Paare aus Kopf und Modifikator.</translation>
    </message>
    <message>
        <source>Stems and pairs, near words, titles, expansion, and the scores of similar documents.</source>
        <translation>Stämme und Paare, nahe Wörter, Titel, Abfrageerweiterung und die Bewertungen ähnlicher Dokumente.</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>searching…</source>
        <translation>Suche läuft&#xa0;…</translation>
    </message>
    <message>
        <source>No document matches</source>
        <translation>Kein Dokument passt</translation>
    </message>
    <message>
        <source>the best %1</source>
        <translation>die besten %1</translation>
    </message>
    <message>
        <source>%1 document</source>
        <translation>%1 Dokument</translation>
    </message>
    <message>
        <source>%1 documents</source>
        <translation>%1 Dokumente</translation>
    </message>
    <message>
        <source>  ·  in no document: %1</source>
        <translation>  ·  in keinem Dokument: %1</translation>
    </message>
    <message>
        <source>  ·  no pairs, as the corpus is not parsed</source>
        <translation>  ·  keine Paare, da das Korpus nicht geparst ist</translation>
    </message>
    <message>
        <source>%1  ·  %2</source>
        <translation>%1  ·  %2</translation>
    </message>
    <message>
        <source>Search</source>
        <comment>button</comment>
        <translation>Suchen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ReadingForm</name>
    <message>
        <source>Detect</source>
        <translation>Erkennen</translation>
    </message>
    <message>
        <source>One a file</source>
        <translation>Je Datei</translation>
    </message>
    <message>
        <source>One a line</source>
        <translation>Je Zeile</translation>
    </message>
    <message>
        <source>Between blank lines</source>
        <translation>Zwischen Leerzeilen</translation>
    </message>
    <message>
        <source>By the header</source>
        <translation>Nach der Kopfzeile</translation>
    </message>
    <message>
        <source>&amp;Format</source>
        <translation>&amp;Format</translation>
    </message>
    <message>
        <source>&amp;Encoding</source>
        <translation>&amp;Kodierung</translation>
    </message>
    <message>
        <source>Choose one if accents look wrong in the preview.</source>
        <translation>Wählen Sie eine, wenn Umlaute oder Akzente in der Vorschau falsch aussehen.</translation>
    </message>
    <message>
        <source>&amp;Documents</source>
        <translation>&amp;Dokumente</translation>
    </message>
    <message>
        <source>What makes one document of plain or tagged text.</source>
        <translation>Was bei reinem oder getaggtem Text als ein Dokument gilt.</translation>
    </message>
    <message>
        <source>&amp;Sentences</source>
        <translation>Sät&amp;ze</translation>
    </message>
    <message>
        <source>&amp;Text column</source>
        <translation>&amp;Textspalte</translation>
    </message>
    <message>
        <source>Several are separated by commas. The other columns become metadata.</source>
        <translation>Mehrere werden durch Kommas getrennt. Die übrigen Spalten werden zu Metadaten.</translation>
    </message>
    <message>
        <source>Id col&amp;umn</source>
        <translation>ID-Spa&amp;lte</translation>
    </message>
    <message>
        <source>It gives the documents their names.</source>
        <translation>Sie gibt den Dokumenten ihre Namen.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::RefinementBar</name>
    <message>
        <source>match</source>
        <translation>Treffer</translation>
    </message>
    <message>
        <source>L%1</source>
        <translation>L%1</translation>
    </message>
    <message>
        <source>R%1</source>
        <translation>R%1</translation>
    </message>
    <message>
        <source>%1 is “%2”</source>
        <translation>%1 ist „%2“</translation>
    </message>
    <message>
        <source>without “%1”, %2 to %3</source>
        <translation>ohne „%1“, %2 bis %3</translation>
    </message>
    <message>
        <source>with “%1”, %2 to %3</source>
        <translation>mit „%1“, %2 bis %3</translation>
    </message>
    <message>
        <source>sample of %1, seed %2</source>
        <translation>Stichprobe von %1, Seed %2</translation>
    </message>
    <message>
        <source>Remove: %1</source>
        <translation>Entfernen: %1</translation>
    </message>
    <message>
        <source>Kind of filter</source>
        <translation>Art des Filters</translation>
    </message>
    <message>
        <source>that have</source>
        <translation>mit</translation>
    </message>
    <message>
        <source>that do not have</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>Query of the filter</source>
        <translation>Abfrage des Filters</translation>
    </message>
    <message>
        <source>A word, a phrase or CQL</source>
        <translation>Wort, Wortfolge oder CQL</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>&amp;Keep lines</source>
        <translation>Nur Zei&amp;len</translation>
    </message>
    <message>
        <source>&amp;Query</source>
        <translation>Abf&amp;rage</translation>
    </message>
    <message>
        <source>Fro&amp;m</source>
        <translation>&amp;Von</translation>
    </message>
    <message>
        <source>&amp;To</source>
        <translation>B&amp;is</translation>
    </message>
    <message>
        <source>Apply Filter</source>
        <translation>Filter anwenden</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Seed</translation>
    </message>
    <message>
        <source>The same seed draws the same lines again, on any machine.</source>
        <translation>Derselbe Seed zieht wieder dieselben Zeilen, auf jedem Rechner.</translation>
    </message>
    <message>
        <source>&amp;Lines</source>
        <translation>Z&amp;eilen</translation>
    </message>
    <message>
        <source>Draw Sample</source>
        <translation>Stichprobe ziehen</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <comment>of a random sample</comment>
        <translation>&amp;Startwert</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::ResultModel</name>
    <message>
        <source>✓ relevant  ·  </source>
        <translation>✓ relevant  ·  </translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>&amp;Copy Result</source>
        <translation>Ergebnis &amp;kopieren</translation>
    </message>
    <message>
        <source>The results could not be exported</source>
        <translation>Die Ergebnisse konnten nicht exportiert werden</translation>
    </message>
    <message>
        <source>&amp;Export Results…</source>
        <translation>Ergebnisse &amp;exportieren&#xa0;…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::RuledOutBar</name>
    <message>
        <source>Ruled out</source>
        <translation>Ausgeschlossen</translation>
    </message>
    <message>
        <source>Try %1, without</source>
        <translation>Versuch %1, ohne</translation>
    </message>
    <message>
        <source>Start Over</source>
        <translation>Neu beginnen</translation>
    </message>
    <message>
        <source>Allow %1 again</source>
        <translation>%1 wieder zulassen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SearchView</name>
    <message>
        <source>Search</source>
        <translation>Suche</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>Captions by meaning</source>
        <translation>Bildtexte nach Bedeutung</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Evaluation</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SentenceDrawing</name>
    <message>
        <source>tree</source>
        <translation>Baum</translation>
    </message>
    <message>
        <source>Drawing of the sentence</source>
        <translation>Zeichnung des Satzes</translation>
    </message>
    <message>
        <source>Turn the Tree</source>
        <translation>Baum drehen</translation>
    </message>
    <message>
        <source>Fold All</source>
        <translation>Alle einklappen</translation>
    </message>
    <message>
        <source>Unfold All</source>
        <translation>Alle ausklappen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SketchPage</name>
    <message>
        <source>A&amp;gainst</source>
        <translation>&amp;Gegen</translation>
    </message>
    <message>
        <source>Word to compare with</source>
        <translation>Vergleichswort</translation>
    </message>
    <message>
        <source>A&amp;s</source>
        <translation>Al&amp;s</translation>
    </message>
    <message>
        <source>Word class</source>
        <translation>Wortart</translation>
    </message>
    <message>
        <source>&amp;At least</source>
        <translation>&amp;Mind.</translation>
    </message>
    <message>
        <source>Least count of a collocate</source>
        <translation>Mindestanzahl eines Kollokators</translation>
    </message>
    <message>
        <source>No sketch</source>
        <translation>Kein Word Sketch</translation>
    </message>
    <message>
        <source>No collocate occurs that often. Lower the least count.</source>
        <translation>Kein Kollokator kommt so oft vor. Senken Sie die Mindestanzahl.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SpanChart</name>
    <message>
        <source>best interpretation</source>
        <translation>beste Interpretation</translation>
    </message>
    <message>
        <source>chosen entry</source>
        <translation>gewählter Eintrag</translation>
    </message>
    <message>
        <source>its parts</source>
        <translation>seine Teile</translation>
    </message>
    <message>
        <source>examined</source>
        <translation>geprüft</translation>
    </message>
    <message>
        <source>on the agenda</source>
        <translation>auf der Agenda</translation>
    </message>
    <message>
        <source>chart</source>
        <translation>Chart</translation>
    </message>
    <message>
        <source>Spans of the chart</source>
        <translation>Spannen der Chart</translation>
    </message>
    <message>
        <source>%1 entry</source>
        <translation>%1 Eintrag</translation>
    </message>
    <message>
        <source>%1 entries</source>
        <translation>%1 Einträge</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SpottingPage</name>
    <message>
        <source>Variants</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>Export &amp;Occurrences…</source>
        <translation>&amp;Vorkommen exportieren&#xa0;…</translation>
    </message>
    <message>
        <source>Terms of the list</source>
        <translation>Terme der Liste</translation>
    </message>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Wordings of the term</source>
        <translation>Formulierungen des Terms</translation>
    </message>
    <message>
        <source>Wordings</source>
        <translation>Formulierungen</translation>
    </message>
    <message>
        <source>See where each term of a thesaurus or glossary occurs in this corpus, in whatever wording. With no list, the tab “Extract terms” proposes some.</source>
        <translation>Sehen Sie, wo jeder Term eines Thesaurus oder Glossars in diesem Korpus vorkommt, gleich in welcher Formulierung. Ohne Liste schlägt die Seite „Terme extrahieren“ welche vor.</translation>
    </message>
    <message>
        <source>The terms could not be spotted</source>
        <translation>Die Terme konnten nicht gesucht werden</translation>
    </message>
    <message>
        <source>&amp;Metarules</source>
        <translation>&amp;Metaregeln</translation>
    </message>
    <message>
        <source>The rules that say how a term may vary, in a text file</source>
        <translation>Die Regeln, nach denen ein Term variieren darf, in einer Textdatei</translation>
    </message>
    <message>
        <source>Use a &amp;Copy to Edit…</source>
        <translation>&amp;Kopie zum Bearbeiten verwenden&#xa0;…</translation>
    </message>
    <message>
        <source>Use &amp;Another File…</source>
        <translation>&amp;Andere Datei verwenden&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Read Again</source>
        <translation>&amp;Neu einlesen</translation>
    </message>
    <message>
        <source>Use the &amp;Standard Ones</source>
        <translation>&amp;Standardregeln verwenden</translation>
    </message>
    <message>
        <source>found</source>
        <translation>gefunden</translation>
    </message>
    <message>
        <source>of several words</source>
        <translation>mehrere Wörter</translation>
    </message>
    <message>
        <source>with variants</source>
        <translation>mit Varianten</translation>
    </message>
    <message>
        <source>not found</source>
        <translation>nicht gefunden</translation>
    </message>
    <message>
        <source>Terms shown</source>
        <translation>Angezeigte Terme</translation>
    </message>
    <message>
        <source>A row for each occurrence of every term, with its document</source>
        <translation>Eine Zeile für jedes Vorkommen jedes Terms, mit seinem Dokument</translation>
    </message>
    <message>
        <source>Preparing the terms</source>
        <translation>Terme werden vorbereitet</translation>
    </message>
    <message>
        <source>%1: %2%</source>
        <translation>%1: %2&#xa0;%</translation>
    </message>
    <message>
        <source>Looking for the terms…</source>
        <translation>Terme werden gesucht&#xa0;…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The search was cancelled</source>
        <translation>Die Suche wurde abgebrochen</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>%1 of %2  ·  %3</source>
        <translation>%1 von %2  ·  %3</translation>
    </message>
    <message>
        <source>%1 occurrence</source>
        <translation>%1 Vorkommen</translation>
    </message>
    <message>
        <source>%1 occurrences</source>
        <translation>%1 Vorkommen</translation>
    </message>
    <message>
        <source>No term of the list occurs in this corpus</source>
        <translation>Kein Term der Liste kommt in diesem Korpus vor</translation>
    </message>
    <message>
        <source>There are no such terms</source>
        <translation>Es gibt keine solchen Terme</translation>
    </message>
    <message>
        <source>The metarules were not copied.</source>
        <translation>Die Metaregeln wurden nicht kopiert.</translation>
    </message>
    <message>
        <source>Save a Copy of the Metarules</source>
        <translation>Kopie der Metaregeln speichern</translation>
    </message>
    <message>
        <source>variants</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>Metarules</source>
        <translation>Metaregeln</translation>
    </message>
    <message>
        <source>Occurrences</source>
        <translation>Belege</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SpreadPage</name>
    <message>
        <source>the top %1 of %2</source>
        <translation>die obersten %1 von %2</translation>
    </message>
    <message>
        <source>%1 hit</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>%1 hits</source>
        <translation>%1 Treffer</translation>
    </message>
    <message>
        <source>Counting…</source>
        <translation>Zählung läuft&#xa0;…</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::StatisticsSwitches</name>
    <message>
        <source>Unary counts</source>
        <translation>Unäre Zählung</translation>
    </message>
    <message>
        <source>Binary counts</source>
        <translation>Binäre Zählung</translation>
    </message>
    <message>
        <source>How common each sense is. Without them, all senses of a word are equally likely.</source>
        <translation>Wie häufig jede Lesart ist. Ohne diese Zählung sind alle Lesarten eines Wortes gleich wahrscheinlich.</translation>
    </message>
    <message>
        <source>How often two senses, or their superconcepts, are joined.</source>
        <translation>Wie oft zwei Lesarten oder ihre Oberbegriffe verbunden sind.</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>The combinations to try in a sentence. When they are spent, the best pieces make a partial interpretation.</source>
        <translation>Die Kombinationen, die in einem Satz versucht werden. Sind sie verbraucht, ergeben die besten Stücke eine partielle Interpretation.</translation>
    </message>
    <message>
        <source>&amp;Budget</source>
        <translation>B&amp;udget</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::Stepper</name>
    <message>
        <source>Previous sentence</source>
        <translation>Vorheriger Satz</translation>
    </message>
    <message>
        <source>Next sentence</source>
        <translation>Nächster Satz</translation>
    </message>
    <message>
        <source>Sentence number</source>
        <translation>Satznummer</translation>
    </message>
    <message>
        <source> of %1</source>
        <translation> von %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SubcorpusChooser</name>
    <message>
        <source>Subcorpus</source>
        <translation>Teilkorpus</translation>
    </message>
    <message>
        <source>The documents that the views show</source>
        <translation>Die Dokumente, die die Ansichten zeigen</translation>
    </message>
    <message>
        <source>All documents</source>
        <translation>Alle Dokumente</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SubcorpusDialog</name>
    <message>
        <source>&amp;Add a Condition</source>
        <translation>&amp;Bedingung hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Unpick</source>
        <translation>Ab&amp;wählen</translation>
    </message>
    <message>
        <source>Documents of the subcorpus</source>
        <translation>Dokumente des Teilkorpus</translation>
    </message>
    <message>
        <source>Documents</source>
        <translation>Dokumente</translation>
    </message>
    <message>
        <source>New Subcorpus</source>
        <translation>Neues Teilkorpus</translation>
    </message>
    <message>
        <source>Edit Subcorpus</source>
        <translation>Teilkorpus bearbeiten</translation>
    </message>
    <message>
        <source>Take the chosen rows out of the documents that were picked by hand</source>
        <translation>Die markierten Zeilen aus den von Hand gewählten Dokumenten herausnehmen</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Subcorpus name</source>
        <translation>Name des Teilkorpus</translation>
    </message>
    <message>
        <source>&amp;Name</source>
        <translation>&amp;Name</translation>
    </message>
    <message>
        <source>It has the documents of “%1” that meet every condition. To pick some by hand, choose rows in Overview ▸ Documents.</source>
        <translation>Es enthält die Dokumente von „%1“, die alle Bedingungen erfüllen. Um Dokumente von Hand zu wählen, markieren Sie Zeilen unter Übersicht ▸ Dokumente.</translation>
    </message>
    <message>
        <source>It has the documents of “%1” that were picked by hand, and any that meet every condition.</source>
        <translation>Es enthält die von Hand gewählten Dokumente von „%1“ und alle, die sämtliche Bedingungen erfüllen.</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Tokens</source>
        <translation>Tokens</translation>
    </message>
    <message>
        <source>Metadata</source>
        <translation>Metadaten</translation>
    </message>
    <message>
        <source>%1 of %2, with %3 of %4 tokens</source>
        <translation>%1 von %2, mit %3 von %4 Tokens</translation>
    </message>
    <message>
        <source>; the first %1 are listed</source>
        <translation>; die ersten %1 sind aufgeführt</translation>
    </message>
    <message>
        <source>Give a condition a value to see its documents.</source>
        <translation>Geben Sie einer Bedingung einen Wert, um ihre Dokumente zu sehen.</translation>
    </message>
    <message>
        <source>No document meets these conditions.</source>
        <translation>Kein Dokument erfüllt diese Bedingungen.</translation>
    </message>
    <message>
        <source>Another subcorpus has that name.</source>
        <translation>Ein anderes Teilkorpus hat schon diesen Namen.</translation>
    </message>
    <message>
        <source>A name cannot hold the sign %1.</source>
        <translation>Ein Name darf das Zeichen %1 nicht enthalten.</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::SubcorpusList</name>
    <message>
        <source>Edit Subcorpus “%1”</source>
        <translation>Teilkorpus „%1“ bearbeiten</translation>
    </message>
    <message>
        <source>New Subcorpus “%1”</source>
        <translation>Neues Teilkorpus „%1“</translation>
    </message>
    <message>
        <source>Remove Subcorpus “%1”</source>
        <translation>Teilkorpus „%1“ entfernen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TabbedPage</name>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TableFrame</name>
    <message>
        <source>&amp;Filter</source>
        <translation>&amp;Filtern</translation>
    </message>
    <message>
        <source>Show only rows with…</source>
        <translation>Nur Zeilen anzeigen mit&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Copy Rows</source>
        <translation>Zeilen &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Export Table…</source>
        <translation>Tabelle &amp;exportieren&#xa0;…</translation>
    </message>
    <message>
        <source>Filter of %1</source>
        <translation>Filter für %1</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::Tasks</name>
    <message>
        <source>Cancelled. Nothing was changed.</source>
        <translation>Abgebrochen. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Import Files</source>
        <translation>Dateien importieren</translation>
    </message>
    <message>
        <source>Import a Folder</source>
        <translation>Ordner importieren</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>the sample is not installed; it comes with the package dict-foldoc (sudo apt install dict-foldoc)</source>
        <translation>das Beispiel ist nicht installiert; es gehört zum Paket dict-foldoc (sudo apt install dict-foldoc)</translation>
    </message>
    <message>
        <source>the sample is missing from Syntagma&apos;s resources</source>
        <translation>das Beispiel fehlt in den Ressourcen von Syntagma</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>Das Projekt wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>The sample was not opened.</source>
        <translation>Das Beispiel wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>Learning from %1</source>
        <translation>Aus %1 wird gelernt</translation>
    </message>
    <message>
        <source>Nothing was learned.</source>
        <translation>Es wurde nichts gelernt.</translation>
    </message>
    <message>
        <source>The chart search now counts the senses of %1.</source>
        <translation>Die Chart-Suche berücksichtigt jetzt die Lesarten aus %1.</translation>
    </message>
    <message>
        <source>Add Documents to %1</source>
        <translation>Dokumente zu %1 hinzufügen</translation>
    </message>
    <message>
        <source>Nothing was imported.</source>
        <translation>Es wurde nichts importiert.</translation>
    </message>
    <message>
        <source> Corpus ▸ Import Report has some notes.</source>
        <translation> Hinweise stehen unter Korpus ▸ Importbericht.</translation>
    </message>
    <message>
        <source>Importing %1</source>
        <translation>%1 wird importiert</translation>
    </message>
    <message>
        <source>Exporting %1</source>
        <translation>%1 wird exportiert</translation>
    </message>
    <message>
        <source>The corpus was not exported.</source>
        <translation>Das Korpus wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>Exported to %1.</source>
        <translation>Nach %1 exportiert.</translation>
    </message>
    <message>
        <source>Export Corpus</source>
        <translation>Korpus exportieren</translation>
    </message>
    <message>
        <source>CoNLL-U</source>
        <translation>CoNLL-U</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Ergebnisse</translation>
    </message>
    <message>
        <source>Skipped</source>
        <translation>Übersprungen</translation>
    </message>
    <message>
        <source>%1 failed.</source>
        <translation>%1 fehlgeschlagen.</translation>
    </message>
    <message>
        <source>Training</source>
        <translation>Training</translation>
    </message>
    <message>
        <source>The model is in %1. To use it, choose that as the model folder when you import or evaluate.</source>
        <translation>Das Modell liegt in %1. Um es zu verwenden, wählen Sie diesen Ordner beim Importieren oder Evaluieren als Modellordner.</translation>
    </message>
    <message>
        <source>Evaluation</source>
        <translation>Evaluation</translation>
    </message>
    <message>
        <source>From raw text, against %1, in percent.</source>
        <translation>Aus Rohtext, gemessen an %1, in Prozent.</translation>
    </message>
    <message>
        <source>Vertical file</source>
        <translation>Vertikaldatei</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TermsView</name>
    <message>
        <source>Terms</source>
        <translation>Terme</translation>
    </message>
    <message>
        <source>Spot terms</source>
        <translation>Terme finden</translation>
    </message>
    <message>
        <source>Extract terms</source>
        <translation>Terme extrahieren</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::Thumbnails</name>
    <message>
        <source>Picture not found</source>
        <translation>Bild nicht gefunden</translation>
    </message>
    <message>
        <source>Picture not readable</source>
        <translation>Bild nicht lesbar</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TranslateView</name>
    <message>
        <source>Learn from Accepted Pairs</source>
        <translation>Aus Angenommenem lernen</translation>
    </message>
    <message>
        <source>Look up</source>
        <translation>Nachschlagen</translation>
    </message>
    <message>
        <source>Word list</source>
        <translation>Wortliste</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>Accepted</source>
        <translation>Angenommen</translation>
    </message>
    <message>
        <source>Translate</source>
        <translation>Übersetzen</translation>
    </message>
    <message>
        <source>No translations were learned</source>
        <translation>Es wurden keine Übersetzungen gelernt</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Learning translations…</source>
        <translation>Übersetzungen werden gelernt&#xa0;…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Translation takes two corpora</source>
        <translation>Zum Übersetzen sind zwei Korpora nötig</translation>
    </message>
    <message>
        <source>Import texts in the other language as a second corpus of this project. They should be on similar subjects, but need not be translations.</source>
        <translation>Importieren Sie Texte der anderen Sprache als zweites Korpus dieses Projekts. Sie sollten ähnliche Themen behandeln, müssen aber keine Übersetzungen sein.</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Dateien importieren&#xa0;…</translation>
    </message>
    <message>
        <source>Find translations for the words of “%1”</source>
        <translation>Übersetzungen für die Wörter von „%1“ finden</translation>
    </message>
    <message>
        <source>Words that mean the same keep the same company in both languages. A seed dictionary, chosen above, links that company. What is learned is kept in the project.</source>
        <translation>Gleichbedeutende Wörter haben in beiden Sprachen dasselbe Umfeld. Ein Seed-Wörterbuch, das Sie oben wählen, verknüpft diese Umfelder. Das Gelernte wird im Projekt gespeichert.</translation>
    </message>
    <message>
        <source>Learn Translations</source>
        <translation>Übersetzungen lernen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::TranslationSetupBar</name>
    <message>
        <source>Word &amp;order</source>
        <translation>&amp;Wortstellung</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>A dictionary to start from: TSV, CSV, Ding or FreeDict, in either direction.</source>
        <translation>Ein Wörterbuch als Ausgangspunkt: TSV, CSV, Ding oder FreeDict, in beliebiger Richtung.</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Beste</translation>
    </message>
    <message>
        <source>Rapp 1999</source>
        <translation>Rapp 1999</translation>
    </message>
    <message>
        <source>&amp;Into</source>
        <translation>&amp;Nach</translation>
    </message>
    <message>
        <source>&amp;Seed</source>
        <translation>&amp;Seed</translation>
    </message>
    <message>
        <source>&amp;Method</source>
        <translation>&amp;Methode</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-Likelihood</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Conditional probability</source>
        <translation>Bedingte Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Mutual information</source>
        <translation>Mutual Information</translation>
    </message>
    <message>
        <source>City-block</source>
        <translation>City-Block</translation>
    </message>
    <message>
        <source>Cosine</source>
        <translation>Kosinus</translation>
    </message>
    <message>
        <source>Jaccard</source>
        <translation>Jaccard</translation>
    </message>
    <message>
        <source>Binary Jaccard</source>
        <translation>Jaccard, binär</translation>
    </message>
    <message>
        <source>Dice</source>
        <translation>Dice</translation>
    </message>
    <message>
        <source>Euclidean</source>
        <translation>Euklidisch</translation>
    </message>
    <message>
        <source>Scalar product</source>
        <translation>Skalarprodukt</translation>
    </message>
    <message>
        <source>Wi&amp;ndow</source>
        <translation>&amp;Fenster</translation>
    </message>
    <message>
        <source>&amp;Association</source>
        <translation>Ass&amp;oziation</translation>
    </message>
    <message>
        <source>Simi&amp;larity</source>
        <translation>Ähn&amp;lichkeit</translation>
    </message>
    <message>
        <source>None: words that are spelled alike</source>
        <translation>Ohne: gleich geschriebene Wörter</translation>
    </message>
    <message>
        <source>A file…</source>
        <translation>Datei&#xa0;…</translation>
    </message>
    <message>
        <source>Seed Dictionary</source>
        <translation>Seed-Wörterbuch</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::VariationChoices</name>
    <message>
        <source>Open Metarules</source>
        <translation>Metaregeln öffnen</translation>
    </message>
    <message>
        <source>Metarules</source>
        <translation>Metaregeln</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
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
        <translation>„%1“ wird gezählt&#xa0;…</translation>
    </message>
    <message>
        <source>“%1” cannot be shown</source>
        <translation>„%1“ kann nicht angezeigt werden</translation>
    </message>
    <message>
        <source>Show All Documents</source>
        <translation>Alle Dokumente anzeigen</translation>
    </message>
    <message>
        <source>%1…</source>
        <translation>%1&#xa0;…</translation>
    </message>
    <message>
        <source>The bar below shows how far it has come. Meanwhile you can try a sentence of your own.</source>
        <translation>Der Balken unten zeigt den Fortschritt. Inzwischen können Sie einen eigenen Satz ausprobieren.</translation>
    </message>
    <message>
        <source>Try a Sentence</source>
        <translation>Satz ausprobieren</translation>
    </message>
    <message>
        <source>No corpus is open</source>
        <translation>Kein Korpus geöffnet</translation>
    </message>
    <message>
        <source>Import Files…</source>
        <translation>Dateien importieren&#xa0;…</translation>
    </message>
    <message>
        <source>Import some texts, or drop them on this window.</source>
        <translation>Importieren Sie Texte oder ziehen Sie sie auf dieses Fenster.</translation>
    </message>
    <message>
        <source>Open the Sample</source>
        <translation>Beispiel öffnen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::WelcomeView</name>
    <message>
        <source>Parse your texts, and see how their words go together.</source>
        <translation>Parsen Sie Ihre Texte und sehen Sie, wie sich ihre Wörter verbinden.</translation>
    </message>
    <message>
        <source>You can also drop files, folders or a project anywhere on this window.</source>
        <translation>Sie können auch Dateien, Ordner oder ein Projekt auf dieses Fenster ziehen.</translation>
    </message>
    <message>
        <source>Try a sentence</source>
        <translation>Satz ausprobieren</translation>
    </message>
    <message>
        <source>Import files</source>
        <translation>Dateien importieren</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Ordner importieren</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>Texts that you imported before</source>
        <translation>Früher importierte Texte</translation>
    </message>
    <message>
        <source>Explore the sample</source>
        <translation>Beispiel erkunden</translation>
    </message>
    <message>
        <source>FOLDOC, a dictionary of computing</source>
        <translation>FOLDOC, ein Informatikwörterbuch</translation>
    </message>
    <message>
        <source>Find pictures by meaning</source>
        <translation>Bilder nach Bedeutung finden</translation>
    </message>
    <message>
        <source>A small sample of technical pictures with captions</source>
        <translation>Einige technische Beispielbilder mit Bildtexten</translation>
    </message>
    <message>
        <source>A sentence to parse</source>
        <translation>Ein Satz zum Parsen</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Zuletzt geöffnete Projekte</translation>
    </message>
    <message>
        <source>Text, PDF, Word, web pages, tables</source>
        <translation>Text, PDF, Word, Webseiten, Tabellen</translation>
    </message>
    <message>
        <source>All its texts become one corpus</source>
        <translation>Alle seine Texte werden ein Korpus</translation>
    </message>
    <message>
        <source>Parse</source>
        <comment>button</comment>
        <translation>Parsen</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::WordListPage</name>
    <message>
        <source>Word list</source>
        <translation>Wortliste</translation>
    </message>
    <message>
        <source>A file with a word or term on each line</source>
        <translation>Eine Datei mit einem Wort oder Term pro Zeile</translation>
    </message>
    <message>
        <source>Translations</source>
        <translation>Übersetzungen</translation>
    </message>
    <message>
        <source>Candidates for each word</source>
        <translation>Kandidaten pro Wort</translation>
    </message>
    <message>
        <source>Up to rank </source>
        <translation>Bis Rang </translation>
    </message>
    <message>
        <source>a double click shows the evidence</source>
        <translation>Doppelklick zeigt die Belege</translation>
    </message>
    <message>
        <source>Nothing was translated</source>
        <translation>Es wurde nichts übersetzt</translation>
    </message>
    <message>
        <source>Translate a whole list</source>
        <translation>Eine ganze Liste übersetzen</translation>
    </message>
    <message>
        <source>Choose a file with a word or term on each line.</source>
        <translation>Wählen Sie eine Datei mit einem Wort oder Term pro Zeile.</translation>
    </message>
    <message>
        <source>Choose a List…</source>
        <translation>Liste wählen&#xa0;…</translation>
    </message>
    <message>
        <source>Word List</source>
        <translation>Wortliste</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Translating…</source>
        <translation>Übersetzung läuft&#xa0;…</translation>
    </message>
    <message>
        <source>%1 left out: %2</source>
        <translation>%1 ausgelassen: %2</translation>
    </message>
</context>
<context>
    <name>syntagma::ui::WordView</name>
    <message>
        <source>in %1 pair</source>
        <translation>in %1 Paar</translation>
    </message>
    <message>
        <source>in %1 pairs</source>
        <translation>in %1 Paaren</translation>
    </message>
    <message>
        <source>, %1 distinct</source>
        <translation>, %1 verschieden</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Similarity matrix</source>
        <translation>Ähnlichkeitsmatrix</translation>
    </message>
    <message>
        <source>Clusters</source>
        <translation>Cluster</translation>
    </message>
    <message>
        <source>automatically</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>as modifiers</source>
        <translation>als Modifikatoren</translation>
    </message>
    <message>
        <source>as heads</source>
        <translation>als Köpfe</translation>
    </message>
    <message>
        <source>in both positions</source>
        <translation>in beiden Positionen</translation>
    </message>
    <message>
        <source>Position in which words are compared</source>
        <translation>Position, in der Wörter verglichen werden</translation>
    </message>
    <message>
        <source>Words are similar if they have the same partners in pairs. As modifiers, they share heads (“allocate memory”, “allocate storage”); as heads, modifiers. The automatic choice compares verbs as heads and other words as modifiers.</source>
        <translation>Wörter sind ähnlich, wenn sie in Paaren dieselben Partner haben. Als Modifikatoren haben sie Köpfe gemeinsam („allocate memory“, „allocate storage“), als Köpfe Modifikatoren. Automatisch werden Verben als Köpfe und andere Wörter als Modifikatoren verglichen.</translation>
    </message>
    <message>
        <source>Compare &amp;words</source>
        <translation>&amp;Vergleichen</translation>
    </message>
    <message>
        <source>No profile for “%1”</source>
        <translation>Kein Profil für „%1“</translation>
    </message>
    <message>
        <source>Show the Most Frequent Noun</source>
        <translation>Häufigstes Substantiv anzeigen</translation>
    </message>
</context>
</TS>
