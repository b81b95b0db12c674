<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en_AU">
<context>
    <name>Tr</name>
    <message>
        <source>%1 is not a count up to the limit of %2, in %3.</source>
        <translation>%1 ist keine Anzahl bis zur Grenze von %2 (betrifft: %3).</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>erkannt</translation>
    </message>
    <message>
        <source>the row has more than the limit of %1 columns.</source>
        <translation>die Zeile überschreitet die Grenze von %1 Spalten.</translation>
    </message>
    <message>
        <source>its time or value cannot be read</source>
        <translation>Zeit oder Wert ist nicht lesbar</translation>
    </message>
    <message>
        <source>all rows</source>
        <translation>alle Zeilen</translation>
    </message>
    <message>
        <source>its quality is flagged as bad</source>
        <translation>seine Qualität ist als schlecht markiert</translation>
    </message>
    <message>
        <source>its time is not one of the four-second samples</source>
        <translation>ihre Zeit ist keiner der Vier-Sekunden-Zeitpunkte</translation>
    </message>
    <message>
        <source>another row of its time and version differs, so neither was used</source>
        <translation>eine andere Zeile gleicher Zeit und Version weicht ab, daher wurde keine verwendet</translation>
    </message>
    <message>
        <source>the file holds more than the limit of %1 readings.</source>
        <translation>die Datei überschreitet die Grenze von %1 Messwerten.</translation>
    </message>
    <message>
        <source>This gives settings to files by their names, so it needs files or a folder.</source>
        <translation>Dies weist Dateien anhand ihrer Namen Einstellungen zu und braucht daher Dateien oder einen Ordner.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Too close</source>
        <translation>Zu knapp</translation>
    </message>
    <message>
        <source>Too close to call</source>
        <translation>Zu knapp</translation>
    </message>
    <message>
        <source>%1 does not divide the archive, which runs from %2 to %3.</source>
        <translation>%1 teilt das Archiv nicht, das von %2 bis %3 reicht.</translation>
    </message>
    <message>
        <source>High-speed record %1</source>
        <translation>Schnelle Aufzeichnung %1</translation>
    </message>
    <message>
        <source>its table has no column %1, which is needed.</source>
        <translation>ihrer Tabelle fehlt die nötige Spalte %1.</translation>
    </message>
</context>
<context>
    <name>fcas::AboutDialog</name>
    <message>
        <source>About</source>
        <translation>Info</translation>
    </message>
    <message>
        <source>This is free software, which you may share and change under the GNU General Public License (GPL), version 3 or later. It comes with no warranty. The German translation is machine-made.</source>
        <translation>Dies ist freie Software, die Sie unter der GNU General Public License (GPL), Version 3 oder später, weitergeben und ändern dürfen. Es gibt keine Gewährleistung. Die deutsche Übersetzung ist maschinell erstellt.</translation>
    </message>
    <message>
        <source>Libraries and their notices</source>
        <translation>Bibliotheken und ihre Hinweise</translation>
    </message>
</context>
<context>
    <name>fcas::AnswerView</name>
    <message>
        <source>The report and the command line list all %1.</source>
        <translation>Der Bericht und die Kommandozeile nennen alle %1.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>1 note</source>
        <translation>1 Hinweis</translation>
    </message>
    <message>
        <source>%1 notes</source>
        <translation>%1 Hinweise</translation>
    </message>
</context>
<context>
    <name>fcas::AxisEditor</name>
    <message>
        <source>%1: from</source>
        <translation>%1: von</translation>
    </message>
    <message>
        <source>%1: to</source>
        <translation>%1: bis</translation>
    </message>
    <message>
        <source>Logarithmic</source>
        <translation>Logarithmisch</translation>
    </message>
    <message>
        <source>Seconds from the first sample</source>
        <translation>Sekunden ab dem ersten Messwert</translation>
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
        <source>Leave it empty to fit the data.</source>
        <translation>Leer lassen, um die Achse an die Daten anzupassen.</translation>
    </message>
    <message>
        <source>%1 is not a time such as %2.</source>
        <translation>%1 ist keine Zeitangabe wie %2.</translation>
    </message>
    <message>
        <source>%1 is not a number such as %2.</source>
        <translation>%1 ist keine Zahl wie %2.</translation>
    </message>
    <message>
        <source>The axis must end above where it starts.</source>
        <translation>Das Ende der Achse muss über ihrem Anfang liegen.</translation>
    </message>
    <message>
        <source>A logarithmic axis must start above zero.</source>
        <translation>Eine logarithmische Achse muss über null beginnen.</translation>
    </message>
</context>
<context>
    <name>fcas::CardRow</name>
    <message>
        <source>Click to see where this comes from.</source>
        <translation>Klicken Sie, um zu sehen, woher dies stammt.</translation>
    </message>
</context>
<context>
    <name>fcas::ChangedFilesNotice</name>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Changed on disk: %1. This result is still of the earlier contents.</source>
        <translation>Auf dem Datenträger geändert: %1. Dieses Ergebnis beruht noch auf dem früheren Inhalt.</translation>
    </message>
    <message>
        <source>Changed on disk, and read again for this result: %1.</source>
        <translation>Auf dem Datenträger geändert und für dieses Ergebnis neu gelesen: %1.</translation>
    </message>
</context>
<context>
    <name>fcas::Copier</name>
    <message>
        <source>The table is on the clipboard: %1</source>
        <translation>Die Tabelle ist in der Zwischenablage: %1</translation>
    </message>
</context>
<context>
    <name>fcas::ExportDialog</name>
    <message>
        <source>Export figure</source>
        <translation>Abbildung exportieren</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Save as…</source>
        <translation>&amp;Speichern unter…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>&amp;Edit…</source>
        <translation>&amp;Bearbeiten…</translation>
    </message>
    <message>
        <source>Copy the c&amp;aption</source>
        <translation>&amp;Bildunterschrift kopieren</translation>
    </message>
    <message>
        <source>These words do not fit in a figure of this size. Print them as its caption.</source>
        <translation>Dieser Text passt nicht in eine Abbildung dieser Größe. Drucken Sie ihn als Bildunterschrift.</translation>
    </message>
</context>
<context>
    <name>fcas::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation>E&amp;xport</translation>
    </message>
    <message>
        <source>All figures on this &amp;page…</source>
        <translation>Alle Abbildungen dieser &amp;Seite…</translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation>Ctrl+E</translation>
    </message>
    <message>
        <source>&amp;Everything, to a folder…</source>
        <translation>&amp;Alles in einen Ordner…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation>Ctrl+Shift+E</translation>
    </message>
    <message>
        <source>Figure: %1…</source>
        <translation>Abbildung: %1…</translation>
    </message>
    <message>
        <source>Table: %1…</source>
        <translation>Tabelle: %1…</translation>
    </message>
    <message>
        <source>&amp;Export table…</source>
        <translation>Tabelle &amp;exportieren…</translation>
    </message>
    <message>
        <source>&amp;Copy table</source>
        <translation>Tabelle &amp;kopieren</translation>
    </message>
    <message>
        <source>Ctrl+R</source>
        <translation>Ctrl+R</translation>
    </message>
    <message>
        <source>Copy as &amp;Markdown</source>
        <translation>Als &amp;Markdown kopieren</translation>
    </message>
    <message>
        <source>Copy as &amp;LaTeX</source>
        <translation>Als &amp;LaTeX kopieren</translation>
    </message>
    <message>
        <source>&amp;Report…</source>
        <translation>&amp;Bericht…</translation>
    </message>
    <message>
        <source>The result on show does not belong to the present settings, so nothing was exported.</source>
        <translation>Das gezeigte Ergebnis gehört nicht zu den aktuellen Einstellungen, daher wurde nichts exportiert.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>changing the report</source>
        <translation>Ändern des Berichts</translation>
    </message>
    <message>
        <source>Copy as co&amp;mmand</source>
        <translation>Als Be&amp;fehl kopieren</translation>
    </message>
    <message>
        <source>It leaves out the comparison with what is pinned.</source>
        <translation>Der Vergleich mit den fixierten Ergebnissen ist darin nicht enthalten.</translation>
    </message>
    <message>
        <source>The command is on the clipboard.</source>
        <translation>Der Befehl liegt in der Zwischenablage.</translation>
    </message>
    <message>
        <source>&amp;Talk…</source>
        <translation>&amp;Vortrag…</translation>
    </message>
    <message>
        <source>Ctrl+T</source>
        <translation>Ctrl+T</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>Vortrag</translation>
    </message>
    <message>
        <source>changing the talk</source>
        <translation>Ändern des Vortrags</translation>
    </message>
</context>
<context>
    <name>fcas::Exporter</name>
    <message>
        <source>Export everything to a folder</source>
        <translation>Alles in einen Ordner exportieren</translation>
    </message>
    <message>
        <source>Wrote %1 files to %2.</source>
        <translation>%1 Dateien nach %2 geschrieben.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>The figure is on the clipboard: %1</source>
        <translation>Die Abbildung ist in der Zwischenablage: %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>No file was written.</source>
        <translation>Es wurde keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>The export stopped part way. Files written: %1.</source>
        <translation>Der Export wurde mittendrin abgebrochen. Geschriebene Dateien: %1.</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Export läuft…</translation>
    </message>
    <message>
        <source>It was cancelled.</source>
        <translation>Der Vorgang wurde abgebrochen.</translation>
    </message>
    <message>
        <source>this file is one of the inputs, so it was not replaced. Choose another name.</source>
        <translation>diese Datei gehört zu den Eingaben und wurde daher nicht ersetzt. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>It leaves out what could not be run: %1</source>
        <translation>Es fehlt, was sich nicht berechnen ließ: %1</translation>
    </message>
    <message>
        <source>It lists what could not be run: %1</source>
        <translation>Darin ist aufgeführt, was sich nicht berechnen ließ: %1</translation>
    </message>
    <message>
        <source>Cut the events out into a folder</source>
        <translation>Die Ereignisse in einen Ordner ausschneiden</translation>
    </message>
</context>
<context>
    <name>fcas::Field</name>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation>Datei wählen…</translation>
    </message>
    <message>
        <source>Choose a folder…</source>
        <translation>Ordner wählen…</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation>%1 gewählt</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>%1 (auto)</source>
        <translation>%1 (auto)</translation>
    </message>
    <message>
        <source>none; such as %1</source>
        <translation>keine; etwa %1</translation>
    </message>
</context>
<context>
    <name>fcas::FigureEditing</name>
    <message>
        <source>editing a figure</source>
        <translation>Bearbeiten einer Abbildung</translation>
    </message>
</context>
<context>
    <name>fcas::FigureEditor</name>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Horizontal axis</source>
        <translation>Waagerechte Achse</translation>
    </message>
    <message>
        <source>Vertical axis</source>
        <translation>Senkrechte Achse</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>Footer</source>
        <translation>Fußzeile</translation>
    </message>
    <message>
        <source>Undo all edits</source>
        <translation>Alles zurücksetzen</translation>
    </message>
    <message>
        <source>Back to the settings</source>
        <translation>Zu den Einstellungen</translation>
    </message>
    <message>
        <source>Legend and series</source>
        <translation>Legende und Reihen</translation>
    </message>
    <message>
        <source>Place of the legend</source>
        <translation>Ort der Legende</translation>
    </message>
    <message>
        <source>Notes with arrows</source>
        <translation>Anmerkungen mit Pfeil</translation>
    </message>
    <message>
        <source>Add a note with an arrow</source>
        <translation>Anmerkung mit Pfeil hinzufügen</translation>
    </message>
    <message>
        <source>Now click the point in the figure.</source>
        <translation>Klicken Sie nun auf den Punkt in der Abbildung.</translation>
    </message>
    <message>
        <source>This always stays: %1</source>
        <translation>Dies bleibt immer stehen: %1</translation>
    </message>
    <message>
        <source>Name of series %1</source>
        <translation>Name der Reihe %1</translation>
    </message>
    <message>
        <source>Show series %1</source>
        <translation>Reihe %1 zeigen</translation>
    </message>
    <message>
        <source>Words of note %1</source>
        <translation>Text der Anmerkung %1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Drag the words or the tip of an arrow to move it.</source>
        <translation>Ziehen Sie den Text oder die Spitze eines Pfeils, um ihn zu verschieben.</translation>
    </message>
    <message>
        <source>Edits that you made for another column, event, unit or run wait for its return.</source>
        <translation>Änderungen für eine andere Spalte, ein anderes Ereignis, eine andere Einheit oder einen anderen Lauf warten auf deren Rückkehr.</translation>
    </message>
    <message>
        <source>Colour of series %1</source>
        <translation>Farbe der Datenreihe %1</translation>
    </message>
    <message>
        <source>Line style of series %1</source>
        <translation>Linienart der Datenreihe %1</translation>
    </message>
</context>
<context>
    <name>fcas::FigureMenu</name>
    <message>
        <source>Fi&amp;gure</source>
        <translation>Abbildun&amp;g</translation>
    </message>
    <message>
        <source>En&amp;large</source>
        <translation>Ver&amp;größern</translation>
    </message>
    <message>
        <source>E&amp;dit figure</source>
        <translation>Abbildung &amp;bearbeiten</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Hineinzoomen</translation>
    </message>
    <message>
        <source>Ctrl++</source>
        <translation>Ctrl++</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>He&amp;rauszoomen</translation>
    </message>
    <message>
        <source>Ctrl+-</source>
        <translation>Ctrl+-</translation>
    </message>
    <message>
        <source>&amp;Reset zoom</source>
        <translation>&amp;Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Ctrl+0</source>
        <translation>Ctrl+0</translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation>Abbildung &amp;kopieren</translation>
    </message>
    <message>
        <source>Ctrl+Shift+C</source>
        <translation>Ctrl+Shift+C</translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation>Abbildung &amp;exportieren…</translation>
    </message>
    <message>
        <source>Export its d&amp;ata…</source>
        <translation>Ihre &amp;Daten exportieren…</translation>
    </message>
</context>
<context>
    <name>fcas::FigureView</name>
    <message>
        <source>Note</source>
        <translation>Anmerkung</translation>
    </message>
</context>
<context>
    <name>fcas::FileMenu</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Open a &amp;folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Recen&amp;t studies</source>
        <translation>&amp;Letzte Studien</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>Speichern &amp;unter…</translation>
    </message>
    <message>
        <source>Ctrl+Shift+S</source>
        <translation>Ctrl+Shift+S</translation>
    </message>
    <message>
        <source>Save a &amp;bundle with the data…</source>
        <translation>Als &amp;Paket mit Daten speichern…</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation>Ctrl+Q</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>&amp;Remove this input</source>
        <translation>Diese Eingabe &amp;entfernen</translation>
    </message>
    <message>
        <source>Files and folders can also be dropped onto the window.</source>
        <translation>Sie können Dateien und Ordner auch auf das Fenster ziehen.</translation>
    </message>
    <message>
        <source>Re&amp;load the inputs</source>
        <translation>E&amp;ingaben neu laden</translation>
    </message>
    <message>
        <source>Ctrl+Shift+R</source>
        <translation>Ctrl+Shift+R</translation>
    </message>
</context>
<context>
    <name>fcas::FindingList</name>
    <message>
        <source>Wording of the finding</source>
        <translation>Wortlaut des Befunds</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befunde</translation>
    </message>
    <message>
        <source>Restore the original</source>
        <translation>Original wiederherstellen</translation>
    </message>
    <message>
        <source>My wording is still right</source>
        <translation>Mein Wortlaut stimmt noch</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This casts doubt on the answer, so it can be reworded but not left out.</source>
        <translation>Dies stellt die Antwort in Frage und kann daher umformuliert, aber nicht ausgelassen werden.</translation>
    </message>
</context>
<context>
    <name>fcas::FormRow</name>
    <message>
        <source>From %1.</source>
        <translation>Bereich: %1.</translation>
    </message>
    <message>
        <source>Left automatic: %1.</source>
        <translation>Automatisch: %1.</translation>
    </message>
    <message>
        <source>Ctrl+M</source>
        <translation>Ctrl+M</translation>
    </message>
    <message>
        <source>The values to run: a list such as 1, 2, 5, or a range with its number of points, such as 0..500/11.</source>
        <translation>Die Werte der Läufe: eine Liste wie 1, 2, 5 oder ein Bereich mit der Zahl seiner Punkte wie 0..500/11.</translation>
    </message>
    <message>
        <source>If the recording has a clock, you can also type a time such as 19:03:12.</source>
        <translation>Enthält die Aufzeichnung Uhrzeiten, können Sie auch eine Zeit wie 19:03:12 eingeben.</translation>
    </message>
    <message>
        <source>Sweep %1</source>
        <translation>%1 variieren</translation>
    </message>
    <message>
        <source>Sweep this setting, with one run for each value (Ctrl+M).</source>
        <translation>Variieren Sie diese Einstellung in einer Parameterstudie, mit einem Lauf je Wert (Strg+M).</translation>
    </message>
    <message>
        <source>Reset %1</source>
        <translation>%1 zurücksetzen</translation>
    </message>
    <message>
        <source>You have changed this setting. Click to reset it.</source>
        <translation>Sie haben diese Einstellung geändert. Klicken Sie, um sie zurückzusetzen.</translation>
    </message>
</context>
<context>
    <name>fcas::Gallery</name>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
</context>
<context>
    <name>fcas::GroupHeading</name>
    <message>
        <source>%1 changed</source>
        <translation>%1 geändert</translation>
    </message>
</context>
<context>
    <name>fcas::HelpMenu</name>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>&amp;Gallery of examples…</source>
        <translation>&amp;Galerie der Beispiele…</translation>
    </message>
    <message>
        <source>Ctrl+G</source>
        <translation>Ctrl+G</translation>
    </message>
    <message>
        <source>&amp;About</source>
        <translation>&amp;Info</translation>
    </message>
</context>
<context>
    <name>fcas::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation>Die ersten Zeilen der Datei</translation>
    </message>
    <message>
        <source>Set this to settle the problem.</source>
        <translation>Legen Sie dies fest, um das Problem zu beheben.</translation>
    </message>
    <message>
        <source>The first %1 rows: one every %2, over %3.</source>
        <translation>Die ersten %1 Zeilen: eine alle %2, über %3.</translation>
    </message>
    <message>
        <source>%1 rows: one every %2, over %3.</source>
        <translation>%1 Zeilen: eine alle %2, über %3.</translation>
    </message>
    <message>
        <source>Power sent out</source>
        <translation>Einspeisung</translation>
    </message>
    <message>
        <source>Power (MW)</source>
        <translation>Leistung (MW)</translation>
    </message>
    <message>
        <source>time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>used as %1</source>
        <translation>verwendet als %1</translation>
    </message>
</context>
<context>
    <name>fcas::KeptScenarios</name>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Nach unten</translation>
    </message>
    <message>
        <source>Re&amp;move</source>
        <translation>&amp;Entfernen</translation>
    </message>
    <message>
        <source>removing a scenario</source>
        <translation>Entfernen eines Szenarios</translation>
    </message>
    <message>
        <source>showing a scenario</source>
        <translation>Anzeigen eines Szenarios</translation>
    </message>
    <message>
        <source>renaming a scenario</source>
        <translation>Umbenennen eines Szenarios</translation>
    </message>
    <message>
        <source>pinning</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>unpinning</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>moving a scenario</source>
        <translation>Verschieben eines Szenarios</translation>
    </message>
    <message>
        <source>Update with the result on &amp;show</source>
        <translation>Mit dem angezeigten Ergebnis &amp;aktualisieren</translation>
    </message>
    <message>
        <source>updating a scenario</source>
        <translation>Aktualisieren eines Szenarios</translation>
    </message>
    <message>
        <source>%1. Tick to compare with it; right-click to rename, update or remove it.</source>
        <translation>%1. Setzen Sie zum Vergleichen das Häkchen; per Rechtsklick können Sie es umbenennen, aktualisieren oder entfernen.</translation>
    </message>
</context>
<context>
    <name>fcas::MainWindow</name>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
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
        <source>Open a saved study by itself, as it replaces what is open.</source>
        <translation>Öffnen Sie eine gespeicherte Studie einzeln, da sie alles Geöffnete ersetzt.</translation>
    </message>
    <message>
        <source>The window will close once the export is written.</source>
        <translation>Das Fenster schließt sich, sobald der Export geschrieben ist.</translation>
    </message>
</context>
<context>
    <name>fcas::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Page of the manual</source>
        <translation>Seite des Handbuchs</translation>
    </message>
</context>
<context>
    <name>fcas::Navigator</name>
    <message>
        <source>Import settings…</source>
        <translation>Importoptionen…</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Hold Ctrl or Shift to choose several, and see them side by side.</source>
        <translation>Mit Strg oder Umschalt wählen Sie mehrere und sehen sie nebeneinander.</translation>
    </message>
    <message>
        <source>+ Add a file</source>
        <translation>+ Datei hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>&amp;Umbenennen</translation>
    </message>
    <message>
        <source>Example: %1</source>
        <translation>Beispiel: %1</translation>
    </message>
</context>
<context>
    <name>fcas::Notice</name>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>The report and the command line list all %1.</source>
        <translation>Der Bericht und die Kommandozeile nennen alle %1.</translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation>Weniger</translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation>%1 weitere</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>fcas::OutlineTree</name>
    <message>
        <source>Scenarios, figures and tables</source>
        <translation>Szenarien, Abbildungen und Tabellen</translation>
    </message>
    <message>
        <source>%1, as it is now</source>
        <translation>%1, im jetzigen Stand</translation>
    </message>
    <message>
        <source>%1 (cannot be run)</source>
        <translation>%1 (nicht berechenbar)</translation>
    </message>
    <message>
        <source>No longer in the result: %1</source>
        <translation>Nicht mehr im Ergebnis: %1</translation>
    </message>
    <message>
        <source>Untitled section</source>
        <translation>Abschnitt ohne Titel</translation>
    </message>
</context>
<context>
    <name>fcas::Presentation</name>
    <message>
        <source>&amp;Present</source>
        <translation>&amp;Präsentieren</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Leave</source>
        <translation>Verlassen</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 of %2, with settings changed</source>
        <translation>%1 von %2, mit geänderten Einstellungen</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
    <message>
        <source>Shows the tabs and the live settings of this slide (S)</source>
        <translation>Zeigt die Reiter und die änderbaren Einstellungen dieser Folie (S)</translation>
    </message>
    <message>
        <source>Shows the speaker&apos;s notes in a window that can be moved to another screen (N)</source>
        <translation>Zeigt die Vortragsnotizen in einem Fenster, das sich auf einen anderen Bildschirm schieben lässt (N)</translation>
    </message>
    <message>
        <source>Speaker&apos;s notes</source>
        <translation>Vortragsnotizen</translation>
    </message>
    <message>
        <source>This slide has no notes.</source>
        <translation>Diese Folie hat keine Notizen.</translation>
    </message>
    <message>
        <source>presenting</source>
        <translation>Präsentieren</translation>
    </message>
</context>
<context>
    <name>fcas::Preview</name>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
</context>
<context>
    <name>fcas::ProgressStrip</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>fcas::PublishingDialog</name>
    <message>
        <source>Running the scenarios…</source>
        <translation>Die Szenarien werden berechnet…</translation>
    </message>
    <message>
        <source>Cancelled. No file was written.</source>
        <translation>Abgebrochen. Es wurde keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>Save as %1…</source>
        <translation>Als %1 speichern…</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Previous</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Some of your text needs checking.</source>
        <translation>Ein Teil Ihres Textes muss geprüft werden.</translation>
    </message>
    <message>
        <source>Save anyway</source>
        <translation>Trotzdem speichern</translation>
    </message>
    <message>
        <source>Go back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Slide %1 of %2</source>
        <translation>Folie %1 von %2</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>There is nothing to write. %1</source>
        <translation>Es gibt nichts zu schreiben. %1</translation>
    </message>
</context>
<context>
    <name>fcas::ReportDialog</name>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Author</source>
        <translation>Verfasser</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Heading or caption</source>
        <translation>Überschrift oder Beschriftung</translation>
    </message>
    <message>
        <source>Your text</source>
        <translation>Ihr Text</translation>
    </message>
    <message>
        <source>What you want to say of this scenario, before its findings.</source>
        <translation>Was Sie vor den Befunden zu diesem Szenario sagen möchten.</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Nach unten</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;Author</source>
        <translation>&amp;Verfasser</translation>
    </message>
    <message>
        <source>&amp;Summary</source>
        <translation>&amp;Zusammenfassung</translation>
    </message>
    <message>
        <source>Heading</source>
        <translation>Überschrift</translation>
    </message>
    <message>
        <source>Appendices</source>
        <translation>Anhänge</translation>
    </message>
    <message>
        <source>Caption</source>
        <translation>Beschriftung</translation>
    </message>
    <message>
        <source>Add a s&amp;ection</source>
        <translation>Abschnitt &amp;hinzufügen</translation>
    </message>
    <message>
        <source>Adds a section of your own, which is about no one scenario.</source>
        <translation>Fügt einen eigenen Abschnitt hinzu, der zu keinem einzelnen Szenario gehört.</translation>
    </message>
    <message>
        <source>&amp;Remove the section</source>
        <translation>Abschnitt &amp;entfernen</translation>
    </message>
    <message>
        <source>&amp;Your text</source>
        <translation>&amp;Ihr Text</translation>
    </message>
    <message>
        <source>&amp;Findings</source>
        <translation>&amp;Befunde</translation>
    </message>
    <message>
        <source>Table of contents</source>
        <translation>Inhaltsverzeichnis</translation>
    </message>
    <message>
        <source>The Word file can take its fonts, headings and colours from your organisation&apos;s own document. The preview does not show them.</source>
        <translation>Die Word-Datei kann Schriften, Überschriften und Farben aus einem Dokument Ihrer Organisation übernehmen. Die Vorschau zeigt sie nicht.</translation>
    </message>
    <message>
        <source>Take the styles of a Word document</source>
        <translation>Formatvorlagen eines Word-Dokuments übernehmen</translation>
    </message>
    <message>
        <source>Word documents (*.docx *.dotx)</source>
        <translation>Word-Dokumente (*.docx *.dotx)</translation>
    </message>
    <message>
        <source>Take Word styles from a document…</source>
        <translation>Word-Formatvorlagen übernehmen…</translation>
    </message>
    <message>
        <source>Stop using the styles of %1</source>
        <translation>Formatvorlagen von %1 nicht mehr verwenden</translation>
    </message>
    <message>
        <source>Each line is a paragraph.</source>
        <translation>Jede Zeile ist ein Absatz.</translation>
    </message>
</context>
<context>
    <name>fcas::ScenarioMenu</name>
    <message>
        <source>&amp;Scenarios</source>
        <translation>&amp;Szenarien</translation>
    </message>
    <message>
        <source>&amp;Keep this scenario</source>
        <translation>Dieses Szenario &amp;behalten</translation>
    </message>
    <message>
        <source>Ctrl+K</source>
        <translation>Ctrl+K</translation>
    </message>
    <message>
        <source>keeping a scenario</source>
        <translation>Behalten eines Szenarios</translation>
    </message>
    <message>
        <source>&amp;Pin this result</source>
        <translation>Dieses Ergebnis &amp;fixieren</translation>
    </message>
    <message>
        <source>Ctrl+P</source>
        <translation>Ctrl+P</translation>
    </message>
    <message>
        <source>pinning</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Pinned. Change a setting or the input to compare with it.</source>
        <translation>Fixiert. Ändern Sie eine Einstellung oder die Eingabe, um damit zu vergleichen.</translation>
    </message>
    <message>
        <source>&amp;Compare with all that are kept</source>
        <translation>Mit allen behaltenen &amp;vergleichen</translation>
    </message>
    <message>
        <source>No scenario of this study has been kept yet.</source>
        <translation>Von dieser Studie wurde noch kein Szenario behalten.</translation>
    </message>
    <message>
        <source>&amp;Unpin all</source>
        <translation>Alle &amp;lösen</translation>
    </message>
    <message>
        <source>Ctrl+Shift+P</source>
        <translation>Ctrl+Shift+P</translation>
    </message>
    <message>
        <source>unpinning</source>
        <translation>Lösen</translation>
    </message>
    <message>
        <source>Keep it &amp;again, for another slide</source>
        <translation>&amp;Nochmals behalten, für eine weitere Folie</translation>
    </message>
    <message>
        <source>Ctrl+Shift+K</source>
        <translation>Ctrl+Shift+K</translation>
    </message>
    <message>
        <source>Set up its &amp;slide…</source>
        <translation>Seine Folie &amp;einrichten…</translation>
    </message>
    <message>
        <source>Ctrl+L</source>
        <translation>Ctrl+L</translation>
    </message>
    <message>
        <source>A slide can be set up once its result is on show.</source>
        <translation>Eine Folie lässt sich einrichten, sobald ihr Ergebnis angezeigt wird.</translation>
    </message>
    <message>
        <source>setting up a slide</source>
        <translation>Einrichten einer Folie</translation>
    </message>
    <message>
        <source>Up&amp;date the scenario that this came from</source>
        <translation>Ursprüngliches Szenario a&amp;ktualisieren</translation>
    </message>
    <message>
        <source>Ctrl+U</source>
        <translation>Ctrl+U</translation>
    </message>
    <message>
        <source>updating a scenario</source>
        <translation>Aktualisieren eines Szenarios</translation>
    </message>
    <message>
        <source>“%1” now holds the result on show.</source>
        <translation>„%1“ enthält jetzt das angezeigte Ergebnis.</translation>
    </message>
    <message>
        <source>Open a kept scenario of this study first, and then change it.</source>
        <translation>Öffnen Sie zuerst ein behaltenes Szenario dieser Studie und ändern Sie es dann.</translation>
    </message>
</context>
<context>
    <name>fcas::SectionChooser</name>
    <message>
        <source>Sections of the result</source>
        <translation>Abschnitte des Ergebnisses</translation>
    </message>
</context>
<context>
    <name>fcas::SettingsForm</name>
    <message>
        <source>More settings: %1</source>
        <translation>Weitere Einstellungen: %1</translation>
    </message>
    <message>
        <source>Less</source>
        <translation>Weniger</translation>
    </message>
    <message>
        <source>More…</source>
        <translation>Mehr…</translation>
    </message>
    <message>
        <source>For several values, put a space after each comma.</source>
        <translation>Setzen Sie bei mehreren Werten nach jedem Komma ein Leerzeichen.</translation>
    </message>
    <message>
        <source>Find a setting</source>
        <translation>Einstellung suchen</translation>
    </message>
    <message>
        <source>No setting that applies here matches that.</source>
        <translation>Keine der hier geltenden Einstellungen passt dazu.</translation>
    </message>
    <message>
        <source>Click … beside a setting to sweep it over several values.</source>
        <translation>Klicken Sie neben einer Einstellung auf …, um sie über mehrere Werte zu variieren.</translation>
    </message>
</context>
<context>
    <name>fcas::SlideDialog</name>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>&amp;Leave this scenario out of the talk</source>
        <translation>Dieses Szenario im Vortrag &amp;auslassen</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Folie</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>&amp;Figures and tables</source>
        <translation>Abbildungen &amp;und Tabellen</translation>
    </message>
    <message>
        <source>&amp;Settings that stay live</source>
        <translation>&amp;Einstellungen, die änderbar bleiben</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>The slide needs a title.</source>
        <translation>Die Folie braucht einen Titel.</translation>
    </message>
    <message>
        <source>Another scenario has this title.</source>
        <translation>Ein anderes Szenario hat diesen Titel.</translation>
    </message>
    <message>
        <source>Tick at least one figure or table.</source>
        <translation>Wählen Sie mindestens eine Abbildung oder Tabelle.</translation>
    </message>
    <message>
        <source>No more than %1 figures and tables fit on a slide.</source>
        <translation>Auf eine Folie passen höchstens %1 Abbildungen und Tabellen.</translation>
    </message>
    <message>
        <source>No more than %1 settings fit on a slide.</source>
        <translation>Auf eine Folie passen höchstens %1 Einstellungen.</translation>
    </message>
</context>
<context>
    <name>fcas::SlideTable</name>
    <message>
        <source>The first %1 of %2 rows.</source>
        <translation>Die ersten %1 von %2 Zeilen.</translation>
    </message>
    <message>
        <source>Further columns do not fit.</source>
        <translation>Weitere Spalten passen nicht.</translation>
    </message>
</context>
<context>
    <name>fcas::StudyFile</name>
    <message>
        <source>Checking the inputs…</source>
        <translation>Eingaben werden geprüft…</translation>
    </message>
    <message>
        <source>Unsaved changes</source>
        <translation>Ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Do you want to save your settings and scenarios first?</source>
        <translation>Möchten Sie Ihre Einstellungen und Szenarien zuerst speichern?</translation>
    </message>
    <message>
        <source>Saved study (*.fcas)</source>
        <translation>Gespeicherte Studie (*.fcas)</translation>
    </message>
    <message>
        <source>Study with its data (*.fcasz)</source>
        <translation>Studie mit Daten (*.fcasz)</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Saved %1.</source>
        <translation>%1 gespeichert.</translation>
    </message>
    <message>
        <source>The inputs are not as they were saved</source>
        <translation>Die Eingaben sind nicht mehr wie beim Speichern</translation>
    </message>
    <message>
        <source>Locate %1…</source>
        <translation>%1 suchen…</translation>
    </message>
    <message>
        <source>Open as it is</source>
        <translation>Trotzdem öffnen</translation>
    </message>
    <message>
        <source>Locate %1</source>
        <translation>%1 suchen</translation>
    </message>
    <message>
        <source>Unsaved work</source>
        <translation>Ungespeicherte Arbeit</translation>
    </message>
    <message>
        <source>Recover it</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard it</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>Ask next time</source>
        <translation>Später fragen</translation>
    </message>
    <message>
        <source>FCAS Workbench did not close properly, and left unsaved work from %1.</source>
        <translation>FCAS Workbench wurde nicht ordnungsgemäß beendet und hat ungespeicherte Arbeit vom %1 hinterlassen.</translation>
    </message>
    <message>
        <source>The study has changed on disk</source>
        <translation>Die Studie wurde auf dem Datenträger geändert</translation>
    </message>
    <message>
        <source>%1 has been changed by another window or program since you opened or saved it. Replacing it would lose those changes.</source>
        <translation>%1 wurde seit dem Öffnen oder Speichern von einem anderen Fenster oder Programm geändert. Beim Ersetzen gingen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save under another name…</source>
        <translation>Unter anderem Namen speichern…</translation>
    </message>
    <message>
        <source>Replace it</source>
        <translation>Ersetzen</translation>
    </message>
</context>
<context>
    <name>fcas::StudyPage</name>
    <message>
        <source>Run again</source>
        <translation>Neu rechnen</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Rechnet…</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>%1 The greyed result below is the last good one.</source>
        <translation>%1 Das ausgegraute Ergebnis unten ist das letzte gültige.</translation>
    </message>
    <message>
        <source>opening a file</source>
        <translation>Öffnen einer Datei</translation>
    </message>
    <message>
        <source>returning to the sweep</source>
        <translation>Rückkehr zur Parameterstudie</translation>
    </message>
    <message>
        <source>Cancelled. What is shown is correct, but not complete.</source>
        <translation>Abgebrochen. Die Anzeige ist richtig, aber unvollständig.</translation>
    </message>
    <message>
        <source>← Back to all the runs</source>
        <translation>← Zurück zu allen Läufen</translation>
    </message>
    <message>
        <source>Changing this setting may solve the problem.</source>
        <translation>Eine Änderung dieser Einstellung kann das Problem beheben.</translation>
    </message>
    <message>
        <source>carrying on in %1</source>
        <translation>Fortsetzen in %1</translation>
    </message>
</context>
<context>
    <name>fcas::StudySession</name>
    <message>
        <source>opening a run</source>
        <translation>Öffnen eines Laufs</translation>
    </message>
    <message>
        <source>showing a scenario</source>
        <translation>Anzeigen eines Szenarios</translation>
    </message>
    <message>
        <source>the change of %1</source>
        <translation>Änderung von %1</translation>
    </message>
    <message>
        <source>sweeping %1</source>
        <translation>Variieren von %1</translation>
    </message>
</context>
<context>
    <name>fcas::TableView</name>
    <message>
        <source>The greyed result does not belong to the present settings, so it was not copied.</source>
        <translation>Das ausgegraute Ergebnis gehört nicht zu den aktuellen Einstellungen und wurde daher nicht kopiert.</translation>
    </message>
</context>
<context>
    <name>fcas::TalkDialog</name>
    <message>
        <source>Talk</source>
        <translation>Vortrag</translation>
    </message>
    <message>
        <source>Slides</source>
        <translation>Folien</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Speaker&apos;s notes</source>
        <translation>Vortragsnotizen</translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation>&amp;Titel</translation>
    </message>
    <message>
        <source>Te&amp;xt</source>
        <translation>Te&amp;xt</translation>
    </message>
    <message>
        <source>&amp;Notes</source>
        <translation>Noti&amp;zen</translation>
    </message>
    <message>
        <source>For the speaker. Only the PowerPoint file holds them.</source>
        <translation>Für die vortragende Person. Nur die PowerPoint-Datei enthält sie.</translation>
    </message>
    <message>
        <source>Add a title slide</source>
        <translation>Titelfolie hinzufügen</translation>
    </message>
    <message>
        <source>Add a text slide</source>
        <translation>Textfolie hinzufügen</translation>
    </message>
    <message>
        <source>Add a conclusion</source>
        <translation>Fazit hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Remove the slide</source>
        <translation>Folie &amp;entfernen</translation>
    </message>
    <message>
        <source>Move &amp;up</source>
        <translation>Nach &amp;oben</translation>
    </message>
    <message>
        <source>Move &amp;down</source>
        <translation>&amp;Nach unten</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This slide shows the scenario&apos;s answer. Press Slide in the toolbar to choose its figures, or to leave it out.</source>
        <translation>Diese Folie zeigt die Antwort des Szenarios. Mit Folie in der Werkzeugleiste wählen Sie ihre Abbildungen oder lassen sie aus.</translation>
    </message>
    <message>
        <source>The speaker, the occasion and the date</source>
        <translation>Vortragende Person, Anlass und Datum</translation>
    </message>
    <message>
        <source>Each line is a paragraph.</source>
        <translation>Jede Zeile ist ein Absatz.</translation>
    </message>
</context>
<context>
    <name>fcas::ToolBar</name>
    <message>
        <source>Tools</source>
        <translation>Werkzeuge</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Open recordings, a case or a saved study</source>
        <translation>Aufzeichnungen, einen Fall oder eine gespeicherte Studie öffnen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Save the study</source>
        <translation>Die Studie speichern</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>Wiederholen</translation>
    </message>
    <message>
        <source>Keep</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Keep this scenario, to come back to it</source>
        <translation>Dieses Szenario behalten, um darauf zurückzukommen</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergleichen</translation>
    </message>
    <message>
        <source>Pin this result, to compare the next with it</source>
        <translation>Dieses Ergebnis fixieren, um das nächste damit zu vergleichen</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Hineinzoomen</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Herauszoomen</translation>
    </message>
    <message>
        <source>Reset the zoom</source>
        <translation>Zoom zurücksetzen</translation>
    </message>
    <message>
        <source>Fill the page with the figure, as a double click does</source>
        <translation>Die Seite mit der Abbildung füllen, wie mit einem Doppelklick</translation>
    </message>
    <message>
        <source>Edit</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>Edit the figure&apos;s words, axes and legend</source>
        <translation>Texte, Achsen und Legende der Abbildung bearbeiten</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the figure</source>
        <translation>Die Abbildung kopieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Export</translation>
    </message>
    <message>
        <source>Export a figure or a table</source>
        <translation>Eine Abbildung oder Tabelle exportieren</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Folie</translation>
    </message>
    <message>
        <source>Make a slide of this scenario</source>
        <translation>Aus diesem Szenario eine Folie machen</translation>
    </message>
    <message>
        <source>Present</source>
        <translation>Vortrag</translation>
    </message>
    <message>
        <source>Present the slides</source>
        <translation>Die Folien präsentieren</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>Show or hide the studies and inputs</source>
        <translation>Studien und Eingaben ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Show or hide the settings</source>
        <translation>Einstellungen ein- oder ausblenden</translation>
    </message>
    <message>
        <source>Write a report, for Word, as PDF or as a web page</source>
        <translation>Einen Bericht schreiben, für Word, als PDF oder als Webseite</translation>
    </message>
    <message>
        <source>Talk</source>
        <translation>Vortrag</translation>
    </message>
    <message>
        <source>Arrange the slides, and save them for PowerPoint, as PDF or as a web page</source>
        <translation>Die Folien ordnen und für PowerPoint, als PDF oder als Webseite speichern</translation>
    </message>
</context>
<context>
    <name>fcas::Tr</name>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1, Zeile %2: %3</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>This job needs more memory than the computer has free.</source>
        <translation>Diese Berechnung braucht mehr Arbeitsspeicher, als auf dem Rechner frei ist.</translation>
    </message>
    <message>
        <source>An internal error stopped the job: %1</source>
        <translation>Ein interner Fehler hat die Berechnung beendet: %1</translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation>diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>this is a folder, and a file is needed here.</source>
        <translation>dies ist ein Ordner, hier wird aber eine Datei benötigt.</translation>
    </message>
    <message>
        <source>the file cannot be opened (%1).</source>
        <translation>die Datei lässt sich nicht öffnen (%1).</translation>
    </message>
    <message>
        <source>the file cannot be written (%1).</source>
        <translation>die Datei lässt sich nicht schreiben (%1).</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>The closing row counts %1 lines and the report has %2, so it may have been trimmed.</source>
        <translation>Die Schlusszeile nennt %1 Zeilen, der Bericht hat aber %2; er wurde möglicherweise gekürzt.</translation>
    </message>
    <message>
        <source>the report has more than the limit of %1 tables.</source>
        <translation>der Bericht überschreitet die Grenze von %1 Tabellen.</translation>
    </message>
    <message>
        <source>it does not match a header row, or is cut short</source>
        <translation>sie passt zu keiner Kopfzeile oder ist abgeschnitten</translation>
    </message>
    <message>
        <source>The report has no closing row, so it may have been cut short.</source>
        <translation>Der Bericht hat keine Schlusszeile und ist möglicherweise abgeschnitten.</translation>
    </message>
    <message>
        <source>%1 is not a time like the others</source>
        <translation>%1 ist keine Zeitangabe wie die übrigen</translation>
    </message>
    <message>
        <source>the table is past the limit of %1 channels or %2 readings.</source>
        <translation>die Tabelle überschreitet die Grenze von %1 Kanälen oder %2 Messwerten.</translation>
    </message>
    <message>
        <source>the readings differ</source>
        <translation>die Messwerte unterscheiden sich</translation>
    </message>
    <message>
        <source>no table with time stamps and rows of data was found.</source>
        <translation>es wurde keine Tabelle mit Zeitstempeln und Datenzeilen gefunden.</translation>
    </message>
    <message>
        <source>Of the tables %1, %2 was read.</source>
        <translation>Von den Tabellen %1 wurde %2 gelesen.</translation>
    </message>
    <message>
        <source>Intervention rows: %1. Prices come from the run without intervention, and MW from the run with it.</source>
        <translation>Interventionszeilen: %1. Die Preise stammen aus dem Lauf ohne Intervention, die MW aus dem Lauf mit Intervention.</translation>
    </message>
    <message>
        <source>the archive holds more than the limit of %1 files.</source>
        <translation>das Archiv überschreitet die Grenze von %1 Dateien.</translation>
    </message>
    <message>
        <source>the archive is protected by a password. Unpack it first.</source>
        <translation>das Archiv ist kennwortgeschützt. Entpacken Sie es zuerst.</translation>
    </message>
    <message>
        <source>the archive would expand past the limit of %1 times its size or %2 GB.</source>
        <translation>das Archiv würde entpackt die Grenze des %1-Fachen seiner Größe oder von %2 GB überschreiten.</translation>
    </message>
    <message>
        <source>the archive is damaged or was not downloaded whole.</source>
        <translation>das Archiv ist beschädigt oder wurde nicht vollständig heruntergeladen.</translation>
    </message>
    <message>
        <source>the archive lacks %1.</source>
        <translation>im Archiv fehlt %1.</translation>
    </message>
    <message>
        <source>archives are nested more than the limit of %1 deep.</source>
        <translation>die Archive sind tiefer verschachtelt als die zulässigen %1 Ebenen.</translation>
    </message>
    <message>
        <source>an archive within it is larger than the limit of 1 GB. Unpack the outer one first.</source>
        <translation>ein enthaltenes Archiv überschreitet die Grenze von 1 GB. Entpacken Sie zuerst das äußere.</translation>
    </message>
    <message>
        <source>the configuration ends before %1.</source>
        <translation>die Konfiguration endet zu früh; es fehlt: %1.</translation>
    </message>
    <message>
        <source>this line should give %1, in at least %2 fields.</source>
        <translation>diese Zeile muss in mindestens %2 Feldern Folgendes angeben: %1.</translation>
    </message>
    <message>
        <source>%1 is not a number, in %2.</source>
        <translation>%1 ist keine Zahl (betrifft: %2).</translation>
    </message>
    <message>
        <source>an analogue channel</source>
        <translation>Analogkanal</translation>
    </message>
    <message>
        <source>the number of sampling rates</source>
        <translation>Anzahl der Abtastraten</translation>
    </message>
    <message>
        <source>a sampling rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>the sampling rate or its last sample is out of order or range.</source>
        <translation>die Abtastrate oder ihr letzter Abtastwert liegt außerhalb der Reihenfolge oder des Bereichs.</translation>
    </message>
    <message>
        <source>the time of the first sample</source>
        <translation>Zeit des ersten Abtastwerts</translation>
    </message>
    <message>
        <source>the time of the trigger</source>
        <translation>Auslösezeitpunkt</translation>
    </message>
    <message>
        <source>the station and device of a COMTRADE record</source>
        <translation>Station und Gerät einer COMTRADE-Aufzeichnung</translation>
    </message>
    <message>
        <source>the numbers of channels</source>
        <translation>Anzahl der Kanäle</translation>
    </message>
    <message>
        <source>the analogue and digital channels do not add up to the total.</source>
        <translation>Analog- und Digitalkanäle ergeben zusammen nicht die Gesamtzahl.</translation>
    </message>
    <message>
        <source>a digital channel</source>
        <translation>Digitalkanal</translation>
    </message>
    <message>
        <source>the line frequency</source>
        <translation>Netzfrequenz</translation>
    </message>
    <message>
        <source>the form of the data</source>
        <translation>Datenformat</translation>
    </message>
    <message>
        <source>%1 is not ASCII, BINARY, BINARY32 or FLOAT32.</source>
        <translation>%1 ist weder ASCII noch BINARY, BINARY32 oder FLOAT32.</translation>
    </message>
    <message>
        <source>the time multiplier</source>
        <translation>Zeitmultiplikator</translation>
    </message>
    <message>
        <source>The configuration states %1 samples and the data holds only %2, so it may have been cut short.</source>
        <translation>Die Konfiguration nennt %1 Abtastwerte, die Daten enthalten aber nur %2; sie sind möglicherweise abgeschnitten.</translation>
    </message>
    <message>
        <source>The data goes on past the %1 samples that the configuration states. The rest was left out.</source>
        <translation>Die Daten gehen über die %1 Abtastwerte der Konfiguration hinaus. Der Rest wurde ausgelassen.</translation>
    </message>
    <message>
        <source>the record states no sampling rate, and this sample has no time stamp.</source>
        <translation>die Aufzeichnung nennt keine Abtastrate, und dieser Abtastwert hat keinen Zeitstempel.</translation>
    </message>
    <message>
        <source>the sample has %1 fields, and the configuration calls for %2.</source>
        <translation>der Abtastwert hat %1 Felder, die Konfiguration verlangt aber %2.</translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation>%1 ist keine Zahl.</translation>
    </message>
    <message>
        <source>sample %1 is numbered %2, so the data is damaged or does not match its configuration.</source>
        <translation>Abtastwert %1 trägt die Nummer %2; die Daten sind also beschädigt oder passen nicht zur Konfiguration.</translation>
    </message>
    <message>
        <source>its data file, with the same name and the extension .dat, is not beside it.</source>
        <translation>die zugehörige Datendatei mit gleichem Namen und der Endung .dat liegt nicht im selben Ordner.</translation>
    </message>
    <message>
        <source>the file has no data section.</source>
        <translation>die Datei hat keinen Datenabschnitt.</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>channel %1 is not in %2 or k%2.</source>
        <translation>Kanal %1 ist nicht in %2 oder k%2 angegeben.</translation>
    </message>
    <message>
        <source>Active power was derived from %1 with %2, and is that of one phase alone.</source>
        <translation>Die Wirkleistung wurde aus %1 mit %2 abgeleitet und gilt nur für eine Phase.</translation>
    </message>
    <message>
        <source>Active power was derived from %1 with %2, taken as phase-to-neutral voltages and their currents.</source>
        <translation>Die Wirkleistung wurde aus %1 mit %2 abgeleitet, aufgefasst als Leiter-Neutralleiter-Spannungen und ihre Ströme.</translation>
    </message>
    <message>
        <source>Gap in time</source>
        <translation>Zeitlücke</translation>
    </message>
    <message>
        <source>Repeated time, first row kept</source>
        <translation>Doppelte Zeit, erste Zeile behalten</translation>
    </message>
    <message>
        <source>Row out of order, sorted</source>
        <translation>Zeile außer der Reihe, einsortiert</translation>
    </message>
    <message>
        <source>Row left out</source>
        <translation>Zeile ausgelassen</translation>
    </message>
    <message>
        <source>Missing reading</source>
        <translation>Fehlender Messwert</translation>
    </message>
    <message>
        <source>Not a number, treated as missing</source>
        <translation>Keine Zahl, als fehlend behandelt</translation>
    </message>
    <message>
        <source>Stuck reading</source>
        <translation>Eingefrorener Messwert</translation>
    </message>
    <message>
        <source>Impossible reading, treated as missing</source>
        <translation>Unmöglicher Messwert, als fehlend behandelt</translation>
    </message>
    <message>
        <source>%1 and others</source>
        <translation>%1 und weitere</translation>
    </message>
    <message>
        <source>%1 (column %2)</source>
        <translation>%1 (Spalte %2)</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>%1 times, at lines %2</source>
        <translation>%1-mal, in den Zeilen %2</translation>
    </message>
    <message>
        <source>%1 times, from line %2</source>
        <translation>%1-mal, ab Zeile %2</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: %2 (%3).</source>
        <translation>%1: %2 (%3).</translation>
    </message>
    <message>
        <source>the archive holds several files, so one must be picked: %1.</source>
        <translation>das Archiv enthält mehrere Dateien; wählen Sie eine aus: %1.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 GB.</source>
        <translation>die Datei überschreitet die Grenze von %1 GB.</translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or one with a password. Open it in Excel or LibreOffice, and save it as .xlsx or CSV without a password.</source>
        <translation>dies ist eine alte .xls-Arbeitsmappe oder eine mit Kennwort. Öffnen Sie sie in Excel oder LibreOffice und speichern Sie sie ohne Kennwort als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>there is no column of numbers apart from time.</source>
        <translation>außer der Zeit gibt es keine Zahlenspalte.</translation>
    </message>
    <message>
        <source>a stream must come oldest first.</source>
        <translation>ein Datenstrom muss mit den ältesten Werten beginnen.</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>Komma</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>Semikolon</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>Tabulator</translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation>Senkrechtstrich</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Day first</source>
        <translation>Tag zuerst</translation>
    </message>
    <message>
        <source>Month first</source>
        <translation>Monat zuerst</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>Microseconds</source>
        <translation>Mikrosekunden</translation>
    </message>
    <message>
        <source>Nanoseconds</source>
        <translation>Nanosekunden</translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation>Minuten</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>Spreadsheet days</source>
        <translation>Excel-Tage</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>mHz</source>
        <translation>mHz</translation>
    </message>
    <message>
        <source>Per unit</source>
        <translation>Per Unit</translation>
    </message>
    <message>
        <source>Deviation in Hz</source>
        <translation>Abweichung in Hz</translation>
    </message>
    <message>
        <source>Deviation in mHz</source>
        <translation>Abweichung in mHz</translation>
    </message>
    <message>
        <source>Generation</source>
        <translation>Erzeugung</translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation>Verbrauch</translation>
    </message>
    <message>
        <source>detected</source>
        <translation>erkannt</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>Frequenz</translation>
    </message>
    <message>
        <source>Frequency column</source>
        <translation>Frequenzspalte</translation>
    </message>
    <message>
        <source>The column that holds frequency, by name or number.</source>
        <translation>Die Spalte mit der Frequenz, als Name oder Nummer.</translation>
    </message>
    <message>
        <source>Given as</source>
        <translation>Angabe als</translation>
    </message>
    <message>
        <source>Whether the column holds frequency itself or its deviation from nominal.</source>
        <translation>Ob die Spalte die Frequenz selbst oder ihre Abweichung vom Nennwert enthält.</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nennwert</translation>
    </message>
    <message>
        <source>The grid&apos;s nominal frequency.</source>
        <translation>Die Nennfrequenz des Netzes.</translation>
    </message>
    <message>
        <source>Normal band</source>
        <translation>Normalband</translation>
    </message>
    <message>
        <source>The normal operating band, either side of nominal. Leaving it starts an event.</source>
        <translation>Das normale Betriebsband beiderseits des Nennwerts. Wird es verlassen, beginnt ein Ereignis.</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>Power column</source>
        <translation>Leistungsspalte</translation>
    </message>
    <message>
        <source>The column that holds active power, by name or number.</source>
        <translation>Die Spalte mit der Wirkleistung, als Name oder Nummer.</translation>
    </message>
    <message>
        <source>from the header, or MW</source>
        <translation>laut Kopfzeile, sonst MW</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>The unit of the power column.</source>
        <translation>Die Einheit der Leistungsspalte.</translation>
    </message>
    <message>
        <source>Positive means</source>
        <translation>Positiv heißt</translation>
    </message>
    <message>
        <source>Whether a positive reading is power sent out or power consumed.</source>
        <translation>Ob ein positiver Messwert eingespeiste oder verbrauchte Leistung ist.</translation>
    </message>
    <message>
        <source>the same file</source>
        <translation>dieselbe Datei</translation>
    </message>
    <message>
        <source>Power from</source>
        <translation>Leistung aus</translation>
    </message>
    <message>
        <source>A second file that holds the power, at any sampling rate.</source>
        <translation>Eine zweite Datei mit der Leistung, mit beliebiger Abtastrate.</translation>
    </message>
    <message>
        <source>Its clock correction</source>
        <translation>Deren Uhrkorrektur</translation>
    </message>
    <message>
        <source>Added to the second file&apos;s times, to bring its clock into line with the first&apos;s.</source>
        <translation>Wird zu den Zeiten der zweiten Datei addiert, um ihre Uhr an die der ersten anzugleichen.</translation>
    </message>
    <message>
        <source>Its time column</source>
        <translation>Deren Zeitspalte</translation>
    </message>
    <message>
        <source>Its time unit</source>
        <translation>Deren Zeiteinheit</translation>
    </message>
    <message>
        <source>The unit of the second file&apos;s time column.</source>
        <translation>Die Einheit der Zeitspalte der zweiten Datei.</translation>
    </message>
    <message>
        <source>from the time column</source>
        <translation>laut Zeitspalte</translation>
    </message>
    <message>
        <source>Its time step</source>
        <translation>Deren Zeitschritt</translation>
    </message>
    <message>
        <source>The time between the second file&apos;s rows.</source>
        <translation>Die Zeit zwischen den Zeilen der zweiten Datei.</translation>
    </message>
    <message>
        <source>Its sheet</source>
        <translation>Deren Blatt</translation>
    </message>
    <message>
        <source>The second file&apos;s sheet or table.</source>
        <translation>Das Blatt oder die Tabelle der zweiten Datei.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Time column</source>
        <translation>Zeitspalte</translation>
    </message>
    <message>
        <source>The column that holds time, by name or number.</source>
        <translation>Die Spalte mit der Zeit, als Name oder Nummer.</translation>
    </message>
    <message>
        <source>The unit of a time column that holds plain numbers.</source>
        <translation>Die Einheit einer Zeitspalte, die reine Zahlen enthält.</translation>
    </message>
    <message>
        <source>Date order</source>
        <translation>Datumsfolge</translation>
    </message>
    <message>
        <source>How to read a date such as 01/02/2024.</source>
        <translation>Wie ein Datum wie 01/02/2024 zu lesen ist.</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>Zeitschritt</translation>
    </message>
    <message>
        <source>The time between rows. It supplies or overrides the time column.</source>
        <translation>Die Zeit zwischen den Zeilen. Sie ersetzt eine fehlende oder vorhandene Zeitspalte.</translation>
    </message>
    <message>
        <source>Layout</source>
        <translation>Aufbau</translation>
    </message>
    <message>
        <source>Sheet or table</source>
        <translation>Blatt/Tabelle</translation>
    </message>
    <message>
        <source>The worksheet of an xlsx file, the table of an AEMO file or the member of a zip.</source>
        <translation>Das Arbeitsblatt einer xlsx-Datei, die Tabelle einer AEMO-Datei oder die Datei in einem ZIP-Archiv.</translation>
    </message>
    <message>
        <source>all rows</source>
        <translation>alle Zeilen</translation>
    </message>
    <message>
        <source>Only rows with</source>
        <translation>Nur Zeilen mit</translation>
    </message>
    <message>
        <source>Voltage channels</source>
        <translation>Spannungskanäle</translation>
    </message>
    <message>
        <source>One or three COMTRADE phase voltages, from which frequency and power are derived.</source>
        <translation>Eine oder drei COMTRADE-Phasenspannungen, aus denen Frequenz und Leistung abgeleitet werden.</translation>
    </message>
    <message>
        <source>Current channels</source>
        <translation>Stromkanäle</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>What stands between the cells of a row.</source>
        <translation>Was zwischen den Zellen einer Zeile steht.</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Dezimalzeichen</translation>
    </message>
    <message>
        <source>The decimal mark. The other is taken to mark thousands.</source>
        <translation>Das Dezimalzeichen. Das andere gilt als Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Header line</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>The line that names the columns, or 0 if none does.</source>
        <translation>Die Zeile mit den Spaltennamen, oder 0, wenn es keine gibt.</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>The text encoding, such as UTF-8 or windows-1252.</source>
        <translation>Die Textkodierung, etwa UTF-8 oder windows-1252.</translation>
    </message>
    <message>
        <source>it stays at %1</source>
        <translation>er bleibt bei %1</translation>
    </message>
    <message>
        <source>there is no sheet or table called %1. There are %2.</source>
        <translation>es gibt kein Blatt und keine Tabelle namens %1. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>no column looks like a frequency near 50 or 60 Hz. The numeric columns are %1.</source>
        <translation>keine Spalte sieht nach einer Frequenz nahe 50 oder 60 Hz aus. Die Zahlenspalten sind %1.</translation>
    </message>
    <message>
        <source>this study needs active power, and no column looks like it. The numeric columns are %1.</source>
        <translation>diese Studie braucht die Wirkleistung, aber keine Spalte sieht danach aus. Die Zahlenspalten sind %1.</translation>
    </message>
    <message>
        <source>there is no numeric column called %1. There are %2.</source>
        <translation>es gibt keine Zahlenspalte namens %1. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>column %1 is in %2, which is not a unit of active power.</source>
        <translation>Spalte %1 ist in %2 angegeben, was keine Einheit der Wirkleistung ist.</translation>
    </message>
    <message>
        <source>there is no event: frequency never leaves the band from %1 to %2.</source>
        <translation>es gibt kein Ereignis: Die Frequenz verlässt das Band von %1 bis %2 nie.</translation>
    </message>
    <message>
        <source>there is no event %1; the last is event %2.</source>
        <translation>es gibt kein Ereignis %1; das letzte ist Ereignis %2.</translation>
    </message>
    <message>
        <source>%1 needs readings from %2 to %3</source>
        <translation>%1 braucht Messwerte von %2 bis %3</translation>
    </message>
    <message>
        <source>%1, past the end of the recording at %2.</source>
        <translation>%1, über das Ende der Aufzeichnung bei %2 hinaus.</translation>
    </message>
    <message>
        <source>%1, before the start of the recording at %2.</source>
        <translation>%1, also vor dem Beginn der Aufzeichnung bei %2.</translation>
    </message>
    <message>
        <source>%1, but there is a gap from %2 to %3.</source>
        <translation>%1, aber von %2 bis %3 gibt es eine Lücke.</translation>
    </message>
    <message>
        <source>Column %1 was read as &quot;%2&quot; on a grid of %3.</source>
        <translation>Spalte %1 wurde als „%2“ in einem Netz mit %3 gelesen.</translation>
    </message>
    <message>
        <source>the readings in column %1 are not near a nominal frequency of %2.</source>
        <translation>die Messwerte in Spalte %1 liegen nicht nahe einer Nennfrequenz von %2.</translation>
    </message>
    <message>
        <source>50 or 60 Hz</source>
        <translation>50 oder 60 Hz</translation>
    </message>
    <message>
        <source>column %1 is neither near 50 or 60 Hz nor a small deviation in Hz.</source>
        <translation>Spalte %1 liegt weder nahe 50 oder 60 Hz, noch ist sie eine kleine Abweichung in Hz.</translation>
    </message>
    <message>
        <source>No column is named as power, so %1 was taken for it.</source>
        <translation>Keine Spalte ist als Leistung benannt, daher wurde %1 dafür verwendet.</translation>
    </message>
    <message>
        <source>its clock and that of %1 cannot be compared, as only one has a date or a zone. Give the correction to apply.</source>
        <translation>ihre Uhr und die von %1 sind nicht vergleichbar, da nur eine ein Datum oder eine Zeitzone hat. Geben Sie die Korrektur an.</translation>
    </message>
    <message>
        <source>it does not overlap %1: on that file&apos;s clock it runs from %2 to %3.</source>
        <translation>sie überlappt sich nicht mit %1: Nach der Uhr jener Datei reicht sie von %2 bis %3.</translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation>In %1: %2</translation>
    </message>
    <message>
        <source>%1 could have a decimal mark or a thousands mark, and nothing else in the file says which.</source>
        <translation>%1 kann ein Dezimal- oder ein Tausendertrennzeichen enthalten, und nichts sonst in der Datei klärt das.</translation>
    </message>
    <message>
        <source>%1 must be a column, an equals sign and a value. The columns are %2.</source>
        <translation>%1 muss aus Spalte, Gleichheitszeichen und Wert bestehen. Die Spalten sind %2.</translation>
    </message>
    <message>
        <source>%1 cells where %2 were expected</source>
        <translation>%1 Zellen statt der erwarteten %2</translation>
    </message>
    <message>
        <source>the file holds more than the limit of %1 readings.</source>
        <translation>die Datei überschreitet die Grenze von %1 Messwerten.</translation>
    </message>
    <message>
        <source>most rows cannot be read. In this one, %1.</source>
        <translation>die meisten Zeilen sind nicht lesbar. In dieser: %1.</translation>
    </message>
    <message>
        <source>the header names %1 columns but the rows below have %2, so names cannot be matched to numbers. A separator may be serving as a decimal mark too.</source>
        <translation>die Kopfzeile nennt %1 Spalten, die Zeilen darunter haben aber %2; Namen und Zahlen lassen sich daher nicht zuordnen. Möglicherweise dient ein Trennzeichen auch als Dezimalzeichen.</translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation>die Datei ist leer.</translation>
    </message>
    <message>
        <source>there are no rows of numbers in the first %1 lines.</source>
        <translation>in den ersten %1 Zeilen gibt es keine Zahlenzeilen.</translation>
    </message>
    <message>
        <source>this is not text, nor any other format that the workbench reads.</source>
        <translation>dies ist weder Text noch ein anderes Format, das die Workbench liest.</translation>
    </message>
    <message>
        <source>the encoding %1 is not known.</source>
        <translation>die Kodierung %1 ist unbekannt.</translation>
    </message>
    <message>
        <source>reading failed (%1).</source>
        <translation>das Lesen ist fehlgeschlagen (%1).</translation>
    </message>
    <message>
        <source>the line is longer than the limit of %1 bytes.</source>
        <translation>die Zeile überschreitet die Grenze von %1 Bytes.</translation>
    </message>
    <message>
        <source>the file has too many lines for its kind.</source>
        <translation>die Datei hat für ihren Typ zu viele Zeilen.</translation>
    </message>
    <message>
        <source>there is no column called %1. There are %2.</source>
        <translation>es gibt keine Spalte namens %1. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>this date does not exist in the chosen order of day and month.</source>
        <translation>dieses Datum gibt es in der gewählten Reihenfolge von Tag und Monat nicht.</translation>
    </message>
    <message>
        <source>some dates have the day first and others the month first.</source>
        <translation>bei manchen Datumsangaben steht der Tag zuerst, bei anderen der Monat.</translation>
    </message>
    <message>
        <source>the dates could have the day first or the month first, and the time between rows depends on which.</source>
        <translation>im Datum kann der Tag oder der Monat zuerst stehen, und davon hängt die Zeit zwischen den Zeilen ab.</translation>
    </message>
    <message>
        <source>The date was read with the day first. Times within the recording are the same either way.</source>
        <translation>Das Datum wurde mit dem Tag zuerst gelesen. Die Zeiten innerhalb der Aufzeichnung sind in beiden Fällen gleich.</translation>
    </message>
    <message>
        <source>time goes up in steps of %1 with no unit, which could be milliseconds or seconds.</source>
        <translation>die Zeit steigt in Schritten von %1 ohne Einheit; das können Millisekunden oder Sekunden sein.</translation>
    </message>
    <message>
        <source>Time goes up in steps of %1 with no unit, and was read as seconds.</source>
        <translation>Die Zeit steigt in Schritten von %1 ohne Einheit und wurde als Sekunden gelesen.</translation>
    </message>
    <message>
        <source>time goes back by %1 and then covers the same period with other readings, as when a clock is reset or daylight saving ends.</source>
        <translation>die Zeit springt um %1 zurück und durchläuft denselben Zeitraum mit anderen Messwerten, wie beim Stellen einer Uhr oder am Ende der Sommerzeit.</translation>
    </message>
    <message>
        <source>time stamps repeat, as when a spreadsheet drops the seconds or their fractions, and there are too few of them or they are too uneven to show the true time between rows.</source>
        <translation>Zeitstempel wiederholen sich, wie wenn eine Tabellenkalkulation Sekunden oder deren Bruchteile weglässt, und sie sind zu wenige oder zu ungleichmäßig, um den wahren Zeilenabstand zu zeigen.</translation>
    </message>
    <message>
        <source>Time stamps repeat from line %1, because they are rounded to %2. The rows were spread evenly, %3 apart.</source>
        <translation>Ab Zeile %1 wiederholen sich Zeitstempel, weil sie auf %2 gerundet sind. Die Zeilen wurden gleichmäßig im Abstand von %3 verteilt.</translation>
    </message>
    <message>
        <source>time stamps here are too close or too uneven to be put in order.</source>
        <translation>die Zeitstempel liegen hier zu dicht oder zu ungleichmäßig, um sie zu ordnen.</translation>
    </message>
    <message>
        <source>the first lasts %1</source>
        <translation>die erste dauert %1</translation>
    </message>
    <message>
        <source>a recording needs rows at two different times at least.</source>
        <translation>eine Aufzeichnung braucht Zeilen zu mindestens zwei verschiedenen Zeiten.</translation>
    </message>
    <message>
        <source>no column holds times in a form that can be read, so the time between rows must be given.</source>
        <translation>keine Spalte enthält lesbare Zeiten; geben Sie daher die Zeit zwischen den Zeilen an.</translation>
    </message>
    <message>
        <source>the times span more than a century, so their unit must be wrong.</source>
        <translation>die Zeiten umfassen mehr als ein Jahrhundert, ihre Einheit muss also falsch sein.</translation>
    </message>
    <message>
        <source>this key has too many parts.</source>
        <translation>dieser Schlüssel hat zu viele Teile.</translation>
    </message>
    <message>
        <source>this is not valid TOML (%1).</source>
        <translation>dies ist kein gültiges TOML (%1).</translation>
    </message>
    <message>
        <source>%1 must be a plain number, without quotes or a unit.</source>
        <translation>%1 muss eine reine Zahl sein, ohne Anführungszeichen und Einheit.</translation>
    </message>
    <message>
        <source>%1 cannot be negative, but is %2.</source>
        <translation>%1 darf nicht negativ sein, ist aber %2.</translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, but is %4.</source>
        <translation>%1 muss zwischen %2 und %3 liegen, ist aber %4.</translation>
    </message>
    <message>
        <source>%1 must be true or false.</source>
        <translation>%1 muss true oder false sein.</translation>
    </message>
    <message>
        <source>%1 must be text in quotation marks.</source>
        <translation>%1 muss Text in Anführungszeichen sein.</translation>
    </message>
    <message>
        <source>%1 is %2, and must be one of: %3.</source>
        <translation>%1 ist %2, muss aber einer dieser Werte sein: %3.</translation>
    </message>
    <message>
        <source>%1 must be a list, so its heading needs double brackets: [[%1]].</source>
        <translation>%1 muss eine Liste sein, die Überschrift braucht also doppelte Klammern: [[%1]].</translation>
    </message>
    <message>
        <source>%1 must be a list in square brackets.</source>
        <translation>%1 muss eine Liste in eckigen Klammern sein.</translation>
    </message>
    <message>
        <source>%1 must be a table of keys and values.</source>
        <translation>%1 muss eine Tabelle aus Schlüsseln und Werten sein.</translation>
    </message>
    <message>
        <source>the key %1 is not known. Was %2 meant?</source>
        <translation>der Schlüssel %1 ist unbekannt. Meinten Sie %2?</translation>
    </message>
    <message>
        <source>the key %1 is not known. The keys here are %2.</source>
        <translation>der Schlüssel %1 ist unbekannt. Die Schlüssel hier sind %2.</translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation>%1 fehlt.</translation>
    </message>
    <message>
        <source>this %1 has no %2.</source>
        <translation>in diesem Eintrag %1 fehlt %2.</translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB for its kind.</source>
        <translation>die Datei überschreitet die für ihren Typ geltende Grenze von %1 MB.</translation>
    </message>
    <message>
        <source>it has a document type, which no workbook has</source>
        <translation>sie enthält einen Dokumenttyp, was bei Arbeitsmappen nicht vorkommt</translation>
    </message>
    <message>
        <source>the workbook is damaged (%1: %2).</source>
        <translation>die Arbeitsmappe ist beschädigt (%1: %2).</translation>
    </message>
    <message>
        <source>the sheet is past the limit of %1 columns or 1 GB of text.</source>
        <translation>das Blatt überschreitet die Grenze von %1 Spalten oder 1 GB Text.</translation>
    </message>
    <message>
        <source>the workbook has no worksheet.</source>
        <translation>die Arbeitsmappe hat kein Arbeitsblatt.</translation>
    </message>
    <message>
        <source>Of the sheets %1, the longest, %2, was read.</source>
        <translation>Von den Blättern %1 wurde das längste gelesen: %2.</translation>
    </message>
    <message>
        <source>%1 is outside the allowed range, %2.</source>
        <translation>%1 liegt außerhalb des zulässigen Bereichs von %2.</translation>
    </message>
    <message>
        <source>%1 is not a plain number.</source>
        <translation>%1 ist keine reine Zahl.</translation>
    </message>
    <message>
        <source>%1 needs a unit: %2.</source>
        <translation>%1 braucht eine Einheit: %2.</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>One value is needed, or one for each of the %1, and %2 were given.</source>
        <translation>Nötig ist ein Wert oder je einer für alle %1; angegeben wurden %2.</translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2.</source>
        <translation>%1 ist keine ganze Zahl von %2.</translation>
    </message>
    <message>
        <source>%1 is not one of: %2.</source>
        <translation>%1 ist keiner dieser Werte: %2.</translation>
    </message>
    <message>
        <source>At least one value is needed.</source>
        <translation>Mindestens ein Wert ist nötig.</translation>
    </message>
    <message>
        <source>A list can hold at most %1 values.</source>
        <translation>Eine Liste darf höchstens %1 Werte enthalten.</translation>
    </message>
    <message>
        <source>There is no setting called %1.</source>
        <translation>Es gibt keine Einstellung namens %1.</translation>
    </message>
    <message>
        <source>Raise</source>
        <translation>Positiv</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Negativ</translation>
    </message>
    <message>
        <source>Trapezoid</source>
        <translation>Trapez</translation>
    </message>
    <message>
        <source>Simpson</source>
        <translation>Simpson</translation>
    </message>
    <message>
        <source>Simpson 3/8</source>
        <translation>Simpson 3/8</translation>
    </message>
    <message>
        <source>Boole</source>
        <translation>Boole</translation>
    </message>
    <message>
        <source>Universal</source>
        <translation>Universell</translation>
    </message>
    <message>
        <source>Relative</source>
        <translation>Relativ</translation>
    </message>
    <message>
        <source>Published ramp</source>
        <translation>Publizierte Rampe</translation>
    </message>
    <message>
        <source>Short shallow dip</source>
        <translation>Kurzer flacher Einbruch</translation>
    </message>
    <message>
        <source>Long deep dip</source>
        <translation>Langer tiefer Einbruch</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 bei %2</translation>
    </message>
    <message>
        <source>The largest energy bias is %1 (%2, at %3); no fleet is large enough to remove it.</source>
        <translation>Der größte Energie-Bias beträgt %1 (%2, bei %3); keine Flotte ist groß genug, um ihn zu beseitigen.</translation>
    </message>
    <message>
        <source>Under a relative window some sites never see the event and are credited with nothing: %1.</source>
        <translation>Bei einem relativen Fenster sehen manche Standorte das Ereignis nie und erhalten nichts angerechnet: %1.</translation>
    </message>
    <message>
        <source>So few trials say little about the worst %1 of fleets.</source>
        <translation>So wenige Versuche sagen kaum etwas über die schlechtesten %1 der Flotten aus.</translation>
    </message>
    <message>
        <source>Truncated</source>
        <translation>Abgeschnitten</translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation>Gerundet</translation>
    </message>
    <message>
        <source>Interpolated</source>
        <translation>Interpoliert</translation>
    </message>
    <message>
        <source>Droop</source>
        <translation>Statik</translation>
    </message>
    <message>
        <source>Switching</source>
        <translation>Schaltend</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Aufgezeichnet</translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation>Erbracht</translation>
    </message>
    <message>
        <source>Energy error</source>
        <translation>Energiefehler</translation>
    </message>
    <message>
        <source>Power error</source>
        <translation>Leistungsfehler</translation>
    </message>
    <message>
        <source>Mean absolute</source>
        <translation>Betragsmittel</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittel</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Standardabweichung</translation>
    </message>
    <message>
        <source>Worst</source>
        <translation>Ungünstigst</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>relative window</source>
        <translation>relatives Fenster</translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation>Monte Carlo</translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation>Intervalle</translation>
    </message>
    <message>
        <source>The sampling intervals of the meters.</source>
        <translation>Die Abtastintervalle der Messgeräte.</translation>
    </message>
    <message>
        <source>Sites</source>
        <translation>Standorte</translation>
    </message>
    <message>
        <source>The fleet sizes.</source>
        <translation>Die Flottengrößen.</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>How many fleets are drawn for each interval and size.</source>
        <translation>Wie viele Flotten je Intervall und Größe gezogen werden.</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>One seed gives one result, whatever the number of threads.</source>
        <translation>Derselbe Startwert liefert dasselbe Ergebnis, unabhängig von der Zahl der Threads.</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>The integration rules that turn readings into energy.</source>
        <translation>Die Integrationsregeln, die aus Messwerten Energie berechnen.</translation>
    </message>
    <message>
        <source>A universal window starts at one instant for all sites; a relative one when each site first sees the event.</source>
        <translation>Ein universelles Fenster beginnt für alle Standorte gleichzeitig, ein relatives, sobald der jeweilige Standort das Ereignis sieht.</translation>
    </message>
    <message>
        <source>Under a universal window, a time stamp takes a site&apos;s last poll (truncated), its nearest poll (rounded) or the line between two (interpolated).</source>
        <translation>Bei einem universellen Fenster erhält ein Zeitstempel die letzte Abfrage eines Standorts (abgeschnitten), die nächstgelegene (gerundet) oder die Gerade zwischen zweien (interpoliert).</translation>
    </message>
    <message>
        <source>Assessment window</source>
        <translation>Bewertungsfenster</translation>
    </message>
    <message>
        <source>the disturbance time</source>
        <translation>Störungszeitpunkt</translation>
    </message>
    <message>
        <source>When the window starts, counted from the first sample.</source>
        <translation>Wann das Fenster beginnt, gezählt ab dem ersten Abtastwert.</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>How long the window lasts.</source>
        <translation>Wie lange das Fenster dauert.</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>How long the response lags behind its target.</source>
        <translation>Wie lange die Reaktion ihrem Sollwert nacheilt.</translation>
    </message>
    <message>
        <source>Gain error</source>
        <translation>Skalenfehler</translation>
    </message>
    <message>
        <source>The limit of a meter&apos;s error as a share of its reading. Each site draws its own, uniformly.</source>
        <translation>Die Fehlergrenze eines Messgeräts als Anteil des Messwerts. Jeder Standort zieht seinen Fehler gleichverteilt.</translation>
    </message>
    <message>
        <source>Offset error</source>
        <translation>Offsetfehler</translation>
    </message>
    <message>
        <source>The limit of a meter&apos;s error as a share of the site&apos;s rating. Each site draws its own, uniformly.</source>
        <translation>Die Fehlergrenze eines Messgeräts als Anteil der Nennleistung des Standorts. Jeder Standort zieht seinen Fehler gleichverteilt.</translation>
    </message>
    <message>
        <source>recorded if a power column is chosen, otherwise droop</source>
        <translation>aufgezeichnet bei gewählter Leistungsspalte, sonst Statik</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Reaktion</translation>
    </message>
    <message>
        <source>What a site does when frequency moves.</source>
        <translation>Was ein Standort tut, wenn sich die Frequenz ändert.</translation>
    </message>
    <message>
        <source>the normal band</source>
        <translation>Normalband</translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation>Totband</translation>
    </message>
    <message>
        <source>The deviation within which a droop controller does nothing.</source>
        <translation>Die Abweichung, innerhalb derer ein Statikregler nicht reagiert.</translation>
    </message>
    <message>
        <source>The deviation at which a droop controller reaches full power.</source>
        <translation>Die Abweichung, bei der ein Statikregler die volle Leistung erreicht.</translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation>Auslösung</translation>
    </message>
    <message>
        <source>The deviation at which a switching controller steps to full power.</source>
        <translation>Die Abweichung, bei der ein Schaltregler auf volle Leistung springt.</translation>
    </message>
    <message>
        <source>Stays on once triggered</source>
        <translation>Bleibt nach Auslösung an</translation>
    </message>
    <message>
        <source>Otherwise a switching controller lets go when frequency comes back past its trigger.</source>
        <translation>Andernfalls fällt ein Schaltregler ab, sobald die Frequenz über die Auslöseschwelle zurückkehrt.</translation>
    </message>
    <message>
        <source>5 kW, or the peak of a recorded response</source>
        <translation>5 kW oder Spitze der aufgezeichneten Reaktion</translation>
    </message>
    <message>
        <source>The full power of one site.</source>
        <translation>Die volle Leistung eines Standorts.</translation>
    </message>
    <message>
        <source>50 ms meters poll together</source>
        <translation>50 ms: synchrone Abfrage</translation>
    </message>
    <message>
        <source>As in the published study, 50 ms meters all poll at phase 0, and their delay is rounded up to a multiple of 50 ms.</source>
        <translation>Wie in der publizierten Studie fragen alle Messgeräte mit 50 ms bei Phase 0 ab, und ihre Verzögerung wird auf ein Vielfaches von 50 ms aufgerundet.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>The largest error, either way, that is accepted.</source>
        <translation>Der größte akzeptierte Fehler, in beide Richtungen.</translation>
    </message>
    <message>
        <source>How many trials must fall within the tolerance.</source>
        <translation>Wie viele Versuche innerhalb der Toleranz liegen müssen.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Which error the figures show.</source>
        <translation>Welchen Fehler die Abbildungen zeigen.</translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation>Kennwert</translation>
    </message>
    <message>
        <source>What the heat maps show of each cell.</source>
        <translation>Was die Heatmaps je Zelle zeigen.</translation>
    </message>
    <message>
        <source>the first</source>
        <translation>erster Eintrag</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>the longest</source>
        <translation>das längste</translation>
    </message>
    <message>
        <source>Interval</source>
        <translation>Intervall</translation>
    </message>
    <message>
        <source>the smallest fleet that can register</source>
        <translation>kleinste registrierbare Flotte</translation>
    </message>
    <message>
        <source>just under half the interval</source>
        <translation>knapp das halbe Intervall</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>Phase</translation>
    </message>
    <message>
        <source>The polling phase of the single site that is shown.</source>
        <translation>Die Abfragephase des gezeigten Einzelstandorts.</translation>
    </message>
    <message>
        <source>Box plots</source>
        <translation>Boxplots</translation>
    </message>
    <message>
        <source>Single site</source>
        <translation>Ein Standort</translation>
    </message>
    <message>
        <source>Fleet error</source>
        <translation>Flottenfehler</translation>
    </message>
    <message>
        <source>For energy</source>
        <translation>Für Energie</translation>
    </message>
    <message>
        <source>For power</source>
        <translation>Für Leistung</translation>
    </message>
    <message>
        <source>Energy bias (%)</source>
        <translation>Energie-Bias (%)</translation>
    </message>
    <message>
        <source>Energy discount (%)</source>
        <translation>Energieabschlag (%)</translation>
    </message>
    <message>
        <source>Power discount (%)</source>
        <translation>Leistungsabschlag (%)</translation>
    </message>
    <message>
        <source>Interval (ms)</source>
        <translation>Intervall (ms)</translation>
    </message>
    <message>
        <source>Energy mean absolute (%)</source>
        <translation>Energie Betragsmittel (%)</translation>
    </message>
    <message>
        <source>Energy mean (%)</source>
        <translation>Energie Mittel (%)</translation>
    </message>
    <message>
        <source>Exact mean (%)</source>
        <translation>Exaktes Mittel (%)</translation>
    </message>
    <message>
        <source>Energy SD (%)</source>
        <translation>Energie SD (%)</translation>
    </message>
    <message>
        <source>Exact SD (%)</source>
        <translation>Exakte SD (%)</translation>
    </message>
    <message>
        <source>Energy in tolerance (%)</source>
        <translation>Energie in Toleranz (%)</translation>
    </message>
    <message>
        <source>Power mean absolute (%)</source>
        <translation>Leistung Betragsmittel (%)</translation>
    </message>
    <message>
        <source>Power mean (%)</source>
        <translation>Leistung Mittel (%)</translation>
    </message>
    <message>
        <source>Power SD (%)</source>
        <translation>Leistung SD (%)</translation>
    </message>
    <message>
        <source>Power in tolerance (%)</source>
        <translation>Leistung in Toleranz (%)</translation>
    </message>
    <message>
        <source>Can register</source>
        <translation>Registrierbar</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>%1 (%)</source>
        <translation>%1 (%)</translation>
    </message>
    <message>
        <source>1 site</source>
        <translation>1 Standort</translation>
    </message>
    <message>
        <source>%1 sites</source>
        <translation>%1 Standorte</translation>
    </message>
    <message>
        <source>%1, %2 (%)</source>
        <translation>%1, %2 (%)</translation>
    </message>
    <message>
        <source>Sampling interval</source>
        <translation>Abtastintervall</translation>
    </message>
    <message>
        <source>%1 by fleet size: %2</source>
        <translation>%1 nach Flottengröße: %2</translation>
    </message>
    <message>
        <source>Lines join the means. Every method meters the same simulated fleets.</source>
        <translation>Linien verbinden die Mittelwerte. Jede Methode misst dieselben simulierten Flotten.</translation>
    </message>
    <message>
        <source>Exact energy bias (%) of every method at %1</source>
        <translation>Exakter Energie-Bias (%) jeder Methode bei %1</translation>
    </message>
    <message>
        <source>Aggregation or window</source>
        <translation>Aggregation oder Fenster</translation>
    </message>
    <message>
        <source>Rule</source>
        <translation>Regel</translation>
    </message>
    <message>
        <source>no data</source>
        <translation>keine Daten</translation>
    </message>
    <message>
        <source>a relative window</source>
        <translation>ein relatives Fenster</translation>
    </message>
    <message>
        <source>a meter that polls every %1</source>
        <translation>ein Messgerät mit Abfrage alle %1</translation>
    </message>
    <message>
        <source>This job would need %1 GB of memory, and the limit is %2 GB. Ask for fewer trials, intervals, fleet sizes or methods.</source>
        <translation>Diese Berechnung bräuchte %1 GB Arbeitsspeicher, die Grenze liegt bei %2 GB. Wählen Sie weniger Versuche, Intervalle, Flottengrößen oder Methoden.</translation>
    </message>
    <message>
        <source>the window</source>
        <translation>das Fenster</translation>
    </message>
    <message>
        <source>%1 needs readings that the recording does not have.</source>
        <translation>%1 braucht Messwerte, die in der Aufzeichnung fehlen.</translation>
    </message>
    <message>
        <source>the reference</source>
        <translation>die Referenz</translation>
    </message>
    <message>
        <source>the reference response from %1 to %2 is zero or against the event, so there is nothing to measure errors by. The event starts at %3 and reaches %4.</source>
        <translation>die Referenzreaktion von %1 bis %2 ist null oder falsch gerichtet, sodass eine Bezugsgröße für die Fehler fehlt. Das Ereignis beginnt bei %3 und erreicht %4.</translation>
    </message>
    <message>
        <source>Power per site (kW)</source>
        <translation>Leistung je Standort (kW)</translation>
    </message>
    <message>
        <source>Power per site (MW)</source>
        <translation>Leistung je Standort (MW)</translation>
    </message>
    <message>
        <source>Target and metered response of a large fleet: %1</source>
        <translation>Sollwert und gemessene Reaktion einer großen Flotte: %1</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Sollwert</translation>
    </message>
    <message>
        <source>One faultless meter polling every %1 at phase %2: energy error %3</source>
        <translation>Ein fehlerfreies Messgerät mit Abfrage alle %1 bei Phase %2: Energiefehler %3</translation>
    </message>
    <message>
        <source>Credited (%1)</source>
        <translation>Angerechnet (%1)</translation>
    </message>
    <message>
        <source>Actual response</source>
        <translation>Ist-Reaktion</translation>
    </message>
    <message>
        <source>Polls</source>
        <translation>Abfragen</translation>
    </message>
    <message>
        <source>Readings at the stamps</source>
        <translation>Werte an den Zeitstempeln</translation>
    </message>
    <message>
        <source>Polling phase</source>
        <translation>Abfragephase</translation>
    </message>
    <message>
        <source>Plant</source>
        <translation>Anlage</translation>
    </message>
    <message>
        <source>The kind of controller.</source>
        <translation>Die Art des Reglers.</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>Kapazität</translation>
    </message>
    <message>
        <source>The full response.</source>
        <translation>Die volle Reaktion.</translation>
    </message>
    <message>
        <source>How late the controller sees frequency.</source>
        <translation>Wie spät der Regler die Frequenz sieht.</translation>
    </message>
    <message>
        <source>Lag</source>
        <translation>Nachlauf</translation>
    </message>
    <message>
        <source>The time constant with which output follows the controller.</source>
        <translation>Die Zeitkonstante, mit der die Leistung dem Regler folgt.</translation>
    </message>
    <message>
        <source>Oscillation</source>
        <translation>Schwingung</translation>
    </message>
    <message>
        <source>A superimposed sinusoid, as a share of the response. The published stress profile has 30%.</source>
        <translation>Eine überlagerte Sinusschwingung, als Anteil der Reaktion. Das publizierte Stressprofil hat 30%.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Periode</translation>
    </message>
    <message>
        <source>The period of the oscillation.</source>
        <translation>Die Periodendauer der Schwingung.</translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation>Basiswert</translation>
    </message>
    <message>
        <source>The output before the event.</source>
        <translation>Die Leistung vor dem Ereignis.</translation>
    </message>
    <message>
        <source>Meter</source>
        <translation>Messgerät</translation>
    </message>
    <message>
        <source>The time between samples of the profile, usually 20 ms or 50 ms.</source>
        <translation>Die Zeit zwischen den Abtastwerten des Profils, meist 20 ms oder 50 ms.</translation>
    </message>
    <message>
        <source>Noise</source>
        <translation>Rauschen</translation>
    </message>
    <message>
        <source>The standard deviation of the noise on power, as a share of capacity.</source>
        <translation>Die Standardabweichung des Leistungsrauschens, als Anteil der Kapazität.</translation>
    </message>
    <message>
        <source>One seed gives one pattern of noise.</source>
        <translation>Derselbe Startwert liefert dasselbe Rauschmuster.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Dienst</translation>
    </message>
    <message>
        <source>Raise lets the invented frequency fall, and lower lets it rise.</source>
        <translation>„Positiv“ lässt die erfundene Frequenz fallen, „Negativ“ lässt sie steigen.</translation>
    </message>
    <message>
        <source>How fast the invented frequency leaves nominal.</source>
        <translation>Wie schnell die erfundene Frequenz den Nennwert verlässt.</translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation>Abweichung</translation>
    </message>
    <message>
        <source>How far the invented frequency goes.</source>
        <translation>Wie weit die erfundene Frequenz abweicht.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Haltezeit</translation>
    </message>
    <message>
        <source>How long the invented frequency stays there before it recovers.</source>
        <translation>Wie lange die erfundene Frequenz dort bleibt, bevor sie sich erholt.</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>The length of the profile. It starts about 25 s before the event.</source>
        <translation>Die Länge des Profils. Es beginnt etwa 25 s vor dem Ereignis.</translation>
    </message>
    <message>
        <source>Generated profile</source>
        <translation>Erzeugtes Profil</translation>
    </message>
    <message>
        <source>the recording is too short for two samples of the profile.</source>
        <translation>die Aufzeichnung ist zu kurz für zwei Abtastwerte des Profils.</translation>
    </message>
    <message>
        <source>Modelled plant on %1</source>
        <translation>Modellierte Anlage an %1</translation>
    </message>
    <message>
        <source>Frequency never leaves the normal band, so the other studies will find no event.</source>
        <translation>Die Frequenz verlässt das Normalband nie; die anderen Studien werden daher kein Ereignis finden.</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Power (MW)</source>
        <translation>Leistung (MW)</translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation>Als CSV speichern…</translation>
    </message>
    <message>
        <source>Open in %1</source>
        <translation>In %1 öffnen</translation>
    </message>
    <message>
        <source>Profile generator</source>
        <translation>Profilgenerator</translation>
    </message>
    <message>
        <source>Invented frequency</source>
        <translation>Erfundene Frequenz</translation>
    </message>
    <message>
        <source>Ramp (droop)</source>
        <translation>Rampe (Statik)</translation>
    </message>
    <message>
        <source>Step (switching)</source>
        <translation>Sprung (schaltend)</translation>
    </message>
    <message>
        <source>the modelled plant</source>
        <translation>die modellierte Anlage</translation>
    </message>
    <message>
        <source>Wavy</source>
        <translation>Wellig</translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation>Rampe</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Sprung</translation>
    </message>
    <message>
        <source>The second trace is not a frequency in Hz near nominal.</source>
        <translation>Der zweite Verlauf ist keine Frequenz in Hz nahe dem Nennwert.</translation>
    </message>
    <message>
        <source>no two neighbouring rows both have a frequency, so it has no slope.</source>
        <translation>keine zwei benachbarten Zeilen haben beide eine Frequenz, daher gibt es keinen Gradienten.</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>What if (modelled)</source>
        <translation>Variante (modelliert)</translation>
    </message>
    <message>
        <source>The grid as measured</source>
        <translation>Netz wie gemessen</translation>
    </message>
    <message>
        <source>100,000 MWs, with a warning</source>
        <translation>100 000 MWs, mit Warnung</translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation>Trägheit</translation>
    </message>
    <message>
        <source>The system&apos;s inertia in MWs while the trace was recorded.</source>
        <translation>Die Trägheit des Systems in MWs während der Aufzeichnung.</translation>
    </message>
    <message>
        <source>20,000 MW, with a warning</source>
        <translation>20 000 MW, mit Warnung</translation>
    </message>
    <message>
        <source>The system&apos;s load while the trace was recorded.</source>
        <translation>Die Last des Systems während der Aufzeichnung.</translation>
    </message>
    <message>
        <source>Load relief</source>
        <translation>Selbstregeleffekt</translation>
    </message>
    <message>
        <source>The percentage by which load changes for each percent of frequency.</source>
        <translation>Um wie viel Prozent sich die Last je Prozent Frequenz ändert.</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Glättung</translation>
    </message>
    <message>
        <source>The width of a moving mean over frequency, which keeps noise out of its slope.</source>
        <translation>Die Breite eines gleitenden Mittels der Frequenz, das Rauschen aus ihrem Gradienten fernhält.</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>Abdeckung</translation>
    </message>
    <message>
        <source>The share of the time within the normal band that the normal-band service must cover.</source>
        <translation>Der Anteil der Zeit im Normalband, den der Normalband-Dienst abdecken muss.</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>as measured</source>
        <translation>wie gemessen</translation>
    </message>
    <message>
        <source>Another inertia, in MWs.</source>
        <translation>Eine andere Trägheit, in MWs.</translation>
    </message>
    <message>
        <source>Another load relief.</source>
        <translation>Ein anderer Selbstregeleffekt.</translation>
    </message>
    <message>
        <source>The capacity of plant that gives added primary response.</source>
        <translation>Die Kapazität der Anlagen, die zusätzliche Primärregelleistung erbringen.</translation>
    </message>
    <message>
        <source>The change in frequency that draws that plant&apos;s whole capacity.</source>
        <translation>Die Frequenzänderung, die die ganze Kapazität dieser Anlagen abruft.</translation>
    </message>
    <message>
        <source>The deviation within which it does nothing.</source>
        <translation>Die Abweichung, innerhalb derer sie nicht reagieren.</translation>
    </message>
    <message>
        <source>The time constant of its response.</source>
        <translation>Die Zeitkonstante ihrer Reaktion.</translation>
    </message>
    <message>
        <source>its capacity</source>
        <translation>ihre Kapazität</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>The most that it gives, either way.</source>
        <translation>Was sie höchstens erbringen, in beide Richtungen.</translation>
    </message>
    <message>
        <source>Second measured trace</source>
        <translation>Zweiter Messverlauf</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>A second recording to compare with.</source>
        <translation>Eine zweite Aufzeichnung zum Vergleich.</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Spalte</translation>
    </message>
    <message>
        <source>Its frequency column or, without a second file, another column of the first.</source>
        <translation>Deren Frequenzspalte oder, ohne zweite Datei, eine andere Spalte der ersten.</translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation>Frequenz (Hz)</translation>
    </message>
    <message>
        <source>Time spent at each frequency</source>
        <translation>Verweildauer je Frequenz</translation>
    </message>
    <message>
        <source>Deviation from nominal (Hz)</source>
        <translation>Abweichung vom Nennwert (Hz)</translation>
    </message>
    <message>
        <source>Share of the time (%)</source>
        <translation>Zeitanteil (%)</translation>
    </message>
    <message>
        <source>No-event band</source>
        <translation>Band ohne Ereignis</translation>
    </message>
    <message>
        <source>Trace</source>
        <translation>Verlauf</translation>
    </message>
    <message>
        <source>Within 0.15 Hz (%)</source>
        <translation>Bis 0.15 Hz (%)</translation>
    </message>
    <message>
        <source>Within 0.25 Hz (%)</source>
        <translation>Bis 0.25 Hz (%)</translation>
    </message>
    <message>
        <source>Standard deviation (mHz)</source>
        <translation>Standardabw. (mHz)</translation>
    </message>
    <message>
        <source>Furthest (mHz)</source>
        <translation>Max. Abw. (mHz)</translation>
    </message>
    <message>
        <source>Complies</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>The standard asks for 99% of the time within 0.15 Hz and all of it within 0.25 Hz, when there is no event.</source>
        <translation>Ohne Ereignis verlangt der Standard 99% der Zeit innerhalb von 0.15 Hz und die gesamte Zeit innerhalb von 0.25 Hz.</translation>
    </message>
    <message>
        <source>The imbalance behind this trace runs from %1 to %2, or %3 peak to peak.</source>
        <translation>Das Ungleichgewicht hinter diesem Verlauf reicht von %1 bis %2, also %3 von Spitze zu Spitze.</translation>
    </message>
    <message>
        <source>Frequency was within 0.15 Hz for %1 of the time.</source>
        <translation>Die Frequenz lag in %1 der Zeit innerhalb von 0.15 Hz.</translation>
    </message>
    <message>
        <source>Where governors were active, this is only the imbalance that they left.</source>
        <translation>Wo Turbinenregler aktiv waren, ist dies nur das von ihnen übrig gelassene Ungleichgewicht.</translation>
    </message>
    <message>
        <source>No load was given, so 20,000 MW was assumed.</source>
        <translation>Es wurde keine Last angegeben, daher wurden 20 000 MW angenommen.</translation>
    </message>
    <message>
        <source>At this sampling rate, noise in the frequency can swamp its slope and overstate the range.</source>
        <translation>Bei dieser Abtastrate kann Rauschen den Frequenzgradienten überdecken und die Spanne überhöhen.</translation>
    </message>
    <message>
        <source>The what-if strays over 5% from nominal, where protection would act and the model no longer holds.</source>
        <translation>Die Variante weicht über 5% vom Nennwert ab; dort würde der Schutz auslösen, und das Modell gilt nicht mehr.</translation>
    </message>
    <message>
        <source>accelerating power</source>
        <translation>Beschleunigungsleistung</translation>
    </message>
    <message>
        <source>Accelerating power (MW)</source>
        <translation>Beschleunigungsleistung (MW)</translation>
    </message>
    <message>
        <source>Surplus (MW)</source>
        <translation>Überschuss (MW)</translation>
    </message>
    <message>
        <source>Traces</source>
        <translation>Verläufe</translation>
    </message>
    <message>
        <source>Imbalance</source>
        <translation>Ungleichgewicht</translation>
    </message>
    <message>
        <source>Frequency quality</source>
        <translation>Frequenzqualität</translation>
    </message>
    <message>
        <source>%1. Inertia %2 MWs, load %3 MW, load relief %4.</source>
        <translation>%1. Trägheit %2 MWs, Last %3 MW, Selbstregeleffekt %4.</translation>
    </message>
    <message>
        <source>Two hours without governors</source>
        <translation>Zwei Stunden ohne Regler</translation>
    </message>
    <message>
        <source>So much response on so little inertia cannot be simulated over a recording this long.</source>
        <translation>So viel Regelleistung bei so wenig Trägheit lässt sich über eine so lange Aufzeichnung nicht simulieren.</translation>
    </message>
    <message>
        <source>the whole recording</source>
        <translation>ganze Aufzeichnung</translation>
    </message>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>The event to zoom to, counted from 1.</source>
        <translation>Das Ereignis, auf das gezoomt wird, gezählt ab 1.</translation>
    </message>
    <message>
        <source>power</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>The channel to draw below the frequency.</source>
        <translation>Der Kanal, der unter der Frequenz gezeichnet wird.</translation>
    </message>
    <message>
        <source>placed in view</source>
        <translation>im Sichtbereich</translation>
    </message>
    <message>
        <source>Cursor A</source>
        <translation>Cursor A</translation>
    </message>
    <message>
        <source>The time of the first cursor.</source>
        <translation>Die Zeit des ersten Cursors.</translation>
    </message>
    <message>
        <source>Cursor B</source>
        <translation>Cursor B</translation>
    </message>
    <message>
        <source>The time of the second cursor.</source>
        <translation>Die Zeit des zweiten Cursors.</translation>
    </message>
    <message>
        <source>Reading</source>
        <translation>Messwert</translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Zeit (s)</translation>
    </message>
    <message>
        <source>%1 rows, one every %2, over %3.</source>
        <translation>%1 Zeilen, eine alle %2, über %3.</translation>
    </message>
    <message>
        <source>No column looks like a frequency, so no events were looked for.</source>
        <translation>Keine Spalte sieht nach einer Frequenz aus, daher wurde nicht nach Ereignissen gesucht.</translation>
    </message>
    <message>
        <source>Frequency stays within %1 of %2.</source>
        <translation>Die Frequenz weicht höchstens %1 von %2 ab.</translation>
    </message>
    <message>
        <source>Frequency leaves the band around %1 once, at %2, and reaches %3 at %4.</source>
        <translation>Die Frequenz verlässt das Band um %1 einmal, bei %2, und erreicht %3 bei %4.</translation>
    </message>
    <message>
        <source>Frequency leaves the band around %1 first at %2, and goes furthest to %3 at %4.</source>
        <translation>Die Frequenz verlässt das Band um %1 erstmals bei %2 und erreicht ihren Extremwert %3 bei %4.</translation>
    </message>
    <message>
        <source>Gaps: %1, the longest %2.</source>
        <translation>Lücken: %1, die längste %2.</translation>
    </message>
    <message>
        <source>whole recording</source>
        <translation>ganze Aufzeichnung</translation>
    </message>
    <message>
        <source>Trace viewer</source>
        <translation>Verlaufsansicht</translation>
    </message>
    <message>
        <source>What does this file hold, and which events are in it?</source>
        <translation>Was enthält diese Datei, und welche Ereignisse kommen darin vor?</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Used as</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Start (s)</source>
        <translation>Beginn (s)</translation>
    </message>
    <message>
        <source>Extreme (Hz)</source>
        <translation>Extrem (Hz)</translation>
    </message>
    <message>
        <source>Extreme at (s)</source>
        <translation>Extrem bei (s)</translation>
    </message>
    <message>
        <source>Lasts (s)</source>
        <translation>Dauer (s)</translation>
    </message>
    <message>
        <source>Clock</source>
        <translation>Uhrzeit</translation>
    </message>
    <message>
        <source>The first %1 are listed.</source>
        <translation>Die ersten %1 sind aufgeführt.</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detail</translation>
    </message>
    <message>
        <source>No event</source>
        <translation>Kein Ereignis</translation>
    </message>
    <message>
        <source>Generation or load</source>
        <translation>Erzeugung oder Last</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>Netz</translation>
    </message>
    <message>
        <source>Separation</source>
        <translation>Netztrennung</translation>
    </message>
    <message>
        <source>Protected or multiple</source>
        <translation>Geschützt oder mehrfach</translation>
    </message>
    <message>
        <source>Regulation raise</source>
        <translation>Regelung positiv</translation>
    </message>
    <message>
        <source>Regulation lower</source>
        <translation>Regelung negativ</translation>
    </message>
    <message>
        <source>Normal-band response</source>
        <translation>Normalband-Regelleistung</translation>
    </message>
    <message>
        <source>each %1 needs a name of its own, and %2 is not one.</source>
        <translation>jeder Eintrag %1 braucht einen eigenen Namen, und %2 ist keiner.</translation>
    </message>
    <message>
        <source>there is no unit called %1.</source>
        <translation>es gibt keine Einheit namens %1.</translation>
    </message>
    <message>
        <source>there is no region called %1.</source>
        <translation>es gibt keine Region namens %1.</translation>
    </message>
    <message>
        <source>in %1, %2</source>
        <translation>in %1: %2</translation>
    </message>
    <message>
        <source>give either size_mw or a unit, and not both.</source>
        <translation>geben Sie entweder size_mw oder eine Einheit an, nicht beides.</translation>
    </message>
    <message>
        <source>the unit is not in the contingency&apos;s region.</source>
        <translation>die Einheit liegt nicht in der Region des Störfalls.</translation>
    </message>
    <message>
        <source>give either a %1 or a band, and not both.</source>
        <translation>geben Sie entweder %1 oder ein Band an, nicht beides.</translation>
    </message>
    <message>
        <source>the %1 must start at time 0.</source>
        <translation>%1 muss zur Zeit 0 beginnen.</translation>
    </message>
    <message>
        <source>a time point lies beyond the horizon.</source>
        <translation>ein Zeitpunkt liegt jenseits des Horizonts.</translation>
    </message>
    <message>
        <source>the region differs from that of its unit.</source>
        <translation>die Region weicht von der Region der zugehörigen Einheit ab.</translation>
    </message>
    <message>
        <source>min_mw is more than its energy bands add up to.</source>
        <translation>min_mw ist größer als die Summe der Energiebänder.</translation>
    </message>
    <message>
        <source>give either a profile that rises above zero or a recording, and not both.</source>
        <translation>geben Sie entweder ein Profil, das über null steigt, oder eine Aufzeichnung an, nicht beides.</translation>
    </message>
    <message>
        <source>the regions&apos; demand comes to more than the system&apos;s.</source>
        <translation>die Nachfrage der Regionen übersteigt die des Systems.</translation>
    </message>
    <message>
        <source>a case needs at least one unit and one contingency.</source>
        <translation>ein Fall braucht mindestens eine Einheit und einen Störfall.</translation>
    </message>
    <message>
        <source>each entry of this list must be a pair of numbers.</source>
        <translation>jeder Eintrag dieser Liste muss ein Zahlenpaar sein.</translation>
    </message>
    <message>
        <source>the times in this list must not go backwards.</source>
        <translation>die Zeiten in dieser Liste dürfen nicht rückwärts laufen.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Price ($/MW/h)</source>
        <translation>Preis ($/MW/h)</translation>
    </message>
    <message>
        <source>Contingencies</source>
        <translation>Störfälle</translation>
    </message>
    <message>
        <source>Size (MW)</source>
        <translation>Größe (MW)</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>Band</translation>
    </message>
    <message>
        <source>Floor (s, Hz)</source>
        <translation>Untergrenze (s, Hz)</translation>
    </message>
    <message>
        <source>Ceiling (s, Hz)</source>
        <translation>Obergrenze (s, Hz)</translation>
    </message>
    <message>
        <source>Horizon (s)</source>
        <translation>Horizont (s)</translation>
    </message>
    <message>
        <source>Time points (s)</source>
        <translation>Zeitpunkte (s)</translation>
    </message>
    <message>
        <source>Rate limit (Hz/s)</source>
        <translation>Max. RoCoF (Hz/s)</translation>
    </message>
    <message>
        <source>Start (Hz)</source>
        <translation>Start (Hz)</translation>
    </message>
    <message>
        <source>Credible</source>
        <translation>Plausibel</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Invented</source>
        <translation>Erfunden</translation>
    </message>
    <message>
        <source>Nominal (Hz)</source>
        <translation>Nennwert (Hz)</translation>
    </message>
    <message>
        <source>Demand (MW)</source>
        <translation>Nachfrage (MW)</translation>
    </message>
    <message>
        <source>Load relief (% per %)</source>
        <translation>Selbstregeleffekt (%/%)</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Einheiten</translation>
    </message>
    <message>
        <source>Energy bands (MW, $/MWh)</source>
        <translation>Energiebänder (MW, $/MWh)</translation>
    </message>
    <message>
        <source>Inertia (MWs)</source>
        <translation>Trägheit (MWs)</translation>
    </message>
    <message>
        <source>Synthetic</source>
        <translation>Synthetisch</translation>
    </message>
    <message>
        <source>Commitment ($/h)</source>
        <translation>Einsatz ($/h)</translation>
    </message>
    <message>
        <source>Must run</source>
        <translation>Must-run</translation>
    </message>
    <message>
        <source>Responses</source>
        <translation>Regelleistung</translation>
    </message>
    <message>
        <source>Profile (s, output)</source>
        <translation>Profil (s, Leistung)</translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation>Reserven</translation>
    </message>
    <message>
        <source>Response time (s)</source>
        <translation>Reaktionszeit (s)</translation>
    </message>
    <message>
        <source>Requirements</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Required (MW)</source>
        <translation>Bedarf (MW)</translation>
    </message>
    <message>
        <source>Slowest (s)</source>
        <translation>Spätestens (s)</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>Mandatory</source>
        <translation>Pflicht</translation>
    </message>
    <message>
        <source>Deadband (Hz)</source>
        <translation>Totband (Hz)</translation>
    </message>
    <message>
        <source>Droop (%)</source>
        <translation>Statik (%)</translation>
    </message>
    <message>
        <source>Lag (s)</source>
        <translation>Nachlauf (s)</translation>
    </message>
    <message>
        <source>Shedding</source>
        <translation>Lastabwurf</translation>
    </message>
    <message>
        <source>Below (Hz)</source>
        <translation>Unter (Hz)</translation>
    </message>
    <message>
        <source>Load (MW)</source>
        <translation>Last (MW)</translation>
    </message>
    <message>
        <source>Delay (s)</source>
        <translation>Verzögerung (s)</translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation>%1 braucht einen Wert.</translation>
    </message>
    <message>
        <source>%1 takes pairs of numbers, such as 0, 0; 6, 1.</source>
        <translation>%1 erwartet Zahlenpaare, etwa 0, 0; 6, 1.</translation>
    </message>
    <message>
        <source>%1 takes plain numbers, without units or thousands marks.</source>
        <translation>%1 erwartet reine Zahlen, ohne Einheiten und Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>after %1, frequency is at best %2 below its floor of %3, at %4</source>
        <translation>nach %1 liegt die Frequenz bei %4 bestenfalls %2 unter ihrer Untergrenze von %3</translation>
    </message>
    <message>
        <source>after %1, frequency is at best %2 above its ceiling of %3, at %4</source>
        <translation>nach %1 liegt die Frequenz bei %4 bestenfalls %2 über ihrer Obergrenze von %3</translation>
    </message>
    <message>
        <source>after %1, with nobody backing off, frequency overshoots its bound of %2 by %3 Hz at %4</source>
        <translation>nach %1 schwingt die Frequenz, wenn niemand zurückregelt, bei %4 um %3 Hz über ihre Grenze von %2 hinaus</translation>
    </message>
    <message>
        <source>the energy offered is %1 short of demand</source>
        <translation>die angebotene Energie liegt %1 unter der Nachfrage</translation>
    </message>
    <message>
        <source>the least output of the units that must run is %1 more than demand</source>
        <translation>die Mindestleistung der Must-run-Einheiten liegt %1 über der Nachfrage</translation>
    </message>
    <message>
        <source>%1 is %2 short of the %3 required</source>
        <translation>bei %1 fehlen %2 zum Bedarf von %3</translation>
    </message>
    <message>
        <source>after %1 no inertia is left, so frequency leaves its limit at once</source>
        <translation>nach %1 bleibt keine Trägheit, sodass die Frequenz ihre Grenze sofort verletzt</translation>
    </message>
    <message>
        <source>at the instant of %1, frequency changes at %2 Hz/s at best, against a limit of %3 Hz/s</source>
        <translation>im Moment von %1 ändert sich die Frequenz bestenfalls mit %2 Hz/s, bei einer Grenze von %3 Hz/s</translation>
    </message>
    <message>
        <source>its limits are missed by less than can be measured</source>
        <translation>die Grenzen werden um einen nicht messbaren Betrag verfehlt</translation>
    </message>
    <message>
        <source>The solver could not clear this case, whose numbers may differ too widely in size.</source>
        <translation>Der Solver konnte für diesen Fall keine Markträumung finden; möglicherweise liegen die Größenordnungen seiner Zahlen zu weit auseinander.</translation>
    </message>
    <message>
        <source>NEM-sized system</source>
        <translation>System in NEM-Größe</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Contingency size</source>
        <translation>Störfallgröße</translation>
    </message>
    <message>
        <source>Clearing</source>
        <translation>Markträumung</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Fall</translation>
    </message>
    <message>
        <source>The case, as TOML.</source>
        <translation>Der Fall, als TOML.</translation>
    </message>
    <message>
        <source>What messages call the case.</source>
        <translation>Wie der Fall in Meldungen heißt.</translation>
    </message>
    <message>
        <source>Refine the time points</source>
        <translation>Zeitpunkte verfeinern</translation>
    </message>
    <message>
        <source>Adds a constraint at the worst breach of the replay until there is none.</source>
        <translation>Fügt an der größten Grenzverletzung der Nachsimulation eine Nebenbedingung hinzu, bis keine Verletzung mehr bleibt.</translation>
    </message>
    <message>
        <source>Whether a partly committed unit is paid for that share of its inertia, or for all of it.</source>
        <translation>Ob einer teilweise eingesetzten Einheit dieser Anteil ihrer Trägheit oder die gesamte vergütet wird.</translation>
    </message>
    <message>
        <source>as in the case</source>
        <translation>wie im Fall</translation>
    </message>
    <message>
        <source>Replaces the system&apos;s requirement for normal-band response, as the imbalance study can size it.</source>
        <translation>Ersetzt den Bedarf des Systems an Normalband-Regelleistung, wie ihn die Ungleichgewichtsstudie bemessen kann.</translation>
    </message>
    <message>
        <source>Contingency</source>
        <translation>Störfall</translation>
    </message>
    <message>
        <source>The credible contingency that the figures show.</source>
        <translation>Der plausible Störfall, den die Abbildungen zeigen.</translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation>Vergleiche</translation>
    </message>
    <message>
        <source>Compare with other designs</source>
        <translation>Mit anderen Designs vergleichen</translation>
    </message>
    <message>
        <source>Also clears with time points fixed at 6 s, 60 s and 5 min, and under a mandate.</source>
        <translation>Räumt den Markt auch mit festen Zeitpunkten bei 6 s, 60 s und 5 min sowie mit einer Vorhaltepflicht.</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Variation</translation>
    </message>
    <message>
        <source>Clears again with every unit&apos;s synchronous inertia, or every fixed contingency, scaled.</source>
        <translation>Räumt den Markt erneut, wobei die synchrone Trägheit jeder Einheit oder jeder feste Störfall skaliert wird.</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>The first scale, as a share of the case&apos;s own values.</source>
        <translation>Die erste Skalierung, als Anteil der Werte des Falls.</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>The last scale, as a share of the case&apos;s own values.</source>
        <translation>Die letzte Skalierung, als Anteil der Werte des Falls.</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>How many times the market is cleared.</source>
        <translation>Wie oft der Markt geräumt wird.</translation>
    </message>
    <message>
        <source>Rounding commitments up adds %1/h.</source>
        <translation>Das Aufrunden des Einsatzes kostet zusätzlich %1/h.</translation>
    </message>
    <message>
        <source>After %1, frequency is at %2 at %3, past its limit of %4.</source>
        <translation>Nach %1 beträgt die Frequenz %2 bei %3 und verletzt ihre Grenze von %4.</translation>
    </message>
    <message>
        <source>With commitments rounded up the case is infeasible: %1.</source>
        <translation>Mit aufgerundetem Einsatz ist der Fall unlösbar: %1.</translation>
    </message>
    <message>
        <source>After the non-credible %1, frequency collapses.</source>
        <translation>Nach dem außergewöhnlichen Störfall %1 bricht die Frequenz zusammen.</translation>
    </message>
    <message>
        <source>After the non-credible %1, frequency goes past its limit.</source>
        <translation>Nach dem außergewöhnlichen Störfall %1 verletzt die Frequenz ihre Grenze.</translation>
    </message>
    <message>
        <source>Prices</source>
        <translation>Preise</translation>
    </message>
    <message>
        <source>Dispatch</source>
        <translation>Dispatch</translation>
    </message>
    <message>
        <source>Non-credible</source>
        <translation>Außergewöhnlich</translation>
    </message>
    <message>
        <source>Invented offers: %1. The market is a proposal, not a live one.</source>
        <translation>Erfundene Gebote: %1. Der Markt ist ein Vorschlag, kein realer Markt.</translation>
    </message>
    <message>
        <source>Case: %1. The market is a proposal, not a live one.</source>
        <translation>Fall: %1. Der Markt ist ein Vorschlag, kein realer Markt.</translation>
    </message>
    <message>
        <source>Give a case file or an example.</source>
        <translation>Geben Sie eine Falldatei oder ein Beispiel an.</translation>
    </message>
    <message>
        <source>The market takes one case at a time.</source>
        <translation>Der Markt verarbeitet jeweils nur einen Fall.</translation>
    </message>
    <message>
        <source>150 MW islanding</source>
        <translation>150 MW, Inselbildung</translation>
    </message>
    <message>
        <source>600 MW, high inertia</source>
        <translation>600 MW, hohe Trägheit</translation>
    </message>
    <message>
        <source>Energy (MW)</source>
        <translation>Energie (MW)</translation>
    </message>
    <message>
        <source>Commitment</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>Energy payment ($/h)</source>
        <translation>Energieerlös ($/h)</translation>
    </message>
    <message>
        <source>Inertia payment ($/h)</source>
        <translation>Trägheitserlös ($/h)</translation>
    </message>
    <message>
        <source>Response and reserves</source>
        <translation>Regelleistung und Reserven</translation>
    </message>
    <message>
        <source>Offer</source>
        <translation>Gebot</translation>
    </message>
    <message>
        <source>Offered (MW)</source>
        <translation>Geboten (MW)</translation>
    </message>
    <message>
        <source>Offer price ($/MW/h)</source>
        <translation>Gebotspreis ($/MW/h)</translation>
    </message>
    <message>
        <source>Enabled (MW)</source>
        <translation>Vorgehalten (MW)</translation>
    </message>
    <message>
        <source>Payment ($/h)</source>
        <translation>Zahlung ($/h)</translation>
    </message>
    <message>
        <source>Paid ($/MW/h)</source>
        <translation>Vergütet ($/MW/h)</translation>
    </message>
    <message>
        <source>Contingencies, replayed</source>
        <translation>Störfälle, nachsimuliert</translation>
    </message>
    <message>
        <source>First rate (Hz/s)</source>
        <translation>Anfangs-RoCoF (Hz/s)</translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation>Bei (s)</translation>
    </message>
    <message>
        <source>Within limits</source>
        <translation>In Grenzen</translation>
    </message>
    <message>
        <source>%1 (non-credible)</source>
        <translation>%1 (außergewöhnlich)</translation>
    </message>
    <message>
        <source>For</source>
        <translation>Für</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>Inertia anywhere</source>
        <translation>Trägheit überall</translation>
    </message>
    <message>
        <source>$/h per MWs</source>
        <translation>$/h je MWs</translation>
    </message>
    <message>
        <source>Inertia in %1</source>
        <translation>Trägheit in %1</translation>
    </message>
    <message>
        <source>%1: rate limit</source>
        <translation>%1: RoCoF-Grenze</translation>
    </message>
    <message>
        <source>%1: opposite bound at %2</source>
        <translation>%1: Gegengrenze bei %2</translation>
    </message>
    <message>
        <source>Cost and security of each design</source>
        <translation>Kosten und Sicherheit je Design</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Design</translation>
    </message>
    <message>
        <source>Cost ($/h)</source>
        <translation>Kosten ($/h)</translation>
    </message>
    <message>
        <source>Extra cost ($/h)</source>
        <translation>Mehrkosten ($/h)</translation>
    </message>
    <message>
        <source>Response (MW)</source>
        <translation>Regelleistung (MW)</translation>
    </message>
    <message>
        <source>This market</source>
        <translation>Dieser Markt</translation>
    </message>
    <message>
        <source>Commitments rounded up</source>
        <translation>Einsatz aufgerundet</translation>
    </message>
    <message>
        <source>Infeasible: %1</source>
        <translation>Unlösbar: %1</translation>
    </message>
    <message>
        <source>Out by %1 Hz</source>
        <translation>Um %1 Hz verfehlt</translation>
    </message>
    <message>
        <source>Energy ($/MWh)</source>
        <translation>Energie ($/MWh)</translation>
    </message>
    <message>
        <source>Inertia ($/h per MWs)</source>
        <translation>Trägheit ($/h je MWs)</translation>
    </message>
    <message>
        <source>Infeasible</source>
        <translation>Unlösbar</translation>
    </message>
    <message>
        <source>Fixed 6 s, 60 s and 5 min</source>
        <translation>Fest: 6 s, 60 s und 5 min</translation>
    </message>
    <message>
        <source>Mandate of %1</source>
        <translation>Pflicht von %1</translation>
    </message>
    <message>
        <source>The case has no synchronous inertia to vary.</source>
        <translation>Der Fall hat keine synchrone Trägheit, die sich variieren ließe.</translation>
    </message>
    <message>
        <source>The case has no credible contingency of a fixed size to vary.</source>
        <translation>Der Fall hat keinen plausiblen Störfall fester Größe, der sich variieren ließe.</translation>
    </message>
    <message>
        <source>The sweep must end above where it starts.</source>
        <translation>Die Variation muss oberhalb ihres Anfangs enden.</translation>
    </message>
    <message>
        <source>the case is infeasible: %1.</source>
        <translation>der Fall ist unlösbar: %1.</translation>
    </message>
    <message>
        <source>Committed share</source>
        <translation>Einsatzanteil</translation>
    </message>
    <message>
        <source>All, once committed</source>
        <translation>Ganz, wenn eingesetzt</translation>
    </message>
    <message>
        <source>Time point (s)</source>
        <translation>Zeitpunkt (s)</translation>
    </message>
    <message>
        <source>Price ($/h per MWs)</source>
        <translation>Preis ($/h je MWs)</translation>
    </message>
    <message>
        <source>Stated</source>
        <translation>Vorgegeben</translation>
    </message>
    <message>
        <source>Added by refinement</source>
        <translation>Aus Verfeinerung</translation>
    </message>
    <message>
        <source>Opposite bound</source>
        <translation>Gegengrenze</translation>
    </message>
    <message>
        <source>The %1 largest of %2.</source>
        <translation>Die %1 größten von %2.</translation>
    </message>
    <message>
        <source>Contingency response</source>
        <translation>Störfall-Regelleistung</translation>
    </message>
    <message>
        <source>Synchronous inertia on offer (MWs)</source>
        <translation>Angebotene synchrone Trägheit (MWs)</translation>
    </message>
    <message>
        <source>Largest fixed contingency (MW)</source>
        <translation>Größter fester Störfall (MW)</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Response enabled</source>
        <translation>Vorgehaltene Regelleistung</translation>
    </message>
    <message>
        <source>Inertia price</source>
        <translation>Trägheitspreis</translation>
    </message>
    <message>
        <source>Energy price</source>
        <translation>Energiepreis</translation>
    </message>
    <message>
        <source>Price ($/MWh)</source>
        <translation>Preis ($/MWh)</translation>
    </message>
    <message>
        <source>the profile</source>
        <translation>das Profil</translation>
    </message>
    <message>
        <source>Half output within 0.5 s</source>
        <translation>Halbe Leistung in 0.5 s</translation>
    </message>
    <message>
        <source>Within 2 s</source>
        <translation>In 2 s</translation>
    </message>
    <message>
        <source>Within 6 s</source>
        <translation>In 6 s</translation>
    </message>
    <message>
        <source>Slower</source>
        <translation>Langsamer</translation>
    </message>
    <message>
        <source>Time after the contingency (s)</source>
        <translation>Zeit nach dem Störfall (s)</translation>
    </message>
    <message>
        <source>Floor</source>
        <translation>Untergrenze</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>Nadir %1 Hz at %2 s</source>
        <translation>Nadir %1 Hz bei %2 s</translation>
    </message>
    <message>
        <source>Peak %1 Hz at %2 s</source>
        <translation>Spitze %1 Hz bei %2 s</translation>
    </message>
    <message>
        <source>Contingency, %1</source>
        <translation>Störfall, %1</translation>
    </message>
    <message>
        <source>Frequency to the horizon: %1</source>
        <translation>Frequenz bis zum Horizont: %1</translation>
    </message>
    <message>
        <source>Frequency: %1</source>
        <translation>Frequenz: %1</translation>
    </message>
    <message>
        <source>Share of the offer&apos;s peak</source>
        <translation>Anteil an der Gebotsspitze</translation>
    </message>
    <message>
        <source>The %1 most enabled of %2 offers.</source>
        <translation>Die %1 von %2 Geboten mit der größten Vorhaltung.</translation>
    </message>
    <message>
        <source>Frequency under each design: %1</source>
        <translation>Frequenz je Design: %1</translation>
    </message>
    <message>
        <source>Enabled response</source>
        <translation>Vorgehaltene Regelleistung</translation>
    </message>
    <message>
        <source>Mandatory response</source>
        <translation>Pflicht-Regelleistung</translation>
    </message>
    <message>
        <source>Load shed</source>
        <translation>Lastabwurf</translation>
    </message>
    <message>
        <source>The least droop is above the greatest.</source>
        <translation>Der kleinste Statikkoeffizient liegt über dem größten.</translation>
    </message>
    <message>
        <source>This would need more than the limit of %1 samples over all stations.</source>
        <translation>Dies würde die Grenze von %1 Abtastwerten über alle Stationen überschreiten.</translation>
    </message>
    <message>
        <source>Five time constants</source>
        <translation>Fünf Zeitkonstanten</translation>
    </message>
    <message>
        <source>Recursive</source>
        <translation>Rekursiv</translation>
    </message>
    <message>
        <source>This time constant needs over 20,000 weights at this sampling rate. Use the recursive form.</source>
        <translation>Diese Zeitkonstante braucht bei dieser Abtastrate über 20 000 Gewichte. Verwenden Sie die rekursive Form.</translation>
    </message>
    <message>
        <source>At least one weight must be above zero.</source>
        <translation>Mindestens ein Gewicht muss größer als null sein.</translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation>Station %1</translation>
    </message>
    <message>
        <source>This would make more than the limit of %1 bills.</source>
        <translation>Dies würde die Grenze von %1 Abrechnungen überschreiten.</translation>
    </message>
    <message>
        <source>%1, droop %2</source>
        <translation>%1, Statikkoeff. %2</translation>
    </message>
    <message>
        <source>Helping</source>
        <translation>Stützend</translation>
    </message>
    <message>
        <source>Harming</source>
        <translation>Störend</translation>
    </message>
    <message>
        <source>Synthetic data: a simulated grid of %1 stations, coupling %2, seed %3.</source>
        <translation>Synthetische Daten: ein simuliertes Netz aus %1 Stationen, Kopplung %2, Startwert %3.</translation>
    </message>
    <message>
        <source>Line frequency at %1</source>
        <translation>Netzfrequenz an %1</translation>
    </message>
    <message>
        <source>Net-mileage (MW)</source>
        <translation>Netto-Mileage (MW)</translation>
    </message>
    <message>
        <source>Weights on earlier changes of frequency</source>
        <translation>Gewichte früherer Frequenzänderungen</translation>
    </message>
    <message>
        <source>Age of the change (s)</source>
        <translation>Alter der Änderung (s)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>In the recursive form they go on without end.</source>
        <translation>In der rekursiven Form setzen sie sich endlos fort.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Gewichte</translation>
    </message>
    <message>
        <source>Weights and disturbance</source>
        <translation>Gewichte und Störung</translation>
    </message>
    <message>
        <source>Disturbance at station 1</source>
        <translation>Störung an Station 1</translation>
    </message>
    <message>
        <source>Two invented plants on the same frequency: one moves against it, and one with it.</source>
        <translation>Zwei erfundene Anlagen an derselben Frequenz: Eine fährt gegen sie, die andere mit ihr.</translation>
    </message>
    <message>
        <source>Equal mileage, opposite net-mileage</source>
        <translation>Gleiche Mileage, entgegengesetzte Netto-Mileage</translation>
    </message>
    <message>
        <source>Mileage of either</source>
        <translation>Mileage je Anlage</translation>
    </message>
    <message>
        <source>%1: weighted net-mileage</source>
        <translation>%1: gewichtete Netto-Mileage</translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation>Gewichtet</translation>
    </message>
    <message>
        <source>Unweighted</source>
        <translation>Ungewichtet</translation>
    </message>
    <message>
        <source>Net-mileage against mileage</source>
        <translation>Netto-Mileage über Mileage</translation>
    </message>
    <message>
        <source>Mileage</source>
        <translation>Mileage</translation>
    </message>
    <message>
        <source>Billed (MW)</source>
        <translation>Abgerechnet (MW)</translation>
    </message>
    <message>
        <source>Is paid</source>
        <translation>Erhält</translation>
    </message>
    <message>
        <source>Pays</source>
        <translation>Zahlt</translation>
    </message>
    <message>
        <source>Delivered power</source>
        <translation>Erbrachte Leistung</translation>
    </message>
    <message>
        <source>Share of capacity</source>
        <translation>Anteil der Kapazität</translation>
    </message>
    <message>
        <source>Change in bills</source>
        <translation>Abrechnungsänderung</translation>
    </message>
    <message>
        <source>Change in rank</source>
        <translation>Rangänderung</translation>
    </message>
    <message>
        <source>How quickly the weight on earlier changes of frequency fades.</source>
        <translation>Wie schnell das Gewicht früherer Frequenzänderungen abklingt.</translation>
    </message>
    <message>
        <source>the whole record</source>
        <translation>ganze Aufzeichnung</translation>
    </message>
    <message>
        <source>Billing period</source>
        <translation>Abrechnungszeit</translation>
    </message>
    <message>
        <source>The length of each billing period.</source>
        <translation>Die Länge jedes Abrechnungszeitraums.</translation>
    </message>
    <message>
        <source>Whether the exponential weights stop after five time constants, or go on.</source>
        <translation>Ob die exponentiellen Gewichte nach fünf Zeitkonstanten enden oder weiterlaufen.</translation>
    </message>
    <message>
        <source>exponential</source>
        <translation>exponentiell</translation>
    </message>
    <message>
        <source>Weights from the previous sample backwards. They are scaled to sum to 1.</source>
        <translation>Gewichte ab dem vorigen Abtastwert rückwärts. Sie werden auf die Summe 1 normiert.</translation>
    </message>
    <message>
        <source>Recorded stations</source>
        <translation>Aufgezeichnete Stationen</translation>
    </message>
    <message>
        <source>each station&apos;s range, with a warning</source>
        <translation>Spanne jeder Station, mit Warnung</translation>
    </message>
    <message>
        <source>The regulation capacity: one for all stations, or one for each.</source>
        <translation>Die Regelkapazität: ein Wert für alle Stationen oder je einer.</translation>
    </message>
    <message>
        <source>the power column</source>
        <translation>Leistungsspalte</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>The power columns, one for each station, or &quot;all&quot;. Each of several files is a station too.</source>
        <translation>Die Leistungsspalten, eine je Station, oder &quot;all&quot;. Bei mehreren Dateien ist auch jede Datei eine Station.</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>Lasten</translation>
    </message>
    <message>
        <source>The stations whose readings count consumption, and so count as negative generation.</source>
        <translation>Die Stationen, deren Messwerte Verbrauch zählen und daher als negative Erzeugung gelten.</translation>
    </message>
    <message>
        <source>The column with the regulation signal. Without one, a droop on frequency stands in.</source>
        <translation>Die Spalte mit dem Regelsignal. Fehlt sie, dient eine Frequenzstatik als Ersatz.</translation>
    </message>
    <message>
        <source>Whether the signal is a power, or runs from -1 to 1.</source>
        <translation>Ob das Signal eine Leistung ist oder von -1 bis 1 reicht.</translation>
    </message>
    <message>
        <source>The paper takes mileage on delivered power, and PJM on the signal.</source>
        <translation>Die Publikation bildet die Mileage aus der erbrachten Leistung, PJM aus dem Signal.</translation>
    </message>
    <message>
        <source>The droop that stands in for a signal in the performance factor.</source>
        <translation>Die Statik, die im Gütefaktor ein Signal ersetzt.</translation>
    </message>
    <message>
        <source>the mean of power less signal</source>
        <translation>Mittel aus Leistung minus Signal</translation>
    </message>
    <message>
        <source>The output from which response counts, in the performance factor.</source>
        <translation>Die Leistung, ab der die Reaktion im Gütefaktor zählt.</translation>
    </message>
    <message>
        <source>Simulated grid</source>
        <translation>Simuliertes Netz</translation>
    </message>
    <message>
        <source>Stations</source>
        <translation>Stationen</translation>
    </message>
    <message>
        <source>The number of stations. The first takes the disturbance.</source>
        <translation>Die Zahl der Stationen. An der ersten greift die Störung an.</translation>
    </message>
    <message>
        <source>The admittance of each line over that of a machine.</source>
        <translation>Die Admittanz jeder Leitung im Verhältnis zu der einer Maschine.</translation>
    </message>
    <message>
        <source>How long the simulation runs.</source>
        <translation>Wie lange die Simulation läuft.</translation>
    </message>
    <message>
        <source>One seed gives one set of droops and one disturbance.</source>
        <translation>Derselbe Startwert liefert dieselben Statikkoeffizienten und dieselbe Störung.</translation>
    </message>
    <message>
        <source>The deadband of every governor.</source>
        <translation>Das Totband jedes Turbinenreglers.</translation>
    </message>
    <message>
        <source>The least droop coefficient, in percent of power for each percent of frequency.</source>
        <translation>Der kleinste Statikkoeffizient, in Prozent Leistung je Prozent Frequenz.</translation>
    </message>
    <message>
        <source>The greatest droop coefficient, in percent of power for each percent of frequency.</source>
        <translation>Der größte Statikkoeffizient, in Prozent Leistung je Prozent Frequenz.</translation>
    </message>
    <message>
        <source>The simulated grid&apos;s nominal frequency.</source>
        <translation>Die Nennfrequenz des simulierten Netzes.</translation>
    </message>
    <message>
        <source>Station size</source>
        <translation>Stationsgröße</translation>
    </message>
    <message>
        <source>The nominal power of each station.</source>
        <translation>Die Nennleistung jeder Station.</translation>
    </message>
    <message>
        <source>Start-up time</source>
        <translation>Anlaufzeit</translation>
    </message>
    <message>
        <source>The mechanical start-up time, which is twice the inertia constant.</source>
        <translation>Die mechanische Anlaufzeitkonstante, also das Doppelte der Trägheitskonstante.</translation>
    </message>
    <message>
        <source>Admittance</source>
        <translation>Admittanz</translation>
    </message>
    <message>
        <source>A machine&apos;s power for each radian, as a multiple of its nominal power.</source>
        <translation>Die Leistung einer Maschine je Radiant, als Vielfaches ihrer Nennleistung.</translation>
    </message>
    <message>
        <source>Disturbance</source>
        <translation>Störung</translation>
    </message>
    <message>
        <source>Its standard deviation, as a share of the total capacity.</source>
        <translation>Ihre Standardabweichung, als Anteil der Gesamtkapazität.</translation>
    </message>
    <message>
        <source>The time constant through which white noise makes the disturbance.</source>
        <translation>Die Zeitkonstante, über die aus weißem Rauschen die Störung entsteht.</translation>
    </message>
    <message>
        <source>The time between each station&apos;s samples.</source>
        <translation>Die Zeit zwischen den Abtastwerten jeder Station.</translation>
    </message>
    <message>
        <source>Robustness</source>
        <translation>Robustheit</translation>
    </message>
    <message>
        <source>Finds how far imperfect meters and governors move the bills and the ranking.</source>
        <translation>Ermittelt, wie stark nichtideale Messgeräte und Turbinenregler die Abrechnungen und die Rangfolge verschieben.</translation>
    </message>
    <message>
        <source>Which movement the figures show.</source>
        <translation>Welche Verschiebung die Abbildungen zeigen.</translation>
    </message>
    <message>
        <source>Frequency noise</source>
        <translation>Frequenzrauschen</translation>
    </message>
    <message>
        <source>The standard deviations of noise on frequency that are tried.</source>
        <translation>Die untersuchten Standardabweichungen des Frequenzrauschens.</translation>
    </message>
    <message>
        <source>Power noise</source>
        <translation>Leistungsrauschen</translation>
    </message>
    <message>
        <source>The standard deviations of noise on power that are tried, as shares of a station&apos;s size.</source>
        <translation>Die untersuchten Standardabweichungen des Leistungsrauschens, als Anteile der Stationsgröße.</translation>
    </message>
    <message>
        <source>Resolutions</source>
        <translation>Auflösungen</translation>
    </message>
    <message>
        <source>The resolutions of frequency that are tried.</source>
        <translation>Die untersuchten Auflösungen der Frequenz.</translation>
    </message>
    <message>
        <source>Deadbands</source>
        <translation>Totbänder</translation>
    </message>
    <message>
        <source>The governor deadbands that are tried.</source>
        <translation>Die untersuchten Totbänder der Turbinenregler.</translation>
    </message>
    <message>
        <source>Trial length</source>
        <translation>Laufdauer</translation>
    </message>
    <message>
        <source>How long each trial runs.</source>
        <translation>Wie lange jeder Lauf dauert.</translation>
    </message>
    <message>
        <source>The largest movement that is accepted.</source>
        <translation>Die größte akzeptierte Verschiebung.</translation>
    </message>
    <message>
        <source>Station</source>
        <translation>Station</translation>
    </message>
    <message>
        <source>Capacity (MW)</source>
        <translation>Kapazität (MW)</translation>
    </message>
    <message>
        <source>Weighted (MW)</source>
        <translation>Gewichtet (MW)</translation>
    </message>
    <message>
        <source>Mileage × factor</source>
        <translation>Mileage × Faktor</translation>
    </message>
    <message>
        <source>Mileage is taken on the signal.</source>
        <translation>Die Mileage wird aus dem Signal gebildet.</translation>
    </message>
    <message>
        <source>Mileage is taken on delivered power.</source>
        <translation>Die Mileage wird aus der erbrachten Leistung gebildet.</translation>
    </message>
    <message>
        <source>Bills by period</source>
        <translation>Abrechnungen je Zeitraum</translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation>Ab (s)</translation>
    </message>
    <message>
        <source>Movement (MW)</source>
        <translation>Bewegung (MW)</translation>
    </message>
    <message>
        <source>Weighted net-mileage ranks the stations by their droop with a rank correlation of %1.</source>
        <translation>Die gewichtete Netto-Mileage ordnet die Stationen nach ihrem Statikkoeffizienten, mit einer Rangkorrelation von %1.</translation>
    </message>
    <message>
        <source>The stations do not differ, so there is no ranking.</source>
        <translation>Die Stationen unterscheiden sich nicht, daher gibt es keine Rangfolge.</translation>
    </message>
    <message>
        <source>Station 1, which causes the disturbance, has a mileage of %1 and comes in place %2 of %3 on net-mileage.</source>
        <translation>Station 1, die die Störung verursacht, hat eine Mileage von %1 und liegt bei der Netto-Mileage auf Platz %2 von %3.</translation>
    </message>
    <message>
        <source>It helped frequency.</source>
        <translation>Sie hat die Frequenz gestützt.</translation>
    </message>
    <message>
        <source>It harmed frequency.</source>
        <translation>Sie hat die Frequenz gestört.</translation>
    </message>
    <message>
        <source>%1 has a mileage of %2 and a weighted net-mileage of %3.</source>
        <translation>%1 hat eine Mileage von %2 und eine gewichtete Netto-Mileage von %3.</translation>
    </message>
    <message>
        <source>%1 has the most weighted net-mileage, %2, and %3 the least, %4.</source>
        <translation>%1 hat die größte gewichtete Netto-Mileage, %2, und %3 die kleinste, %4.</translation>
    </message>
    <message>
        <source>%1 has the most mileage, %2.</source>
        <translation>%1 hat die größte Mileage, %2.</translation>
    </message>
    <message>
        <source>The ranking suffers most from &quot;%1&quot; at %2, where a station moves %3 of the way through it and bills change by %4 on average.</source>
        <translation>Die Rangfolge leidet am meisten unter „%1“ bei %2: Im Mittel verschiebt sich eine Station um %3 der Rangliste, und die Abrechnungen ändern sich um %4.</translation>
    </message>
    <message>
        <source>whole record</source>
        <translation>ganze Aufzeichnung</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Four invented stations</source>
        <translation>Vier erfundene Stationen</translation>
    </message>
    <message>
        <source>Strongly coupled grid</source>
        <translation>Stark gekoppeltes Netz</translation>
    </message>
    <message>
        <source>Weakly coupled grid</source>
        <translation>Schwach gekoppeltes Netz</translation>
    </message>
    <message>
        <source>Robustness Monte Carlo</source>
        <translation>Monte Carlo zur Robustheit</translation>
    </message>
    <message>
        <source>No capacity was given, so mileage is stated on the range of its readings, %1.</source>
        <translation>Es wurde keine Kapazität angegeben, daher ist die Mileage auf die Spanne der Messwerte bezogen: %1.</translation>
    </message>
    <message>
        <source>Its readings never change.</source>
        <translation>Ihre Messwerte ändern sich nie.</translation>
    </message>
    <message>
        <source>Net-mileage needs both frequency and delivered power, so only mileage is given.</source>
        <translation>Die Netto-Mileage braucht Frequenz und erbrachte Leistung, daher wird nur die Mileage angegeben.</translation>
    </message>
    <message>
        <source>Frequency never changes, so nothing counts as helping or harming.</source>
        <translation>Die Frequenz ändert sich nie, daher zählt nichts als stützend oder störend.</translation>
    </message>
    <message>
        <source>Its samples are unevenly spaced. The weights go by sample, at the mean step of %1.</source>
        <translation>Ihre Abtastwerte haben ungleiche Abstände. Die Gewichte gelten je Abtastwert, beim mittleren Schritt von %1.</translation>
    </message>
    <message>
        <source>Five-minute windows left out of the performance factor, for a gap or a flat signal: %1.</source>
        <translation>Fünf-Minuten-Fenster, die wegen einer Lücke oder eines konstanten Signals im Gütefaktor fehlen: %1.</translation>
    </message>
    <message>
        <source>The files&apos; clocks cannot be compared, so they were taken to start together.</source>
        <translation>Die Uhren der Dateien sind nicht vergleichbar, daher wurde ein gemeinsamer Beginn angenommen.</translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation>Ausgelassen. %1</translation>
    </message>
    <message>
        <source>There is no station called %1. There are %2.</source>
        <translation>Es gibt keine Station namens %1. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation>Ideal</translation>
    </message>
    <message>
        <source>Noise %1</source>
        <translation>Rauschen %1</translation>
    </message>
    <message>
        <source>Power noise %1</source>
        <translation>Leistungsrauschen %1</translation>
    </message>
    <message>
        <source>Resolution %1</source>
        <translation>Auflösung %1</translation>
    </message>
    <message>
        <source>Deadband %1</source>
        <translation>Totband %1</translation>
    </message>
    <message>
        <source>Least of each</source>
        <translation>Jeweils Minimum</translation>
    </message>
    <message>
        <source>Stations with equal droops have no ranking to disturb.</source>
        <translation>Stationen mit gleicher Statik haben keine Rangfolge, die sich stören ließe.</translation>
    </message>
    <message>
        <source>A stream is one station, and needs its one capacity.</source>
        <translation>Ein Datenstrom ist eine Station und braucht genau eine Kapazität.</translation>
    </message>
    <message>
        <source>This needs a file. A stream is metered as one station over one period.</source>
        <translation>Dazu ist eine Datei nötig. Ein Datenstrom wird als eine Station über einen Zeitraum gemessen.</translation>
    </message>
    <message>
        <source>standard input</source>
        <translation>Standardeingabe</translation>
    </message>
    <message>
        <source>Over %1 samples, mileage on delivered power is %2, net-mileage %3 and weighted net-mileage %4.</source>
        <translation>Über %1 Abtastwerte beträgt die Mileage der erbrachten Leistung %2, die Netto-Mileage %3 und die gewichtete Netto-Mileage %4.</translation>
    </message>
    <message>
        <source>Energy error (%)</source>
        <translation>Energiefehler (%)</translation>
    </message>
    <message>
        <source>%1 window</source>
        <translation>Fenster „%1“</translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation>Mittel %1</translation>
    </message>
    <message>
        <source>One polling phase</source>
        <translation>Eine Abfragephase</translation>
    </message>
    <message>
        <source>%1: error by polling phase at %2, %3</source>
        <translation>%1: Fehler je Abfragephase bei %2, %3</translation>
    </message>
    <message>
        <source>Time from the disturbance to the next poll (s)</source>
        <translation>Zeit von der Störung bis zur nächsten Abfrage (s)</translation>
    </message>
    <message>
        <source>%1; %2.</source>
        <translation>%1; %2.</translation>
    </message>
    <message>
        <source>Reference %1 MWs.</source>
        <translation>Referenz %1 MWs.</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Mean (%)</source>
        <translation>Mittel (%)</translation>
    </message>
    <message>
        <source>Mean absolute (%)</source>
        <translation>Betragsmittel (%)</translation>
    </message>
    <message>
        <source>Median (%)</source>
        <translation>Median (%)</translation>
    </message>
    <message>
        <source>Phases</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Verpasst</translation>
    </message>
    <message>
        <source>Each profile counts once in the means. Phases that miss the event are left out of every statistic.</source>
        <translation>Jedes Profil zählt in den Mittelwerten einmal. Phasen, die das Ereignis verpassen, gehen in keinen Kennwert ein.</translation>
    </message>
    <message>
        <source>Profiles, with their mean error at %1: %2</source>
        <translation>Profile mit ihrem mittleren Fehler bei %1: %2</translation>
    </message>
    <message>
        <source>Recorded at</source>
        <translation>Abtastung</translation>
    </message>
    <message>
        <source>Disturbance (s)</source>
        <translation>Störung (s)</translation>
    </message>
    <message>
        <source>Baseline (MW)</source>
        <translation>Basiswert (MW)</translation>
    </message>
    <message>
        <source>Reference (MWs)</source>
        <translation>Referenz (MWs)</translation>
    </message>
    <message>
        <source>Over-credited</source>
        <translation>Zu viel angerechnet</translation>
    </message>
    <message>
        <source>Under-credited</source>
        <translation>Zu wenig angerechnet</translation>
    </message>
    <message>
        <source>%1: a meter polls every %2, first %3 after frequency leaves the band</source>
        <translation>%1: Ein Messgerät fragt alle %2 ab, erstmals %3 nachdem die Frequenz das Band verlässt</translation>
    </message>
    <message>
        <source>%1 window: this meter never sees the event</source>
        <translation>Fenster „%1“: Dieses Messgerät sieht das Ereignis nie</translation>
    </message>
    <message>
        <source>Credited %1 MWs; delivered %2 MWs.</source>
        <translation>Angerechnet %1 MWs; erbracht %2 MWs.</translation>
    </message>
    <message>
        <source>Full rate</source>
        <translation>Volle Rate</translation>
    </message>
    <message>
        <source>the mean response of %1 is lost in the %2 by which power wanders before the event.</source>
        <translation>die mittlere Reaktion von %1 geht in den %2 unter, um die die Leistung vor dem Ereignis schwankt.</translation>
    </message>
    <message>
        <source>Mean of all phases</source>
        <translation>Mittel aller Phasen</translation>
    </message>
    <message>
        <source>Worst phase</source>
        <translation>Ungünstigste Phase</translation>
    </message>
    <message>
        <source>Chosen phase</source>
        <translation>Gewählte Phase</translation>
    </message>
    <message>
        <source>Metering</source>
        <translation>Messung</translation>
    </message>
    <message>
        <source>A universal window starts at the disturbance time; a relative one at the meter&apos;s first poll outside the band.</source>
        <translation>Ein universelles Fenster beginnt zum Störungszeitpunkt, ein relatives bei der ersten Abfrage des Messgeräts außerhalb des Bandes.</translation>
    </message>
    <message>
        <source>The profile shown in detail, counted from 1.</source>
        <translation>Das im Detail gezeigte Profil, gezählt ab 1.</translation>
    </message>
    <message>
        <source>the trapezoid, or else the first</source>
        <translation>Trapez, sonst die erste</translation>
    </message>
    <message>
        <source>The rule shown in detail.</source>
        <translation>Die im Detail gezeigte Regel.</translation>
    </message>
    <message>
        <source>The interval shown in detail.</source>
        <translation>Das im Detail gezeigte Intervall.</translation>
    </message>
    <message>
        <source>70% of the interval</source>
        <translation>70% des Intervalls</translation>
    </message>
    <message>
        <source>The time from the disturbance to the meter&apos;s next poll.</source>
        <translation>Die Zeit von der Störung bis zur nächsten Abfrage des Messgeräts.</translation>
    </message>
    <message>
        <source>What the tables of one profile show of its phases.</source>
        <translation>Was die Tabellen eines Profils von seinen Phasen zeigen.</translation>
    </message>
    <message>
        <source>%1 on average under a %2 (%3 to %4)</source>
        <translation>im Mittel %1 für ein %2 (%3 bis %4)</translation>
    </message>
    <message>
        <source>this profile</source>
        <translation>dieses Profil</translation>
    </message>
    <message>
        <source>these %1 profiles</source>
        <translation>diese %1 Profile</translation>
    </message>
    <message>
        <source>Metering %1 every %2 (%3) misstates energy by %4.</source>
        <translation>Misst man %1 alle %2 (%3), beträgt der Energiefehler %4.</translation>
    </message>
    <message>
        <source>Under a %1, the mean absolute error of the rules runs from %2 (%3) to %4 (%5).</source>
        <translation>Für ein %1 reicht der mittlere absolute Fehler der Regeln von %2 (%3) bis %4 (%5).</translation>
    </message>
    <message>
        <source>%1 has a sample only every %2, so results at shorter intervals rest on straight lines between samples.</source>
        <translation>%1 hat nur alle %2 einen Abtastwert; Ergebnisse bei kürzeren Intervallen beruhen daher auf Geraden zwischen den Abtastwerten.</translation>
    </message>
    <message>
        <source>Polling phases that never see the event at %1, and so have no relative window: %2. They are left out of the statistics.</source>
        <translation>Abfragephasen, die das Ereignis bei %1 nie sehen und daher kein relatives Fenster haben: %2. Sie gehen nicht in die Statistik ein.</translation>
    </message>
    <message>
        <source>Rules and intervals</source>
        <translation>Regeln und Intervalle</translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation>Abtastung</translation>
    </message>
    <message>
        <source>Library of 28 profiles</source>
        <translation>Sammlung von 28 Profilen</translation>
    </message>
    <message>
        <source>Step response</source>
        <translation>Sprungantwort</translation>
    </message>
    <message>
        <source>Oscillating ramp</source>
        <translation>Schwingende Rampe</translation>
    </message>
    <message>
        <source>universal window</source>
        <translation>universelles Fenster</translation>
    </message>
    <message>
        <source>None of the %1 files can be analysed. %2</source>
        <translation>Keine der %1 Dateien lässt sich auswerten. %2</translation>
    </message>
    <message>
        <source>it holds no prices.</source>
        <translation>sie enthält keine Preise.</translation>
    </message>
    <message>
        <source>it holds no unit output.</source>
        <translation>sie enthält keine Leistungswerte von Einheiten.</translation>
    </message>
    <message>
        <source>its times have no dates, so they cannot be matched to trading intervals.</source>
        <translation>ihre Zeiten haben kein Datum und lassen sich daher keinen Handelsintervallen zuordnen.</translation>
    </message>
    <message>
        <source>Values that are given twice and differ were treated as missing: %1.</source>
        <translation>Doppelt angegebene, voneinander abweichende Werte wurden als fehlend behandelt: %1.</translation>
    </message>
    <message>
        <source>it holds neither prices nor unit output.</source>
        <translation>sie enthält weder Preise noch Leistungswerte von Einheiten.</translation>
    </message>
    <message>
        <source>Rest of the market</source>
        <translation>Übriger Markt</translation>
    </message>
    <message>
        <source>Fast start in a price spike</source>
        <translation>Schnellstart bei Preisspitze</translation>
    </message>
    <message>
        <source>Battery, negative prices</source>
        <translation>Batterie, negative Preise</translation>
    </message>
    <message>
        <source>Flat load</source>
        <translation>Konstante Last</translation>
    </message>
    <message>
        <source>Both prices and SCADA are needed.</source>
        <translation>Es werden Preise und SCADA-Daten benötigt.</translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation>Simuliert</translation>
    </message>
    <message>
        <source>SCADA energies nearly cancel</source>
        <translation>SCADA-Energien heben sich fast auf</translation>
    </message>
    <message>
        <source>Capacity factor (%)</source>
        <translation>Auslastung (%)</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>Fehler (%)</translation>
    </message>
    <message>
        <source>The exact formula lies on the simulated points.</source>
        <translation>Die exakte Formel liegt auf den simulierten Punkten.</translation>
    </message>
    <message>
        <source>Half hour shown in detail</source>
        <translation>Halbe Stunde im Detail</translation>
    </message>
    <message>
        <source>Dispatch price: %1</source>
        <translation>Dispatch-Preis: %1</translation>
    </message>
    <message>
        <source>Amount ($)</source>
        <translation>Betrag ($)</translation>
    </message>
    <message>
        <source>Interval ending, on %1</source>
        <translation>Intervallende, am %1</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Leistung</translation>
    </message>
    <message>
        <source>True</source>
        <translation>Wahr</translation>
    </message>
    <message>
        <source>SCADA</source>
        <translation>SCADA</translation>
    </message>
    <message>
        <source>Five-minute</source>
        <translation>Fünf Minuten</translation>
    </message>
    <message>
        <source>Thirty-minute</source>
        <translation>Dreißig Minuten</translation>
    </message>
    <message>
        <source>Running difference from five-minute settlement</source>
        <translation>Laufende Differenz zur Fünf-Minuten-Abrechnung</translation>
    </message>
    <message>
        <source>Profiled</source>
        <translation>Profiliert</translation>
    </message>
    <message>
        <source>RAS</source>
        <translation>RAS</translation>
    </message>
    <message>
        <source>Phase-in (%)</source>
        <translation>Einführung (%)</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>The files have no %1. They have %2.</source>
        <translation>Die Dateien enthalten %1 nicht. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>The files hold no readable prices.</source>
        <translation>Die Dateien enthalten keine lesbaren Preise.</translation>
    </message>
    <message>
        <source>The files hold prices for %1. The first was used, and may not be the unit&apos;s own region.</source>
        <translation>Die Dateien enthalten Preise für %1. Die erste Region wurde verwendet; sie ist möglicherweise nicht die der Einheit.</translation>
    </message>
    <message>
        <source>The files hold no readable output.</source>
        <translation>Die Dateien enthalten keine lesbaren Leistungswerte.</translation>
    </message>
    <message>
        <source>The files hold %1 units. The first was used.</source>
        <translation>Die Dateien enthalten %1 Einheiten. Die erste wurde verwendet.</translation>
    </message>
    <message>
        <source>there is a price only every %1 minutes, which is too coarse for five-minute settlement. Use the dispatch prices.</source>
        <translation>es gibt nur alle %1 Minuten einen Preis, was für die Fünf-Minuten-Abrechnung zu grob ist. Verwenden Sie die Dispatch-Preise.</translation>
    </message>
    <message>
        <source>the price near %1 is not stamped at the end of a five-minute interval.</source>
        <translation>der Zeitstempel des Preises nahe %1 liegt nicht am Ende eines Fünf-Minuten-Intervalls.</translation>
    </message>
    <message>
        <source>The readings of %1 are more than five minutes apart, which is too coarse.</source>
        <translation>Die Messwerte von %1 liegen mehr als fünf Minuten auseinander, was zu grob ist.</translation>
    </message>
    <message>
        <source>No half hour has all six prices and unbroken output. Prices run from %1 to %2, and the output of %3 from %4 to %5.</source>
        <translation>Keine halbe Stunde hat alle sechs Preise und lückenlose Leistungswerte. Die Preise reichen von %1 bis %2, die Leistung von %3 reicht von %4 bis %5.</translation>
    </message>
    <message>
        <source>The files do not overlap. Prices run from %1 to %2, and the output of %3 from %4 to %5.</source>
        <translation>Die Dateien überlappen sich nicht. Die Preise reichen von %1 bis %2, die Leistung von %3 reicht von %4 bis %5.</translation>
    </message>
    <message>
        <source>%1 is neither a settled unit nor a party without SCADA.</source>
        <translation>%1 ist weder eine abgerechnete Einheit noch ein Teilnehmer ohne SCADA.</translation>
    </message>
    <message>
        <source>%1 needs a factor, as in %2=0.98.</source>
        <translation>%1 braucht einen Faktor, etwa %2=0.98.</translation>
    </message>
    <message>
        <source>No capacity was given, so the offset is stated on each unit&apos;s greatest output.</source>
        <translation>Es wurde keine Kapazität angegeben, daher ist der Offset auf die Höchstleistung jeder Einheit bezogen.</translation>
    </message>
    <message>
        <source>%1 for %2 (the first ends %3)</source>
        <translation>%1 für %2 (die erste endet %3)</translation>
    </message>
    <message>
        <source>Half hours that lack a price or some output were not settled: %1.</source>
        <translation>Halbe Stunden, in denen ein Preis oder Leistungswerte fehlen, wurden nicht abgerechnet: %1.</translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation>%1 in %2</translation>
    </message>
    <message>
        <source>Synthetic data: %1.</source>
        <translation>Synthetische Daten: %1.</translation>
    </message>
    <message>
        <source>Modelled SCADA error: offset %1, scale %2.</source>
        <translation>Modellierter SCADA-Fehler: Offset %1, Skalenfehler %2.</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>The synthetic example.</source>
        <translation>Das synthetische Beispiel.</translation>
    </message>
    <message>
        <source>Files or folders of five-minute prices: AEMO&apos;s reports and zips, or plain tables. Repeat it for several.</source>
        <translation>Dateien oder Ordner mit Fünf-Minuten-Preisen: Berichte und ZIP-Archive von AEMO oder einfache Tabellen. Für mehrere wiederholen.</translation>
    </message>
    <message>
        <source>Files or folders of unit output: AEMO&apos;s reports and zips, or plain tables. Repeat it for several.</source>
        <translation>Dateien oder Ordner mit Leistungswerten der Einheiten: Berichte und ZIP-Archive von AEMO oder einfache Tabellen. Für mehrere wiederholen.</translation>
    </message>
    <message>
        <source>The region whose prices apply.</source>
        <translation>Die Region, deren Preise gelten.</translation>
    </message>
    <message>
        <source>The units to settle, or &quot;all&quot;.</source>
        <translation>Die abzurechnenden Einheiten oder &quot;all&quot;.</translation>
    </message>
    <message>
        <source>each unit&apos;s greatest output, with a warning</source>
        <translation>Höchstleistung jeder Einheit, mit Warnung</translation>
    </message>
    <message>
        <source>The capacity on which the offset is stated: one for all units, or one for each.</source>
        <translation>Die Kapazität, auf die der Offset bezogen ist: ein Wert für alle Einheiten oder je einer.</translation>
    </message>
    <message>
        <source>The unit of the figures and of the Monte Carlo.</source>
        <translation>Die Einheit für die Abbildungen und die Monte-Carlo-Simulation.</translation>
    </message>
    <message>
        <source>the worst</source>
        <translation>die ungünstigste</translation>
    </message>
    <message>
        <source>The end of the half hour shown in detail, as 2020-01-04 15:30.</source>
        <translation>Das Ende der im Detail gezeigten halben Stunde, in der Form 2020-01-04 15:30.</translation>
    </message>
    <message>
        <source>SCADA error</source>
        <translation>SCADA-Fehler</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>What SCADA adds to every reading, as a share of capacity.</source>
        <translation>Was SCADA zu jedem Messwert addiert, als Anteil der Kapazität.</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>The share by which SCADA overstates every reading.</source>
        <translation>Der Anteil, um den SCADA jeden Messwert zu hoch angibt.</translation>
    </message>
    <message>
        <source>Ramping service</source>
        <translation>Rampendienst</translation>
    </message>
    <message>
        <source>Phase-in</source>
        <translation>Einführung</translation>
    </message>
    <message>
        <source>The share of the ramping ancillary service that is paid.</source>
        <translation>Der Anteil der Rampen-Systemdienstleistung, der vergütet wird.</translation>
    </message>
    <message>
        <source>Without SCADA</source>
        <translation>Ohne SCADA</translation>
    </message>
    <message>
        <source>The parties that share the residual: units in the files, or others with their mean MW, as in Retailer=400.</source>
        <translation>Die Teilnehmer, die sich den Restbetrag teilen: Einheiten aus den Dateien oder andere mit ihren mittleren MW, etwa Retailer=400.</translation>
    </message>
    <message>
        <source>Opted in</source>
        <translation>Beigetreten</translation>
    </message>
    <message>
        <source>The parties among those that install SCADA, and so leave the residual.</source>
        <translation>Diejenigen dieser Teilnehmer, die SCADA einbauen und damit den Restbetrag nicht mehr mittragen.</translation>
    </message>
    <message>
        <source>Loss factors</source>
        <translation>Verlustfaktoren</translation>
    </message>
    <message>
        <source>The loss factor of each party in the residual; otherwise 1.</source>
        <translation>Der Verlustfaktor jedes Teilnehmers am Restbetrag; sonst 1.</translation>
    </message>
    <message>
        <source>Each draws an offset and a scale error within the sizes above, either way. With 0 it does not run.</source>
        <translation>Jeder Lauf zieht einen Offset und einen Skalenfehler innerhalb der obigen Größen, in beide Richtungen. Bei 0 wird nicht simuliert.</translation>
    </message>
    <message>
        <source>The longest delay in SCADA. Each trial draws its own.</source>
        <translation>Die längste SCADA-Verzögerung. Jeder Versuch zieht seine eigene.</translation>
    </message>
    <message>
        <source>The standard deviation of the error in each five-minute mean, as a share of capacity.</source>
        <translation>Die Standardabweichung des Fehlers in jedem Fünf-Minuten-Mittel, als Anteil der Kapazität.</translation>
    </message>
    <message>
        <source>Against five-minute settlement of %1, profiling is out by %2 and the ramping ancillary service (RAS) by %3.</source>
        <translation>Gegenüber der Fünf-Minuten-Abrechnung von %1 weicht die Profilierung um %2 ab und die Rampen-Systemdienstleistung (RAS) um %3.</translation>
    </message>
    <message>
        <source>Thirty-minute settlement is out by %1.</source>
        <translation>Die Dreißig-Minuten-Abrechnung weicht um %1 ab.</translation>
    </message>
    <message>
        <source>Mean dispatch prices are within %1 of AEMO&apos;s trading prices in %2 half hours.</source>
        <translation>Die mittleren Dispatch-Preise weichen in %2 halben Stunden höchstens %1 von den AEMO-Handelspreisen ab.</translation>
    </message>
    <message>
        <source>Totals</source>
        <translation>Summen</translation>
    </message>
    <message>
        <source>Worst half hours</source>
        <translation>Größte Abweichungen</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Five-minute settlement comes to nothing, so the Monte Carlo has no amount to state errors on.</source>
        <translation>Die Fünf-Minuten-Abrechnung ergibt null, daher fehlt der Monte-Carlo-Simulation ein Bezugsbetrag für die Fehler.</translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation>Abrechnung</translation>
    </message>
    <message>
        <source>Energy (MWh)</source>
        <translation>Energie (MWh)</translation>
    </message>
    <message>
        <source>Thirty-minute ($)</source>
        <translation>Dreißig Min. ($)</translation>
    </message>
    <message>
        <source>Five-minute ($)</source>
        <translation>Fünf Min. ($)</translation>
    </message>
    <message>
        <source>Profiled ($)</source>
        <translation>Profiliert ($)</translation>
    </message>
    <message>
        <source>RAS ($)</source>
        <translation>RAS ($)</translation>
    </message>
    <message>
        <source>Bound fails</source>
        <translation>Schranke verletzt</translation>
    </message>
    <message>
        <source>Profiling blows up</source>
        <translation>Profilierung divergiert</translation>
    </message>
    <message>
        <source>Half hours</source>
        <translation>Halbe Stunden</translation>
    </message>
    <message>
        <source>Ending</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Profiling out by ($)</source>
        <translation>Abw. Profilierung ($)</translation>
    </message>
    <message>
        <source>RAS out by ($)</source>
        <translation>Abw. RAS ($)</translation>
    </message>
    <message>
        <source>Flags</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>Profiling error (%)</source>
        <translation>Profilierungsfehler (%)</translation>
    </message>
    <message>
        <source>Exact formula (%)</source>
        <translation>Exakte Formel (%)</translation>
    </message>
    <message>
        <source>Paper&apos;s formula (%)</source>
        <translation>Publizierte Formel (%)</translation>
    </message>
    <message>
        <source>RAS error (%)</source>
        <translation>RAS-Fehler (%)</translation>
    </message>
    <message>
        <source>RAS formula (%)</source>
        <translation>RAS-Formel (%)</translation>
    </message>
    <message>
        <source>Errors are blank where the energy or the five-minute amount is zero.</source>
        <translation>Die Fehler bleiben leer, wo die Energie oder der Fünf-Minuten-Betrag null ist.</translation>
    </message>
    <message>
        <source>The ramping service, and who bears its residual</source>
        <translation>Der Rampendienst und wer seinen Restbetrag trägt</translation>
    </message>
    <message>
        <source>Party</source>
        <translation>Teilnehmer</translation>
    </message>
    <message>
        <source>Has SCADA</source>
        <translation>Hat SCADA</translation>
    </message>
    <message>
        <source>Loss factor</source>
        <translation>Verlustfaktor</translation>
    </message>
    <message>
        <source>Energy after losses (MWh)</source>
        <translation>Energie nach Verlusten (MWh)</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Summe</translation>
    </message>
    <message>
        <source>All four</source>
        <translation>Alle vier</translation>
    </message>
    <message>
        <source>the disturbance time is at or past the end of the recording.</source>
        <translation>der Störungszeitpunkt liegt am oder nach dem Ende der Aufzeichnung.</translation>
    </message>
    <message>
        <source>the event time cannot come after the disturbance time of %1.</source>
        <translation>der Ereigniszeitpunkt darf nicht nach dem Störungszeitpunkt von %1 liegen.</translation>
    </message>
    <message>
        <source>the trajectory</source>
        <translation>die Trajektorie</translation>
    </message>
    <message>
        <source>The record has no unbroken readings from %1 to %2 before the event time, so the baseline is the mean of the 3 s before the disturbance time.</source>
        <translation>Die Aufzeichnung hat von %1 bis %2 vor dem Ereigniszeitpunkt keine lückenlosen Messwerte, daher ist der Basiswert das Mittel der 3 s vor dem Störungszeitpunkt.</translation>
    </message>
    <message>
        <source>there is a gap from %1 to %2</source>
        <translation>von %1 bis %2 gibt es eine Lücke</translation>
    </message>
    <message>
        <source>the record ends %1 after the disturbance, and %2 is needed</source>
        <translation>die Aufzeichnung endet %1 nach der Störung, nötig sind %2</translation>
    </message>
    <message>
        <source>frequency had recovered before its windows began</source>
        <translation>die Frequenz hatte sich vor Beginn der Fenster erholt</translation>
    </message>
    <message>
        <source>a window must end after it starts.</source>
        <translation>ein Fenster muss nach seinem Beginn enden.</translation>
    </message>
    <message>
        <source>a service needs at least one window.</source>
        <translation>ein Dienst braucht mindestens ein Fenster.</translation>
    </message>
    <message>
        <source>Set by the user</source>
        <translation>Benutzerdefiniert</translation>
    </message>
    <message>
        <source>%1 is neither a file nor one of the rule sets %2.</source>
        <translation>%1 ist weder eine Datei noch eines der Regelwerke %2.</translation>
    </message>
    <message>
        <source>these count backwards, so from_s must be the larger.</source>
        <translation>diese Zeiten zählen rückwärts, from_s muss also die größere sein.</translation>
    </message>
    <message>
        <source>each service needs a key of its own.</source>
        <translation>jeder Dienst braucht einen eigenen Schlüssel.</translation>
    </message>
    <message>
        <source>a rule set needs at least one service.</source>
        <translation>ein Regelwerk braucht mindestens einen Dienst.</translation>
    </message>
    <message>
        <source>Contingency event time</source>
        <translation>Ereigniszeitpunkt</translation>
    </message>
    <message>
        <source>Disturbance time</source>
        <translation>Störungszeitpunkt</translation>
    </message>
    <message>
        <source>Recovery (unconfirmed rule)</source>
        <translation>Erholung (unbestätigte Regel)</translation>
    </message>
    <message>
        <source>Taken out (MW)</source>
        <translation>Herausgerechnet (MW)</translation>
    </message>
    <message>
        <source>Change in trajectory</source>
        <translation>Trajektorienänderung</translation>
    </message>
    <message>
        <source>Inertial response</source>
        <translation>Momentanreserve</translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation>Bereinigt</translation>
    </message>
    <message>
        <source>Baseline period</source>
        <translation>Basiszeitraum</translation>
    </message>
    <message>
        <source>Scaled (our own reading)</source>
        <translation>Skaliert (eigene Auslegung)</translation>
    </message>
    <message>
        <source>%1: cannot be assessed</source>
        <translation>%1: nicht bewertbar</translation>
    </message>
    <message>
        <source>Mean, %1</source>
        <translation>Mittel, %1</translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation>Vorgehalten</translation>
    </message>
    <message>
        <source>Power against frequency</source>
        <translation>Leistung über Frequenz</translation>
    </message>
    <message>
        <source>Basic response (MW)</source>
        <translation>Grundreaktion (MW)</translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation>Wie aufgezeichnet</translation>
    </message>
    <message>
        <source>Fitted controller</source>
        <translation>Angepasster Regler</translation>
    </message>
    <message>
        <source>Variable controller</source>
        <translation>Stetiger Regler</translation>
    </message>
    <message>
        <source>Switching controller</source>
        <translation>Schaltregler</translation>
    </message>
    <message>
        <source>MASS version %1</source>
        <translation>MASS-Version %1</translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation>Regelwerk</translation>
    </message>
    <message>
        <source>The rule set: mass-6, mass-8, or an edited copy in a file.</source>
        <translation>Das Regelwerk: mass-6, mass-8 oder eine bearbeitete Kopie in einer Datei.</translation>
    </message>
    <message>
        <source>the rule set&apos;s first</source>
        <translation>der erste des Regelwerks</translation>
    </message>
    <message>
        <source>The service that is shown, and that the enabled amount is for.</source>
        <translation>Der Dienst, der gezeigt wird und für den die vorgehaltene Menge gilt.</translation>
    </message>
    <message>
        <source>The amount that the provider was enabled for.</source>
        <translation>Die Menge, die der Anbieter vorzuhalten hatte.</translation>
    </message>
    <message>
        <source>The integration rule behind each mean.</source>
        <translation>Die Integrationsregel hinter jedem Mittelwert.</translation>
    </message>
    <message>
        <source>Stop at recovery (unconfirmed)</source>
        <translation>Ende bei Erholung (unbestätigt)</translation>
    </message>
    <message>
        <source>Stops assessing once frequency has recovered.</source>
        <translation>Beendet die Bewertung, sobald sich die Frequenz erholt hat.</translation>
    </message>
    <message>
        <source>estimated</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>Event time</source>
        <translation>Ereigniszeit</translation>
    </message>
    <message>
        <source>The contingency event time, where the change in frequency begins. The baseline is taken before it.</source>
        <translation>Der Ereigniszeitpunkt des Störfalls, zu dem die Frequenzänderung beginnt. Der Basiswert wird davor ermittelt.</translation>
    </message>
    <message>
        <source>the first sample outside the band</source>
        <translation>erster Wert außerhalb des Bandes</translation>
    </message>
    <message>
        <source>The disturbance time, from which the windows count.</source>
        <translation>Der Störungszeitpunkt, ab dem die Fenster zählen.</translation>
    </message>
    <message>
        <source>The column with a scheduled unit&apos;s dispatch reference trajectory.</source>
        <translation>Die Spalte mit der Dispatch-Solltrajektorie einer fahrplangeführten Einheit.</translation>
    </message>
    <message>
        <source>The unit&apos;s inertia in MWs, whose response is taken out.</source>
        <translation>Die Trägheit der Einheit in MWs, deren Momentanreserve herausgerechnet wird.</translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation>Skalierung</translation>
    </message>
    <message>
        <source>Scales the response up to what the standard ramp would have drawn. The formulas are our own reading.</source>
        <translation>Skaliert die Reaktion auf das hoch, was die Standardrampe abgerufen hätte. Die Formeln sind unsere eigene Auslegung.</translation>
    </message>
    <message>
        <source>the largest fitted response</source>
        <translation>größte angepasste Reaktion</translation>
    </message>
    <message>
        <source>The power on which the fitted droop is stated.</source>
        <translation>Die Leistung, auf die die angepasste Statik bezogen ist.</translation>
    </message>
    <message>
        <source>The time over which the slope of frequency is taken for the inertial response.</source>
        <translation>Die Zeit, über die der Frequenzgradient für die Momentanreserve gebildet wird.</translation>
    </message>
    <message>
        <source>This rule set has no service %1. It has %2.</source>
        <translation>Dieses Regelwerk hat keinen Dienst %1. Vorhanden: %2.</translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation>%1 – %2.</translation>
    </message>
    <message>
        <source>%1: nothing was delivered, because the response went the wrong way (%2; %3).</source>
        <translation>%1: Es wurde nichts erbracht, weil die Reaktion in die falsche Richtung ging (%2; %3).</translation>
    </message>
    <message>
        <source>No droop controller fits this response.</source>
        <translation>Zu dieser Reaktion passt kein Statikregler.</translation>
    </message>
    <message>
        <source>Assuming a deadband of %1, the response fits a droop of %2 on %3 and a delay of %4.</source>
        <translation>Bei einem angenommenen Totband von %1 passt die Reaktion zu einer Statik von %2, bezogen auf %3, und einer Verzögerung von %4.</translation>
    </message>
    <message>
        <source>The response fits a deadband of %1, a droop of %2 on %3 and a delay of %4.</source>
        <translation>Die Reaktion passt zu einem Totband von %1, einer Statik von %2, bezogen auf %3, und einer Verzögerung von %4.</translation>
    </message>
    <message>
        <source>It never flattened out, so the plant&apos;s capacity, and with it the droop, may be higher.</source>
        <translation>Sie ging nie in die Sättigung; die Kapazität der Anlage und damit die Statik können also höher sein.</translation>
    </message>
    <message>
        <source>The response goes the wrong way. If the power column counts consumption, change the sign convention.</source>
        <translation>Die Reaktion geht in die falsche Richtung. Zählt die Leistungsspalte Verbrauch, ändern Sie die Vorzeichenkonvention.</translation>
    </message>
    <message>
        <source>Power is recorded every %1, and this service calls for %2 or finer.</source>
        <translation>Die Leistung ist alle %1 aufgezeichnet, dieser Dienst verlangt aber %2 oder feiner.</translation>
    </message>
    <message>
        <source>An earlier event reaches into the baseline period, so the baseline may hold some response.</source>
        <translation>Ein früheres Ereignis reicht in den Basiszeitraum; der Basiswert kann daher eine Reaktion enthalten.</translation>
    </message>
    <message>
        <source>The scaling of step 5 is our own reading, not a confirmed rule.</source>
        <translation>Die Skalierung in Schritt 5 ist unsere eigene Auslegung, keine bestätigte Regel.</translation>
    </message>
    <message>
        <source>Save the rule set to edit…</source>
        <translation>Regelwerk zum Ändern speichern…</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>Battery, droop too high</source>
        <translation>Batterie, Statik zu hoch</translation>
    </message>
    <message>
        <source>Scheduled unit</source>
        <translation>Fahrplangeführte Einheit</translation>
    </message>
    <message>
        <source>Verification</source>
        <translation>Nachweis</translation>
    </message>
    <message>
        <source>cannot be assessed: %1</source>
        <translation>nicht bewertbar: %1</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Mean (MW)</source>
        <translation>Mittel (MW)</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>Faktor</translation>
    </message>
    <message>
        <source>Worth (MW)</source>
        <translation>Wert (MW)</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>Bemerkung</translation>
    </message>
    <message>
        <source>Cut short at recovery</source>
        <translation>Bei Erholung beendet</translation>
    </message>
    <message>
        <source>After recovery</source>
        <translation>Nach Erholung</translation>
    </message>
    <message>
        <source>Scaled by %1</source>
        <translation>Skaliert mit %1</translation>
    </message>
    <message>
        <source>Rule set: %1</source>
        <translation>Regelwerk: %1</translation>
    </message>
    <message>
        <source>Item</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Quelle</translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation>%1 (aus)</translation>
    </message>
    <message>
        <source>%1 before the event time</source>
        <translation>%1 vor dem Ereigniszeitpunkt</translation>
    </message>
    <message>
        <source>%1 × mean over %2</source>
        <translation>%1 × Mittel über %2</translation>
    </message>
    <message>
        <source>peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Standard ramp</source>
        <translation>Standardrampe</translation>
    </message>
    <message>
        <source>%1 Hz/s to %2 from nominal</source>
        <translation>%1 Hz/s bis %2 vom Nennwert</translation>
    </message>
    <message>
        <source>At least 1; variable at most %1</source>
        <translation>Mindestens 1; stetig höchstens %1</translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation>Erholung</translation>
    </message>
    <message>
        <source>Back within %1</source>
        <translation>Wieder innerhalb von %1</translation>
    </message>
    <message>
        <source>A service delivers the least of its parts.</source>
        <translation>Ein Dienst erbringt das Minimum seiner Teile.</translation>
    </message>
    <message>
        <source>Gain (MW/Hz)</source>
        <translation>Verstärkung (MW/Hz)</translation>
    </message>
    <message>
        <source>On a capacity of (MW)</source>
        <translation>Bezugskapazität (MW)</translation>
    </message>
    <message>
        <source>Delay (ms)</source>
        <translation>Verzögerung (ms)</translation>
    </message>
    <message>
        <source>Variance explained (%)</source>
        <translation>Erklärte Varianz (%)</translation>
    </message>
    <message>
        <source>Within ±%1</source>
        <translation>Innerhalb ±%1</translation>
    </message>
    <message>
        <source>Share of trials (%)</source>
        <translation>Anteil der Versuche (%)</translation>
    </message>
    <message>
        <source>5th and 95th percentiles</source>
        <translation>5. und 95. Perzentil</translation>
    </message>
    <message>
        <source>Mean %1; 95% confidence interval %2 to %3.</source>
        <translation>Mittel %1; 95%-Konfidenzintervall %2 bis %3.</translation>
    </message>
    <message>
        <source>Trials at or below (%)</source>
        <translation>Versuche bis zum Wert (%)</translation>
    </message>
    <message>
        <source>5th, 50th and 95th percentiles</source>
        <translation>5., 50. und 95. Perzentil</translation>
    </message>
    <message>
        <source>%1 are within tolerance; 95% confidence interval %2 to %3.</source>
        <translation>%1 liegen innerhalb der Toleranz; 95%-Konfidenzintervall %2 bis %3.</translation>
    </message>
    <message>
        <source>Percentile %1</source>
        <translation>Perzentil %1</translation>
    </message>
    <message>
        <source>Mean, 95% confidence from</source>
        <translation>Mittel, 95%-Konfidenz von</translation>
    </message>
    <message>
        <source>Mean, 95% confidence to</source>
        <translation>Mittel, 95%-Konfidenz bis</translation>
    </message>
    <message>
        <source>%1
Mean %2, median %3
Range %4 to %5</source>
        <translation>%1
Mittel %2, Median %3
Spanne %4 bis %5</translation>
    </message>
    <message>
        <source>Boxes show the quartiles and median, dots the mean, and whiskers the extremes.</source>
        <translation>Die Boxen zeigen Quartile und Median, die Punkte das Mittel, die Antennen die Extremwerte.</translation>
    </message>
    <message>
        <source>Under 5%</source>
        <translation>Unter 5%</translation>
    </message>
    <message>
        <source>5% or more</source>
        <translation>5% oder mehr</translation>
    </message>
    <message>
        <source>Which of the recording&apos;s events to study, counted from 1.</source>
        <translation>Welches Ereignis der Aufzeichnung untersucht wird, gezählt ab 1.</translation>
    </message>
    <message>
        <source>%1: the first of %2 events was used, but event %3 goes further, to %4 at %5.</source>
        <translation>%1: Das erste von %2 Ereignissen wurde verwendet, aber Ereignis %3 geht weiter, bis %4 bei %5.</translation>
    </message>
    <message>
        <source>%1, mean absolute</source>
        <translation>%1, Betragsmittel</translation>
    </message>
    <message>
        <source>the last</source>
        <translation>die letzte</translation>
    </message>
    <message>
        <source>In tolerance (%)</source>
        <translation>In Toleranz (%)</translation>
    </message>
    <message>
        <source>the baseline</source>
        <translation>der Basiswert</translation>
    </message>
    <message>
        <source>there is no power reading in the 3 s before the disturbance, so there is no baseline.</source>
        <translation>in den 3 s vor der Störung gibt es keinen Leistungsmesswert und daher keinen Basiswert.</translation>
    </message>
    <message>
        <source>%1: the record starts only %2 before the disturbance, so the baseline is the mean of that, not of 3 s.</source>
        <translation>%1: Die Aufzeichnung beginnt erst %2 vor der Störung; der Basiswert ist daher das Mittel über diese Zeit statt über 3 s.</translation>
    </message>
    <message>
        <source>An interval of %1 does not fit into a window of %2.</source>
        <translation>Ein Intervall von %1 passt nicht in ein Fenster von %2.</translation>
    </message>
    <message>
        <source>Full power must be reached beyond the deadband of %1.</source>
        <translation>Die volle Leistung muss außerhalb des Totbands von %1 erreicht werden.</translation>
    </message>
    <message>
        <source>power does not change in the window, so there is no response to measure.</source>
        <translation>die Leistung ändert sich im Fenster nicht, es gibt also keine Reaktion zu messen.</translation>
    </message>
    <message>
        <source>the response goes the wrong way: frequency is low, but power falls by %1 on average. Check the sign convention.</source>
        <translation>die Reaktion geht in die falsche Richtung: Die Frequenz ist niedrig, aber die Leistung sinkt im Mittel um %1. Prüfen Sie die Vorzeichenkonvention.</translation>
    </message>
    <message>
        <source>the response goes the wrong way: frequency is high, but power rises by %1 on average. Check the sign convention.</source>
        <translation>die Reaktion geht in die falsche Richtung: Die Frequenz ist hoch, aber die Leistung steigt im Mittel um %1. Prüfen Sie die Vorzeichenkonvention.</translation>
    </message>
    <message>
        <source>This study takes one recording at a time.</source>
        <translation>Diese Studie verarbeitet jeweils nur eine Aufzeichnung.</translation>
    </message>
    <message>
        <source>this folder holds no recordings.</source>
        <translation>dieser Ordner enthält keine Aufzeichnungen.</translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation>%1 Dateien</translation>
    </message>
    <message>
        <source>Synthetic data: %1</source>
        <translation>Synthetische Daten: %1</translation>
    </message>
    <message>
        <source>%1, column %2</source>
        <translation>%1, Spalte %2</translation>
    </message>
    <message>
        <source>Synthetic data: %1 generated recordings.</source>
        <translation>Synthetische Daten: %1 erzeugte Aufzeichnungen.</translation>
    </message>
    <message>
        <source>%1 recordings; synthetic data in %2 of them.</source>
        <translation>%1 Aufzeichnungen; synthetische Daten in %2 davon.</translation>
    </message>
    <message>
        <source>%1 recordings.</source>
        <translation>%1 Aufzeichnungen.</translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; does not fit into a worksheet. Export it as CSV.</source>
        <translation>Die Tabelle „%1“ passt nicht in ein Arbeitsblatt. Exportieren Sie sie als CSV.</translation>
    </message>
    <message>
        <source>the folder cannot be made.</source>
        <translation>der Ordner lässt sich nicht anlegen.</translation>
    </message>
    <message>
        <source>Page width</source>
        <translation>Seitenbreite</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Folie</translation>
    </message>
    <message>
        <source>from the preset</source>
        <translation>laut Vorlage</translation>
    </message>
    <message>
        <source>Size and style</source>
        <translation>Größe und Stil</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorlage</translation>
    </message>
    <message>
        <source>A size and type size for a column, the width of a page, or a slide.</source>
        <translation>Größe und Schriftgröße für eine Spalte, die Seitenbreite oder eine Folie.</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>The width of a figure in millimetres.</source>
        <translation>Die Breite einer Abbildung in Millimetern.</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>The height of a figure in millimetres.</source>
        <translation>Die Höhe einer Abbildung in Millimetern.</translation>
    </message>
    <message>
        <source>Type size</source>
        <translation>Schriftgröße</translation>
    </message>
    <message>
        <source>The size of the axis labels in points.</source>
        <translation>Die Größe der Achsenbeschriftung in Punkt.</translation>
    </message>
    <message>
        <source>Dots per inch</source>
        <translation>Punkte je Zoll</translation>
    </message>
    <message>
        <source>The resolution of a PNG file or a copied image.</source>
        <translation>Die Auflösung einer PNG-Datei oder eines kopierten Bildes.</translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation>Graustufen</translation>
    </message>
    <message>
        <source>Draws without colour, for printing in black and white.</source>
        <translation>Zeichnet ohne Farbe, für den Schwarzweißdruck.</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation>Bereich: %1.</translation>
    </message>
    <message>
        <source>Choose from %1.</source>
        <translation>Zur Wahl: %1.</translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation>Standard: %1.</translation>
    </message>
    <message>
        <source>Usage: fcas COMMAND [flags]</source>
        <translation>Aufruf: fcas BEFEHL [Optionen]</translation>
    </message>
    <message>
        <source>Example: fcas fleet --ramp --out results</source>
        <translation>Beispiel: fcas fleet --ramp --out results</translation>
    </message>
    <message>
        <source>&quot;fcas COMMAND --help&quot; lists a command&apos;s flags.</source>
        <translation>&quot;fcas BEFEHL --help&quot; listet die Optionen eines Befehls auf.</translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation>Ein Befehl ist nötig.</translation>
    </message>
    <message>
        <source>There is no command called %1.</source>
        <translation>Es gibt keinen Befehl namens %1.</translation>
    </message>
    <message>
        <source>Wrong usage</source>
        <translation>Falscher Aufruf</translation>
    </message>
    <message>
        <source>Prints one JSON object in place of the tables.</source>
        <translation>Gibt statt der Tabellen ein JSON-Objekt aus.</translation>
    </message>
    <message>
        <source>The kinds of file to write.</source>
        <translation>Die zu schreibenden Dateitypen.</translation>
    </message>
    <message>
        <source>The number of worker threads; 0 is one for each core.</source>
        <translation>Die Zahl der Arbeitsthreads; 0 bedeutet einen je Kern.</translation>
    </message>
    <message>
        <source>Copies the log to standard error.</source>
        <translation>Kopiert das Protokoll in die Standardfehlerausgabe.</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>See --%1.</source>
        <translation>Siehe --%1.</translation>
    </message>
    <message>
        <source>Wrote %1 files to %2</source>
        <translation>%1 Dateien nach %2 geschrieben</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Usage: fcas %1 %2[flags]</source>
        <translation>Aufruf: fcas %1 %2[Optionen]</translation>
    </message>
    <message>
        <source>Example: fcas %1 %2</source>
        <translation>Beispiel: fcas %1 %2</translation>
    </message>
    <message>
        <source>The same as --example %1.</source>
        <translation>Entspricht --example %1.</translation>
    </message>
    <message>
        <source>There is no example called %1.</source>
        <translation>Es gibt kein Beispiel namens %1.</translation>
    </message>
    <message>
        <source>Give either a file or an example.</source>
        <translation>Geben Sie entweder eine Datei oder ein Beispiel an.</translation>
    </message>
    <message>
        <source>--%1 says how to read a file, and does nothing to an example.</source>
        <translation>--%1 legt fest, wie eine Datei gelesen wird, und hat bei einem Beispiel keine Wirkung.</translation>
    </message>
    <message>
        <source>Standard output cannot be written.</source>
        <translation>In die Standardausgabe lässt sich nicht schreiben.</translation>
    </message>
    <message>
        <source>Working: %1%</source>
        <translation>Rechnet: %1%</translation>
    </message>
    <message>
        <source>Explore what metering and market rules do to frequency control services.</source>
        <translation>Untersuchen Sie, wie sich Mess- und Marktregeln auf Dienste zur Frequenzhaltung auswirken.</translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation>Zu öffnende Dateien.</translation>
    </message>
    <message>
        <source>the bundle refers to %1, which is outside it.</source>
        <translation>das Paket verweist auf %1, was außerhalb des Pakets liegt.</translation>
    </message>
    <message>
        <source>a saved study can refer only to ordinary files.</source>
        <translation>eine gespeicherte Studie kann nur auf gewöhnliche Dateien verweisen.</translation>
    </message>
    <message>
        <source>this input has been moved or removed.</source>
        <translation>diese Eingabe wurde verschoben oder entfernt.</translation>
    </message>
    <message>
        <source>this input has changed since the study was saved.</source>
        <translation>diese Eingabe hat sich seit dem Speichern der Studie geändert.</translation>
    </message>
    <message>
        <source>this input was not there when the study was saved.</source>
        <translation>diese Eingabe war beim Speichern der Studie nicht vorhanden.</translation>
    </message>
    <message>
        <source>there must be two or more times, each later than the last.</source>
        <translation>es muss mindestens zwei Zeiten geben, jede später als die vorige.</translation>
    </message>
    <message>
        <source>there must be one reading for each time.</source>
        <translation>zu jeder Zeit muss es einen Messwert geben.</translation>
    </message>
    <message>
        <source>there is no study called %1.</source>
        <translation>es gibt keine Studie namens %1.</translation>
    </message>
    <message>
        <source>there is no example called %1.</source>
        <translation>es gibt kein Beispiel namens %1.</translation>
    </message>
    <message>
        <source>a scenario needs either an example or inputs that its study can take.</source>
        <translation>ein Szenario braucht entweder ein Beispiel oder Eingaben, die seine Studie verarbeiten kann.</translation>
    </message>
    <message>
        <source>this study was saved by a newer FCAS Workbench, in format %1, and this one reads up to format %2. The file has not been changed.</source>
        <translation>diese Studie wurde von einer neueren FCAS Workbench im Format %1 gespeichert; diese Version liest bis Format %2. Die Datei wurde nicht verändert.</translation>
    </message>
    <message>
        <source>there is no scenario.</source>
        <translation>es gibt kein Szenario.</translation>
    </message>
    <message>
        <source>The name of a saved study must end in .fcas, or in .fcasz for a bundle.</source>
        <translation>Der Name einer gespeicherten Studie muss auf .fcas enden, bei einem Paket auf .fcasz.</translation>
    </message>
    <message>
        <source>this study was saved by a newer FCAS Workbench, so it has not been replaced.</source>
        <translation>diese Studie wurde von einer neueren FCAS Workbench gespeichert und daher nicht ersetzt.</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>Fixiert: %1</translation>
    </message>
    <message>
        <source>What differs from the pinned result</source>
        <translation>Unterschiede zum fixierten Ergebnis</translation>
    </message>
    <message>
        <source>Setting</source>
        <translation>Einstellung</translation>
    </message>
    <message>
        <source>This result</source>
        <translation>Dieses Ergebnis</translation>
    </message>
    <message>
        <source>Input</source>
        <translation>Eingabe</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Vergleich</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Bytes</source>
        <translation>Bytes</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>Figure %1. %2</source>
        <translation>Abbildung %1. %2</translation>
    </message>
    <message>
        <source>The first %1 of %2 rows; an exported table has them all.</source>
        <translation>Die ersten %1 von %2 Zeilen; eine exportierte Tabelle enthält alle.</translation>
    </message>
    <message>
        <source>Table %1. %2</source>
        <translation>Tabelle %1. %2</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>Looks in and below this folder for moved inputs, by their checksums.</source>
        <translation>Sucht in und unter diesem Ordner anhand der Prüfsummen nach verschobenen Eingaben.</translation>
    </message>
    <message>
        <source>Runs on inputs that have changed, with a warning.</source>
        <translation>Rechnet auch mit geänderten Eingaben, mit einer Warnung.</translation>
    </message>
    <message>
        <source>Give one saved study.</source>
        <translation>Geben Sie genau eine gespeicherte Studie an.</translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation>%1 geschrieben.</translation>
    </message>
    <message>
        <source>Runs a saved study or a bundle again.</source>
        <translation>Rechnet eine gespeicherte Studie oder ein Paket erneut.</translation>
    </message>
    <message>
        <source>the file cannot be read (%1).</source>
        <translation>die Datei lässt sich nicht lesen (%1).</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>There is no contingency called %1, so the figures show the first.</source>
        <translation>Es gibt keinen Störfall namens %1, daher zeigen die Abbildungen den ersten.</translation>
    </message>
    <message>
        <source>%1 recordings</source>
        <translation>%1 Aufzeichnungen</translation>
    </message>
    <message>
        <source>Also saves the inputs and settings: as a study (.fcas), or as a bundle with the data inside (.fcasz).</source>
        <translation>Speichert auch Eingaben und Einstellungen: als Studie (.fcas) oder als Paket samt Daten (.fcasz).</translation>
    </message>
    <message>
        <source>The language of words and figures. The German is machine-made. With --json it is always English.</source>
        <translation>Die Sprache der Texte und Abbildungen. Die deutsche Fassung ist maschinell erstellt. Mit --json wird immer Englisch verwendet.</translation>
    </message>
    <message>
        <source>Wrote %1 file to %2</source>
        <translation>%1 Datei nach %2 geschrieben</translation>
    </message>
    <message>
        <source>Standard input cannot be read again, so a study of it cannot be saved.</source>
        <translation>Die Standardeingabe lässt sich nicht erneut lesen, daher kann eine Studie dazu nicht gespeichert werden.</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>,</source>
        <comment>the mark between thousands</comment>
        <translation>&#xa0;</translation>
    </message>
    <message>
        <source>lower</source>
        <comment>&quot;lower&quot; or &quot;kept&quot;: the case of a label within a sentence</comment>
        <translation>kept</translation>
    </message>
    <message>
        <source>Under %1</source>
        <translation>Unter %1</translation>
    </message>
    <message>
        <source>%1 or more</source>
        <translation>%1 oder mehr</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>%1. %2 response, assessed from %5 to %6; %3 trials, seed %4.</source>
        <translation>%1. Reaktion: %2, bewertet von %5 bis %6; %3 Versuche, Startwert %4.</translation>
    </message>
    <message>
        <source>The design “%1” is infeasible.</source>
        <translation>Das Design „%1“ ist unlösbar.</translation>
    </message>
    <message>
        <source>The design “%1” is secure, at the same cost.</source>
        <translation>Das Design „%1“ ist sicher, bei gleichen Kosten.</translation>
    </message>
    <message>
        <source>The design “%1” is secure, at %2/h less.</source>
        <translation>Das Design „%1“ ist sicher und um %2/h günstiger.</translation>
    </message>
    <message>
        <source>The design “%1” is secure, at %2/h more.</source>
        <translation>Das Design „%1“ ist sicher und um %2/h teurer.</translation>
    </message>
    <message>
        <source>The design “%1” is not secure.</source>
        <translation>Das Design „%1“ ist nicht sicher.</translation>
    </message>
    <message>
        <source>%1, edited</source>
        <translation>%1, bearbeitet</translation>
    </message>
    <message>
        <source>%1 for %2</source>
        <translation>%1 für %2</translation>
    </message>
    <message>
        <source>Mileage is %1.</source>
        <translation>Die Mileage beträgt %1.</translation>
    </message>
    <message>
        <source>The totals of %1 cover only %2 of the %3 half hours from %4 to %5.</source>
        <translation>Die Summen von %1 umfassen nur %2 der %3 Halbstunden von %4 bis %5.</translation>
    </message>
    <message>
        <source>%1 at the prices of %2, which may not be its region</source>
        <translation>%1 zu den Preisen von %2, möglicherweise nicht der eigenen Region</translation>
    </message>
    <message>
        <source>%1; output from %2.</source>
        <translation>%1; Leistung aus %2.</translation>
    </message>
    <message>
        <source>no D row matches a header (I row) in its report, table, version and number of cells.</source>
        <translation>keine D-Zeile passt in Bericht, Tabelle, Version und Zellenzahl zu einer Kopfzeile (I-Zeile).</translation>
    </message>
    <message>
        <source>its quality is flagged as bad</source>
        <translation>seine Qualität ist als schlecht markiert</translation>
    </message>
    <message>
        <source>the table has several readings for one time, as a forecast has for each run, so some rows must be picked. The columns are %1.</source>
        <translation>die Tabelle hat mehrere Werte für einen Zeitpunkt, wie eine Prognose für jeden Lauf; daher müssen Zeilen ausgewählt werden. Die Spalten sind %1.</translation>
    </message>
    <message>
        <source>Readings whose quality is flagged as suspect, and which were kept: %1.</source>
        <translation>Als zweifelhaft markierte Werte, die beibehalten wurden: %1.</translation>
    </message>
    <message>
        <source>method %1</source>
        <translation>Verfahren %1</translation>
    </message>
    <message>
        <source>%1 is compressed with %2, which the workbench cannot unpack. Unpack the archive with another program first.</source>
        <translation>%1 ist mit %2 komprimiert, was die Workbench nicht entpacken kann. Entpacken Sie das Archiv zuerst mit einem anderen Programm.</translation>
    </message>
    <message>
        <source>the skew of this channel is more than a second.</source>
        <translation>der Zeitversatz dieses Kanals beträgt mehr als eine Sekunde.</translation>
    </message>
    <message>
        <source>The date %1 does not exist in the order that its revision lays down, so the record has no clock.</source>
        <translation>Das Datum %1 gibt es in der von der Revision vorgegebenen Reihenfolge nicht; die Aufzeichnung hat daher keine Uhrzeit.</translation>
    </message>
    <message>
        <source>the time code</source>
        <translation>den Zeitcode</translation>
    </message>
    <message>
        <source>the quality of the clock</source>
        <translation>die Güte der Uhr</translation>
    </message>
    <message>
        <source>The recorder says that its clock was not locked, and may be out by a second or more.</source>
        <translation>Laut Schreiber war seine Uhr nicht synchronisiert und kann um eine Sekunde oder mehr abweichen.</translation>
    </message>
    <message>
        <source>Channel %1 has %2 readings far outside its stated range. They were kept.</source>
        <translation>Kanal %1 hat %2 Werte weit außerhalb seines angegebenen Bereichs. Sie wurden beibehalten.</translation>
    </message>
    <message>
        <source>Channel %1 stays at the end of its stated range for a time, so it may be clipped.</source>
        <translation>Kanal %1 bleibt zeitweise am Ende seines angegebenen Bereichs und ist womöglich abgeschnitten.</translation>
    </message>
    <message>
        <source>Channel %1 is recorded in secondary values, and was multiplied by its ratio of %2.</source>
        <translation>Kanal %1 ist in Sekundärwerten aufgezeichnet und wurde mit seinem Übersetzungsverhältnis %2 multipliziert.</translation>
    </message>
    <message>
        <source>The configuration states a sample every %1, and the time stamps one every %2. The stated rate was used.</source>
        <translation>Die Konfiguration nennt einen Abtastwert alle %1, die Zeitstempel einen alle %2. Die angegebene Rate wurde verwendet.</translation>
    </message>
    <message>
        <source>from one to three channels are needed, and %1 were given.</source>
        <translation>es werden ein bis drei Kanäle benötigt, angegeben wurden %1.</translation>
    </message>
    <message>
        <source>Active power was derived from %1 with %2, taken as line-to-line voltages and line currents.</source>
        <translation>Die Wirkleistung wurde aus %1 mit %2 abgeleitet, als verkettete Spannungen und Leiterströme.</translation>
    </message>
    <message>
        <source>The record does not state their phases, so they were paired by their names or their order.</source>
        <translation>Die Aufzeichnung nennt ihre Phasen nicht; sie wurden nach Namen oder Reihenfolge zugeordnet.</translation>
    </message>
    <message>
        <source>The voltages are named as if between lines, and their phase fields say otherwise. If the names are right, the power is wrong.</source>
        <translation>Die Spannungen sind wie verkettete benannt, ihre Phasenfelder sagen anderes. Stimmen die Namen, ist die Leistung falsch.</translation>
    </message>
    <message>
        <source>power cannot both be read from a channel and be derived from currents.</source>
        <translation>die Leistung kann nicht zugleich aus einem Kanal gelesen und aus Strömen abgeleitet werden.</translation>
    </message>
    <message>
        <source>there must be one current for each of the voltages, %1, and of the same phases.</source>
        <translation>zu jeder der Spannungen %1 muss es einen Strom derselben Phase geben.</translation>
    </message>
    <message>
        <source>waveforms need at least six samples a cycle.</source>
        <translation>Kurvenformen brauchen mindestens sechs Abtastwerte je Periode.</translation>
    </message>
    <message>
        <source>The record states a line frequency of %1, and its voltage runs near %2, which was used.</source>
        <translation>Die Aufzeichnung nennt eine Netzfrequenz von %1, ihre Spannung liegt aber nahe %2; dieser Wert wurde verwendet.</translation>
    </message>
    <message>
        <source>no frequency could be derived. That takes a live voltage waveform for several cycles, and these are dead, brief or RMS values.</source>
        <translation>es ließ sich keine Frequenz ableiten. Dazu muss über mehrere Perioden eine Wechselspannung anliegen; diese sind spannungslos, zu kurz oder Effektivwerte.</translation>
    </message>
    <message>
        <source>Frequency was derived from %1.</source>
        <translation>Die Frequenz wurde aus %1 abgeleitet.</translation>
    </message>
    <message>
        <source>The phase jumps at %1, as in a fault. That is no change of frequency, so there is no reading for a few cycles.</source>
        <translation>Die Phase springt bei %1, wie bei einem Fehler. Das ist keine Frequenzänderung, daher fehlt der Wert für einige Perioden.</translation>
    </message>
    <message>
        <source>AEMO&apos;s reports in the archive were read, and not %1.</source>
        <translation>Die AEMO-Berichte im Archiv wurden gelesen, %1 dagegen nicht.</translation>
    </message>
    <message>
        <source>Column %1 was left out as text, though it has cells such as %2 on line %3.</source>
        <translation>Spalte %1 wurde als Text ausgelassen, obwohl sie Zellen wie %2 in Zeile %3 hat.</translation>
    </message>
    <message>
        <source>The setting &quot;%1&quot; (%2) has no bearing on this file.</source>
        <translation>Die Einstellung „%1“ (%2) hat für diese Datei keine Bedeutung.</translation>
    </message>
    <message>
        <source>This has no bearing on %1.</source>
        <translation>Dies hat für %1 keine Bedeutung.</translation>
    </message>
    <message>
        <source>.NET ticks</source>
        <translation>.NET-Ticks</translation>
    </message>
    <message>
        <source>Deviation in per unit</source>
        <translation>Abweichung in p. u.</translation>
    </message>
    <message>
        <source>Radians a second</source>
        <translation>Radiant je Sekunde</translation>
    </message>
    <message>
        <source>Base</source>
        <translation>Basis</translation>
    </message>
    <message>
        <source>The power that is one per unit, such as a simulator&apos;s system base.</source>
        <translation>Die Leistung, die 1 p. u. entspricht, etwa die Systembasis eines Simulators.</translation>
    </message>
    <message>
        <source>Its rows</source>
        <translation>Ihre Zeilen</translation>
    </message>
    <message>
        <source>1.6 times the usual step</source>
        <translation>das 1,6-Fache des üblichen Schritts</translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation>Längster Schritt</translation>
    </message>
    <message>
        <source>Steps in time up to this are not gaps, as where a simulator varies its step.</source>
        <translation>Zeitschritte bis zu dieser Länge sind keine Lücken, etwa wenn ein Simulator seinen Schritt ändert.</translation>
    </message>
    <message>
        <source>Picks one series out of a file that holds several. Every condition must hold, and a value of * keeps any.</source>
        <translation>Wählt eine Reihe aus einer Datei mit mehreren. Jede Bedingung muss gelten; der Wert * lässt alle zu.</translation>
    </message>
    <message>
        <source>The COMTRADE currents that go with the voltages. They are paired by their phase fields, or else in order.</source>
        <translation>Die COMTRADE-Ströme zu den Spannungen. Sie werden nach ihren Phasenfeldern zugeordnet, sonst der Reihe nach.</translation>
    </message>
    <message>
        <source>this is a NEM13 file of accumulated readings, which has no intervals.</source>
        <translation>dies ist eine NEM13-Datei mit Zählerständen, die keine Intervalle hat.</translation>
    </message>
    <message>
        <source>it is no kind of NEM12 record</source>
        <translation>sie ist keine Art von NEM12-Datensatz</translation>
    </message>
    <message>
        <source>The file has no closing 900 row, so it may have been cut short.</source>
        <translation>Die Datei hat keine abschließende 900-Zeile und ist womöglich unvollständig.</translation>
    </message>
    <message>
        <source>Readings that are marked as estimated or substituted, and were kept: %1.</source>
        <translation>Als geschätzt oder ersetzt markierte Werte, die beibehalten wurden: %1.</translation>
    </message>
    <message>
        <source>this 200 row gives no interval length that divides a day.</source>
        <translation>diese 200-Zeile nennt keine Intervalllänge, die einen Tag teilt.</translation>
    </message>
    <message>
        <source>the unit of %1 changes from %2 to %3.</source>
        <translation>die Einheit von %1 wechselt von %2 zu %3.</translation>
    </message>
    <message>
        <source>this 300 row has no 200 row above it, or no date.</source>
        <translation>über dieser 300-Zeile steht keine 200-Zeile, oder sie hat kein Datum.</translation>
    </message>
    <message>
        <source>this row should hold %1 readings and then a quality flag.</source>
        <translation>diese Zeile sollte %1 Werte und danach ein Qualitätskennzeichen enthalten.</translation>
    </message>
    <message>
        <source>Some days are given twice, and the later update was used.</source>
        <translation>Einige Tage kommen doppelt vor; die spätere Aktualisierung wurde verwendet.</translation>
    </message>
    <message>
        <source>this 400 row names intervals that the day does not have.</source>
        <translation>diese 400-Zeile nennt Intervalle, die der Tag nicht hat.</translation>
    </message>
    <message>
        <source>the file has intervals of different lengths, so one must be picked: %1.</source>
        <translation>die Datei hat Intervalle verschiedener Länge, daher muss eine gewählt werden: %1.</translation>
    </message>
    <message>
        <source>the file has no 300 rows of readings.</source>
        <translation>die Datei hat keine 300-Zeilen mit Werten.</translation>
    </message>
    <message>
        <source>this is a file in %1 format, which the workbench does not read. Convert it to CSV, for example with: %2</source>
        <translation>dies ist eine Datei im Format %1, das die Workbench nicht liest. Wandeln Sie sie in CSV um, zum Beispiel mit: %2</translation>
    </message>
    <message>
        <source>this is a %1 archive, which the workbench cannot unpack. Unpack it first, or pack it again as a zip.</source>
        <translation>dies ist ein %1-Archiv, das die Workbench nicht entpacken kann. Entpacken Sie es zuerst, oder packen Sie es neu als Zip.</translation>
    </message>
    <message>
        <source>this is a PDF document, not a table of readings.</source>
        <translation>dies ist ein PDF-Dokument, keine Tabelle mit Messwerten.</translation>
    </message>
    <message>
        <source>this is a TOML file, such as a market case or a rule set, not a table of readings.</source>
        <translation>dies ist eine TOML-Datei, etwa ein Marktfall oder ein Regelwerk, keine Tabelle mit Messwerten.</translation>
    </message>
    <message>
        <source>this is a saved study, not a table of readings.</source>
        <translation>dies ist eine gespeicherte Studie, keine Tabelle mit Messwerten.</translation>
    </message>
    <message>
        <source>this is an .xlsb or OpenDocument file. Open it in Excel or LibreOffice, and save it as .xlsx or CSV.</source>
        <translation>dies ist eine .xlsb- oder OpenDocument-Datei. Öffnen Sie sie in Excel oder LibreOffice und speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
        <source>the archive holds no recordings.</source>
        <translation>das Archiv enthält keine Aufzeichnungen.</translation>
    </message>
    <message>
        <source>column %1 is in per unit, so its base is needed.</source>
        <translation>Spalte %1 ist in p. u. angegeben, daher wird ihre Basis benötigt.</translation>
    </message>
    <message>
        <source>column %1 could be a deviation in Hz, in mHz or in per unit, and nothing in the file says which.</source>
        <translation>Spalte %1 könnte eine Abweichung in Hz, in mHz oder in p. u. sein, und nichts in der Datei sagt, welche.</translation>
    </message>
    <message>
        <source>power is in per unit, so its base is needed.</source>
        <translation>die Leistung ist in p. u. angegeben, daher wird ihre Basis benötigt.</translation>
    </message>
    <message>
        <source>No column is named as frequency, so %1 was taken for it.</source>
        <translation>Keine Spalte ist als Frequenz benannt, daher wurde %1 dafür genommen.</translation>
    </message>
    <message>
        <source>no row has %1. There are %2.</source>
        <translation>keine Zeile hat %1. Es gibt %2.</translation>
    </message>
    <message>
        <source>the file holds several series, so one must be picked: %1.</source>
        <translation>die Datei enthält mehrere Reihen, daher muss eine gewählt werden: %1.</translation>
    </message>
    <message>
        <source>Column %1 changes between %2, and its rows were read as one series.</source>
        <translation>Spalte %1 wechselt zwischen %2; ihre Zeilen wurden als eine Reihe gelesen.</translation>
    </message>
    <message>
        <source>the stamps come in bunches, as when rows are stamped on arrival, so they do not say when each reading was taken. Give the true step; on average it is %1.</source>
        <translation>die Zeitstempel kommen gebündelt, wie beim Stempeln bei Ankunft, und sagen daher nicht, wann gemessen wurde. Geben Sie den wahren Schritt an; im Mittel beträgt er %1.</translation>
    </message>
    <message>
        <source>The steps in time are uneven, and those from %1 to %2 were taken as gaps, which is %3 of the recording. If a simulator or a historian chose them, say how long a step may be.</source>
        <translation>Die Zeitschritte sind ungleichmäßig; die von %1 bis %2 gelten als Lücken, das sind %3 der Aufzeichnung. Stammen sie von einem Simulator oder Archivsystem, geben Sie an, wie lang ein Schritt sein darf.</translation>
    </message>
    <message>
        <source>There are no headings, and the columns were named as in AEMO&apos;s causer-pays files.</source>
        <translation>Es gibt keine Überschriften; die Spalten wurden wie in AEMOs Causer-Pays-Dateien benannt.</translation>
    </message>
    <message>
        <source>The footer on line %1 counts %2 rows, and there are %3.</source>
        <translation>Die Fußzeile in Zeile %1 zählt %2 Zeilen, es sind aber %3.</translation>
    </message>
    <message>
        <source>Time has no unit, and was read as .NET ticks of 100 ns.</source>
        <translation>Die Zeit hat keine Einheit und wurde als .NET-Ticks zu 100 ns gelesen.</translation>
    </message>
    <message>
        <source>rows with the same time take turns between different readings, as if the file held several series, and no column says which is which.</source>
        <translation>Zeilen mit derselben Zeit wechseln zwischen verschiedenen Werten, als enthielte die Datei mehrere Reihen, und keine Spalte unterscheidet sie.</translation>
    </message>
    <message>
        <source>time goes back by an hour after %1, as daylight saving ends. Add the zone to each stamp, or give the time between rows.</source>
        <translation>die Zeit springt nach %1 mit dem Ende der Sommerzeit eine Stunde zurück. Ergänzen Sie jeden Zeitstempel um die Zone, oder geben Sie den Zeilenabstand an.</translation>
    </message>
    <message>
        <source>Time jumps by an hour after %1, on line %2, as daylight saving starts. It was taken as a gap, though no time may be missing.</source>
        <translation>Die Zeit springt nach %1 in Zeile %2 mit dem Beginn der Sommerzeit um eine Stunde. Das gilt als Lücke, obwohl vielleicht keine Zeit fehlt.</translation>
    </message>
    <message>
        <source>the formulas from cell %1 down have no values. Open the workbook in Excel or LibreOffice and save it, so that they are calculated.</source>
        <translation>die Formeln ab Zelle %1 haben keine Werte. Öffnen und speichern Sie die Arbeitsmappe in Excel oder LibreOffice, damit sie berechnet werden.</translation>
    </message>
    <message>
        <source>Some formulas, from cell %1, have no values and were read as empty.</source>
        <translation>Einige Formeln ab Zelle %1 haben keine Werte und wurden als leer gelesen.</translation>
    </message>
    <message>
        <source>Hidden sheets were passed over: %1.</source>
        <translation>Ausgeblendete Blätter wurden übergangen: %1.</translation>
    </message>
    <message>
        <source>it cannot be opened</source>
        <translation>sie lässt sich nicht öffnen</translation>
    </message>
    <message>
        <source>The file suits %1.</source>
        <translation>Die Datei passt zu %1.</translation>
    </message>
    <message>
        <source>Open it by itself, or with fcas run.</source>
        <translation>Öffnen Sie sie allein oder mit fcas run.</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>Abtastwerte</translation>
    </message>
    <message>
        <source>Step (ms)</source>
        <translation>Schritt (ms)</translation>
    </message>
    <message>
        <source>Length (s)</source>
        <translation>Länge (s)</translation>
    </message>
    <message>
        <source>Largest change (MW)</source>
        <translation>Größte Änderung (MW)</translation>
    </message>
    <message>
        <source>AEMO&apos;s tables were read, and not the other text or sheets in %1.</source>
        <translation>AEMOs Tabellen wurden gelesen, die übrigen Texte oder Blätter in %1 nicht.</translation>
    </message>
    <message>
        <source>time jumps by an hour after %1, as daylight saving starts, so it is not market time. Add the zone to each stamp, or convert them to UTC+10.</source>
        <translation>die Zeit springt nach %1 mit dem Beginn der Sommerzeit um eine Stunde und ist daher keine Marktzeit. Ergänzen Sie jeden Zeitstempel um die Zone, oder rechnen Sie in UTC+10 um.</translation>
    </message>
    <message>
        <source>An hour is missing after %1, just as daylight saving starts. If the stamps are local time and not market time, all that follows is an hour out.</source>
        <translation>Nach %1 fehlt eine Stunde, genau zum Beginn der Sommerzeit. Sind die Zeitstempel Ortszeit statt Marktzeit, ist alles Folgende um eine Stunde verschoben.</translation>
    </message>
    <message>
        <source>This is given more than once, with different values.</source>
        <translation>Dies ist mehrfach mit verschiedenen Werten angegeben.</translation>
    </message>
    <message>
        <source>This does nothing without --out.</source>
        <translation>Dies bewirkt ohne --out nichts.</translation>
    </message>
    <message>
        <source>With --json, all words are English.</source>
        <translation>Mit --json sind alle Texte englisch.</translation>
    </message>
    <message>
        <source>This has no bearing on %1, in which no frequency was found.</source>
        <translation>Dies hat für %1 keine Bedeutung, da dort keine Frequenz gefunden wurde.</translation>
    </message>
    <message>
        <source>--%1 has no effect with this input and these settings.</source>
        <translation>--%1 hat bei dieser Eingabe und diesen Einstellungen keine Wirkung.</translation>
    </message>
    <message>
        <source>The time stamps drift by %1 from the stated rate, which was used. If the recorder&apos;s rate follows the grid, derived frequency is out by %2.</source>
        <translation>Die Zeitstempel weichen um %1 von der angegebenen Rate ab, die verwendet wurde. Folgt die Rate des Schreibers dem Netz, ist die abgeleitete Frequenz um %2 falsch.</translation>
    </message>
    <message>
        <source>time is counted in %1, so the time between rows must be given.</source>
        <translation>die Zeit wird in %1 gezählt, daher muss der Zeilenabstand angegeben werden.</translation>
    </message>
    <message>
        <source>Time was read as hours, minutes and seconds without their colons.</source>
        <translation>Die Zeit wurde als Stunden, Minuten und Sekunden ohne Doppelpunkte gelesen.</translation>
    </message>
    <message>
        <source>Left out, as they follow column %1: %2.</source>
        <translation>Ausgelassen, da sie Spalte %1 folgen: %2.</translation>
    </message>
    <message>
        <source>Governor in an event</source>
        <translation>Turbinenregler im Ereignis</translation>
    </message>
    <message>
        <source>Battery, firmware updated</source>
        <translation>Batterie, neue Firmware</translation>
    </message>
    <message>
        <source>a %1 of %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>about %1 of delay and lag together</source>
        <translation>zusammen etwa %1 Verzögerung und Nachlauf</translation>
    </message>
    <message>
        <source>Power follows frequency, but this record fixes none of the controller&apos;s settings.</source>
        <translation>Die Leistung folgt der Frequenz, aber diese Aufzeichnung legt keine Einstellung des Reglers fest.</translation>
    </message>
    <message>
        <source>No controller describes this plant well. The best has %1, and explains only %2 of the variance of power.</source>
        <translation>Kein Regler beschreibt diese Anlage gut. Der beste hat %1 und erklärt nur %2 der Varianz der Leistung.</translation>
    </message>
    <message>
        <source>Power moves with frequency, not against it. Negated, it fits %1, which explains %2 of its variance.</source>
        <translation>Die Leistung bewegt sich mit der Frequenz statt gegen sie. Umgekehrt passt sie zu %1, was %2 ihrer Varianz erklärt.</translation>
    </message>
    <message>
        <source>The controller has %1. That explains %2 of the variance of power.</source>
        <translation>Der Regler hat %1. Das erklärt %2 der Varianz der Leistung.</translation>
    </message>
    <message>
        <source>the %1 (%2 to %3)</source>
        <translation>%1 (%2 bis %3)</translation>
    </message>
    <message>
        <source>the deadband&apos;s form</source>
        <translation>Form des Totbands</translation>
    </message>
    <message>
        <source>The record cannot tell %1.</source>
        <translation>Aus der Aufzeichnung nicht bestimmbar: %1.</translation>
    </message>
    <message>
        <source>Frequency never enters the deadband, as it comes no nearer to nominal than %1.</source>
        <translation>Die Frequenz tritt nie ins Totband ein, da sie der Nennfrequenz nicht näher kommt als %1.</translation>
    </message>
    <message>
        <source>On a steady ramp, a wider deadband and a longer delay look the same.</source>
        <translation>Auf einer gleichmäßigen Rampe sehen ein breiteres Totband und eine längere Verzögerung gleich aus.</translation>
    </message>
    <message>
        <source>No limit was reached, up to %1.</source>
        <translation>Bis %1 wurde keine Grenze erreicht.</translation>
    </message>
    <message>
        <source>the %1 from %2 to %3 near %4</source>
        <translation>%1 von %2 auf %3 bei etwa %4</translation>
    </message>
    <message>
        <source>The controller changed: %1.</source>
        <translation>Der Regler hat sich geändert: %1.</translation>
    </message>
    <message>
        <source>The fit to the whole mixes those settings.</source>
        <translation>Die Anpassung an das Ganze vermischt diese Einstellungen.</translation>
    </message>
    <message>
        <source>No controller fits: power follows frequency no more than chance would have it.</source>
        <translation>Kein Regler passt: Die Leistung folgt der Frequenz nicht mehr als durch Zufall.</translation>
    </message>
    <message>
        <source>At the deadband&apos;s edge it jumps onto the line through nominal.</source>
        <translation>Am Rand des Totbands springt er auf die Gerade durch die Nennfrequenz.</translation>
    </message>
    <message>
        <source>That is a droop of %1 on %2.</source>
        <translation>Das ist eine Statik von %1 bezogen auf %2.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 pieces show the gain, which is too few to look for a change.</source>
        <translation>Nur %1 der %2 Abschnitte zeigen die Verstärkung; das sind zu wenige, um eine Änderung zu suchen.</translation>
    </message>
    <message>
        <source>No change of setting shows in the %1 of %2 pieces that could be fitted.</source>
        <translation>In den %1 von %2 Abschnitten, die sich anpassen ließen, zeigt sich keine geänderte Einstellung.</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufzeichnung</translation>
    </message>
    <message>
        <source>the start</source>
        <translation>der Anfang</translation>
    </message>
    <message>
        <source>Where the part that is fitted starts.</source>
        <translation>Wo der angepasste Teil beginnt.</translation>
    </message>
    <message>
        <source>the end</source>
        <translation>das Ende</translation>
    </message>
    <message>
        <source>Where the part that is fitted ends.</source>
        <translation>Wo der angepasste Teil endet.</translation>
    </message>
    <message>
        <source>12 if there are two hours or more</source>
        <translation>12 ab zwei Stunden</translation>
    </message>
    <message>
        <source>Also fits this many equal pieces, to see whether a setting changed. That takes four at least.</source>
        <translation>Passt zusätzlich so viele gleiche Abschnitte an, um geänderte Einstellungen zu finden. Dazu sind mindestens vier nötig.</translation>
    </message>
    <message>
        <source>The column with the plant&apos;s set point or dispatch trajectory, which is taken out.</source>
        <translation>Die Spalte mit dem Sollwert oder der Einsatztrajektorie der Anlage, die herausgerechnet wird.</translation>
    </message>
    <message>
        <source>the fitted limit</source>
        <translation>die angepasste Grenze</translation>
    </message>
    <message>
        <source>fitted, if it clearly shows</source>
        <translation>angepasst, falls deutlich</translation>
    </message>
    <message>
        <source>whichever fits</source>
        <translation>die passende</translation>
    </message>
    <message>
        <source>What demand does at the edge of the deadband.</source>
        <translation>Was die Anforderung am Rand des Totbands tut.</translation>
    </message>
    <message>
        <source>nothing lies from %1 to %2.</source>
        <translation>von %1 bis %2 liegt nichts.</translation>
    </message>
    <message>
        <source>a fit needs at least %1 readings of both frequency and power, and there are %2.</source>
        <translation>eine Anpassung braucht mindestens %1 Messwerte von Frequenz und Leistung, es sind aber %2.</translation>
    </message>
    <message>
        <source>If the power column counts consumption, change the sign convention.</source>
        <translation>Zählt die Leistungsspalte Verbrauch, ändern Sie die Vorzeichenkonvention.</translation>
    </message>
    <message>
        <source>If the plant also follows a set point, name that column so that it is taken out.</source>
        <translation>Folgt die Anlage auch einem Sollwert, nennen Sie diese Spalte, damit er herausgerechnet wird.</translation>
    </message>
    <message>
        <source>The record is long, so one sample every %1 was used. Fit a shorter part to see delays finer than that.</source>
        <translation>Die Aufzeichnung ist lang, daher wurde alle %1 ein Messwert verwendet. Passen Sie einen kürzeren Teil an, um feinere Verzögerungen zu sehen.</translation>
    </message>
    <message>
        <source>%1, power from column %2.</source>
        <translation>%1, Leistung aus Spalte %2.</translation>
    </message>
    <message>
        <source>Controller</source>
        <translation>Regler</translation>
    </message>
    <message>
        <source>Power less trajectory (MW)</source>
        <translation>Leistung ohne Trajektorie (MW)</translation>
    </message>
    <message>
        <source>Part fitted</source>
        <translation>Angepasster Teil</translation>
    </message>
    <message>
        <source>Model and residual</source>
        <translation>Modell und Residuum</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Controller fit</source>
        <translation>Regleranpassung</translation>
    </message>
    <message>
        <source>%1 MW/Hz</source>
        <translation>%1 MW/Hz</translation>
    </message>
    <message>
        <source>%1 mHz</source>
        <translation>%1 mHz</translation>
    </message>
    <message>
        <source>The fitted controller against the measurement</source>
        <translation>Der angepasste Regler und die Messung</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>Modell</translation>
    </message>
    <message>
        <source>What the fitted controller does not explain</source>
        <translation>Was der angepasste Regler nicht erklärt</translation>
    </message>
    <message>
        <source>Residual (MW)</source>
        <translation>Residuum (MW)</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Estimate</source>
        <translation>Schätzwert</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>95% von</translation>
    </message>
    <message>
        <source>95% to</source>
        <translation>95% bis</translation>
    </message>
    <message>
        <source>Not reached</source>
        <translation>Nicht erreicht</translation>
    </message>
    <message>
        <source>The record cannot tell</source>
        <translation>Nicht bestimmbar</translation>
    </message>
    <message>
        <source>Either form fits</source>
        <translation>Beide Formen passen</translation>
    </message>
    <message>
        <source>The model explains %1 of the variance of power, and leaves a residual of %2.</source>
        <translation>Das Modell erklärt %1 der Varianz der Leistung und lässt ein Residuum von %2.</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>The controller in each piece</source>
        <translation>Der Regler in jedem Abschnitt</translation>
    </message>
    <message>
        <source>To (s)</source>
        <translation>Bis (s)</translation>
    </message>
    <message>
        <source>Explained (%)</source>
        <translation>Erklärt (%)</translation>
    </message>
    <message>
        <source>A blank is a value that the piece cannot tell.</source>
        <translation>Ein leeres Feld ist ein Wert, der sich aus dem Abschnitt nicht bestimmen lässt.</translation>
    </message>
    <message>
        <source>Rises from zero at the deadband&apos;s edge</source>
        <translation>Steigt am Rand des Totbands von null an</translation>
    </message>
    <message>
        <source>Jumps onto the line through nominal</source>
        <translation>Springt auf die Gerade durch die Nennfrequenz</translation>
    </message>
    <message>
        <source>Limit (MW)</source>
        <translation>Grenze (MW)</translation>
    </message>
    <message>
        <source>Delay and lag (s)</source>
        <translation>Verzögerung und Nachlauf (s)</translation>
    </message>
    <message>
        <source>%1, %2 service (%3)</source>
        <translation>%1, Dienst %2 (%3)</translation>
    </message>
    <message>
        <source>Error in energy and in credited MW: %1</source>
        <translation>Fehler der Energie und der angerechneten MW: %1</translation>
    </message>
    <message>
        <source>Energy, mean (%)</source>
        <translation>Energie, Mittel (%)</translation>
    </message>
    <message>
        <source>Credit, mean (%)</source>
        <translation>Anrechnung, Mittel (%)</translation>
    </message>
    <message>
        <source>Credit is the lesser of the windows of %1, up to recovery.</source>
        <translation>Angerechnet wird das kleinere der Fenster nach %1, bis zur Erholung.</translation>
    </message>
    <message>
        <source>Error in credited MW: %1</source>
        <translation>Fehler der angerechneten MW: %1</translation>
    </message>
    <message>
        <source>Credit error (%)</source>
        <translation>Anrechnungsfehler (%)</translation>
    </message>
    <message>
        <source>Credited MW</source>
        <translation>Angerechnete MW</translation>
    </message>
    <message>
        <source>The error in credited MW is not known, as no record shows a helpful response over all the windows of %1.</source>
        <translation>Der Fehler der angerechneten MW ist unbekannt, da keine Aufzeichnung über alle Fenster nach %1 eine hilfreiche Antwort zeigt.</translation>
    </message>
    <message>
        <source>%1 under a %2</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Credited MW is out on average by %1.</source>
        <translation>Die angerechneten MW weichen im Mittel um %1 ab.</translation>
    </message>
    <message>
        <source>That rests on the %1 of %2 records that cover the service&apos;s windows.</source>
        <translation>Das beruht auf den %1 von %2 Aufzeichnungen, die die Fenster des Dienstes abdecken.</translation>
    </message>
    <message>
        <source>Each provider&apos;s frequency, by its own clock</source>
        <translation>Die Frequenz jedes Anbieters nach seiner eigenen Uhr</translation>
    </message>
    <message>
        <source>Time from the start of the universal window (s)</source>
        <translation>Zeit ab Beginn des universellen Fensters (s)</translation>
    </message>
    <message>
        <source>What each provider&apos;s clock does to its energy</source>
        <translation>Was die Uhr jedes Anbieters mit seiner Energie macht</translation>
    </message>
    <message>
        <source>Disturbance by its clock</source>
        <translation>Störung nach seiner Uhr</translation>
    </message>
    <message>
        <source>Clock ahead by (ms)</source>
        <translation>Uhr geht vor um (ms)</translation>
    </message>
    <message>
        <source>Energy error at the full rate (%)</source>
        <translation>Energiefehler bei voller Rate (%)</translation>
    </message>
    <message>
        <source>Start of the window</source>
        <translation>Beginn des Fensters</translation>
    </message>
    <message>
        <source>The window starts at the median disturbance time. Frequency also differs a little from place to place, and that is counted as clock error.</source>
        <translation>Das Fenster beginnt beim Median der Störungszeiten. Die Frequenz ist auch von Ort zu Ort etwas verschieden, und das zählt als Uhrfehler.</translation>
    </message>
    <message>
        <source>Clocks</source>
        <translation>Uhren</translation>
    </message>
    <message>
        <source>Under the universal window, clock error alone misstates energy by up to %1 (%2, whose clock is out by %3).</source>
        <translation>Beim universellen Fenster verfälscht allein der Uhrfehler die Energie um bis zu %1 (%2, dessen Uhr um %3 falsch geht).</translation>
    </message>
    <message>
        <source>samples %1 apart cannot carry a sinusoid with a period of %2.</source>
        <translation>Messwerte im Abstand von %1 können keine Sinusschwingung mit einer Periode von %2 tragen.</translation>
    </message>
    <message>
        <source>The rule set behind the credited MW: mass-6, mass-8, or a file.</source>
        <translation>Das Regelwerk hinter den angerechneten MW: mass-6, mass-8 oder eine Datei.</translation>
    </message>
    <message>
        <source>The service whose windows set the credited MW.</source>
        <translation>Der Dienst, dessen Fenster die angerechneten MW bestimmen.</translation>
    </message>
    <message>
        <source>Share one universal window</source>
        <translation>Ein gemeinsames Fenster</translation>
    </message>
    <message>
        <source>For several records of one event: starts every universal window at the median disturbance time, by each record&apos;s own clock.</source>
        <translation>Für mehrere Aufzeichnungen eines Ereignisses: Jedes universelle Fenster beginnt beim Median der Störungszeiten, nach der jeweils eigenen Uhr.</translation>
    </message>
    <message>
        <source>Clock error</source>
        <translation>Uhrfehler</translation>
    </message>
    <message>
        <source>How far ahead the providers&apos; clocks are made to run: one value for all, or one for each.</source>
        <translation>Wie weit die Uhren der Anbieter vorgestellt werden: ein Wert für alle oder einer für jeden.</translation>
    </message>
    <message>
        <source>Adds a sinusoid of this share of the response to each profile. The source uses 30%.</source>
        <translation>Fügt jedem Profil eine Sinusschwingung mit diesem Anteil der Antwort hinzu. Die Quelle verwendet 30%.</translation>
    </message>
    <message>
        <source>The period of that sinusoid.</source>
        <translation>Die Periode dieser Sinusschwingung.</translation>
    </message>
    <message>
        <source>each record&apos;s own</source>
        <translation>die jeweils eigene</translation>
    </message>
    <message>
        <source>A synthetic sinusoid was added: %1 of the response, with a period of %2.</source>
        <translation>Eine synthetische Sinusschwingung wurde hinzugefügt: %1 der Antwort, mit einer Periode von %2.</translation>
    </message>
    <message>
        <source>Invented clock errors were added.</source>
        <translation>Erfundene Uhrfehler wurden hinzugefügt.</translation>
    </message>
    <message>
        <source>Provider %1</source>
        <translation>Anbieter %1</translation>
    </message>
    <message>
        <source>Five providers, one window</source>
        <translation>Fünf Anbieter, ein Fenster</translation>
    </message>
    <message>
        <source>its clock cannot be compared with that of %1, so they cannot share a window.</source>
        <translation>ihre Uhr ist mit der von %1 nicht vergleichbar, daher können sie kein Fenster teilen.</translation>
    </message>
    <message>
        <source>its event goes the other way from that of %1, so they cannot share a window.</source>
        <translation>ihr Ereignis geht in die andere Richtung als das von %1, daher können sie kein Fenster teilen.</translation>
    </message>
    <message>
        <source>its disturbance is %1 from the median one, so it seems to be of another event.</source>
        <translation>ihre Störung liegt %1 vom Median entfernt und gehört daher wohl zu einem anderen Ereignis.</translation>
    </message>
    <message>
        <source>column %1 is a price for each kWh, and does not say whether in cents or dollars.</source>
        <translation>Spalte %1 ist ein Preis je kWh und sagt nicht, ob in Cent oder Dollar.</translation>
    </message>
    <message>
        <source>The prices do not name their region, so it could not be checked.</source>
        <translation>Die Preise nennen ihre Region nicht, daher konnte sie nicht geprüft werden.</translation>
    </message>
    <message>
        <source>frequency is recorded every %1, and this service calls for %2 or finer</source>
        <translation>die Frequenz alle %1 aufgezeichnet ist und dieser Dienst %2 oder feiner verlangt</translation>
    </message>
    <message>
        <source>power is recorded every %1, and this service calls for %2 or finer</source>
        <translation>die Leistung alle %1 aufgezeichnet ist und dieser Dienst %2 oder feiner verlangt</translation>
    </message>
    <message>
        <source>the standard ramp would draw nothing from the registered controller</source>
        <translation>die Standardrampe vom registrierten Regler nichts abrufen würde</translation>
    </message>
    <message>
        <source>%1 earlier</source>
        <translation>%1 früher</translation>
    </message>
    <message>
        <source>%1 later</source>
        <translation>%1 später</translation>
    </message>
    <message>
        <source>Not stopping</source>
        <translation>Nicht anhalten</translation>
    </message>
    <message>
        <source>Stopping</source>
        <translation>Anhalten</translation>
    </message>
    <message>
        <source>Integration rule</source>
        <translation>Integrationsregel</translation>
    </message>
    <message>
        <source>Discount</source>
        <translation>Abschlag</translation>
    </message>
    <message>
        <source>Less %1</source>
        <translation>Abzüglich %1</translation>
    </message>
    <message>
        <source>longest_step_s is given twice for this service.</source>
        <translation>longest_step_s ist für diesen Dienst zweimal angegeben.</translation>
    </message>
    <message>
        <source>Sum of the sites</source>
        <translation>Summe der Standorte</translation>
    </message>
    <message>
        <source>On the frequency record&apos;s clock it runs from %1 to %2, and the disturbance is at %3.</source>
        <translation>Nach der Uhr der Frequenzaufzeichnung reicht es von %1 bis %2, und die Störung liegt bei %3.</translation>
    </message>
    <message>
        <source>It has no readings before the disturbance, or none after.</source>
        <translation>Es hat keine Messwerte vor der Störung oder keine danach.</translation>
    </message>
    <message>
        <source>No site&apos;s power was found.</source>
        <translation>Es wurde keine Leistung eines Standorts gefunden.</translation>
    </message>
    <message>
        <source>No site can be used. The first is %1. %2</source>
        <translation>Kein Standort ist verwendbar. Der erste ist %1. %2</translation>
    </message>
    <message>
        <source>It is %1 later than the fleet.</source>
        <translation>Er ist %1 später als die Flotte.</translation>
    </message>
    <message>
        <source>It is %1 earlier than the fleet.</source>
        <translation>Er ist %1 früher als die Flotte.</translation>
    </message>
    <message>
        <source>It has no readings for %1.</source>
        <translation>Für %1 fehlen Messwerte.</translation>
    </message>
    <message>
        <source>No usable readings</source>
        <translation>Keine brauchbaren Messwerte</translation>
    </message>
    <message>
        <source>Wrong sign</source>
        <translation>Falsches Vorzeichen</translation>
    </message>
    <message>
        <source>No response</source>
        <translation>Keine Antwort</translation>
    </message>
    <message>
        <source>Clock looks shifted</source>
        <translation>Uhr scheint verschoben</translation>
    </message>
    <message>
        <source>Gaps</source>
        <translation>Lücken</translation>
    </message>
    <message>
        <source>Power has no unit, and was read as MW.</source>
        <translation>Die Leistung hat keine Einheit und wurde als MW gelesen.</translation>
    </message>
    <message>
        <source>It has no readings.</source>
        <translation>Es hat keine Messwerte.</translation>
    </message>
    <message>
        <source>Columns that do not look like one site&apos;s power were left out: %1.</source>
        <translation>Spalten, die nicht wie die Leistung eines Standorts aussehen, wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>In the sites&apos; logs: %1</source>
        <translation>In den Protokollen der Standorte: %1</translation>
    </message>
    <message>
        <source>The sites&apos; logs must be in W, kW or MW.</source>
        <translation>Die Protokolle der Standorte müssen in W, kW oder MW sein.</translation>
    </message>
    <message>
        <source>%1 (costing about %2)</source>
        <translation>%1 (kostet etwa %2)</translation>
    </message>
    <message>
        <source>Estimated cost (%1)</source>
        <translation>Geschätzter Verlust (%1)</translation>
    </message>
    <message>
        <source>Costliest</source>
        <translation>Größte Verluste</translation>
    </message>
    <message>
        <source>Each site&apos;s part</source>
        <translation>Der Anteil jedes Standorts</translation>
    </message>
    <message>
        <source>Site</source>
        <translation>Standort</translation>
    </message>
    <message>
        <source>Delivered (%1)</source>
        <translation>Geliefert (%1)</translation>
    </message>
    <message>
        <source>What each site delivered</source>
        <translation>Was jeder Standort geliefert hat</translation>
    </message>
    <message>
        <source>Sites, from the least delivered to the most</source>
        <translation>Standorte, von der kleinsten Lieferung zur größten</translation>
    </message>
    <message>
        <source>It follows a droop, and is registered as a switching controller.</source>
        <translation>Sie folgt einer Statik und ist als schaltender Regler registriert.</translation>
    </message>
    <message>
        <source>Its droop is not the registered one: the deadband is %1, against %2 registered.</source>
        <translation>Ihre Statik ist nicht die registrierte: Das Totband ist %1, registriert sind %2.</translation>
    </message>
    <message>
        <source>Its droop is not the registered one: it was still rising at a deviation of %1, and is registered to reach full power at %2.</source>
        <translation>Ihre Statik ist nicht die registrierte: Sie stieg bei einer Abweichung von %1 noch an und soll laut Registrierung bei %2 volle Leistung erreichen.</translation>
    </message>
    <message>
        <source>Its droop is not the registered one: %1 on %2, against %3 registered.</source>
        <translation>Ihre Statik ist nicht die registrierte: %1 bezogen auf %2, registriert sind %3.</translation>
    </message>
    <message>
        <source>Without its capacity, this event cannot tell a smaller plant from a higher droop.</source>
        <translation>Ohne ihre Kapazität lässt dieses Ereignis eine kleinere Anlage nicht von einer höheren Statik unterscheiden.</translation>
    </message>
    <message>
        <source>Meets</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Short</source>
        <translation>Nicht erfüllt</translation>
    </message>
    <message>
        <source>Too little</source>
        <translation>Zu wenig</translation>
    </message>
    <message>
        <source>Not sustained</source>
        <translation>Nicht durchgehalten</translation>
    </message>
    <message>
        <source>If power was logged at many sites, give their logs.</source>
        <translation>Wurde die Leistung an vielen Standorten aufgezeichnet, geben Sie deren Protokolle an.</translation>
    </message>
    <message>
        <source>Home %1</source>
        <translation>Haus %1</translation>
    </message>
    <message>
        <source>Homes, some faulty</source>
        <translation>Häuser, einige fehlerhaft</translation>
    </message>
    <message>
        <source>As assessed</source>
        <translation>Wie bewertet</translation>
    </message>
    <message>
        <source>short</source>
        <translation>nicht erfüllt</translation>
    </message>
    <message>
        <source>meets</source>
        <translation>erfüllt</translation>
    </message>
    <message>
        <source>%1: no verdict, because %2.</source>
        <translation>%1: kein Urteil, weil %2.</translation>
    </message>
    <message>
        <source>This event tests %1 of whatever is enabled. Give that amount for a verdict.</source>
        <translation>Dieses Ereignis prüft %1 der vorgehaltenen Menge. Geben Sie diese für ein Urteil an.</translation>
    </message>
    <message>
        <source>Less the discount of %1 for a small aggregation with slow meters, %2 is credited (%3).</source>
        <translation>Nach dem Abschlag von %1 für eine kleine Aggregation mit langsamen Zählern werden %2 angerechnet (%3).</translation>
    </message>
    <message>
        <source>It also lags by %1.</source>
        <translation>Sie läuft außerdem um %1 nach.</translation>
    </message>
    <message>
        <source>There can be no verdict, because %1.</source>
        <translation>Ein Urteil ist nicht möglich, weil %1.</translation>
    </message>
    <message>
        <source>The other rule set allows an aggregation to be sampled this slowly.</source>
        <translation>Das andere Regelwerk erlaubt einer Aggregation eine so langsame Abtastung.</translation>
    </message>
    <message>
        <source>Frequency recovered %1 after the disturbance, but assessment is set to go on. That counts against a plant that rightly stopped.</source>
        <translation>Die Frequenz erholte sich %1 nach der Störung, die Bewertung läuft aber weiter. Das benachteiligt eine Anlage, die zu Recht aufgehört hat.</translation>
    </message>
    <message>
        <source>Power was already sloping before the event. Carried on, that slope alone would be credited with %1. Name the trajectory, or let the baseline follow the trend.</source>
        <translation>Die Leistung änderte sich schon vor dem Ereignis. Fortgesetzt würde allein dieser Trend mit %1 angerechnet. Nennen Sie die Trajektorie, oder lassen Sie den Basiswert dem Trend folgen.</translation>
    </message>
    <message>
        <source>Power was already sloping before the event. Carried on, that slope alone would take away %1. Name the trajectory, or let the baseline follow the trend.</source>
        <translation>Die Leistung änderte sich schon vor dem Ereignis. Fortgesetzt würde allein dieser Trend %1 kosten. Nennen Sie die Trajektorie, oder lassen Sie den Basiswert dem Trend folgen.</translation>
    </message>
    <message>
        <source>So small a test says little about the enabled amount, and the meter&apos;s noise may decide it.</source>
        <translation>Eine so kleine Prüfung sagt wenig über die vorgehaltene Menge, und das Rauschen des Zählers kann sie entscheiden.</translation>
    </message>
    <message>
        <source>This recording&apos;s columns</source>
        <translation>Spalten dieser Aufzeichnung</translation>
    </message>
    <message>
        <source>Many sites</source>
        <translation>Viele Standorte</translation>
    </message>
    <message>
        <source>Site logs</source>
        <translation>Protokolle</translation>
    </message>
    <message>
        <source>Sums many sites: a folder with a log for each, a table with a column for each or with rows of site, time and power, or own-columns for those of the recording itself.</source>
        <translation>Summiert viele Standorte: ein Ordner mit je einem Protokoll, eine Tabelle mit je einer Spalte oder mit Zeilen aus Standort, Zeit und Leistung, oder own-columns für die Spalten der Aufzeichnung selbst.</translation>
    </message>
    <message>
        <source>Which reading of a site is filed under each common time stamp.</source>
        <translation>Welcher Messwert eines Standorts jedem gemeinsamen Zeitstempel zugeordnet wird.</translation>
    </message>
    <message>
        <source>the usable logs, or one</source>
        <translation>die brauchbaren Protokolle, oder einer</translation>
    </message>
    <message>
        <source>Number of sites</source>
        <translation>Zahl der Standorte</translation>
    </message>
    <message>
        <source>The number of sites behind a record that is already a sum. It sets the sampling limit and the discount.</source>
        <translation>Die Zahl der Standorte hinter einer bereits summierten Aufzeichnung. Sie bestimmt Abtastgrenze und Abschlag.</translation>
    </message>
    <message>
        <source>found by name</source>
        <translation>am Namen erkannt</translation>
    </message>
    <message>
        <source>The column of each site&apos;s log that holds its power.</source>
        <translation>Die Spalte im Protokoll jedes Standorts, die seine Leistung enthält.</translation>
    </message>
    <message>
        <source>from the heading</source>
        <translation>aus der Überschrift</translation>
    </message>
    <message>
        <source>Power unit</source>
        <translation>Leistungseinheit</translation>
    </message>
    <message>
        <source>The unit of the sites&apos; power.</source>
        <translation>Die Einheit der Leistung der Standorte.</translation>
    </message>
    <message>
        <source>as for the recording</source>
        <translation>wie bei der Aufzeichnung</translation>
    </message>
    <message>
        <source>Sign</source>
        <translation>Vorzeichen</translation>
    </message>
    <message>
        <source>Whether the sites&apos; logs count generation or consumption as positive.</source>
        <translation>Ob die Protokolle der Standorte Erzeugung oder Verbrauch positiv zählen.</translation>
    </message>
    <message>
        <source>Clock correction</source>
        <translation>Uhrkorrektur</translation>
    </message>
    <message>
        <source>Added to the sites&apos; times, to put them on the frequency record&apos;s clock.</source>
        <translation>Wird zu den Zeiten der Standorte addiert, um sie auf die Uhr der Frequenzaufzeichnung zu bringen.</translation>
    </message>
    <message>
        <source>The last 3 s</source>
        <translation>Die letzten 3 s</translation>
    </message>
    <message>
        <source>Following the trend</source>
        <translation>Dem Trend folgend</translation>
    </message>
    <message>
        <source>The mean over the rule set&apos;s period, the mean of the 3 s before the disturbance, or the line through the rule set&apos;s period, carried on.</source>
        <translation>Das Mittel über den Zeitraum des Regelwerks, das Mittel der 3 s vor der Störung oder die fortgesetzte Gerade durch den Zeitraum des Regelwerks.</translation>
    </message>
    <message>
        <source>droop, unless scaled as switching</source>
        <translation>Statik, außer bei Skalierung als schaltend</translation>
    </message>
    <message>
        <source>%1, with synthetic sites from %2</source>
        <translation>%1, mit synthetischen Standorten aus %2</translation>
    </message>
    <message>
        <source>%1, with sites from %2</source>
        <translation>%1, mit Standorten aus %2</translation>
    </message>
    <message>
        <source>%1; %2 aggregated</source>
        <translation>%1; %2 aggregiert</translation>
    </message>
    <message>
        <source>%1, less %2 under %3 sites</source>
        <translation>%1, abzüglich %2 unter %3 Standorten</translation>
    </message>
    <message>
        <source>Discounted (MW)</source>
        <translation>Nach Abschlag (MW)</translation>
    </message>
    <message>
        <source>Choice</source>
        <translation>Festlegung</translation>
    </message>
    <message>
        <source>Made as</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>%1 (flipped)</source>
        <translation>%1 (gekippt)</translation>
    </message>
    <message>
        <source>Another rule set gets no verdict, as the same plant would be enabled for another amount under it.</source>
        <translation>Ein anderes Regelwerk erhält kein Urteil, da dieselbe Anlage darunter eine andere Menge vorhalten würde.</translation>
    </message>
    <message>
        <source>These amounts are not scaled.</source>
        <translation>Diese Mengen sind nicht skaliert.</translation>
    </message>
    <message>
        <source>%1: sampling</source>
        <translation>%1: Abtastung</translation>
    </message>
    <message>
        <source>%1: ramp</source>
        <translation>%1: Rampe</translation>
    </message>
    <message>
        <source>Lag (ms)</source>
        <translation>Nachlauf (ms)</translation>
    </message>
    <message>
        <source>This record cannot tell the deadband, so it is taken to be the registered one, or as near it as the response allows.</source>
        <translation>Das Totband ist aus dieser Aufzeichnung nicht bestimmbar; angenommen wird das registrierte, oder ein so nahes, wie die Antwort erlaubt.</translation>
    </message>
    <message>
        <source>fewer than three samples lie from %1 to %2 after the disturbance</source>
        <translation>von %1 bis %2 nach der Störung liegen weniger als drei Messwerte</translation>
    </message>
    <message>
        <source>the response stopped near %1</source>
        <translation>die Antwort endete bei etwa %1</translation>
    </message>
    <message>
        <source>the response started near %1</source>
        <translation>die Antwort begann bei etwa %1</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>Spitze</translation>
    </message>
    <message>
        <source>Averaged over 1 s</source>
        <translation>Über 1 s gemittelt</translation>
    </message>
    <message>
        <source>It is about %1 times the usual site, so check its unit.</source>
        <translation>Er ist etwa %1-mal so groß wie üblich; prüfen Sie seine Einheit.</translation>
    </message>
    <message>
        <source>It logs only every %1.</source>
        <translation>Er zeichnet nur alle %1 auf.</translation>
    </message>
    <message>
        <source>Out of scale</source>
        <translation>Unverhältnismäßig groß</translation>
    </message>
    <message>
        <source>Slow log</source>
        <translation>Langsames Protokoll</translation>
    </message>
    <message>
        <source>several columns could be the site&apos;s power, so one must be named: %1.</source>
        <translation>mehrere Spalten könnten die Leistung des Standorts sein, daher muss eine genannt werden: %1.</translation>
    </message>
    <message>
        <source>Without those out of scale</source>
        <translation>Ohne die unverhältnismäßig großen</translation>
    </message>
    <message>
        <source>Without the slow logs</source>
        <translation>Ohne die langsamen Protokolle</translation>
    </message>
    <message>
        <source>The sum includes sites that are hundreds of times the usual one, so check their unit: %1.</source>
        <translation>Die Summe enthält Standorte, die hundertfach größer als üblich sind; prüfen Sie ihre Einheit: %1.</translation>
    </message>
    <message>
        <source>Cannot be assessed</source>
        <translation>Nicht bewertbar</translation>
    </message>
    <message>
        <source>a range is two numbers, the lower first.</source>
        <translation>ein Bereich besteht aus zwei Zahlen, die kleinere zuerst.</translation>
    </message>
    <message>
        <source>the scenarios of a study need different names, and only one with a name can be pinned.</source>
        <translation>die Szenarien einer Studie brauchen verschiedene Namen, und nur eines mit Namen kann fixiert werden.</translation>
    </message>
    <message>
        <source>pinned</source>
        <translation>fixiert</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>%1 percentage points</source>
        <translation>%1 Prozentpunkte</translation>
    </message>
    <message>
        <source>%1 is %2 lower</source>
        <translation>%1 ist um %2 niedriger</translation>
    </message>
    <message>
        <source>%1 is %2 higher</source>
        <translation>%1 ist um %2 höher</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>%1 than in “%2”: %3 against %4.</source>
        <translation>%1 als in „%2“: %3 gegenüber %4.</translation>
    </message>
    <message>
        <source>That is within Monte Carlo noise.</source>
        <translation>Das liegt im Monte-Carlo-Rauschen.</translation>
    </message>
    <message>
        <source>“%1” cannot be compared. %2</source>
        <translation>„%1“ lässt sich nicht vergleichen. %2</translation>
    </message>
    <message>
        <source>No key figure differs from “%1”.</source>
        <translation>Keine Kennzahl weicht von „%1“ ab.</translation>
    </message>
    <message>
        <source>This has no key figure in common with “%1”.</source>
        <translation>Dies hat keine Kennzahl mit „%1“ gemeinsam.</translation>
    </message>
    <message>
        <source>Key figures</source>
        <translation>Kennzahlen</translation>
    </message>
    <message>
        <source>Key figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Change from %1</source>
        <translation>Änderung zu %1</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>%1 (For %2.)</source>
        <translation>%1 (Für %2.)</translation>
    </message>
    <message>
        <source>What differs: %1.</source>
        <translation>Unterschiede: %1.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Was</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Was, in %1</source>
        <translation>Vorher, in %1</translation>
    </message>
    <message>
        <source>Only in %1</source>
        <translation>Nur in %1</translation>
    </message>
    <message>
        <source>Not in %1</source>
        <translation>Nicht in %1</translation>
    </message>
    <message>
        <source>%1: what changed</source>
        <translation>%1: Änderungen</translation>
    </message>
    <message>
        <source>Each change is from the pinned result, in the column at its left, and is blank where there is none.</source>
        <translation>Jede Änderung gilt gegenüber dem fixierten Ergebnis für die Spalte links davon und bleibt leer, wo es keine gibt.</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>gescheitert</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>Difference (%1)</source>
        <translation>Differenz (%1)</translation>
    </message>
    <message>
        <source>points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>%1 by %2</source>
        <translation>%1 nach %2</translation>
    </message>
    <message>
        <source>Runs without a value: %1.</source>
        <translation>Läufe ohne Wert: %1.</translation>
    </message>
    <message>
        <source>Key figures of each run</source>
        <translation>Kennzahlen jedes Laufs</translation>
    </message>
    <message>
        <source>Each difference is from the first row that has a value, %1.</source>
        <translation>Jede Differenz gilt gegenüber der ersten Zeile mit einem Wert, %1.</translation>
    </message>
    <message>
        <source>Why it failed</source>
        <translation>Grund des Scheiterns</translation>
    </message>
    <message>
        <source>%1 – %2</source>
        <translation>%1 – %2</translation>
    </message>
    <message>
        <source>Time from the disturbance (s)</source>
        <translation>Zeit ab der Störung (s)</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Nebeneinander</translation>
    </message>
    <message>
        <source>%1; synthetic data in %2 of the runs.</source>
        <translation>%1; synthetische Daten in %2 der Läufe.</translation>
    </message>
    <message>
        <source>%1 is %2 for %3.</source>
        <translation>%1 beträgt %2 für %3.</translation>
    </message>
    <message>
        <source>%1 is %2 in all %3 runs that have a value.</source>
        <translation>%1 beträgt %2 in allen %3 Läufen, die einen Wert haben.</translation>
    </message>
    <message>
        <source>%1 ranges from %2 for %3 to %4 for %5, over %6 runs.</source>
        <translation>%1 reicht von %2 für %3 bis %4 für %5, über %6 Läufe.</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Gescheitert: %1</translation>
    </message>
    <message>
        <source>The run furthest from the median is %1.</source>
        <translation>Am weitesten vom Median entfernt ist der Lauf %1.</translation>
    </message>
    <message>
        <source>The worst run is %1.</source>
        <translation>Der schlechteste Lauf ist %1.</translation>
    </message>
    <message>
        <source>Outlying run</source>
        <translation>Ausreißer</translation>
    </message>
    <message>
        <source>Worst run</source>
        <translation>Schlechtester Lauf</translation>
    </message>
    <message>
        <source>No run gives a key figure. Open one to see what it does say.</source>
        <translation>Kein Lauf liefert eine Kennzahl. Öffnen Sie einen, um seine Aussage zu sehen.</translation>
    </message>
    <message>
        <source>%1 of the %2 runs failed; the table gives each reason.</source>
        <translation>%1 der %2 Läufe sind gescheitert; die Tabelle nennt jeden Grund.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Läufe</translation>
    </message>
    <message>
        <source>No run succeeded. %1</source>
        <translation>Kein Lauf war erfolgreich. %1</translation>
    </message>
    <message>
        <source>%1 points from %2 to %3 are not all whole numbers.</source>
        <translation>%1 Punkte von %2 bis %3 sind nicht alle ganzzahlig.</translation>
    </message>
    <message>
        <source>A range needs two or more points, as in %1.</source>
        <translation>Ein Bereich braucht zwei oder mehr Punkte, wie in %1.</translation>
    </message>
    <message>
        <source>This setting has no fixed choices, so give a list or a range.</source>
        <translation>Diese Einstellung hat keine feste Auswahl; geben Sie eine Liste oder einen Bereich an.</translation>
    </message>
    <message>
        <source>This says how to read a file, and does nothing to an example.</source>
        <translation>Dies bestimmt, wie eine Datei gelesen wird, und wirkt nicht auf ein Beispiel.</translation>
    </message>
    <message>
        <source>%1 to %2 of %3</source>
        <translation>%1 bis %2 von %3</translation>
    </message>
    <message>
        <source>acting the wrong way</source>
        <translation>in falscher Richtung wirkend</translation>
    </message>
    <message>
        <source>Variance explained</source>
        <translation>Erklärte Varianz</translation>
    </message>
    <message>
        <source>within ±%1 in %2 of trials</source>
        <translation>innerhalb ±%1 in %2 der Versuche</translation>
    </message>
    <message>
        <source>%1 (%2 runs tie)</source>
        <translation>%1 (%2 Läufe gleichauf)</translation>
    </message>
    <message>
        <source>within each run&apos;s own standard</source>
        <translation>innerhalb des Maßstabs des jeweiligen Laufs</translation>
    </message>
    <message>
        <source>Sites needed to keep %1 %2</source>
        <translation>Nötige Standorte für %1 %2</translation>
    </message>
    <message>
        <source>In all %1 runs</source>
        <translation>In allen %1 Läufen</translation>
    </message>
    <message>
        <source>Mean absolute energy error</source>
        <translation>Mittlerer absoluter Energiefehler</translation>
    </message>
    <message>
        <source>Mean absolute power error</source>
        <translation>Mittlerer absoluter Leistungsfehler</translation>
    </message>
    <message>
        <source>Energy bias</source>
        <translation>Systematischer Energiefehler</translation>
    </message>
    <message>
        <source>Largest change</source>
        <translation>Größte Änderung</translation>
    </message>
    <message>
        <source>The profiles are synthetic.</source>
        <translation>Die Profile sind synthetisch.</translation>
    </message>
    <message>
        <source>Peak-to-peak imbalance</source>
        <translation>Ungleichgewicht von Spitze zu Spitze</translation>
    </message>
    <message>
        <source>Normal-band requirement</source>
        <translation>Bedarf im Normalband</translation>
    </message>
    <message>
        <source>Time within the band</source>
        <translation>Zeit im Band</translation>
    </message>
    <message>
        <source>What-if standard deviation</source>
        <translation>Standardabweichung im Was-wäre-wenn</translation>
    </message>
    <message>
        <source>Largest deviation</source>
        <translation>Größte Abweichung</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>not there</source>
        <translation>nicht vorhanden</translation>
    </message>
    <message>
        <source>%1 added</source>
        <translation>%1 hinzugefügt</translation>
    </message>
    <message>
        <source>%1 %2 %3</source>
        <translation>%1 %2 %3</translation>
    </message>
    <message>
        <source>removed</source>
        <translation>entfernt</translation>
    </message>
    <message>
        <source>%1 removed</source>
        <translation>%1 entfernt</translation>
    </message>
    <message>
        <source>as it was</source>
        <translation>wie zuvor</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>bearbeitet</translation>
    </message>
    <message>
        <source>not secure</source>
        <translation>nicht sicher</translation>
    </message>
    <message>
        <source>%1 cheaper</source>
        <translation>%1 billiger</translation>
    </message>
    <message>
        <source>%1 dearer</source>
        <translation>%1 teurer</translation>
    </message>
    <message>
        <source>Inertia committed</source>
        <translation>Eingesetzte Trägheit</translation>
    </message>
    <message>
        <source>The market is a proposal, not a live one.</source>
        <translation>Der Markt ist ein Vorschlag, kein bestehender.</translation>
    </message>
    <message>
        <source>Invented offers: %1.</source>
        <translation>Erfundene Angebote: %1.</translation>
    </message>
    <message>
        <source>Net-mileage follows the order of droop closely</source>
        <translation>Die Netto-Mileage folgt eng der Reihenfolge der Statik</translation>
    </message>
    <message>
        <source>It follows that order exactly</source>
        <translation>Sie folgt dieser Reihenfolge genau</translation>
    </message>
    <message>
        <source>The station that causes the disturbance comes last</source>
        <translation>Die Station, die die Störung verursacht, wird Letzte</translation>
    </message>
    <message>
        <source>It is by far the worst</source>
        <translation>Sie ist bei Weitem die schlechteste</translation>
    </message>
    <message>
        <source>Over %1 seeds</source>
        <translation>Über %1 Startwerte</translation>
    </message>
    <message>
        <source>Over %1 seeds with %2</source>
        <translation>Über %1 Startwerte mit %2</translation>
    </message>
    <message>
        <source>%1, net-mileage follows the order of droop closely in %2 and exactly in %3; the station that causes the disturbance comes last in %4 and first in %5.</source>
        <translation>%1 folgt die Netto-Mileage der Reihenfolge der Statik in %2 eng und in %3 genau; die Station, die die Störung verursacht, wird in %4 Letzte und in %5 Erste.</translation>
    </message>
    <message>
        <source>Weighted net-mileage</source>
        <translation>Gewichtete Netto-Mileage</translation>
    </message>
    <message>
        <source>Net-mileage</source>
        <translation>Netto-Mileage</translation>
    </message>
    <message>
        <source>Place of station 1</source>
        <translation>Platz von Station 1</translation>
    </message>
    <message>
        <source>Rank correlation with droop</source>
        <translation>Rangkorrelation mit der Statik</translation>
    </message>
    <message>
        <source>How often each claim of Hiroe and Ide holds</source>
        <translation>Wie oft jede Aussage von Hiroe und Ide zutrifft</translation>
    </message>
    <message>
        <source>Claim</source>
        <translation>Aussage</translation>
    </message>
    <message>
        <source>Holds</source>
        <translation>Trifft zu</translation>
    </message>
    <message>
        <source>Seeds</source>
        <translation>Startwerte</translation>
    </message>
    <message>
        <source>Share (%)</source>
        <translation>Anteil (%)</translation>
    </message>
    <message>
        <source>Likely from (%)</source>
        <translation>Wahrscheinlich ab (%)</translation>
    </message>
    <message>
        <source>Likely to (%)</source>
        <translation>Wahrscheinlich bis (%)</translation>
    </message>
    <message>
        <source>Share of seeds (%)</source>
        <translation>Anteil der Startwerte (%)</translation>
    </message>
    <message>
        <source>Close order</source>
        <translation>Enge Reihenfolge</translation>
    </message>
    <message>
        <source>Exact order</source>
        <translation>Genaue Reihenfolge</translation>
    </message>
    <message>
        <source>Disturber last</source>
        <translation>Störer Letzter</translation>
    </message>
    <message>
        <source>By far the worst</source>
        <translation>Bei Weitem am schlechtesten</translation>
    </message>
    <message>
        <source>Claims</source>
        <translation>Aussagen</translation>
    </message>
    <message>
        <source>Mean absolute error, %1</source>
        <translation>Mittlerer absoluter Fehler, %1</translation>
    </message>
    <message>
        <source>Largest error, %1</source>
        <translation>Größter Fehler, %1</translation>
    </message>
    <message>
        <source>Error of profiling</source>
        <translation>Fehler der Profilierung</translation>
    </message>
    <message>
        <source>Error of RAS</source>
        <translation>Fehler von RAS</translation>
    </message>
    <message>
        <source>Error of thirty-minute settlement</source>
        <translation>Fehler der Halbstundenabrechnung</translation>
    </message>
    <message>
        <source>Five-minute settlement</source>
        <translation>Fünf-Minuten-Abrechnung</translation>
    </message>
    <message>
        <source>SCADA error is modelled.</source>
        <translation>Der SCADA-Fehler ist modelliert.</translation>
    </message>
    <message>
        <source>%1 short</source>
        <translation>%1 zu wenig</translation>
    </message>
    <message>
        <source>No verdict</source>
        <translation>Kein Urteil</translation>
    </message>
    <message>
        <source>Not assessed</source>
        <translation>Nicht bewertet</translation>
    </message>
    <message>
        <source>Compliance of each unit in each event</source>
        <translation>Erfüllung je Einheit und Ereignis</translation>
    </message>
    <message>
        <source>Delivered by each unit in each event</source>
        <translation>Lieferung je Einheit und Ereignis</translation>
    </message>
    <message>
        <source>the response is short in %1</source>
        <translation>in %1 ist die Reaktion zu gering</translation>
    </message>
    <message>
        <source>there is no verdict in %1</source>
        <translation>in %1 gibt es kein Urteil</translation>
    </message>
    <message>
        <source>Short: %1.</source>
        <translation>Zu gering: %1.</translation>
    </message>
    <message>
        <source>%1 service</source>
        <translation>Dienst %1</translation>
    </message>
    <message>
        <source>Share tested</source>
        <translation>Geprüfter Anteil</translation>
    </message>
    <message>
        <source>Give the enabled amount for verdicts.</source>
        <translation>Geben Sie für Urteile die vorgehaltene Menge an.</translation>
    </message>
    <message>
        <source>Runs that failed are left out.</source>
        <translation>Gescheiterte Läufe sind ausgelassen.</translation>
    </message>
    <message>
        <source>Compliance</source>
        <translation>Erfüllung</translation>
    </message>
    <message>
        <source>%1, to %2</source>
        <translation>%1, bis %2</translation>
    </message>
    <message>
        <source>Recordings without dates are taken as one event if frequency takes the same course.</source>
        <translation>Aufzeichnungen ohne Datum gelten als ein Ereignis, wenn die Frequenz gleich verläuft.</translation>
    </message>
    <message>
        <source>A unit is named by the part of its files&apos; names that differs within an event.</source>
        <translation>Eine Einheit ist nach dem Teil ihrer Dateinamen benannt, der sich innerhalb eines Ereignisses unterscheidet.</translation>
    </message>
    <message>
        <source>The sites are synthetic.</source>
        <translation>Die Standorte sind synthetisch.</translation>
    </message>
    <message>
        <source>In brackets: “%1”.</source>
        <translation>In Klammern: „%1“.</translation>
    </message>
    <message>
        <source>%1: “%2”</source>
        <translation>%1: „%2“</translation>
    </message>
    <message>
        <source>%1, which is the same here.</source>
        <translation>%1, hier gleich.</translation>
    </message>
    <message>
        <source>Your files</source>
        <translation>Ihre Dateien</translation>
    </message>
    <message>
        <source>the main one</source>
        <translation>die wichtigste</translation>
    </message>
    <message>
        <source>The figure that is drawn for each run, on common axes.</source>
        <translation>Die Abbildung, die für jeden Lauf auf gemeinsamen Achsen gezeichnet wird.</translation>
    </message>
    <message>
        <source>From run</source>
        <translation>Ab Lauf</translation>
    </message>
    <message>
        <source>The first of the twelve runs that are drawn side by side.</source>
        <translation>Der erste der zwölf Läufe, die nebeneinander gezeichnet werden.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
    <message>
        <source>%1 (automatic)</source>
        <translation>%1 (automatisch)</translation>
    </message>
    <message>
        <source>Many runs</source>
        <translation>Viele Läufe</translation>
    </message>
    <message>
        <source>Makes a run for each value of a flag: a list (delay=0ms,120ms), a range (seed=1..30, or delay=0ms..500ms/11 for 11 points) or every choice (event=all). Repeat it for a grid.</source>
        <translation>Rechnet einen Lauf je Wert einer Option: eine Liste (delay=0ms,120ms), ein Bereich (seed=1..30 oder delay=0ms..500ms/11 für 11 Punkte) oder jede Auswahl (event=all). Wiederholt ergibt sie ein Raster.</translation>
    </message>
    <message>
        <source>%1 is not of the form KEY=VALUES.</source>
        <translation>%1 hat nicht die Form KEY=VALUES.</translation>
    </message>
    <message>
        <source>This does nothing to a single run.</source>
        <translation>Dies wirkt nicht auf einen einzelnen Lauf.</translation>
    </message>
    <message>
        <source>This has no bearing on any of the inputs.</source>
        <translation>Dies hat für keine der Eingaben Bedeutung.</translation>
    </message>
    <message>
        <source>about %1 s left</source>
        <translation>noch etwa %1 s</translation>
    </message>
    <message>
        <source>about %1 min left</source>
        <translation>noch etwa %1 min</translation>
    </message>
    <message>
        <source>about %1 h left</source>
        <translation>noch etwa %1 h</translation>
    </message>
    <message>
        <source>Pinned %1 – %2</source>
        <translation>Fixiert %1 – %2</translation>
    </message>
    <message>
        <source>Run, by its row in the table</source>
        <translation>Lauf, nach seiner Zeile in der Tabelle</translation>
    </message>
    <message>
        <source>Runs that failed or have no value: %1.</source>
        <translation>Fehlgeschlagene Läufe oder Läufe ohne Wert: %1.</translation>
    </message>
    <message>
        <source>Applies to</source>
        <translation>Gilt für</translation>
    </message>
    <message>
        <source>%1 at %2, to %3</source>
        <translation>%1 bei %2, bis %3</translation>
    </message>
    <message>
        <source>event %1</source>
        <translation>Ereignis %1</translation>
    </message>
    <message>
        <source>%1 (synthetic)</source>
        <translation>%1 (synthetisch)</translation>
    </message>
    <message>
        <source>Synthetic data.</source>
        <translation>Synthetische Daten.</translation>
    </message>
    <message>
        <source>What it applies to differs between the runs; see the table.</source>
        <translation>Wofür der Wert gilt, unterscheidet sich zwischen den Läufen; siehe Tabelle.</translation>
    </message>
    <message>
        <source>Settings that differ from those of %1: %2.</source>
        <translation>Einstellungen, die von denen für %1 abweichen: %2.</translation>
    </message>
    <message>
        <source>Of the runs with a value, the worst is %1.</source>
        <translation>Von den Läufen mit einem Wert ist %1 der schlechteste.</translation>
    </message>
    <message>
        <source>%1 (shared)</source>
        <translation>%1 (gemeinsam)</translation>
    </message>
    <message>
        <source>meters that all poll together</source>
        <translation>die gleichzeitige Abfrage aller Zähler</translation>
    </message>
    <message>
        <source>the modelled %1 delay</source>
        <translation>die modellierte Verzögerung von %1</translation>
    </message>
    <message>
        <source>the delay&apos;s rounding to %1</source>
        <translation>die Rundung der Verzögerung auf %1</translation>
    </message>
    <message>
        <source>The recording ends too soon to tell the sources apart.</source>
        <translation>Die Aufzeichnung endet zu früh, um die Quellen zu trennen.</translation>
    </message>
    <message>
        <source>Energy SD at any size (%)</source>
        <translation>SD der Energie bei jeder Größe (%)</translation>
    </message>
    <message>
        <source>Power bias (%)</source>
        <translation>Verzerrung der Leistung (%)</translation>
    </message>
    <message>
        <source>Power SD at any size (%)</source>
        <translation>SD der Leistung bei jeder Größe (%)</translation>
    </message>
    <message>
        <source>Credit bias (%)</source>
        <translation>Verzerrung der Anrechnung (%)</translation>
    </message>
    <message>
        <source>Credit SD at any size (%)</source>
        <translation>SD der Anrechnung bei jeder Größe (%)</translation>
    </message>
    <message>
        <source>Sources acting on each other</source>
        <translation>Wechselwirkung der Quellen</translation>
    </message>
    <message>
        <source>All together</source>
        <translation>Alle zusammen</translation>
    </message>
    <message>
        <source>%1 by source: %2</source>
        <translation>%1 nach Quelle: %2</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Verzerrung</translation>
    </message>
    <message>
        <source>%1, of which %2 stays at any size.</source>
        <translation>%1, wovon %2 bei jeder Größe bleiben.</translation>
    </message>
    <message>
        <source>under %1%</source>
        <translation>unter %1%</translation>
    </message>
    <message>
        <source>Chance (%) that a fleet %1 short is passed</source>
        <translation>Wahrscheinlichkeit (%), dass eine Flotte mit %1 Fehlmenge besteht</translation>
    </message>
    <message>
        <source>Chance (%) that a sound fleet is failed</source>
        <translation>Wahrscheinlichkeit (%), dass eine einwandfreie Flotte durchfällt</translation>
    </message>
    <message>
        <source>%1. A fleet passes if credited within %2 of what is due, before any discount.</source>
        <translation>%1. Eine Flotte besteht, wenn die Anrechnung vor jedem Abschlag höchstens %2 unter dem Soll liegt.</translation>
    </message>
    <message>
        <source>Credit</source>
        <translation>Anrechnung</translation>
    </message>
    <message>
        <source>There, credit is out by %1 on average; a fleet that is %2 short is passed with a chance of %3, and a sound one failed with a chance of %4.</source>
        <translation>Dort weicht die Anrechnung im Mittel um %1 ab; eine Flotte mit %2 Fehlmenge besteht mit einer Wahrscheinlichkeit von %3, eine einwandfreie fällt mit %4 durch.</translation>
    </message>
    <message>
        <source>roughly %1 at %2</source>
        <translation>ungefähr %1 bei %2</translation>
    </message>
    <message>
        <source>%1; it is too close to call at %2</source>
        <translation>%1; bei %2 ist es zu knapp für eine Aussage</translation>
    </message>
    <message>
        <source>%1; no fleet is enough at %2</source>
        <translation>%1; bei %2 genügt keine Flotte</translation>
    </message>
    <message>
        <source>At %1 the main cause is %2.</source>
        <translation>Hauptursache bei %1: %2.</translation>
    </message>
    <message>
        <source>no fleet is sure to keep %1 %2</source>
        <translation>%1 %2 hält keine Flotte sicher ein</translation>
    </message>
    <message>
        <source>For %1, any fleet that can register is enough.</source>
        <translation>%1: Jede registrierbare Flotte genügt.</translation>
    </message>
    <message>
        <source>For %1 it takes %2</source>
        <translation>%1: Nötig sind %2</translation>
    </message>
    <message>
        <source>For %1 no fleet is sure to be enough</source>
        <translation>%1: Keine Flotte genügt sicher</translation>
    </message>
    <message>
        <source>For %1 no fleet is enough</source>
        <translation>%1: Keine Flotte genügt</translation>
    </message>
    <message>
        <source>Under %1, a fleet is too small to register.</source>
        <translation>Eine Flotte muss für die Registrierung mindestens %1 haben.</translation>
    </message>
    <message>
        <source>More trials may settle what is too close to call.</source>
        <translation>Mehr Versuche können klären, was zu knapp ist.</translation>
    </message>
    <message>
        <source>Too close to call</source>
        <translation>Zu knapp</translation>
    </message>
    <message>
        <source>%1, extrapolated</source>
        <translation>%1, extrapoliert</translation>
    </message>
    <message>
        <source>No limit stated</source>
        <translation>Keine Grenze genannt</translation>
    </message>
    <message>
        <source>Not allowed</source>
        <translation>Nicht zulässig</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>Zulässig</translation>
    </message>
    <message>
        <source>%1 off under %2 sites</source>
        <translation>%1 Abschlag unter %2 Standorten</translation>
    </message>
    <message>
        <source>Proposed rule, to hold in every run: %1</source>
        <translation>Vorgeschlagene Regel, gültig in jedem Lauf: %1</translation>
    </message>
    <message>
        <source>Proposed rule, from this event alone: %1</source>
        <translation>Vorgeschlagene Regel, allein aus diesem Ereignis: %1</translation>
    </message>
    <message>
        <source>Discount at 1 MW (%)</source>
        <translation>Abschlag bei 1 MW (%)</translation>
    </message>
    <message>
        <source>No rule can be proposed for %1 at these intervals.</source>
        <translation>Für %1 lässt sich bei diesen Intervallen keine Regel vorschlagen.</translation>
    </message>
    <message>
        <source>Every trial would make %1 rows, and the limit is %2. Ask for fewer trials or cells.</source>
        <translation>Alle Versuche ergäben %1 Zeilen, die Grenze liegt bei %2. Wählen Sie weniger Versuche oder Zellen.</translation>
    </message>
    <message>
        <source>Averaging meters</source>
        <translation>Mittelnde Zähler</translation>
    </message>
    <message>
        <source>Lost readings</source>
        <translation>Verlorene Messwerte</translation>
    </message>
    <message>
        <source>Load drift</source>
        <translation>Lastdrift</translation>
    </message>
    <message>
        <source>Ramp, realistic fleet</source>
        <translation>Rampe, realistische Flotte</translation>
    </message>
    <message>
        <source>For all errors</source>
        <translation>Für alle Fehler</translation>
    </message>
    <message>
        <source>No fleet is enough</source>
        <translation>Keine Flotte genügt</translation>
    </message>
    <message>
        <source>Mean absolute credit error</source>
        <translation>Mittlerer absoluter Anrechnungsfehler</translation>
    </message>
    <message>
        <source>Proposed rule</source>
        <translation>Regelvorschlag</translation>
    </message>
    <message>
        <source>Credit error</source>
        <translation>Anrechnungsfehler</translation>
    </message>
    <message>
        <source>Instantaneous</source>
        <translation>Momentanwert</translation>
    </message>
    <message>
        <source>Averaging</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>The last reading</source>
        <translation>Letzter Messwert</translation>
    </message>
    <message>
        <source>Zero</source>
        <translation>Null</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Field conditions</source>
        <translation>Feldbedingungen</translation>
    </message>
    <message>
        <source>What is drawn once for the whole fleet, and so never averages away. Meters that follow one time server share their phase.</source>
        <translation>Was einmal für die ganze Flotte gezogen wird und sich daher nie herausmittelt. Zähler, die einem Zeitserver folgen, haben eine gemeinsame Phase.</translation>
    </message>
    <message>
        <source>The limit of a site&apos;s clock error, either way. Each site draws its own, uniformly.</source>
        <translation>Die Grenze des Uhrenfehlers eines Standorts, in beide Richtungen. Jeder Standort zieht seinen eigenen, gleichverteilt.</translation>
    </message>
    <message>
        <source>How far a site&apos;s delay can be from the fleet&apos;s, either way. It is never below zero.</source>
        <translation>Wie weit die Verzögerung eines Standorts von der der Flotte abweichen kann, in beide Richtungen. Sie ist nie negativ.</translation>
    </message>
    <message>
        <source>An averaging meter reports the mean over the interval that ends at its poll.</source>
        <translation>Ein mittelnder Zähler meldet den Mittelwert über das Intervall, das mit seiner Abfrage endet.</translation>
    </message>
    <message>
        <source>The chance that a poll is lost. The first never is.</source>
        <translation>Die Wahrscheinlichkeit, dass eine Abfrage verloren geht. Die erste geht nie verloren.</translation>
    </message>
    <message>
        <source>What stands in for a lost reading.</source>
        <translation>Was an die Stelle eines verlorenen Messwerts tritt.</translation>
    </message>
    <message>
        <source>For a meter at the connection point: the standard deviation of the site&apos;s own load after 1 s of a random walk.</source>
        <translation>Für einen Zähler am Anschlusspunkt: die Standardabweichung der Eigenlast nach 1 s einer Irrfahrt.</translation>
    </message>
    <message>
        <source>The errors that the proposed rule must hold within the tolerance. Credit counts only if a service is chosen.</source>
        <translation>Die Fehler, die die vorgeschlagene Regel in der Toleranz halten muss. Die Anrechnung zählt nur, wenn ein Dienst gewählt ist.</translation>
    </message>
    <message>
        <source>The verification rule set that credits a service, and whose sampling tiers stand beside the proposed rule: mass-6, mass-8, or a file.</source>
        <translation>Das Regelwerk, nach dem ein Dienst angerechnet wird und dessen Abtaststufen neben der vorgeschlagenen Regel stehen: mass-6, mass-8 oder eine Datei.</translation>
    </message>
    <message>
        <source>Also measures the error in the MW credited for this service of the rule set, such as fast.</source>
        <translation>Misst auch den Fehler der MW, die für diesen Dienst des Regelwerks angerechnet werden, etwa fast.</translation>
    </message>
    <message>
        <source>How far short a fleet truly is, for the chance that it is passed all the same.</source>
        <translation>Wie viel einer Flotte wirklich fehlt, für die Wahrscheinlichkeit, dass sie dennoch besteht.</translation>
    </message>
    <message>
        <source>A fleet passes if its credit is no further than this below what is due.</source>
        <translation>Eine Flotte besteht, wenn ihre Anrechnung höchstens so weit unter dem Soll liegt.</translation>
    </message>
    <message>
        <source>shared %1</source>
        <translation>%1 gemeinsam</translation>
    </message>
    <message>
        <source>clocks ±%1</source>
        <translation>Uhren ±%1</translation>
    </message>
    <message>
        <source>delays ±%1</source>
        <translation>Verzögerungen ±%1</translation>
    </message>
    <message>
        <source>%1 lost and held</source>
        <translation>%1 verloren und gehalten</translation>
    </message>
    <message>
        <source>%1 lost and zeroed</source>
        <translation>%1 verloren und genullt</translation>
    </message>
    <message>
        <source>load drift %1</source>
        <translation>Lastdrift %1</translation>
    </message>
    <message>
        <source>Assumed: %1.</source>
        <translation>Angenommen: %1.</translation>
    </message>
    <message>
        <source>Save every trial…</source>
        <translation>Alle Versuche speichern…</translation>
    </message>
    <message>
        <source>Ideal beside realistic</source>
        <translation>Ideal neben realistisch</translation>
    </message>
    <message>
        <source>The two dips side by side</source>
        <translation>Beide Einbrüche nebeneinander</translation>
    </message>
    <message>
        <source>For credit</source>
        <translation>Für die Anrechnung</translation>
    </message>
    <message>
        <source>Credit mean (%)</source>
        <translation>Mittel der Anrechnung (%)</translation>
    </message>
    <message>
        <source>Credit SD (%)</source>
        <translation>SD der Anrechnung (%)</translation>
    </message>
    <message>
        <source>Short fleet passed (%)</source>
        <translation>Trotz Fehlmenge bestanden (%)</translation>
    </message>
    <message>
        <source>Sound fleet failed (%)</source>
        <translation>Einwandfrei durchgefallen (%)</translation>
    </message>
    <message>
        <source>Finer than the recording</source>
        <translation>Feiner als die Aufzeichnung</translation>
    </message>
    <message>
        <source>SD is the standard deviation. Exact values follow from the model, without simulation.</source>
        <translation>SD ist die Standardabweichung. Exakte Werte folgen ohne Simulation aus dem Modell.</translation>
    </message>
    <message>
        <source>† Finer than the recording: the error may be understated.</source>
        <translation>† Feiner als die Aufzeichnung: Der Fehler kann unterschätzt sein.</translation>
    </message>
    <message>
        <source>At %1 a window of the service holds fewer than three readings, so verification would not assess it at all.</source>
        <translation>Bei %1 enthält ein Fenster des Dienstes weniger als drei Messwerte, sodass die Prüfung es gar nicht bewerten würde.</translation>
    </message>
    <message>
        <source>Clock error cancels under a relative window, so it has no effect.</source>
        <translation>Der Uhrenfehler hebt sich bei einem relativen Fenster auf und hat daher keine Wirkung.</translation>
    </message>
    <message>
        <source>A fleet that is %1 short is within what a verdict allows, so perfect meters would pass it too.</source>
        <translation>Eine Fehlmenge von %1 liegt im Rahmen dessen, was ein Urteil erlaubt; die Flotte bestünde auch mit perfekten Zählern.</translation>
    </message>
    <message>
        <source>Credit error needs a service. Until one is chosen, the other errors stand in for it.</source>
        <translation>Der Anrechnungsfehler braucht einen Dienst. Bis einer gewählt ist, treten die anderen Fehler an seine Stelle.</translation>
    </message>
    <message>
        <source>Field conditions are left out.</source>
        <translation>Feldbedingungen sind nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>Three faultless meters polling every %1, and their mean: %2</source>
        <translation>Drei fehlerfreie Zähler mit Abfrage alle %1 und ihr Mittel: %2</translation>
    </message>
    <message>
        <source>A fleet&apos;s reading is the sum; the mean keeps it on one site&apos;s scale.</source>
        <translation>Der Messwert einer Flotte ist die Summe; das Mittel hält ihn im Maßstab eines Standorts.</translation>
    </message>
    <message>
        <source>Site %1, phase %2</source>
        <translation>Standort %1, Phase %2</translation>
    </message>
    <message>
        <source>Mean at the stamps</source>
        <translation>Mittel an den Zeitstempeln</translation>
    </message>
    <message>
        <source>the service</source>
        <translation>der Dienst</translation>
    </message>
    <message>
        <source>frequency had recovered before the windows of the service began, so there is no credit to measure.</source>
        <translation>die Frequenz hatte sich vor Beginn der Fenster des Dienstes erholt, daher gibt es keine Anrechnung zu messen.</translation>
    </message>
    <message>
        <source>one of the windows of the service holds no response in this event, so there is no credit to measure.</source>
        <translation>eines der Fenster des Dienstes enthält in diesem Ereignis keine Antwort, daher gibt es keine Anrechnung zu messen.</translation>
    </message>
    <message>
        <source>The grid is simulated.</source>
        <translation>Das Netz ist simuliert.</translation>
    </message>
    <message>
        <source>Unit or case</source>
        <translation>Einheit oder Fall</translation>
    </message>
    <message>
        <source>no record</source>
        <translation>keine Aufzeichnung</translation>
    </message>
    <message>
        <source>%1 could not be run</source>
        <translation>%1 nicht ausführbar</translation>
    </message>
    <message>
        <source>No verdict for %1: %2.</source>
        <translation>Kein Urteil für %1: %2.</translation>
    </message>
    <message>
        <source>With --out, also writes the errors of each trial of a fleet study as CSV.</source>
        <translation>Schreibt mit --out auch die Fehler jedes Versuchs einer Flottenstudie als CSV.</translation>
    </message>
    <message>
        <source>Only a single run of the fleet study can write every trial.</source>
        <translation>Nur ein einzelner Lauf der Flottenstudie kann alle Versuche schreiben.</translation>
    </message>
    <message>
        <source>The one run failed; the table gives the reason.</source>
        <translation>Der einzige Lauf ist fehlgeschlagen; die Tabelle nennt den Grund.</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>%1 vanishes in a fleet without limit, so energy is shown.</source>
        <translation>%1 verschwindet in einer unbegrenzten Flotte, daher wird die Energie gezeigt.</translation>
    </message>
    <message>
        <source>%1 of a fleet without limit, by source: %2, %3</source>
        <translation>%1 einer unbegrenzten Flotte nach Quelle: %2, %3</translation>
    </message>
    <message>
        <source>Every bar is within ±%1.</source>
        <translation>Alle Balken liegen innerhalb von ±%1.</translation>
    </message>
    <message>
        <source>over %1%</source>
        <translation>über %1%</translation>
    </message>
    <message>
        <source>Shares of %1 trials.</source>
        <translation>Anteile von %1 Versuchen.</translation>
    </message>
    <message>
        <source>no fleet keeps %1 %2 at any interval tried</source>
        <translation>%1 %2 hält keine Flotte bei einem der untersuchten Intervalle ein</translation>
    </message>
    <message>
        <source>taken together, no fleet keeps %1 %2 at any interval tried</source>
        <translation>zusammengenommen: %1 %2 hält keine Flotte bei einem der untersuchten Intervalle ein</translation>
    </message>
    <message>
        <source>No number of trials can show that every fleet passes.</source>
        <translation>Keine Zahl von Versuchen kann zeigen, dass jede Flotte besteht.</translation>
    </message>
    <message>
        <source>Under 1 MW: too small to register.</source>
        <translation>Unter 1 MW: zu klein für die Registrierung.</translation>
    </message>
    <message>
        <source>Crosses are off the scale.</source>
        <translation>Kreuze liegen außerhalb der Skala.</translation>
    </message>
    <message>
        <source>In the one run</source>
        <translation>Im einzigen Lauf</translation>
    </message>
    <message>
        <source>In both runs</source>
        <translation>In beiden Läufen</translation>
    </message>
    <message>
        <source>A load drift of %1 dwarfs a site of %2. Was another unit meant?</source>
        <translation>Eine Lastdrift von %1 übersteigt einen Standort mit %2 bei Weitem. War eine andere Einheit gemeint?</translation>
    </message>
    <message>
        <source>losing a unit that never draws power lowers frequency, so the direction must be raise.</source>
        <translation>der Ausfall einer Einheit, die nie Leistung bezieht, senkt die Frequenz; die Richtung muss also raise sein.</translation>
    </message>
    <message>
        <source>losing a load raises frequency, so the direction must be lower.</source>
        <translation>der Ausfall einer Last hebt die Frequenz; die Richtung muss also lower sein.</translation>
    </message>
    <message>
        <source>frequency starts at %1, which is already past the first %2 of %3.</source>
        <translation>die Frequenz beginnt bei %1 und damit schon jenseits des ersten Werts von %2 (%3).</translation>
    </message>
    <message>
        <source>a unit that can charge passes through zero, so it has no min_mw.</source>
        <translation>eine Einheit, die laden kann, geht durch null und hat daher kein min_mw.</translation>
    </message>
    <message>
        <source>it bids %1/MWh to charge but offers energy at %2/MWh, so it would buy from itself.</source>
        <translation>sie bietet %1/MWh für das Laden, verkauft Energie aber zu %2/MWh und würde so bei sich selbst kaufen.</translation>
    </message>
    <message>
        <source>Charge bands (MW, $/MWh)</source>
        <translation>Ladebänder (MW, $/MWh)</translation>
    </message>
    <message>
        <source>%1 has no column %2. Its columns are %3.</source>
        <translation>%1 hat keine Spalte %2. Die Spalten sind %3.</translation>
    </message>
    <message>
        <source>The column %1 repeats another.</source>
        <translation>Die Spalte %1 wiederholt eine andere.</translation>
    </message>
    <message>
        <source>true</source>
        <translation>wahr</translation>
    </message>
    <message>
        <source>false</source>
        <translation>falsch</translation>
    </message>
    <message>
        <source>%1 is neither yes nor no.</source>
        <translation>%1 ist weder ja noch nein.</translation>
    </message>
    <message>
        <source>There is no column for %1.</source>
        <translation>Für %1 gibt es keine Spalte.</translation>
    </message>
    <message>
        <source>Pair %1 of %2 has only one of its two numbers.</source>
        <translation>Paar %1 von %2 hat nur eine seiner beiden Zahlen.</translation>
    </message>
    <message>
        <source>%1 has only one row.</source>
        <translation>%1 hat nur eine Zeile.</translation>
    </message>
    <message>
        <source>A new row needs a value for %1.</source>
        <translation>Eine neue Zeile braucht einen Wert für %1.</translation>
    </message>
    <message>
        <source>There are no cells to paste.</source>
        <translation>Es gibt keine Zellen zum Einfügen.</translation>
    </message>
    <message>
        <source>Pasted row %1: %2</source>
        <translation>Eingefügte Zeile %1: %2</translation>
    </message>
    <message>
        <source>Two rows would be called %1.</source>
        <translation>Zwei Zeilen hießen %1.</translation>
    </message>
    <message>
        <source>No other can be more than %1/h cheaper.</source>
        <translation>Kein anderer kann um mehr als %1/h günstiger sein.</translation>
    </message>
    <message>
        <source>No feasible mix was found for the design “%1”.</source>
        <translation>Für den Entwurf „%1“ wurde kein zulässiger Mix gefunden.</translation>
    </message>
    <message>
        <source>not settled</source>
        <translation>nicht konvergiert</translation>
    </message>
    <message>
        <source>unfinished</source>
        <translation>unvollendet</translation>
    </message>
    <message>
        <source>One of the other designs or the sweep&apos;s points did not settle, and shows the best that was found.</source>
        <translation>Einer der anderen Entwürfe oder Punkte der Variation ist nicht konvergiert und zeigt das beste gefundene Ergebnis.</translation>
    </message>
    <message>
        <source>Also finds the cheapest mix with every unit on or off, and its make-whole payments.</source>
        <translation>Sucht auch den günstigsten Mix, in dem jede Einheit an oder aus ist, und seine Ausgleichszahlungen.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>by the case&apos;s size</source>
        <translation>nach Größe des Falls</translation>
    </message>
    <message>
        <source>Ruling out cheaper mixes…</source>
        <translation>Günstigere Mixe werden ausgeschlossen…</translation>
    </message>
    <message>
        <source>Published case (Badesa)</source>
        <translation>Publizierter Fall (Badesa)</translation>
    </message>
    <message>
        <source>No small change makes these mixes cheaper, but not every other inertia was ruled out.</source>
        <translation>Keine kleine Änderung macht diese Mixe günstiger, aber nicht jede andere Trägheit wurde ausgeschlossen.</translation>
    </message>
    <message>
        <source>Load relief of demand</source>
        <translation>Selbstregeleffekt der Nachfrage</translation>
    </message>
    <message>
        <source>None found: %1</source>
        <translation>Nichts gefunden: %1</translation>
    </message>
    <message>
        <source>no secure mix was found, though the search could not rule one out. In the nearest, %1.</source>
        <translation>es wurde kein sicherer Mix gefunden, die Suche konnte aber keinen ausschließen. Im nächstliegenden gilt: %1.</translation>
    </message>
    <message>
        <source>Optimal</source>
        <translation>Optimal</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <translation>Unvollendet</translation>
    </message>
    <message>
        <source>Not yet known</source>
        <translation>Noch nicht bekannt</translation>
    </message>
    <message>
        <source>The cheapest</source>
        <translation>Der günstigste</translation>
    </message>
    <message>
        <source>Gap of %1%</source>
        <translation>Lücke von %1%</translation>
    </message>
    <message>
        <source>Unfinished: gap of %1%</source>
        <translation>Unvollendet: Lücke von %1%</translation>
    </message>
    <message>
        <source>Make-whole payments: %1/h in all</source>
        <translation>Ausgleichszahlungen: insgesamt %1/h</translation>
    </message>
    <message>
        <source>Committed by the market</source>
        <translation>Vom Markt eingesetzt</translation>
    </message>
    <message>
        <source>%1; rounding up is infeasible.</source>
        <translation>%1; Aufrunden ist unzulässig.</translation>
    </message>
    <message>
        <source>%1, as rounding up does.</source>
        <translation>%1, ebenso wie Aufrunden.</translation>
    </message>
    <message>
        <source>%1, where rounding up adds %2/h.</source>
        <translation>%1, Aufrunden dagegen %2/h.</translation>
    </message>
    <message>
        <source>Make-whole ($/h)</source>
        <translation>Ausgleich ($/h)</translation>
    </message>
    <message>
        <source>Partial</source>
        <translation>Anteilig</translation>
    </message>
    <message>
        <source>Linear program</source>
        <translation>Lineares Programm</translation>
    </message>
    <message>
        <source>Rounded up</source>
        <translation>Aufgerundet</translation>
    </message>
    <message>
        <source>Revenue ($/h)</source>
        <translation>Erlös ($/h)</translation>
    </message>
    <message>
        <source>On</source>
        <translation>An</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Cost and revenue take in the unit&apos;s response and reserves, at prices with commitments fixed.</source>
        <translation>Kosten und Erlös enthalten Regelleistung und Reserven der Einheit, zu den Preisen bei festem Einsatz.</translation>
    </message>
    <message>
        <source>Frequency and its measure: %1</source>
        <translation>Frequenz und ihr Maß: %1</translation>
    </message>
    <message>
        <source>Frequency (mHz)</source>
        <translation>Frequenz (mHz)</translation>
    </message>
    <message>
        <source>Measure, positive to ask for more</source>
        <translation>Maß, positiv bei Mehrbedarf</translation>
    </message>
    <message>
        <source>AEMO&apos;s measure</source>
        <translation>Maß der AEMO</translation>
    </message>
    <message>
        <source>Requirement for corrective response</source>
        <translation>Bedarf an korrigierender Leistung</translation>
    </message>
    <message>
        <source>Payments</source>
        <translation>Zahlungen</translation>
    </message>
    <message>
        <source>The %1 highest and lowest of %2 units.</source>
        <translation>Die %1 höchsten und niedrigsten von %2 Einheiten.</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Rest</translation>
    </message>
    <message>
        <source>Agree</source>
        <translation>Einig</translation>
    </message>
    <message>
        <source>Disagree</source>
        <translation>Uneinig</translation>
    </message>
    <message>
        <source>Performance against net-mileage</source>
        <translation>Beitrag gegen Netto-Mileage</translation>
    </message>
    <message>
        <source>Performance (MW Hz)</source>
        <translation>Beitrag (MW Hz)</translation>
    </message>
    <message>
        <source>the first on the mainland</source>
        <translation>die erste auf dem Festland</translation>
    </message>
    <message>
        <source>The region whose frequency all the units are set against.</source>
        <translation>Die Region, an deren Frequenz alle Einheiten gemessen werden.</translation>
    </message>
    <message>
        <source>The units whose readings are positive when they consume, as a scheduled load&apos;s are.</source>
        <translation>Die Einheiten, deren Werte bei Verbrauch positiv sind, wie bei einer disponierten Last.</translation>
    </message>
    <message>
        <source>the best paid</source>
        <translation>die bestbezahlte</translation>
    </message>
    <message>
        <source>The unit whose trace and intervals are shown.</source>
        <translation>Die Einheit, deren Verlauf und Intervalle gezeigt werden.</translation>
    </message>
    <message>
        <source>The regulation price that is assumed for every interval.</source>
        <translation>Der Regelpreis, der für jedes Intervall angenommen wird.</translation>
    </message>
    <message>
        <source>the same</source>
        <translation>derselbe</translation>
    </message>
    <message>
        <source>Another price for lower regulation.</source>
        <translation>Ein anderer Preis für die Abwärtsregelung.</translation>
    </message>
    <message>
        <source>Give AEMO&apos;s reports, or an example.</source>
        <translation>Geben Sie Berichte der AEMO oder ein Beispiel an.</translation>
    </message>
    <message>
        <source>The files hold no four-second frequency. Add AEMO&apos;s REGION_FREQ_MEASURE report.</source>
        <translation>Die Dateien enthalten keine Vier-Sekunden-Frequenz. Fügen Sie den AEMO-Bericht REGION_FREQ_MEASURE hinzu.</translation>
    </message>
    <message>
        <source>The frequency of %1 and the units&apos; readings have no interval in common.</source>
        <translation>Die Frequenz von %1 und die Werte der Einheiten haben kein Intervall gemeinsam.</translation>
    </message>
    <message>
        <source>The frequency measure was worked out for %1 intervals. Performance needs the units&apos; measured and scheduled MW, from AEMO&apos;s UNIT_MW report.</source>
        <translation>Das Frequenzmaß wurde für %1 Intervalle berechnet. Für Beiträge werden gemessene und geplante MW der Einheiten aus dem AEMO-Bericht UNIT_MW benötigt.</translation>
    </message>
    <message>
        <source>Over %1 intervals, no unit is paid or pays.</source>
        <translation>In %1 Intervallen erhält oder zahlt keine Einheit etwas.</translation>
    </message>
    <message>
        <source>Over %1 intervals, payments run from %2 for %3 down to %4 for %5.</source>
        <translation>In %1 Intervallen reichen die Zahlungen von %2 für %3 bis hinab zu %4 für %5.</translation>
    </message>
    <message>
        <source>Net-mileage contradicts the NEM&apos;s measure for none of the %1 units.</source>
        <translation>Die Netto-Mileage widerspricht dem Maß des NEM bei keiner der %1 Einheiten.</translation>
    </message>
    <message>
        <source>Net-mileage disagrees on whether %1 of the %2 units helped: %3.</source>
        <translation>Die Netto-Mileage urteilt bei %1 der %2 Einheiten anders darüber, ob sie halfen: %3.</translation>
    </message>
    <message>
        <source>%1: ours differs from AEMO&apos;s by at most %2, over %3 values.</source>
        <translation>%1: Unser Wert weicht über %3 Werte um höchstens %2 von dem der AEMO ab.</translation>
    </message>
    <message>
        <source>Samples that are absent, bad or not used: %1 of frequency and %2 of the units. Suspect samples, which were kept: %3.</source>
        <translation>Fehlende, schlechte oder nicht verwendete Werte: %1 der Frequenz und %2 der Einheiten. Verdächtige Werte, die behalten wurden: %3.</translation>
    </message>
    <message>
        <source>Left in the residual, for want of usable readings and a schedule: %1.</source>
        <translation>Mangels brauchbarer Werte und eines Fahrplans im Rest belassen: %1.</translation>
    </message>
    <message>
        <source>Intervals left out, as they have only frequency or only units: %1.</source>
        <translation>Ausgelassene Intervalle, die nur Frequenz oder nur Einheiten haben: %1.</translation>
    </message>
    <message>
        <source>Intervals whose measure lacks some of the two minutes before it, and so may differ from AEMO&apos;s: %1.</source>
        <translation>Intervalle, deren Maß ein Teil der zwei Minuten davor fehlt und das daher von dem der AEMO abweichen kann: %1.</translation>
    </message>
    <message>
        <source>%1 was not assessed, so the best paid unit is shown.</source>
        <translation>%1 wurde nicht bewertet, daher wird die bestbezahlte Einheit gezeigt.</translation>
    </message>
    <message>
        <source>Paid to those who helped</source>
        <translation>An Helfende gezahlt</translation>
    </message>
    <message>
        <source>Units on which net-mileage disagrees</source>
        <translation>Einheiten, bei denen die Netto-Mileage widerspricht</translation>
    </message>
    <message>
        <source>The files hold AEMO&apos;s default factors, but not the historical performance from which to work them out.</source>
        <translation>Die Dateien enthalten die Vorgabefaktoren der AEMO, aber nicht die historischen Beiträge, aus denen sie sich ergeben.</translation>
    </message>
    <message>
        <source>Synthetic data: six invented units.</source>
        <translation>Synthetische Daten: sechs erfundene Einheiten.</translation>
    </message>
    <message>
        <source>Assumed prices: raise %1 and lower %2 per MW/h.</source>
        <translation>Angenommene Preise: aufwärts %1 und abwärts %2 je MW/h.</translation>
    </message>
    <message>
        <source>Six invented units</source>
        <translation>Sechs erfundene Einheiten</translation>
    </message>
    <message>
        <source>Raise (MW Hz)</source>
        <translation>Aufwärts (MW Hz)</translation>
    </message>
    <message>
        <source>Lower (MW Hz)</source>
        <translation>Abwärts (MW Hz)</translation>
    </message>
    <message>
        <source>Raise factor</source>
        <translation>Faktor aufwärts</translation>
    </message>
    <message>
        <source>Lower factor</source>
        <translation>Faktor abwärts</translation>
    </message>
    <message>
        <source>By net-mileage</source>
        <translation>Laut Netto-Mileage</translation>
    </message>
    <message>
        <source>Performances are summed, and factors averaged, over the intervals in which their direction counts.</source>
        <translation>Beiträge werden über die Intervalle summiert, in denen ihre Richtung zählt, Faktoren gemittelt.</translation>
    </message>
    <message>
        <source>Raise requirement (MW)</source>
        <translation>Bedarf aufwärts (MW)</translation>
    </message>
    <message>
        <source>Lower requirement (MW)</source>
        <translation>Bedarf abwärts (MW)</translation>
    </message>
    <message>
        <source>Missing and doubtful samples</source>
        <translation>Fehlende und zweifelhafte Werte</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>Usable</source>
        <translation>Brauchbar</translation>
    </message>
    <message>
        <source>Absent</source>
        <translation>Fehlend</translation>
    </message>
    <message>
        <source>Bad</source>
        <translation>Schlecht</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>Nicht verwendet</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Verdächtig</translation>
    </message>
    <message>
        <source>No schedule</source>
        <translation>Ohne Fahrplan</translation>
    </message>
    <message>
        <source>All units</source>
        <translation>Alle Einheiten</translation>
    </message>
    <message>
        <source>Suspect samples are used. At the others, a unit&apos;s deviation counts as zero.</source>
        <translation>Verdächtige Werte werden verwendet. Bei den übrigen zählt die Abweichung einer Einheit als null.</translation>
    </message>
    <message>
        <source>Ours beside AEMO&apos;s, where they differ most</source>
        <translation>Unsere Werte neben denen der AEMO, wo sie am stärksten abweichen</translation>
    </message>
    <message>
        <source>Compared</source>
        <translation>Verglichen</translation>
    </message>
    <message>
        <source>AEMO&apos;s alone</source>
        <translation>Nur AEMO</translation>
    </message>
    <message>
        <source>Ours</source>
        <translation>Unser Wert</translation>
    </message>
    <message>
        <source>AEMO&apos;s</source>
        <translation>AEMO</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>Wo</translation>
    </message>
    <message>
        <source>AEMO&apos;s factors are those of %1, which may cover other units than are in these files.</source>
        <translation>Die Faktoren der AEMO sind die von %1, was andere Einheiten umfassen kann als diese Dateien.</translation>
    </message>
    <message>
        <source>Each unit beside AEMO&apos;s figures</source>
        <translation>Jede Einheit neben den Zahlen der AEMO</translation>
    </message>
    <message>
        <source>AEMO&apos;s performance</source>
        <translation>Beitrag laut AEMO</translation>
    </message>
    <message>
        <source>Its difference</source>
        <translation>Dessen Differenz</translation>
    </message>
    <message>
        <source>Mean factor</source>
        <translation>Mittlerer Faktor</translation>
    </message>
    <message>
        <source>AEMO&apos;s factor</source>
        <translation>Faktor laut AEMO</translation>
    </message>
    <message>
        <source>Over the intervals for which both have a figure.</source>
        <translation>Über die Intervalle, für die beide eine Zahl haben.</translation>
    </message>
    <message>
        <source>Default contribution factors</source>
        <translation>Vorgabe-Beitragsfaktoren</translation>
    </message>
    <message>
        <source>Constraint</source>
        <translation>Nebenbedingung</translation>
    </message>
    <message>
        <source>Frequency measure (Hz)</source>
        <translation>Frequenzmaß (Hz)</translation>
    </message>
    <message>
        <source>Deviation (MW)</source>
        <translation>Abweichung (MW)</translation>
    </message>
    <message>
        <source>Contribution factor</source>
        <translation>Beitragsfaktor</translation>
    </message>
    <message>
        <source>Default factor</source>
        <translation>Vorgabefaktor</translation>
    </message>
    <message>
        <source>its dates have the month first. Use the report as AEMO published it.</source>
        <translation>in den Daten steht der Monat zuerst. Verwenden Sie den Bericht so, wie die AEMO ihn veröffentlicht hat.</translation>
    </message>
    <message>
        <source>it holds more than the limit of %1 intervals over all units.</source>
        <translation>sie enthält mehr als die Grenze von %1 Intervallen über alle Einheiten.</translation>
    </message>
    <message>
        <source>it holds none of AEMO&apos;s frequency performance tables.</source>
        <translation>sie enthält keine der Frequenzbeitragstabellen der AEMO.</translation>
    </message>
    <message>
        <source>there are not two samples from %1 to %2. The recording lasts %3.</source>
        <translation>von %1 bis %2 gibt es keine zwei Werte. Die Aufzeichnung dauert %3.</translation>
    </message>
    <message>
        <source>the first sample</source>
        <translation>der erste Wert</translation>
    </message>
    <message>
        <source>The start of the period studied, counted from the first sample.</source>
        <translation>Der Beginn des untersuchten Zeitraums, ab dem ersten Wert gezählt.</translation>
    </message>
    <message>
        <source>the last sample</source>
        <translation>der letzte Wert</translation>
    </message>
    <message>
        <source>The end of the period studied, counted from the first sample.</source>
        <translation>Das Ende des untersuchten Zeitraums, ab dem ersten Wert gezählt.</translation>
    </message>
    <message>
        <source>Their response is taken out to find the cause, and they respond again in the what-if.</source>
        <translation>Ihre Reaktion wird herausgerechnet, um die Ursache zu finden, und im Was-wäre-wenn reagieren sie erneut.</translation>
    </message>
    <message>
        <source>The deviation within which they did nothing.</source>
        <translation>Die Abweichung, innerhalb derer sie nichts taten.</translation>
    </message>
    <message>
        <source>The time constant of their response.</source>
        <translation>Die Zeitkonstante ihrer Reaktion.</translation>
    </message>
    <message>
        <source>The whole period lies within events, so it cannot size a normal-band service.</source>
        <translation>Der ganze Zeitraum liegt in Ereignissen und kann daher keinen Normalband-Dienst bemessen.</translation>
    </message>
    <message>
        <source>Without the governors&apos; response, its cause runs from %1 to %2.</source>
        <translation>Ohne die Reaktion der Regler reicht die Ursache von %1 bis %2.</translation>
    </message>
    <message>
        <source>One step of the meter&apos;s resolution, %1 mHz, looks like %2, so much of this range may be the meter&apos;s and not the grid&apos;s.</source>
        <translation>Ein Auflösungsschritt des Messgeräts, %1 mHz, sieht aus wie %2; ein großer Teil dieser Spanne kann also vom Gerät stammen und nicht vom Netz.</translation>
    </message>
    <message>
        <source>From %1 to %2.</source>
        <translation>Von %1 bis %2.</translation>
    </message>
    <message>
        <source>Governors of %1 MW/Hz were assumed.</source>
        <translation>Regler mit %1 MW/Hz wurden angenommen.</translation>
    </message>
    <message>
        <source>Outside the period</source>
        <translation>Außerhalb des Zeitraums</translation>
    </message>
    <message>
        <source>Its cause, without the governors</source>
        <translation>Die Ursache, ohne die Regler</translation>
    </message>
    <message>
        <source>As the governors left it</source>
        <translation>Wie die Regler es beließen</translation>
    </message>
    <message>
        <source>the loss of a unit that can both charge and generate cannot have an opposite bound.</source>
        <translation>der Ausfall einer Einheit, die laden und erzeugen kann, darf keine Gegengrenze haben.</translation>
    </message>
    <message>
        <source>after %1, frequency collapses</source>
        <translation>nach %1 bricht die Frequenz zusammen</translation>
    </message>
    <message>
        <source>after %1, with nobody backing off, frequency overshoots its bound of %2 by several hertz</source>
        <translation>nach %1 überschreitet die Frequenz, wenn niemand zurückregelt, ihre Grenze von %2 um mehrere Hertz</translation>
    </message>
    <message>
        <source>%1 cannot keep to both its floor and its ceiling: %2</source>
        <translation>%1 kann nicht zugleich Unter- und Obergrenze einhalten: %2</translation>
    </message>
    <message>
        <source>each contingency can be met alone, but not all together. In the nearest mix, %1</source>
        <translation>jeder Störfall ist für sich beherrschbar, aber nicht alle zusammen. Im nächstliegenden Mix gilt: %1</translation>
    </message>
    <message>
        <source>Energy clears at %1/MWh, and inertia at %2/h per MWs in %3, where it is dearest.</source>
        <translation>Energie räumt zu %1/MWh und Trägheit zu %2/h je MWs in %3, wo sie am teuersten ist.</translation>
    </message>
    <message>
        <source>Energy clears at %1/MWh and inertia at %2/h per MWs.</source>
        <translation>Energie räumt zu %1/MWh und Trägheit zu %2/h je MWs.</translation>
    </message>
    <message>
        <source>After %1, frequency is secure only to the horizon of %2: it is then still moving away, with %3 MW unmet.</source>
        <translation>Nach %1 ist die Frequenz nur bis zum Horizont von %2 sicher: Sie entfernt sich dann weiter, bei %3 MW Fehlbetrag.</translation>
    </message>
    <message>
        <source>After %1 next to no inertia is left, where the swing equation means nothing. Its replay and the price of inertia cannot be relied on; a rate limit would keep some.</source>
        <translation>Nach %1 bleibt fast keine Trägheit, womit die Schwinggleichung bedeutungslos wird. Nachrechnung und Trägheitspreis sind nicht verlässlich; eine Gradientengrenze würde etwas Trägheit erhalten.</translation>
    </message>
    <message>
        <source>None found</source>
        <translation>Nichts gefunden</translation>
    </message>
    <message>
        <source>Stations 2 to %1</source>
        <translation>Stationen 2 bis %1</translation>
    </message>
    <message>
        <source>Line frequency at every station</source>
        <translation>Netzfrequenz an jeder Station</translation>
    </message>
    <message>
        <source>All stations</source>
        <translation>Alle Stationen</translation>
    </message>
    <message>
        <source>%1 has a mileage of %2 and an unweighted net-mileage of %3.</source>
        <translation>%1 hat eine Mileage von %2 und eine ungewichtete Netto-Mileage von %3.</translation>
    </message>
    <message>
        <source>The record is too short to tell help from chance.</source>
        <translation>Die Aufzeichnung ist zu kurz, um Hilfe von Zufall zu unterscheiden.</translation>
    </message>
    <message>
        <source>The same movements at other times earn from %1 to %2, 19 times in 20.</source>
        <translation>Dieselben Bewegungen zu anderen Zeiten ergeben in 19 von 20 Fällen %1 bis %2.</translation>
    </message>
    <message>
        <source>That is one seed, and others can differ.</source>
        <translation>Das ist ein Startwert; andere können abweichen.</translation>
    </message>
    <message>
        <source>%1 has the most net-mileage, %2, and %3 the least, %4.</source>
        <translation>%1 hat die größte Netto-Mileage, %2, und %3 die kleinste, %4.</translation>
    </message>
    <message>
        <source>Weighted net-mileage suffers most from &quot;%1&quot; at %2, where it changes by %3 on average.</source>
        <translation>Die gewichtete Netto-Mileage leidet am meisten unter „%1“ bei %2, wo sie sich im Mittel um %3 ändert.</translation>
    </message>
    <message>
        <source>None of the meters tried changes the ranking.</source>
        <translation>Keines der erprobten Messgeräte ändert die Rangfolge.</translation>
    </message>
    <message>
        <source>The number of disturbances simulated or, for recordings, of meters drawn.</source>
        <translation>Die Zahl der simulierten Störungen oder, bei Aufzeichnungen, der gezogenen Messgeräte.</translation>
    </message>
    <message>
        <source>The sampling intervals tried, each a multiple of the stations&apos; own. Left as they are, recordings are tried at 1, 2, 4 and 10 times theirs.</source>
        <translation>Die erprobten Abtastintervalle, jeweils ein Vielfaches dessen der Stationen. Unverändert werden Aufzeichnungen beim 1-, 2-, 4- und 10-Fachen ihres eigenen erprobt.</translation>
    </message>
    <message>
        <source>PJM-style factor (historical)</source>
        <translation>Faktor nach PJM-Art (historisch)</translation>
    </message>
    <message>
        <source>PJM is reported to have replaced its performance score in October 2025.</source>
        <translation>PJM soll seine Leistungsbewertung im Oktober 2025 ersetzt haben.</translation>
    </message>
    <message>
        <source>Both couplings side by side</source>
        <translation>Beide Kopplungen im Vergleich</translation>
    </message>
    <message>
        <source>%1: The file has no frequency or power, so this was taken as a regulation signal, in shares of capacity.</source>
        <translation>%1: Die Datei hat weder Frequenz noch Leistung, daher gilt dies als Regelsignal in Anteilen der Kapazität.</translation>
    </message>
    <message>
        <source>%1: The file has no frequency or power, so this was taken as a regulation signal, in MW.</source>
        <translation>%1: Die Datei hat weder Frequenz noch Leistung, daher gilt dies als Regelsignal in MW.</translation>
    </message>
    <message>
        <source>%1 is not a multiple of the interval of %2 at which the stations are sampled.</source>
        <translation>%1 ist kein Vielfaches des Intervalls von %2, in dem die Stationen abgetastet werden.</translation>
    </message>
    <message>
        <source>The robustness Monte Carlo needs frequency and power for every station, at one interval. %1 differs or lacks one.</source>
        <translation>Die Robustheits-Monte-Carlo braucht Frequenz und Leistung jeder Station in einem Intervall. Bei %1 weicht etwas ab oder fehlt.</translation>
    </message>
    <message>
        <source>Helped</source>
        <translation>Half</translation>
    </message>
    <message>
        <source>Harmed</source>
        <translation>Schadete</translation>
    </message>
    <message>
        <source>Neither</source>
        <translation>Weder noch</translation>
    </message>
    <message>
        <source>Offset (% of capacity)</source>
        <translation>Offset (% der Kapazität)</translation>
    </message>
    <message>
        <source>Scale error (%)</source>
        <translation>Skalenfehler (%)</translation>
    </message>
    <message>
        <source>The meter&apos;s readings are too few or too steady to tell SCADA&apos;s offset from its scale error.</source>
        <translation>Die Zählerwerte sind zu wenige oder zu gleichmäßig, um Offset und Skalenfehler des SCADA zu trennen.</translation>
    </message>
    <message>
        <source>%1 (±%2)</source>
        <translation>%1 (±%2)</translation>
    </message>
    <message>
        <source>Against the meter, SCADA has an offset of %1, a scale error of %2 and a delay of %3 s (±%4 s).</source>
        <translation>Gegenüber dem Zähler hat SCADA einen Offset von %1, einen Skalenfehler von %2 und eine Verzögerung von %3 s (±%4 s).</translation>
    </message>
    <message>
        <source>SCADA&apos;s error, measured against the meter</source>
        <translation>SCADA-Fehler, am Zähler gemessen</translation>
    </message>
    <message>
        <source>From %1 of the meter&apos;s intervals, taking the meter as true and their errors as independent.</source>
        <translation>Aus %1 Zählerintervallen, wobei der Zähler als richtig und ihre Fehler als unabhängig gelten.</translation>
    </message>
    <message>
        <source>A delay needs SCADA at least once a minute; slower readings also miss movement, which shows here as error.</source>
        <translation>Für eine Verzögerung wird SCADA mindestens minütlich benötigt; langsamere Werte verpassen zudem Bewegung, die hier als Fehler erscheint.</translation>
    </message>
    <message>
        <source>One of the meter&apos;s intervals</source>
        <translation>Ein Zählerintervall</translation>
    </message>
    <message>
        <source>SCADA against the meter: %1</source>
        <translation>SCADA gegen den Zähler: %1</translation>
    </message>
    <message>
        <source>Metered power (MW)</source>
        <translation>Gezählte Leistung (MW)</translation>
    </message>
    <message>
        <source>SCADA less meter (MW)</source>
        <translation>SCADA minus Zähler (MW)</translation>
    </message>
    <message>
        <source>With the delay taken out.</source>
        <translation>Die Verzögerung ist herausgerechnet.</translation>
    </message>
    <message>
        <source>Fitted offset and scale</source>
        <translation>Angepasster Offset und Skalenfehler</translation>
    </message>
    <message>
        <source>AEMO&apos;s MW are snapshots, and cannot be read as means.</source>
        <translation>Die MW der AEMO sind Momentanwerte und lassen sich nicht als Mittelwerte lesen.</translation>
    </message>
    <message>
        <source>Snapshots</source>
        <translation>Momentanwerte</translation>
    </message>
    <message>
        <source>Interval means</source>
        <translation>Intervallmittel</translation>
    </message>
    <message>
        <source>the energies of %1 only ever rise, like a running total. The energy of each interval is needed.</source>
        <translation>die Energien von %1 steigen nur, wie ein Zählerstand. Benötigt wird die Energie jedes Intervalls.</translation>
    </message>
    <message>
        <source>it holds energies, which cannot be snapshots.</source>
        <translation>sie enthält Energien, die keine Momentanwerte sein können.</translation>
    </message>
    <message>
        <source>no column has a unit of energy or power in its heading, such as MWh or kWh.</source>
        <translation>keine Spalte hat eine Energie- oder Leistungseinheit wie MWh oder kWh in ihrer Überschrift.</translation>
    </message>
    <message>
        <source>Each time was taken as the end of its interval. A heading such as &quot;interval start&quot; would say otherwise.</source>
        <translation>Jede Zeit wurde als Ende ihres Intervalls genommen. Eine Überschrift wie „interval start“ würde anderes besagen.</translation>
    </message>
    <message>
        <source>Its times are those of intervals, and each reading was taken as a snapshot at the start of its interval. If they are means, a spike is halved.</source>
        <translation>Die Zeiten sind die von Intervallen, und jeder Wert wurde als Momentanwert am Intervallbeginn genommen. Sind es Mittelwerte, wird eine Spitze halbiert.</translation>
    </message>
    <message>
        <source>its START_DATE cannot be read.</source>
        <translation>ihr START_DATE ist nicht lesbar.</translation>
    </message>
    <message>
        <source>it has no table with DUID, START_DATE, DISPATCHTYPE and REGIONID, as DUDETAILSUMMARY does.</source>
        <translation>sie hat keine Tabelle mit DUID, START_DATE, DISPATCHTYPE und REGIONID, wie DUDETAILSUMMARY sie hat.</translation>
    </message>
    <message>
        <source>%1 is given both as snapshots and as means or energies. Use one kind.</source>
        <translation>%1 liegt sowohl als Momentanwerte als auch als Mittelwerte oder Energien vor. Verwenden Sie eine Art.</translation>
    </message>
    <message>
        <source>Meter beside SCADA</source>
        <translation>Zähler neben SCADA</translation>
    </message>
    <message>
        <source>The formula uses the fitted offset, and knows nothing of delay or noise.</source>
        <translation>Die Formel nutzt den angepassten Offset und kennt weder Verzögerung noch Rauschen.</translation>
    </message>
    <message>
        <source>Summed without their signs, the half hours&apos; errors come to %1 and %2.</source>
        <translation>Ohne Vorzeichen summiert betragen die Fehler der halben Stunden %1 und %2.</translation>
    </message>
    <message>
        <source>Profiling pays %1 and the ramping ancillary service (RAS) %2, against %3 on half-hour prices. The meter is too coarse to say which is closer to five-minute settlement.</source>
        <translation>Die Profilierung zahlt %1 und der Rampendienst (RAS) %2, gegenüber %3 zu Halbstundenpreisen. Der Zähler ist zu grob, um zu sagen, was der Fünf-Minuten-Abrechnung näher kommt.</translation>
    </message>
    <message>
        <source>Settled as loads: %1.</source>
        <translation>Als Lasten abgerechnet: %1.</translation>
    </message>
    <message>
        <source>Errors of profiling, without sign</source>
        <translation>Fehler der Profilierung, ohne Vorzeichen</translation>
    </message>
    <message>
        <source>Errors of RAS, without sign</source>
        <translation>Fehler von RAS, ohne Vorzeichen</translation>
    </message>
    <message>
        <source>The meter runs from %1 to %2, and the SCADA of %3 from %4 to %5.</source>
        <translation>Der Zähler reicht von %1 bis %2, das SCADA von %3 von %4 bis %5.</translation>
    </message>
    <message>
        <source>all for %1</source>
        <translation>alle für %1</translation>
    </message>
    <message>
        <source>SCADA and the meter have opposite signs. Is the unit a load?</source>
        <translation>SCADA und Zähler haben entgegengesetzte Vorzeichen. Ist die Einheit eine Last?</translation>
    </message>
    <message>
        <source>SCADA and the meter differ by over a quarter. They may be of different plant, or differ in their units or clocks.</source>
        <translation>SCADA und Zähler weichen um mehr als ein Viertel ab. Sie können von verschiedenen Anlagen stammen oder andere Einheiten oder Uhren haben.</translation>
    </message>
    <message>
        <source>SCADA and the meter are more than %1 apart in time, so their clocks or stamps may differ.</source>
        <translation>SCADA und Zähler liegen zeitlich mehr als %1 auseinander; ihre Uhren oder Zeitstempel können also abweichen.</translation>
    </message>
    <message>
        <source>Energy is from the revenue meter, and no error is modelled.</source>
        <translation>Die Energie stammt vom Abrechnungszähler, und kein Fehler wird modelliert.</translation>
    </message>
    <message>
        <source>NEM12 files, or tables of interval energies. With them, SCADA&apos;s error is measured and not modelled.</source>
        <translation>NEM12-Dateien oder Tabellen von Intervallenergien. Mit ihnen wird der SCADA-Fehler gemessen statt modelliert.</translation>
    </message>
    <message>
        <source>the unit&apos;s name, or the only one</source>
        <translation>der Name der Einheit oder der einzige</translation>
    </message>
    <message>
        <source>Meter point</source>
        <translation>Zählpunkt</translation>
    </message>
    <message>
        <source>Which of the meter file&apos;s points or columns is the unit&apos;s.</source>
        <translation>Welcher Zählpunkt oder welche Spalte der Zählerdatei zur Einheit gehört.</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Registrierung</translation>
    </message>
    <message>
        <source>AEMO&apos;s DUDETAILSUMMARY, which gives each unit&apos;s region and says which are loads.</source>
        <translation>DUDETAILSUMMARY der AEMO, das die Region jeder Einheit nennt und angibt, welche Lasten sind.</translation>
    </message>
    <message>
        <source>as registered, or else the first</source>
        <translation>wie registriert, sonst die erste</translation>
    </message>
    <message>
        <source>as registered</source>
        <translation>wie registriert</translation>
    </message>
    <message>
        <source>by their heading</source>
        <translation>nach ihrer Überschrift</translation>
    </message>
    <message>
        <source>Whether SCADA&apos;s MW in a plain table are snapshots, or means over their intervals.</source>
        <translation>Ob die SCADA-MW einer einfachen Tabelle Momentanwerte oder Mittel über ihre Intervalle sind.</translation>
    </message>
    <message>
        <source>Energy is from the revenue meter.</source>
        <translation>Die Energie stammt vom Abrechnungszähler.</translation>
    </message>
    <message>
        <source>Which region is %1 in?</source>
        <translation>In welcher Region liegt %1?</translation>
    </message>
    <message>
        <source>The files hold prices for %1. Choose one, or open AEMO&apos;s registration table, DUDETAILSUMMARY.</source>
        <translation>Die Dateien enthalten Preise für %1. Wählen Sie eine oder öffnen Sie die Registrierungstabelle der AEMO, DUDETAILSUMMARY.</translation>
    </message>
    <message>
        <source>Nothing is settled until the region is known.</source>
        <translation>Nichts wird abgerechnet, solange die Region unbekannt ist.</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>Regions with prices</source>
        <translation>Regionen mit Preisen</translation>
    </message>
    <message>
        <source>Errors against five-minute settlement</source>
        <translation>Fehler gegenüber der Fünf-Minuten-Abrechnung</translation>
    </message>
    <message>
        <source>Net ($)</source>
        <translation>Netto ($)</translation>
    </message>
    <message>
        <source>A meter point serves one unit. For several, name the meter&apos;s columns after them.</source>
        <translation>Ein Zählpunkt dient einer Einheit. Benennen Sie bei mehreren die Zählerspalten nach ihnen.</translation>
    </message>
    <message>
        <source>The intervals of the meter %1, of %2, do not fit into half hours.</source>
        <translation>Die Intervalle des Zählers %1 von %2 passen nicht in halbe Stunden.</translation>
    </message>
    <message>
        <source>No unit is registered where these prices apply: there is %1.</source>
        <translation>Keine Einheit ist dort registriert, wo diese Preise gelten: Es gibt %1.</translation>
    </message>
    <message>
        <source>Left out, as they are registered where these prices do not apply: %1.</source>
        <translation>Ausgelassen, da dort registriert, wo diese Preise nicht gelten: %1.</translation>
    </message>
    <message>
        <source>The registration puts %1, and not in the region that was chosen.</source>
        <translation>Die Registrierung nennt %1 und nicht die gewählte Region.</translation>
    </message>
    <message>
        <source>Every unit was taken to be a generator. A scheduled load would be paid for what it consumes.</source>
        <translation>Jede Einheit wurde als Erzeuger genommen. Eine disponierte Last würde für ihren Verbrauch bezahlt.</translation>
    </message>
    <message>
        <source>Net-mileage gives no verdict to set beside them.</source>
        <translation>Die Netto-Mileage liefert kein Urteil zum Vergleich.</translation>
    </message>
    <message>
        <source>Only %1 of the samples can be used, so these are not the real payments.</source>
        <translation>Nur %1 der Werte sind brauchbar; dies sind also nicht die wirklichen Zahlungen.</translation>
    </message>
    <message>
        <source>That is after smoothing over %1, for the meter&apos;s resolution or noise, which can understate it.</source>
        <translation>Das gilt nach Glättung über %1 wegen Auflösung oder Rauschen des Messgeräts, was es unterschätzen kann.</translation>
    </message>
    <message>
        <source>The reading stands still from %1 to %2. If the meter froze, choose a period without that.</source>
        <translation>Der Messwert steht von %1 bis %2 still. Falls das Gerät hing, wählen Sie einen Zeitraum ohne diese Spanne.</translation>
    </message>
    <message>
        <source>The readings are noisy or held, which alone looks like %1, so much of this range may be the meter&apos;s and not the grid&apos;s.</source>
        <translation>Die Werte sind verrauscht oder gehalten, was allein wie %1 aussieht; ein großer Teil dieser Spanne kann also vom Gerät stammen und nicht vom Netz.</translation>
    </message>
    <message>
        <source>That could be chance, so it cannot be said to have helped or harmed.</source>
        <translation>Das kann Zufall sein; ob sie half oder schadete, lässt sich nicht sagen.</translation>
    </message>
    <message>
        <source>SCADA stands still while the meter moves. Intervals there are settled as read, but left out of the fit: %1.</source>
        <translation>SCADA steht still, während sich der Zähler bewegt. Intervalle dort werden wie gelesen abgerechnet, aber nicht angepasst: %1.</translation>
    </message>
    <message>
        <source>Samples %1 apart are too coarse for weights that fade faster than that. Verdicts rest on the unweighted net-mileage, which misses a response that is a sample late; the weighted figure and the bills miss one that is not.</source>
        <translation>Werte im Abstand von %1 sind zu grob für Gewichte, die schneller abklingen. Die Urteile beruhen auf der ungewichteten Netto-Mileage, die eine um einen Wert verspätete Reaktion verpasst; der gewichtete Wert und die Abrechnungen verpassen eine unverzögerte.</translation>
    </message>
    <message>
        <source>Against the meter, SCADA has an offset of %1 and a scale error of %2; its delay cannot be told, and could bias both beyond those ranges.</source>
        <translation>Gegenüber dem Zähler hat SCADA einen Offset von %1 und einen Skalenfehler von %2; die Verzögerung ist nicht bestimmbar und kann beide über diese Bereiche hinaus verzerren.</translation>
    </message>
    <message>
        <source>Time of day, as recorded</source>
        <translation>Uhrzeit, wie aufgezeichnet</translation>
    </message>
    <message>
        <source>Time as recorded</source>
        <translation>Zeit wie aufgezeichnet</translation>
    </message>
    <message>
        <source>Values of zero or less lie off the logarithmic scale.</source>
        <translation>Werte von null oder weniger liegen außerhalb der logarithmischen Skala.</translation>
    </message>
    <message>
        <source>Drawn as</source>
        <translation>Gezeichnet als</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Klasse</translation>
    </message>
    <message>
        <source>Lower quartile</source>
        <translation>Unteres Quartil</translation>
    </message>
    <message>
        <source>Upper quartile</source>
        <translation>Oberes Quartil</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>line</source>
        <translation>Linie</translation>
    </message>
    <message>
        <source>point</source>
        <translation>Punkt</translation>
    </message>
    <message>
        <source>lower edge</source>
        <translation>unterer Rand</translation>
    </message>
    <message>
        <source>upper edge</source>
        <translation>oberer Rand</translation>
    </message>
    <message>
        <source>bar</source>
        <translation>Balken</translation>
    </message>
    <message>
        <source>median of a box</source>
        <translation>Median einer Box</translation>
    </message>
    <message>
        <source>cell</source>
        <translation>Zelle</translation>
    </message>
    <message>
        <source>edge of a band</source>
        <translation>Rand eines Bandes</translation>
    </message>
    <message>
        <source>marker</source>
        <translation>Markierung</translation>
    </message>
    <message>
        <source>Taken on</source>
        <translation>Ermittelt an</translation>
    </message>
    <message>
        <source>Figure: %1</source>
        <translation>Abbildung: %1</translation>
    </message>
    <message>
        <source>Table: %1</source>
        <translation>Tabelle: %1</translation>
    </message>
    <message>
        <source>The study has no such scenario.</source>
        <translation>Die Studie hat kein solches Szenario.</translation>
    </message>
    <message>
        <source>No scenario was chosen for the report.</source>
        <translation>Für den Bericht wurde kein Szenario gewählt.</translation>
    </message>
    <message>
        <source>Made on %2 by FCAS Workbench %1.</source>
        <translation>Erstellt am %2 mit FCAS Workbench %1.</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Zusammenfassung</translation>
    </message>
    <message>
        <source>Scenarios that could not be run</source>
        <translation>Szenarien, die nicht berechnet werden konnten</translation>
    </message>
    <message>
        <source>An appendix has %1 more.</source>
        <translation>Ein Anhang enthält %1 weitere.</translation>
    </message>
    <message>
        <source>%1 was chosen for the report, but this result no longer has it.</source>
        <translation>%1 wurde für den Bericht gewählt, ist aber in diesem Ergebnis nicht mehr enthalten.</translation>
    </message>
    <message>
        <source>Appendix %1. %2</source>
        <translation>Anhang %1. %2</translation>
    </message>
    <message>
        <source>Settings of “%1”</source>
        <translation>Einstellungen von „%1“</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Table %1, further columns</source>
        <translation>Tabelle %1, weitere Spalten</translation>
    </message>
    <message>
        <source>Settings other than the defaults: %1.</source>
        <translation>Von den Vorgaben abweichende Einstellungen: %1.</translation>
    </message>
    <message>
        <source>Seconds count from %1.</source>
        <translation>Sekunden zählen ab %1.</translation>
    </message>
    <message>
        <source>Checksums of the input files</source>
        <translation>Prüfsummen der Eingabedateien</translation>
    </message>
    <message>
        <source>The document could not be packed.</source>
        <translation>Das Dokument konnte nicht gepackt werden.</translation>
    </message>
    <message>
        <source>Further figures</source>
        <translation>Weitere Abbildungen</translation>
    </message>
    <message>
        <source>Full tables</source>
        <translation>Alle Tabellen</translation>
    </message>
    <message>
        <source>All settings</source>
        <translation>Alle Einstellungen</translation>
    </message>
    <message>
        <source>this must start with figure: or table:.</source>
        <translation>dies muss mit figure: oder table: beginnen.</translation>
    </message>
    <message>
        <source>this figure has been edited above already.</source>
        <translation>diese Abbildung wurde weiter oben schon bearbeitet.</translation>
    </message>
    <message>
        <source>this study has no setting called %1.</source>
        <translation>diese Studie hat keine Einstellung namens %1.</translation>
    </message>
    <message>
        <source>%1 of the controller, fitted to each piece of the recording</source>
        <translation>%1 des Reglers, an jeden Abschnitt der Aufzeichnung angepasst</translation>
    </message>
    <message>
        <source>Errors for every interval, fleet size and method</source>
        <translation>Fehler für jedes Intervall, jede Flottengröße und jede Methode</translation>
    </message>
    <message>
        <source>Error of each method: %1</source>
        <translation>Fehler jeder Methode: %1</translation>
    </message>
    <message>
        <source>Deviation from scheduled power: %1</source>
        <translation>Abweichung von der Fahrplanleistung: %1</translation>
    </message>
    <message>
        <source>Frequency performance payment of each unit</source>
        <translation>Zahlung für den Frequenzbeitrag jeder Einheit</translation>
    </message>
    <message>
        <source>Frequency performance and payment of each unit</source>
        <translation>Frequenzbeitrag und Zahlung jeder Einheit</translation>
    </message>
    <message>
        <source>Units on which performance and net-mileage disagree</source>
        <translation>Einheiten, bei denen sich Beitrag und Netto-Mileage widersprechen</translation>
    </message>
    <message>
        <source>Frequency performance in each interval: %1</source>
        <translation>Frequenzbeitrag in jedem Intervall: %1</translation>
    </message>
    <message>
        <source>Power of the modelled plant</source>
        <translation>Leistung der modellierten Anlage</translation>
    </message>
    <message>
        <source>The generated profile</source>
        <translation>Das erzeugte Profil</translation>
    </message>
    <message>
        <source>System frequency as measured and as modelled</source>
        <translation>Netzfrequenz, gemessen und modelliert</translation>
    </message>
    <message>
        <source>System frequency and its normal band</source>
        <translation>Netzfrequenz und ihr Normalband</translation>
    </message>
    <message>
        <source>Power imbalance behind the measured frequency</source>
        <translation>Leistungsungleichgewicht hinter der gemessenen Frequenz</translation>
    </message>
    <message>
        <source>Frequency quality against the no-event band</source>
        <translation>Frequenzqualität gegenüber dem Band ohne Ereignis</translation>
    </message>
    <message>
        <source>Excursions from the normal band</source>
        <translation>Abweichungen aus dem Normalband</translation>
    </message>
    <message>
        <source>Dispatch and commitment of each unit</source>
        <translation>Dispatch und Einsatz jeder Einheit</translation>
    </message>
    <message>
        <source>Market clearing prices</source>
        <translation>Markträumungspreise</translation>
    </message>
    <message>
        <source>Shadow price of the frequency limit at each time point</source>
        <translation>Schattenpreis der Frequenzgrenze zu jedem Zeitpunkt</translation>
    </message>
    <message>
        <source>Payments for inertia and response: %1/h in all</source>
        <translation>Zahlungen für Trägheit und Reaktion: insgesamt %1/h</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 über %2</translation>
    </message>
    <message>
        <source>Market cost</source>
        <translation>Marktkosten</translation>
    </message>
    <message>
        <source>Frequency after the contingency: %1</source>
        <translation>Frequenz nach dem Störfall: %1</translation>
    </message>
    <message>
        <source>Response profiles on offer</source>
        <translation>Angebotene Reaktionsprofile</translation>
    </message>
    <message>
        <source>Response and load shedding after the contingency: %1</source>
        <translation>Reaktion und Lastabwurf nach dem Störfall: %1</translation>
    </message>
    <message>
        <source>Published rounding rule</source>
        <translation>Veröffentlichte Rundungsregel</translation>
    </message>
    <message>
        <source>Regulation signal over time</source>
        <translation>Regelsignal im Zeitverlauf</translation>
    </message>
    <message>
        <source>Power sent out by each station</source>
        <translation>Von jeder Station abgegebene Leistung</translation>
    </message>
    <message>
        <source>Weighted net-mileage, accumulated over time</source>
        <translation>Gewichtete Netto-Mileage, über die Zeit summiert</translation>
    </message>
    <message>
        <source>Power of the stations that do not take the disturbance</source>
        <translation>Leistung der Stationen, die die Störung nicht aufnehmen</translation>
    </message>
    <message>
        <source>Power of station 1, which takes the disturbance</source>
        <translation>Leistung von Station 1, die die Störung aufnimmt</translation>
    </message>
    <message>
        <source>Power of a helping and a harming plant that move equally far</source>
        <translation>Leistung einer helfenden und einer schadenden Anlage, die sich gleich weit bewegen</translation>
    </message>
    <message>
        <source>Net-mileage bill of each station</source>
        <translation>Netto-Mileage-Abrechnung jeder Station</translation>
    </message>
    <message>
        <source>Mileage, net-mileage and bill of each station</source>
        <translation>Mileage, Netto-Mileage und Abrechnung jeder Station</translation>
    </message>
    <message>
        <source>Mean absolute energy error (%): %1</source>
        <translation>Mittlerer absoluter Energiefehler (%): %1</translation>
    </message>
    <message>
        <source>Energy error of each profile at %1: %2, %3</source>
        <translation>Energiefehler jedes Profils bei %1: %2, %3</translation>
    </message>
    <message>
        <source>Credited energy (MWs): %1</source>
        <translation>Angerechnete Energie (MWs): %1</translation>
    </message>
    <message>
        <source>Energy error (%): %1</source>
        <translation>Energiefehler (%): %1</translation>
    </message>
    <message>
        <source>%1 window: credited energy is out by %2</source>
        <translation>Fenster „%1“: Die angerechnete Energie weicht um %2 ab</translation>
    </message>
    <message>
        <source>Published formula</source>
        <translation>Veröffentlichte Formel</translation>
    </message>
    <message>
        <source>Beyond the scale error</source>
        <translation>Über dem Skalenfehler</translation>
    </message>
    <message>
        <source>Settlement error of each half hour under the ramping service (RAS)</source>
        <translation>Abrechnungsfehler jeder halben Stunde mit dem Rampendienst (RAS)</translation>
    </message>
    <message>
        <source>Settlement error of each half hour under SCADA profiling</source>
        <translation>Abrechnungsfehler jeder halben Stunde mit SCADA-Profilierung</translation>
    </message>
    <message>
        <source>The band is SCADA&apos;s scale error, which was published as a bound on the error of RAS.</source>
        <translation>Das Band ist der Skalenfehler von SCADA, der als Schranke für den Fehler von RAS veröffentlicht wurde.</translation>
    </message>
    <message>
        <source>Power of %1 in each dispatch interval</source>
        <translation>Leistung von %1 in jedem Dispatch-Intervall</translation>
    </message>
    <message>
        <source>Ramping service (RAS) increment of each dispatch interval</source>
        <translation>Zuschlag des Rampendienstes (RAS) in jedem Dispatch-Intervall</translation>
    </message>
    <message>
        <source>Dispatch prices in the half hour</source>
        <translation>Dispatch-Preise in der halben Stunde</translation>
    </message>
    <message>
        <source>True and SCADA power in the half hour</source>
        <translation>Wahre Leistung und SCADA-Leistung in der halben Stunde</translation>
    </message>
    <message>
        <source>Ramping service increments in the half hour</source>
        <translation>Zuschläge des Rampendienstes in der halben Stunde</translation>
    </message>
    <message>
        <source>Running total under each method of settlement</source>
        <translation>Laufende Summe bei jeder Abrechnungsmethode</translation>
    </message>
    <message>
        <source>Amount settled as the ramping service (RAS) is phased in</source>
        <translation>Abgerechneter Betrag bei schrittweiser Einführung des Rampendienstes (RAS)</translation>
    </message>
    <message>
        <source>Amount under each method of settlement</source>
        <translation>Betrag bei jeder Abrechnungsmethode</translation>
    </message>
    <message>
        <source>Half hours with the largest settlement errors</source>
        <translation>Halbe Stunden mit den größten Abrechnungsfehlern</translation>
    </message>
    <message>
        <source>Settlement of each half hour: %1</source>
        <translation>Abrechnung jeder halben Stunde: %1</translation>
    </message>
    <message>
        <source>Settlement error (%)</source>
        <translation>Abrechnungsfehler (%)</translation>
    </message>
    <message>
        <source>The rule for recovery is unconfirmed.</source>
        <translation>Die Regel für die Erholung ist unbestätigt.</translation>
    </message>
    <message>
        <source>Change in trajectory, taken out of the measured power</source>
        <translation>Trajektorienänderung, aus der gemessenen Leistung herausgerechnet</translation>
    </message>
    <message>
        <source>Inertial response, taken out of the measured power</source>
        <translation>Momentanreserve, aus der gemessenen Leistung herausgerechnet</translation>
    </message>
    <message>
        <source>Trajectory and inertial response, taken out of the measured power</source>
        <translation>Trajektorie und Momentanreserve, aus der gemessenen Leistung herausgerechnet</translation>
    </message>
    <message>
        <source>Measured power and its baseline of %1</source>
        <translation>Gemessene Leistung und ihr Basiswert von %1</translation>
    </message>
    <message>
        <source>No trajectory or inertial response was taken out.</source>
        <translation>Weder Trajektorie noch Momentanreserve wurde herausgerechnet.</translation>
    </message>
    <message>
        <source>Response over the windows of the %1 service</source>
        <translation>Reaktion in den Fenstern des Dienstes „%1“</translation>
    </message>
    <message>
        <source>The scaling is our own reading of the rules.</source>
        <translation>Die Skalierung ist unsere eigene Lesart der Regeln.</translation>
    </message>
    <message>
        <source>Mean response in each window</source>
        <translation>Mittlere Reaktion in jedem Fenster</translation>
    </message>
    <message>
        <source>Distribution of %1</source>
        <translation>Verteilung von %1</translation>
    </message>
    <message>
        <source>Cumulative distribution of %1</source>
        <translation>Kumulierte Verteilung von %1</translation>
    </message>
    <message>
        <source>Percentiles of %1</source>
        <translation>Perzentile von %1</translation>
    </message>
    <message>
        <source>Market time</source>
        <translation>Marktzeit</translation>
    </message>
    <message>
        <source>Above the plot</source>
        <translation>Über dem Diagramm</translation>
    </message>
    <message>
        <source>Below the plot</source>
        <translation>Unter dem Diagramm</translation>
    </message>
    <message>
        <source>Right of the plot</source>
        <translation>Rechts vom Diagramm</translation>
    </message>
    <message>
        <source>Inside, top left</source>
        <translation>Innen, oben links</translation>
    </message>
    <message>
        <source>Inside, top right</source>
        <translation>Innen, oben rechts</translation>
    </message>
    <message>
        <source>Inside, bottom left</source>
        <translation>Innen, unten links</translation>
    </message>
    <message>
        <source>Inside, bottom right</source>
        <translation>Innen, unten rechts</translation>
    </message>
    <message>
        <source>No legend</source>
        <translation>Keine Legende</translation>
    </message>
    <message>
        <source>%1 over all trials of each case</source>
        <translation>%1 über alle Versuche jedes Falls</translation>
    </message>
    <message>
        <source>With --out, also writes the numbers behind each figure as CSV.</source>
        <translation>Schreibt mit --out auch die Zahlen hinter jeder Abbildung als CSV.</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Bericht</translation>
    </message>
    <message>
        <source>as saved</source>
        <translation>wie gespeichert</translation>
    </message>
    <message>
        <source>The title of the report.</source>
        <translation>Der Titel des Berichts.</translation>
    </message>
    <message>
        <source>Its author.</source>
        <translation>Sein Verfasser.</translation>
    </message>
    <message>
        <source>A report is one file with a layout of its own.</source>
        <translation>Ein Bericht ist eine einzige Datei mit eigenem Layout.</translation>
    </message>
    <message>
        <source>No file was written.</source>
        <translation>Es wurde keine Datei geschrieben.</translation>
    </message>
    <message>
        <source>Frequency over time</source>
        <translation>Frequenz im Zeitverlauf</translation>
    </message>
    <message>
        <source>Power over time</source>
        <translation>Leistung im Zeitverlauf</translation>
    </message>
    <message>
        <source>Readings over time</source>
        <translation>Messwerte im Zeitverlauf</translation>
    </message>
    <message>
        <source>%1 stations together</source>
        <translation>%1 Stationen zusammen</translation>
    </message>
    <message>
        <source>Totals are of %1 units, and views of one unit show %2</source>
        <translation>Summen gelten für %1 Einheiten, Ansichten einer Einheit zeigen %2</translation>
    </message>
    <message>
        <source>Further columns</source>
        <translation>Weitere Spalten</translation>
    </message>
    <message>
        <source>Writes the figures and tables into this folder. For a report, it names the file.</source>
        <translation>Schreibt die Abbildungen und Tabellen in diesen Ordner. Bei einem Bericht nennt es die Datei.</translation>
    </message>
    <message>
        <source>Its appendices. Those saved with the study replace the default.</source>
        <translation>Seine Anhänge. Mit der Studie gespeicherte ersetzen die Vorgabe.</translation>
    </message>
    <message>
        <source>its XML is not well formed</source>
        <translation>das XML ist nicht wohlgeformt</translation>
    </message>
    <message>
        <source>%1 is larger than the limit of %2 MB.</source>
        <translation>%1 überschreitet die Grenze von %2 MB.</translation>
    </message>
    <message>
        <source>a case may have at most %1 of these.</source>
        <translation>ein Fall darf höchstens %1 davon enthalten.</translation>
    </message>
    <message>
        <source>the folder holds more than the limit of %1 logs.</source>
        <translation>der Ordner überschreitet die Grenze von %1 Aufzeichnungen.</translation>
    </message>
    <message>
        <source>The run was cancelled.</source>
        <translation>Der Lauf wurde abgebrochen.</translation>
    </message>
    <message>
        <source>There is no study called %1.</source>
        <translation>Es gibt keine Studie namens %1.</translation>
    </message>
    <message>
        <source>%1 cannot run on this number of recordings: %2.</source>
        <translation>%1 kann mit dieser Anzahl von Aufzeichnungen nicht laufen: %2.</translation>
    </message>
    <message>
        <source>At least one file is needed.</source>
        <translation>Mindestens eine Datei wird benötigt.</translation>
    </message>
    <message>
        <source>this table may have at most %1 rows.</source>
        <translation>diese Tabelle darf höchstens %1 Zeilen haben.</translation>
    </message>
    <message>
        <source>take the table out of the archive first.</source>
        <translation>entnehmen Sie die Tabelle zuerst dem Archiv.</translation>
    </message>
    <message>
        <source>the table needs a row of at least two headings, and a row below that.</source>
        <translation>die Tabelle braucht eine Zeile mit mindestens zwei Überschriften und eine Zeile darunter.</translation>
    </message>
    <message>
        <source>the heading %1 is not the name of a setting of this study.</source>
        <translation>die Überschrift %1 ist nicht der Name einer Einstellung dieser Studie.</translation>
    </message>
    <message>
        <source>the table needs a column of files or units, and then a column for each setting.</source>
        <translation>die Tabelle braucht eine Spalte mit Dateien oder Einheiten und danach eine Spalte für jede Einstellung.</translation>
    </message>
    <message>
        <source>this row has more cells than there are headings.</source>
        <translation>diese Zeile hat mehr Zellen, als es Überschriften gibt.</translation>
    </message>
    <message>
        <source>each row needs the name of a file or unit that no other row has.</source>
        <translation>jede Zeile braucht den Namen einer Datei oder Einheit, den keine andere Zeile hat.</translation>
    </message>
    <message>
        <source>in column %1, %2</source>
        <translation>in Spalte %1: %2</translation>
    </message>
    <message>
        <source>both %1 and %2 stand in the name of %3, so its unit is not known.</source>
        <translation>sowohl %1 als auch %2 stehen im Namen von %3, daher ist die Einheit nicht bekannt.</translation>
    </message>
    <message>
        <source>the first column names none of the files, and no unit that stands in their names.</source>
        <translation>die erste Spalte nennt keine der Dateien und keine Einheit, die in deren Namen steht.</translation>
    </message>
    <message>
        <source>%1 has no row for %2, so the usual settings were used there.</source>
        <translation>%1 hat keine Zeile für %2, daher wurden dort die üblichen Einstellungen verwendet.</translation>
    </message>
    <message>
        <source>No file was found for %2 in %1.</source>
        <translation>Für %2 in %1 wurde keine Datei gefunden.</translation>
    </message>
    <message>
        <source>Runs that fell short</source>
        <translation>Läufe, die die Anforderung nicht erfüllen</translation>
    </message>
    <message>
        <source>Runs without a verdict</source>
        <translation>Läufe ohne Urteil</translation>
    </message>
    <message>
        <source>Runs that could not be read or analysed</source>
        <translation>Läufe, die nicht gelesen oder ausgewertet werden konnten</translation>
    </message>
    <message>
        <source>Prints the JSON Schema of what a command prints with --json.</source>
        <translation>Gibt das JSON-Schema dessen aus, was ein Befehl mit --json ausgibt.</translation>
    </message>
    <message>
        <source>Usage: fcas schema [COMMAND]</source>
        <translation>Aufruf: fcas schema [BEFEHL]</translation>
    </message>
    <message>
        <source>Give one command, or none for all of them.</source>
        <translation>Geben Sie einen Befehl an, oder keinen für alle.</translation>
    </message>
    <message>
        <source>Many plants</source>
        <translation>Viele Anlagen</translation>
    </message>
    <message>
        <source>Gives each file settings of its own from a table. The first column names a file, or a unit whose name stands in the names of its files. Each other column is headed by a flag.</source>
        <translation>Gibt jeder Datei eigene Einstellungen aus einer Tabelle. Die erste Spalte nennt eine Datei oder eine Einheit, deren Name in den Namen ihrer Dateien steht. Jede weitere Spalte trägt eine Option als Überschrift.</translation>
    </message>
    <message>
        <source>Exits with code 3 if any run falls short, has no verdict, or cannot be read or analysed.</source>
        <translation>Endet mit Code 3, wenn ein Lauf die Anforderung nicht erfüllt, kein Urteil hat oder nicht gelesen oder ausgewertet werden kann.</translation>
    </message>
    <message>
        <source>Failed</source>
        <translation>Nicht bestanden</translation>
    </message>
    <message>
        <source>Runs that have no verdict, and so cannot count as short: %1. Add no-verdict to fail on those too.</source>
        <translation>Läufe, die kein Urteil haben und daher nicht als nicht erfüllt zählen können: %1. Ergänzen Sie no-verdict, um auch bei diesen abzubrechen.</translation>
    </message>
    <message>
        <source>%1 says how to read a file, so give it when the recording is imported.</source>
        <translation>%1 gibt an, wie eine Datei gelesen wird. Geben Sie es deshalb beim Import der Aufzeichnung an.</translation>
    </message>
    <message>
        <source>the point in %1 could mark either thousands or decimals. Write the number without a thousands mark, and with a decimal comma.</source>
        <translation>der Punkt in %1 könnte Tausender oder Dezimalstellen abtrennen. Schreiben Sie die Zahl ohne Tausenderzeichen und mit Dezimalkomma.</translation>
    </message>
    <message>
        <source>the formula in cell %1 has no value. Open the workbook in Excel or LibreOffice and save it, so that it is calculated.</source>
        <translation>die Formel in Zelle %1 hat keinen Wert. Öffnen Sie die Arbeitsmappe in Excel oder LibreOffice und speichern Sie sie, damit sie berechnet wird.</translation>
    </message>
    <message>
        <source>%1 is neither a file beside the table nor a name that this setting knows.</source>
        <translation>%1 ist weder eine Datei neben der Tabelle noch ein Name, den diese Einstellung kennt.</translation>
    </message>
    <message>
        <source>This is free software under the GNU General Public License, version 3 or later.</source>
        <translation>Dies ist freie Software unter der GNU General Public License, Version 3 oder später.</translation>
    </message>
    <message>
        <source>Which column holds the frequency that you want to study?</source>
        <translation>Welche Spalte enthält die Frequenz, die Sie untersuchen möchten?</translation>
    </message>
    <message>
        <source>Which column holds the power that you want to study?</source>
        <translation>Welche Spalte enthält die Leistung, die Sie untersuchen möchten?</translation>
    </message>
    <message>
        <source>The columns, as the file has them</source>
        <translation>Die Spalten, wie sie in der Datei stehen</translation>
    </message>
    <message>
        <source>Save the study, and run that file with fcas run.</source>
        <translation>Speichern Sie die Studie und führen Sie diese Datei mit fcas run aus.</translation>
    </message>
    <message>
        <source>A generated recording has no file for a command to name.</source>
        <translation>Zu einer erzeugten Aufzeichnung gibt es keine Datei, die ein Befehl nennen könnte.</translation>
    </message>
    <message>
        <source>One command cannot give each of these inputs its own settings.</source>
        <translation>Ein einzelner Befehl kann nicht jeder dieser Eingaben eigene Einstellungen geben.</translation>
    </message>
    <message>
        <source>Run it in the folder that holds %1, and save any edits to that file first.</source>
        <translation>Führen Sie ihn in dem Ordner aus, der %1 enthält, und speichern Sie vorher alle Änderungen an dieser Datei.</translation>
    </message>
    <message>
        <source>An example that has been edited has no file for a command to name.</source>
        <translation>Zu einem bearbeiteten Beispiel gibt es keine Datei, die ein Befehl nennen könnte.</translation>
    </message>
    <message>
        <source>Band from %1 to %2</source>
        <translation>Band von %1 bis %2</translation>
    </message>
    <message>
        <source>Marker at %1</source>
        <translation>Markierung bei %1</translation>
    </message>
    <message>
        <source>Shading: %1</source>
        <translation>Schattierung: %1</translation>
    </message>
    <message>
        <source>Points: %1</source>
        <translation>Punkte: %1</translation>
    </message>
    <message>
        <source>Boxes: %1</source>
        <translation>Boxplots: %1</translation>
    </message>
    <message>
        <source>Sweeps and comparisons</source>
        <translation>Parameterstudien und Vergleiche</translation>
    </message>
    <message>
        <source>More</source>
        <translation>Mehr</translation>
    </message>
    <message>
        <source>This recording has no clock, so give the time in seconds from its first sample.</source>
        <translation>Diese Aufzeichnung enthält keine Uhrzeiten. Geben Sie die Zeit daher in Sekunden ab dem ersten Abtastwert an.</translation>
    </message>
    <message>
        <source>%1 is not a time such as %2.</source>
        <translation>%1 ist keine Zeitangabe wie %2.</translation>
    </message>
    <message>
        <source>%1 is outside the recording, which runs from %2 to %3.</source>
        <translation>%1 liegt außerhalb der Aufzeichnung, die von %2 bis %3 reicht.</translation>
    </message>
    <message>
        <source>%1 comes on more than one day of the recording. Write it as in %2.</source>
        <translation>%1 kommt an mehreren Tagen der Aufzeichnung vor. Schreiben Sie die Zeit in der Form %2.</translation>
    </message>
    <message>
        <source>Marginal excursion</source>
        <translation>Geringfügige Bandverletzung</translation>
    </message>
    <message>
        <source>An excursion that goes no further than this past the band is marginal, and does not start an event.</source>
        <translation>Eine Bandverletzung, die höchstens so weit über das Band hinausgeht, gilt als geringfügig und löst kein Ereignis aus.</translation>
    </message>
    <message>
        <source>Swept: %1</source>
        <translation>Variiert: %1</translation>
    </message>
    <message>
        <source>Published papers</source>
        <translation>Veröffentlichte Fachartikel</translation>
    </message>
    <message>
        <source>Second-hand reports</source>
        <translation>Berichte aus zweiter Hand</translation>
    </message>
    <message>
        <source>Not confirmed against the MASS</source>
        <translation>Nicht anhand der MASS bestätigt</translation>
    </message>
    <message>
        <source>This program&apos;s own interpretation</source>
        <translation>Eigene Auslegung dieses Programms</translation>
    </message>
    <message>
        <source>%1 rises from %2 to %3 as %4 goes from %5 to %6.</source>
        <translation>%1 steigt von %2 auf %3, wenn sich %4 von %5 auf %6 ändert.</translation>
    </message>
    <message>
        <source>%1 falls from %2 to %3 as %4 goes from %5 to %6.</source>
        <translation>%1 sinkt von %2 auf %3, wenn sich %4 von %5 auf %6 ändert.</translation>
    </message>
    <message>
        <source>Only one run gives a value, so there is nothing to compare: %1 is %2.</source>
        <translation>Nur ein Lauf liefert einen Wert, daher gibt es nichts zu vergleichen: %1 beträgt %2.</translation>
    </message>
    <message>
        <source>%1 does not change between these runs: it stays at %2.</source>
        <translation>%1 ändert sich zwischen diesen Läufen nicht und bleibt bei %2.</translation>
    </message>
    <message>
        <source>%1 differs between these runs by no more than Monte Carlo noise could explain.</source>
        <translation>%1 unterscheidet sich zwischen diesen Läufen nicht stärker, als Monte-Carlo-Rauschen erklären könnte.</translation>
    </message>
    <message>
        <source>%1 is highest for %2, at %3, and lowest for %4, at %5.</source>
        <translation>%1 ist bei %2 mit %3 am höchsten und bei %4 mit %5 am niedrigsten.</translation>
    </message>
    <message>
        <source>%1 ranges from %2 to %3 over these runs.</source>
        <translation>%1 reicht in diesen Läufen von %2 bis %3.</translation>
    </message>
    <message>
        <source>How does the result change with %1?</source>
        <translation>Wie hängt das Ergebnis von %1 ab?</translation>
    </message>
    <message>
        <source>No key figure was found that differs between these scenarios.</source>
        <translation>Es wurde keine Kennzahl gefunden, in der sich diese Szenarien unterscheiden.</translation>
    </message>
    <message>
        <source>%1 differs between these scenarios by no more than Monte Carlo noise could explain.</source>
        <translation>%1 unterscheidet sich zwischen diesen Szenarien nicht stärker, als Monte-Carlo-Rauschen erklären könnte.</translation>
    </message>
    <message>
        <source>%1 is %2 in this result, and ranges from %3 to %4 over the %5 scenarios.</source>
        <translation>%1 beträgt in diesem Ergebnis %2 und reicht in den %5 Szenarien von %3 bis %4.</translation>
    </message>
    <message>
        <source>%1 is higher than in the pinned result: %2 against %3.</source>
        <translation>%1 ist höher als im fixierten Ergebnis: %2 gegenüber %3.</translation>
    </message>
    <message>
        <source>%1 is lower than in the pinned result: %2 against %3.</source>
        <translation>%1 ist niedriger als im fixierten Ergebnis: %2 gegenüber %3.</translation>
    </message>
    <message>
        <source>%1 of them failed</source>
        <translation>davon %1 fehlgeschlagen</translation>
    </message>
    <message>
        <source>all of them finished</source>
        <translation>alle abgeschlossen</translation>
    </message>
    <message>
        <source>The runs do not all measure it on the same basis; the table of runs gives each one&apos;s.</source>
        <translation>Nicht alle Läufe messen dies auf derselben Grundlage; die Tabelle der Läufe nennt die jeweilige.</translation>
    </message>
    <message>
        <source>This leaves out the runs that failed.</source>
        <translation>Fehlgeschlagene Läufe sind dabei nicht berücksichtigt.</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>Niedrigster Wert</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>Höchster Wert</translation>
    </message>
    <message>
        <source>How does this result differ from the pinned one?</source>
        <translation>Wie unterscheidet sich dieses Ergebnis vom fixierten?</translation>
    </message>
    <message>
        <source>How does this result differ from the pinned ones?</source>
        <translation>Wie unterscheidet sich dieses Ergebnis von den fixierten?</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>%1 in the pinned result</source>
        <translation>%1 im fixierten Ergebnis</translation>
    </message>
    <message>
        <source>%1 to %2 over all scenarios</source>
        <translation>%1 bis %2 über alle Szenarien</translation>
    </message>
    <message>
        <source>Differences</source>
        <translation>Unterschiede</translation>
    </message>
    <message>
        <source>not swept</source>
        <translation>nicht variiert</translation>
    </message>
    <message>
        <source>%1, swept</source>
        <translation>%1, variiert</translation>
    </message>
    <message>
        <source>Marginal excursions were ignored: %1.</source>
        <translation>Geringfügige Bandverletzungen wurden übergangen: %1.</translation>
    </message>
    <message>
        <source>Monte Carlo noise alone could explain that range.</source>
        <translation>Monte-Carlo-Rauschen allein könnte diese Spanne erklären.</translation>
    </message>
    <message>
        <source>Sweeping %1 has no effect with this input and these settings.</source>
        <translation>Das Variieren von %1 hat bei dieser Eingabe und diesen Einstellungen keine Wirkung.</translation>
    </message>
    <message>
        <source>%1 has another column too, or is also swept.</source>
        <translation>%1 hat noch eine weitere Spalte oder wird zugleich variiert.</translation>
    </message>
    <message>
        <source>This cannot be swept. Keep each version as a scenario, and compare those.</source>
        <translation>Dies lässt sich nicht variieren. Behalten Sie jede Fassung als Szenario und vergleichen Sie die Szenarien.</translation>
    </message>
    <message>
        <source>This is swept twice. Give all its values in one list.</source>
        <translation>Dies wird zweimal variiert. Geben Sie alle Werte in einer einzigen Liste an.</translation>
    </message>
    <message>
        <source>That makes %1 runs, and a sweep can have at most %2.</source>
        <translation>Das ergibt %1 Läufe, eine Parameterstudie darf aber höchstens %2 haben.</translation>
    </message>
    <message>
        <source>%1 could be one number or several. Write decimals with a point, and put a space after each comma of a list.</source>
        <translation>%1 könnte eine Zahl oder mehrere bedeuten. Schreiben Sie Dezimalzahlen mit Punkt und setzen Sie in Listen nach jedem Komma ein Leerzeichen.</translation>
    </message>
    <message>
        <source>Left Riemann sum</source>
        <translation>Linke Riemann-Summe</translation>
    </message>
    <message>
        <source>Right Riemann sum</source>
        <translation>Rechte Riemann-Summe</translation>
    </message>
    <message>
        <source>No simple controller describes this plant well: the best explains only %1 of the variation in its power.</source>
        <translation>Kein einfacher Regler beschreibt diese Anlage gut: Der beste erklärt nur %1 ihrer Leistungsschwankungen.</translation>
    </message>
    <message>
        <source>This plant&apos;s power moves with frequency instead of against it. Check whether its column counts consumption.</source>
        <translation>Die Leistung dieser Anlage folgt der Frequenz, statt ihr entgegenzuwirken. Prüfen Sie, ob die Spalte den Verbrauch zählt.</translation>
    </message>
    <message>
        <source>This plant switches to its full response once frequency is about %1 from nominal.</source>
        <translation>Diese Anlage schaltet auf ihre volle Reaktion, sobald die Frequenz etwa %1 vom Nennwert abweicht.</translation>
    </message>
    <message>
        <source>This plant responds to frequency, but this recording cannot show how strongly. A larger or more varied event would.</source>
        <translation>Diese Anlage reagiert auf die Frequenz. Wie stark, ließe sich erst an einem größeren oder abwechslungsreicheren Ereignis als dem aufgezeichneten erkennen.</translation>
    </message>
    <message>
        <source>This plant changes its output by %1 per hertz once frequency is more than %2 from nominal.</source>
        <translation>Diese Anlage ändert ihre Leistung um %1 je Hertz, sobald die Frequenz um mehr als %2 vom Nennwert abweicht.</translation>
    </message>
    <message>
        <source>This plant changes its output by %1 for each hertz that frequency moves.</source>
        <translation>Diese Anlage ändert ihre Leistung um %1 je Hertz Frequenzänderung.</translation>
    </message>
    <message>
        <source>in this recording</source>
        <translation>in dieser Aufzeichnung</translation>
    </message>
    <message>
        <source>Not identified</source>
        <translation>Nicht ermittelt</translation>
    </message>
    <message>
        <source>This recording cannot show it</source>
        <translation>Aus dieser Aufzeichnung nicht erkennbar</translation>
    </message>
    <message>
        <source>Certain to the digits shown, at 95% confidence</source>
        <translation>Mit 95% Konfidenz auf die gezeigten Stellen genau</translation>
    </message>
    <message>
        <source>95% confidence interval: %1</source>
        <translation>95%-Konfidenzintervall: %1</translation>
    </message>
    <message>
        <source>The controller&apos;s settings changed during this recording, first near %1.</source>
        <translation>Die Einstellungen des Reglers haben sich während dieser Aufzeichnung geändert, erstmals etwa bei %1.</translation>
    </message>
    <message>
        <source>No controller was found: this plant&apos;s power follows frequency no more than chance would explain.</source>
        <translation>Es wurde kein Regler gefunden: Die Leistung dieser Anlage folgt der Frequenz nicht stärker, als der Zufall erklären würde.</translation>
    </message>
    <message>
        <source>The figures below mix the settings from before and after.</source>
        <translation>Die Werte unten vermischen die Einstellungen von vorher und nachher.</translation>
    </message>
    <message>
        <source>The fitted controller explains %1 of the variation in power.</source>
        <translation>Der angepasste Regler erklärt %1 der Leistungsschwankungen.</translation>
    </message>
    <message>
        <source>A set point or other movement that is not taken out can hide a response.</source>
        <translation>Ein Sollwert oder eine andere nicht herausgerechnete Änderung kann eine Reaktion verdecken.</translation>
    </message>
    <message>
        <source>Response per hertz (gain)</source>
        <translation>Reaktion je Hertz (Verstärkung)</translation>
    </message>
    <message>
        <source>No response within (deadband)</source>
        <translation>Keine Reaktion bis (Totband)</translation>
    </message>
    <message>
        <source>Delay before it responds</source>
        <translation>Verzögerung der Reaktion</translation>
    </message>
    <message>
        <source>Largest response (limit)</source>
        <translation>Größte Reaktion (Grenze)</translation>
    </message>
    <message>
        <source>Set point or dispatch trajectory</source>
        <translation>Sollwert oder Dispatch-Trajektorie</translation>
    </message>
    <message>
        <source>Form of the deadband</source>
        <translation>Form des Totbands</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>How does this plant&apos;s controller really respond to frequency, and has it changed?</source>
        <translation>Wie reagiert der Regler dieser Anlage wirklich auf die Frequenz, und hat er sich geändert?</translation>
    </message>
    <message>
        <source>95% confidence interval</source>
        <translation>95%-Konfidenzintervall</translation>
    </message>
    <message>
        <source>Error sources: %1</source>
        <translation>Fehlerquellen: %1</translation>
    </message>
    <message>
        <source>Each row shows what that source adds to the error of polling alone. Sources can offset each other, so the rows need not add up. No fleet size removes the bias or the standard deviation (SD) at any size. The energy figures are exact. The others are for an infinitely large fleet, and their bias is accurate to a tenth of their SD.</source>
        <translation>Jede Zeile zeigt, was die jeweilige Quelle zum Fehler der bloßen Abfrage hinzufügt. Quellen können einander ausgleichen, daher muss die Summe der Zeilen nicht aufgehen. Keine Flottengröße beseitigt die Verzerrung oder die Standardabweichung (SD) bei jeder Größe. Die Energiewerte sind exakt. Die übrigen gelten für eine unendlich große Flotte; ihre Verzerrung ist auf ein Zehntel ihrer SD genau.</translation>
    </message>
    <message>
        <source>The bias is the mean error.</source>
        <translation>Die Verzerrung ist der mittlere Fehler.</translation>
    </message>
    <message>
        <source>Standard deviation at any size</source>
        <translation>Standardabweichung bei jeder Größe</translation>
    </message>
    <message>
        <source>Standard deviation at %1</source>
        <translation>Standardabweichung für %1</translation>
    </message>
    <message>
        <source>At %1, the energy error has a bias of %2 and a standard deviation of %3</source>
        <translation>Bei %1 hat der Energiefehler eine Verzerrung von %2 und eine Standardabweichung von %3</translation>
    </message>
    <message>
        <source>%1, with a bias of %2</source>
        <translation>%1, mit einer Verzerrung von %2</translation>
    </message>
    <message>
        <source>%1, with a standard deviation of %2 at any fleet size</source>
        <translation>%1, mit einer Standardabweichung von %2 bei jeder Flottengröße</translation>
    </message>
    <message>
        <source>%1
95% confidence interval: %2 to %3</source>
        <translation>%1
95%-Konfidenzintervall: %2 bis %3</translation>
    </message>
    <message>
        <source>Credit is for the service “%1” of %2 (source: %3; stopping at recovery: %4).</source>
        <translation>Angerechnet wird der Dienst „%1“ nach %2 (Quelle: %3; Ende bei Frequenzerholung: %4).</translation>
    </message>
    <message>
        <source>%1, none of the sampling intervals is accurate enough, however large the fleet.</source>
        <translation>%1 ist keines der Abtastintervalle genau genug, wie groß die Flotte auch ist.</translation>
    </message>
    <message>
        <source>%1, no number of trials can show that every fleet is accurate enough.</source>
        <translation>%1 lässt sich mit keiner Zahl von Versuchen zeigen, dass jede Flotte genau genug ist.</translation>
    </message>
    <message>
        <source>%1, it is too close to call whether any sampling interval is accurate enough. More trials may decide it.</source>
        <translation>%1 bleibt offen, ob ein Abtastintervall genau genug ist. Mehr Versuche könnten das klären.</translation>
    </message>
    <message>
        <source>%1, %2 sampling appears accurate enough, but only a recording with finer samples could confirm it.</source>
        <translation>%1 scheint eine Abtastung alle %2 genau genug, doch nur eine feiner abgetastete Aufzeichnung könnte das bestätigen.</translation>
    </message>
    <message>
        <source>%1, %2 sampling is accurate enough for fleets of about %3 or more.</source>
        <translation>%1 ist eine Abtastung alle %2 genau genug, wenn die Flotte mindestens etwa %3 umfasst.</translation>
    </message>
    <message>
        <source>At %1, no fleet passes.</source>
        <translation>Bei %1 besteht keine Flotte.</translation>
    </message>
    <message>
        <source>energy</source>
        <translation>Energie</translation>
    </message>
    <message>
        <source>peak power</source>
        <translation>Spitzenleistung</translation>
    </message>
    <message>
        <source>credited MW</source>
        <translation>angerechnete MW</translation>
    </message>
    <message>
        <source>Slowest sampling that passes</source>
        <translation>Langsamste ausreichende Abtastung</translation>
    </message>
    <message>
        <source>None passes</source>
        <translation>Keine reicht aus</translation>
    </message>
    <message>
        <source>%1 requires %2</source>
        <translation>%1 fordert %2</translation>
    </message>
    <message>
        <source>Minimum fleet size at %1</source>
        <translation>Mindestflottengröße bei %1</translation>
    </message>
    <message>
        <source>%1, with 95% confidence</source>
        <translation>%1, mit 95% Konfidenz</translation>
    </message>
    <message>
        <source>The error remains in any fleet</source>
        <translation>Der Fehler bleibt in jeder Flotte</translation>
    </message>
    <message>
        <source>Discount for over-crediting</source>
        <translation>Abschlag für Überanrechnung</translation>
    </message>
    <message>
        <source>Main source of %1</source>
        <translation>%1: Hauptursache</translation>
    </message>
    <message>
        <source>Sample timing</source>
        <translation>Abtastzeitpunkte</translation>
    </message>
    <message>
        <source>More sites do not remove it</source>
        <translation>Mehr Standorte beseitigen dies nicht</translation>
    </message>
    <message>
        <source>It averages out with more sites</source>
        <translation>Mittelt sich mit mehr Standorten heraus</translation>
    </message>
    <message>
        <source>Limit at %1</source>
        <translation>Begrenzung bei %1</translation>
    </message>
    <message>
        <source>No limit</source>
        <translation>Keine Begrenzung</translation>
    </message>
    <message>
        <source>One site is enough in every run</source>
        <translation>Ein Standort genügt in jedem Lauf</translation>
    </message>
    <message>
        <source>Not achievable</source>
        <translation>Nicht erreichbar</translation>
    </message>
    <message>
        <source>At %1 it is limited by %2, where the main cause is %3.</source>
        <translation>Bei %1 ist %2 maßgebend; die Hauptursache ist dort %3.</translation>
    </message>
    <message>
        <source>for %1 alone to stay %2, a fleet needs %3</source>
        <translation>damit allein %1 %2 bleibt, braucht eine Flotte %3</translation>
    </message>
    <message>
        <source>The delay counts as error here, because readings are compared with the ideal response. Comparing with the actual response leaves it out.</source>
        <translation>Die Verzögerung zählt hier als Fehler, weil die Messwerte mit der idealen Reaktion verglichen werden. Beim Vergleich mit der tatsächlichen Reaktion entfällt sie.</translation>
    </message>
    <message>
        <source>Show metering error only</source>
        <translation>Nur den Messfehler zeigen</translation>
    </message>
    <message>
        <source>Minimum fleet size</source>
        <translation>Mindestflottengröße</translation>
    </message>
    <message>
        <source>Discount at that size (%)</source>
        <translation>Abschlag bei dieser Größe (%)</translation>
    </message>
    <message>
        <source>Limited by</source>
        <translation>Begrenzt durch</translation>
    </message>
    <message>
        <source>A fleet of the minimum size or larger keeps %1 %2. The discount covers over-crediting in the same share of trials, and does nothing for under-crediting.</source>
        <translation>Ab der Mindestflottengröße hält eine Flotte %1 %2. Der Abschlag deckt die Überanrechnung im selben Anteil der Versuche ab und hilft nicht gegen Unteranrechnung.</translation>
    </message>
    <message>
        <source>The rule set&apos;s limits are those of the service “%1” (source: %2).</source>
        <translation>Die Grenzwerte des Regelwerks sind die des Dienstes „%1“ (Quelle: %2).</translation>
    </message>
    <message>
        <source>The slowest sampling that is accurate enough for %1 is %2, for any fleet that can register (%3), with a discount of %4.</source>
        <translation>Die langsamste für %1 ausreichend genaue Abtastung ist %2, für jede registrierbare Flotte (%3), mit einem Abschlag von %4.</translation>
    </message>
    <message>
        <source>The slowest sampling that is accurate enough for %1 is %2, for %3 or more, with a discount of %4.</source>
        <translation>Die langsamste für %1 ausreichend genaue Abtastung ist %2, für mindestens %3, mit einem Abschlag von %4.</translation>
    </message>
    <message>
        <source>With this number of trials, the 95% confidence interval of the minimum fleet size is %1 sites.</source>
        <translation>Bei dieser Zahl von Versuchen beträgt das 95%-Konfidenzintervall der Mindestflottengröße %1 Standorte.</translation>
    </message>
    <message>
        <source>Minimum fleet size that keeps the error %1</source>
        <translation>Mindestflottengröße, die den Fehler %1 hält</translation>
    </message>
    <message>
        <source>The bars are 95% confidence intervals. One that reaches the top is too close to call.</source>
        <translation>Die Balken sind 95%-Konfidenzintervalle. Reicht einer bis ganz oben, ist das Ergebnis zu knapp für eine Aussage.</translation>
    </message>
    <message>
        <source>%2 reads better than %1 only because the bias of the method offsets the delay.</source>
        <translation>%2 schneidet nur deshalb besser ab als %1, weil die Verzerrung der Methode die Verzögerung ausgleicht.</translation>
    </message>
    <message>
        <source>Delay variation</source>
        <translation>Streuung der Verzögerung</translation>
    </message>
    <message>
        <source>Minimum fleet size that keeps the error %1, in every run</source>
        <translation>Mindestflottengröße, die in jedem Lauf den Fehler %1 hält</translation>
    </message>
    <message>
        <source>The brackets hold the 95% confidence interval. Of runs that tie, the one with the largest error is named. No run is named where one site is enough.</source>
        <translation>In Klammern steht das 95%-Konfidenzintervall. Bei Gleichstand wird der Lauf mit dem größten Fehler genannt. Wo ein Standort genügt, wird kein Lauf genannt.</translation>
    </message>
    <message>
        <source>Not limiting</source>
        <translation>Nicht begrenzend</translation>
    </message>
    <message>
        <source>Limiting</source>
        <translation>Begrenzend</translation>
    </message>
    <message>
        <source>On both events</source>
        <translation>Bei beiden Ereignissen</translation>
    </message>
    <message>
        <source>On all %1 events</source>
        <translation>Bei allen %1 Ereignissen</translation>
    </message>
    <message>
        <source>Standard deviation of energy error</source>
        <translation>Standardabweichung des Energiefehlers</translation>
    </message>
    <message>
        <source>Minimum fleet size in each run</source>
        <translation>Mindestflottengröße in jedem Lauf</translation>
    </message>
    <message>
        <source>Ideal response (includes delay)</source>
        <translation>Ideale Reaktion (Verzögerung zählt mit)</translation>
    </message>
    <message>
        <source>Actual response (metering error only)</source>
        <translation>Tatsächliche Reaktion (nur Messfehler)</translation>
    </message>
    <message>
        <source>%1 time stamps</source>
        <translation>Zeitstempel %1</translation>
    </message>
    <message>
        <source>Sampling intervals</source>
        <translation>Abtastintervalle</translation>
    </message>
    <message>
        <source>the first of those compared</source>
        <translation>die erste der verglichenen</translation>
    </message>
    <message>
        <source>Method of the answer</source>
        <translation>Methode der Antwort</translation>
    </message>
    <message>
        <source>How readings are added up into energy, in the method that the answer is about.</source>
        <translation>Wie die Methode, auf die sich die Antwort bezieht, Messwerte zu Energie aufsummiert.</translation>
    </message>
    <message>
        <source>Whether the assessment starts at one instant for all sites (universal) or when each site first sees the event (relative), in the method that the answer is about.</source>
        <translation>Ob die Bewertung für alle Standorte gleichzeitig beginnt (universell) oder sobald der jeweilige Standort das Ereignis erkennt (relativ). Dies gilt für die Methode, auf die sich die Antwort bezieht.</translation>
    </message>
    <message>
        <source>Time stamps</source>
        <translation>Zeitstempel</translation>
    </message>
    <message>
        <source>Whether each common time stamp takes a site&apos;s last reading (truncated), its nearest reading (rounded) or the line between two (interpolated), in the method that the answer is about.</source>
        <translation>Ob jeder gemeinsame Zeitstempel den letzten Messwert eines Standorts (abgeschnitten), den nächstgelegenen (gerundet) oder die Gerade zwischen zweien (interpoliert) übernimmt. Dies gilt für die Methode, auf die sich die Antwort bezieht.</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleichen mit</translation>
    </message>
    <message>
        <source>Comparing with the actual response (delivered, or actual) gives the error of metering alone. Comparing with the ideal response (target, or ideal) also counts the sites&apos; delay as error.</source>
        <translation>Der Vergleich mit der tatsächlichen Reaktion (delivered oder actual) ergibt den reinen Messfehler. Beim Vergleich mit der idealen Reaktion (target oder ideal) zählt auch die Verzögerung der Standorte als Fehler.</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>Methoden vergleichen</translation>
    </message>
    <message>
        <source>Integration rules to compare</source>
        <translation>Verglichene Integrationsregeln</translation>
    </message>
    <message>
        <source>Windows to compare</source>
        <translation>Verglichene Fenster</translation>
    </message>
    <message>
        <source>Time stamps to compare</source>
        <translation>Verglichene Zeitstempel</translation>
    </message>
    <message>
        <source>Event and window</source>
        <translation>Ereignis und Fenster</translation>
    </message>
    <message>
        <source>Length of the window</source>
        <translation>Fensterlänge</translation>
    </message>
    <message>
        <source>Sites and controllers</source>
        <translation>Standorte und Regler</translation>
    </message>
    <message>
        <source>Deviation for full power</source>
        <translation>Abweichung für volle Leistung</translation>
    </message>
    <message>
        <source>Rating of one site</source>
        <translation>Nennleistung je Standort</translation>
    </message>
    <message>
        <source>Shared by all sites</source>
        <translation>Allen Standorten gemeinsam</translation>
    </message>
    <message>
        <source>Fill lost readings with</source>
        <translation>Ersatz für verlorene Werte</translation>
    </message>
    <message>
        <source>Accuracy required</source>
        <translation>Geforderte Genauigkeit</translation>
    </message>
    <message>
        <source>Error allowed</source>
        <translation>Zulässiger Fehler</translation>
    </message>
    <message>
        <source>Share of trials that must pass</source>
        <translation>Mindestanteil bestandener Versuche</translation>
    </message>
    <message>
        <source>Errors that count</source>
        <translation>Maßgebliche Fehler</translation>
    </message>
    <message>
        <source>Shortfall of a failing fleet</source>
        <translation>Fehlmenge bei Nichterfüllung</translation>
    </message>
    <message>
        <source>Tolerance of the verdict</source>
        <translation>Toleranz des Urteils</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Abbildungen</translation>
    </message>
    <message>
        <source>Kind of error</source>
        <translation>Fehlerart</translation>
    </message>
    <message>
        <source>Method shown</source>
        <translation>Gezeigte Methode</translation>
    </message>
    <message>
        <source>Which of the compared methods the result is about, such as right-rounded or trapezoid-relative, unless the answer&apos;s own method is set.</source>
        <translation>Auf welche der verglichenen Methoden sich das Ergebnis bezieht, etwa right-rounded oder trapezoid-relative, sofern für die Antwort keine eigene Methode eingestellt ist.</translation>
    </message>
    <message>
        <source>Interval shown in detail</source>
        <translation>Intervall im Detail</translation>
    </message>
    <message>
        <source>The sampling interval whose distribution and error sources are shown.</source>
        <translation>Das Abtastintervall, dessen Verteilung und Fehlerquellen gezeigt werden.</translation>
    </message>
    <message>
        <source>Fleet size shown in detail</source>
        <translation>Flottengröße im Detail</translation>
    </message>
    <message>
        <source>The fleet size whose distribution, error sources and discount are shown.</source>
        <translation>Die Flottengröße, deren Verteilung, Fehlerquellen und Abschlag gezeigt werden.</translation>
    </message>
    <message>
        <source>Polling phase of the single site</source>
        <translation>Abfragephase des Einzelstandorts</translation>
    </message>
    <message>
        <source>Distributions</source>
        <translation>Verteilungen</translation>
    </message>
    <message>
        <source>Error sources</source>
        <translation>Fehlerquellen</translation>
    </message>
    <message>
        <source>Error by fleet size</source>
        <translation>Fehler nach Flottengröße</translation>
    </message>
    <message>
        <source>Selected case</source>
        <translation>Gewählter Fall</translation>
    </message>
    <message>
        <source>By source</source>
        <translation>Nach Quelle</translation>
    </message>
    <message>
        <source>Error of each method</source>
        <translation>Fehler je Methode</translation>
    </message>
    <message>
        <source>Heat maps</source>
        <translation>Heatmaps</translation>
    </message>
    <message>
        <source>Minimum fleet sizes</source>
        <translation>Mindestflottengrößen</translation>
    </message>
    <message>
        <source>On this event</source>
        <translation>Bei diesem Ereignis</translation>
    </message>
    <message>
        <source>Count the delay as error too</source>
        <translation>Auch die Verzögerung als Fehler zählen</translation>
    </message>
    <message>
        <source>How slowly can a fleet of small sites be metered, and still be credited accurately?</source>
        <translation>Wie langsam darf eine Flotte kleiner Standorte abgetastet werden, ohne dass die Anrechnung ungenau wird?</translation>
    </message>
    <message>
        <source>Minimum fleet size that keeps %1 of trials within ±%2</source>
        <translation>Mindestflottengröße, die %1 der Versuche innerhalb von ±%2 hält</translation>
    </message>
    <message>
        <source>Every larger fleet passes too. The brackets hold the 95% confidence interval. The discounts cover over-crediting in %1 of trials of %2.</source>
        <translation>Auch jede größere Flotte besteht. In Klammern steht das 95%-Konfidenzintervall. Die Abschläge decken die Überanrechnung in %1 der Versuche für %2 ab.</translation>
    </message>
    <message>
        <source>* At %1 a site, these fleets are under 1 MW, which is too small to register.</source>
        <translation>* Bei %1 je Standort liegen diese Flotten unter 1 MW und sind damit zu klein für die Registrierung.</translation>
    </message>
    <message>
        <source>“%1” is shared, but that has no effect while its error or variation is zero.</source>
        <translation>„%1“ ist allen Standorten gemeinsam, doch das bleibt ohne Wirkung, solange der zugehörige Fehler oder die Streuung null ist.</translation>
    </message>
    <message>
        <source>The delay variation of %1 is more than the delay of %2. No site&apos;s delay is below zero, so the mean delay is longer than was set.</source>
        <translation>Die Streuung der Verzögerung (%1) übersteigt die Verzögerung von %2. Da kein Standort eine negative Verzögerung hat, ist die mittlere Verzögerung länger als eingestellt.</translation>
    </message>
    <message>
        <source>The selected case is not among those that were run, so %1 is shown.</source>
        <translation>Der gewählte Fall wurde nicht berechnet, daher wird %1 gezeigt.</translation>
    </message>
    <message>
        <source>Bias does not shrink as a fleet grows. Truncated time stamps lag by about half an interval, and the right Riemann sum leads by as much.</source>
        <translation>Die Verzerrung nimmt mit wachsender Flotte nicht ab. Abgeschnittene Zeitstempel eilen um etwa ein halbes Intervall nach, die rechte Riemann-Summe eilt ebenso weit vor.</translation>
    </message>
    <message>
        <source>These files cannot show who is paid. That also needs the units&apos; measured and scheduled output, from AEMO&apos;s UNIT_MW report.</source>
        <translation>Diese Dateien zeigen nicht, wer vergütet wird. Dazu fehlen gemessene Leistung und Fahrplan der Einheiten aus dem AEMO-Bericht UNIT_MW.</translation>
    </message>
    <message>
        <source>No unit is paid or pays for these intervals.</source>
        <translation>Für diese Intervalle erhält oder zahlt keine Einheit etwas.</translation>
    </message>
    <message>
        <source>Of the %1 units, %2 helped frequency and are paid, and %3 harmed it and pay.</source>
        <translation>Von den %1 Einheiten haben %2 die Frequenz gestützt und werden vergütet; %3 haben ihr geschadet und zahlen.</translation>
    </message>
    <message>
        <source>Of the metered units, “%1” is paid the most for helping frequency, and “%2” pays the most for harming it.</source>
        <translation>Von den gemessenen Einheiten erhält „%1“ am meisten für das Stützen der Frequenz; „%2“ zahlt am meisten für deren Beeinträchtigung.</translation>
    </message>
    <message>
        <source>A unit helps when it departs from its schedule in the direction that frequency needs. This covers %1 five-minute intervals.</source>
        <translation>Eine Einheit hilft, wenn sie in der Richtung vom Fahrplan abweicht, die die Frequenz braucht. Erfasst sind %1 Fünf-Minuten-Intervalle.</translation>
    </message>
    <message>
        <source>The prices are assumed, and the residual stands for everyone without a meter.</source>
        <translation>Die Preise sind angenommen, und der Rest steht für alle Teilnehmer ohne Messung.</translation>
    </message>
    <message>
        <source>Largest payment to a unit</source>
        <translation>Höchste Vergütung einer Einheit</translation>
    </message>
    <message>
        <source>to %1</source>
        <translation>für %1</translation>
    </message>
    <message>
        <source>Largest charge to a unit</source>
        <translation>Höchste Belastung einer Einheit</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>A cell is blank where the frequency measure was too small for that direction to count.</source>
        <translation>Eine Zelle ist leer, wenn das Frequenzmaß zu klein war, als dass diese Richtung zählt.</translation>
    </message>
    <message>
        <source>AEMO&apos;s reports</source>
        <translation>AEMO-Berichte</translation>
    </message>
    <message>
        <source>Units that are loads</source>
        <translation>Einheiten, die Lasten sind</translation>
    </message>
    <message>
        <source>Unit shown in detail</source>
        <translation>Einheit im Detail</translation>
    </message>
    <message>
        <source>Regulation price</source>
        <translation>Regelungspreis</translation>
    </message>
    <message>
        <source>Price of lower regulation</source>
        <translation>Preis der Abwärtsregelung</translation>
    </message>
    <message>
        <source>These files cannot show who is paid, but AEMO&apos;s default factors in them were worked out again for comparison.</source>
        <translation>Diese Dateien zeigen nicht, wer vergütet wird; die enthaltenen Vorgabefaktoren der AEMO wurden aber zum Vergleich nachgerechnet.</translation>
    </message>
    <message>
        <source>The formulas have not been confirmed against AEMO&apos;s procedure, and treat the grid as one area.</source>
        <translation>Die Formeln sind nicht anhand des AEMO-Verfahrens bestätigt und behandeln das Netz als ein einziges Gebiet.</translation>
    </message>
    <message>
        <source>Performance payments</source>
        <translation>Frequenzbeitragszahlungen</translation>
    </message>
    <message>
        <source>Who is paid, and who pays, under the National Electricity Market&apos;s frequency performance payments?</source>
        <translation>Wer erhält Geld und wer zahlt bei den Frequenzbeitragszahlungen des National Electricity Market?</translation>
    </message>
    <message>
        <source>Kind of controller</source>
        <translation>Reglertyp</translation>
    </message>
    <message>
        <source>Rate of change of frequency (RoCoF)</source>
        <translation>Frequenzgradient (RoCoF)</translation>
    </message>
    <message>
        <source>Deviation of frequency</source>
        <translation>Frequenzabweichung</translation>
    </message>
    <message>
        <source>This modelled plant changes its output by up to %1 during the event.</source>
        <translation>Diese modellierte Anlage ändert ihre Leistung während des Ereignisses um bis zu %1.</translation>
    </message>
    <message>
        <source>The recording is synthetic. Save it, or open it in another study to try that study on a plant whose behaviour is known.</source>
        <translation>Die Aufzeichnung ist synthetisch. Speichern Sie sie oder öffnen Sie sie in einer anderen Studie, um diese an einer Anlage mit bekanntem Verhalten zu erproben.</translation>
    </message>
    <message>
        <source>Largest change in output</source>
        <translation>Größte Leistungsänderung</translation>
    </message>
    <message>
        <source>one every %1</source>
        <translation>einer alle %1</translation>
    </message>
    <message>
        <source>During these events, supply and demand were up to %1 apart.</source>
        <translation>Während dieser Ereignisse lagen Erzeugung und Verbrauch bis zu %1 auseinander.</translation>
    </message>
    <message>
        <source>This is worked out from how fast frequency changes, on a grid with %1 megawatt-seconds of inertia and %2 MW of load.</source>
        <translation>Dies ist aus dem Frequenzgradienten berechnet, für ein Netz mit %1 Megawattsekunden Trägheit und %2 MW Last.</translation>
    </message>
    <message>
        <source>That inertia is only a placeholder, so enter the real one.</source>
        <translation>Diese Trägheit ist nur ein Platzhalter; geben Sie daher den tatsächlichen Wert ein.</translation>
    </message>
    <message>
        <source>The standard requires 99%</source>
        <translation>Der Standard fordert 99%</translation>
    </message>
    <message>
        <source>Largest shortfall of supply</source>
        <translation>Größtes Erzeugungsdefizit</translation>
    </message>
    <message>
        <source>Largest surplus of supply</source>
        <translation>Größter Erzeugungsüberschuss</translation>
    </message>
    <message>
        <source>Time within ±0.15 Hz, as measured</source>
        <translation>Zeit innerhalb ±0.15 Hz, gemessen</translation>
    </message>
    <message>
        <source>with %1 more plant responding</source>
        <translation>mit %1 mehr regelnder Leistung</translation>
    </message>
    <message>
        <source>with the other inertia or load relief</source>
        <translation>mit geänderter Trägheit oder geändertem Selbstregeleffekt</translation>
    </message>
    <message>
        <source>Inertia of the grid</source>
        <translation>Trägheit des Netzes</translation>
    </message>
    <message>
        <source>Load of the grid</source>
        <translation>Netzlast</translation>
    </message>
    <message>
        <source>Existing governors</source>
        <translation>Vorhandene Turbinenregler</translation>
    </message>
    <message>
        <source>Other load relief</source>
        <translation>Variante: Selbstregeleffekt</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>How large was the imbalance between supply and demand behind this frequency trace?</source>
        <translation>Wie groß war das Ungleichgewicht zwischen Erzeugung und Verbrauch hinter diesem Frequenzverlauf?</translation>
    </message>
    <message>
        <source>No column of this file looks like a frequency, so no events were looked for.</source>
        <translation>Keine Spalte dieser Datei sieht nach einer Frequenz aus, daher wurde nicht nach Ereignissen gesucht.</translation>
    </message>
    <message>
        <source>This recording holds no event: frequency stays within its normal band throughout.</source>
        <translation>Diese Aufzeichnung enthält kein Ereignis: Die Frequenz bleibt durchgehend im Normalband.</translation>
    </message>
    <message>
        <source>This recording holds no real event: frequency leaves its normal band only marginally.</source>
        <translation>Diese Aufzeichnung enthält kein echtes Ereignis: Die Frequenz verlässt das Normalband nur geringfügig.</translation>
    </message>
    <message>
        <source>This recording holds one event, which starts at %1 and takes frequency to %2.</source>
        <translation>Diese Aufzeichnung enthält ein Ereignis. Es beginnt bei %1, und die Frequenz erreicht %2.</translation>
    </message>
    <message>
        <source>This recording holds %3 events. The largest starts at %1 and takes frequency to %2.</source>
        <translation>Diese Aufzeichnung enthält %3 Ereignisse. Das größte beginnt bei %1, und die Frequenz erreicht dabei %2.</translation>
    </message>
    <message>
        <source>An event starts when frequency leaves the normal band, which is %1 either side of %2.</source>
        <translation>Ein Ereignis beginnt, wenn die Frequenz das Normalband von %1 beiderseits von %2 verlässt.</translation>
    </message>
    <message>
        <source>If one of them is a frequency, name it as the frequency column.</source>
        <translation>Falls eine davon eine Frequenz enthält, geben Sie sie als Frequenzspalte an.</translation>
    </message>
    <message>
        <source>at %1</source>
        <translation>bei %1</translation>
    </message>
    <message>
        <source>%1 rows, one every %2</source>
        <translation>%1 Zeilen, eine alle %2</translation>
    </message>
    <message>
        <source>%1 hours</source>
        <translation>%1 Stunden</translation>
    </message>
    <message>
        <source>They are shaded on the trace</source>
        <translation>Sie sind im Verlauf schattiert</translation>
    </message>
    <message>
        <source>No gaps or bad readings were found</source>
        <translation>Keine Lücken oder fehlerhaften Messwerte gefunden</translation>
    </message>
    <message>
        <source>Column to draw below</source>
        <translation>Unten gezeigte Spalte</translation>
    </message>
    <message>
        <source>Readings at and between the cursors</source>
        <translation>Messwerte an und zwischen den Cursorn</translation>
    </message>
    <message>
        <source>Minimum</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Cursor A is at %1, and cursor B is at %2.</source>
        <translation>Cursor A steht bei %1 und Cursor B bei %2.</translation>
    </message>
    <message>
        <source>That is only a marginal excursion.</source>
        <translation>Das ist nur eine geringfügige Bandverletzung.</translation>
    </message>
    <message>
        <source>An earlier marginal excursion at %1 is ignored.</source>
        <translation>Eine frühere geringfügige Bandverletzung bei %1 wird übergangen.</translation>
    </message>
    <message>
        <source>Events, without marginal excursions</source>
        <translation>Ereignisse ohne geringfügige Bandverletzungen</translation>
    </message>
    <message>
        <source>Columns and data problems</source>
        <translation>Spalten und Datenprobleme</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Ereignisse</translation>
    </message>
    <message>
        <source>%1 (marginal)</source>
        <translation>%1 (geringfügig)</translation>
    </message>
    <message>
        <source>Data problems in the file</source>
        <translation>Datenprobleme in der Datei</translation>
    </message>
    <message>
        <source>Data problem</source>
        <translation>Datenproblem</translation>
    </message>
    <message>
        <source>The cheapest mix costs %1 an hour, but it is not secure: frequency breaks its limit between the times that were checked.</source>
        <translation>Der günstigste Mix kostet %1 pro Stunde, ist aber nicht sicher: Zwischen den geprüften Zeitpunkten verletzt die Frequenz ihre Grenze.</translation>
    </message>
    <message>
        <source>No mix of units that are fully on or off is secure. Only partly committed units would be, at %1 an hour.</source>
        <translation>Kein Mix aus ganz ein- oder ausgeschalteten Einheiten ist sicher. Das gelänge nur mit anteiligem Einsatz, für %1 pro Stunde.</translation>
    </message>
    <message>
        <source>The cheapest secure mix costs %1 an hour, with %2 MW of frequency response and %3 MWs of inertia.</source>
        <translation>Der günstigste sichere Mix kostet %1 pro Stunde, mit %2 MW Regelleistung und %3 MWs Trägheit.</translation>
    </message>
    <message>
        <source>The best secure mix that was found costs %1 an hour, with %2 MW of frequency response and %3 MWs of inertia.</source>
        <translation>Der beste gefundene sichere Mix kostet %1 pro Stunde, mit %2 MW Regelleistung und %3 MWs Trägheit.</translation>
    </message>
    <message>
        <source>This case has no credible contingency, so nothing tests whether the mix is secure.</source>
        <translation>Dieser Fall enthält keinen plausiblen Störfall, daher wird nicht geprüft, ob der Mix sicher ist.</translation>
    </message>
    <message>
        <source>Secure means that frequency stays within its limits after each credible contingency, such as the loss of a generator.</source>
        <translation>Sicher heißt, dass die Frequenz nach jedem plausiblen Störfall, etwa dem Ausfall eines Generators, innerhalb ihrer Grenzen bleibt.</translation>
    </message>
    <message>
        <source>This market is a proposal.</source>
        <translation>Dieser Markt ist ein Vorschlag.</translation>
    </message>
    <message>
        <source>per MWh</source>
        <translation>je MWh</translation>
    </message>
    <message>
        <source>The limit there is %1</source>
        <translation>Die Grenze liegt dort bei %1</translation>
    </message>
    <message>
        <source>Cost with unit commitment</source>
        <translation>Kosten bei ganzzahligem Einsatz</translation>
    </message>
    <message>
        <source>Inertia is paid for</source>
        <translation>Vergütete Trägheit</translation>
    </message>
    <message>
        <source>Contingency shown</source>
        <translation>Gezeigter Störfall</translation>
    </message>
    <message>
        <source>Unit commitment (integer solution)</source>
        <translation>Kraftwerkseinsatz (ganzzahlige Lösung)</translation>
    </message>
    <message>
        <source>Solve with every unit on or off</source>
        <translation>Mit jeder Einheit ein oder aus lösen</translation>
    </message>
    <message>
        <source>After this time, the best integer solution so far is given with its optimality gap.</source>
        <translation>Nach dieser Zeit wird die bisher beste ganzzahlige Lösung mit ihrer Optimalitätslücke ausgegeben.</translation>
    </message>
    <message>
        <source>Optimality gap</source>
        <translation>Optimalitätslücke</translation>
    </message>
    <message>
        <source>The search ends once no integer solution can be cheaper by more than this. By default it is 0.1%, or 0 with up to 20 units to choose.</source>
        <translation>Die Suche endet, sobald keine ganzzahlige Lösung um mehr als diesen Anteil günstiger sein kann. Vorgabe ist 0.1%, oder 0 bei bis zu 20 wählbaren Einheiten.</translation>
    </message>
    <message>
        <source>Mandated share</source>
        <translation>Pflichtanteil</translation>
    </message>
    <message>
        <source>Sweep over</source>
        <translation>Variierte Größe</translation>
    </message>
    <message>
        <source>Other designs</source>
        <translation>Andere Marktdesigns</translation>
    </message>
    <message>
        <source>Units and offers</source>
        <translation>Einheiten und Gebote</translation>
    </message>
    <message>
        <source>Solving the unit commitment…</source>
        <translation>Kraftwerkseinsatz wird berechnet…</translation>
    </message>
    <message>
        <source>Inertia market</source>
        <translation>Trägheitsmarkt</translation>
    </message>
    <message>
        <source>What is the cheapest mix of energy, inertia and frequency response that keeps the grid secure?</source>
        <translation>Welches ist der günstigste Mix aus Energie, Trägheit und Regelleistung, der das Netz sicher hält?</translation>
    </message>
    <message>
        <source>Switching every unit fully on or off adds %1/h</source>
        <translation>Jede Einheit ganz ein- oder auszuschalten kostet %1/h mehr</translation>
    </message>
    <message>
        <source>The best solution found with every unit fully on or off adds %1/h</source>
        <translation>Die beste gefundene Lösung mit ganz ein- oder ausgeschalteten Einheiten kostet %1/h mehr</translation>
    </message>
    <message>
        <source>This mix cannot really run, because no choice of units that are fully on or off meets the limits. With commitments rounded up, %1.</source>
        <translation>Dieser Mix ist nicht wirklich fahrbar, weil keine Auswahl ganz ein- oder ausgeschalteter Einheiten die Grenzen einhält. Bei aufgerundetem Einsatz gilt: %1.</translation>
    </message>
    <message>
        <source>The search for the unit commitment ended unfinished. Another solution may be up to %1/h cheaper.</source>
        <translation>Die Suche nach dem Kraftwerkseinsatz endete vorzeitig. Eine andere Lösung kann bis zu %1/h günstiger sein.</translation>
    </message>
    <message>
        <source>The search for the unit commitment ended before it found a solution or ruled one out.</source>
        <translation>Die Suche nach dem Kraftwerkseinsatz endete, bevor sie eine Lösung finden oder ausschließen konnte.</translation>
    </message>
    <message>
        <source>Partial, integer and rounded unit commitment</source>
        <translation>Anteiliger, ganzzahliger und aufgerundeter Kraftwerkseinsatz</translation>
    </message>
    <message>
        <source>Unit commitment</source>
        <translation>Kraftwerkseinsatz</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Integer</source>
        <translation>Ganzzahlig</translation>
    </message>
    <message>
        <source>Units in the integer solution</source>
        <translation>Einheiten in der ganzzahligen Lösung</translation>
    </message>
    <message>
        <source>Prices with the unit commitment fixed</source>
        <translation>Preise bei festem Kraftwerkseinsatz</translation>
    </message>
    <message>
        <source>How often do the published claims for net-mileage hold?</source>
        <translation>Wie oft treffen die veröffentlichten Aussagen zur Netto-Mileage zu?</translation>
    </message>
    <message>
        <source>In %1 simulations, net-mileage ranks the stations well in %2, and puts the station that causes the disturbance last in %3.</source>
        <translation>In %2 von %1 Simulationen ordnet die Netto-Mileage die Stationen gut; in %3 setzt sie die störende Station ans Ende.</translation>
    </message>
    <message>
        <source>Ranking well means a rank correlation above 0.99 with how strongly the stations respond.</source>
        <translation>Als gut gilt eine Rangfolge, deren Rangkorrelation mit der Reaktionsstärke der Stationen über 0.99 liegt.</translation>
    </message>
    <message>
        <source>of %1 runs</source>
        <translation>von %1 Läufen</translation>
    </message>
    <message>
        <source>Stations ranked well</source>
        <translation>Stationen gut geordnet</translation>
    </message>
    <message>
        <source>The thresholds are this program&apos;s own: “closely” means a rank correlation above 0.99, and “by far” a bill at least twice the next largest. The likely range is a 95% confidence interval.</source>
        <translation>Die Schwellen legt dieses Programm selbst fest: „Eng“ heißt eine Rangkorrelation über 0.99, „bei Weitem“ eine Rechnung, die mindestens doppelt so hoch ist wie die zweithöchste. Der wahrscheinliche Bereich ist ein 95%-Konfidenzintervall.</translation>
    </message>
    <message>
        <source>The stations respond alike, so net-mileage cannot rank them</source>
        <translation>Die Stationen reagieren gleich, daher kann die Netto-Mileage sie nicht ordnen</translation>
    </message>
    <message>
        <source>Net-mileage ranks the stations by how strongly they respond</source>
        <translation>Die Netto-Mileage ordnet die Stationen nach ihrer Reaktionsstärke</translation>
    </message>
    <message>
        <source>Net-mileage ranks the stations only roughly by how strongly they respond</source>
        <translation>Die Netto-Mileage ordnet die Stationen nur grob nach ihrer Reaktionsstärke</translation>
    </message>
    <message>
        <source>Net-mileage fails to rank the stations by how strongly they respond</source>
        <translation>Die Netto-Mileage ordnet die Stationen nicht nach ihrer Reaktionsstärke</translation>
    </message>
    <message>
        <source>%1. The station that causes the disturbance comes last.</source>
        <translation>%1. Die Station, die die Störung verursacht, steht an letzter Stelle.</translation>
    </message>
    <message>
        <source>%1. The station that causes the disturbance does not come last.</source>
        <translation>%1. Die Station, die die Störung verursacht, steht nicht an letzter Stelle.</translation>
    </message>
    <message>
        <source>This is one random run of a simulated grid.</source>
        <translation>Dies ist ein einzelner Zufallslauf eines simulierten Netzes.</translation>
    </message>
    <message>
        <source>Rank correlation with response</source>
        <translation>Rangkorrelation mit der Reaktion</translation>
    </message>
    <message>
        <source>1 would be a perfect ranking</source>
        <translation>1 wäre eine perfekte Rangfolge</translation>
    </message>
    <message>
        <source>of the station that causes the disturbance</source>
        <translation>der Station, die die Störung verursacht</translation>
    </message>
    <message>
        <source>of the same station</source>
        <translation>derselben Station</translation>
    </message>
    <message>
        <source>This recording shows how far the output moved. To tell whether that helped, it would also need the frequency.</source>
        <translation>Diese Aufzeichnung zeigt, wie stark sich die Leistung bewegt hat. Ob das half, ließe sich nur mit der Frequenz beurteilen.</translation>
    </message>
    <message>
        <source>This recording is too short to tell help from chance. A longer one would decide it.</source>
        <translation>Diese Aufzeichnung ist zu kurz, um Hilfe von Zufall zu unterscheiden. Eine längere würde das klären.</translation>
    </message>
    <message>
        <source>This station helped to steady the frequency, by more than chance would explain.</source>
        <translation>Diese Station hat die Frequenz stärker gestützt, als der Zufall erklären würde.</translation>
    </message>
    <message>
        <source>This station made the frequency less steady, by more than chance would explain.</source>
        <translation>Diese Station hat die Frequenz stärker gestört, als der Zufall erklären würde.</translation>
    </message>
    <message>
        <source>times its capacity</source>
        <translation>mal ihre Kapazität</translation>
    </message>
    <message>
        <source>times its capacity, for %1</source>
        <translation>mal die Kapazität von %1</translation>
    </message>
    <message>
        <source>Mileage adds up every change in a station&apos;s output. Net-mileage adds those that oppose a change in frequency, and subtracts the rest.</source>
        <translation>Die Mileage summiert alle Leistungsänderungen einer Station. Die Netto-Mileage addiert jene, die einer Frequenzänderung entgegenwirken, und zieht die übrigen ab.</translation>
    </message>
    <message>
        <source>Why mileage misleads</source>
        <translation>Warum Mileage täuscht</translation>
    </message>
    <message>
        <source>Regulation signal</source>
        <translation>Regelsignal</translation>
    </message>
    <message>
        <source>Time constant of the weights</source>
        <translation>Zeitkonstante der Gewichte</translation>
    </message>
    <message>
        <source>Power columns</source>
        <translation>Leistungsspalten</translation>
    </message>
    <message>
        <source>Unit of the signal</source>
        <translation>Einheit des Signals</translation>
    </message>
    <message>
        <source>Length of the simulation</source>
        <translation>Simulationsdauer</translation>
    </message>
    <message>
        <source>Disturbance filter</source>
        <translation>Filter der Störung</translation>
    </message>
    <message>
        <source>Test with imperfect meters</source>
        <translation>Test mit nichtidealen Messgeräten</translation>
    </message>
    <message>
        <source>A few stations</source>
        <translation>Einige Stationen</translation>
    </message>
    <message>
        <source>Which power stations helped to steady the frequency, and which only moved their output?</source>
        <translation>Welche Kraftwerke haben die Frequenz gestützt, und welche haben nur ihre Leistung verändert?</translation>
    </message>
    <message>
        <source>never sees the event with a %1</source>
        <translation>erkennt das Ereignis nie (%1)</translation>
    </message>
    <message>
        <source>overstates energy by %1 with a %2</source>
        <translation>überschätzt die Energie um %1 (%2)</translation>
    </message>
    <message>
        <source>understates energy by %1 with a %2</source>
        <translation>unterschätzt die Energie um %1 (%2)</translation>
    </message>
    <message>
        <source>A relative window starts when the meter first sees the event.</source>
        <translation>Ein relatives Fenster beginnt, sobald das Messgerät das Ereignis erkennt.</translation>
    </message>
    <message>
        <source>A universal window starts when the event really does.</source>
        <translation>Ein universelles Fenster beginnt mit dem tatsächlichen Beginn des Ereignisses.</translation>
    </message>
    <message>
        <source>Mean error, %1</source>
        <translation>Mittlerer Fehler, %1</translation>
    </message>
    <message>
        <source>Single cases range from %1 to %2</source>
        <translation>Einzelfälle reichen von %1 bis %2</translation>
    </message>
    <message>
        <source>On average, sampling every %1 %2.</source>
        <translation>Im Mittel gilt: Eine Abtastung alle %1 %2.</translation>
    </message>
    <message>
        <source>Integration rule: %1.</source>
        <translation>Integrationsregel: %1.</translation>
    </message>
    <message>
        <source>Most accurate integration rule</source>
        <translation>Genaueste Integrationsregel</translation>
    </message>
    <message>
        <source>Mean absolute error of %1 with a %2</source>
        <translation>Mittlerer absoluter Fehler von %1 (%2)</translation>
    </message>
    <message>
        <source>Responses analysed</source>
        <translation>Ausgewertete Reaktionen</translation>
    </message>
    <message>
        <source>%1 more could not be used</source>
        <translation>%1 weitere nicht verwendbar</translation>
    </message>
    <message>
        <source>Sampling intervals to compare</source>
        <translation>Verglichene Abtastintervalle</translation>
    </message>
    <message>
        <source>Assessment windows</source>
        <translation>Bewertungsfenster</translation>
    </message>
    <message>
        <source>Added oscillation</source>
        <translation>Überlagerte Schwingung</translation>
    </message>
    <message>
        <source>Period of the oscillation</source>
        <translation>Periode der Schwingung</translation>
    </message>
    <message>
        <source>Profile shown in detail</source>
        <translation>Profil im Detail</translation>
    </message>
    <message>
        <source>Statistic in the tables</source>
        <translation>Kenngröße in den Tabellen</translation>
    </message>
    <message>
        <source>One meter, step by step</source>
        <translation>Ein Messgerät, Schritt für Schritt</translation>
    </message>
    <message>
        <source>All profiles together</source>
        <translation>Alle Profile zusammen</translation>
    </message>
    <message>
        <source>Each profile</source>
        <translation>Einzelne Profile</translation>
    </message>
    <message>
        <source>Credit and clocks</source>
        <translation>Anrechnung und Uhren</translation>
    </message>
    <message>
        <source>The meter is too coarse to show which method comes closer to five-minute settlement. Five-minute meter readings would decide it.</source>
        <translation>Der Zähler misst zu grob, um zu zeigen, welche Methode der Fünf-Minuten-Abrechnung näher kommt. Fünf-Minuten-Zählerwerte würden das klären.</translation>
    </message>
    <message>
        <source>Profiling is closer half hour by half hour. The ramping service has the smaller total error only because its errors cancel.</source>
        <translation>Die Profilierung liegt je halbe Stunde näher. Der Rampendienst hat nur deshalb den kleineren Gesamtfehler, weil sich seine Fehler aufheben.</translation>
    </message>
    <message>
        <source>The ramping service is closer half hour by half hour. Profiling has the smaller total error only because its errors cancel.</source>
        <translation>Der Rampendienst liegt je halbe Stunde näher. Die Profilierung hat nur deshalb den kleineren Gesamtfehler, weil sich ihre Fehler aufheben.</translation>
    </message>
    <message>
        <source>Neither method is closer than the other to true five-minute settlement.</source>
        <translation>Keine der beiden Methoden kommt der echten Fünf-Minuten-Abrechnung näher als die andere.</translation>
    </message>
    <message>
        <source>The region was guessed: %1. Name the unit&apos;s region before relying on these amounts.</source>
        <translation>Die Region ist nur vermutet: %1. Geben Sie die Region der Einheit an, bevor Sie sich auf diese Beträge verlassen.</translation>
    </message>
    <message>
        <source>The error of the telemetry is measured against the revenue meter.</source>
        <translation>Der Fehler der Telemetrie wird am Abrechnungszähler gemessen.</translation>
    </message>
    <message>
        <source>The telemetry is assumed to be out by %1 of its reading and %2 of capacity.</source>
        <translation>Es wird angenommen, dass die Telemetrie um %1 ihres Messwerts und %2 der Kapazität abweicht.</translation>
    </message>
    <message>
        <source>Profiling</source>
        <translation>Profilierung</translation>
    </message>
    <message>
        <source>Ramping service (RAS)</source>
        <translation>Rampendienst (RAS)</translation>
    </message>
    <message>
        <source>Thirty-minute settlement</source>
        <translation>Dreißig-Minuten-Abrechnung</translation>
    </message>
    <message>
        <source>is paid in all</source>
        <translation>werden insgesamt gezahlt</translation>
    </message>
    <message>
        <source>from the true amount</source>
        <translation>Abweichung vom wahren Betrag</translation>
    </message>
    <message>
        <source>True five-minute settlement</source>
        <translation>Echte Fünf-Minuten-Abrechnung</translation>
    </message>
    <message>
        <source>over the whole period</source>
        <translation>über den gesamten Zeitraum</translation>
    </message>
    <message>
        <source>Price files</source>
        <translation>Preisdateien</translation>
    </message>
    <message>
        <source>Telemetry (SCADA) files</source>
        <translation>Telemetriedateien (SCADA)</translation>
    </message>
    <message>
        <source>Revenue meter files</source>
        <translation>Dateien des Abrechnungszählers</translation>
    </message>
    <message>
        <source>SCADA readings are</source>
        <translation>SCADA-Werte sind</translation>
    </message>
    <message>
        <source>Prices and output</source>
        <translation>Preise und Leistung</translation>
    </message>
    <message>
        <source>Every half hour</source>
        <translation>Jede halbe Stunde</translation>
    </message>
    <message>
        <source>Which way of estimating five-minute settlement suffers less from errors in telemetry (SCADA)?</source>
        <translation>Welches Schätzverfahren für die Fünf-Minuten-Abrechnung leidet weniger unter Fehlern der Telemetrie (SCADA)?</translation>
    </message>
    <message>
        <source>frequency is missing for part of the windows, so the required response is not known</source>
        <translation>die Frequenz für einen Teil der Fenster fehlt und die geforderte Reaktion daher unbekannt ist</translation>
    </message>
    <message>
        <source>%1, but sensitive to assumptions</source>
        <translation>%1, aber abhängig von den Annahmen</translation>
    </message>
    <message>
        <source>The required response was delivered in all %1 runs</source>
        <translation>Die geforderte Reaktion wurde in allen %1 Läufen geliefert</translation>
    </message>
    <message>
        <source>The required response was delivered in %1 of %2 runs</source>
        <translation>Die geforderte Reaktion wurde in %1 von %2 Läufen geliefert</translation>
    </message>
    <message>
        <source>Verdicts that change with another reasonable assumption: %1.</source>
        <translation>Urteile, die sich mit einer anderen vertretbaren Annahme ändern: %1.</translation>
    </message>
    <message>
        <source>The response fell short in %1 of the %2 runs.</source>
        <translation>Die Reaktion blieb in %1 der %2 Läufe hinter der Anforderung zurück.</translation>
    </message>
    <message>
        <source>The required response was delivered in %1 of the %2 runs.</source>
        <translation>Die geforderte Reaktion wurde in %1 der %2 Läufe geliefert.</translation>
    </message>
    <message>
        <source>None of the %1 runs can support a verdict.</source>
        <translation>Keiner der %1 Läufe lässt ein Urteil zu.</translation>
    </message>
    <message>
        <source>There is no verdict in %1.</source>
        <translation>Für %1 davon gibt es kein Urteil.</translation>
    </message>
    <message>
        <source>Each run sets one recording against what its event required of the amount that was enabled.</source>
        <translation>Jeder Lauf vergleicht eine Aufzeichnung mit dem, was ihr Ereignis von der vorgehaltenen Menge gefordert hat.</translation>
    </message>
    <message>
        <source>Complied</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>Fell short</source>
        <translation>Nicht erfüllt</translation>
    </message>
    <message>
        <source>including runs that failed</source>
        <translation>einschließlich fehlgeschlagener Läufe</translation>
    </message>
    <message>
        <source>Sensitive verdicts</source>
        <translation>Annahmeabhängige Urteile</translation>
    </message>
    <message>
        <source>Another assumption reverses them</source>
        <translation>Eine andere Annahme kehrt sie um</translation>
    </message>
    <message>
        <source>Delivered as a share of required</source>
        <translation>Geliefert als Anteil des Geforderten</translation>
    </message>
    <message>
        <source>Required</source>
        <translation>Gefordert</translation>
    </message>
    <message>
        <source>The logs of %1 sites were summed, and no problem was found in them.</source>
        <translation>Die Protokolle von %1 Standorten wurden summiert; darin wurde kein Problem gefunden.</translation>
    </message>
    <message>
        <source>There are problems at %1 of %2 sites: %3.</source>
        <translation>An %1 von %2 Standorten gibt es Probleme: %3.</translation>
    </message>
    <message>
        <source>Response lost at sites with problems</source>
        <translation>Entgangene Reaktion an Standorten mit Problemen</translation>
    </message>
    <message>
        <source>Each site is counted under its most serious problem. A site with no response or no readings is taken to lose as much as the median sound site delivers. A negative loss is a gain.</source>
        <translation>Jeder Standort wird unter seinem schwersten Problem gezählt. Für einen Standort ohne Reaktion oder ohne Messwerte gilt als Verlust, was die fehlerfreien Standorte im Median liefern. Ein negativer Verlust ist ein Gewinn.</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Each site is measured in the window that limits the fleet&apos;s result, so that the sites add up to it.</source>
        <translation>Jeder Standort wird in dem Fenster gemessen, das das Ergebnis der Flotte begrenzt, sodass die Standorte in Summe dieses Ergebnis liefern.</translation>
    </message>
    <message>
        <source>No problem found</source>
        <translation>Kein Problem gefunden</translation>
    </message>
    <message>
        <source>%1 appears to fall short, with %2 of the %3 required, but another reasonable assumption reverses that verdict.</source>
        <translation>%1 scheint die Anforderung mit %2 statt %3 zu verfehlen, doch eine andere vertretbare Annahme kehrt dieses Urteil um.</translation>
    </message>
    <message>
        <source>%1 appears to comply, with %2 against the %3 required, but another reasonable assumption reverses that verdict.</source>
        <translation>%1 scheint die Anforderung von %3 mit %2 zu erfüllen, doch eine andere vertretbare Annahme kehrt dieses Urteil um.</translation>
    </message>
    <message>
        <source>The fleet</source>
        <translation>Die Flotte</translation>
    </message>
    <message>
        <source>The plant</source>
        <translation>Die Anlage</translation>
    </message>
    <message>
        <source>This service cannot be assessed from this recording.</source>
        <translation>Dieser Dienst lässt sich anhand dieser Aufzeichnung nicht bewerten.</translation>
    </message>
    <message>
        <source>Nothing was delivered, because the recorded power moved the wrong way. Check whether its column counts consumption.</source>
        <translation>Es wurde nichts geliefert, weil sich die aufgezeichnete Leistung in die falsche Richtung bewegte. Prüfen Sie, ob die Spalte den Verbrauch zählt.</translation>
    </message>
    <message>
        <source>The reason is that %1.</source>
        <translation>Das liegt daran, dass %1.</translation>
    </message>
    <message>
        <source>Too late</source>
        <translation>Zu spät</translation>
    </message>
    <message>
        <source>Wrong droop</source>
        <translation>Falsche Statik</translation>
    </message>
    <message>
        <source>%1 of what was required</source>
        <translation>%1 des Geforderten</translation>
    </message>
    <message>
        <source>Share that this event tests</source>
        <translation>Vom Ereignis geprüfter Anteil</translation>
    </message>
    <message>
        <source>of whatever amount is enabled</source>
        <translation>der jeweils vorgehaltenen Menge</translation>
    </message>
    <message>
        <source>Required by this event</source>
        <translation>Vom Ereignis gefordert</translation>
    </message>
    <message>
        <source>of the %1 that was enabled</source>
        <translation>von den vorgehaltenen %1</translation>
    </message>
    <message>
        <source>Likely cause</source>
        <translation>Wahrscheinliche Ursache</translation>
    </message>
    <message>
        <source>With other assumptions</source>
        <translation>Mit anderen Annahmen</translation>
    </message>
    <message>
        <source>Verdict changes</source>
        <translation>Anderes Urteil</translation>
    </message>
    <message>
        <source>Same verdict</source>
        <translation>Gleiches Urteil</translation>
    </message>
    <message>
        <source>The verdict does not change with any of the other assumptions that were tried.</source>
        <translation>Das Urteil ändert sich mit keiner der anderen geprüften Annahmen.</translation>
    </message>
    <message>
        <source>The verdict changes with another choice of %1.</source>
        <translation>Das Urteil ändert sich bei anderer Wahl von %1.</translation>
    </message>
    <message>
        <source>The assessment stopped when frequency recovered, %1 after the disturbance.</source>
        <translation>Die Bewertung endete mit der Erholung der Frequenz, %1 nach der Störung.</translation>
    </message>
    <message>
        <source>This rule has not been confirmed against the MASS.</source>
        <translation>Diese Regel ist nicht anhand der MASS bestätigt.</translation>
    </message>
    <message>
        <source>Source of this rule: %1.</source>
        <translation>Quelle dieser Regel: %1.</translation>
    </message>
    <message>
        <source>How far below the required amount a plant may be without falling short.</source>
        <translation>Wie weit eine Anlage unter der geforderten Menge bleiben darf, ohne die Anforderung zu verfehlen.</translation>
    </message>
    <message>
        <source>Dispatch trajectory</source>
        <translation>Dispatch-Trajektorie</translation>
    </message>
    <message>
        <source>Registered controller</source>
        <translation>Registrierter Regler</translation>
    </message>
    <message>
        <source>The registered controller, which sets the response that an event requires.</source>
        <translation>Der registrierte Regler, der bestimmt, welche Reaktion ein Ereignis fordert.</translation>
    </message>
    <message>
        <source>Rules: %1, %2 service (source: %3). The result has not been compared with AEMO&apos;s verification tool.</source>
        <translation>Regeln: %1, Dienst %2 (Quelle: %3). Das Ergebnis wurde nicht mit dem Prüfwerkzeug der AEMO verglichen.</translation>
    </message>
    <message>
        <source>The required amount and the verdict are this program&apos;s own test.</source>
        <translation>Die geforderte Menge und das Urteil beruhen auf einer eigenen Prüfung dieses Programms.</translation>
    </message>
    <message>
        <source>Sensitivity</source>
        <translation>Sensitivität</translation>
    </message>
    <message>
        <source>Services and rules</source>
        <translation>Dienste und Regeln</translation>
    </message>
    <message>
        <source>Did this plant or fleet deliver the response that the event required?</source>
        <translation>Hat diese Anlage oder Flotte die Reaktion geliefert, die das Ereignis forderte?</translation>
    </message>
    <message>
        <source>it is limited by the cap at the peak change</source>
        <translation>maßgeblich ist die Kappung auf die Spitzenänderung</translation>
    </message>
    <message>
        <source>it is limited by the window from %1</source>
        <translation>maßgeblich ist das Fenster von %1</translation>
    </message>
    <message>
        <source>Source of the rule</source>
        <translation>Quelle der Regel</translation>
    </message>
    <message>
        <source>Basis</source>
        <translation>Grundlage</translation>
    </message>
    <message>
        <source>the first that is more than a marginal excursion</source>
        <translation>das erste, das mehr als eine geringfügige Bandverletzung ist</translation>
    </message>
    <message>
        <source>%1: this event is only a marginal excursion, which goes no more than %2 past the band.</source>
        <translation>%1: Dieses Ereignis ist nur eine geringfügige Bandverletzung, die höchstens %2 über das Band hinausgeht.</translation>
    </message>
    <message>
        <source>%1: a marginal excursion at %2, no more than %3 past the band, was ignored. The event starts at %4.</source>
        <translation>%1: Eine geringfügige Bandverletzung bei %2, höchstens %3 über das Band hinaus, wurde übergangen. Das Ereignis beginnt bei %4.</translation>
    </message>
    <message>
        <source>Black</source>
        <translation>Schwarz</translation>
    </message>
    <message>
        <source>Grey</source>
        <translation>Grau</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>Blau</translation>
    </message>
    <message>
        <source>Orange</source>
        <translation>Orange</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>Grün</translation>
    </message>
    <message>
        <source>Red</source>
        <translation>Rot</translation>
    </message>
    <message>
        <source>Purple</source>
        <translation>Violett</translation>
    </message>
    <message>
        <source>Light blue</source>
        <translation>Hellblau</translation>
    </message>
    <message>
        <source>Olive</source>
        <translation>Oliv</translation>
    </message>
    <message>
        <source>Dark red</source>
        <translation>Dunkelrot</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>Durchgezogen</translation>
    </message>
    <message>
        <source>Dashed</source>
        <translation>Gestrichelt</translation>
    </message>
    <message>
        <source>Dotted</source>
        <translation>Gepunktet</translation>
    </message>
    <message>
        <source>Dash and dot</source>
        <translation>Strich-Punkt</translation>
    </message>
    <message>
        <source>Long dashes</source>
        <translation>Lang gestrichelt</translation>
    </message>
    <message>
        <source>Dash and two dots</source>
        <translation>Strich-Punkt-Punkt</translation>
    </message>
    <message>
        <source>No line</source>
        <translation>Keine Linie</translation>
    </message>
    <message>
        <source>Case shown in detail</source>
        <translation>Fall im Detail</translation>
    </message>
    <message>
        <source>The Monte Carlo case that is shown in detail, counted row by row from 1.</source>
        <translation>Der im Detail gezeigte Monte-Carlo-Fall, zeilenweise ab 1 gezählt.</translation>
    </message>
    <message>
        <source>All cases</source>
        <translation>Alle Fälle</translation>
    </message>
    <message>
        <source>This scenario is a sweep or a batch, and cannot be taken as one run.</source>
        <translation>Dieses Szenario ist eine Parameterstudie oder ein Stapellauf und kann nicht als einzelner Lauf gelten.</translation>
    </message>
    <message>
        <source>Markets</source>
        <translation>Märkte</translation>
    </message>
    <message>
        <source>It can also be written --%1.</source>
        <translation>Auch die Schreibweise --%1 ist möglich.</translation>
    </message>
    <message>
        <source>Why?</source>
        <translation>Warum?</translation>
    </message>
    <message>
        <source>This is given one value, and is also swept.</source>
        <translation>Dies erhält einen einzelnen Wert und wird zugleich variiert.</translation>
    </message>
    <message>
        <source>Standard input cannot be read again, so it cannot be part of a sweep or a batch.</source>
        <translation>Die Standardeingabe lässt sich nicht erneut lesen und kann daher nicht Teil einer Parameterstudie oder eines Stapellaufs sein.</translation>
    </message>
    <message>
        <source>A clock time can be given only for a single file. Give seconds from the first sample.</source>
        <translation>Eine Uhrzeit lässt sich nur für eine einzelne Datei angeben. Geben Sie Sekunden ab dem ersten Abtastwert an.</translation>
    </message>
    <message>
        <source>%1 has %2 such columns, and the result depends on the choice. You can change it later, under the list of inputs.</source>
        <translation>%1 hat %2 solche Spalten, und das Ergebnis hängt von der Wahl ab. Sie können sie später unter der Liste der Eingaben ändern.</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Serie</translation>
    </message>
    <message>
        <source>To look for a change of settings, compare four periods or more.</source>
        <translation>Vergleichen Sie mindestens vier Zeiträume, um nach geänderten Einstellungen zu suchen.</translation>
    </message>
    <message>
        <source>No change of settings was found between its %1 periods.</source>
        <translation>Zwischen den %1 Zeiträumen wurde keine Änderung der Einstellungen gefunden.</translation>
    </message>
    <message>
        <source>Periods to compare</source>
        <translation>Verglichene Zeiträume</translation>
    </message>
    <message>
        <source>Corrected for delay and lag</source>
        <translation>Um Verzögerung und Nachlauf bereinigt</translation>
    </message>
    <message>
        <source>sample timing</source>
        <translation>die Lage der Abtastzeitpunkte</translation>
    </message>
    <message>
        <source>Slowest tried, and it passes</source>
        <translation>Langsamste geprüfte, reicht aus</translation>
    </message>
    <message>
        <source>1 MW, the smallest fleet that can register</source>
        <translation>1 MW, die kleinste registrierbare Flotte</translation>
    </message>
    <message>
        <source>%1 reads worse than %2 because those meters are set to poll at the same instant, as in the published study, so their error does not average out.</source>
        <translation>%1 schneidet schlechter ab als %2, weil diese Messgeräte wie in der veröffentlichten Studie auf gleichzeitige Abfrage eingestellt sind. Ihr Fehler mittelt sich daher nicht heraus.</translation>
    </message>
    <message>
        <source>Sample timing and method</source>
        <translation>Abtastzeitpunkte und Methode</translation>
    </message>
    <message>
        <source>Find the sampling that passes both events</source>
        <translation>Abtastung finden, die für beide Ereignisse ausreicht</translation>
    </message>
    <message>
        <source>Find the sampling that passes all %1 events</source>
        <translation>Abtastung finden, die für alle %1 Ereignisse ausreicht</translation>
    </message>
    <message>
        <source>Energy minimum (%)</source>
        <translation>Energie, Minimum (%)</translation>
    </message>
    <message>
        <source>Energy maximum (%)</source>
        <translation>Energie, Maximum (%)</translation>
    </message>
    <message>
        <source>Power minimum (%)</source>
        <translation>Leistung, Minimum (%)</translation>
    </message>
    <message>
        <source>Power maximum (%)</source>
        <translation>Leistung, Maximum (%)</translation>
    </message>
    <message>
        <source>The recording has a sample only every %1. It hides any faster swings, so it may understate the error, above all at %2.</source>
        <translation>Die Aufzeichnung hat nur alle %1 einen Abtastwert. Schnellere Schwankungen bleiben verborgen, daher kann der Fehler unterschätzt werden, vor allem bei %2.</translation>
    </message>
    <message>
        <source>The response changes direction within the window. Raise and lower partly cancel, so the percentages look larger.</source>
        <translation>Die Reaktion wechselt im Fenster die Richtung. Positive und negative Anteile heben sich teilweise auf, daher wirken die Prozentwerte größer.</translation>
    </message>
    <message>
        <source>Net payment ($)</source>
        <translation>Nettozahlung ($)</translation>
    </message>
    <message>
        <source>Too small to judge</source>
        <translation>Zu klein für ein Urteil</translation>
    </message>
    <message>
        <source>For %1 of the units, net-mileage is too small to tell help from chance.</source>
        <translation>Bei %1 der Einheiten ist die Netto-Mileage zu klein, um Hilfe von Zufall zu unterscheiden.</translation>
    </message>
    <message>
        <source>Compared with AEMO</source>
        <translation>Vergleich mit AEMO</translation>
    </message>
    <message>
        <source>Performance rewards being above schedule when frequency is low, and below it when frequency is high. Net-mileage rewards moving against each change in frequency.</source>
        <translation>Der Beitrag belohnt es, bei niedriger Frequenz über und bei hoher Frequenz unter dem Fahrplan zu liegen. Die Netto-Mileage belohnt es, jeder Frequenzänderung entgegenzuwirken.</translation>
    </message>
    <message>
        <source>Full response</source>
        <translation>Volle Reaktion</translation>
    </message>
    <message>
        <source>Direction of the response</source>
        <translation>Richtung der Reaktion</translation>
    </message>
    <message>
        <source>of a full response of %1</source>
        <translation>bei einer vollen Reaktion von %1</translation>
    </message>
    <message>
        <source>What would a meter show for a plant with this controller, in an invented event or a real one?</source>
        <translation>Was würde ein Messgerät für eine Anlage mit diesem Regler bei einem erfundenen oder echten Ereignis anzeigen?</translation>
    </message>
    <message>
        <source>Apart from events, supply and demand were within %1 of each other for %2 of the time.</source>
        <translation>Außerhalb von Ereignissen lagen Erzeugung und Verbrauch in %2 der Zeit höchstens %1 auseinander.</translation>
    </message>
    <message>
        <source>That misses the standard of 99%</source>
        <translation>Das verfehlt den Standard von 99%</translation>
    </message>
    <message>
        <source>events included</source>
        <translation>einschließlich Ereignissen</translation>
    </message>
    <message>
        <source>So %1 of response in each direction would cover it for %2 of the time, apart from events.</source>
        <translation>Außerhalb von Ereignissen würden also %1 Regelleistung je Richtung in %2 der Zeit ausreichen.</translation>
    </message>
    <message>
        <source>In the what-if it would have been within the band for %1 of the time, and its largest deviation would have been %2 instead of %3.</source>
        <translation>In der Variante hätte die Frequenz in %1 der Zeit im Band gelegen, und ihre größte Abweichung hätte %2 statt %3 betragen.</translation>
    </message>
    <message>
        <source>Use %1 as the normal-band requirement in the Inertia market</source>
        <translation>%1 als Bedarf im Normalband in den Trägheitsmarkt übernehmen</translation>
    </message>
    <message>
        <source>Event, left out of the answer</source>
        <translation>Ereignis, in der Antwort nicht berücksichtigt</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>Niedrigste Frequenz</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>Höchste Frequenz</translation>
    </message>
    <message>
        <source>Kinds of data problem found</source>
        <translation>Gefundene Arten von Datenproblemen</translation>
    </message>
    <message>
        <source>B minus A</source>
        <translation>B minus A</translation>
    </message>
    <message>
        <source>Change per second</source>
        <translation>Änderung je Sekunde</translation>
    </message>
    <message>
        <source>Open event %1 in %2</source>
        <translation>Ereignis %1 in %2 öffnen</translation>
    </message>
    <message>
        <source>Columns of the recording</source>
        <translation>Spalten der Aufzeichnung</translation>
    </message>
    <message>
        <source>The clearing did not converge. The best mix that was found costs %1 an hour, and may not be the cheapest.</source>
        <translation>Die Markträumung ist nicht konvergiert. Der beste gefundene Mix kostet %1 pro Stunde und ist vielleicht nicht der günstigste.</translation>
    </message>
    <message>
        <source>per megawatt-second, for an hour</source>
        <translation>je Megawattsekunde für eine Stunde</translation>
    </message>
    <message>
        <source>Frequency nearest its limit</source>
        <translation>Frequenz am nächsten zur Grenze</translation>
    </message>
    <message>
        <source>Cost if units are fully on or off</source>
        <translation>Kosten bei ganzzahligem Einsatz</translation>
    </message>
    <message>
        <source>The refinement did not converge. This is the best clearing found, and may not be the cheapest.</source>
        <translation>Die Verfeinerung ist nicht konvergiert. Dies ist die beste gefundene Markträumung und vielleicht nicht die günstigste.</translation>
    </message>
    <message>
        <source>Case with every option</source>
        <translation>Fall mit allen Optionen</translation>
    </message>
    <message>
        <source>Simulated frequency</source>
        <translation>Simulierte Frequenz</translation>
    </message>
    <message>
        <source>Response delivered over time, by provider</source>
        <translation>Gelieferte Regelleistung im Zeitverlauf, je Anbieter</translation>
    </message>
    <message>
        <source>Rank by net-mileage</source>
        <translation>Rang nach Netto-Mileage</translation>
    </message>
    <message>
        <source>Rank by mileage</source>
        <translation>Rang nach Mileage</translation>
    </message>
    <message>
        <source>Highest mileage</source>
        <translation>Höchste Mileage</translation>
    </message>
    <message>
        <source>Lowest net-mileage</source>
        <translation>Niedrigste Netto-Mileage</translation>
    </message>
    <message>
        <source>Highest net-mileage</source>
        <translation>Höchste Netto-Mileage</translation>
    </message>
    <message>
        <source>Station 1, which causes the disturbance, is not shown: it has %1.</source>
        <translation>Station 1, die die Störung verursacht, ist nicht dargestellt: Sie hat %1.</translation>
    </message>
    <message>
        <source>Running total (MW)</source>
        <translation>Laufende Summe (MW)</translation>
    </message>
    <message>
        <source>Net-mileage against strength of response</source>
        <translation>Netto-Mileage über Reaktionsstärke</translation>
    </message>
    <message>
        <source>Strength of response (% power per % frequency)</source>
        <translation>Reaktionsstärke (% Leistung je % Frequenz)</translation>
    </message>
    <message>
        <source>Net-mileage of each station, less the average</source>
        <translation>Netto-Mileage jeder Station, abzüglich des Mittelwerts</translation>
    </message>
    <message>
        <source>Stations, from the weakest response to the strongest</source>
        <translation>Stationen, von der schwächsten zur stärksten Reaktion</translation>
    </message>
    <message>
        <source>Custom weights</source>
        <translation>Eigene Gewichte</translation>
    </message>
    <message>
        <source>Measure mileage on</source>
        <translation>Mileage messen an</translation>
    </message>
    <message>
        <source>Minimum droop coefficient</source>
        <translation>Min. Statikkoeffizient</translation>
    </message>
    <message>
        <source>Maximum droop coefficient</source>
        <translation>Max. Statikkoeffizient</translation>
    </message>
    <message>
        <source>Test the claims of Hiroe and Ide on 80 random runs</source>
        <translation>Die Aussagen von Hiroe und Ide in 80 Zufallsläufen prüfen</translation>
    </message>
    <message>
        <source>Credit, minimum (%)</source>
        <translation>Anrechnung, Minimum (%)</translation>
    </message>
    <message>
        <source>Credit, maximum (%)</source>
        <translation>Anrechnung, Maximum (%)</translation>
    </message>
    <message>
        <source>Minimum (%)</source>
        <translation>Minimum (%)</translation>
    </message>
    <message>
        <source>Maximum (%)</source>
        <translation>Maximum (%)</translation>
    </message>
    <message>
        <source>Clock errors and oscillation</source>
        <translation>Uhrenfehler und Schwingung</translation>
    </message>
    <message>
        <source>How far does slower metering misstate the energy in these responses?</source>
        <translation>Wie stark verfälscht eine langsamere Messung die Energie dieser Reaktionen?</translation>
    </message>
    <message>
        <source>Here, profiling comes closer than the ramping service to true five-minute settlement.</source>
        <translation>Hier kommt die Profilierung der echten Fünf-Minuten-Abrechnung näher als der Rampendienst.</translation>
    </message>
    <message>
        <source>Here, the ramping service comes closer than profiling to true five-minute settlement.</source>
        <translation>Hier kommt der Rampendienst der echten Fünf-Minuten-Abrechnung näher als die Profilierung.</translation>
    </message>
    <message>
        <source>For %2, RAS errs by more than its published bound, the scale error, in %3 of the %1 half hours. Profiling becomes unstable in %4.</source>
        <translation>Für %2 überschreitet der RAS-Fehler seine veröffentlichte Schranke, den Skalenfehler, in %3 der %1 halben Stunden. Die Profilierung wird in %4 instabil.</translation>
    </message>
    <message>
        <source>overpaid</source>
        <translation>zu viel gezahlt</translation>
    </message>
    <message>
        <source>underpaid</source>
        <translation>zu wenig gezahlt</translation>
    </message>
    <message>
        <source>Total absolute error ($)</source>
        <translation>Summe der absoluten Fehler ($)</translation>
    </message>
    <message>
        <source>This is the %1 service under the rule set “%2”, for the event at %3.</source>
        <translation>Dies ist der Dienst %1 nach dem Regelwerk „%2“, für das Ereignis bei %3.</translation>
    </message>
    <message>
        <source>Measured change in output</source>
        <translation>Gemessene Leistungsänderung</translation>
    </message>
    <message>
        <source>As in the rule set</source>
        <translation>Wie im Regelwerk</translation>
    </message>
    <message>
        <source>Under 0.5%</source>
        <translation>Unter 0.5%</translation>
    </message>
    <message>
        <source>Under 1%</source>
        <translation>Unter 1%</translation>
    </message>
    <message>
        <source>Under 2%</source>
        <translation>Unter 2%</translation>
    </message>
    <message>
        <source>%1: %2, to %3 (marginal)</source>
        <translation>%1: %2, bis %3 (geringfügig)</translation>
    </message>
    <message>
        <source>%1: %2, to %3</source>
        <translation>%1: %2, bis %3</translation>
    </message>
    <message>
        <source>The key figure that the answer is about, and by which the worst run is chosen.</source>
        <translation>Die Kennzahl, auf die sich die Antwort bezieht und nach der der schlechteste Lauf bestimmt wird.</translation>
    </message>
    <message>
        <source>Runs on a built-in example in place of a file: %1.</source>
        <translation>Verwendet statt einer Datei ein eingebautes Beispiel: %1.</translation>
    </message>
    <message>
        <source>Each run is a whole study of its own.</source>
        <translation>Jeder Lauf ist eine vollständige eigene Studie.</translation>
    </message>
    <message>
        <source>It is measured for this case: %1.</source>
        <translation>Gemessen wird für diesen Fall: %1.</translation>
    </message>
    <message>
        <source>The table of differences lists the settings that differ.</source>
        <translation>Die Tabelle der Unterschiede nennt die abweichenden Einstellungen.</translation>
    </message>
    <message>
        <source>Fleet sizes</source>
        <translation>Flottengrößen</translation>
    </message>
    <message>
        <source>Inertia in the what-if</source>
        <translation>Trägheit in der Variante</translation>
    </message>
    <message>
        <source>Added plant that responds</source>
        <translation>Zusätzliche regelnde Leistung</translation>
    </message>
    <message>
        <source>Most (MW)</source>
        <translation>Max. (MW)</translation>
    </message>
    <message>
        <source>Least (MW)</source>
        <translation>Min. (MW)</translation>
    </message>
    <message>
        <source>Telemetry offset error</source>
        <translation>Offsetfehler der Telemetrie</translation>
    </message>
    <message>
        <source>Telemetry scale error</source>
        <translation>Skalenfehler der Telemetrie</translation>
    </message>
    <message>
        <source>This service cannot be assessed, because %1.</source>
        <translation>Dieser Dienst lässt sich nicht bewerten, weil %1.</translation>
    </message>
    <message>
        <source>Base for the droop</source>
        <translation>Bezugsleistung der Statik</translation>
    </message>
    <message>
        <source>%1, %2 sampling is accurate enough for fleets from 1 MW (%3) up.</source>
        <translation>%1 ist eine Abtastung alle %2 für Flotten ab 1 MW (%3) genau genug.</translation>
    </message>
    <message>
        <source>%1, %2 sampling is probably accurate enough for fleets from 1 MW (%3) up.</source>
        <translation>%1 ist eine Abtastung alle %2 wahrscheinlich für jede Flotte ab 1 MW (%3) genau genug.</translation>
    </message>
    <message>
        <source>Effect of the %1 response delay</source>
        <translation>Wirkung der Reaktionsverzögerung von %1</translation>
    </message>
    <message>
        <source>on energy; only metering error is judged</source>
        <translation>auf die Energie; beurteilt wird nur der Messfehler</translation>
    </message>
    <message>
        <source>Time within it, simulated</source>
        <translation>Zeit im Band, simuliert</translation>
    </message>
    <message>
        <source>Total delivered, which is only as much as is needed</source>
        <translation>Insgesamt geliefert, nur so viel wie nötig</translation>
    </message>
    <message>
        <source>Energy error over all responses and sample timings: %1</source>
        <translation>Energiefehler über alle Reaktionen und Abtastzeitpunkte: %1</translation>
    </message>
    <message>
        <source>Energy error over all responses and sample timings</source>
        <translation>Energiefehler über alle Reaktionen und Abtastzeitpunkte</translation>
    </message>
    <message>
        <source>Profiling shares out each half hour&apos;s metered energy by telemetry. The ramping service pays the half-hour price, and adds a five-minute correction from telemetry.</source>
        <translation>Die Profilierung verteilt die gezählte Energie jeder halben Stunde anhand der Telemetrie. Der Rampendienst zahlt den Halbstundenpreis und dazu eine Fünf-Minuten-Korrektur aus der Telemetrie.</translation>
    </message>
    <message>
        <source>Change expected of the controller</source>
        <translation>Vom Regler erwartete Änderung</translation>
    </message>
    <message>
        <source>The answer becomes: %1</source>
        <translation>Die Antwort lautet dann: %1</translation>
    </message>
    <message>
        <source>%1 at its worst</source>
        <translation>%1 im schlechtesten Fall</translation>
    </message>
    <message>
        <source>No change of settings was found, but only %1 of its %2 periods could be fitted.</source>
        <translation>Es wurde keine Änderung der Einstellungen gefunden, aber nur %1 der %2 Zeiträume ließen sich anpassen.</translation>
    </message>
    <message>
        <source>%1 requires %2, or %3 for a fleet</source>
        <translation>%1 verlangt %2, für Flotten %3</translation>
    </message>
    <message>
        <source>Slowest that appears to pass</source>
        <translation>Langsamste, die zu bestehen scheint</translation>
    </message>
    <message>
        <source>with 95% confidence</source>
        <translation>mit 95 % Konfidenz</translation>
    </message>
    <message>
        <source>%1, counting only %2</source>
        <translation>%1 (es zählt nur: %2)</translation>
    </message>
    <message>
        <source>unweighted, for %1</source>
        <translation>ungewichtet, für %1</translation>
    </message>
    <message>
        <source>weighted, for %1</source>
        <translation>gewichtet, für %1</translation>
    </message>
    <message>
        <source>In this recording, the station&apos;s effect on frequency cannot be told from chance.</source>
        <translation>In dieser Aufzeichnung ist die Wirkung der Station auf die Frequenz vom Zufall nicht zu unterscheiden.</translation>
    </message>
    <message>
        <source>Of the %1 stations, %2 helped to steady the frequency, %3 made it worse and %4 cannot be told from chance.</source>
        <translation>Von den %1 Stationen haben %2 die Frequenz gestützt und %3 ihr geschadet; bei %4 kann es Zufall sein.</translation>
    </message>
    <message>
        <source>%1 (last reading)</source>
        <translation>%1 (letzter Messwert)</translation>
    </message>
    <message>
        <source>off the reading of %1</source>
        <translation>Abzug vom Messwert (%1)</translation>
    </message>
    <message>
        <source>Would swap paying and being paid</source>
        <translation>Zahler und Empfänger getauscht</translation>
    </message>
    <message>
        <source>if paid for opposing each change in frequency (net-mileage)</source>
        <translation>bei Vergütung für Gegensteuern bei jeder Frequenzänderung (Netto-Mileage)</translation>
    </message>
    <message>
        <source>Events (large excursions) take up %1 of the time.</source>
        <translation>Ereignisse (große Abweichungen) nehmen %1 der Zeit ein.</translation>
    </message>
    <message>
        <source>The simulation assumes that no governors were active in this recording. If any were, it overstates the difference.</source>
        <translation>Die Simulation nimmt an, dass in dieser Aufzeichnung keine Regler aktiv waren. Andernfalls überzeichnet sie den Unterschied.</translation>
    </message>
    <message>
        <source>an hour; the answer may commit part of a unit</source>
        <translation>pro Stunde; die Antwort lässt anteiligen Einsatz zu</translation>
    </message>
    <message>
        <source>Coupling between stations</source>
        <translation>Kopplung der Stationen</translation>
    </message>
    <message>
        <source>each sampled at many timings</source>
        <translation>jeweils zu vielen Zeitpunkten abgetastet</translation>
    </message>
    <message>
        <source>%1 of %2 changes of method reverse it</source>
        <translation>Umkehr bei %1 von %2 Methodenänderungen</translation>
    </message>
    <message>
        <source>Too few periods could be fitted to look for a change of settings.</source>
        <translation>Zu wenige Zeiträume ließen sich anpassen, um nach einer Änderung der Einstellungen zu suchen.</translation>
    </message>
    <message>
        <source>Accurate enough means that the error in %1 is %2. The fleet is simulated, and takes %4 to reach the 1 MW for registration. Method: %3.</source>
        <translation>Genau genug heißt, dass der Fehler (%1) %2 liegt. Die Flotte ist simuliert; registrierbar ist sie ab 1 MW (%4 nötig). Methode: %3.</translation>
    </message>
    <message>
        <source>another program, such as Excel, has this file open. Close it there and try again.</source>
        <translation>ein anderes Programm, etwa Excel, hat diese Datei geöffnet. Schließen Sie sie dort und versuchen Sie es erneut.</translation>
    </message>
    <message>
        <source>None of the controller forms fits this plant: its power first moves the wrong way, as that of a hydro unit does.</source>
        <translation>Keine der Reglerformen passt zu dieser Anlage: Ihre Leistung geht zuerst in die falsche Richtung, wie bei Wasserkraft.</translation>
    </message>
    <message>
        <source>None of the controller forms follows the shape of this plant&apos;s largest response. The figures are those of the nearest.</source>
        <translation>Keine der Reglerformen folgt dem Verlauf der größten Reaktion dieser Anlage. Die Werte sind die der nächstliegenden.</translation>
    </message>
    <message>
        <source>This plant switches by %1 when frequency passes a trigger, and stays switched when frequency comes back inside it.</source>
        <translation>Diese Anlage schaltet um %1, wenn die Frequenz eine Schwelle passiert, und bleibt geschaltet, wenn sie zurückkehrt.</translation>
    </message>
    <message>
        <source>This plant&apos;s output changes no faster than %1, which hides how strongly it would otherwise respond.</source>
        <translation>Die Leistung dieser Anlage ändert sich nicht schneller als %1; das verdeckt, wie stark sie sonst reagieren würde.</translation>
    </message>
    <message>
        <source>This plant raises its output by %1 per hertz when frequency is low, and does not respond when it is high.</source>
        <translation>Diese Anlage erhöht ihre Leistung bei Unterfrequenz um %1 je Hertz und reagiert nicht auf Überfrequenz.</translation>
    </message>
    <message>
        <source>This plant lowers its output by %1 per hertz when frequency is high, and does not respond when it is low.</source>
        <translation>Diese Anlage senkt ihre Leistung bei Überfrequenz um %1 je Hertz und reagiert nicht auf Unterfrequenz.</translation>
    </message>
    <message>
        <source>This plant raises its output by %1 per hertz when frequency is low, and lowers it by %2 per hertz when it is high.</source>
        <translation>Diese Anlage erhöht ihre Leistung bei Unterfrequenz um %1 je Hertz und senkt sie bei Überfrequenz um %2 je Hertz.</translation>
    </message>
    <message>
        <source>This plant changes its output by %1 per hertz, but no faster than %2.</source>
        <translation>Diese Anlage ändert ihre Leistung um %1 je Hertz, aber nicht schneller als %2.</translation>
    </message>
    <message>
        <source>Only a guide, as the form does not fit</source>
        <translation>Nur ein Anhalt, da die Form nicht passt</translation>
    </message>
    <message>
        <source>Switches at (trigger)</source>
        <translation>Schaltet bei (Schwelle)</translation>
    </message>
    <message>
        <source>Fastest change (ramp limit)</source>
        <translation>Schnellste Änderung (Rampe)</translation>
    </message>
    <message>
        <source>a %1 too small to see</source>
        <translation>%1: zu klein, um erkennbar zu sein</translation>
    </message>
    <message>
        <source>a %1 of at most %2</source>
        <translation>%1 höchstens %2</translation>
    </message>
    <message>
        <source>The nearest controller has %1. It explains %2 of the variance of power, but not the shape of the response, so its figures are only a guide.</source>
        <translation>Der nächstliegende Regler hat %1. Er erklärt %2 der Varianz der Leistung, aber nicht den Verlauf der Reaktion; seine Werte sind daher nur ein Anhalt.</translation>
    </message>
    <message>
        <source>the %1 (at least %2)</source>
        <translation>%1 (mindestens %2)</translation>
    </message>
    <message>
        <source>In one event, a trigger nearer to nominal and a longer delay look the same.</source>
        <translation>In einem einzelnen Ereignis sehen eine Schwelle näher am Nennwert und eine längere Verzögerung gleich aus.</translation>
    </message>
    <message>
        <source>Only its response to low frequency was tested.</source>
        <translation>Nur die Reaktion auf Unterfrequenz wurde geprüft.</translation>
    </message>
    <message>
        <source>Only its response to high frequency was tested.</source>
        <translation>Nur die Reaktion auf Überfrequenz wurde geprüft.</translation>
    </message>
    <message>
        <source>It latches: it stayed switched to the end of the recording, although frequency came back.</source>
        <translation>Sie hält sich selbst: Sie blieb bis zum Ende der Aufzeichnung geschaltet, obwohl die Frequenz zurückkehrte.</translation>
    </message>
    <message>
        <source>It latches: it stayed switched until frequency was near nominal again.</source>
        <translation>Sie hält sich selbst: Sie blieb geschaltet, bis die Frequenz wieder nahe am Nennwert lag.</translation>
    </message>
    <message>
        <source>A power meter whose clock is late would look the same as that delay.</source>
        <translation>Ein Leistungsmesser mit nachgehender Uhr sähe genauso aus wie diese Verzögerung.</translation>
    </message>
    <message>
        <source>%1 each second</source>
        <translation>%1 je Sekunde</translation>
    </message>
    <message>
        <source>Trigger (Hz)</source>
        <translation>Schwelle (Hz)</translation>
    </message>
    <message>
        <source>Raise gain (MW/Hz)</source>
        <translation>Verstärkung beim Erhöhen (MW/Hz)</translation>
    </message>
    <message>
        <source>Lower gain (MW/Hz)</source>
        <translation>Verstärkung beim Senken (MW/Hz)</translation>
    </message>
    <message>
        <source>Gain on the other side (MW/Hz)</source>
        <translation>Verstärkung auf der anderen Seite (MW/Hz)</translation>
    </message>
    <message>
        <source>Ramp limit (MW/s)</source>
        <translation>Rampengrenze (MW/s)</translation>
    </message>
    <message>
        <source>Apart from events and before governors responded, supply and demand were within %1 of each other for %2 of the time.</source>
        <translation>Außerhalb von Ereignissen und vor der Reaktion der Regler lagen Erzeugung und Verbrauch %2 der Zeit höchstens %1 auseinander.</translation>
    </message>
    <message>
        <source>Frequency is steadier in %1.</source>
        <translation>In %1 ist die Frequenz ruhiger.</translation>
    </message>
    <message>
        <source>Frequency is less steady in %1.</source>
        <translation>In %1 ist die Frequenz unruhiger.</translation>
    </message>
    <message>
        <source>Frequency is about as steady in %1.</source>
        <translation>In %1 ist die Frequenz etwa gleich ruhig.</translation>
    </message>
    <message>
        <source>Its standard deviation is %1 mHz against %2 mHz, and it is within 0.15 Hz for %3 of the time against %4. Two traces do not show why they differ.</source>
        <translation>Ihre Standardabweichung beträgt %1 mHz gegenüber %2 mHz, und sie liegt %3 der Zeit innerhalb von 0.15 Hz gegenüber %4. Zwei Verläufe zeigen nicht, warum sie sich unterscheiden.</translation>
    </message>
    <message>
        <source>No inertia was given, so 100,000 MWs was assumed.</source>
        <translation>Es wurde keine Trägheit angegeben, daher wurden 100 000 MWs angenommen.</translation>
    </message>
    <message>
        <source>The imbalance is nearly proportional to it.</source>
        <translation>Das Ungleichgewicht ist nahezu proportional dazu.</translation>
    </message>
    <message>
        <source>Twice as much would change the imbalance by %1.</source>
        <translation>Doppelt so viel würde das Ungleichgewicht um %1 ändern.</translation>
    </message>
    <message>
        <source>In place of the governors, %1 of response in each direction would cover its cause for %2 of the time, apart from events.</source>
        <translation>Anstelle der Regler würden %1 Reaktion je Richtung die Ursache außerhalb von Ereignissen %2 der Zeit abdecken.</translation>
    </message>
    <message>
        <source>No event shows in this recording, but it has gaps in which one could lie.</source>
        <translation>In dieser Aufzeichnung zeigt sich kein Ereignis, aber sie hat Lücken, in denen eines liegen könnte.</translation>
    </message>
    <message>
        <source>The recording is one large event, so the verdict rests on a fitted controller, which explains %1 of the variation in power.</source>
        <translation>Die Aufzeichnung ist ein einziges großes Ereignis; das Urteil beruht daher auf einem angepassten Regler, der %1 der Leistungsschwankung erklärt.</translation>
    </message>
    <message>
        <source>The recording is one large event, and no controller explains this station&apos;s power in it. A longer recording could decide.</source>
        <translation>Die Aufzeichnung ist ein einziges großes Ereignis, und kein Regler erklärt darin die Leistung dieses Kraftwerks. Eine längere Aufzeichnung könnte entscheiden.</translation>
    </message>
    <message>
        <source>Of the stations, %1 helped frequency, %2 harmed it and %3 cannot be shown to have done either.</source>
        <translation>Von den Kraftwerken haben %1 der Frequenz geholfen und %2 geschadet; für %3 lässt sich keines von beidem zeigen.</translation>
    </message>
    <message>
        <source>This service is capped at the peak reading, so a slower meter can also lose by missing the highest readings.</source>
        <translation>Dieser Dienst ist auf den höchsten Messwert begrenzt; ein langsameres Messgerät kann daher auch verlieren, weil es die höchsten Werte verpasst.</translation>
    </message>
    <message>
        <source>has no bias with a %1</source>
        <translation>ist mit %1 unverzerrt</translation>
    </message>
    <message>
        <source>One of %1 most accurate rules</source>
        <translation>Eine der %1 genauesten Regeln</translation>
    </message>
    <message>
        <source>%1 has no SCADA, and its share of the residual is %2. By opting in it would be settled %3 for its own ramping, a change of %4.</source>
        <translation>%1 hat kein SCADA; der Anteil am Restbetrag ist %2. Bei Teilnahme würden %3 für die eigenen Rampen abgerechnet, eine Änderung um %4.</translation>
    </message>
    <message>
        <source>%1 has opted in, and is settled %2 for its own ramping. Its share of the residual would have been %3, so the change is %4.</source>
        <translation>%1 nimmt teil; für die eigenen Rampen werden %2 abgerechnet. Der Anteil am Restbetrag wäre %3 gewesen, die Änderung ist also %4.</translation>
    </message>
    <message>
        <source>With a phase-in of %1, RAS pays only that share of the correction. Its published bound holds only at full phase-in.</source>
        <translation>Bei einer Einführungsstufe von %1 zahlt RAS nur diesen Anteil der Korrektur. Die veröffentlichte Schranke gilt nur bei voller Einführung.</translation>
    </message>
    <message>
        <source>Only %1 of the correction is phased in.</source>
        <translation>Nur %1 der Korrektur sind eingeführt.</translation>
    </message>
    <message>
        <source>%1 has SCADA already, so opting in changes nothing. List it among the parties without SCADA first.</source>
        <translation>%1 hat bereits SCADA, die Teilnahme ändert also nichts. Führen Sie die Partei zuerst unter denen ohne SCADA auf.</translation>
    </message>
    <message>
        <source>Only the mean power of %1 is known, so it is taken to be steady and earns nothing for ramping. To see what opting in is worth, add its five-minute output to the SCADA files.</source>
        <translation>Von %1 ist nur die mittlere Leistung bekannt; sie gilt daher als konstant und verdient nichts an Rampen. Um den Wert der Teilnahme zu sehen, ergänzen Sie ihre Fünf-Minuten-Leistung in den SCADA-Dateien.</translation>
    </message>
    <message>
        <source>If it chose the other way ($)</source>
        <translation>Bei umgekehrter Wahl ($)</translation>
    </message>
    <message>
        <source>The parties without SCADA that are listed bear the whole residual, so list all of them. What a party would earn by opting in needs its five-minute output.</source>
        <translation>Die aufgeführten Parteien ohne SCADA tragen den ganzen Restbetrag; führen Sie daher alle auf. Für den Ertrag einer Teilnahme wird die Fünf-Minuten-Leistung der Partei gebraucht.</translation>
    </message>
    <message>
        <source>Its power changed no faster than about %1 each second, as under a ramp limit.</source>
        <translation>Ihre Leistung änderte sich nicht schneller als um etwa %1 je Sekunde, wie bei einer Rampengrenze.</translation>
    </message>
    <message>
        <source>Its power both rose and fell about %1 ahead of frequency, as when the clock of the power meter is early.</source>
        <translation>Ihre Leistung stieg und fiel etwa %1 vor der Frequenz, wie bei zu frühen Zeitstempeln des Leistungsmessers.</translation>
    </message>
    <message>
        <source>It was late by about %1.</source>
        <translation>Sie war um etwa %1 zu spät.</translation>
    </message>
    <message>
        <source>The response was not sustained: it began to fall away about %1 after the disturbance, while it was still required.</source>
        <translation>Die Reaktion wurde nicht gehalten: Sie begann etwa %1 nach der Störung nachzulassen, obwohl sie noch verlangt war.</translation>
    </message>
    <message>
        <source>In this event, a prompt plant with a wider deadband would look the same.</source>
        <translation>In diesem Ereignis sähe eine schnelle Anlage mit breiterem Totband genauso aus.</translation>
    </message>
    <message>
        <source>A power meter whose clock is late would look the same.</source>
        <translation>Ein Leistungsmesser mit nachgehender Uhr sähe genauso aus.</translation>
    </message>
    <message>
        <source>Clock of power</source>
        <translation>Uhr der Leistung</translation>
    </message>
    <message>
        <source>Corrected by %1</source>
        <translation>Um %1 korrigiert</translation>
    </message>
    <message>
        <source>%1 MWs taken out</source>
        <translation>%1 MWs herausgerechnet</translation>
    </message>
    <message>
        <source>The log cannot tell whether it was empty, switched off or hidden by other load.</source>
        <translation>Das Protokoll lässt offen, ob der Speicher leer, abgeschaltet oder von anderer Last verdeckt war.</translation>
    </message>
    <message>
        <source>It responded until %1 and then stopped, as a battery does when it is empty or full.</source>
        <translation>Er reagierte bis %1 und hörte dann auf, wie eine Batterie, die leer oder voll ist.</translation>
    </message>
    <message>
        <source>The log cannot tell a cap on its power from a shifted clock.</source>
        <translation>Das Protokoll kann eine Leistungsgrenze nicht von einer verschobenen Uhr unterscheiden.</translation>
    </message>
    <message>
        <source>Its response stopped rising at about %1, while the fleet&apos;s went on.</source>
        <translation>Seine Reaktion stieg ab etwa %1 nicht weiter, während die der Flotte weiter stieg.</translation>
    </message>
    <message>
        <source>Stopped early</source>
        <translation>Vorzeitig beendet</translation>
    </message>
    <message>
        <source>Capped</source>
        <translation>Begrenzt</translation>
    </message>
    <message>
        <source>Capped or clock shifted</source>
        <translation>Begrenzt oder Uhr verschoben</translation>
    </message>
    <message>
        <source>this event required nothing of the registered controller, or next to nothing</source>
        <translation>dieses Ereignis vom registrierten Regler nichts oder fast nichts verlangte</translation>
    </message>
    <message>
        <source>Power limit</source>
        <translation>Leistungsgrenze</translation>
    </message>
    <message>
        <source>Ramp limit</source>
        <translation>Rampengrenze</translation>
    </message>
    <message>
        <source>Tripped</source>
        <translation>Ausgefallen</translation>
    </message>
    <message>
        <source>Clock offset</source>
        <translation>Uhrversatz</translation>
    </message>
    <message>
        <source>the noise of the recording is too large beside the response that was required</source>
        <translation>das Rauschen der Aufzeichnung gegenüber der verlangten Reaktion zu groß ist</translation>
    </message>
    <message>
        <source>from %1 to %2 s</source>
        <translation>von %1 bis %2 s</translation>
    </message>
    <message>
        <source>at the peak</source>
        <translation>am Höchstwert</translation>
    </message>
    <message>
        <source>It was set aside.</source>
        <translation>Er wurde ausgelassen.</translation>
    </message>
    <message>
        <source>%1 fell short: it tripped during the event, and lost the %2 that it had been running at.</source>
        <translation>%1 blieb zurück: Sie fiel während des Ereignisses aus und verlor die %2, mit denen sie lief.</translation>
    </message>
    <message>
        <source>%1 fell short: %2 its power moved the wrong way, where this event required %3.</source>
        <translation>%1 blieb zurück: %2 ging ihre Leistung in die falsche Richtung; verlangt waren %3.</translation>
    </message>
    <message>
        <source>%1 fell short: %2 it is credited with %3, and this event required %4.</source>
        <translation>%1 blieb zurück: %2 werden ihr %3 angerechnet, verlangt waren %4.</translation>
    </message>
    <message>
        <source>%1 complied in every window. At the closest, it is credited with %2 where %3 was required.</source>
        <translation>%1 erfüllte jedes Fenster. Im knappsten werden ihr %2 angerechnet, verlangt waren %3.</translation>
    </message>
    <message>
        <source>%1 complied: it is credited with %2, which is within %4 of the %3 that this event required.</source>
        <translation>%1 erfüllte die Vorgabe: Ihr werden %2 angerechnet, innerhalb von %4 der verlangten %3.</translation>
    </message>
    <message>
        <source>%1 is not shown to fall short: its %2 is within the meters&apos; noise of the %3 required.</source>
        <translation>%1 blieb nicht nachweislich zurück: Ihre %2 liegen im Messrauschen der verlangten %3.</translation>
    </message>
    <message>
        <source>%1 is credited with %2. Enter the amount that it was enabled for to get a verdict.</source>
        <translation>%1 erhält %2 angerechnet. Geben Sie für ein Urteil die aktivierte Menge ein.</translation>
    </message>
    <message>
        <source>%1 is credited with %2, but this recording cannot support a verdict.</source>
        <translation>%1 erhält %2 angerechnet, aber diese Aufzeichnung trägt kein Urteil.</translation>
    </message>
    <message>
        <source>The rules credit %1 times the mean response from %2 to %3.</source>
        <translation>Die Regeln rechnen das %1-Fache der mittleren Reaktion von %2 bis %3 an.</translation>
    </message>
    <message>
        <source>No single model explains the response</source>
        <translation>Kein einzelnes Modell passt</translation>
    </message>
    <message>
        <source>from the model that fits the response</source>
        <translation>laut dem passenden Modell</translation>
    </message>
    <message>
        <source>or else: %1</source>
        <translation>oder: %1</translation>
    </message>
    <message>
        <source>and also: %1</source>
        <translation>und auch: %1</translation>
    </message>
    <message>
        <source>Credited</source>
        <translation>Angerechnet</translation>
    </message>
    <message>
        <source>Credited %1</source>
        <translation>Angerechnet %1</translation>
    </message>
    <message>
        <source>Power moved the wrong way</source>
        <translation>Leistung ging in die falsche Richtung</translation>
    </message>
    <message>
        <source>Check the timing</source>
        <translation>Zeitbezug prüfen</translation>
    </message>
    <message>
        <source>Mean required</source>
        <translation>Verlangter Mittelwert</translation>
    </message>
    <message>
        <source>Credited, as the rules count it</source>
        <translation>Angerechnet, wie die Regeln zählen</translation>
    </message>
    <message>
        <source>The result with one choice made differently</source>
        <translation>Das Ergebnis, wenn eine Wahl anders getroffen wird</translation>
    </message>
    <message>
        <source>Credited in the worst window, as a share of required (%)</source>
        <translation>Angerechnet im schlechtesten Fenster, als Anteil des Verlangten (%)</translation>
    </message>
    <message>
        <source>Credited (MW)</source>
        <translation>Angerechnet (MW)</translation>
    </message>
    <message>
        <source>The least that is within the tolerance</source>
        <translation>Das Mindeste innerhalb der Toleranz</translation>
    </message>
    <message>
        <source>The response and the nearest model, which names no cause</source>
        <translation>Die Reaktion und das nächstliegende Modell, das keine Ursache benennt</translation>
    </message>
    <message>
        <source>The response and the model that explains it</source>
        <translation>Die Reaktion und das Modell, das sie erklärt</translation>
    </message>
    <message>
        <source>What the model does not explain</source>
        <translation>Was das Modell nicht erklärt</translation>
    </message>
    <message>
        <source>%1 against the %2 required %3</source>
        <translation>%1 gegenüber den %3 verlangten %2</translation>
    </message>
    <message>
        <source>%1. It is credited with %2.</source>
        <translation>%1. Angerechnet werden %2.</translation>
    </message>
    <message>
        <source>This event tested all of the %1 enabled.</source>
        <translation>Dieses Ereignis prüfte die vollen aktivierten %1.</translation>
    </message>
    <message>
        <source>At its hardest, this event tested %1 of the %2 enabled.</source>
        <translation>Im anspruchsvollsten Fenster prüfte dieses Ereignis %1 der aktivierten %2.</translation>
    </message>
    <message>
        <source>Two causes fit equally well, and this recording cannot choose between them.</source>
        <translation>Zwei Ursachen passen gleich gut, und diese Aufzeichnung kann nicht zwischen ihnen entscheiden.</translation>
    </message>
    <message>
        <source>The credit of %1 is more than the largest response, which was %2. The rules multiply the mean by %3, because they picture a response that rises steadily from zero, so a faster plant is credited with more than its size.</source>
        <translation>Die angerechneten %1 übersteigen die größte Reaktion von %2. Die Regeln multiplizieren den Mittelwert mit %3, weil sie von einer Reaktion ausgehen, die gleichmäßig von null ansteigt; einer schnelleren Anlage wird daher mehr als ihre Größe angerechnet.</translation>
    </message>
    <message>
        <source>%1: %2 credited; %3.</source>
        <translation>%1: %2 angerechnet; %3.</translation>
    </message>
    <message>
        <source>As recorded, it is credited with %1; %2.</source>
        <translation>Wie aufgezeichnet werden %1 angerechnet; %2.</translation>
    </message>
    <message>
        <source>Scaled to the standard ramp, it is credited with %1; %2.</source>
        <translation>Auf die Standardrampe skaliert werden %1 angerechnet; %2.</translation>
    </message>
    <message>
        <source>No assumption that was tried reverses the verdict, but do not rely on it until the timing of power is explained.</source>
        <translation>Keine der geprüften Annahmen kehrt das Urteil um, aber verlassen Sie sich nicht darauf, bis der Zeitbezug der Leistung geklärt ist.</translation>
    </message>
    <message>
        <source>a power meter whose clock is at least %1 early</source>
        <translation>einem Leistungsmesser, dessen Zeitstempel mindestens %1 zu früh sind</translation>
    </message>
    <message>
        <source>an inertial response of about %1 MWs that has not been taken out</source>
        <translation>einer nicht herausgerechneten Trägheitsreaktion von etwa %1 MWs</translation>
    </message>
    <message>
        <source>a controller that acts nearer to nominal than is registered</source>
        <translation>einem Regler, der näher am Nennwert eingreift als registriert</translation>
    </message>
    <message>
        <source>Power moves ahead of what frequency asks for, which raises the credit in the first seconds. That fits %1.</source>
        <translation>Die Leistung eilt dem voraus, was die Frequenz verlangt; das erhöht die Anrechnung in den ersten Sekunden. Das passt zu %1.</translation>
    </message>
    <message>
        <source>, or </source>
        <translation>, oder zu </translation>
    </message>
    <message>
        <source>Sites that are hundreds of times the usual one were left out of the sum, as their unit is probably wrong: %1.</source>
        <translation>Standorte, die hunderte Male so groß sind wie der übliche, wurden nicht mitsummiert, da ihre Einheit wohl falsch ist: %1.</translation>
    </message>
    <message>
        <source>Keep sites that are out of scale</source>
        <translation>Übergroße Standorte behalten</translation>
    </message>
    <message>
        <source>Sums sites that are hundreds of times the usual one. Otherwise they are set aside, as their unit is probably wrong.</source>
        <translation>Summiert auch Standorte, die hunderte Male so groß sind wie der übliche. Sonst werden sie ausgelassen, da ihre Einheit wohl falsch ist.</translation>
    </message>
    <message>
        <source>Correction to the power meter&apos;s clock</source>
        <translation>Uhrkorrektur des Leistungsmessers</translation>
    </message>
    <message>
        <source>Added to the times of power. It is positive for a clock that is early.</source>
        <translation>Wird zu den Zeiten der Leistung addiert. Sie ist positiv, wenn die Zeitstempel zu früh sind.</translation>
    </message>
    <message>
        <source>Correct the power meter&apos;s clock</source>
        <translation>Uhr des Leistungsmessers korrigieren</translation>
    </message>
    <message>
        <source>Take out the inertial response</source>
        <translation>Trägheitsreaktion herausrechnen</translation>
    </message>
    <message>
        <source>Cause and droop</source>
        <translation>Ursache und Statik</translation>
    </message>
    <message>
        <source>%1 services credited</source>
        <translation>%1: angerechnete Dienste</translation>
    </message>
    <message>
        <source>Worst shortfall (MW)</source>
        <translation>Größter Fehlbetrag (MW)</translation>
    </message>
    <message>
        <source>Short %1</source>
        <translation>Zu wenig %1</translation>
    </message>
    <message>
        <source>The credit and its verdict, with one choice made differently</source>
        <translation>Anrechnung und Urteil, wenn eine Wahl anders getroffen wird</translation>
    </message>
    <message>
        <source>Worst window, as a share of required (%)</source>
        <translation>Schlechtestes Fenster, als Anteil des Verlangten (%)</translation>
    </message>
    <message>
        <source>Required and credited in each window</source>
        <translation>Verlangt und angerechnet in jedem Fenster</translation>
    </message>
    <message>
        <source>Share of required (%)</source>
        <translation>Anteil des Verlangten (%)</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Nicht beurteilt</translation>
    </message>
    <message>
        <source>A window is not judged if it required next to nothing, or if noise could decide it.</source>
        <translation>Ein Fenster wird nicht beurteilt, wenn es fast nichts verlangte oder wenn Rauschen es entscheiden könnte.</translation>
    </message>
    <message>
        <source>This plant switches to its full response in one step, but this recording cannot show at what frequency.</source>
        <translation>Diese Anlage schaltet in einem Schritt auf volle Reaktion, aber diese Aufzeichnung zeigt nicht, bei welcher Frequenz.</translation>
    </message>
    <message>
        <source>This plant changes its output by %1 per hertz, beyond any deadband. This recording cannot show how wide that is.</source>
        <translation>Diese Anlage ändert ihre Leistung jenseits eines etwaigen Totbands um %1 je Hertz. Dessen Breite zeigt diese Aufzeichnung nicht.</translation>
    </message>
    <message>
        <source>Anywhere from %1 to %2</source>
        <translation>Irgendwo von %1 bis %2</translation>
    </message>
    <message>
        <source>This plant&apos;s power drops to zero at %1, as in a trip. Fit only the part before that to see its controller.</source>
        <translation>Die Leistung dieser Anlage fällt bei %1 auf null, wie bei einem Ausfall. Passen Sie nur den Teil davor an.</translation>
    </message>
    <message>
        <source>The plant switches to full power in one step, with %1. That explains %2 of the variance of power.</source>
        <translation>Die Anlage schaltet in einem Schritt auf volle Leistung, mit %1. Das erklärt %2 der Varianz der Leistung.</translation>
    </message>
    <message>
        <source>Part of the power is an inertial response, as from about %1 MWs.</source>
        <translation>Ein Teil der Leistung ist eine Trägheitsreaktion, wie von etwa %1 MWs.</translation>
    </message>
    <message>
        <source>Power moves at least %1 ahead of frequency, so the clock of its meter is probably early. The plant&apos;s own delay cannot be told until that is corrected.</source>
        <translation>Die Leistung eilt der Frequenz um mindestens %1 voraus; die Zeitstempel ihres Messgeräts sind also wohl zu früh. Bis das korrigiert ist, lässt sich die eigene Verzögerung der Anlage nicht bestimmen.</translation>
    </message>
    <message>
        <source>Hardly any response shows. The recording cannot tell whether the plant was switched off, does not respond on this side, had no room to move, or has a deadband wider than this event.</source>
        <translation>Es zeigt sich kaum eine Reaktion. Die Aufzeichnung lässt offen, ob die Anlage abgeschaltet war, auf dieser Seite nicht reagiert, keinen Spielraum hatte oder ein Totband hat, das breiter ist als dieses Ereignis.</translation>
    </message>
    <message>
        <source>The plant tripped: its power dropped to zero at %1.</source>
        <translation>Die Anlage ist ausgefallen: Ihre Leistung fiel bei %1 auf null.</translation>
    </message>
    <message>
        <source>Its response stopped rising at about %1 where it should have reached %2, as when a plant runs out of headroom.</source>
        <translation>Ihre Reaktion stieg ab etwa %1 nicht weiter, obwohl sie %2 hätte erreichen sollen, wie bei erschöpfter Leistungsreserve.</translation>
    </message>
    <message>
        <source>Its response is too small: about %1 of the size that was needed.</source>
        <translation>Ihre Reaktion ist zu klein: etwa %1 der nötigen Größe.</translation>
    </message>
    <message>
        <source>%1 fell short: %2 it gave next to nothing, and this event required %3.</source>
        <translation>%1 blieb zurück: %2 lieferte sie fast nichts, verlangt waren %3.</translation>
    </message>
    <message>
        <source>It tested only %1 of the amount that was enabled.</source>
        <translation>Es prüfte nur %1 der aktivierten Menge.</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>Cause not identified: no single model of a fault explains this response closely enough.</source>
        <translation>Ursache nicht erkannt: Kein einzelnes Fehlermodell erklärt diese Reaktion genau genug.</translation>
    </message>
    <message>
        <source>Power drops to zero at %1, as in a trip or a switched response. The result counts that drop, although no droop controller would make it.</source>
        <translation>Die Leistung fällt bei %1 auf null, wie bei einem Ausfall oder einer geschalteten Reaktion. Das Ergebnis zählt diesen Abfall mit, obwohl kein Statikregler ihn erzeugen würde.</translation>
    </message>
    <message>
        <source>the file cannot be written, because the disk is full.</source>
        <translation>die Datei lässt sich nicht schreiben, weil der Datenträger voll ist.</translation>
    </message>
    <message>
        <source>this temporary folder is needed, and its disk is full.</source>
        <translation>dieser temporäre Ordner wird benötigt, und sein Datenträger ist voll.</translation>
    </message>
    <message>
        <source>this temporary folder is needed, and cannot be written to.</source>
        <translation>dieser temporäre Ordner wird benötigt, ist aber nicht beschreibbar.</translation>
    </message>
    <message>
        <source>the folder cannot be made, because the disk is full.</source>
        <translation>der Ordner lässt sich nicht anlegen, weil der Datenträger voll ist.</translation>
    </message>
    <message>
        <source>Is the power in W, kW or MW?</source>
        <translation>Ist die Leistung in W, kW oder MW angegeben?</translation>
    </message>
    <message>
        <source>%1 does not say what the unit of column %2 is, and every amount depends on it. Its largest reading is %3. You can change the unit later, in the import settings.</source>
        <translation>%1 nennt die Einheit der Spalte %2 nicht, und jeder Betrag hängt davon ab. Ihr größter Messwert ist %3. Sie können die Einheit später in den Importeinstellungen ändern.</translation>
    </message>
    <message>
        <source>Column %1, as the file has it</source>
        <translation>Spalte %1, wie sie in der Datei steht</translation>
    </message>
    <message>
        <source>the voltages are not in V or kV, so power cannot be derived from them.</source>
        <translation>die Spannungen sind nicht in V oder kV angegeben, daher lässt sich keine Leistung daraus ableiten.</translation>
    </message>
    <message>
        <source>Lone reading that is probably a glitch, replaced by its neighbours</source>
        <translation>Einzelner Messwert, vermutlich ein Messfehler, durch seine Nachbarn ersetzt</translation>
    </message>
    <message>
        <source>Tenths of a hertz</source>
        <translation>Zehntelhertz</translation>
    </message>
    <message>
        <source>Hundredths of a hertz</source>
        <translation>Hundertstelhertz</translation>
    </message>
    <message>
        <source>Signed: 65,286 means -250</source>
        <translation>Mit Vorzeichen: 65.286 bedeutet -250</translation>
    </message>
    <message>
        <source>Unsigned: as it stands</source>
        <translation>Ohne Vorzeichen: unverändert</translation>
    </message>
    <message>
        <source>Logger&apos;s register</source>
        <translation>Register des Loggers</translation>
    </message>
    <message>
        <source>Whether readings of power near the top of a 16-bit or 32-bit register are negative numbers.</source>
        <translation>Ob Leistungswerte nahe der Obergrenze eines 16-Bit- oder 32-Bit-Registers negative Zahlen sind.</translation>
    </message>
    <message>
        <source>The time column that goes with the power, in the second file or in this one.</source>
        <translation>Die Zeitspalte, die zur Leistung gehört, in der zweiten Datei oder in dieser.</translation>
    </message>
    <message>
        <source>Picks the series that holds the power, in the second file or in this one.</source>
        <translation>Wählt die Reihe mit der Leistung, in der zweiten Datei oder in dieser.</translation>
    </message>
    <message>
        <source>The meters were changed, so these count as zero on the days when they were not installed: %1.</source>
        <translation>Die Zähler wurden getauscht, daher zählen diese an den Tagen, an denen sie nicht eingebaut waren, als null: %1.</translation>
    </message>
    <message>
        <source>this is a compressed event report of an SEL relay, which the workbench does not read. Export it from the relay&apos;s software as COMTRADE.</source>
        <translation>dies ist ein komprimierter Ereignisbericht eines SEL-Relais, den die Workbench nicht liest. Exportieren Sie ihn mit der Software des Relais als COMTRADE.</translation>
    </message>
    <message>
        <source>Several columns could be the power: %2. %1 was used.</source>
        <translation>Mehrere Spalten kommen als Leistung infrage: %2. Verwendet wurde %1.</translation>
    </message>
    <message>
        <source>Several columns could be the frequency: %2. %1 was used.</source>
        <translation>Mehrere Spalten kommen als Frequenz infrage: %2. Verwendet wurde %1.</translation>
    </message>
    <message>
        <source>Column %1 was used, though its name suggests a set point, a limit or an extreme, and not the reading itself.</source>
        <translation>Spalte %1 wurde verwendet, obwohl ihr Name auf einen Sollwert, eine Grenze oder einen Extremwert hindeutet und nicht auf den Messwert selbst.</translation>
    </message>
    <message>
        <source>Column %1 was taken as the power. These were passed over for their names: %2.</source>
        <translation>Spalte %1 wurde als Leistung verwendet. Diese wurden wegen ihrer Namen übergangen: %2.</translation>
    </message>
    <message>
        <source>Column %1 was taken as the frequency. These were passed over for their names: %2.</source>
        <translation>Spalte %1 wurde als Frequenz verwendet. Diese wurden wegen ihrer Namen übergangen: %2.</translation>
    </message>
    <message>
        <source>column %1 is in %2, which is not a unit of power that the program knows.</source>
        <translation>Spalte %1 ist in %2 angegeben, und das ist keine Leistungseinheit, die das Programm kennt.</translation>
    </message>
    <message>
        <source>Column %1 is headed mW, which means milliwatts, and was read as MW.</source>
        <translation>Spalte %1 ist mit mW überschrieben, also Milliwatt, und wurde als MW gelesen.</translation>
    </message>
    <message>
        <source>Column %1 has no unit, and was read as MW.</source>
        <translation>Spalte %1 hat keine Einheit und wurde als MW gelesen.</translation>
    </message>
    <message>
        <source>A date was read with the month first, because only then do the files overlap.</source>
        <translation>Ein Datum wurde mit dem Monat zuerst gelesen, weil sich die Dateien nur dann überschneiden.</translation>
    </message>
    <message>
        <source>its time, %1, is far from that of the other rows</source>
        <translation>ihre Zeit, %1, liegt weit von der der anderen Zeilen entfernt</translation>
    </message>
    <message>
        <source>this second heading row gives column %1 in %2, which does not go with the rows above it. Split the file at this line, or read it from here.</source>
        <translation>diese zweite Kopfzeile gibt Spalte %1 in %2 an, was nicht zu den Zeilen darüber passt. Teilen Sie die Datei an dieser Zeile, oder lesen Sie sie ab hier.</translation>
    </message>
    <message>
        <source>From line %1, column %2 is in %3, and was converted to %4.</source>
        <translation>Ab Zeile %1 ist Spalte %2 in %3 angegeben und wurde in %4 umgerechnet.</translation>
    </message>
    <message>
        <source>%1 as %2</source>
        <translation>%1 als %2</translation>
    </message>
    <message>
        <source>Line %1 is a second heading row, and the rows below it were matched to the first by their headings.</source>
        <translation>Zeile %1 ist eine zweite Kopfzeile, und die Zeilen darunter wurden den ersten anhand der Überschriften zugeordnet.</translation>
    </message>
    <message>
        <source>It was assumed that these are the same: %1.</source>
        <translation>Es wurde angenommen, dass diese dasselbe sind: %1.</translation>
    </message>
    <message>
        <source>Its further columns were left out: %1.</source>
        <translation>Ihre weiteren Spalten wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>this second heading row has no column %1. Split the file at this line, or read it from here.</source>
        <translation>diese zweite Kopfzeile hat keine Spalte %1. Teilen Sie die Datei an dieser Zeile, oder lesen Sie sie ab hier.</translation>
    </message>
    <message>
        <source>time goes up in steps of %1 with no unit, which could be microseconds, milliseconds or seconds.</source>
        <translation>die Zeit steigt ohne Einheit in Schritten von %1, was Mikrosekunden, Millisekunden oder Sekunden sein können.</translation>
    </message>
    <message>
        <source>column %1 has times of its own, in column %2.</source>
        <translation>Spalte %1 hat eigene Zeiten, in Spalte %2.</translation>
    </message>
    <message>
        <source>No column is named as time, so %1 was taken for it.</source>
        <translation>Keine Spalte ist als Zeit benannt, daher wurde %1 dafür verwendet.</translation>
    </message>
    <message>
        <source>The unit of %1 was taken to be %2, from the note on line %3.</source>
        <translation>Als Einheit von %1 wurde %2 angenommen, nach der Notiz in Zeile %3.</translation>
    </message>
    <message>
        <source>its power comes to %1, which is over a hundred times its capacity of %2. The unit of the readings or that of the capacity must be wrong.</source>
        <translation>die Leistung beträgt %1, mehr als das Hundertfache der Kapazität von %2. Die Einheit der Messwerte oder die der Kapazität muss falsch sein.</translation>
    </message>
    <message>
        <source>Column %1 wraps round like a signed %2-bit register that was logged as unsigned, so readings such as %3 were taken as %4.</source>
        <translation>Spalte %1 läuft über wie ein %2-Bit-Register mit Vorzeichen, das ohne Vorzeichen aufgezeichnet wurde. Messwerte wie %3 wurden daher als %4 gelesen.</translation>
    </message>
    <message>
        <source>Column %1 may be a signed %2-bit register that was logged as unsigned, in which case %3 means %4. It was read as it stands.</source>
        <translation>Spalte %1 könnte ein %2-Bit-Register mit Vorzeichen sein, das ohne Vorzeichen aufgezeichnet wurde. Dann bedeutet %3 den Wert %4. Sie wurde unverändert gelesen.</translation>
    </message>
    <message>
        <source>there is no folder to unpack the bundle into.</source>
        <translation>es gibt keinen Ordner, in den sich das Paket entpacken lässt.</translation>
    </message>
    <message>
        <source>AEMO&apos;s frequency performance reports and its registration table, as files, zips or folders, or your own table of frequency, target and output.</source>
        <translation>Die Frequenzbeitragsberichte der AEMO und ihre Registrierungstabelle als Dateien, Zips oder Ordner, oder Ihre eigene Tabelle mit Frequenz, Sollwert und Leistung.</translation>
    </message>
    <message>
        <source>Units to leave out</source>
        <translation>Auszulassende Einheiten</translation>
    </message>
    <message>
        <source>The units that are not set against this frequency, such as those in Tasmania.</source>
        <translation>Die Einheiten, die nicht an dieser Frequenz gemessen werden, etwa die in Tasmanien.</translation>
    </message>
    <message>
        <source>Unit of power</source>
        <translation>Einheit der Leistung</translation>
    </message>
    <message>
        <source>The unit of the output and the target in a table of your own.</source>
        <translation>Die Einheit der Leistung und des Sollwerts in einer eigenen Tabelle.</translation>
    </message>
    <message>
        <source>Output must be in W, kW or MW.</source>
        <translation>Die Leistung muss in W, kW oder MW angegeben sein.</translation>
    </message>
    <message>
        <source>In %1 of the intervals, over half of the input is bad or absent. As in AEMO&apos;s data model, every contribution factor there is zero, and nobody is paid.</source>
        <translation>In %1 der Intervalle ist mehr als die Hälfte der Eingabe schlecht oder fehlt. Wie im Datenmodell der AEMO ist dort jeder Beitragsfaktor null, und niemand wird bezahlt.</translation>
    </message>
    <message>
        <source>Only your own units are here, so the residual stands for all the others. Performance is as the market would measure it, but the factors and payments are not.</source>
        <translation>Hier liegen nur Ihre eigenen Einheiten vor, daher steht der Rest für alle anderen. Der Frequenzbeitrag entspricht dem, was der Markt messen würde, die Faktoren und Zahlungen aber nicht.</translation>
    </message>
    <message>
        <source>it has a row every %1, and the frequency measure needs one every 4 s.</source>
        <translation>sie hat alle %1 eine Zeile, und das Frequenzmaß braucht alle 4 s eine.</translation>
    </message>
    <message>
        <source>AEMO&apos;s reports already have a unit called %1.</source>
        <translation>Die Berichte der AEMO enthalten bereits eine Einheit namens %1.</translation>
    </message>
    <message>
        <source>Its times have no dates, so they are shown on 1 January 1970.</source>
        <translation>Ihre Zeiten haben kein Datum und werden daher am 1. Januar 1970 gezeigt.</translation>
    </message>
    <message>
        <source>Column %1 has one target for each interval, so the schedule is the straight line from one to the next.</source>
        <translation>Spalte %1 hat einen Sollwert je Intervall, daher ist der Fahrplan die Gerade von einem zum nächsten.</translation>
    </message>
    <message>
        <source>These units are named like loads, and were taken to be generators: %1. A load would be paid when it should pay. List the loads, or add AEMO&apos;s registration table to the files.</source>
        <translation>Diese Einheiten sind wie Lasten benannt und wurden als Erzeuger behandelt: %1. Eine Last würde bezahlt, wenn sie zahlen müsste. Nennen Sie die Lasten, oder fügen Sie den Dateien die Registrierungstabelle der AEMO hinzu.</translation>
    </message>
    <message>
        <source>Units of unknown kind were taken to be generators. List any loads, or add AEMO&apos;s registration table to the files.</source>
        <translation>Einheiten unbekannter Art wurden als Erzeuger behandelt. Nennen Sie etwaige Lasten, oder fügen Sie den Dateien die Registrierungstabelle der AEMO hinzu.</translation>
    </message>
    <message>
        <source>Every unit was set against the frequency of %1, which is wrong for any across Basslink from it. Leave those out, or add AEMO&apos;s registration table to the files.</source>
        <translation>Jede Einheit wurde an der Frequenz von %1 gemessen, was für alle jenseits von Basslink falsch ist. Lassen Sie diese aus, oder fügen Sie den Dateien die Registrierungstabelle der AEMO hinzu.</translation>
    </message>
    <message>
        <source>Left out, as they are registered across Basslink from %1: %2.</source>
        <translation>Ausgelassen, da sie von %1 aus jenseits von Basslink registriert sind: %2.</translation>
    </message>
    <message>
        <source>this is a file of readings, and the market needs a case, which is a TOML file.</source>
        <translation>dies ist eine Datei mit Messwerten, und der Markt braucht einen Fall, also eine TOML-Datei.</translation>
    </message>
    <message>
        <source>Its column has no unit, and was read as MW.</source>
        <translation>Ihre Spalte hat keine Einheit und wurde als MW gelesen.</translation>
    </message>
    <message>
        <source>Its column has no unit, and was given that of the power column.</source>
        <translation>Ihre Spalte hat keine Einheit und erhielt die der Leistungsspalte.</translation>
    </message>
    <message>
        <source>AEMO&apos;s output is always in MW.</source>
        <translation>Die Leistung der AEMO ist immer in MW angegeben.</translation>
    </message>
    <message>
        <source>Drawn from the grid</source>
        <translation>Aus dem Netz bezogen</translation>
    </message>
    <message>
        <source>Sent to the grid, as AEMO has it</source>
        <translation>Ins Netz eingespeist, wie bei der AEMO</translation>
    </message>
    <message>
        <source>Suffixes B and A, which AEMO calls import into the market, were taken as energy sent to the grid, and E and D as energy drawn from it.</source>
        <translation>Die Suffixe B und A, die die AEMO Import in den Markt nennt, wurden als ins Netz eingespeiste Energie gelesen, E und D als daraus bezogene.</translation>
    </message>
    <message>
        <source>Suffix N was taken as the net energy drawn from the grid, and used only where there is no other.</source>
        <translation>Das Suffix N wurde als netto aus dem Netz bezogene Energie gelesen und nur verwendet, wo es keine andere gibt.</translation>
    </message>
    <message>
        <source>Check meters and other streams were left out: %1.</source>
        <translation>Kontrollzähler und andere Datenströme wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Import was taken as energy drawn from the grid, and export as energy sent to it. AEMO uses these words the other way round.</source>
        <translation>Import wurde als aus dem Netz bezogene Energie gelesen, Export als eingespeiste. Die AEMO verwendet diese Wörter umgekehrt.</translation>
    </message>
    <message>
        <source>Output with no unit was read as MW: %1.</source>
        <translation>Leistung ohne Einheit wurde als MW gelesen: %1.</translation>
    </message>
    <message>
        <source>Its times are some seconds off the five-minute boundaries, and each was moved to the nearest.</source>
        <translation>Ihre Zeiten liegen einige Sekunden neben den Fünf-Minuten-Grenzen und wurden jeweils auf die nächste verschoben.</translation>
    </message>
    <message>
        <source>Some prices were revised, and the later or firm one was used: %1.</source>
        <translation>Einige Preise wurden berichtigt, und der spätere oder endgültige wurde verwendet: %1.</translation>
    </message>
    <message>
        <source>Some prices are marked as not firm, and AEMO may yet replace them: %1.</source>
        <translation>Einige Preise sind als nicht endgültig markiert, und die AEMO kann sie noch ersetzen: %1.</translation>
    </message>
    <message>
        <source>Unit of SCADA</source>
        <translation>Einheit der SCADA-Werte</translation>
    </message>
    <message>
        <source>The unit of the output in a plain table.</source>
        <translation>Die Einheit der Leistung in einer einfachen Tabelle.</translation>
    </message>
    <message>
        <source>Import is energy</source>
        <translation>Import ist Energie</translation>
    </message>
    <message>
        <source>Which way the energy flows in a column that is headed import.</source>
        <translation>In welche Richtung die Energie in einer Spalte mit der Überschrift Import fließt.</translation>
    </message>
    <message>
        <source>The SCADA files do not say, and every amount depends on it. The figure shows the readings as if they were in MW.</source>
        <translation>Die SCADA-Dateien nennen sie nicht, und jeder Betrag hängt davon ab. Die Abbildung zeigt die Messwerte, als wären sie in MW.</translation>
    </message>
    <message>
        <source>Nothing is settled until the unit is known.</source>
        <translation>Es wird nichts abgerechnet, bis die Einheit bekannt ist.</translation>
    </message>
    <message>
        <source>%1 supplies the frequency. Its power was not added, as it does not look like one site&apos;s.</source>
        <translation>%1 liefert die Frequenz. Die Leistung daraus wurde nicht addiert, da sie nicht wie die eines einzelnen Standorts aussieht.</translation>
    </message>
    <message>
        <source>the response and the enabled amount differ by a factor of more than a hundred</source>
        <translation>die Antwort und die vorgehaltene Menge sich um mehr als den Faktor hundert unterscheiden</translation>
    </message>
    <message>
        <source>There is no verdict, because a unit is probably wrong: the response reads as %1, and %2 was enabled.</source>
        <translation>Es gibt kein Urteil, weil vermutlich eine Einheit falsch ist: Die Antwort wird als %1 gelesen, und vorgehalten waren %2.</translation>
    </message>
    <message>
        <source>Check the unit of the recorded power, and that of the enabled amount.</source>
        <translation>Prüfen Sie die Einheit der aufgezeichneten Leistung und die der vorgehaltenen Menge.</translation>
    </message>
    <message>
        <source>the workbook could not be put together there</source>
        <translation>die Arbeitsmappe ließ sich dort nicht zusammenstellen</translation>
    </message>
    <message>
        <source>Interrupted.</source>
        <translation>Abgebrochen.</translation>
    </message>
    <message>
        <source>%1 is an input, so it was kept, and %2 was written.</source>
        <translation>%1 ist eine Eingabe und blieb daher erhalten; geschrieben wurde %2.</translation>
    </message>
    <message>
        <source>%1 may have been edited, so it was kept, and %2 was written.</source>
        <translation>%1 wurde möglicherweise bearbeitet und blieb daher erhalten; geschrieben wurde %2.</translation>
    </message>
    <message>
        <source>First save the table from its editor as %1, in the folder where you will run it.</source>
        <translation>Speichern Sie zuerst die Tabelle aus ihrem Editor als %1 in dem Ordner, in dem Sie den Befehl ausführen.</translation>
    </message>
    <message>
        <source>Column %1 has no sign, so column %2 gave it one. Import and charging were taken as power drawn from the grid.</source>
        <translation>Spalte %1 hat kein Vorzeichen und erhielt es daher aus Spalte %2. Import und Laden wurden als Bezug aus dem Netz gewertet.</translation>
    </message>
    <message>
        <source>Column %1 is in %2 by its heading, and in %3 by the row of units, which was followed.</source>
        <translation>Spalte %1 ist laut Überschrift in %2 und laut Einheitenzeile in %3 angegeben. Die Einheitenzeile wurde verwendet.</translation>
    </message>
    <message>
        <source>Meter a fleet with this controller</source>
        <translation>Eine Flotte mit diesem Regler messen</translation>
    </message>
    <message>
        <source>%1 of sites unavailable</source>
        <translation>%1 der Standorte nicht verfügbar</translation>
    </message>
    <message>
        <source>a %1 chance of an outage that silences %2 of sites</source>
        <translation>eine Wahrscheinlichkeit von %1 für einen Ausfall, bei dem %2 der Standorte stumm bleiben</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flotte</translation>
    </message>
    <message>
        <source>The errors include a shortfall in delivery from unavailable sites (%1 of energy), which is not a metering error.</source>
        <translation>Die Fehler enthalten eine Minderlieferung durch nicht verfügbare Standorte (%1 der Energie), die kein Messfehler ist.</translation>
    </message>
    <message>
        <source>These groups keep their own sampling interval: %1.</source>
        <translation>Diese Gruppen behalten ihr eigenes Abtastintervall: %1.</translation>
    </message>
    <message>
        <source>Fewer sites responding</source>
        <translation>Weniger reagierende Standorte</translation>
    </message>
    <message>
        <source>Unavailable sites (shortfall in delivery)</source>
        <translation>Nicht verfügbare Standorte (Minderlieferung)</translation>
    </message>
    <message>
        <source>the rounding of the delays of 50 ms meters</source>
        <translation>die Rundung der Verzögerungen bei 50-ms-Messgeräten</translation>
    </message>
    <message>
        <source>the modelled delays</source>
        <translation>die modellierten Verzögerungen</translation>
    </message>
    <message>
        <source>With unavailable sites, the SD of energy is right only to first order.</source>
        <translation>Bei nicht verfügbaren Standorten stimmt die Standardabweichung der Energie nur in erster Näherung.</translation>
    </message>
    <message>
        <source>%1, no sampling interval passes, mainly because sites are unavailable. That is a shortfall in delivery, not a metering error.</source>
        <translation>%1 besteht kein Abtastintervall, vor allem weil Standorte nicht verfügbar sind. Das ist eine Minderlieferung und kein Messfehler.</translation>
    </message>
    <message>
        <source>%1, no sampling interval is accurate enough, mainly because of communications outages.</source>
        <translation>%1 ist kein Abtastintervall genau genug, vor allem wegen Kommunikationsausfällen.</translation>
    </message>
    <message>
        <source>Shortfall in delivery</source>
        <translation>Minderlieferung</translation>
    </message>
    <message>
        <source>Effect of the response delays</source>
        <translation>Wirkung der Verzögerungen</translation>
    </message>
    <message>
        <source>A shortfall in delivery, not a metering error</source>
        <translation>Eine Minderlieferung, kein Messfehler</translation>
    </message>
    <message>
        <source>Energy error by group: %1, %2</source>
        <translation>Energiefehler nach Gruppe: %1, %2</translation>
    </message>
    <message>
        <source>A shortfall in delivery is a share of the ideal response, and is not counted in the error.</source>
        <translation>Die Minderlieferung ist ein Anteil der idealen Reaktion und zählt nicht zum Fehler.</translation>
    </message>
    <message>
        <source>A shortfall in delivery is not a metering error, but it counts in the error here.</source>
        <translation>Eine Minderlieferung ist kein Messfehler, zählt hier aber zum Fehler.</translation>
    </message>
    <message>
        <source>Share of response (%)</source>
        <translation>Anteil an der Reaktion (%)</translation>
    </message>
    <message>
        <source>Metering bias (%)</source>
        <translation>Verzerrung der Messung (%)</translation>
    </message>
    <message>
        <source>SD (%)</source>
        <translation>SD (%)</translation>
    </message>
    <message>
        <source>Shortfall from delay (%)</source>
        <translation>Minderlieferung durch Verzögerung (%)</translation>
    </message>
    <message>
        <source>Shortfall from unavailable sites (%)</source>
        <translation>Minderlieferung durch Nichtverfügbarkeit (%)</translation>
    </message>
    <message>
        <source>Each row is what that group adds to the whole fleet&apos;s figure. The standard deviations (SD) come from the trials, and do not add up.</source>
        <translation>Jede Zeile zeigt, was die Gruppe zum Wert der ganzen Flotte beiträgt. Die Standardabweichungen (SD) stammen aus den Versuchen und addieren sich nicht.</translation>
    </message>
    <message>
        <source>Whole fleet</source>
        <translation>Ganze Flotte</translation>
    </message>
    <message>
        <source>Share of the fleet&apos;s energy (%)</source>
        <translation>Anteil an der Energie der Flotte (%)</translation>
    </message>
    <message>
        <source>Only the %1 largest groups are drawn.</source>
        <translation>Nur die %1 größten Gruppen sind gezeichnet.</translation>
    </message>
    <message>
        <source>Metering bias</source>
        <translation>Verzerrung der Messung</translation>
    </message>
    <message>
        <source>At %1, no group adds more metering bias than %2, which adds %3.</source>
        <translation>Bei %1 trägt keine Gruppe mehr zur Verzerrung der Messung bei als %2 mit %3.</translation>
    </message>
    <message>
        <source>The group that adds most to the standard deviation at %1 is %2.</source>
        <translation>Zur Standardabweichung trägt bei %1 die Gruppe %2 am meisten bei.</translation>
    </message>
    <message>
        <source>%1 or faster</source>
        <translation>%1 oder schneller</translation>
    </message>
    <message>
        <source>Slowest sampling that passes, in each simulated event</source>
        <translation>Langsamste bestehende Abtastung je simuliertem Ereignis</translation>
    </message>
    <message>
        <source>%1. To pass, the error must be %2. Brackets hold the minimum fleet size where that is over 1 MW.</source>
        <translation>%1. Zum Bestehen muss der Fehler %2 liegen. In Klammern steht die Mindestflottengröße, wo sie über 1 MW liegt.</translation>
    </message>
    <message>
        <source>%1 sampling passes on all these events, down to the lowest inertia tried, %2.</source>
        <translation>Eine Abtastung alle %1 besteht bei all diesen Ereignissen, bis zur geringsten untersuchten Trägheit von %2.</translation>
    </message>
    <message>
        <source>Unavailable sites</source>
        <translation>Nicht verfügbare Standorte</translation>
    </message>
    <message>
        <source>Communications outages</source>
        <translation>Kommunikationsausfälle</translation>
    </message>
    <message>
        <source>Ramp, invented mixed fleet</source>
        <translation>Rampe, erfundene Mischflotte</translation>
    </message>
    <message>
        <source>Simulated contingency</source>
        <translation>Simulierter Störfall</translation>
    </message>
    <message>
        <source>As inertia falls</source>
        <translation>Bei sinkender Trägheit</translation>
    </message>
    <message>
        <source>On all %1 simulated events</source>
        <translation>Bei allen %1 simulierten Ereignissen</translation>
    </message>
    <message>
        <source>The edge of the deadband</source>
        <translation>Rand des Totbands</translation>
    </message>
    <message>
        <source>Nominal frequency</source>
        <translation>Nennfrequenz</translation>
    </message>
    <message>
        <source>Very fast raise (1 s)</source>
        <translation>Sehr schnell, positiv (1 s)</translation>
    </message>
    <message>
        <source>Fast raise (6 s)</source>
        <translation>Schnell, positiv (6 s)</translation>
    </message>
    <message>
        <source>Slow raise (60 s)</source>
        <translation>Langsam, positiv (60 s)</translation>
    </message>
    <message>
        <source>Delayed raise (5 min)</source>
        <translation>Verzögert, positiv (5 min)</translation>
    </message>
    <message>
        <source>Very fast lower (1 s)</source>
        <translation>Sehr schnell, negativ (1 s)</translation>
    </message>
    <message>
        <source>Fast lower (6 s)</source>
        <translation>Schnell, negativ (6 s)</translation>
    </message>
    <message>
        <source>Slow lower (60 s)</source>
        <translation>Langsam, negativ (60 s)</translation>
    </message>
    <message>
        <source>Delayed lower (5 min)</source>
        <translation>Verzögert, negativ (5 min)</translation>
    </message>
    <message>
        <source>By group</source>
        <translation>Nach Gruppe</translation>
    </message>
    <message>
        <source>Mixed</source>
        <translation>Gemischt</translation>
    </message>
    <message>
        <source>The fleet is invented.</source>
        <translation>Die Flotte ist erfunden.</translation>
    </message>
    <message>
        <source>Count the shortfall as error too</source>
        <translation>Auch die Minderlieferung als Fehler zählen</translation>
    </message>
    <message>
        <source>There are no outages until both their chance and the share of sites that they silence are set.</source>
        <translation>Ausfälle gibt es erst, wenn sowohl ihre Wahrscheinlichkeit als auch der Anteil der stummen Standorte gesetzt ist.</translation>
    </message>
    <message>
        <source>With its other settings, these have no effect: %1.</source>
        <translation>Bei ihren übrigen Einstellungen sind diese ohne Wirkung: %1.</translation>
    </message>
    <message>
        <source>These groups give no response to this event, so it does not test their meters: %1.</source>
        <translation>Diese Gruppen reagieren nicht auf dieses Ereignis, das ihre Messgeräte daher nicht prüft: %1.</translation>
    </message>
    <message>
        <source>The recording has a sample only every %1, so it may understate the error of these groups, which are metered faster: %2.</source>
        <translation>Die Aufzeichnung hat nur alle %1 einen Messwert und kann daher den Fehler dieser schneller gemessenen Gruppen unterschätzen: %2.</translation>
    </message>
    <message>
        <source>Every group has a fixed sampling interval, so there are no intervals to compare. The result is listed under the longest, %1.</source>
        <translation>Jede Gruppe hat ein festes Abtastintervall, daher gibt es keine Intervalle zu vergleichen. Das Ergebnis steht unter dem längsten, %1.</translation>
    </message>
    <message>
        <source>In some of the %1 trials no site responded, so they have no error and were left out: %2.</source>
        <translation>In einigen der %1 Versuche reagierte kein Standort. Sie haben daher keinen Fehler und wurden ausgelassen: %2.</translation>
    </message>
    <message>
        <source>No site of this fleet responds.</source>
        <translation>Kein Standort dieser Flotte reagiert.</translation>
    </message>
    <message>
        <source>A fleet has no column %1. Its columns are %2.</source>
        <translation>Eine Flotte hat keine Spalte %1. Ihre Spalten sind %2.</translation>
    </message>
    <message>
        <source>Group %1</source>
        <translation>Gruppe %1</translation>
    </message>
    <message>
        <source>a fleet can have at most %1 groups.</source>
        <translation>eine Flotte kann höchstens %1 Gruppen haben.</translation>
    </message>
    <message>
        <source>a group needs a name.</source>
        <translation>eine Gruppe braucht einen Namen.</translation>
    </message>
    <message>
        <source>another group is already called %1.</source>
        <translation>eine andere Gruppe heißt bereits %1.</translation>
    </message>
    <message>
        <source>The clipboard holds no rows of a table.</source>
        <translation>Die Zwischenablage enthält keine Tabellenzeilen.</translation>
    </message>
    <message>
        <source>Row %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>one kind of site</source>
        <translation>eine Art von Standort</translation>
    </message>
    <message>
        <source>as in the study</source>
        <translation>wie in der Studie</translation>
    </message>
    <message>
        <source>a group can have a controller or a profile, but not both.</source>
        <translation>eine Gruppe kann einen Regler oder ein Profil haben, aber nicht beides.</translation>
    </message>
    <message>
        <source>a recording can be named only in a fleet file that is opened from disk.</source>
        <translation>eine Aufzeichnung kann nur in einer Flottendatei genannt werden, die vom Datenträger geöffnet wird.</translation>
    </message>
    <message>
        <source>the deviation for full power must be larger than the deadband.</source>
        <translation>die Abweichung für volle Leistung muss größer als das Totband sein.</translation>
    </message>
    <message>
        <source>a fleet needs at least one [[group]].</source>
        <translation>eine Flotte braucht mindestens eine [[group]].</translation>
    </message>
    <message>
        <source>the shares add up to %1, and must add up to 100%.</source>
        <translation>die Anteile ergeben %1, müssen aber 100% ergeben.</translation>
    </message>
    <message>
        <source>What the results call this group.</source>
        <translation>So heißt diese Gruppe in den Ergebnissen.</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Its share of the sites. The shares must add up to 100%.</source>
        <translation>Ihr Anteil an den Standorten. Die Anteile müssen 100% ergeben.</translation>
    </message>
    <message>
        <source>Fixed interval</source>
        <translation>Festes Intervall</translation>
    </message>
    <message>
        <source>Its meters&apos; own sampling interval. Without one, it is metered at each interval under study.</source>
        <translation>Das eigene Abtastintervall ihrer Messgeräte. Ohne Angabe wird sie mit jedem untersuchten Intervall gemessen.</translation>
    </message>
    <message>
        <source>column %1 needs a unit in its heading, such as kW.</source>
        <translation>Spalte %1 braucht eine Einheit in ihrer Überschrift, etwa kW.</translation>
    </message>
    <message>
        <source>only one of these columns may be left in the file: %1.</source>
        <translation>nur eine dieser Spalten darf in der Datei bleiben: %1.</translation>
    </message>
    <message>
        <source>In the group %1: %2</source>
        <translation>In der Gruppe %1: %2</translation>
    </message>
    <message>
        <source>The shares of the fleet&apos;s groups add up to %1, and must add up to 100%.</source>
        <translation>Die Anteile der Gruppen ergeben %1, müssen aber 100% ergeben.</translation>
    </message>
    <message>
        <source>Simulated event</source>
        <translation>Simuliertes Ereignis</translation>
    </message>
    <message>
        <source>The inertia of the grid, for the examples whose event is simulated.</source>
        <translation>Die Trägheit des Netzes, für die Beispiele mit simuliertem Ereignis.</translation>
    </message>
    <message>
        <source>The generation that is lost. A negative amount is a loss of load.</source>
        <translation>Die ausfallende Erzeugung. Ein negativer Betrag ist ein Lastausfall.</translation>
    </message>
    <message>
        <source>The load that gives load relief.</source>
        <translation>Die Last, die den Selbstregeleffekt bewirkt.</translation>
    </message>
    <message>
        <source>Gain of the governors</source>
        <translation>Verstärkung der Turbinenregler</translation>
    </message>
    <message>
        <source>The response of all the grid&apos;s governors together.</source>
        <translation>Die Reaktion aller Turbinenregler des Netzes zusammen.</translation>
    </message>
    <message>
        <source>Deadband of the governors</source>
        <translation>Totband der Turbinenregler</translation>
    </message>
    <message>
        <source>The deviation within which the governors do nothing.</source>
        <translation>Die Abweichung, innerhalb derer die Turbinenregler nichts tun.</translation>
    </message>
    <message>
        <source>Lag of the governors</source>
        <translation>Nachlauf der Turbinenregler</translation>
    </message>
    <message>
        <source>Write each point as a time and a share of the rating, as in 0s:0%, 500ms:100%.</source>
        <translation>Schreiben Sie jeden Punkt als Zeit und Anteil der Nennleistung, etwa 0s:0%, 500ms:100%.</translation>
    </message>
    <message>
        <source>The points of a profile must be in order of time.</source>
        <translation>Die Punkte eines Profils müssen zeitlich geordnet sein.</translation>
    </message>
    <message>
        <source>Droop starts from</source>
        <translation>Statik beginnt bei</translation>
    </message>
    <message>
        <source>Where the line of a droop controller starts. If it starts from nominal frequency, the response jumps at the edge of the deadband.</source>
        <translation>Wo die Kennlinie eines Statikreglers beginnt. Beginnt sie bei der Nennfrequenz, springt die Reaktion am Rand des Totbands.</translation>
    </message>
    <message>
        <source>Gain at low frequency</source>
        <translation>Verstärkung bei Unterfrequenz</translation>
    </message>
    <message>
        <source>The share of its gain that a controller has below nominal. At 0% it only lowers.</source>
        <translation>Der Anteil seiner Verstärkung, den ein Regler unter der Nennfrequenz hat. Bei 0% regelt er nur ab.</translation>
    </message>
    <message>
        <source>Gain at high frequency</source>
        <translation>Verstärkung bei Überfrequenz</translation>
    </message>
    <message>
        <source>The share of its gain that a controller has above nominal. At 0% it only raises.</source>
        <translation>Der Anteil seiner Verstärkung, den ein Regler über der Nennfrequenz hat. Bei 0% regelt er nur hoch.</translation>
    </message>
    <message>
        <source>The time constant with which a site follows its controller.</source>
        <translation>Die Zeitkonstante, mit der ein Standort seinem Regler folgt.</translation>
    </message>
    <message>
        <source>Ramp time</source>
        <translation>Rampenzeit</translation>
    </message>
    <message>
        <source>The shortest time in which a site can go from nothing to full power.</source>
        <translation>Die kürzeste Zeit, in der ein Standort von null auf volle Leistung kommt.</translation>
    </message>
    <message>
        <source>Response profile</source>
        <translation>Reaktionsprofil</translation>
    </message>
    <message>
        <source>A response in place of a controller, as shares of the rating at times from the disturbance: 0s:0%, 500ms:100%.</source>
        <translation>Eine Reaktion anstelle eines Reglers, als Anteile der Nennleistung zu Zeiten ab der Störung: 0s:0%, 500ms:100%.</translation>
    </message>
    <message>
        <source>A TOML file of groups of devices, each with its own share, rating, controller and meter. What a group leaves out comes from the other flags.</source>
        <translation>Eine TOML-Datei mit Gerätegruppen, jede mit eigenem Anteil, eigener Nennleistung, eigenem Regler und Messgerät. Was eine Gruppe auslässt, kommt von den übrigen Optionen.</translation>
    </message>
    <message>
        <source>The chance that a site does not respond at all, as when its battery is empty. This is a shortfall in delivery, and not a metering error.</source>
        <translation>Die Wahrscheinlichkeit, dass ein Standort gar nicht reagiert, etwa bei leerer Batterie. Das ist eine Minderlieferung und kein Messfehler.</translation>
    </message>
    <message>
        <source>240 ms, or none for a recorded response or a profile</source>
        <translation>240 ms, oder keine bei aufgezeichneter Reaktion oder einem Profil</translation>
    </message>
    <message>
        <source>Chance of an outage</source>
        <translation>Wahrscheinlichkeit eines Ausfalls</translation>
    </message>
    <message>
        <source>The chance that a trial has a communications outage.</source>
        <translation>Die Wahrscheinlichkeit, dass in einem Versuch die Kommunikation ausfällt.</translation>
    </message>
    <message>
        <source>Sites silent in an outage</source>
        <translation>Stumme Standorte bei Ausfall</translation>
    </message>
    <message>
        <source>In an outage, the chance that a site is silent for the whole event. It responds, but is read as zero.</source>
        <translation>Die Wahrscheinlichkeit, dass ein Standort bei einem Ausfall das ganze Ereignis über stumm bleibt. Er reagiert, wird aber als null gelesen.</translation>
    </message>
    <message>
        <source>the first whose interval is studied</source>
        <translation>die erste, deren Intervall untersucht wird</translation>
    </message>
    <message>
        <source>Group of the single site</source>
        <translation>Gruppe des einzelnen Standorts</translation>
    </message>
    <message>
        <source>The group of a mixed fleet that the single site belongs to.</source>
        <translation>Die Gruppe einer Mischflotte, zu der der einzelne Standort gehört.</translation>
    </message>
    <message>
        <source>Write each cost as a sampling interval and dollars a year, as in 50ms=120, 1s=15.</source>
        <translation>Schreiben Sie die Kosten jeweils als Abtastintervall und Dollar pro Jahr, etwa 50ms=120, 1s=15.</translation>
    </message>
    <message>
        <source>There are two costs for %1.</source>
        <translation>Für %1 sind zweimal Kosten angegeben.</translation>
    </message>
    <message>
        <source>Value in dollars</source>
        <translation>Wert in Dollar</translation>
    </message>
    <message>
        <source>The price at which the fleet is paid for being enabled. With it, the errors are valued in dollars a year.</source>
        <translation>Der Preis, zu dem die Vorhaltung der Flotte vergütet wird. Mit ihm werden die Fehler in Dollar pro Jahr bewertet.</translation>
    </message>
    <message>
        <source>AEMO&apos;s dispatch prices, whose mean is used in place of a typed price.</source>
        <translation>Dispatch-Preise von AEMO, deren Mittel anstelle eines eingegebenen Preises verwendet wird.</translation>
    </message>
    <message>
        <source>the only one</source>
        <translation>die einzige</translation>
    </message>
    <message>
        <source>The region whose price is taken from the files.</source>
        <translation>Die Region, deren Preis den Dateien entnommen wird.</translation>
    </message>
    <message>
        <source>the service credited, or the fast service</source>
        <translation>die angerechnete oder die schnelle Leistung</translation>
    </message>
    <message>
        <source>Service priced</source>
        <translation>Bepreiste Leistungsart</translation>
    </message>
    <message>
        <source>The service whose price is taken from the files.</source>
        <translation>Die Leistungsart, deren Preis den Dateien entnommen wird.</translation>
    </message>
    <message>
        <source>the fleet&apos;s rating</source>
        <translation>die Nennleistung der Flotte</translation>
    </message>
    <message>
        <source>Enabled amount</source>
        <translation>Vorgehaltene Leistung</translation>
    </message>
    <message>
        <source>The amount for which the fleet is paid.</source>
        <translation>Die Leistung, für die die Flotte bezahlt wird.</translation>
    </message>
    <message>
        <source>Hours enabled a year</source>
        <translation>Vorhaltestunden pro Jahr</translation>
    </message>
    <message>
        <source>For how many hours of a year the fleet is enabled.</source>
        <translation>Wie viele Stunden im Jahr die Flotte vorgehalten wird.</translation>
    </message>
    <message>
        <source>What one site&apos;s metering costs in a year at each sampling interval, as in 50ms=120, 1s=15.</source>
        <translation>Was die Messung eines Standorts bei jedem Abtastintervall im Jahr kostet, etwa 50ms=120, 1s=15.</translation>
    </message>
    <message>
        <source>On this grid, frequency reaches only %1, so it never leaves the normal band.</source>
        <translation>In diesem Netz erreicht die Frequenz nur %1 und verlässt das Normalband daher nie.</translation>
    </message>
    <message>
        <source>This grid cannot withstand the contingency, and its frequency collapses.</source>
        <translation>Dieses Netz übersteht den Störfall nicht, und seine Frequenz bricht zusammen.</translation>
    </message>
    <message>
        <source>Simulated loss of %1 of generation at an inertia of %2 GWs</source>
        <translation>Simulierter Ausfall von %1 Erzeugung bei einer Trägheit von %2 GWs</translation>
    </message>
    <message>
        <source>Simulated loss of %1 of load at an inertia of %2 GWs</source>
        <translation>Simulierter Ausfall von %1 Last bei einer Trägheit von %2 GWs</translation>
    </message>
    <message>
        <source>The response is to follow a profile, but none is given.</source>
        <translation>Die Reaktion soll einem Profil folgen, aber es ist keines angegeben.</translation>
    </message>
    <message>
        <source>Group: %1.</source>
        <translation>Gruppe: %1.</translation>
    </message>
    <message>
        <source>it holds no FCAS prices. They are in columns such as RAISE6SECRRP of AEMO&apos;s table DISPATCHPRICE.</source>
        <translation>sie enthält keine FCAS-Preise. Diese stehen in Spalten wie RAISE6SECRRP der AEMO-Tabelle DISPATCHPRICE.</translation>
    </message>
    <message>
        <source>No dollars are shown until a region is chosen. The price files have %1.</source>
        <translation>Dollarbeträge erscheinen erst, wenn eine Region gewählt ist. Die Preisdateien enthalten %1.</translation>
    </message>
    <message>
        <source>The files have no price for the service “%1”.</source>
        <translation>Die Dateien enthalten keinen Preis für die Leistungsart „%1“.</translation>
    </message>
    <message>
        <source>the mean of %1 prices of %2 in %3, from %4 to %5</source>
        <translation>Mittel aus %1 Preisen für %2 in %3, vom %4 bis %5</translation>
    </message>
    <message>
        <source>Give either a price or price files, and not both.</source>
        <translation>Geben Sie entweder einen Preis oder Preisdateien an, nicht beides.</translation>
    </message>
    <message>
        <source>assumed</source>
        <translation>angenommen</translation>
    </message>
    <message>
        <source>No dollars are shown until there is a price.</source>
        <translation>Dollarbeträge erscheinen erst, wenn es einen Preis gibt.</translation>
    </message>
    <message>
        <source>They include the shortfall in delivery, which is not a metering error.</source>
        <translation>Sie enthalten die Minderlieferung, die kein Messfehler ist.</translation>
    </message>
    <message>
        <source>Value of the errors, in dollars a year: %1, %2</source>
        <translation>Wert der Fehler in Dollar pro Jahr: %1, %2</translation>
    </message>
    <message>
        <source>Accurate enough</source>
        <translation>Genau genug</translation>
    </message>
    <message>
        <source>Bias ($)</source>
        <translation>Verzerrung ($)</translation>
    </message>
    <message>
        <source>95th percentile ($)</source>
        <translation>95. Perzentil ($)</translation>
    </message>
    <message>
        <source>Discount ($)</source>
        <translation>Abschlag ($)</translation>
    </message>
    <message>
        <source>Unpaid service ($)</source>
        <translation>Unbezahlte Leistung ($)</translation>
    </message>
    <message>
        <source>Metering ($)</source>
        <translation>Messung ($)</translation>
    </message>
    <message>
        <source>Total cost ($)</source>
        <translation>Gesamtkosten ($)</translation>
    </message>
    <message>
        <source>Dollars a year</source>
        <translation>Dollar pro Jahr</translation>
    </message>
    <message>
        <source>%1 (fails)</source>
        <translation>%1 (verfehlt)</translation>
    </message>
    <message>
        <source>What the errors are worth: %1</source>
        <translation>Was die Fehler wert sind: %1</translation>
    </message>
    <message>
        <source>95th percentile</source>
        <translation>95. Perzentil</translation>
    </message>
    <message>
        <source>Proposed discount</source>
        <translation>Vorgeschlagener Abschlag</translation>
    </message>
    <message>
        <source>Total cost of each sampling interval: %1</source>
        <translation>Gesamtkosten je Abtastintervall: %1</translation>
    </message>
    <message>
        <source>Unpaid service is what is due but not credited, on average, after the proposed discount.</source>
        <translation>Unbezahlte Leistung ist das, was nach dem vorgeschlagenen Abschlag im Mittel zusteht, aber nicht angerechnet wird.</translation>
    </message>
    <message>
        <source>Unpaid service</source>
        <translation>Unbezahlte Leistung</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Least</source>
        <translation>Minimum</translation>
    </message>
    <message>
        <source>Of the intervals with a cost, %1 is the cheapest overall, at %2 a year.</source>
        <translation>Von den Intervallen mit Kostenangabe ist %1 mit %2 pro Jahr insgesamt am günstigsten.</translation>
    </message>
    <message>
        <source>Of the intervals with a cost, %1 is the cheapest overall, at %2 a year, which is %3 less than %4.</source>
        <translation>Von den Intervallen mit Kostenangabe ist %1 mit %2 pro Jahr insgesamt am günstigsten, also %3 weniger als %4.</translation>
    </message>
    <message>
        <source>Yearly cost of the discount at %1</source>
        <translation>Jahreskosten des Abschlags bei %1</translation>
    </message>
    <message>
        <source>of the %1 paid to %2</source>
        <translation>von %1 Vergütung für %2</translation>
    </message>
    <message>
        <source>Cheapest sampling overall</source>
        <translation>Insgesamt günstigste Abtastung</translation>
    </message>
    <message>
        <source>%1 a year, with metering</source>
        <translation>%1 pro Jahr, mit Messung</translation>
    </message>
    <message>
        <source>%1 a year, but it fails</source>
        <translation>%1 pro Jahr, besteht aber nicht</translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation>Gesamtkosten</translation>
    </message>
    <message>
        <source>None of the intervals that have a metering cost is among those studied.</source>
        <translation>Keines der Intervalle mit Messkosten ist unter den untersuchten.</translation>
    </message>
    <message>
        <source>Yearly value of the bias</source>
        <translation>Jährlicher Wert der Verzerrung</translation>
    </message>
    <message>
        <source>Yearly cost of the discount</source>
        <translation>Jahreskosten des Abschlags</translation>
    </message>
    <message>
        <source>it is none of AEMO&apos;s frequency performance tables. A table of your own needs one column of power and one headed target or schedule, and this has %1. Rename or remove the other columns.</source>
        <translation>sie ist keine der AEMO-Tabellen zur Frequenzleistung. Eine eigene Tabelle braucht eine Leistungsspalte und eine mit der Überschrift target oder schedule, diese hat %1. Benennen Sie die übrigen Spalten um oder entfernen Sie sie.</translation>
    </message>
    <message>
        <source>its output comes to %1 and its target to %2, so a unit must be wrong. Write the unit in each heading.</source>
        <translation>ihre Leistung erreicht %1 und ihr Sollwert %2, also muss eine Einheit falsch sein. Schreiben Sie die Einheit in jede Überschrift.</translation>
    </message>
    <message>
        <source>Column %1 changes within the five-minute intervals, so it was taken as the schedule as it stands.</source>
        <translation>Spalte %1 ändert sich innerhalb der Fünf-Minuten-Intervalle und wurde daher unverändert als Fahrplan übernommen.</translation>
    </message>
    <message>
        <source>Market replay of %1</source>
        <translation>Marktnachbildung von %1</translation>
    </message>
    <message>
        <source>Meter a fleet on this contingency</source>
        <translation>Eine Flotte bei diesem Störfall messen</translation>
    </message>
    <message>
        <source>These logs are copies of others, and were left out: %1.</source>
        <translation>Diese Protokolle sind Kopien anderer und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>These logs look like the total of the others, and were left out: %1.</source>
        <translation>Diese Protokolle sehen wie die Summe der anderen aus und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Files in the folder of logs that this program exported were left out: %1.</source>
        <translation>Von diesem Programm exportierte Dateien im Protokollordner wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The grid has %1 of load with a load relief of %2, and governors of %3 MW/Hz with a deadband of %4 and a lag of %5.</source>
        <translation>Das Netz hat %1 Last mit einem Selbstregeleffekt von %2 und Turbinenregler mit %3 MW/Hz, einem Totband von %4 und einem Nachlauf von %5.</translation>
    </message>
    <message>
        <source>Where it passes, it needs up to %1.</source>
        <translation>Wo sie besteht, braucht sie bis zu %1.</translation>
    </message>
    <message>
        <source>The bias is too small for these trials to tell from zero.</source>
        <translation>Die Verzerrung ist zu klein, als dass diese Versuche sie von null unterscheiden könnten.</translation>
    </message>
    <message>
        <source>The bias over-credits it by %1.</source>
        <translation>Durch die Verzerrung werden ihr %1 zu viel angerechnet.</translation>
    </message>
    <message>
        <source>The bias under-credits it by %1.</source>
        <translation>Durch die Verzerrung werden ihr %1 zu wenig angerechnet.</translation>
    </message>
    <message>
        <source>At %1, the fleet is paid %2 a year. %3 The 95th percentile of the error is worth %4, and the proposed discount costs %5.</source>
        <translation>Bei %1 erhält die Flotte %2 pro Jahr. %3 Das 95. Perzentil des Fehlers ist %4 wert, und der vorgeschlagene Abschlag kostet %5.</translation>
    </message>
    <message>
        <source>Save the file as UTF-8.</source>
        <translation>Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>Use straight quotation marks.</source>
        <translation>Verwenden Sie gerade Anführungszeichen.</translation>
    </message>
    <message>
        <source>Write a path with / in place of each backslash.</source>
        <translation>Schreiben Sie einen Pfad mit / anstelle jedes Backslashs.</translation>
    </message>
    <message>
        <source>Put a value that has a unit in quotation marks.</source>
        <translation>Setzen Sie einen Wert mit Einheit in Anführungszeichen.</translation>
    </message>
    <message>
        <source>no controller that suits this group and its rating was identified. Open the file in Controller fit to see what it shows.</source>
        <translation>es wurde kein Regler erkannt, der zu dieser Gruppe und ihrer Nennleistung passt. Öffnen Sie die Datei in der Regleranpassung, um zu sehen, was sie zeigt.</translation>
    </message>
    <message>
        <source>%1 sampling is enough for every contingency at an inertia of %2 or more, and is too close to call at %3.</source>
        <translation>Eine Abtastung alle %1 genügt ab einer Trägheit von %2 für jeden Störfall; bei %3 ist es zu knapp für ein Urteil.</translation>
    </message>
    <message>
        <source>%1 sampling is enough for every contingency at an inertia of %2 or more, and first fails at %3.</source>
        <translation>Eine Abtastung alle %1 genügt ab einer Trägheit von %2 für jeden Störfall und scheitert erstmals bei %3.</translation>
    </message>
    <message>
        <source>In %1 of %2 runs (the others could not be run)</source>
        <translation>In %1 von %2 Läufen (die übrigen ließen sich nicht ausführen)</translation>
    </message>
    <message>
        <source>write this path with / in place of each backslash.</source>
        <translation>schreiben Sie diesen Pfad mit / anstelle jedes Backslashs.</translation>
    </message>
    <message>
        <source>a group has a share of the sites, such as share = &quot;60%&quot;, and not a number of them.</source>
        <translation>eine Gruppe hat einen Anteil an den Standorten, etwa share = &quot;60%&quot;, und keine Anzahl.</translation>
    </message>
    <message>
        <source>Metering cost, per site and year</source>
        <translation>Messkosten je Standort und Jahr</translation>
    </message>
    <message>
        <source>At %1, the discount that covers every run costs %2 a year, of the %3 paid to %4.</source>
        <translation>Bei %1 kostet der Abschlag, der jeden Lauf abdeckt, %2 pro Jahr, von %3 Vergütung für %4.</translation>
    </message>
    <message>
        <source>It is not accurate enough for this fleet.</source>
        <translation>Es ist für diese Flotte nicht genau genug.</translation>
    </message>
    <message>
        <source>Whether it is accurate enough is too close to call.</source>
        <translation>Ob es genau genug ist, ist zu knapp für ein Urteil.</translation>
    </message>
    <message>
        <source>The cheapest that passes is %1, at %2 a year.</source>
        <translation>Das günstigste, das besteht, ist %1 mit %2 pro Jahr.</translation>
    </message>
    <message>
        <source>%1 a year, but it may fail</source>
        <translation>%1 pro Jahr, besteht aber unsicher</translation>
    </message>
    <message>
        <source>Cheapest sampling that passes</source>
        <translation>Günstigste bestehende Abtastung</translation>
    </message>
    <message>
        <source>Yearly saving at %1</source>
        <translation>Jahresersparnis bei %1</translation>
    </message>
    <message>
        <source>against %1, with metering</source>
        <translation>gegenüber %1, mit Messung</translation>
    </message>
    <message>
        <source>Cost of the rule that holds in every run, in dollars a year: %1</source>
        <translation>Kosten der Regel, die in jedem Lauf gilt, in Dollar pro Jahr: %1</translation>
    </message>
    <message>
        <source>The runs are priced differently, as raise and lower events are, so the rule that holds in all of them is not valued.</source>
        <translation>Die Läufe haben verschiedene Preise, wie bei positiven und negativen Ereignissen. Die Regel, die in allen gilt, wird daher nicht bewertet.</translation>
    </message>
    <message>
        <source>Unpaid service is what is due but not credited after the discount, as a mean over the runs.</source>
        <translation>Unbezahlte Leistung ist das, was nach dem Abschlag zusteht, aber nicht angerechnet wird, im Mittel über die Läufe.</translation>
    </message>
    <message>
        <source>%1 days</source>
        <translation>%1 Tage</translation>
    </message>
    <message>
        <source>The prices cover only %1, which is less than a year. FCAS prices have rare spikes, so their mean of %2 may be far from that of a whole year. Their median is %3.</source>
        <translation>Die Preise decken nur %1 ab, also weniger als ein Jahr. FCAS-Preise haben seltene Spitzen, daher kann ihr Mittel von %2 weit vom Jahresmittel abweichen. Ihr Median ist %3.</translation>
    </message>
    <message>
        <source>The enabled amount is more than the %1 at which %2 are rated. It takes about %3, so enter that as a fleet size.</source>
        <translation>Die vorgehaltene Leistung übersteigt die Nennleistung von %1, die %2 haben. Nötig sind etwa %3; geben Sie das als Flottengröße ein.</translation>
    </message>
    <message>
        <source>There is no metering cost for %1, so the total cost leaves out the meters of %2.</source>
        <translation>Für %1 sind keine Messkosten angegeben, daher fehlen in den Gesamtkosten die Messgeräte von %2.</translation>
    </message>
    <message>
        <source>The dollars are for the %1 of %2, enabled for %3 over %4 hours a year at %5/MW/h (%6).</source>
        <translation>Die Beträge gelten für %1 bei %2, vorgehalten mit %3 über %4 Stunden im Jahr zu %5/MW/h (%6).</translation>
    </message>
    <message>
        <source>They assume that this event&apos;s error applies to the whole year&apos;s payment.</source>
        <translation>Sie setzen voraus, dass der Fehler dieses Ereignisses für die Vergütung des ganzen Jahres gilt.</translation>
    </message>
    <message>
        <source>A positive bias or percentile is over-credited. Monte Carlo noise in the bias is up to about %1. The discount covers every error that the rule judges.</source>
        <translation>Eine positive Verzerrung oder ein positives Perzentil bedeutet Überanrechnung. Das Monte-Carlo-Rauschen der Verzerrung beträgt bis zu etwa %1. Der Abschlag deckt jeden Fehler ab, den die Regel beurteilt.</translation>
    </message>
    <message>
        <source>%1 (too close)</source>
        <translation>%1 (zu knapp)</translation>
    </message>
    <message>
        <source>There is no bias, apart from Monte Carlo noise.</source>
        <translation>Abgesehen vom Monte-Carlo-Rauschen gibt es keine Verzerrung.</translation>
    </message>
    <message>
        <source>The bias, with the shortfall in delivery, is worth %1.</source>
        <translation>Die Verzerrung ist mit der Minderlieferung %1 wert.</translation>
    </message>
    <message>
        <source>%1, at %2/MW/h</source>
        <translation>%1, zu %2/MW/h</translation>
    </message>
    <message>
        <source>synthetic</source>
        <extracomment>The stems, parted by |, by which the other sentences say this.</extracomment>
        <translation>synthetisch|synthetic</translation>
    </message>
    <message>
        <source>invented|made up</source>
        <extracomment>The stems, parted by |, by which the other sentences say this.</extracomment>
        <translation>erfund|ausgedacht|invented</translation>
    </message>
    <message>
        <source>Invented values.</source>
        <translation>Erfundene Werte.</translation>
    </message>
    <message>
        <source>unconfirmed|not confirmed|not been confirmed|second-hand</source>
        <extracomment>The stems, parted by |, by which the other sentences say this.</extracomment>
        <translation>unbestätigt|nicht [^.]*bestätigt|zweiter Hand|not confirmed|second-hand</translation>
    </message>
    <message>
        <source>Unconfirmed rules or sources.</source>
        <translation>Unbestätigte Regeln oder Quellen.</translation>
    </message>
    <message>
        <source>Untitled section</source>
        <translation>Abschnitt ohne Titel</translation>
    </message>
    <message>
        <source>Further notes</source>
        <translation>Weitere Anmerkungen</translation>
    </message>
    <message>
        <source>it has no styles that can be read. Save it from Word as a .docx or .dotx file.</source>
        <translation>sie hat keine lesbaren Formatvorlagen. Speichern Sie sie in Word als .docx- oder .dotx-Datei.</translation>
    </message>
    <message>
        <source>The styles that were taken from %1 are damaged. Choose that document again.</source>
        <translation>Die aus %1 übernommenen Formatvorlagen sind beschädigt. Wählen Sie das Dokument erneut.</translation>
    </message>
    <message>
        <source>For %1: %2.</source>
        <translation>Für %1: %2.</translation>
    </message>
    <message>
        <source>The random draws use %1.</source>
        <translation>Die Zufallsziehungen verwenden %1.</translation>
    </message>
    <message>
        <source>The talk has no slides.</source>
        <translation>Der Vortrag hat keine Folien.</translation>
    </message>
    <message>
        <source>%1 of %2 rows and %3 of %4 columns are shown.</source>
        <translation>Gezeigt sind %1 von %2 Zeilen und %3 von %4 Spalten.</translation>
    </message>
    <message>
        <source>Note:</source>
        <translation>Anmerkung:</translation>
    </message>
    <message>
        <source>Source:</source>
        <translation>Quelle:</translation>
    </message>
    <message>
        <source>This run could not be made. %1</source>
        <translation>Dieser Lauf ließ sich nicht ausführen. %1</translation>
    </message>
    <message>
        <source>To keep this page small, %1 of the %2 runs were left out.</source>
        <translation>Um diese Seite klein zu halten, wurden %1 der %2 Läufe ausgelassen.</translation>
    </message>
    <message>
        <source>To keep this page small, the cells of these runs do not open their distributions.</source>
        <translation>Um diese Seite klein zu halten, öffnen die Zellen dieser Läufe ihre Verteilungen nicht.</translation>
    </message>
    <message>
        <source>Explore the %1 runs</source>
        <translation>Die %1 Läufe erkunden</translation>
    </message>
    <message>
        <source>This page holds no run with these values.</source>
        <translation>Diese Seite enthält keinen Lauf mit diesen Werten.</translation>
    </message>
    <message>
        <source>Reproducing these results</source>
        <translation>Diese Ergebnisse reproduzieren</translation>
    </message>
    <message>
        <source>Every number on this page was calculated by FCAS Workbench %1. To calculate them again, put the saved study in a folder with any input files, and open it in that program. It checks each file against its checksum.</source>
        <translation>Jede Zahl auf dieser Seite wurde von FCAS Workbench %1 berechnet. Um sie erneut zu berechnen, legen Sie die gespeicherte Studie mit etwaigen Eingabedateien in einen Ordner und öffnen Sie sie in diesem Programm. Es prüft jede Datei anhand ihrer Prüfsumme.</translation>
    </message>
    <message>
        <source>Download the saved study</source>
        <translation>Gespeicherte Studie herunterladen</translation>
    </message>
    <message>
        <source>Point at a figure to read its values, or move to it with Tab and use the arrow keys. Choose a cell of a heat map, with a click or Enter, to see what lies behind it.</source>
        <translation>Zeigen Sie auf eine Abbildung, um ihre Werte zu lesen, oder wechseln Sie mit Tab zu ihr und verwenden Sie die Pfeiltasten. Wählen Sie eine Zelle einer Heatmap mit einem Klick oder der Eingabetaste, um zu sehen, was dahintersteht.</translation>
    </message>
    <message>
        <source>The evidence is in %1.</source>
        <translation>Die Belege stehen in %1.</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>Antwort</translation>
    </message>
    <message>
        <source>%1 names no number of these results, and no figure or table that is included.</source>
        <translation>%1 bezeichnet keine Zahl dieser Ergebnisse und keine enthaltene Abbildung oder Tabelle.</translation>
    </message>
    <message>
        <source>%1 could mean several scenarios. Give them different names.</source>
        <translation>%1 kann mehrere Szenarien meinen. Geben Sie ihnen verschiedene Namen.</translation>
    </message>
    <message>
        <source>You reworded “%1”, which the result no longer says.</source>
        <translation>Sie haben „%1“ umformuliert, was das Ergebnis nicht mehr sagt.</translation>
    </message>
    <message>
        <source>You reworded “%1”, but the result now says “%2”</source>
        <translation>Sie haben „%1“ umformuliert, aber das Ergebnis sagt jetzt „%2“</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Finding</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>Titel</translation>
    </message>
    <message>
        <source>Text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Fazit</translation>
    </message>
    <message>
        <source>FCAS price</source>
        <translation>FCAS-Preis</translation>
    </message>
    <message>
        <source>web page</source>
        <translation>Webseite</translation>
    </message>
    <message>
        <source>Slide %1 has more text than fits on it.</source>
        <translation>Folie %1 hat mehr Text, als auf sie passt.</translation>
    </message>
    <message>
        <source>The plot of %1 is only about %2 mm tall. Make the figure taller or its type smaller, or hide its legend.</source>
        <translation>Das Diagramm von %1 ist nur etwa %2 mm hoch. Machen Sie die Abbildung höher oder ihre Schrift kleiner, oder blenden Sie die Legende aus.</translation>
    </message>
    <message>
        <source>Makes the PDF or the web page a talk, and not a report.</source>
        <translation>Macht das PDF oder die Webseite zu einem Vortrag statt zu einem Bericht.</translation>
    </message>
    <message>
        <source>A Word document (.docx or .dotx) whose styles the Word file takes.</source>
        <translation>Ein Word-Dokument (.docx oder .dotx), dessen Formatvorlagen die Word-Datei übernimmt.</translation>
    </message>
    <message>
        <source>Writes the report even if a finding has changed since it was reworded, with a warning.</source>
        <translation>Schreibt den Bericht mit einer Warnung auch dann, wenn sich ein Befund seit seiner Umformulierung geändert hat.</translation>
    </message>
    <message>
        <source>A talk is written as .pptx, .pdf or .html.</source>
        <translation>Ein Vortrag wird als .pptx, .pdf oder .html geschrieben.</translation>
    </message>
    <message>
        <source>Only a Word file takes styles.</source>
        <translation>Nur eine Word-Datei übernimmt Formatvorlagen.</translation>
    </message>
    <message>
        <source>The report would replace the document that gives its styles.</source>
        <translation>Der Bericht würde das Dokument ersetzen, das seine Formatvorlagen liefert.</translation>
    </message>
    <message>
        <source>A talk has no appendices.</source>
        <translation>Ein Vortrag hat keine Anhänge.</translation>
    </message>
    <message>
        <source>Name the file to write, ending in .docx, .pptx, .pdf or .html.</source>
        <translation>Nennen Sie die zu schreibende Datei mit der Endung .docx, .pptx, .pdf oder .html.</translation>
    </message>
    <message>
        <source>Writes a saved study or a bundle up as a report or a talk, for Word or PowerPoint, as PDF or as a web page.</source>
        <translation>Schreibt eine gespeicherte Studie oder ein Bündel als Bericht oder Vortrag, für Word oder PowerPoint, als PDF oder als Webseite.</translation>
    </message>
    <message>
        <source>You ticked “%1”, which the result no longer says.</source>
        <translation>Sie haben „%1“ angekreuzt, was das Ergebnis nicht mehr sagt.</translation>
    </message>
    <message>
        <source>%1
Mean %2, standard deviation %3
%5 is within tolerance in %4 of trials</source>
        <translation>%1
Mittelwert %2, Standardabweichung %3
%5 liegt in %4 der Versuche innerhalb der Toleranz</translation>
    </message>
    <message>
        <source>%1 is a data file, and this command needs a saved study. Run a study on the file with --save first.</source>
        <translation>%1 ist eine Datendatei, und dieser Befehl braucht eine gespeicherte Studie. Führen Sie zuerst mit --save eine Studie auf der Datei aus.</translation>
    </message>
    <message>
        <source>An event that was sent from an archive has no file for a command to name.</source>
        <translation>Ein aus einem Archiv gesendetes Ereignis hat keine Datei, die ein Befehl nennen könnte.</translation>
    </message>
    <message>
        <source>NEM mainland, 2020</source>
        <translation>NEM-Festland, 2020</translation>
    </message>
    <message>
        <source>Great Britain (unconfirmed)</source>
        <translation>Großbritannien (unbestätigt)</translation>
    </message>
    <message>
        <source>Nordic (unconfirmed)</source>
        <translation>Nordeuropa (unbestätigt)</translation>
    </message>
    <message>
        <source>this category already has its limits.</source>
        <translation>diese Kategorie hat bereits ihre Grenzwerte.</translation>
    </message>
    <message>
        <source>Not assigned</source>
        <translation>Nicht zugeordnet</translation>
    </message>
    <message>
        <source>No contingency</source>
        <translation>Kein Störfall</translation>
    </message>
    <message>
        <source>Generation event</source>
        <translation>Erzeugungsausfall</translation>
    </message>
    <message>
        <source>Load event</source>
        <translation>Lastausfall</translation>
    </message>
    <message>
        <source>Network event</source>
        <translation>Netzereignis</translation>
    </message>
    <message>
        <source>Separation event</source>
        <translation>Netztrennung</translation>
    </message>
    <message>
        <source>Protected event</source>
        <translation>Geschütztes Ereignis</translation>
    </message>
    <message>
        <source>Multiple contingency</source>
        <translation>Mehrfachstörfall</translation>
    </message>
    <message>
        <source>%1 is neither a file nor one of the standards %2.</source>
        <translation>%1 ist weder eine Datei noch einer der Standards %2.</translation>
    </message>
    <message>
        <source>this must be at least as wide as the normal band.</source>
        <translation>dies muss mindestens so breit sein wie das Normalband.</translation>
    </message>
    <message>
        <source>the category %1 has no limits.</source>
        <translation>die Kategorie %1 hat keine Grenzwerte.</translation>
    </message>
    <message>
        <source>the readings of this event are damaged.</source>
        <translation>die Messwerte dieses Ereignisses sind beschädigt.</translation>
    </message>
    <message>
        <source>the generated recordings and events are too long to be kept inside a study. Save them as CSV and open those.</source>
        <translation>die erzeugten Aufzeichnungen und Ereignisse sind zu lang, um in einer Studie gespeichert zu werden. Speichern Sie sie als CSV und öffnen Sie diese Dateien.</translation>
    </message>
    <message>
        <source>These files have no dates, so give the time in seconds from their first reading.</source>
        <translation>Diese Dateien haben kein Datum. Geben Sie die Zeit daher in Sekunden ab dem ersten Messwert an.</translation>
    </message>
    <message>
        <source>The event library</source>
        <translation>Die Ereignisbibliothek</translation>
    </message>
    <message>
        <source>Within its limits</source>
        <translation>Innerhalb der Grenzen</translation>
    </message>
    <message>
        <source>Not wholly recorded</source>
        <translation>Nicht ganz aufgezeichnet</translation>
    </message>
    <message>
        <source>too far from nominal</source>
        <translation>zu weit vom Nennwert</translation>
    </message>
    <message>
        <source>slow to stabilise</source>
        <translation>zu spät stabilisiert</translation>
    </message>
    <message>
        <source>slow to recover</source>
        <translation>zu spät erholt</translation>
    </message>
    <message>
        <source>%1 is not a month, a day or an hour for which the archive has readings.</source>
        <translation>%1 ist kein Monat, kein Tag und keine Stunde, für die das Archiv Messwerte hat.</translation>
    </message>
    <message>
        <source>The clock goes forward for daylight saving. The hour that it skips is not counted as missing.</source>
        <translation>Die Uhr wird auf Sommerzeit vorgestellt. Die übersprungene Stunde gilt nicht als fehlend.</translation>
    </message>
    <message>
        <source>The clock goes back as daylight saving ends. Both passes of the repeated hour are counted.</source>
        <translation>Die Uhr wird am Ende der Sommerzeit zurückgestellt. Beide Durchläufe der wiederholten Stunde werden gezählt.</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Ausgelassen: %1</translation>
    </message>
    <message>
        <source>In all, %1 files were left out.</source>
        <translation>Insgesamt wurden %1 Dateien ausgelassen.</translation>
    </message>
    <message>
        <source>The files overlap for %1, which is counted once. The readings with the finer step are used.</source>
        <translation>Die Dateien überlappen sich für %1, was einmal gezählt wird. Verwendet werden die Messwerte mit dem feineren Schritt.</translation>
    </message>
    <message>
        <source>From %1, %2 has other readings than the file that it overlaps, and they were left out. The files may be of different grids, or their clocks may differ.</source>
        <translation>Ab %1 hat %2 andere Messwerte als die überlappte Datei, und sie wurden ausgelassen. Die Dateien können aus verschiedenen Netzen stammen, oder ihre Uhren weichen voneinander ab.</translation>
    </message>
    <message>
        <source>The sampling rates are mixed. The step is %1. Each reading is weighted by the time that it stands for.</source>
        <translation>Die Abtastraten sind gemischt. Der Schritt beträgt %1. Jeder Messwert wird mit der Zeit gewichtet, für die er steht.</translation>
    </message>
    <message>
        <source>A gap of %1 from %2 is left out of every share.</source>
        <translation>Eine Lücke von %1 ab %2 bleibt bei allen Anteilen unberücksichtigt.</translation>
    </message>
    <message>
        <source>%1 gaps, of %2 in all, are left out of every share. The longest lasts %3 from %4.</source>
        <translation>%1 Lücken von insgesamt %2 bleiben bei allen Anteilen unberücksichtigt. Die längste dauert %3 ab %4.</translation>
    </message>
    <message>
        <source>Lone readings that are probably glitches were replaced by their neighbours, and start no event. Their number is %1, and the first is at %2.</source>
        <translation>Einzelne Messwerte, die vermutlich Ausreißer sind, wurden durch ihre Nachbarn ersetzt und lösen kein Ereignis aus. Ihre Zahl ist %1, und der erste liegt bei %2.</translation>
    </message>
    <message>
        <source>The reading stands still for %1, first at about %2, as when a meter freezes. That time is counted as it reads.</source>
        <translation>Der Messwert steht für %1 still, zuerst etwa um %2, wie bei einem eingefrorenen Messgerät. Diese Zeit wird so gezählt, wie sie gemessen wurde.</translation>
    </message>
    <message>
        <source>Readings that are %1 apart miss short excursions, and understate the depth of the others.</source>
        <translation>Messwerte im Abstand von %1 verpassen kurze Abweichungen und unterschätzen die Tiefe der übrigen.</translation>
    </message>
    <message>
        <source>The readings cover only %1, which says little about a share of time that is meant for weeks or months.</source>
        <translation>Die Messwerte umfassen nur %1. Das sagt wenig über einen Zeitanteil, der für Wochen oder Monate gedacht ist.</translation>
    </message>
    <message>
        <source>This standard is for a grid of %1, and its bands were moved to %2.</source>
        <translation>Dieser Standard gilt für ein Netz mit %1, und seine Bänder wurden auf %2 verschoben.</translation>
    </message>
    <message>
        <source>The band that was tested is not that of the standard, which is ±%1.</source>
        <translation>Das geprüfte Band ist nicht das des Standards, das ±%1 beträgt.</translation>
    </message>
    <message>
        <source>These entries of the event library match no event of their own, and were not used: %1.</source>
        <translation>Diese Einträge der Ereignisbibliothek passen zu keinem eigenen Ereignis und wurden nicht verwendet: %1.</translation>
    </message>
    <message>
        <source>Only %1 of the %2 selected events are among those that are listed.</source>
        <translation>Nur %1 der %2 ausgewählten Ereignisse sind unter den aufgelisteten.</translation>
    </message>
    <message>
        <source>This bundle holds the results of the archive and the readings around its events. Elsewhere the trace is only an outline.</source>
        <translation>Dieses Paket enthält die Ergebnisse des Archivs und die Messwerte um seine Ereignisse. Sonst ist der Verlauf nur ein Umriss.</translation>
    </message>
    <message>
        <source>Files of the archive</source>
        <translation>Dateien des Archivs</translation>
    </message>
    <message>
        <source>First reading</source>
        <translation>Erster Messwert</translation>
    </message>
    <message>
        <source>Last reading</source>
        <translation>Letzter Messwert</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Step (s)</source>
        <translation>Schritt (s)</translation>
    </message>
    <message>
        <source>Gaps and other data problems</source>
        <translation>Lücken und andere Datenprobleme</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>Problem</translation>
    </message>
    <message>
        <source>There are no readings.</source>
        <translation>Es gibt keine Messwerte.</translation>
    </message>
    <message>
        <source>%1 overlaps another file, and has different readings.</source>
        <translation>%1 überlappt eine andere Datei und hat andere Messwerte.</translation>
    </message>
    <message>
        <source>%1 overlaps another file.</source>
        <translation>%1 überlappt eine andere Datei.</translation>
    </message>
    <message>
        <source>Only the longest %1 gaps are listed.</source>
        <translation>Nur die längsten %1 Lücken sind aufgelistet.</translation>
    </message>
    <message>
        <source>Two invented months</source>
        <translation>Zwei erfundene Monate</translation>
    </message>
    <message>
        <source>Before and after an invented mandate</source>
        <translation>Vor und nach einer erfundenen Pflicht</translation>
    </message>
    <message>
        <source>in its one event</source>
        <translation>bei ihrem einzigen Ereignis</translation>
    </message>
    <message>
        <source>in %1 of %2 events</source>
        <translation>bei %1 von %2 Ereignissen</translation>
    </message>
    <message>
        <source>Frequency missed the standard %1, and was within the normal band only %2 of the time.</source>
        <translation>Die Frequenz verfehlte den Standard %1 und lag nur %2 der Zeit im Normalband.</translation>
    </message>
    <message>
        <source>Frequency missed the standard %1, unless the cause was more severe than a generation or load event.</source>
        <translation>Die Frequenz verfehlte den Standard %1, sofern die Ursache nicht schwerer war als ein Erzeugungs- oder Lastausfall.</translation>
    </message>
    <message>
        <source>Frequency missed the standard %1.</source>
        <translation>Die Frequenz verfehlte den Standard %1.</translation>
    </message>
    <message>
        <source>Frequency missed the standard %1, in which it went too far from nominal.</source>
        <translation>Die Frequenz verfehlte den Standard %1: Sie wich zu weit vom Nennwert ab.</translation>
    </message>
    <message>
        <source>Frequency missed the standard %1, in which it was too slow to stabilise.</source>
        <translation>Die Frequenz verfehlte den Standard %1: Sie stabilisierte sich zu spät.</translation>
    </message>
    <message>
        <source>Frequency missed the standard %1, in which it was too slow to recover.</source>
        <translation>Die Frequenz verfehlte den Standard %1: Sie erholte sich zu spät.</translation>
    </message>
    <message>
        <source>For the %1 that were recorded, frequency met the standard.</source>
        <translation>Für die aufgezeichnete Zeit (%1) erfüllte die Frequenz den Standard.</translation>
    </message>
    <message>
        <source>Frequency met the standard: it was within the normal band %1 of the time, and there was no event.</source>
        <translation>Die Frequenz erfüllte den Standard: Sie lag %1 der Zeit im Normalband, und es gab kein Ereignis.</translation>
    </message>
    <message>
        <source>Frequency met the standard: contingencies apart, it was within the normal band %1 of the time, and every event stayed within its limits.</source>
        <translation>Die Frequenz erfüllte den Standard: Ohne Störfälle lag sie %1 der Zeit im Normalband, und jedes Ereignis blieb in seinen Grenzen.</translation>
    </message>
    <message>
        <source>Frequency met the standard: it was within the normal band %1 of the time, and every event stayed within its limits.</source>
        <translation>Die Frequenz erfüllte den Standard: Sie lag %1 der Zeit im Normalband, und jedes Ereignis blieb in seinen Grenzen.</translation>
    </message>
    <message>
        <source>Frequency missed the standard, being within the normal band only %1 of the time, unless enough of its excursions were contingency events.</source>
        <translation>Die Frequenz verfehlte den Standard mit nur %1 der Zeit im Normalband, sofern nicht genug ihrer Abweichungen Störfälle waren.</translation>
    </message>
    <message>
        <source>Frequency missed the standard: it was within the normal band only %1 of the time.</source>
        <translation>Die Frequenz verfehlte den Standard: Sie lag nur %1 der Zeit im Normalband.</translation>
    </message>
    <message>
        <source>Readings %1 apart show no breach of the standard, but only faster ones could confirm that it was met.</source>
        <translation>Messwerte im Abstand von %1 zeigen keine Verletzung des Standards, doch nur schnellere könnten seine Einhaltung bestätigen.</translation>
    </message>
    <message>
        <source>The readings show no breach of the standard, but gaps leave %1 of %2 events without a verdict.</source>
        <translation>Die Messwerte zeigen keine Verletzung des Standards, doch wegen Lücken bleiben %1 von %2 Ereignissen ohne Urteil.</translation>
    </message>
    <message>
        <source>Frequency was steadier from %1: its standard deviation fell from %2 mHz to %3 mHz.</source>
        <translation>Die Frequenz war ab %1 ruhiger: Ihre Standardabweichung sank von %2 mHz auf %3 mHz.</translation>
    </message>
    <message>
        <source>Frequency was less steady from %1: its standard deviation rose from %2 mHz to %3 mHz.</source>
        <translation>Die Frequenz war ab %1 unruhiger: Ihre Standardabweichung stieg von %2 mHz auf %3 mHz.</translation>
    </message>
    <message>
        <source>Frequency was within ±%1 of nominal for %2 of the time, and the standard requires %3.</source>
        <translation>Die Frequenz lag %2 der Zeit innerhalb von ±%1 um den Nennwert, und der Standard verlangt %3.</translation>
    </message>
    <message>
        <source>Without the events that are marked as contingencies, which it exempts, the share is %1.</source>
        <translation>Ohne die als Störfälle markierten Ereignisse, die er ausnimmt, beträgt der Anteil %1.</translation>
    </message>
    <message>
        <source>It exempts contingency events, and none has been marked as one.</source>
        <translation>Er nimmt Störfälle aus, und kein Ereignis ist als solcher markiert.</translation>
    </message>
    <message>
        <source>Its mean was %1 Hz, and its standard deviation was %2 mHz.</source>
        <translation>Ihr Mittelwert betrug %1 Hz und ihre Standardabweichung %2 mHz.</translation>
    </message>
    <message>
        <source>The worst month was %1, with %2 of its time in the band.</source>
        <translation>Der schlechteste Monat war %1, mit %2 seiner Zeit im Band.</translation>
    </message>
    <message>
        <source>The worst day was %1, with %2 outside the band.</source>
        <translation>Der schlechteste Tag war %1, mit %2 außerhalb des Bandes.</translation>
    </message>
    <message>
        <source>The furthest that it went was %1, in event %2 at %3.</source>
        <translation>Am weitesten wich sie mit %1 ab, bei Ereignis %2 um %3.</translation>
    </message>
    <message>
        <source>Marginal excursions, which go no more than %1 past the band, count as time outside it but not as events. Their number is %2.</source>
        <translation>Knappe Überschreitungen, die höchstens %1 über das Band hinausgehen, zählen als Zeit außerhalb, aber nicht als Ereignisse. Ihre Zahl ist %2.</translation>
    </message>
    <message>
        <source>Time within the normal band</source>
        <translation>Zeit im Normalband</translation>
    </message>
    <message>
        <source>The standard requires %1</source>
        <translation>Der Standard verlangt %1</translation>
    </message>
    <message>
        <source>Events that broke a limit</source>
        <translation>Ereignisse mit Verstoß</translation>
    </message>
    <message>
        <source>No events</source>
        <translation>Keine Ereignisse</translation>
    </message>
    <message>
        <source>%1 without a category</source>
        <translation>%1 ohne Kategorie</translation>
    </message>
    <message>
        <source>containment and recovery</source>
        <translation>Begrenzung und Erholung</translation>
    </message>
    <message>
        <source>Furthest from nominal</source>
        <translation>Größte Abweichung</translation>
    </message>
    <message>
        <source>not an event</source>
        <translation>kein Ereignis</translation>
    </message>
    <message>
        <source>about a mean of %1 Hz</source>
        <translation>um den Mittelwert %1 Hz</translation>
    </message>
    <message>
        <source>Met</source>
        <translation>Erfüllt</translation>
    </message>
    <message>
        <source>before: %1</source>
        <translation>vorher: %1</translation>
    </message>
    <message>
        <source>Standard deviation after</source>
        <translation>Standardabweichung danach</translation>
    </message>
    <message>
        <source>Time within the band after</source>
        <translation>Zeit im Band danach</translation>
    </message>
    <message>
        <source>The standard after</source>
        <translation>Der Standard danach</translation>
    </message>
    <message>
        <source>The readings cover %1 from %2, and the normal band is ±%3.</source>
        <translation>Die Messwerte umfassen %1 ab %2, und das Normalband beträgt ±%3.</translation>
    </message>
    <message>
        <source>Two periods do not show why they differ.</source>
        <translation>Zwei Zeiträume zeigen nicht, warum sie sich unterscheiden.</translation>
    </message>
    <message>
        <source>Did the quality of frequency change between the two periods?</source>
        <translation>Hat sich die Frequenzqualität zwischen den beiden Zeiträumen geändert?</translation>
    </message>
    <message>
        <source>Its time within the normal band went from %1 to %2.</source>
        <translation>Ihre Zeit im Normalband ging von %1 auf %2.</translation>
    </message>
    <message>
        <source>Events to list</source>
        <translation>Aufzulistende Ereignisse</translation>
    </message>
    <message>
        <source>List events with</source>
        <translation>Ereignisse auflisten mit</translation>
    </message>
    <message>
        <source>The side of the band on which an event lies.</source>
        <translation>Die Seite des Bandes, auf der ein Ereignis liegt.</translation>
    </message>
    <message>
        <source>Deviation of at least</source>
        <translation>Abweichung von mindestens</translation>
    </message>
    <message>
        <source>Lists only events whose extreme is at least this far from nominal.</source>
        <translation>Listet nur Ereignisse auf, deren Extremwert mindestens so weit vom Nennwert entfernt ist.</translation>
    </message>
    <message>
        <source>Outside the band for at least</source>
        <translation>Außerhalb des Bandes für mindestens</translation>
    </message>
    <message>
        <source>Lists only events that are outside the normal band for at least this long.</source>
        <translation>Listet nur Ereignisse auf, die mindestens so lange außerhalb des Normalbands liegen.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Lists only the events of this category.</source>
        <translation>Listet nur die Ereignisse dieser Kategorie auf.</translation>
    </message>
    <message>
        <source>Only those that broke a limit</source>
        <translation>Nur solche mit Verstoß</translation>
    </message>
    <message>
        <source>Lists only events that broke a limit of the standard.</source>
        <translation>Listet nur Ereignisse auf, die einen Grenzwert des Standards verletzt haben.</translation>
    </message>
    <message>
        <source>Lists only events that start at or after this date or time.</source>
        <translation>Listet nur Ereignisse auf, die zu diesem Zeitpunkt oder später beginnen.</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>Vorher</translation>
    </message>
    <message>
        <source>Lists only events that start before this date or time.</source>
        <translation>Listet nur Ereignisse auf, die vor diesem Zeitpunkt beginnen.</translation>
    </message>
    <message>
        <source>Name or notes containing</source>
        <translation>Name oder Notizen enthalten</translation>
    </message>
    <message>
        <source>Lists only events whose name or notes contain these words.</source>
        <translation>Listet nur Ereignisse auf, deren Name oder Notizen diese Wörter enthalten.</translation>
    </message>
    <message>
        <source>all that are listed</source>
        <translation>alle aufgelisteten</translation>
    </message>
    <message>
        <source>Selected events</source>
        <translation>Ausgewählte Ereignisse</translation>
    </message>
    <message>
        <source>The numbers of the events to overlay, cut out and send to another study.</source>
        <translation>Die Nummern der Ereignisse, die überlagert, ausgeschnitten und an eine andere Studie gesendet werden.</translation>
    </message>
    <message>
        <source>Low or high frequency</source>
        <translation>Unter- oder Überfrequenz</translation>
    </message>
    <message>
        <source>Low frequency</source>
        <translation>Unterfrequenz</translation>
    </message>
    <message>
        <source>High frequency</source>
        <translation>Überfrequenz</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Standard</translation>
    </message>
    <message>
        <source>Operating standard</source>
        <translation>Betriebsstandard</translation>
    </message>
    <message>
        <source>The standard to test against: nem-mainland, gb, nordic, or an edited copy in a file.</source>
        <translation>Der Standard, gegen den geprüft wird: nem-mainland, gb, nordic oder eine bearbeitete Kopie in einer Datei.</translation>
    </message>
    <message>
        <source>that of the standard</source>
        <translation>das des Standards</translation>
    </message>
    <message>
        <source>Compare before and after</source>
        <translation>Vorher und nachher vergleichen</translation>
    </message>
    <message>
        <source>The date or time that divides the archive into two periods to compare.</source>
        <translation>Das Datum oder die Uhrzeit, die das Archiv in zwei zu vergleichende Zeiträume teilt.</translation>
    </message>
    <message>
        <source>Event library</source>
        <translation>Ereignisbibliothek</translation>
    </message>
    <message>
        <source>A TOML file that gives events their names, categories, sizes and notes.</source>
        <translation>Eine TOML-Datei, die Ereignissen Namen, Kategorien, Größen und Notizen gibt.</translation>
    </message>
    <message>
        <source>the deepest that is listed</source>
        <translation>das tiefste aufgelistete</translation>
    </message>
    <message>
        <source>Event to draw</source>
        <translation>Gezeichnetes Ereignis</translation>
    </message>
    <message>
        <source>The number of the event that is drawn against its limits.</source>
        <translation>Die Nummer des Ereignisses, das mit seinen Grenzwerten gezeichnet wird.</translation>
    </message>
    <message>
        <source>Second histogram</source>
        <translation>Zweites Histogramm</translation>
    </message>
    <message>
        <source>A month (2024-03), a day (2024-03-05) or an hour of the day (14:00) whose histogram is drawn beside that of the whole archive.</source>
        <translation>Ein Monat (2024-03), ein Tag (2024-03-05) oder eine Tagesstunde (14:00), deren Histogramm neben dem des ganzen Archivs gezeichnet wird.</translation>
    </message>
    <message>
        <source>it has no two readings of frequency in a row.</source>
        <translation>es gibt keine zwei aufeinanderfolgenden Frequenzwerte.</translation>
    </message>
    <message>
        <source>One of the two periods has no readings.</source>
        <translation>Einer der beiden Zeiträume hat keine Messwerte.</translation>
    </message>
    <message>
        <source>Standard: %1, set by the user.</source>
        <translation>Standard: %1, vom Benutzer festgelegt.</translation>
    </message>
    <message>
        <source>Standard: %1, from %2; not checked against the current one.</source>
        <translation>Standard: %1, nach %2; nicht mit dem aktuellen abgeglichen.</translation>
    </message>
    <message>
        <source>Standard: %1, not confirmed against %2.</source>
        <translation>Standard: %1, nicht anhand von %2 bestätigt.</translation>
    </message>
    <message>
        <source>One event</source>
        <translation>Ein Ereignis</translation>
    </message>
    <message>
        <source>Overlaid</source>
        <translation>Überlagert</translation>
    </message>
    <message>
        <source>Depth and length</source>
        <translation>Tiefe und Dauer</translation>
    </message>
    <message>
        <source>Inertia and response</source>
        <translation>Trägheit und Reaktion</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>Zeitverlauf</translation>
    </message>
    <message>
        <source>Months, days and hours</source>
        <translation>Monate, Tage, Stunden</translation>
    </message>
    <message>
        <source>Frequency in each month</source>
        <translation>Frequenz in jedem Monat</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Nach Monat</translation>
    </message>
    <message>
        <source>By day</source>
        <translation>Nach Tag</translation>
    </message>
    <message>
        <source>Frequency on each day</source>
        <translation>Frequenz an jedem Tag</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>By time of day</source>
        <translation>Nach Tageszeit</translation>
    </message>
    <message>
        <source>Frequency in each hour of the day</source>
        <translation>Frequenz in jeder Stunde des Tages</translation>
    </message>
    <message>
        <source>Hour from</source>
        <translation>Stunde ab</translation>
    </message>
    <message>
        <source>Files and gaps</source>
        <translation>Dateien und Lücken</translation>
    </message>
    <message>
        <source>%1 events of %2</source>
        <translation>%1 Ereignisse aus %2</translation>
    </message>
    <message>
        <source>Save a copy of the standard to edit…</source>
        <translation>Kopie des Standards zum Bearbeiten speichern…</translation>
    </message>
    <message>
        <source>Send the event to %1</source>
        <translation>Das Ereignis an %1 senden</translation>
    </message>
    <message>
        <source>Send %1 events to %2</source>
        <translation>%1 Ereignisse an %2 senden</translation>
    </message>
    <message>
        <source>Did frequency meet the operating standard, and which events are in this archive?</source>
        <translation>Hat die Frequenz den Betriebsstandard erfüllt, und welche Ereignisse enthält dieses Archiv?</translation>
    </message>
    <message>
        <source>Events against their limits</source>
        <translation>Ereignisse und ihre Grenzwerte</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Outside the band (s)</source>
        <translation>Außerhalb des Bandes (s)</translation>
    </message>
    <message>
        <source>Mean before (Hz)</source>
        <translation>Mittel davor (Hz)</translation>
    </message>
    <message>
        <source>Extreme after (s)</source>
        <translation>Extrem nach (s)</translation>
    </message>
    <message>
        <source>RoCoF (Hz/s)</source>
        <translation>RoCoF (Hz/s)</translation>
    </message>
    <message>
        <source>Stabilised after (s)</source>
        <translation>Stabilisiert nach (s)</translation>
    </message>
    <message>
        <source>Recovered after (s)</source>
        <translation>Erholt nach (s)</translation>
    </message>
    <message>
        <source>RoCoF is the largest rate of change of frequency over 500 ms, or over one step of up to %1 where the readings are further apart.</source>
        <translation>RoCoF ist die größte Frequenzänderungsrate über 500 ms oder, wo die Messwerte weiter auseinanderliegen, über einen Schritt von bis zu %1.</translation>
    </message>
    <message>
        <source>RoCoF is the largest rate of change of frequency over 500 ms.</source>
        <translation>RoCoF ist die größte Frequenzänderungsrate über 500 ms.</translation>
    </message>
    <message>
        <source>There is no event %1. The number of events is %2.</source>
        <translation>Es gibt kein Ereignis %1. Die Zahl der Ereignisse ist %2.</translation>
    </message>
    <message>
        <source>%1 of the %2 events are listed.</source>
        <translation>%1 der %2 Ereignisse sind aufgelistet.</translation>
    </message>
    <message>
        <source>The %1 deepest of %2 events</source>
        <translation>Die %1 tiefsten von %2 Ereignissen</translation>
    </message>
    <message>
        <source>Rough estimates of inertia and frequency response</source>
        <translation>Grobe Schätzungen von Trägheit und Frequenzreaktion</translation>
    </message>
    <message>
        <source>Initial RoCoF (Hz/s)</source>
        <translation>Anfängliche RoCoF (Hz/s)</translation>
    </message>
    <message>
        <source>Mean from 20 s to 52 s (Hz)</source>
        <translation>Mittel von 20 s bis 52 s (Hz)</translation>
    </message>
    <message>
        <source>Response (MW/Hz)</source>
        <translation>Reaktion (MW/Hz)</translation>
    </message>
    <message>
        <source>Both are rough. A local swing can steepen the first slope, and fast response or slow sampling can flatten it. The response includes load relief and any load that was shed.</source>
        <translation>Beide sind grob. Eine örtliche Pendelung kann die erste Steigung vergrößern, schnelle Reaktion oder langsame Abtastung kann sie verkleinern. Die Reaktion umfasst den Selbstregeleffekt und abgeworfene Last.</translation>
    </message>
    <message>
        <source>Event %1 against its limits: %2</source>
        <translation>Ereignis %1 und seine Grenzwerte: %2</translation>
    </message>
    <message>
        <source>Limit for a generation or load event</source>
        <translation>Grenzwert für einen Erzeugungs- oder Lastausfall</translation>
    </message>
    <message>
        <source>Limit: %1</source>
        <translation>Grenzwert: %1</translation>
    </message>
    <message>
        <source>For a multiple contingency, the mainland standard asks only for reasonable endeavours.</source>
        <translation>Bei einem Mehrfachstörfall verlangt der Festlandstandard nur angemessene Bemühungen.</translation>
    </message>
    <message>
        <source>How far and how long each event went</source>
        <translation>Wie weit und wie lange jedes Ereignis ging</translation>
    </message>
    <message>
        <source>Time outside the normal band (s)</source>
        <translation>Zeit außerhalb des Normalbands (s)</translation>
    </message>
    <message>
        <source>Limits for a generation or load event</source>
        <translation>Grenzwerte für einen Erzeugungs- oder Lastausfall</translation>
    </message>
    <message>
        <source>Broke a limit</source>
        <translation>Grenzwert verletzt</translation>
    </message>
    <message>
        <source>The selected events, overlaid</source>
        <translation>Die ausgewählten Ereignisse, überlagert</translation>
    </message>
    <message>
        <source>Other events</source>
        <translation>Andere Ereignisse</translation>
    </message>
    <message>
        <source>The %1 deepest of the %2 selected events are drawn.</source>
        <translation>Die %1 tiefsten der %2 ausgewählten Ereignisse sind gezeichnet.</translation>
    </message>
    <message>
        <source>Start of the second period</source>
        <translation>Beginn des zweiten Zeitraums</translation>
    </message>
    <message>
        <source>Recorded (h)</source>
        <translation>Aufgezeichnet (h)</translation>
    </message>
    <message>
        <source>Within the band (%)</source>
        <translation>Im Band (%)</translation>
    </message>
    <message>
        <source>Mean (Hz)</source>
        <translation>Mittel (Hz)</translation>
    </message>
    <message>
        <source>Lowest (Hz)</source>
        <translation>Minimum (Hz)</translation>
    </message>
    <message>
        <source>Highest (Hz)</source>
        <translation>Maximum (Hz)</translation>
    </message>
    <message>
        <source>System frequency and its events</source>
        <translation>Netzfrequenz und ihre Ereignisse</translation>
    </message>
    <message>
        <source>Event that broke a limit</source>
        <translation>Ereignis mit Verstoß</translation>
    </message>
    <message>
        <source>Time outside the normal band on each day, events included</source>
        <translation>Zeit außerhalb des Normalbands an jedem Tag, mit Ereignissen</translation>
    </message>
    <message>
        <source>Share of the day (%)</source>
        <translation>Anteil des Tages (%)</translation>
    </message>
    <message>
        <source>Allowed over the whole period</source>
        <translation>Im ganzen Zeitraum erlaubt</translation>
    </message>
    <message>
        <source>Whole archive</source>
        <translation>Ganzes Archiv</translation>
    </message>
    <message>
        <source>After</source>
        <translation>Nachher</translation>
    </message>
    <message>
        <source>Each step is %1 mHz wide.</source>
        <translation>Jede Stufe ist %1 mHz breit.</translation>
    </message>
    <message>
        <source>One standard deviation to each side</source>
        <translation>Eine Standardabweichung nach jeder Seite</translation>
    </message>
    <message>
        <source>Frequency at each hour of the day</source>
        <translation>Frequenz zu jeder Stunde des Tages</translation>
    </message>
    <message>
        <source>Deviation from nominal (mHz)</source>
        <translation>Abweichung vom Nennwert (mHz)</translation>
    </message>
    <message>
        <source>Frequency against the standard</source>
        <translation>Frequenz im Vergleich zum Standard</translation>
    </message>
    <message>
        <source>Without contingencies (%)</source>
        <translation>Ohne Störfälle (%)</translation>
    </message>
    <message>
        <source>Meets the standard</source>
        <translation>Erfüllt den Standard</translation>
    </message>
    <message>
        <source>%1 is not a time such as 2024-03-05, 2024-03-05 14:30 or 3600 s.</source>
        <translation>%1 ist keine Zeit wie 2024-03-05, 2024-03-05 14:30 oder 3600 s.</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Tag %1</translation>
    </message>
    <message>
        <source>%1 minutes</source>
        <translation>%1 Minuten</translation>
    </message>
    <message>
        <source>Time in the band</source>
        <translation>Zeit im Band</translation>
    </message>
    <message>
        <source>No more than %1 events, with %2 readings in all, can be sent at once. Select fewer, or cut them out as files.</source>
        <translation>Auf einmal können höchstens %1 Ereignisse mit insgesamt %2 Messwerten gesendet werden. Wählen Sie weniger aus, oder schneiden Sie sie als Dateien aus.</translation>
    </message>
    <message>
        <source>this folder was passed over, because the folder above it has recordings of its own. Name both to read both.</source>
        <translation>dieser Ordner wurde übergangen, weil der Ordner darüber eigene Aufzeichnungen hat. Nennen Sie beide, um beide zu lesen.</translation>
    </message>
    <message>
        <source>%1, cut from %2</source>
        <translation>%1, ausgeschnitten aus %2</translation>
    </message>
    <message>
        <source>Files that give only the time of day were dated by their names.</source>
        <translation>Dateien, die nur die Uhrzeit angeben, wurden nach ihren Namen datiert.</translation>
    </message>
    <message>
        <source>it has no dates, so it cannot be placed among the other files.</source>
        <translation>sie hat kein Datum und lässt sich daher nicht unter die anderen Dateien einordnen.</translation>
    </message>
    <message>
        <source>Some files state their time zone and others do not. All times were taken as they are written.</source>
        <translation>Einige Dateien nennen ihre Zeitzone und andere nicht. Alle Zeiten wurden so genommen, wie sie geschrieben sind.</translation>
    </message>
    <message>
        <source>its times are too large to be seconds.</source>
        <translation>ihre Zeiten sind zu groß, um Sekunden zu sein.</translation>
    </message>
    <message>
        <source>its rows are less than a microsecond apart.</source>
        <translation>ihre Zeilen liegen weniger als eine Mikrosekunde auseinander.</translation>
    </message>
    <message>
        <source>the rows of this long file are in no order. Sort them by time first.</source>
        <translation>die Zeilen dieser langen Datei sind ungeordnet. Sortieren Sie sie zuerst nach der Zeit.</translation>
    </message>
    <message>
        <source>its events hold more than the %1 readings that a bundle can take. Choose a wider band or a shorter period.</source>
        <translation>seine Ereignisse enthalten mehr als die %1 Messwerte, die ein Paket aufnehmen kann. Wählen Sie ein breiteres Band oder einen kürzeren Zeitraum.</translation>
    </message>
    <message>
        <source>these events of an archive are damaged, or were saved by a newer FCAS Workbench.</source>
        <translation>diese Ereignisse eines Archivs sind beschädigt oder wurden von einer neueren FCAS Workbench gespeichert.</translation>
    </message>
    <message>
        <source>it is from a grid of %1, and the other files are from one of %2.</source>
        <translation>sie stammt aus einem Netz mit %1, die anderen Dateien aus einem mit %2.</translation>
    </message>
    <message>
        <source>Files with this problem: %1.</source>
        <translation>Dateien mit diesem Problem: %1.</translation>
    </message>
    <message>
        <source>The files have several columns of frequency, and different ones were read: %1.</source>
        <translation>Die Dateien haben mehrere Frequenzspalten, und es wurden verschiedene gelesen: %1.</translation>
    </message>
    <message>
        <source>The dates could have the day first or the month first, and were read with the day first.</source>
        <translation>Die Daten könnten den Tag oder den Monat zuerst nennen und wurden mit dem Tag zuerst gelesen.</translation>
    </message>
    <message>
        <source>its times lie more than a century after those of %1.</source>
        <translation>ihre Zeiten liegen mehr als ein Jahrhundert nach denen von %1.</translation>
    </message>
    <message>
        <source>the files have no dates, and this one has other readings for the same times as another, so they cannot be joined. Open them one at a time.</source>
        <translation>die Dateien haben kein Datum, und diese hat für dieselben Zeiten andere Messwerte als eine andere. Sie lassen sich daher nicht verbinden. Öffnen Sie sie einzeln.</translation>
    </message>
    <message>
        <source>there are too few rows to show the time between them.</source>
        <translation>es gibt zu wenige Zeilen, um die Zeit zwischen ihnen zu erkennen.</translation>
    </message>
    <message>
        <source>this working copy of an archive is missing or damaged. Open the archive again, and it will be made afresh.</source>
        <translation>diese Arbeitskopie eines Archivs fehlt oder ist beschädigt. Öffnen Sie das Archiv erneut, dann wird sie neu erstellt.</translation>
    </message>
    <message>
        <source>frequency leaves the band more often than the limit of %1 times. The band may be too narrow for this grid.</source>
        <translation>die Frequenz verlässt das Band öfter als die Höchstzahl von %1 Mal. Das Band ist für dieses Netz vielleicht zu schmal.</translation>
    </message>
    <message>
        <source>this bundle holds the events and the results of the archive, and not its other readings. Open the archive itself to change the band, the standard or the periods.</source>
        <translation>dieses Paket enthält die Ereignisse und Ergebnisse des Archivs, aber nicht seine übrigen Messwerte. Öffnen Sie das Archiv selbst, um das Band, den Standard oder die Zeiträume zu ändern.</translation>
    </message>
    <message>
        <source>No event is selected, so none was cut out.</source>
        <translation>Es ist kein Ereignis ausgewählt, daher wurde keines ausgeschnitten.</translation>
    </message>
    <message>
        <source>This folder already held files, which a study of it will read too.</source>
        <translation>Dieser Ordner enthielt bereits Dateien, die eine Studie darüber ebenfalls liest.</translation>
    </message>
    <message>
        <source>Events for other studies</source>
        <translation>Ereignisse für andere Studien</translation>
    </message>
    <message>
        <source>Writes each selected event into this folder as CSV. Any study can then be run on the folder.</source>
        <translation>Schreibt jedes ausgewählte Ereignis als CSV in diesen Ordner. Danach lässt sich jede Studie auf den Ordner anwenden.</translation>
    </message>
    <message>
        <source>Only a single run can cut out events.</source>
        <translation>Nur ein einzelner Lauf kann Ereignisse ausschneiden.</translation>
    </message>
    <message>
        <source>the file ends in the middle of its last number</source>
        <translation>die Datei endet mitten in ihrer letzten Zahl</translation>
    </message>
    <message>
        <source>%1 is not a number that the market could have</source>
        <translation>%1 ist keine Zahl, die im Markt vorkommen könnte</translation>
    </message>
    <message>
        <source>the files have more than the limit of %1 units.</source>
        <translation>die Dateien überschreiten die Grenze von %1 Einheiten.</translation>
    </message>
    <message>
        <source>the files have more than the limit of %1 regions.</source>
        <translation>die Dateien überschreiten die Grenze von %1 Regionen.</translation>
    </message>
    <message>
        <source>its time is not the end of a five-minute interval</source>
        <translation>ihre Zeit ist nicht das Ende eines Fünf-Minuten-Intervalls</translation>
    </message>
    <message>
        <source>the files hold more than can be read at once, which is over a month of the whole market. Give the first and last date to read.</source>
        <translation>die Dateien enthalten mehr, als sich auf einmal lesen lässt, also über einen Monat des ganzen Marktes. Geben Sie das erste und das letzte Datum an.</translation>
    </message>
    <message>
        <source>its date cannot be read</source>
        <translation>ihr Datum ist nicht lesbar</translation>
    </message>
    <message>
        <source>one of its bands has no price</source>
        <translation>eines ihrer Bänder hat keinen Preis</translation>
    </message>
    <message>
        <source>the files have more than the limit of %1 daily offers.</source>
        <translation>die Dateien überschreiten die Grenze von %1 Tagesgeboten.</translation>
    </message>
    <message>
        <source>the prices of the offers (BIDDAYOFFER_D)</source>
        <translation>die Preise der Gebote (BIDDAYOFFER_D)</translation>
    </message>
    <message>
        <source>the MW of the offers (BIDPEROFFER_D)</source>
        <translation>die MW der Gebote (BIDPEROFFER_D)</translation>
    </message>
    <message>
        <source>the targets and enablement (DISPATCHLOAD)</source>
        <translation>die Sollwerte und die Vorhaltung (DISPATCHLOAD)</translation>
    </message>
    <message>
        <source>the published prices (DISPATCHPRICE)</source>
        <translation>die veröffentlichten Preise (DISPATCHPRICE)</translation>
    </message>
    <message>
        <source>the units&apos; regions (DUDETAILSUMMARY)</source>
        <translation>die Regionen der Einheiten (DUDETAILSUMMARY)</translation>
    </message>
    <message>
        <source>The files lack %1.</source>
        <translation>In den Dateien fehlen %1.</translation>
    </message>
    <message>
        <source>No interval in the period has offers, targets and prices together. A trading day&apos;s offers run from 04:05 to 04:00 on the next day.</source>
        <translation>Kein Intervall des Zeitraums hat zugleich Gebote, Sollwerte und Preise. Die Gebote eines Handelstags reichen von 04:05 bis 04:00 am Folgetag.</translation>
    </message>
    <message>
        <source>These units are not in the registration table, and were left out: %1.</source>
        <translation>Diese Einheiten fehlen in der Registrierungstabelle und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>Some offers of these units have no prices for their trading day, and were left out: %1. Intervals up to 04:00 belong to the day before.</source>
        <translation>Einige Gebote dieser Einheiten haben keine Preise für ihren Handelstag und wurden ausgelassen: %1. Intervalle bis 04:00 gehören zum Vortag.</translation>
    </message>
    <message>
        <source>These files hold none of the tables that are needed: %1.</source>
        <translation>Diese Dateien enthalten keine der nötigen Tabellen: %1.</translation>
    </message>
    <message>
        <source>%1 is not in any of the %2.</source>
        <translation>%1 liegt in keinem der %2.</translation>
    </message>
    <message>
        <source>%1 intervals that end from %2 to %3</source>
        <translation>%1 Intervalle mit Ende von %2 bis %3</translation>
    </message>
    <message>
        <source>Synthetic data: a day of invented offers.</source>
        <translation>Synthetische Daten: ein Tag mit erfundenen Geboten.</translation>
    </message>
    <message>
        <source>Offers: %1.</source>
        <translation>Gebote: %1.</translation>
    </message>
    <message>
        <source>No interval lies in that period. There are %1.</source>
        <translation>In diesem Zeitraum liegt kein Intervall. Es gibt %1.</translation>
    </message>
    <message>
        <source>AEMO&apos;s tables</source>
        <translation>Tabellen von AEMO</translation>
    </message>
    <message>
        <source>The offers, targets, prices and registration, as files, zips or folders.</source>
        <translation>Gebote, Sollwerte, Preise und Registrierung als Dateien, ZIP-Archive oder Ordner.</translation>
    </message>
    <message>
        <source>First interval</source>
        <translation>Erstes Intervall</translation>
    </message>
    <message>
        <source>The time at which the first interval ends, or the date on which to start.</source>
        <translation>Die Zeit, zu der das erste Intervall endet, oder das Datum des Beginns.</translation>
    </message>
    <message>
        <source>Last interval</source>
        <translation>Letztes Intervall</translation>
    </message>
    <message>
        <source>The time at which the last interval ends. A date stands for the midnight that begins it.</source>
        <translation>Die Zeit, zu der das letzte Intervall endet. Ein Datum steht für die Mitternacht an seinem Anfang.</translation>
    </message>
    <message>
        <source>Raise 1 s</source>
        <translation>Positiv 1 s</translation>
    </message>
    <message>
        <source>Raise 6 s</source>
        <translation>Positiv 6 s</translation>
    </message>
    <message>
        <source>Raise 60 s</source>
        <translation>Positiv 60 s</translation>
    </message>
    <message>
        <source>Raise 5 min</source>
        <translation>Positiv 5 min</translation>
    </message>
    <message>
        <source>Lower 1 s</source>
        <translation>Negativ 1 s</translation>
    </message>
    <message>
        <source>Lower 6 s</source>
        <translation>Negativ 6 s</translation>
    </message>
    <message>
        <source>Lower 60 s</source>
        <translation>Negativ 60 s</translation>
    </message>
    <message>
        <source>Lower 5 min</source>
        <translation>Negativ 5 min</translation>
    </message>
    <message>
        <source>There is no region called %1. The files have %2.</source>
        <translation>Es gibt keine Region namens %1. Die Dateien enthalten %2.</translation>
    </message>
    <message>
        <source>Price this discount in the FCAS market</source>
        <translation>Diesen Abschlag im FCAS-Markt bewerten</translation>
    </message>
    <message>
        <source>One of the two periods covers only %1, which is too short to compare.</source>
        <translation>Einer der beiden Zeiträume umfasst nur %1, was für einen Vergleich zu kurz ist.</translation>
    </message>
    <message>
        <source>After these events frequency left the band again within a minute: %1. Each is judged by itself. Taken with what follows it, it would be too slow to recover.</source>
        <translation>Nach diesen Ereignissen verließ die Frequenz das Band binnen einer Minute erneut: %1. Jedes wird für sich beurteilt. Zusammen mit dem Folgenden wäre die Erholung zu langsam.</translation>
    </message>
    <message>
        <source>Frequency missed the standard in %1 of %2 events, and in %3 more unless their cause was more severe than a generation or load event.</source>
        <translation>Die Frequenz verfehlte den Standard bei %1 von %2 Ereignissen, und bei %3 weiteren, sofern deren Ursache nicht schwerer war als ein Erzeugungs- oder Lastereignis.</translation>
    </message>
    <message>
        <source>Frequency was about as steady from %1 as before: its standard deviation went from %2 mHz to %3 mHz.</source>
        <translation>Die Frequenz war ab %1 etwa so ruhig wie zuvor: Ihre Standardabweichung ging von %2 mHz auf %3 mHz.</translation>
    </message>
    <message>
        <source>Missed unless exempt</source>
        <translation>Verfehlt, sofern nicht ausgenommen</translation>
    </message>
    <message>
        <source>All times are in %1.</source>
        <translation>Alle Zeiten sind in %1.</translation>
    </message>
    <message>
        <source>An event that has no category in the event library is tested as a generation or load event, and is not exempt.</source>
        <translation>Ein Ereignis ohne Kategorie in der Ereignisbibliothek wird als Erzeugungs- oder Lastereignis geprüft und ist nicht ausgenommen.</translation>
    </message>
    <message>
        <source>Archive: %1</source>
        <translation>Archiv: %1</translation>
    </message>
    <message>
        <source>%1 of the %2 events: those that broke a limit, and then the deepest</source>
        <translation>%1 der %2 Ereignisse: die mit Grenzverletzung, dann die tiefsten</translation>
    </message>
    <message>
        <source>Time from leaving the normal band (s)</source>
        <translation>Zeit ab Verlassen des Normalbands (s)</translation>
    </message>
    <message>
        <source>The rare readings beyond the ends of the axis are not drawn.</source>
        <translation>Die seltenen Messwerte jenseits der Achsenenden sind nicht gezeichnet.</translation>
    </message>
    <message>
        <source>stored_mwh needs a storage_mwh that is at least as large.</source>
        <translation>stored_mwh braucht ein mindestens ebenso großes storage_mwh.</translation>
    </message>
    <message>
        <source>a unit with storage may run empty, so it has no min_mw.</source>
        <translation>eine Einheit mit Speicher kann leer werden und hat daher kein min_mw.</translation>
    </message>
    <message>
        <source>Wear ($/MW/h)</source>
        <translation>Verschleiß ($/MW/h)</translation>
    </message>
    <message>
        <source>Initial (MW)</source>
        <translation>Anfangswert (MW)</translation>
    </message>
    <message>
        <source>Ramp up (MW/min)</source>
        <translation>Rampe aufwärts (MW/min)</translation>
    </message>
    <message>
        <source>Ramp down (MW/min)</source>
        <translation>Rampe abwärts (MW/min)</translation>
    </message>
    <message>
        <source>Storage (MWh)</source>
        <translation>Speicher (MWh)</translation>
    </message>
    <message>
        <source>Stored (MWh)</source>
        <translation>Gespeichert (MWh)</translation>
    </message>
    <message>
        <source>Efficiency (%)</source>
        <translation>Wirkungsgrad (%)</translation>
    </message>
    <message>
        <source>Assumed plant</source>
        <translation>Angenommene Anlagen</translation>
    </message>
    <message>
        <source>Inertia (s)</source>
        <translation>Trägheit (s)</translation>
    </message>
    <message>
        <source>Least output (%)</source>
        <translation>Mindestleistung (%)</translation>
    </message>
    <message>
        <source>Storage (h)</source>
        <translation>Speicher (h)</translation>
    </message>
    <message>
        <source>DUIDs or technologies</source>
        <translation>DUIDs oder Technologien</translation>
    </message>
    <message>
        <source>Interval (s)</source>
        <translation>Intervall (s)</translation>
    </message>
    <message>
        <source>%1 is not a heading of this table. After the unit or technology, give inertia_mws, inertia_s, min_pct or storage_h.</source>
        <translation>%1 ist keine Überschrift dieser Tabelle. Geben Sie nach der Einheit oder Technologie inertia_mws, inertia_s, min_pct oder storage_h an.</translation>
    </message>
    <message>
        <source>the table needs a column inertia_mws or inertia_s.</source>
        <translation>die Tabelle braucht eine Spalte inertia_mws oder inertia_s.</translation>
    </message>
    <message>
        <source>The assumed plant and added units</source>
        <translation>Die angenommenen Anlagen und hinzugefügten Einheiten</translation>
    </message>
    <message>
        <source>These rows of the inertia table match no unit or technology in the files: %1.</source>
        <translation>Diese Zeilen der Trägheitstabelle passen zu keiner Einheit oder Technologie in den Dateien: %1.</translation>
    </message>
    <message>
        <source>Load or aggregator</source>
        <translation>Last oder Aggregator</translation>
    </message>
    <message>
        <source>Battery</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>There is already a unit called %1, so give the added one another name.</source>
        <translation>Es gibt schon eine Einheit namens %1. Geben Sie der hinzugefügten einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 can charge but has no storage_mwh, so it was given %2 MWh, which lasts two hours.</source>
        <translation>%1 kann laden, hat aber kein storage_mwh und erhielt daher %2 MWh, was zwei Stunden reicht.</translation>
    </message>
    <message>
        <source>Added</source>
        <translation>Hinzugefügt</translation>
    </message>
    <message>
        <source>Loss of supply</source>
        <translation>Erzeugungsausfall</translation>
    </message>
    <message>
        <source>Loss of load</source>
        <translation>Lastausfall</translation>
    </message>
    <message>
        <source>the mainland</source>
        <translation>Festland</translation>
    </message>
    <message>
        <source>all regions</source>
        <translation>alle Regionen</translation>
    </message>
    <message>
        <source>In the files, no unit of %1 both offers energy and is dispatched.</source>
        <translation>In den Dateien bietet keine Einheit (%1) Energie an und wird zugleich eingesetzt.</translation>
    </message>
    <message>
        <source>The inertia of %1 earns %2 at the linear prices.</source>
        <translation>Die Trägheit (%1) erlöst %2 zu den linearen Preisen.</translation>
    </message>
    <message>
        <source>The inertia of %1 earns nothing, at the linear prices or with every unit fully on or off.</source>
        <translation>Die Trägheit (%1) erlöst nichts, weder zu den linearen Preisen noch mit ganz ein- oder ausgeschalteten Einheiten.</translation>
    </message>
    <message>
        <source>The two prices disagree: the inertia of %1 earns %2 at linear prices, but %3 with units fully on or off.</source>
        <translation>Die beiden Preise widersprechen sich: Die Trägheit (%1) erlöst %2 zu linearen Preisen, aber %3 mit ganz ein- oder ausgeschalteten Einheiten.</translation>
    </message>
    <message>
        <source>The inertia of %1 earns %2 at the linear prices, and %3 with every unit fully on or off.</source>
        <translation>Die Trägheit (%1) erlöst %2 zu den linearen Preisen und %3 mit ganz ein- oder ausgeschalteten Einheiten.</translation>
    </message>
    <message>
        <source>At the linear prices, %1 earns %2 from energy and %3 from response. It draws %4 MWh and supplies %5 MWh.</source>
        <translation>Zu den linearen Preisen erlöst %1 %2 aus Energie und %3 aus Regelleistung. Die Einheit bezieht %4 MWh und liefert %5 MWh.</translation>
    </message>
    <message>
        <source>Energy clears at a mean of %1/MWh, where the published mean was %2/MWh.</source>
        <translation>Energie kostet im Mittel %1/MWh, das veröffentlichte Mittel war %2/MWh.</translation>
    </message>
    <message>
        <source>with units on or off: %1</source>
        <translation>mit Einheiten ein oder aus: %1</translation>
    </message>
    <message>
        <source>at the linear prices</source>
        <translation>zu den linearen Preisen</translation>
    </message>
    <message>
        <source>Paid for inertia</source>
        <translation>Gezahlt für Trägheit</translation>
    </message>
    <message>
        <source>Paid for response</source>
        <translation>Gezahlt für Regelleistung</translation>
    </message>
    <message>
        <source>Mean energy price</source>
        <translation>Mittlerer Energiepreis</translation>
    </message>
    <message>
        <source>per MWh; published: %1</source>
        <translation>je MWh; veröffentlicht: %1</translation>
    </message>
    <message>
        <source>Secure intervals</source>
        <translation>Sichere Intervalle</translation>
    </message>
    <message>
        <source>%1: %2 of the intervals are not secure, and earn nothing. In the first, which ends at %3, %4.</source>
        <translation>%1: %2 der Intervalle sind nicht sicher und erlösen nichts. Im ersten, das um %3 endet, gilt: %4.</translation>
    </message>
    <message>
        <source>%1: in %2 of the intervals, the mix is secure but was not proved to be the cheapest.</source>
        <translation>%1: In %2 der Intervalle ist der Mix sicher, aber nicht als der günstigste bewiesen.</translation>
    </message>
    <message>
        <source>What would inertia and frequency response have earned on these offers?</source>
        <translation>Was hätten Trägheit und Regelleistung mit diesen Geboten erlöst?</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>Linear</translation>
    </message>
    <message>
        <source>Inertia, storage and the contingencies are assumed. The market is a proposal, not a live one.</source>
        <translation>Trägheit, Speicher und Störfälle sind angenommen. Der Markt ist ein Vorschlag und nicht in Betrieb.</translation>
    </message>
    <message>
        <source>Paid for inertia with unit commitment</source>
        <translation>Gezahlt für Trägheit mit Kraftwerkseinsatz</translation>
    </message>
    <message>
        <source>Open %1 as a case</source>
        <translation>%1 als Fall öffnen</translation>
    </message>
    <message>
        <source>No interval can be made secure. In the first, %1.</source>
        <translation>Kein Intervall lässt sich sicher machen. Im ersten gilt: %1.</translation>
    </message>
    <message>
        <source>Price of energy</source>
        <translation>Preis der Energie</translation>
    </message>
    <message>
        <source>Published</source>
        <translation>Veröffentlicht</translation>
    </message>
    <message>
        <source>This market has no network limits, loss factors or regulation, so its prices differ from the published ones.</source>
        <translation>Dieser Markt kennt keine Netzgrenzen, Verlustfaktoren oder Sekundärregelung, daher weichen seine Preise von den veröffentlichten ab.</translation>
    </message>
    <message>
        <source>Other</source>
        <translation>Sonstige</translation>
    </message>
    <message>
        <source>Generation in the linear solution</source>
        <translation>Erzeugung in der linearen Lösung</translation>
    </message>
    <message>
        <source>Output (MW)</source>
        <translation>Leistung (MW)</translation>
    </message>
    <message>
        <source>Stored energy in the linear solution</source>
        <translation>Gespeicherte Energie in der linearen Lösung</translation>
    </message>
    <message>
        <source>At the end of the interval (MWh)</source>
        <translation>Am Ende des Intervalls (MWh)</translation>
    </message>
    <message>
        <source>What each unit earns</source>
        <translation>Was jede Einheit erlöst</translation>
    </message>
    <message>
        <source>Net energy (MWh)</source>
        <translation>Nettoenergie (MWh)</translation>
    </message>
    <message>
        <source>Energy ($)</source>
        <translation>Energie ($)</translation>
    </message>
    <message>
        <source>Inertia ($)</source>
        <translation>Trägheit ($)</translation>
    </message>
    <message>
        <source>Response ($)</source>
        <translation>Regelleistung ($)</translation>
    </message>
    <message>
        <source>Energy, on or off ($)</source>
        <translation>Energie, ein oder aus ($)</translation>
    </message>
    <message>
        <source>Inertia, on or off ($)</source>
        <translation>Trägheit, ein oder aus ($)</translation>
    </message>
    <message>
        <source>Response, on or off ($)</source>
        <translation>Regelleistung, ein oder aus ($)</translation>
    </message>
    <message>
        <source>The first columns are at the linear prices. The last three are from the unit commitment, in which every unit is fully on or off, and leave out make-whole payments.</source>
        <translation>Die ersten Spalten gelten zu den linearen Preisen. Die letzten drei stammen aus dem Kraftwerkseinsatz, in dem jede Einheit ganz ein oder aus ist, und enthalten keine Ausgleichszahlungen.</translation>
    </message>
    <message>
        <source>Who earns most from inertia and response, at the linear prices</source>
        <translation>Wer zu den linearen Preisen am meisten aus Trägheit und Regelleistung erlöst</translation>
    </message>
    <message>
        <source>Earnings ($)</source>
        <translation>Erlös ($)</translation>
    </message>
    <message>
        <source>Each interval</source>
        <translation>Jedes Intervall</translation>
    </message>
    <message>
        <source>Interval ending</source>
        <translation>Intervallende</translation>
    </message>
    <message>
        <source>Published ($/MWh)</source>
        <translation>Veröffentlicht ($/MWh)</translation>
    </message>
    <message>
        <source>Energy, on or off ($/MWh)</source>
        <translation>Energie, ein oder aus ($/MWh)</translation>
    </message>
    <message>
        <source>Inertia, on or off ($/h per MWs)</source>
        <translation>Trägheit, ein oder aus ($/h je MWs)</translation>
    </message>
    <message>
        <source>Cost is at the offers&apos; own prices, many of which are below zero. An interval that is not secure has no prices.</source>
        <translation>Die Kosten gelten zu den Gebotspreisen, von denen viele unter null liegen. Ein nicht sicheres Intervall hat keine Preise.</translation>
    </message>
    <message>
        <source>What is assumed of each unit</source>
        <translation>Was für jede Einheit angenommen wird</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Rating (MW)</source>
        <translation>Nennleistung (MW)</translation>
    </message>
    <message>
        <source>Price of inertia</source>
        <translation>Preis der Trägheit</translation>
    </message>
    <message>
        <source>Earnings</source>
        <translation>Erlöse</translation>
    </message>
    <message>
        <source>%1 at %2, with assumed inertia</source>
        <translation>%1 um %2, mit angenommener Trägheit</translation>
    </message>
    <message>
        <source>no secure mix of units that are fully on or off was found</source>
        <translation>es wurde kein sicherer Mix aus ganz ein- oder ausgeschalteten Einheiten gefunden</translation>
    </message>
    <message>
        <source>frequency breaks its limit between the times that were checked</source>
        <translation>die Frequenz verletzt ihre Grenze zwischen den geprüften Zeitpunkten</translation>
    </message>
    <message>
        <source>Inertia earns %1 an hour at these prices, but %2 if units are fully on or off.</source>
        <translation>Trägheit erlöst zu diesen Preisen %1 je Stunde, aber %2, wenn die Einheiten ganz ein oder aus sind.</translation>
    </message>
    <message>
        <source>Real offers</source>
        <translation>Echte Gebote</translation>
    </message>
    <message>
        <source>Clears one region, which must be secure by itself, with its interchange as it was recorded.</source>
        <translation>Räumt eine Region, die für sich sicher sein muss, mit ihrem aufgezeichneten Austausch.</translation>
    </message>
    <message>
        <source>a tenth of generation, up to 750 MW</source>
        <translation>ein Zehntel der Erzeugung, höchstens 750 MW</translation>
    </message>
    <message>
        <source>Largest loss of supply</source>
        <translation>Größter Erzeugungsausfall</translation>
    </message>
    <message>
        <source>The credible loss of supply. The credible loss of load is half as large.</source>
        <translation>Der anzunehmende Erzeugungsausfall. Der anzunehmende Lastausfall ist halb so groß.</translation>
    </message>
    <message>
        <source>Largest RoCoF</source>
        <translation>Größter RoCoF</translation>
    </message>
    <message>
        <source>The fastest that frequency may change after either loss.</source>
        <translation>Wie schnell sich die Frequenz nach einem der Ausfälle höchstens ändern darf.</translation>
    </message>
    <message>
        <source>The percent of load that falls away for each percent of frequency.</source>
        <translation>Der Prozentsatz der Last, der je Prozent Frequenz wegfällt.</translation>
    </message>
    <message>
        <source>Inertia table</source>
        <translation>Trägheitstabelle</translation>
    </message>
    <message>
        <source>A table of units or technologies with inertia_mws or inertia_s. It comes before the assumed plant.</source>
        <translation>Eine Tabelle von Einheiten oder Technologien mit inertia_mws oder inertia_s. Sie geht den angenommenen Anlagen vor.</translation>
    </message>
    <message>
        <source>File of added units</source>
        <translation>Datei zusätzlicher Einheiten</translation>
    </message>
    <message>
        <source>A case file whose units and responses join every interval, such as a new battery.</source>
        <translation>Eine Falldatei, deren Einheiten und Regelleistungen zu jedem Intervall hinzukommen, etwa eine neue Batterie.</translation>
    </message>
    <message>
        <source>Interval to open</source>
        <translation>Zu öffnendes Intervall</translation>
    </message>
    <message>
        <source>The interval that is offered as an ordinary case. By default, it is where inertia is dearest.</source>
        <translation>Das Intervall, das als gewöhnlicher Fall angeboten wird. Vorgabe ist das mit der teuersten Trägheit.</translation>
    </message>
    <message>
        <source>The share of its capacity that every committed unit must enable, whether or not it offers to.</source>
        <translation>Der Anteil ihrer Leistung, den jede eingesetzte Einheit vorhalten muss, ob sie ihn anbietet oder nicht.</translation>
    </message>
    <message>
        <source>A day with a new battery</source>
        <translation>Ein Tag mit neuer Batterie</translation>
    </message>
    <message>
        <source>Under the mandate, a unit that offers too little holds the rest at its cost of wear, and delivers it over 6 s.</source>
        <translation>Unter der Pflicht hält eine Einheit, die zu wenig anbietet, den Rest zu ihren Verschleißkosten vor und erbringt ihn binnen 6 s.</translation>
    </message>
    <message>
        <source>Time after the contingency (s, logarithmic)</source>
        <translation>Zeit nach dem Störfall (s, logarithmisch)</translation>
    </message>
    <message>
        <source>The limit binds at %1 s</source>
        <translation>Die Grenze bindet bei %1 s</translation>
    </message>
    <message>
        <source>Replaying the offers gives %1 of the %2 published prices to the cent.</source>
        <translation>Das Nachrechnen der Gebote ergibt %1 der %2 veröffentlichten Preise auf den Cent.</translation>
    </message>
    <message>
        <source>The change leaves the cost of these services at %1.</source>
        <translation>Die Änderung lässt die Kosten dieser Dienste bei %1.</translation>
    </message>
    <message>
        <source>If nobody rebids, the change lowers the cost of these services by %1, from %2 to %3.</source>
        <translation>Wenn niemand neu bietet, senkt die Änderung die Kosten dieser Dienste um %1, von %2 auf %3.</translation>
    </message>
    <message>
        <source>If nobody rebids, the change raises the cost of these services by %1, from %2 to %3.</source>
        <translation>Wenn niemand neu bietet, erhöht die Änderung die Kosten dieser Dienste um %1, von %2 auf %3.</translation>
    </message>
    <message>
        <source>The new offer earns %1.</source>
        <translation>Das neue Gebot erlöst %1.</translation>
    </message>
    <message>
        <source>%1 earns the most, at %2.</source>
        <translation>%1 erlöst mit %2 am meisten.</translation>
    </message>
    <message>
        <source>Of the existing units, %1 is affected most: its revenue goes from %2 to %3.</source>
        <translation>Von den bestehenden Einheiten ist %1 am stärksten betroffen: Ihr Erlös geht von %2 auf %3.</translation>
    </message>
    <message>
        <source>The replay matches only %1 of the %2 published prices, so its costs and revenues cannot be relied on. The files may lack some units.</source>
        <translation>Die Nachrechnung trifft nur %1 der %2 veröffentlichten Preise, daher sind ihre Kosten und Erlöse nicht verlässlich. In den Dateien fehlen vielleicht Einheiten.</translation>
    </message>
    <message>
        <source>With the change, the offers no longer meet the requirement for %1 of the prices. Those are set by the dearest offer here, but could reach the market price cap.</source>
        <translation>Mit der Änderung decken die Gebote bei %1 der Preise den Bedarf nicht mehr. Diese setzt hier das teuerste Gebot, sie könnten aber die Preisobergrenze erreichen.</translation>
    </message>
    <message>
        <source>The change moves %1 of the prices that the replay did not match, where its effect is less certain.</source>
        <translation>Die Änderung bewegt %1 der Preise, die die Nachrechnung nicht traf. Dort ist ihre Wirkung weniger sicher.</translation>
    </message>
    <message>
        <source>Mean price of %1</source>
        <translation>Mittlerer Preis für %1</translation>
    </message>
    <message>
        <source>Prices matched</source>
        <translation>Getroffene Preise</translation>
    </message>
    <message>
        <source>to the cent</source>
        <translation>auf den Cent</translation>
    </message>
    <message>
        <source>per MW for an hour; published: %1</source>
        <translation>je MW und Stunde; veröffentlicht: %1</translation>
    </message>
    <message>
        <source>Mean price</source>
        <translation>Mittlerer Preis</translation>
    </message>
    <message>
        <source>Cost of the services</source>
        <translation>Kosten der Dienste</translation>
    </message>
    <message>
        <source>at the replayed prices</source>
        <translation>zu den nachgerechneten Preisen</translation>
    </message>
    <message>
        <source>Revenue of the new offer</source>
        <translation>Erlös des neuen Gebots</translation>
    </message>
    <message>
        <source>at the prices that it lowers</source>
        <translation>zu den Preisen, die es senkt</translation>
    </message>
    <message>
        <source>It covers %1, with energy and regulation held at AEMO&apos;s targets.</source>
        <translation>Erfasst sind %1, mit Energie und Sekundärregelung auf den Sollwerten von AEMO.</translation>
    </message>
    <message>
        <source>What would this change have done to the cost of contingency FCAS?</source>
        <translation>Wie hätte sich diese Änderung auf die Kosten der Störfall-FCAS ausgewirkt?</translation>
    </message>
    <message>
        <source>The change is measured against the replayed prices.</source>
        <translation>Die Änderung wird an den nachgerechneten Preisen gemessen.</translation>
    </message>
    <message>
        <source>Where a region had a price of its own, it gives %1 of %2.</source>
        <translation>Wo eine Region einen eigenen Preis hatte, ergibt es %1 von %2.</translation>
    </message>
    <message>
        <source>There is no unit called %1 in the files.</source>
        <translation>In den Dateien gibt es keine Einheit namens %1.</translation>
    </message>
    <message>
        <source>There is no added offer to discount.</source>
        <translation>Es gibt kein hinzugefügtes Gebot für den Abschlag.</translation>
    </message>
    <message>
        <source>New offer</source>
        <translation>Neues Gebot</translation>
    </message>
    <message>
        <source>Give AEMO&apos;s tables, or an example.</source>
        <translation>Geben Sie die Tabellen von AEMO oder ein Beispiel an.</translation>
    </message>
    <message>
        <source>The files have no offers, enablement and published prices together for these services and regions.</source>
        <translation>Die Dateien haben für diese Dienste und Regionen nicht zugleich Gebote, Vorhaltung und veröffentlichte Preise.</translation>
    </message>
    <message>
        <source>%1 is not an offer such as 100MW@0.01.</source>
        <translation>%1 ist kein Gebot wie 100MW@0.01.</translation>
    </message>
    <message>
        <source>%1 is not a discount such as HPRG1=5%.</source>
        <translation>%1 ist kein Abschlag wie HPRG1=5%.</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>Dienste</translation>
    </message>
    <message>
        <source>The contingency services to replay. A change applies to each of them.</source>
        <translation>Die nachzurechnenden Störfalldienste. Eine Änderung gilt für jeden von ihnen.</translation>
    </message>
    <message>
        <source>Add an offer</source>
        <translation>Gebot hinzufügen</translation>
    </message>
    <message>
        <source>A new provider&apos;s MW and its price in $/MW/h, offered in every service and interval.</source>
        <translation>Die MW eines neuen Anbieters und sein Preis in $/MW/h, geboten in jedem Dienst und Intervall.</translation>
    </message>
    <message>
        <source>Withdraw units</source>
        <translation>Einheiten zurückziehen</translation>
    </message>
    <message>
        <source>The units whose FCAS offers are taken out.</source>
        <translation>Die Einheiten, deren FCAS-Gebote entfernt werden.</translation>
    </message>
    <message>
        <source>Extra requirement</source>
        <translation>Zusätzlicher Bedarf</translation>
    </message>
    <message>
        <source>The MW that are bought of each service beyond what AEMO enabled.</source>
        <translation>Die MW, die je Dienst über die Vorhaltung von AEMO hinaus beschafft werden.</translation>
    </message>
    <message>
        <source>Metering discount</source>
        <translation>Messabschlag</translation>
    </message>
    <message>
        <source>The share of a unit&apos;s MW that does not count. In place of a DUID, write new for the added offer, or aggregators for every unit that offers no energy.</source>
        <translation>Der Anteil der MW einer Einheit, der nicht zählt. Schreiben Sie statt einer DUID new für das hinzugefügte Gebot oder aggregators für jede Einheit ohne Energiegebot.</translation>
    </message>
    <message>
        <source>most regions</source>
        <translation>die meisten Regionen</translation>
    </message>
    <message>
        <source>Where prices differ between regions, the one whose price is shown, and which takes the added offer and the extra requirement.</source>
        <translation>Bei regional verschiedenen Preisen die Region, deren Preis gezeigt wird und die das hinzugefügte Gebot und den zusätzlichen Bedarf erhält.</translation>
    </message>
    <message>
        <source>the costliest</source>
        <translation>der teuerste</translation>
    </message>
    <message>
        <source>Service shown</source>
        <translation>Gezeigter Dienst</translation>
    </message>
    <message>
        <source>The service that the figures show.</source>
        <translation>Der Dienst, den die Abbildungen zeigen.</translation>
    </message>
    <message>
        <source>Interval shown</source>
        <translation>Gezeigtes Intervall</translation>
    </message>
    <message>
        <source>The interval whose offer stack is drawn. By default, it is the dearest.</source>
        <translation>Das Intervall, dessen Gebotsstapel gezeichnet wird. Vorgabe ist das teuerste.</translation>
    </message>
    <message>
        <source>Value a fleet&apos;s metering at %1</source>
        <translation>Messung einer Flotte mit %1 bewerten</translation>
    </message>
    <message>
        <source>Clear the inertia market on these offers</source>
        <translation>Trägheitsmarkt mit diesen Geboten räumen</translation>
    </message>
    <message>
        <source>Invented offers</source>
        <translation>Erfundene Gebote</translation>
    </message>
    <message>
        <source>%1 was not replayed, so another service is shown.</source>
        <translation>%1 wurde nicht nachgerechnet, daher wird ein anderer Dienst gezeigt.</translation>
    </message>
    <message>
        <source>The replay holds energy and regulation fixed, and assumes that nobody rebids.</source>
        <translation>Die Nachrechnung hält Energie und Sekundärregelung fest und nimmt an, dass niemand neu bietet.</translation>
    </message>
    <message>
        <source>The trapezium rules of 2017 are assumed for one-second services and bidirectional units.</source>
        <translation>Für Ein-Sekunden-Dienste und bidirektionale Einheiten werden die Trapezregeln von 2017 angenommen.</translation>
    </message>
    <message>
        <source>Offer stack</source>
        <translation>Gebotsstapel</translation>
    </message>
    <message>
        <source>Revenue</source>
        <translation>Erlös</translation>
    </message>
    <message>
        <source>Not matched</source>
        <translation>Nicht getroffen</translation>
    </message>
    <message>
        <source>FCAS replay</source>
        <translation>FCAS-Nachrechnung</translation>
    </message>
    <message>
        <source>Do the offers explain the published FCAS prices, and what would a change have cost?</source>
        <translation>Erklären die Gebote die veröffentlichten FCAS-Preise, und was hätte eine Änderung gekostet?</translation>
    </message>
    <message>
        <source>An invented day</source>
        <translation>Ein erfundener Tag</translation>
    </message>
    <message>
        <source>A new 50 MW fleet</source>
        <translation>Eine neue 50-MW-Flotte</translation>
    </message>
    <message>
        <source>Published ($/MW/h)</source>
        <translation>Veröffentlicht ($/MW/h)</translation>
    </message>
    <message>
        <source>Replayed ($/MW/h)</source>
        <translation>Nachgerechnet ($/MW/h)</translation>
    </message>
    <message>
        <source>Marginal unit</source>
        <translation>Grenzeinheit</translation>
    </message>
    <message>
        <source>With the change ($/MW/h)</source>
        <translation>Mit der Änderung ($/MW/h)</translation>
    </message>
    <message>
        <source>%1: published and replayed prices</source>
        <translation>%1: veröffentlichte und nachgerechnete Preise</translation>
    </message>
    <message>
        <source>Replayed</source>
        <translation>Nachgerechnet</translation>
    </message>
    <message>
        <source>With the change</source>
        <translation>Mit der Änderung</translation>
    </message>
    <message>
        <source>%1: the offers for the interval ending %2</source>
        <translation>%1: die Gebote für das Intervall mit Ende %2</translation>
    </message>
    <message>
        <source>MW on offer, cheapest first</source>
        <translation>Gebotene MW, die günstigsten zuerst</translation>
    </message>
    <message>
        <source>Offers</source>
        <translation>Gebote</translation>
    </message>
    <message>
        <source>Published price</source>
        <translation>Veröffentlichter Preis</translation>
    </message>
    <message>
        <source>Marginal: %1 at %2</source>
        <translation>Grenzeinheit: %1 zu %2</translation>
    </message>
    <message>
        <source>New price: %1</source>
        <translation>Neuer Preis: %1</translation>
    </message>
    <message>
        <source>It covers %1. Dearer offers lie beyond the axes.</source>
        <translation>Erfasst: %1. Teurere Gebote liegen jenseits der Achsen.</translation>
    </message>
    <message>
        <source>Change in each unit&apos;s revenue</source>
        <translation>Änderung des Erlöses je Einheit</translation>
    </message>
    <message>
        <source>Each unit&apos;s revenue</source>
        <translation>Erlös je Einheit</translation>
    </message>
    <message>
        <source>Change in revenue ($)</source>
        <translation>Änderung des Erlöses ($)</translation>
    </message>
    <message>
        <source>Revenue ($)</source>
        <translation>Erlös ($)</translation>
    </message>
    <message>
        <source>Prices and cost of each service</source>
        <translation>Preise und Kosten je Dienst</translation>
    </message>
    <message>
        <source>Prices compared</source>
        <translation>Verglichene Preise</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Getroffen</translation>
    </message>
    <message>
        <source>Mean published ($/MW/h)</source>
        <translation>Mittel veröffentlicht ($/MW/h)</translation>
    </message>
    <message>
        <source>Mean replayed ($/MW/h)</source>
        <translation>Mittel nachgerechnet ($/MW/h)</translation>
    </message>
    <message>
        <source>Cost ($)</source>
        <translation>Kosten ($)</translation>
    </message>
    <message>
        <source>Mean with the change ($/MW/h)</source>
        <translation>Mittel mit der Änderung ($/MW/h)</translation>
    </message>
    <message>
        <source>Cost with the change ($)</source>
        <translation>Kosten mit der Änderung ($)</translation>
    </message>
    <message>
        <source>Costs are at the replayed prices, and cover every region.</source>
        <translation>Die Kosten gelten zu den nachgerechneten Preisen und umfassen alle Regionen.</translation>
    </message>
    <message>
        <source>The bands of that stack</source>
        <translation>Die Bänder dieses Stapels</translation>
    </message>
    <message>
        <source>Available (MW)</source>
        <translation>Verfügbar (MW)</translation>
    </message>
    <message>
        <source>Revenue from contingency FCAS</source>
        <translation>Erlös aus Störfall-FCAS</translation>
    </message>
    <message>
        <source>With the change ($)</source>
        <translation>Mit der Änderung ($)</translation>
    </message>
    <message>
        <source>Difference ($)</source>
        <translation>Differenz ($)</translation>
    </message>
    <message>
        <source>%1: the price in each interval</source>
        <translation>%1: der Preis in jedem Intervall</translation>
    </message>
    <message>
        <source>Prices that the replay does not match</source>
        <translation>Preise, die die Nachrechnung nicht trifft</translation>
    </message>
    <message>
        <source>Real dispatch can move a unit&apos;s energy or regulation to make room for a service, and the price then includes the cost of that move. The replay holds both where they were.</source>
        <translation>Der echte Einsatz kann Energie oder Sekundärregelung einer Einheit verschieben, um Platz für einen Dienst zu schaffen. Der Preis enthält dann die Kosten dafür. Die Nachrechnung hält beides fest.</translation>
    </message>
    <message>
        <source>In some intervals these units have offers but no targets, and were left out: %1.</source>
        <translation>In einigen Intervallen haben diese Einheiten Gebote, aber keine Sollwerte, und wurden ausgelassen: %1.</translation>
    </message>
    <message>
        <source>The assumed loss of %1 is less than the output of %2, which reached %3. A larger loss can raise the prices many times over.</source>
        <translation>Der angenommene Ausfall von %1 ist kleiner als die Leistung von %2, die %3 erreichte. Ein größerer Ausfall kann die Preise vervielfachen.</translation>
    </message>
    <message>
        <source>The additions take the linear payment for all inertia from %1 to %2.</source>
        <translation>Die Ergänzungen ändern die lineare Zahlung für alle Trägheit von %1 auf %2.</translation>
    </message>
    <message>
        <source>Without the additions, %1 of the intervals would be secure.</source>
        <translation>Ohne die Ergänzungen wären %1 der Intervalle sicher.</translation>
    </message>
    <message>
        <source>It covers %1. The prices depend strongly on the assumed inertia and contingencies: %2. This market is a proposal.</source>
        <translation>Erfasst sind %1. Die Preise hängen stark von der angenommenen Trägheit und den Störfällen ab: %2. Dieser Markt ist ein Vorschlag.</translation>
    </message>
    <message>
        <source>%1 of the linear payment for inertia falls in %2 of the intervals, so another period could give a very different total.</source>
        <translation>%1 der linearen Zahlung für Trägheit fallen in %2 der Intervalle, daher könnte ein anderer Zeitraum eine ganz andere Summe ergeben.</translation>
    </message>
    <message>
        <source>None of this is in AEMO&apos;s files, apart from the rating, which is the sum of the energy bands. The built-in kinds are model-labelled: a language model inferred them from the units&apos; names.</source>
        <translation>Nichts davon steht in den Dateien von AEMO, außer der Nennleistung als Summe der Energiebänder. Die eingebauten Arten hat ein Sprachmodell aus den Namen der Einheiten abgeleitet.</translation>
    </message>
    <message>
        <source>Largest earners</source>
        <translation>Größte Erlöse</translation>
    </message>
    <message>
        <source>Every unit</source>
        <translation>Jede Einheit</translation>
    </message>
    <message>
        <source>The cost is below zero because many offers are.</source>
        <translation>Die Kosten liegen unter null, weil viele Gebote es tun.</translation>
    </message>
    <message>
        <source>For %1 of the prices, the offers in the files come to less than was enabled, as when a file is cut short. The dearest offer sets those, which can make the cost far too high.</source>
        <translation>Bei %1 der Preise ergeben die Gebote in den Dateien weniger, als vorgehalten wurde, etwa weil eine Datei abgeschnitten ist. Diese setzt das teuerste Gebot, was die Kosten viel zu hoch machen kann.</translation>
    </message>
    <message>
        <source>The change makes some prices leap, to as much as %1/MW/h. Real dispatch would probably have moved energy instead, so the rise in cost may be far too high.</source>
        <translation>Die Änderung lässt einige Preise auf bis zu %1/MW/h springen. Der echte Einsatz hätte stattdessen wohl Energie verschoben, daher kann der Kostenanstieg viel zu hoch sein.</translation>
    </message>
    <message>
        <source>Mean price of %1 in %2</source>
        <translation>Mittlerer Preis für %1 in %2</translation>
    </message>
    <message>
        <source>In those regions and intervals, the cost goes from %1 to %2.</source>
        <translation>In diesen Regionen und Intervallen gehen die Kosten von %1 auf %2.</translation>
    </message>
    <message>
        <source>Between bands</source>
        <translation>Zwischen Bändern</translation>
    </message>
    <message>
        <source>Another band</source>
        <translation>Anderes Band</translation>
    </message>
    <message>
        <source>Too few offers</source>
        <translation>Zu wenige Gebote</translation>
    </message>
    <message>
        <source>Held back</source>
        <translation>Begrenzt</translation>
    </message>
    <message>
        <source>A published price between bands is no unit&apos;s offer. A unit that is held back was enabled up to the edge of its trapezium.</source>
        <translation>Ein veröffentlichter Preis zwischen Bändern ist das Gebot keiner Einheit. Eine begrenzte Einheit wurde bis zum Rand ihres Trapezes vorgehalten.</translation>
    </message>
    <message>
        <source>The prices are those of the largest group of regions.</source>
        <translation>Die Preise sind die der größten Gruppe von Regionen.</translation>
    </message>
    <message>
        <source>The prices are those of %1.</source>
        <translation>Die Preise sind die von %1.</translation>
    </message>
    <message>
        <source>Intervals that lack offers, targets or prices were left out. Their number is %1, and the first ends at %2.</source>
        <translation>Intervalle ohne Gebote, Sollwerte oder Preise wurden ausgelassen. Ihre Zahl ist %1, und das erste endet um %2.</translation>
    </message>
    <message>
        <source>its initial MW or its target is blank</source>
        <translation>ihre Anfangsleistung oder ihr Sollwert ist leer</translation>
    </message>
    <message>
        <source>If the normal band were ±%1, frequency would have met the standard.</source>
        <translation>Wäre das Normalband ±%1, hätte die Frequenz den Standard erfüllt.</translation>
    </message>
    <message>
        <source>If the normal band were ±%1, frequency would have missed the standard, with its events categorised as they are.</source>
        <translation>Wäre das Normalband ±%1, hätte die Frequenz den Standard verfehlt, bei der jetzigen Einstufung ihrer Ereignisse.</translation>
    </message>
    <message>
        <source>the file has more than the limit of %1 values.</source>
        <translation>die Datei hat mehr als die erlaubten %1 Werte.</translation>
    </message>
    <message>
        <source>%1, with %2 settings changed</source>
        <translation>%1, mit %2 geänderten Einstellungen</translation>
    </message>
    <message>
        <source>%1, with %2 of sites at %3</source>
        <translation>%1, mit %2 der Standorte bei %3</translation>
    </message>
    <message>
        <source>%1, with %2 at fixed intervals</source>
        <translation>%1, mit %2 bei festen Intervallen</translation>
    </message>
    <message>
        <source>The total is that plus the metering.</source>
        <translation>Die Summe ist dies plus die Messung.</translation>
    </message>
    <message>
        <source>Events and their verdicts</source>
        <translation>Ereignisse und ihre Urteile</translation>
    </message>
    <message>
        <source>Only the listed events are marked: %1 of %2.</source>
        <translation>Nur die aufgelisteten Ereignisse sind markiert: %1 von %2.</translation>
    </message>
    <message>
        <source>For %1 of the %2 prices that rise, what was enabled exactly used up a band. A far smaller change would raise those too, so the cost is not in proportion to the change.</source>
        <translation>Bei %1 der %2 steigenden Preise schöpfte die aktivierte Menge ein Band genau aus. Auch eine weit kleinere Änderung würde diese anheben, daher stehen die Kosten nicht im Verhältnis zur Änderung.</translation>
    </message>
    <message>
        <source>Where the two match, the replayed price hides the published one.</source>
        <translation>Wo beide übereinstimmen, verdeckt der nachgerechnete Preis den veröffentlichten.</translation>
    </message>
</context>
<context>
    <name>fcas::ViewMenu</name>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>&amp;Farbschema</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language will change when the workbench is next started.</source>
        <translation>Die Sprache ändert sich beim nächsten Start der Workbench.</translation>
    </message>
    <message>
        <source>&amp;Next pane</source>
        <translation>&amp;Nächster Bereich</translation>
    </message>
</context>
<context>
    <name>fcas::Workspace</name>
    <message>
        <source>taking the input along</source>
        <translation>Mitnehmen der Eingabe</translation>
    </message>
    <message>
        <source>showing a scenario</source>
        <translation>Anzeigen eines Szenarios</translation>
    </message>
    <message>
        <source>the change of input</source>
        <translation>Wechsel der Eingabe</translation>
    </message>
    <message>
        <source>Kept for %1, and not carried over: %2.</source>
        <translation>Für %1 behalten und nicht übernommen: %2.</translation>
    </message>
    <message>
        <source>removing an input</source>
        <translation>Entfernen einer Eingabe</translation>
    </message>
    <message>
        <source>the change of import settings</source>
        <translation>Änderung der Importeinstellungen</translation>
    </message>
    <message>
        <source>opening %1</source>
        <translation>Öffnen von %1</translation>
    </message>
    <message>
        <source>carrying on in %1</source>
        <translation>Fortsetzen in %1</translation>
    </message>
    <message>
        <source>&amp;Studies and inputs</source>
        <translation>S&amp;tudien und Eingaben</translation>
    </message>
    <message>
        <source>S&amp;ettings</source>
        <translation>&amp;Einstellungen</translation>
    </message>
    <message>
        <source>renaming an input</source>
        <translation>Umbenennen einer Eingabe</translation>
    </message>
    <message>
        <source>%1 cannot use %2.</source>
        <translation>%1 kann %2 nicht verwenden.</translation>
    </message>
</context>
<context>
    <name>fcas::WritingBox</name>
    <message>
        <source>Heading</source>
        <translation>Überschrift</translation>
    </message>
    <message>
        <source>List</source>
        <translation>Liste</translation>
    </message>
    <message>
        <source>Starts the line with “%1”.</source>
        <translation>Beginnt die Zeile mit „%1“.</translation>
    </message>
    <message>
        <source>Bold</source>
        <translation>Fett</translation>
    </message>
    <message>
        <source>Italic</source>
        <translation>Kursiv</translation>
    </message>
    <message>
        <source>Puts the selected words between two “%1”.</source>
        <translation>Setzt die gewählten Wörter zwischen zwei „%1“.</translation>
    </message>
    <message>
        <source>Live number</source>
        <translation>Aktuelle Zahl</translation>
    </message>
    <message>
        <source>Inserts a number of a scenario, which follows the result when that changes.</source>
        <translation>Fügt eine Zahl eines Szenarios ein, die dem Ergebnis folgt, wenn es sich ändert.</translation>
    </message>
    <message>
        <source>Refer to</source>
        <translation>Verweis</translation>
    </message>
    <message>
        <source>Inserts the number of a figure or a table of the report.</source>
        <translation>Fügt die Nummer einer Abbildung oder Tabelle des Berichts ein.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>fcas::fleet::FleetEditor</name>
    <message>
        <source>All sites are now of one kind, which the settings describe. To study several kinds of device, add a group for each, paste a table from a spreadsheet, or start from the example.</source>
        <translation>Alle Standorte sind derzeit von einer Art, die die Einstellungen beschreiben. Um mehrere Gerätearten zu untersuchen, fügen Sie je eine Gruppe hinzu, fügen Sie eine Tabelle ein oder beginnen Sie mit dem Beispiel.</translation>
    </message>
    <message>
        <source>Label it as invented</source>
        <translation>Als erfunden kennzeichnen</translation>
    </message>
    <message>
        <source>Show all columns</source>
        <translation>Alle Spalten zeigen</translation>
    </message>
    <message>
        <source>Groups of the fleet</source>
        <translation>Gruppen der Flotte</translation>
    </message>
    <message>
        <source>Name of the fleet</source>
        <translation>Name der Flotte</translation>
    </message>
    <message>
        <source>Every figure then says that the fleet is invented.</source>
        <translation>Jede Abbildung sagt dann, dass die Flotte erfunden ist.</translation>
    </message>
    <message>
        <source>A group can have its own value of any setting of a site, its meter or its field conditions.</source>
        <translation>Eine Gruppe kann für jede Einstellung eines Standorts, seines Messgeräts oder seiner Feldbedingungen einen eigenen Wert haben.</translation>
    </message>
    <message>
        <source>Add a group</source>
        <translation>Gruppe hinzufügen</translation>
    </message>
    <message>
        <source>The other groups make room for its share.</source>
        <translation>Die anderen Gruppen machen Platz für ihren Anteil.</translation>
    </message>
    <message>
        <source>Removes the selected group. The others take over its share.</source>
        <translation>Entfernt die gewählte Gruppe. Die anderen übernehmen ihren Anteil.</translation>
    </message>
    <message>
        <source>Scale the shares to 100%</source>
        <translation>Anteile auf 100% skalieren</translation>
    </message>
    <message>
        <source>Keeps their proportions.</source>
        <translation>Behält ihre Verhältnisse bei.</translation>
    </message>
    <message>
        <source>Start from the example</source>
        <translation>Mit dem Beispiel beginnen</translation>
    </message>
    <message>
        <source>An invented fleet of batteries and water heaters.</source>
        <translation>Eine erfundene Flotte aus Batterien und Warmwasserspeichern.</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Pastes cells from a spreadsheet. Under headings such as Group, Share or Sites, and
Rating (kW), they replace the whole table.</source>
        <translation>Fügt Zellen aus einer Tabellenkalkulation ein. Unter Überschriften wie Gruppe, Anteil oder Standorte und
Rating (kW) ersetzen sie die ganze Tabelle.</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Alles kopieren</translation>
    </message>
    <message>
        <source>Copies this table with its headings, for a spreadsheet.</source>
        <translation>Kopiert diese Tabelle mit ihren Überschriften für eine Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>Measured profile…</source>
        <translation>Gemessenes Profil…</translation>
    </message>
    <message>
        <source>The selected group replays the response in a recording of one device.</source>
        <translation>Die gewählte Gruppe wiederholt die Reaktion aus der Aufzeichnung eines Geräts.</translation>
    </message>
    <message>
        <source>Fitted controller…</source>
        <translation>Angepasster Regler…</translation>
    </message>
    <message>
        <source>The selected group takes the controller that fits a recording of one device.</source>
        <translation>Die gewählte Gruppe übernimmt den Regler, der zur Aufzeichnung eines Geräts passt.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Opens a fleet file.</source>
        <translation>Öffnet eine Flottendatei.</translation>
    </message>
    <message>
        <source>Open a fleet</source>
        <translation>Flotte öffnen</translation>
    </message>
    <message>
        <source>Fleet files (*.toml)</source>
        <translation>Flottendateien (*.toml)</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Saves the table as a fleet file. A saved study holds it too.</source>
        <translation>Speichert die Tabelle als Flottendatei. Auch eine gespeicherte Studie enthält sie.</translation>
    </message>
    <message>
        <source>The fleet</source>
        <translation>Die Flotte</translation>
    </message>
    <message>
        <source>Nothing was changed. %1</source>
        <translation>Es wurde nichts geändert. %1</translation>
    </message>
    <message>
        <source>A recording of one device of the group %1</source>
        <translation>Eine Aufzeichnung eines Geräts der Gruppe %1</translation>
    </message>
    <message>
        <source>Describe a mixed fleet</source>
        <translation>Mischflotte beschreiben</translation>
    </message>
    <message>
        <source>Remove the group</source>
        <translation>Gruppe entfernen</translation>
    </message>
</context>
<context>
    <name>fcas::fleet::GroupModel</name>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>not fixed</source>
        <translation>nicht fest</translation>
    </message>
    <message>
        <source>from settings</source>
        <translation>aus Einstellungen</translation>
    </message>
</context>
<context>
    <name>fcas::frequency::EventModel</name>
    <message>
        <source>Event</source>
        <translation>Ereignis</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Extreme (Hz)</source>
        <translation>Extrem (Hz)</translation>
    </message>
    <message>
        <source>Outside (s)</source>
        <translation>Außerhalb (s)</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Category</source>
        <translation>Kategorie</translation>
    </message>
    <message>
        <source>Size (MW)</source>
        <translation>Größe (MW)</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notizen</translation>
    </message>
</context>
<context>
    <name>fcas::frequency::LibraryEditor</name>
    <message>
        <source>Event library</source>
        <translation>Ereignisbibliothek</translation>
    </message>
    <message>
        <source>Send to</source>
        <translation>Senden an</translation>
    </message>
    <message>
        <source>Runs another study on each of the selected events.</source>
        <translation>Führt für jedes ausgewählte Ereignis eine andere Studie aus.</translation>
    </message>
    <message>
        <source>Categorise as</source>
        <translation>Einordnen als</translation>
    </message>
    <message>
        <source>Gives all the selected events one category.</source>
        <translation>Gibt allen ausgewählten Ereignissen dieselbe Kategorie.</translation>
    </message>
    <message>
        <source>Cut out as CSV…</source>
        <translation>Als CSV ausschneiden…</translation>
    </message>
    <message>
        <source>Writes a file for each of the selected events.</source>
        <translation>Schreibt für jedes ausgewählte Ereignis eine Datei.</translation>
    </message>
    <message>
        <source>Clear the ticks</source>
        <translation>Haken entfernen</translation>
    </message>
    <message>
        <source>Selects all the events that are listed.</source>
        <translation>Wählt alle aufgelisteten Ereignisse aus.</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>Öffnen…</translation>
    </message>
    <message>
        <source>Takes the names, categories, sizes and notes from a file.</source>
        <translation>Übernimmt Namen, Kategorien, Größen und Notizen aus einer Datei.</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern…</translation>
    </message>
    <message>
        <source>Saves the names, categories, sizes and notes. A saved study holds them too.</source>
        <translation>Speichert Namen, Kategorien, Größen und Notizen. Eine gespeicherte Studie enthält sie ebenfalls.</translation>
    </message>
    <message>
        <source>Open an event library</source>
        <translation>Eine Ereignisbibliothek öffnen</translation>
    </message>
    <message>
        <source>Event libraries (*.toml)</source>
        <translation>Ereignisbibliotheken (*.toml)</translation>
    </message>
    <message>
        <source>The events are listed here once a single run has a result.</source>
        <translation>Die Ereignisse werden hier aufgelistet, sobald ein einzelner Lauf ein Ergebnis hat.</translation>
    </message>
    <message>
        <source>Selected: %1 of %2 events, which is all that the settings list. Tick some to select only those. Double-click a name, category, size or note to edit it.</source>
        <translation>Ausgewählt: %1 von %2 Ereignissen, also alle aufgelisteten. Haken Sie einige an, um nur diese auszuwählen. Ein Doppelklick bearbeitet Name, Kategorie, Größe oder Notiz.</translation>
    </message>
    <message>
        <source>Selected: %1 of %2 events.</source>
        <translation>Ausgewählt: %1 von %2 Ereignissen.</translation>
    </message>
</context>
<context>
    <name>fcas::market::CaseEditor</name>
    <message>
        <source>Add a row</source>
        <translation>Neue Zeile</translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation>Zeile entfernen</translation>
    </message>
    <message>
        <source>Profile from a recording…</source>
        <translation>Profil aus Aufzeichnung…</translation>
    </message>
    <message>
        <source>Tables of the case</source>
        <translation>Tabellen des Falls</translation>
    </message>
    <message>
        <source>Save the case…</source>
        <translation>Fall speichern…</translation>
    </message>
    <message>
        <source>The case</source>
        <translation>Der Fall</translation>
    </message>
    <message>
        <source>New %1</source>
        <translation>Neu %1</translation>
    </message>
    <message>
        <source>Profile from a recording</source>
        <translation>Profil aus Aufzeichnung</translation>
    </message>
    <message>
        <source>Edit the case</source>
        <translation>Fall bearbeiten</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Pastes cells from a spreadsheet. Under a row of headings, each row goes to the row of its
name or is added. Bands may be in columns headed MW 1, Price 1, MW 2 and so on, and
profiles in columns headed Time 1, Output 1 and so on.</source>
        <translation>Fügt Zellen aus einer Tabellenkalkulation ein. Unter einer Kopfzeile geht jede Zeile in die Zeile
gleichen Namens oder wird angehängt. Bänder dürfen in Spalten MW 1, Price 1, MW 2 usw. stehen,
Profile in Spalten Time 1, Output 1 usw.</translation>
    </message>
    <message>
        <source>Copy all</source>
        <translation>Alles kopieren</translation>
    </message>
    <message>
        <source>Copies this table with its headings, for a spreadsheet.</source>
        <translation>Kopiert diese Tabelle mit ihren Überschriften für eine Tabellenkalkulation.</translation>
    </message>
    <message>
        <source>Nothing was pasted. %1</source>
        <translation>Es wurde nichts eingefügt. %1</translation>
    </message>
</context>
<context>
    <name>fcas::market::CaseModel</name>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Another row is already called %1.</source>
        <translation>Eine andere Zeile heißt bereits %1.</translation>
    </message>
</context>
<context>
    <name>fcas::market::ProfileEditor</name>
    <message>
        <source>Drag a point to move it. Double-click to add a point, or to remove one.
By keyboard: Page Up and Page Down choose a point, the arrows move it, Insert adds and Delete removes.</source>
        <translation>Ziehen Sie einen Punkt, um ihn zu verschieben. Ein Doppelklick fügt einen Punkt hinzu oder entfernt ihn.
Per Tastatur: Bild auf und Bild ab wählen einen Punkt, die Pfeile verschieben ihn, Einfg fügt hinzu, Entf entfernt.</translation>
    </message>
    <message>
        <source>Drag a point. Double-click to add or remove one.</source>
        <translation>Punkt ziehen. Doppelklick fügt einen hinzu oder entfernt ihn.</translation>
    </message>
</context>
</TS>
