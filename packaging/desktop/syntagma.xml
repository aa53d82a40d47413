<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-syntagma-project">
    <comment>Syntagma project</comment>
    <comment xml:lang="de">Syntagma-Projekt</comment>
    <comment xml:lang="fr">projet Syntagma</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="syntagma"/>
    <glob pattern="*.syntagma"/>
    <!-- SQLite's header with the project's application_id, ahead of the rule for any SQLite file. -->
    <magic priority="70">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="Synt"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
