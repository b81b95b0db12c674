<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en_AU">
<context>
    <name>Tr</name>
    <message>
        <source>%1 is not a count up to the limit of %2, in %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>detected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the row has more than the limit of %1 columns.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its time or value cannot be read</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::ExportDialog</name>
    <message>
        <source>Export figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Save as…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Title</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Horizontal axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Vertical axis</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Note</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::ExportMenu</name>
    <message>
        <source>E&amp;xport</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All figures on this &amp;page…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Everything, to a folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Shift+E</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Figure: %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table: %1…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The result on show does not belong to the present settings, so it was not exported.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export figure…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy figure</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Reset zoom</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Export table…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Copy table</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::Exporter</name>
    <message>
        <source>The figure is on the clipboard.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export everything to a folder</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1 files to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Export</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::Field</name>
    <message>
        <source>auto</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>auto: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::FileField</name>
    <message>
        <source>%1 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose a file…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::ImportDialog</name>
    <message>
        <source>Import %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set this to settle the problem.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first %1 rows: one every %2, over %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rows: one every %2, over %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power sent out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>used as %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::MainWindow</name>
    <message>
        <source>Reading…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a &amp;folder…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Remove this recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ctrl+Q</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::Navigator</name>
    <message>
        <source>Import settings…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Studies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inputs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open a file…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files and folders can also be dropped onto the window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic example: %1</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::Notice</name>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report and the command line list all %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 more</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::ProgressStrip</name>
    <message>
        <source>Cancel</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::ReportView</name>
    <message>
        <source>Sections of the result</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::SettingsForm</name>
    <message>
        <source>More settings: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left automatic: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Less</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>More…</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::StudyPage</name>
    <message>
        <source>Run again</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Your files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 The greyed result below is the last good one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change this to settle the problem.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::Tr</name>
    <message>
        <source>%1, line %2: %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This job needs more memory than the computer has free.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An internal error stopped the job: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no such file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is a folder, and a file is needed here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be opened (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file cannot be written (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The closing row counts %1 lines and the report has %2, so it may have been trimmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the report has more than the limit of %1 tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not match a header row, or is cut short</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The report has no closing row, so it may have been cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a time like the others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the table is past the limit of %1 channels or %2 readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the readings differ</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no table with time stamps and rows of data was found.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the tables %1, %2 was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intervention rows: %1. Prices come from the run without intervention, and MW from the run with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive holds more than the limit of %1 files.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is protected by a password. Unpack it first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive would expand past the limit of %1 times its size or %2 GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive is damaged or was not downloaded whole.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive lacks %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>archives are nested more than the limit of %1 deep.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an archive within it is larger than the limit of 1 GB. Unpack the outer one first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the configuration ends before %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this line should give %1, in at least %2 fields.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a number, in %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>an analogue channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the number of sampling rates</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a sampling rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sampling rate or its last sample is out of order or range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time of the first sample</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time of the trigger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the station and device of a COMTRADE record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the numbers of channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the analogue and digital channels do not add up to the total.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a digital channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the line frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the form of the data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not ASCII, BINARY, BINARY32 or FLOAT32.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the time multiplier</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The configuration states %1 samples and the data holds only %2, so it may have been cut short.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The data goes on past the %1 samples that the configuration states. The rest was left out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the record states no sampling rate, and this sample has no time stamp.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sample has %1 fields, and the configuration calls for %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>sample %1 is numbered %2, so the data is damaged or does not match its configuration.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its data file, with the same name and the extension .dat, is not beside it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has no data section.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>none</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>channel %1 is not in %2 or k%2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>one channel or three are needed, and %1 were given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there must be one current for each of the voltages, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active power was derived from %1 with %2, and is that of one phase alone.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Active power was derived from %1 with %2, taken as phase-to-neutral voltages and their currents.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derived power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>waveforms need a stated line frequency and at least six samples a cycle.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No frequency could be derived: that takes a live voltage for more than three cycles.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Derived frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency was derived from %1. A fault shifts the phase, which shows as a brief excursion.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gap in time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Repeated time, first row kept</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row out of order, sorted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Row left out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missing reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Not a number, treated as missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stuck reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Impossible reading, treated as missing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 and others</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (column %2)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>line %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 times, at lines %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 times, from line %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 (%3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive holds no text files. Unpack it, and open the recording itself.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the archive holds several files, so one must be picked: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 GB.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is an old .xls workbook, or one with a password. Open it in Excel or LibreOffice, and save it as .xlsx or CSV without a password.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no column of numbers apart from time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a stream must come oldest first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comma</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tab</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vertical bar</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Day first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Month first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Milliseconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Microseconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nanoseconds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minutes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Spreadsheet days</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>mHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deviation in Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deviation in mHz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Consumption</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>detected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column that holds frequency, by name or number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the column holds frequency itself or its deviation from nominal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grid&apos;s nominal frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The normal operating band, either side of nominal. Leaving it starts an event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column that holds active power, by name or number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the header, or MW</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the power column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Positive means</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a positive reading is power sent out or power consumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the same file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second file that holds the power, at any sampling rate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its clock correction</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added to the second file&apos;s times, to bring its clock into line with the first&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its time column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second file&apos;s time column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its time unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the second file&apos;s time column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the time column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its time step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time between the second file&apos;s rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its sheet</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second file&apos;s sheet or table.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column that holds time, by name or number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of a time column that holds plain numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Date order</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How to read a date such as 01/02/2024.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time between rows. It supplies or overrides the time column.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Layout</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sheet or table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The worksheet of an xlsx file, the table of an AEMO file or the member of a zip.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>all rows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Only rows with</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Picks one series out of a file that interleaves several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Voltage channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One or three COMTRADE phase voltages, from which frequency and power are derived.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Current channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The COMTRADE phase currents that go with the voltages, in the same order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What stands between the cells of a row.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The decimal mark. The other is taken to mark thousands.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Header line</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The line that names the columns, or 0 if none does.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The text encoding, such as UTF-8 or windows-1252.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it stays at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no sheet or table called %1. There are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no column looks like a frequency near 50 or 60 Hz. The numeric columns are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this study needs active power, and no column looks like it. The numeric columns are %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no numeric column called %1. There are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column %1 is in %2, which is not a unit of active power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no event: frequency never leaves the band from %1 to %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no event %1; the last is event %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs readings from %2 to %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, past the end of the recording at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, before the start of the recording at %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, but there is a gap from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several columns could be the power: %1. The first was used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Several columns could be the frequency: %1. The first was used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column %1 was read as &quot;%2&quot; on a grid of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the readings in column %1 are not near a nominal frequency of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>50 or 60 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>column %1 is neither near 50 or 60 Hz nor a small deviation in Hz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is named as power, so %1 was taken for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its clock and that of %1 cannot be compared, as only one has a date or a zone. Give the correction to apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it does not overlap %1: on that file&apos;s clock it runs from %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 could have a decimal mark or a thousands mark, and nothing else in the file says which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file interleaves several series, so one must be picked: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a column, an equals sign and a value. The columns are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cells where %2 were expected</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file holds more than the limit of %1 readings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>most rows cannot be read. In this one, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no row has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the header names %1 columns but the rows below have %2, so names cannot be matched to numbers. A separator may be serving as a decimal mark too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is empty.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there are no rows of numbers in the first %1 lines.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not text, nor any other format that the workbench reads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the encoding %1 is not known.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>reading failed (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the line is longer than the limit of %1 bytes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file has too many lines for its kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no column called %1. There are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column is named as time, so the first, %1, was taken for it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this date does not exist in the chosen order of day and month.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>some dates have the day first and others the month first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the dates could have the day first or the month first, and the time between rows depends on which.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The date was read with the day first. Times within the recording are the same either way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time goes up in steps of %1 with no unit, which could be milliseconds or seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time goes up in steps of %1 with no unit, and was read as seconds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time goes back by %1 and then covers the same period with other readings, as when a clock is reset or daylight saving ends.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time stamps repeat, as when a spreadsheet drops the seconds or their fractions, and there are too few of them or they are too uneven to show the true time between rows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time stamps repeat from line %1, because they are rounded to %2. The rows were spread evenly, %3 apart.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>time stamps here are too close or too uneven to be put in order.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the first lasts %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a recording needs rows at two different times at least.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no column holds times in a form that can be read, so the time between rows must be given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the times span more than a century, so their unit must be wrong.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this key has too many parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this is not valid TOML (%1).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a plain number, without quotes or a unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 cannot be negative, but is %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be from %2 to %3, but is %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be true or false.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be text in quotation marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2, and must be one of: %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a list, so its heading needs double brackets: [[%1]].</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a list in square brackets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 must be a table of keys and values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key %1 is not known. Was %2 meant?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the key %1 is not known. The keys here are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is missing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this %1 has no %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the file is larger than the limit of %1 MB for its kind.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it has a document type, which no workbook has</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the workbook is damaged (%1: %2).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the sheet is past the limit of %1 columns or 1 GB of text.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the workbook has no worksheet.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the sheets %1, the longest, %2, was read.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is outside the allowed range, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a plain number.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a unit: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One value is needed, or one for each of the %1, and %2 were given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a whole number from %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not one of: %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least one value is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A list can hold at most %1 values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no setting called %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left sum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Right sum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trapezoid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simpson</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simpson 3/8</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boole</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Universal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Relative</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Published ramp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Short shallow dip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Long deep dip</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; no fleet studied is enough at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At %1, a discount of %2 on energy and %3 on power would cover over-crediting in %4 of trials.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest energy bias is %1 (%2, at %3); no fleet is large enough to remove it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The response&apos;s delay alone accounts for %1; the delivered reference leaves it out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>within ±%1 in %2 of trials (%3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No fleet studied keeps energy error %1 at any interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Keeping energy error %1 takes %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For power error no fleet studied is enough.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For power error it takes %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The response changes direction within the window. Errors are shares of the net energy, which magnifies them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The recording has a sample only every %1, so results at %2 rest on straight lines between samples and may understate the error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under a relative window some sites never see the event and are credited with nothing: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So few trials say little about the worst %1 of fleets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Truncated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interpolated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Droop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switching</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target, no delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delivered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean absolute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>relative window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Monte Carlo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sampling intervals of the meters.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet sizes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many fleets are drawn for each interval and size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Seed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One seed gives one result, whatever the number of threads.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The integration rules that turn readings into energy.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A universal window starts at one instant for all sites; a relative one when each site first sees the event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aggregation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under a universal window, a time stamp takes a site&apos;s last poll (truncated), its nearest poll (rounded) or the line between two (interpolated).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparing with the delivered response keeps the delay in the reference, which leaves only the error of metering.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assessment window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disturbance time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>When the window starts, counted from the first sample.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the window lasts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>240 ms, or none for a recorded response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the response lags behind its target.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit of a meter&apos;s error as a share of its reading. Each site draws its own, uniformly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The limit of a meter&apos;s error as a share of the site&apos;s rating. Each site draws its own, uniformly.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>recorded if a power column is chosen, otherwise droop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What a site does when frequency moves.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the normal band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deadband</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deviation within which a droop controller does nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full power at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deviation at which a droop controller reaches full power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trigger</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deviation at which a switching controller steps to full power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stays on once triggered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Otherwise a switching controller lets go when frequency comes back past its trigger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5 kW, or the peak of a recorded response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rating</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The full power of one site.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>50 ms meters poll together</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As in the published study, 50 ms meters all poll at phase 0, and their delay is rounded up to a multiple of 50 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Good enough</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest error, either way, that is accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many trials must fall within the tolerance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which error the figures show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Statistic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the heat maps show of each cell.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Method</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The method of the cell shown in detail, such as right-rounded or trapezoid-relative.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the longest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval of the cell shown in detail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the smallest fleet that can register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The fleet size of the cell shown in detail, and of the discount.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>just under half the interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The polling phase of the single site that is shown.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Overview</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Box plots</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Single site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Answer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Table</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. %2 response; %3 trials, seed %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fleet error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How wrong is a fleet&apos;s metered response, by sampling interval, size, rule and window?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smallest fleet that keeps %1 of trials within ±%2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy bias (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy discount (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power discount (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each is the smallest size studied from which all larger ones pass too. The discounts cover over-crediting in %1 of trials of %2. %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None studied</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors of every cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy mean absolute (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy mean (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact mean (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy SD (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact SD (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy least (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy greatest (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy in tolerance (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power mean absolute (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power mean (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power SD (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power least (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power greatest (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power in tolerance (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Can register</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SD is the standard deviation. Exact values follow from the list of polling phases, without simulation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Yes</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>* Under 1 MW at %1 a site: too small to register.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>1 site</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 sites</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, %2 (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Mean %2, standard deviation %3
%4 of trials within tolerance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 by fleet size: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Methods side by side: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines join the means. Every method meters the same simulated fleets.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact energy bias (%) of every method at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Aggregation or window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bias does not shrink as a fleet grows. Truncation lags, and the right sum leads, by about half an interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a relative window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a meter that polls every %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This job would need %1 GB of memory, and the limit is %2 GB. Ask for fewer trials, intervals, fleet sizes or methods.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs readings that the recording does not have.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reference</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the reference response from %1 to %2 is zero or against the event, so there is nothing to measure errors by. The event starts at %3 and reaches %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power per site (kW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power per site (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target and metered response of a large fleet: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Target</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One faultless meter polling every %1 at phase %2: energy error %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Credited (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Actual response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polls</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings at the stamps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polling phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shape</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kind of controller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The full response.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How late the controller sees frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time constant with which output follows the controller.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oscillation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A superimposed sinusoid, as a share of the response. The published stress profile has 30%.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The period of the oscillation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output before the event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Meter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time between samples of the profile, usually 20 ms or 50 ms.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the noise on power, as a share of capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One seed gives one pattern of noise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Raise lets the invented frequency fall, and lower lets it rise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How fast the invented frequency leaves nominal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deviation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How far the invented frequency goes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hold</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the invented frequency stays there before it recovers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Duration</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of the profile. It starts about 25 s before the event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generated profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the recording is too short for two samples of the profile.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modelled plant on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A synthetic profile of %1 samples, one every %2, in which power moves by up to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency never leaves the normal band, so the other studies will find no event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save as CSV…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Open in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile generator</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What would a plant with this controller record, in an invented event or a real one?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invented frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp (droop)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step (switching)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the modelled plant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wavy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The second trace is not a frequency in Hz near nominal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>no two neighbouring rows both have a frequency, so it has no slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if (modelled)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The grid as measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>100,000 MWs, with a warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system&apos;s inertia in MWs while the trace was recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>20,000 MW, with a warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The system&apos;s load while the trace was recorded.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load relief</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The percentage by which load changes for each percent of frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of a moving mean over frequency, which keeps noise out of its slope.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the time within the normal band that the normal-band service must cover.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What if</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another inertia, in MWs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another load relief.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Plant on droop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The capacity of plant that gives added primary response.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The change in frequency that draws that plant&apos;s whole capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deviation within which it does nothing.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time constant of its response.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The most that it gives, either way.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second measured trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>File</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A second recording to compare with.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its frequency column or, without a second file, another column of the first.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time spent at each frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deviation from nominal (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the time (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No-event band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against the no-event band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 0.15 Hz (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 0.25 Hz (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard deviation (mHz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Furthest (mHz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Complies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard asks for 99% of the time within 0.15 Hz and all of it within 0.25 Hz, when there is no event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The imbalance behind this trace runs from %1 to %2, or %3 peak to peak.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within the normal band, %1 either way covers it %2 of the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency was within 0.15 Hz for %1 of the time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the what-if it would have been for %1, and its furthest deviation %2 in place of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Where governors were active, this is only the imbalance that they left.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No inertia was given, so 100,000 MWs was assumed. The imbalance is nearly proportional to it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No load was given, so 20,000 MW was assumed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At this sampling rate, noise in the frequency can swamp its slope and overstate the range.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The what-if strays over 5% from nominal, where protection would act and the model no longer holds.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>accelerating power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accelerating power (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The trace synthesised back from the accelerating power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthesised</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>They differ by at most %1 mHz.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Accelerating power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Surplus (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Traces</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Imbalance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency quality</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Check</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Inertia %2 MWs, load %3 MW, load relief %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Require %1 of normal-band response in the market</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two hours without governors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What imbalance lies behind this trace, and what would other inertia have done?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So much response on so little inertia cannot be simulated over a recording this long.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the whole recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The event to zoom to, counted from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The channel to draw below the frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>placed in view</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cursor A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the first cursor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cursor B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time of the second cursor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (s) from %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cursors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Quantity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>B less A</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Per second</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 rows, one every %2, over %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No column looks like a frequency, so no events were looked for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency stays within %1 of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency leaves the band around %1 once, at %2, and reaches %3 at %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency leaves the band around %1 first at %2, and goes furthest to %3 at %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gaps: %1, the longest %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event %1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels and flaws</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>whole recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trace viewer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What does this file hold, and which events are in it?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Channels</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Name</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Used as</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Readings</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Events</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extreme (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extreme at (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lasts (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clock</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first %1 are listed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flaws in the file</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flaw</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Count</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lines</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Detail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Generation or load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Network</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Separation</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Protected or multiple</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regulation raise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regulation lower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Normal-band response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each %1 needs a name of its own, and %2 is not one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no unit called %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no region called %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>in %1, %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give either size_mw or a unit, and not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>losing a unit lowers frequency, so the direction must be raise.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the unit is not in the contingency&apos;s region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give either a %1 or a band, and not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 must start at time 0.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the %1 of %2 lies beyond the starting frequency of %3, where providers back off.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a time point lies beyond the horizon.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the region differs from that of its unit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>min_mw is more than its energy bands add up to.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>give either a profile that rises above zero or a recording, and not both.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the regions&apos; demand comes to more than the system&apos;s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a case needs at least one unit and one contingency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each entry of this list must be a pair of numbers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the times in this list must not go backwards.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price ($/MW/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contingencies</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor (s, Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ceiling (s, Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Horizon (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time points (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rate limit (Hz/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Credible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>System</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invented</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nominal (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Demand (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load relief (% per %)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Units</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy bands (MW, $/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia (MWs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commitment ($/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Must run</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Responses</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile (s, output)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reserves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Requirements</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Required (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slowest (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Regions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mandatory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deadband (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Droop (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Lag (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shedding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Below (Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a value.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes pairs of numbers, such as 0, 0; 6, 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 takes plain numbers, without units or thousands marks.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>after %1, frequency is at best %2 below its floor of %3, at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>after %1, frequency is at best %2 above its ceiling of %3, at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>after %1, with nobody backing off, frequency overshoots its bound of %2 by %3 Hz at %4</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the energy offered is %1 short of demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the least output of the units that must run is %1 more than demand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is %2 short of the %3 required</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>after %1 no inertia is left, so frequency leaves its limit at once</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>at the instant of %1, frequency changes at %2 Hz/s at best, against a limit of %3 Hz/s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its limits are missed by less than can be measured</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The solver could not clear this case, whose numbers may differ too widely in size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steam %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gas %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hydro %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Solar %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Grid-forming battery %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 reserve</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>NEM-sized system</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest unit trips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smelter trips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line to a wind farm trips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>South is islanded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A whole station trips</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contingency size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clearing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case, as TOML.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What messages call the case.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refine the time points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adds a constraint at the worst breach of the replay until there is none.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia paid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether a partly committed unit is paid for that share of its inertia, or for all of it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>as in the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replaces the system&apos;s requirement for normal-band response, as the imbalance study can size it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contingency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The credible contingency that the figures show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Comparisons</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Compare with other designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Also clears with time points fixed at 6 s, 60 s and 5 min, and under a mandate.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mandate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of its capacity that every committed unit must enable at its own offer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Vary</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Clears again with every unit&apos;s synchronous inertia, or every fixed contingency, scaled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The first scale, as a share of the case&apos;s own values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>To</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The last scale, as a share of the case&apos;s own values.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Points</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How many times the market is cleared.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The cheapest secure mix costs %1/h, with %2 MW of response and %3 MWs of inertia.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mix that meets the time points costs %1/h, with %2 MW of response and %3 MWs of inertia, but it is not secure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy clears at %1/MWh and inertia at $%2/h per MWs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rounding commitments up adds %1/h.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: infeasible.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: secure, at %2/h less.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: secure, at %2/h more.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: not secure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After %1, frequency is at %2 at %3, past its limit of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Refinement and load relief did not settle. This is the best clearing found, and may not be the cheapest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With commitments rounded up the case is infeasible: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the non-credible %1, frequency collapses.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After the non-credible %1, frequency goes past its limit.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prices hold the path of load relief fixed at that of the replay.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Replay</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Designs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dispatch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Non-credible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invented offers: %1. The market is a proposal, not a live one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Case: %1. The market is a proposal, not a live one.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give a case file or an example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The market takes one case at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Market</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What is the cheapest secure mix of energy, inertia and response, and its prices?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>150 MW islanding</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>600 MW, high inertia</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every key of a case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commitment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy payment ($/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia payment ($/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response and reserves</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offer</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offered (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offer price ($/MW/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payment ($/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paid ($/MW/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contingencies, replayed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>First rate (Hz/s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within limits</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (non-credible)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>For</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia anywhere</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>$/h per MWs</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia in %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: rate limit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: opposite bound at %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost and security of each design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Design</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost ($/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Extra cost ($/h)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This market</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Commitments rounded up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infeasible: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Out by %1 Hz</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia ($/h per MWs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Infeasible</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fixed 6 s, 60 s and 5 min</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mandate of %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no synchronous inertia to vary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case has no credible contingency of a fixed size to vary.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sweep must end above where it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the case is infeasible: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Committed share</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All, once committed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shadow price by time point</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time point (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price ($/h per MWs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Added by refinement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opposite bound</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Payments: %1/h in all</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 largest of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contingency response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synchronous inertia on offer (MWs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Largest fixed contingency (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cost</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Response enabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertia price</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy price</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Price ($/MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half output within 0.5 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within 6 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slower</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time after the contingency (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Floor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Nadir %1 Hz at %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Peak %1 Hz at %2 s</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contingency, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency to the horizon: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled response by provider</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Given, after backing off</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offered profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of the offer&apos;s peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The %1 most enabled of %2 offers.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency under each design: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What met it</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mandatory response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Load shed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least droop is above the greatest.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would need more than the limit of %1 samples over all stations.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Five time constants</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recursive</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This time constant needs over 20,000 weights at this sampling rate. Use the recursive form.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least one weight must be above zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This would make more than the limit of %1 bills.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, droop %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Helping</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Harming</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The robustness Monte Carlo changes governors, so it runs only on the simulated grid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic data: a simulated grid of %1 stations, coupling %2, seed %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station 1, which takes the disturbance, is not shown: it has %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power sent out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Line frequency at %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted net-mileage so far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net-mileage (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights on earlier changes of frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Age of the change (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weight</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In the recursive form they go on without end.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights and disturbance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disturbance at station 1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Two invented plants on the same frequency: one moves against it, and one with it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each moves just as far</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Equal mileage, opposite net-mileage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>So far (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mileage of either</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: weighted net-mileage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The argument</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unweighted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net-mileage against droop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net-mileage against mileage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Droop coefficient (% power per % frequency)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mileage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bills, sorted by droop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations, from the least droop to the most</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Billed (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is paid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pays</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delivered power</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of capacity</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change in bills</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change in rank</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time constant</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How quickly the weight on earlier changes of frequency fades.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the whole record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Billing period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The length of each billing period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the exponential weights stop after five time constants, or go on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>exponential</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Own weights</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weights from the previous sample backwards. They are scaled to sum to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded stations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each station&apos;s range, with a warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The regulation capacity: one for all stations, or one for each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the power column</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Columns</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power columns, one for each station, or &quot;all&quot;. Each of several files is a station too.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loads</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stations whose readings count consumption, and so count as negative generation.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with the regulation signal. Without one, a droop on frequency stands in.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Signal is</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Whether the signal is a power, or runs from -1 to 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mileage on</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper takes mileage on delivered power, and PJM on the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The droop that stands in for a signal in the performance factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mean of power less signal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The output from which response counts, in the performance factor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of stations. The first takes the disturbance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Coupling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The admittance of each line over that of a machine.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long the simulation runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One seed gives one set of droops and one disturbance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The deadband of every governor.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least droop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The least droop coefficient, in percent of power for each percent of frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Most droop</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The greatest droop coefficient, in percent of power for each percent of frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The simulated grid&apos;s nominal frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The nominal power of each station.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Start-up time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The mechanical start-up time, which is twice the inertia constant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Admittance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A machine&apos;s power for each radian, as a multiple of its nominal power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disturbance</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its standard deviation, as a share of the total capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its filter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time constant through which white noise makes the disturbance.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time between each station&apos;s samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Robustness</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Run the Monte Carlo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Finds how far imperfect meters and governors move the bills and the ranking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which movement the figures show.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of disturbances simulated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The sampling intervals tried, each a multiple of the grid&apos;s own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviations of noise on frequency that are tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power noise</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviations of noise on power that are tried, as shares of a station&apos;s size.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolutions</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The resolutions of frequency that are tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deadbands</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The governor deadbands that are tried.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trial length</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How long each trial runs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The largest movement that is accepted.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>PJM-style factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mileage × factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mileage is taken on the signal.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mileage is taken on delivered power.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bills by period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Movement (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weighted net-mileage ranks the stations by their droop with a rank correlation of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The stations do not differ, so there is no ranking.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Station 1, which causes the disturbance, has a mileage of %1 and comes in place %2 of %3 on net-mileage.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a mileage of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It helped frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It harmed frequency.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It neither helped nor harmed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a mileage of %2 and a weighted net-mileage of %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the most weighted net-mileage, %2, and %3 the least, %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has the most mileage, %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ranking suffers most from &quot;%1&quot; at %2, where a station moves %3 of the way through it and bills change by %4 on average.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>whole record</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Governor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reversed control</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wind farm</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Smelter</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Four invented stations</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Who helped frequency, and who only moved?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Strongly coupled grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Weakly coupled grid</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Robustness Monte Carlo</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No capacity was given, so mileage is stated on the range of its readings, %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its readings never change.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Net-mileage needs both frequency and delivered power, so only mileage is given.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Frequency never changes, so nothing counts as helping or harming.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Its samples are unevenly spaced. The weights go by sample, at the mean step of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Five-minute windows left out of the performance factor, for a gap or a flat signal: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files&apos; clocks cannot be compared, so they were taken to start together.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Left out. %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no station called %1. There are %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ideal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Noise %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power noise %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Resolution %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Deadband %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least of each</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is not a multiple of the grid&apos;s interval of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stations with equal droops have no ranking to disturb.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A stream is one station, and needs its one capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This needs a file. A stream is metered as one station over one period.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>standard input</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over %1 samples, mileage on delivered power is %2, net-mileage %3 and weighted net-mileage %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy error (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All profiles and phases: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean absolute error (%): %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each profile at %1: %2, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>One polling phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: error by polling phase at %2, %3</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time from the disturbance to the next poll (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy (MWs): %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error (%): %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1; %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference %1 MWs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy error over all profiles and phases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean absolute (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Median (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Least (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greatest (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Missed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each profile counts once in the means. Phases that miss the event are left out of every statistic.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiles, with their mean error at %1: %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recorded at</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disturbance (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Reference (MWs)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Over-credited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under-credited</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: a meter polls every %2, first %3 after frequency leaves the band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 window: this meter never sees the event</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 window: error %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Credited %1 MWs; delivered %2 MWs.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full rate</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the mean response of %1 is lost in the %2 by which power wanders before the event.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean of all phases</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen phase</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metering</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A universal window starts at the disturbance time; a relative one at the meter&apos;s first poll outside the band.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The profile shown in detail, counted from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the trapezoid, or else the first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule shown in detail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The interval shown in detail.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>70% of the interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time from the disturbance to the meter&apos;s next poll.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables show</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What the tables of one profile show of its phases.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 on average under a %2 (%3 to %4)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this profile</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these %1 profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Metering %1 every %2 (%3) misstates energy by %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under a %1, the mean absolute error of the rules runs from %2 (%3) to %4 (%5).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 has a sample only every %2, so results at shorter intervals rest on straight lines between samples.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Polling phases that never see the event at %1, and so have no relative window: %2. They are left out of the statistics.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explain</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rules and intervals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Pooled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sampling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How wrong is the energy credited to these recorded profiles?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Library of 28 profiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Oscillating ramp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>universal window</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>None of the %1 files can be analysed. %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no prices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds no unit output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>its times have no dates, so they cannot be matched to trading intervals.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Values that are given twice and differ were treated as missing: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>it holds neither prices nor unit output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rest of the market</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fast start in a price spike</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Battery, negative prices</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flat load</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Both prices and SCADA are needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Invented region</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Hours from %1, market time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Simulated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper&apos;s formula</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The paper&apos;s bound fails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SCADA energies nearly cancel</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS: error of each half hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiling: error of each half hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Capacity factor (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The band is the scale error, the paper&apos;s bound.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The exact formula lies on the simulated points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half hour shown in detail</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dispatch price: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS increment of each dispatch interval</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Amount ($)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Interval ending, on %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Output</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>True</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SCADA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS increment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running totals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Five-minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thirty-minute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Running difference from five-minute settlement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phasing the ramping service in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase-in (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files have no %1. They have %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files hold no readable prices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files hold prices for %1. The first was used, and may not be the unit&apos;s own region.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files hold no readable output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files hold %1 units. The first was used.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is a price only every %1 minutes, which is too coarse for five-minute settlement. Use the dispatch prices.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the price near %1 is not stamped at the end of a five-minute interval.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The readings of %1 are more than five minutes apart, which is too coarse.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No half hour has all six prices and unbroken output. Prices run from %1 to %2, and the output of %3 from %4 to %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The files do not overlap. Prices run from %1 to %2, and the output of %3 from %4 to %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither a settled unit nor a party without SCADA.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 needs a factor, as in %2=0.98.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No capacity was given, so the offset is stated on each unit&apos;s greatest output.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 for %2 (the first ends %3)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half hours that lack a price or some output were not settled: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 in %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic data: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Modelled SCADA error: offset %1, scale %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Data</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The synthetic example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files or folders of five-minute prices: AEMO&apos;s reports and zips, or plain tables. Repeat it for several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files or folders of unit output: AEMO&apos;s reports and zips, or plain tables. Repeat it for several.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The region whose prices apply.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The units to settle, or &quot;all&quot;.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each unit&apos;s greatest output, with a warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The capacity on which the offset is stated: one for all units, or one for each.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Show unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit of the figures and of the Monte Carlo.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the worst</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half hour</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The end of the half hour shown in detail, as 2020-01-04 15:30.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>SCADA error</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Offset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What SCADA adds to every reading, as a share of capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share by which SCADA overstates every reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ramping service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Phase-in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The share of the ramping ancillary service that is paid.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Without SCADA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parties that share the residual: units in the files, or others with their mean MW, as in Retailer=400.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Opted in</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The parties among those that install SCADA, and so leave the residual.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss factors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The loss factor of each party in the residual; otherwise 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Each draws an offset and a scale error within the sizes above, either way. With 0 it does not run.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The longest delay in SCADA. Each trial draws its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standard deviation of the error in each five-minute mean, as a share of capacity.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Neither is closer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiling is closer here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS is closer here.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Against five-minute settlement of %1, profiling is out by %2 and the ramping ancillary service (RAS) by %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thirty-minute settlement is out by %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Of the %1 half hours of %2, the paper&apos;s bound on RAS fails in %3 and profiling blows up in %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean dispatch prices are within %1 of AEMO&apos;s trading prices in %2 half hours.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Totals</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worst half hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Five-minute settlement comes to nothing, so the Monte Carlo has no amount to state errors on.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Settlement</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>What does SCADA error do to five-minute settlement?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy (MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Thirty-minute ($)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Five-minute ($)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiled ($)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS ($)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Bound fails</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiling blows up</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Half hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The worst half hours</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Ending</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiling out by ($)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS out by ($)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Flags</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Every half hour: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profiling error (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Exact formula (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Paper&apos;s formula (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS error (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>RAS formula (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Errors are blank where the energy or the five-minute amount is zero.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The ramping service, and who bears its residual</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Party</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Has SCADA</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Loss factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Energy after losses (MWh)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Is paid ($)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Sum</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All four</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Error over the period (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the disturbance time is at or past the end of the recording.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the event time cannot come after the disturbance time of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the trajectory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The record has no unbroken readings from %1 to %2 before the event time, so the baseline is the mean of the 3 s before the disturbance time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is a gap from %1 to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the record ends %1 after the disturbance, and %2 is needed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the samples are further apart than the window is long</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>frequency had recovered before its windows began</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a window must end after it starts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a service needs at least one window.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From the papers</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Second-hand</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Unconfirmed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Our own reading</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Set by the user</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 is neither a file nor one of the rule sets %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>these count backwards, so from_s must be the larger.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>each service needs a key of its own.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>a rule set needs at least one service.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Contingency event time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Disturbance time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery (unconfirmed rule)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps 1 and 2: take out the trajectory and the inertial response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Taken out (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (none)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Change in trajectory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Inertial response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Step 3: the baseline is %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Adjusted</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Baseline period</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps 4 to 6: the response over the windows of the %1 service</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basic response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled (our own reading)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: cannot be assessed</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean, %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Enabled</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power against frequency</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Basic response (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>As recorded</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>With the fitted delay taken out</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Fitted controller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variable controller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Switching controller</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>MASS version %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assessment</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule set</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The rule set: mass-6, mass-8, or an edited copy in a file.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the rule set&apos;s first</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The service that is shown, and that the enabled amount is for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The amount that the provider was enabled for.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The integration rule behind each mean.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stop at recovery (unconfirmed)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Stops assessing once frequency has recovered.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>estimated</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Event time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The contingency event time, where the change in frequency begins. The baseline is taken before it.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the first sample outside the band</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The disturbance time, from which the windows count.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trajectory</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The column with a scheduled unit&apos;s dispatch reference trajectory.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The unit&apos;s inertia in MWs, whose response is taken out.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaling</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scales the response up to what the standard ramp would have drawn. The formulas are our own reading.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the largest fitted response</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The power on which the fitted droop is stated.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The time over which the slope of frequency is taken for the inertial response.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This rule set has no service %1. It has %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: nothing was delivered, because the response went the wrong way (%2; %3).</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: %2 delivered; %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That is %1 short of the %2 enabled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>That meets the %1 enabled.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>No droop controller fits this response.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Assuming a deadband of %1, the response fits a droop of %2 on %3 and a delay of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The response fits a deadband of %1, a droop of %2 on %3 and a delay of %4.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>It never flattened out, so the plant&apos;s capacity, and with it the droop, may be higher.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The response goes the wrong way. If the power column counts consumption, change the sign convention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Power is recorded every %1, and this service calls for %2 or finer.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An earlier event reaches into the baseline period, so the baseline may hold some response.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The scaling of step 5 is our own reading, not a confirmed rule.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The standing of the rule that stops assessment at recovery is: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1. Rules: %2, %3 service (%4); not compared with AEMO&apos;s verification tool.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the rule set to edit…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Result</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Steps</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Windows and rules</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Battery, droop too high</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scheduled unit</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Verification</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>How much FCAS did this recording deliver?</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>cannot be assessed: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the cap at the peak change binds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the window from %1 binds</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 services delivered</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delivered (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Shortfall (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule&apos;s standing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Factor</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Worth (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remark</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cut short at recovery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>After recovery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Scaled by %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Rule set: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Item</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standing</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Source</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 (off)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 before the event time</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 × mean over %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>peak</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard ramp</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 Hz/s to %2 from nominal</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>At least 1; variable at most %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Recovery</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Back within %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A service delivers the least of its parts.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Gain (MW/Hz)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a capacity of (MW)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Delay (ms)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Variance explained (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>On a steady ramp deadband and delay cannot be told apart, so the deadband is taken to be the normal band, or as near it as the response allows.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The delay includes any lag in the plant.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Within ±%1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Histogram: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Share of trials (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5th and 95th percentiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean %1; 95% confidence interval %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cumulative curve: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Trials at or below (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5th, 50th and 95th percentiles</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 are within tolerance; 95% confidence interval %2 to %3.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentiles: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Percentile %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean, 95% confidence from</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Mean, 95% confidence to</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1
Mean %2, median %3
Range %4 to %5</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Boxes show the quartiles and median, dots the mean, and whiskers the extremes.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Negligible, under 0.5%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Minimal, under 1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Acceptable, under 2%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Under 5%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>5% or more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Which of the recording&apos;s events to study, counted from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%2, to %3 (%1)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the first of %2 events was used, but event %3 goes further, to %4 at %5.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, mean absolute</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>All trials</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Cell</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The Monte Carlo cell shown in detail, counted row by row from 1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the last</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>In tolerance (%)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the baseline</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>there is no power reading in the 3 s before the disturbance, so there is no baseline.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1: the record starts only %2 before the disturbance, so the baseline is the mean of that, not of 3 s.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>An interval of %1 does not fit into a window of %2.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Full power must be reached beyond the deadband of %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>power does not change in the window, so there is no response to measure.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the response goes the wrong way: frequency is low, but power falls by %1 on average. Check the sign convention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the response goes the wrong way: frequency is high, but power rises by %1 on average. Check the sign convention.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>This study takes one recording at a time.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>this folder holds no recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 files</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic data: %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1, column %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Synthetic data: %1 generated recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 recordings; synthetic data in %2 of them.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>%1 recordings.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The table &quot;%1&quot; does not fit into a worksheet. Export it as CSV.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The workbook could not be put together in the temporary folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>the folder cannot be made.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Page width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Slide</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>from the preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Size and style</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Preset</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A size and type size for a column, the width of a page, or a slide.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Width</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The width of a figure in millimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Height</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The height of a figure in millimetres.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Type size</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The size of the axis labels in points.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Dots per inch</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The resolution of a PNG file or a copied image.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Greyscale</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Draws without colour, for printing in black and white.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>From %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Choose from %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Default: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: fcas COMMAND [flags]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example: fcas fleet --ramp --out results</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>&quot;fcas COMMAND --help&quot; lists a command&apos;s flags.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>A command is needed.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no command called %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrong usage</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Prints one JSON object in place of the tables.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Writes the figures and tables into this folder.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The kinds of file to write.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The number of worker threads; 0 is one for each core.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Copies the log to standard error.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Warning</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>See --%1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Wrote %1 files to %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Examples</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Runs on a synthetic example in place of a file: %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Usage: fcas %1 %2[flags]</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Example: fcas %1 %2</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The same as --example %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>There is no example called %1.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Give either a file or an example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>--%1 says how to read a file, and does nothing to an example.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Standard output cannot be written.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Working: %1%</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Explore what metering and market rules do to frequency control services.</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Files to open.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::market::CaseEditor</name>
    <message>
        <source>Add a row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Remove the row</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile from a recording…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Tables of the case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Save the case…</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>The case</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>New %1</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Profile from a recording</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Edit the case</source>
        <translation type="unfinished"></translation>
    </message>
</context>
<context>
    <name>fcas::market::CaseModel</name>
    <message>
        <source>None</source>
        <translation type="unfinished"></translation>
    </message>
    <message>
        <source>Another row is already called %1.</source>
        <translation type="unfinished"></translation>
    </message>
</context>
</TS>
