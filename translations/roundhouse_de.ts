<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name></name>
    <message>
        <source>A block cannot be wired to itself.</source>
        <translation>Ein Block lässt sich nicht mit sich selbst verbinden.</translation>
    </message>
    <message>
        <source>Nothing can lead into In: the diagram starts there.</source>
        <translation>In den Eingang kann nichts führen: Dort beginnt das Diagramm.</translation>
    </message>
    <message>
        <source>Nothing can follow Out: the diagram ends there.</source>
        <translation>Auf den Ausgang kann nichts folgen: Dort endet das Diagramm.</translation>
    </message>
    <message>
        <source>These two are already wired.</source>
        <translation>Diese beiden sind schon verbunden.</translation>
    </message>
    <message>
        <source>the likelihood has no maximum: these records do not pin the law down</source>
        <translation>die Likelihood hat kein Maximum: Diese Daten legen die Verteilung nicht fest</translation>
    </message>
    <message>
        <source>%1 cannot be fitted: %2</source>
        <translation>%1 lässt sich nicht anpassen: %2</translation>
    </message>
    <message>
        <source>the only failure is the longest time, which says nothing about the spread of lives; fix the shape, or wait for more failures</source>
        <translation>der einzige Ausfall ist zugleich die längste Zeit, was nichts über die Streuung der Lebensdauer sagt; geben Sie die Form vor oder warten Sie weitere Ausfälle ab</translation>
    </message>
    <message>
        <source>all failure times are equal and no part has run longer, which says nothing about the spread of lives; fix the shape, or add more records</source>
        <translation>alle Ausfallzeiten sind gleich und kein Teil lief länger, was nichts über die Streuung der Lebensdauer sagt; geben Sie die Form vor oder ergänzen Sie Daten</translation>
    </message>
    <message>
        <source>With so few failures (%1), the law is uncertain: look at its bounds</source>
        <translation>Bei so wenigen Ausfällen (%1) ist die Verteilung unsicher: Beachten Sie die Vertrauensgrenzen</translation>
    </message>
    <message>
        <source>The median life, %1, lies far beyond the longest time in the data, %2: do not trust the law past that</source>
        <translation>Die mediane Lebensdauer (%1) liegt weit über der längsten Zeit in den Daten (%2): Verlassen Sie sich darüber hinaus nicht auf die Verteilung</translation>
    </message>
    <message>
        <source>The law strays from the data by up to %1; there may be more than one cause of failure</source>
        <translation>Die Verteilung weicht um bis zu %1 von den Daten ab; vielleicht gibt es mehrere Ausfallursachen</translation>
    </message>
    <message>
        <source>The log has services in it, and this law is for parts that are serviced as they were</source>
        <translation>Die Historie enthält Wartungen; diese Verteilung gilt für Teile, die ebenso gewartet werden</translation>
    </message>
    <message>
        <source>Wear needs at least three readings of one unit, or two each of two</source>
        <translation>Für den Verschleiß sind mindestens drei Messwerte eines Fahrzeugs oder je zwei von zwei Fahrzeugen nötig</translation>
    </message>
    <message>
        <source>The readings lie exactly on straight lines of one slope, so their diffusion cannot be estimated</source>
        <translation>Die Messwerte liegen genau auf Geraden gleicher Steigung; daher lässt sich die Diffusion nicht schätzen</translation>
    </message>
    <message>
        <source>Laws, the best first</source>
        <translation>Verteilungen, die beste zuerst</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Verteilung</translation>
    </message>
    <message>
        <source>AICc</source>
        <translation>AICc</translation>
    </message>
    <message>
        <source>Lower is better. A difference under 2 means little.</source>
        <translation>Kleiner ist besser. Ein Unterschied unter 2 besagt wenig.</translation>
    </message>
    <message>
        <source>Largest gap</source>
        <translation>Max. Abstand</translation>
    </message>
    <message>
        <source>Goodness of fit: the furthest that the law strays from the observed share failed.</source>
        <translation>Anpassungsgüte: die größte Abweichung der Verteilung vom beobachteten Ausfallanteil.</translation>
    </message>
    <message>
        <source>B10 life</source>
        <translation>B10-Wert</translation>
    </message>
    <message>
        <source>The usage by which 10% have failed.</source>
        <translation>Die Nutzung, bis zu der 10 % ausgefallen sind.</translation>
    </message>
    <message>
        <source>Mean life</source>
        <translation>Mittl. Lebensdauer</translation>
    </message>
    <message>
        <source>Log-likelihood</source>
        <translation>Log-Likelihood</translation>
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
        <source>From (%1)</source>
        <translation>Von (%1)</translation>
    </message>
    <message>
        <source>To (%1)</source>
        <translation>Bis (%1)</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>Komponenten</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>Komponente</translation>
    </message>
    <message>
        <source>Failures</source>
        <translation>Ausfälle</translation>
    </message>
    <message>
        <source>Survivors</source>
        <translation>Intakte Teile</translation>
    </message>
    <message>
        <source>Best law</source>
        <translation>Beste Verteilung</translation>
    </message>
    <message>
        <source>%1 confidence</source>
        <translation>%1-Vertrauensbereich</translation>
    </message>
    <message>
        <source>Probability plot</source>
        <translation>Wahrscheinlichkeitsnetz</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Alter</translation>
    </message>
    <message>
        <source>Kaplan-Meier</source>
        <translation>Kaplan-Meier</translation>
    </message>
    <message>
        <source>Share still working</source>
        <translation>Intakter Anteil</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Wear</source>
        <translation>Verschleiß</translation>
    </message>
    <message>
        <source>Usage since the first reading</source>
        <translation>Nutzung seit der ersten Messung</translation>
    </message>
    <message>
        <source>Wear since the first reading</source>
        <translation>Verschleiß seit der ersten Messung</translation>
    </message>
    <message>
        <source>Readings</source>
        <translation>Messwerte</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>95% of paths</source>
        <translation>95 % der Verläufe</translation>
    </message>
    <message>
        <source>Failures come at random, whatever the age, so changing the part early gains nothing.</source>
        <translation>Ausfälle treten zufällig auf, unabhängig vom Alter; ein vorzeitiger Tausch bringt daher nichts.</translation>
    </message>
    <message>
        <source>Young parts fail most, so changing the part early makes things worse; look at quality and fitting.</source>
        <translation>Junge Teile fallen am häufigsten aus; ein vorzeitiger Tausch schadet daher. Prüfen Sie Qualität und Einbau.</translation>
    </message>
    <message>
        <source>The part wears out: the older it is, the likelier it fails, so changing it in time pays.</source>
        <translation>Das Teil verschleißt: Je älter es ist, desto eher fällt es aus. Ein rechtzeitiger Tausch lohnt sich.</translation>
    </message>
    <message>
        <source>The shape could be 1: these records do not show that age matters, so changing the part early may gain nothing.</source>
        <translation>Die Form könnte 1 sein: Diese Daten belegen keinen Einfluss des Alters; ein vorzeitiger Tausch bringt vielleicht nichts.</translation>
    </message>
    <message>
        <source>The risk peaks early in life and then falls, so changing the part by age gains little or nothing.</source>
        <translation>Das Risiko ist früh am höchsten und sinkt dann; ein Tausch nach Alter bringt daher wenig oder nichts.</translation>
    </message>
    <message>
        <source>Fitted on %1 to %2 (failures: %3, survivors: %4)</source>
        <translation>Am %1 an %2 angepasst (Ausfälle: %3, intakte Teile: %4)</translation>
    </message>
    <message>
        <source>A delay can only be estimated where some defects were found at inspections and others became failures</source>
        <translation>Eine Verzugszeit lässt sich nur schätzen, wenn einige Mängel bei Inspektionen gefunden wurden und andere zu Ausfällen führten</translation>
    </message>
    <message>
        <source>Missed defects and short delays look alike; telling them apart takes hundreds of failures, best at more than one interval</source>
        <translation>Übersehene Mängel und kurze Verzugszeiten sehen gleich aus; zur Unterscheidung braucht es Hunderte Ausfälle, am besten bei mehreren Intervallen</translation>
    </message>
    <message>
        <source>Defects</source>
        <translation>Mängel</translation>
    </message>
    <message>
        <source>Share found at an inspection</source>
        <translation>Bei einer Inspektion gefundener Anteil</translation>
    </message>
    <message>
        <source>Scale of the delay</source>
        <translation>Skala der Verzugszeit</translation>
    </message>
    <message>
        <source>Shape of the delay</source>
        <translation>Form der Verzugszeit</translation>
    </message>
    <message>
        <source>A service&apos;s effect needs at least three failures of parts that had been serviced</source>
        <translation>Für die Wirkung einer Wartung sind mindestens drei Ausfälle gewarteter Teile nötig</translation>
    </message>
    <message>
        <source>Life and service</source>
        <translation>Lebensdauer und Wartung</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>Skala</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>Form</translation>
    </message>
    <message>
        <source>Age kept</source>
        <translation>Restalter</translation>
    </message>
    <message>
        <source>Hazard growth</source>
        <translation>Faktor der Ausfallrate</translation>
    </message>
    <message>
        <source>There are no visits to put in a calendar</source>
        <translation>Es gibt keine Aufenthalte für einen Kalender</translation>
    </message>
    <message>
        <source>Only the depot&apos;s timetable has dates to put in a calendar</source>
        <translation>Nur der Terminplan der Werkstatt hat Termine für einen Kalender</translation>
    </message>
    <message>
        <source>Extra visit</source>
        <translation>Zusatzaufenthalt</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Frist bei %1</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>a quote is opened here and never closed</source>
        <translation>hier wird ein Anführungszeichen geöffnet und nie geschlossen</translation>
    </message>
    <message>
        <source>there is no encoding called &quot;%1&quot;</source>
        <translation>es gibt keine Kodierung namens „%1“</translation>
    </message>
    <message>
        <source>this is not valid %1 text</source>
        <translation>dies ist kein gültiger Text in %1</translation>
    </message>
    <message>
        <source>it is not a text file</source>
        <translation>dies ist keine Textdatei</translation>
    </message>
    <message>
        <source>it is larger than the limit of %1 MB</source>
        <translation>die Größe übersteigt die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>it is a folder, not a file</source>
        <translation>dies ist ein Ordner, keine Datei</translation>
    </message>
    <message>
        <source>it cannot be read: %1</source>
        <translation>Lesen nicht möglich: %1</translation>
    </message>
    <message>
        <source>it cannot be written: %1</source>
        <translation>Schreiben nicht möglich: %1</translation>
    </message>
    <message>
        <source>the cell is empty</source>
        <translation>die Zelle ist leer</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no date in the order that was chosen</source>
        <translation>„%1“ ist in der gewählten Reihenfolge kein Datum</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no number with the decimal mark that was chosen</source>
        <translation>„%1“ ist mit dem gewählten Dezimalzeichen keine Zahl</translation>
    </message>
    <message>
        <source>the cell holds a date, not a number</source>
        <translation>die Zelle enthält ein Datum, keine Zahl</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number in this column&apos;s unit</source>
        <translation>„%1“ ist keine Zahl in der Einheit dieser Spalte</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a number</source>
        <translation>„%1“ ist keine Zahl</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date</source>
        <translation>„%1“ ist kein Datum</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 with the day first and %3 with the month first, and nothing in the table says which</source>
        <translation>„%1“ ist der %2, wenn der Tag zuerst steht, und der %3, wenn der Monat zuerst steht; die Tabelle lässt beides zu</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous: %2 with a decimal point, %3 with a decimal comma, and nothing in the table says which</source>
        <translation>„%1“ ist mehrdeutig: %2 mit Dezimalpunkt, %3 mit Dezimalkomma; die Tabelle lässt beides zu</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>MTBF</source>
        <translation>MTBF</translation>
    </message>
    <message>
        <source>Lowest reliability</source>
        <translation>Min. Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Highest age</source>
        <translation>Höchstalter</translation>
    </message>
    <message>
        <source>Functions</source>
        <translation>Funktionen</translation>
    </message>
    <message>
        <source>Cost of replacement</source>
        <translation>Tauschkosten</translation>
    </message>
    <message>
        <source>Hours to replace</source>
        <translation>Tauschdauer</translation>
    </message>
    <message>
        <source>Cost of a failure</source>
        <translation>Kosten eines Ausfalls</translation>
    </message>
    <message>
        <source>Hours of a failure</source>
        <translation>Ausfalldauer</translation>
    </message>
    <message>
        <source>Cost of a service</source>
        <translation>Wartungskosten</translation>
    </message>
    <message>
        <source>Hours of a service</source>
        <translation>Wartungsdauer</translation>
    </message>
    <message>
        <source>Kind of spare</source>
        <translation>Art des Ersatzteils</translation>
    </message>
    <message>
        <source>Cost of the spare</source>
        <translation>Kosten des Ersatzteils</translation>
    </message>
    <message>
        <source>Life factor of the spare</source>
        <translation>Lebensdauer-Faktor des Ersatzteils</translation>
    </message>
    <message>
        <source>Age of the spare</source>
        <translation>Alter des Ersatzteils</translation>
    </message>
    <message>
        <source>Stock of the spare</source>
        <translation>Bestand des Ersatzteils</translation>
    </message>
    <message>
        <source>a cost is needed with the other figures of &quot;%1&quot;</source>
        <translation>zu den übrigen Angaben für „%1“ fehlen die Kosten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is listed twice</source>
        <translation>„%1“ ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>What changed</source>
        <translation>Was sich geändert hat</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>New components: %1. Changed: %2.</source>
        <translation>Neue Komponenten: %1. Geändert: %2.</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Bedingungen</translation>
    </message>
    <message>
        <source>Usage</source>
        <translation>Nutzung</translation>
    </message>
    <message>
        <source>there are no conditions &quot;%1&quot;; add them on the System page first</source>
        <translation>es gibt keine Bedingungen „%1“; legen Sie sie zuerst auf der Seite „System“ an</translation>
    </message>
    <message>
        <source>there is no component &quot;%1&quot;</source>
        <translation>es gibt keine Komponente „%1“</translation>
    </message>
    <message>
        <source>Effective age before</source>
        <translation>Effektives Alter vorher</translation>
    </message>
    <message>
        <source>Effective age now</source>
        <translation>Effektives Alter jetzt</translation>
    </message>
    <message>
        <source>Components whose age now comes from this history: %1.</source>
        <translation>Komponenten, deren Alter jetzt aus dieser Historie stammt: %1.</translation>
    </message>
    <message>
        <source>Component list</source>
        <translation>Komponentenliste</translation>
    </message>
    <message>
        <source>A row for each component, with its life law, costs and hours; and a further row for each other spare.</source>
        <translation>Eine Zeile je Komponente mit Lebensdauerverteilung, Kosten und Stunden; dazu eine Zeile je weiteres Ersatzteil.</translation>
    </message>
    <message>
        <source>Usage history</source>
        <translation>Nutzungshistorie</translation>
    </message>
    <message>
        <source>How much the fitted parts have run in each set of conditions. A row with no component counts for all.</source>
        <translation>Wie viel die eingebauten Teile unter welchen Bedingungen gelaufen sind. Eine Zeile ohne Komponente gilt für alle.</translation>
    </message>
    <message>
        <source>Status or event</source>
        <translation>Status oder Ereignis</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known as a failure or a survivor</source>
        <translation>„%1“ ist weder als Ausfall noch als intaktes Teil bekannt</translation>
    </message>
    <message>
        <source>say which of its words mean a failure, and which do not</source>
        <translation>geben Sie an, welche der Wörter einen Ausfall bedeuten und welche nicht</translation>
    </message>
    <message>
        <source>Odometer</source>
        <translation>Zählerstand</translation>
    </message>
    <message>
        <source>Daily usage</source>
        <translation>Tagesnutzung</translation>
    </message>
    <message>
        <source>Date of the reading</source>
        <translation>Ablesedatum</translation>
    </message>
    <message>
        <source>Last visit</source>
        <translation>Letzter Aufenthalt</translation>
    </message>
    <message>
        <source>Odometer at fitting</source>
        <translation>Zählerstand beim Einbau</translation>
    </message>
    <message>
        <source>Date of fitting</source>
        <translation>Einbaudatum</translation>
    </message>
    <message>
        <source>Age of %1</source>
        <translation>Alter von %1</translation>
    </message>
    <message>
        <source>%1 fitted at</source>
        <translation>%1 eingebaut bei</translation>
    </message>
    <message>
        <source>%1 fitted on</source>
        <translation>%1 eingebaut am</translation>
    </message>
    <message>
        <source>no column was found for: %1 (%2). The headers are %3</source>
        <translation>keine Spalte gefunden für: %1 (%2). Die Überschriften sind %3</translation>
    </message>
    <message>
        <source>the cell holds no value, and one is needed</source>
        <translation>die Zelle enthält keinen Wert, es ist aber einer nötig</translation>
    </message>
    <message>
        <source>ages were worked out from the dates of fitting up to %1, at each unit&apos;s daily usage</source>
        <translation>das Alter wurde jeweils vom Einbaudatum bis zum %1 mit der Tagesnutzung des Fahrzeugs berechnet</translation>
    </message>
    <message>
        <source>%1 is after the day of the reading, %2</source>
        <translation>der %1 liegt nach dem Ablesedatum (%2)</translation>
    </message>
    <message>
        <source>%1 is beyond the unit&apos;s odometer, %2</source>
        <translation>%1 liegt über dem Zählerstand des Fahrzeugs (%2)</translation>
    </message>
    <message>
        <source>unit %1 has &quot;%2&quot; twice</source>
        <translation>Fahrzeug %1 hat „%2“ doppelt</translation>
    </message>
    <message>
        <source>the project has no conditions &quot;%1&quot;, so those units run in the study&apos;s</source>
        <translation>das Projekt hat keine Bedingungen „%1“; für diese Fahrzeuge gelten daher die der Studie</translation>
    </message>
    <message>
        <source>unit &quot;%1&quot; is listed twice, first in row %2</source>
        <translation>Fahrzeug „%1“ ist doppelt aufgeführt, zuerst in Zeile %2</translation>
    </message>
    <message>
        <source>%1 differs from %2 in row %3, for the same unit</source>
        <translation>%1 weicht von %2 in Zeile %3 für dasselbe Fahrzeug ab</translation>
    </message>
    <message>
        <source>there are no ages for %1; a part with no age counts as old as its unit</source>
        <translation>für %1 fehlt das Alter; ein Teil ohne Alter gilt als so alt wie sein Fahrzeug</translation>
    </message>
    <message>
        <source>Units read: %1. New: %2. Already in the fleet: %3.</source>
        <translation>Gelesene Fahrzeuge: %1. Neu: %2. Schon in der Flotte: %3.</translation>
    </message>
    <message>
        <source>ran %1</source>
        <translation>%1 gelaufen</translation>
    </message>
    <message>
        <source>the odometer went back by %1</source>
        <translation>der Zählerstand ist um %1 gesunken</translation>
    </message>
    <message>
        <source>daily usage from %1 to %2</source>
        <translation>Tagesnutzung von %1 auf %2</translation>
    </message>
    <message>
        <source>Conditions %1</source>
        <translation>Bedingungen %1</translation>
    </message>
    <message>
        <source>younger now: %1</source>
        <translation>jetzt jünger: %1</translation>
    </message>
    <message>
        <source>ages</source>
        <translation>Alter der Teile</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>Fahrzeug</translation>
    </message>
    <message>
        <source>not in this table; kept as it was</source>
        <translation>nicht in dieser Tabelle; bleibt unverändert</translation>
    </message>
    <message>
        <source>Fleet list</source>
        <translation>Flottenliste</translation>
    </message>
    <message>
        <source>A row for each unit, with its odometer, its daily usage and the ages of its parts.</source>
        <translation>Eine Zeile je Fahrzeug mit Zählerstand, Tagesnutzung und dem Alter seiner Teile.</translation>
    </message>
    <message>
        <source>columns %1 and %2 are both headed &quot;%3&quot;</source>
        <translation>die Spalten %1 und %2 haben beide die Überschrift „%3“</translation>
    </message>
    <message>
        <source>there is no column &quot;%1&quot;</source>
        <translation>es gibt keine Spalte „%1“</translation>
    </message>
    <message>
        <source>column %1 was read as: %2</source>
        <translation>Spalte %1 wurde gelesen als: %2</translation>
    </message>
    <message>
        <source>There is no kind of table called &quot;%1&quot;; there are %2</source>
        <translation>Es gibt keine Tabellenart „%1“; möglich sind %2</translation>
    </message>
    <message>
        <source>This kind of table has no column for &quot;%1&quot;</source>
        <translation>Diese Tabellenart hat keine Spalte für „%1“</translation>
    </message>
    <message>
        <source>Failures: %1. Survivors: %2.</source>
        <translation>Ausfälle: %1. Intakte Teile: %2.</translation>
    </message>
    <message>
        <source>Time or usage</source>
        <translation>Zeit oder Nutzung</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>Age at entry</source>
        <translation>Eintrittsalter</translation>
    </message>
    <message>
        <source>Upper bound</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>column %1 holds only 0 and 1; say whether it is the status</source>
        <translation>Spalte %1 enthält nur 0 und 1; geben Sie an, ob sie der Status ist</translation>
    </message>
    <message>
        <source>there is no status column, so every row was read as a failure</source>
        <translation>es gibt keine Statusspalte; daher wurde jede Zeile als Ausfall gelesen</translation>
    </message>
    <message>
        <source>%1 is below the lower bound, %2</source>
        <translation>%1 liegt unter der Untergrenze (%2)</translation>
    </message>
    <message>
        <source>%1 is beyond the row&apos;s time, %2</source>
        <translation>%1 liegt über der Zeit dieser Zeile (%2)</translation>
    </message>
    <message>
        <source>a failure at time 0 cannot be fitted; give the time that it really ran, or take the row out</source>
        <translation>ein Ausfall zur Zeit 0 ist nicht auswertbar; geben Sie die tatsächliche Laufzeit an oder entfernen Sie die Zeile</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>no column was found for the odometer or the date. The headers are %1</source>
        <translation>keine Spalte für Zählerstand oder Datum gefunden. Die Überschriften sind %1</translation>
    </message>
    <message>
        <source>dates cannot be turned into %1 for unit %2; import a fleet list with its daily usage first</source>
        <translation>für Fahrzeug %2 lassen sich Datumsangaben nicht in %1 umrechnen; importieren Sie zuerst eine Flottenliste mit seiner Tagesnutzung</translation>
    </message>
    <message>
        <source>Units: %1. %2</source>
        <translation>Fahrzeuge: %1. %2</translation>
    </message>
    <message>
        <source>the same unit has already been read at %1; is the unit&apos;s column missing?</source>
        <translation>dasselbe Fahrzeug wurde bei %1 schon gemessen; fehlt die Fahrzeugspalte?</translation>
    </message>
    <message>
        <source>Readings: %1. Units: %2.</source>
        <translation>Messwerte: %1. Fahrzeuge: %2.</translation>
    </message>
    <message>
        <source>Defects found</source>
        <translation>Gefundene Mängel</translation>
    </message>
    <message>
        <source>Intervals between inspections: %1. What lies before a unit&apos;s first inspection or after its last is not used.</source>
        <translation>Intervalle zwischen Inspektionen: %1. Was vor der ersten oder nach der letzten Inspektion eines Fahrzeugs liegt, wird nicht verwendet.</translation>
    </message>
    <message>
        <source>Inspections and failures</source>
        <translation>Inspektionen und Ausfälle</translation>
    </message>
    <message>
        <source>A row for each inspection, with the defects that it found, and for each failure.</source>
        <translation>Eine Zeile je Inspektion mit den gefundenen Mängeln und eine je Ausfall.</translation>
    </message>
    <message>
        <source>Life records</source>
        <translation>Lebensdauerdaten</translation>
    </message>
    <message>
        <source>A row for each part: how long it ran, and whether it failed or is still running.</source>
        <translation>Eine Zeile je Teil: wie lange es lief und ob es ausgefallen ist oder noch läuft.</translation>
    </message>
    <message>
        <source>A row for each event: the unit, the position, the odometer or date, and what happened.</source>
        <translation>Eine Zeile je Ereignis: Fahrzeug, Einbauort, Zählerstand oder Datum und was geschehen ist.</translation>
    </message>
    <message>
        <source>Wear readings</source>
        <translation>Verschleißmessungen</translation>
    </message>
    <message>
        <source>A row for each measurement: the unit, its usage, and the wear.</source>
        <translation>Eine Zeile je Messung: das Fahrzeug, seine Nutzung und der Verschleiß.</translation>
    </message>
    <message>
        <source>must be at least %1, not %2</source>
        <translation>muss mindestens %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Rate</translation>
    </message>
    <message>
        <source>Stages</source>
        <translation>Stufen</translation>
    </message>
    <message>
        <source>Mu</source>
        <translation>Mü</translation>
    </message>
    <message>
        <source>Sigma</source>
        <translation>Sigma</translation>
    </message>
    <message>
        <source>Threshold</source>
        <translation>Schwelle</translation>
    </message>
    <message>
        <source>Diffusion</source>
        <translation>Diffusion</translation>
    </message>
    <message>
        <source>Early until</source>
        <translation>Frühphase bis</translation>
    </message>
    <message>
        <source>Early shape</source>
        <translation>Form der Frühphase</translation>
    </message>
    <message>
        <source>Wear from</source>
        <translation>Spätphase ab</translation>
    </message>
    <message>
        <source>Wear shape</source>
        <translation>Form der Spätphase</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of weibull, exponential, lognormal, erlang, degradation and fixed</source>
        <translation>„%1“ ist keiner der Werte weibull, exponential, lognormal, erlang, degradation und fixed</translation>
    </message>
    <message>
        <source>the %1 law needs a value for: %2</source>
        <translation>die Verteilung %1 braucht einen Wert für: %2</translation>
    </message>
    <message>
        <source>Subsystem</source>
        <translation>Teilsystem</translation>
    </message>
    <message>
        <source>Option</source>
        <translation>Variante</translation>
    </message>
    <message>
        <source>Most units</source>
        <translation>Max. Einheiten</translation>
    </message>
    <message>
        <source>Reliability of the switch</source>
        <translation>Zuverlässigkeit des Umschalters</translation>
    </message>
    <message>
        <source>Switch %1</source>
        <translation>Umschalter: %1</translation>
    </message>
    <message>
        <source>Life</source>
        <translation>Lebensdauer</translation>
    </message>
    <message>
        <source>the row has no life law</source>
        <translation>die Zeile hat keine Lebensdauerverteilung</translation>
    </message>
    <message>
        <source>columns that were not used: %1. To read one as a resource, give the study a limit of that name first</source>
        <translation>nicht verwendete Spalten: %1. Um eine davon als Ressource zu lesen, geben Sie der Studie zuerst eine Grenze dieses Namens</translation>
    </message>
    <message>
        <source>The catalogue of &quot;%1&quot; is replaced. Subsystems: %2. Options: %3.</source>
        <translation>Der Katalog von „%1“ wird ersetzt. Teilsysteme: %2. Varianten: %3.</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>Region</translation>
    </message>
    <message>
        <source>Temperature</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Humidity</source>
        <translation>Luftfeuchte</translation>
    </message>
    <message>
        <source>Devices</source>
        <translation>Geräte</translation>
    </message>
    <message>
        <source>temperatures must be in degrees Celsius</source>
        <translation>Temperaturen müssen in Grad Celsius angegeben sein</translation>
    </message>
    <message>
        <source>The regions of &quot;%1&quot; are replaced. Regions: %2.</source>
        <translation>Die Regionen von „%1“ werden ersetzt. Regionen: %2.</translation>
    </message>
    <message>
        <source>Design catalogue</source>
        <translation>Entwurfskatalog</translation>
    </message>
    <message>
        <source>A row for each option of each subsystem, with its life law and what it takes of each resource.</source>
        <translation>Eine Zeile je Variante jedes Teilsystems mit ihrer Lebensdauerverteilung und ihrem Bedarf an jeder Ressource.</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>Regionen</translation>
    </message>
    <message>
        <source>A row for each region, with its climate and its number of devices.</source>
        <translation>Eine Zeile je Region mit ihrem Klima und der Zahl ihrer Geräte.</translation>
    </message>
    <message>
        <source>it is an old .xls file or has a password; save it as a plain .xlsx or as CSV</source>
        <translation>dies ist eine alte .xls-Datei oder sie hat ein Kennwort; speichern Sie sie als einfache .xlsx-Datei oder als CSV</translation>
    </message>
    <message>
        <source>there is nothing in it</source>
        <translation>kein Inhalt vorhanden</translation>
    </message>
    <message>
        <source>it has no rows of data</source>
        <translation>keine Datenzeilen vorhanden</translation>
    </message>
    <message>
        <source>it is not UTF-8, and was read as %1</source>
        <translation>der Text ist kein UTF-8 und wurde als %1 gelesen</translation>
    </message>
    <message>
        <source>the separator must be an ASCII character</source>
        <translation>das Trennzeichen muss ein ASCII-Zeichen sein</translation>
    </message>
    <message>
        <source>there is no sheet &quot;%1&quot;; it has %2</source>
        <translation>es gibt kein Blatt „%1“; vorhanden: %2</translation>
    </message>
    <message>
        <source>the sheet &quot;%1&quot; was read, and not %2</source>
        <translation>gelesen wurde das Blatt „%1“, nicht %2</translation>
    </message>
    <message>
        <source>no column was found for: %1. The headers are %2</source>
        <translation>keine Spalte gefunden für: %1. Die Überschriften sind %2</translation>
    </message>
    <message>
        <source>a column is needed for: %1</source>
        <translation>eine Spalte ist nötig für: %1</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for a row of totals, and left out</source>
        <translation>„%1“ wurde als Summenzeile gewertet und ausgelassen</translation>
    </message>
    <message>
        <source>the header is repeated here, and was left out</source>
        <translation>die Kopfzeile wiederholt sich hier und wurde ausgelassen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; was taken for a note, and left out</source>
        <translation>„%1“ wurde als Anmerkung gewertet und ausgelassen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies beyond the last header; has a separator within a value shifted the cells?</source>
        <translation>„%1“ liegt hinter der letzten Überschrift; hat ein Trennzeichen in einem Wert die Zellen verschoben?</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies beyond the last header, and was left out</source>
        <translation>„%1“ liegt hinter der letzten Überschrift und wurde ausgelassen</translation>
    </message>
    <message>
        <source>the table has more than the limit of %1 cells to read</source>
        <translation>die Tabelle überschreitet die Grenze von %1 zu lesenden Zellen</translation>
    </message>
    <message>
        <source>the unit &quot;%1&quot; is not known</source>
        <translation>die Einheit „%1“ ist unbekannt</translation>
    </message>
    <message>
        <source>it is in %1, which cannot be converted to %2</source>
        <translation>die Einheit %1 lässt sich nicht in %2 umrechnen</translation>
    </message>
    <message>
        <source>converted from %1 to %2: %3</source>
        <translation>von %1 in %2 umgerechnet: %3</translation>
    </message>
    <message>
        <source>%1 is in %2 and not in %3, but %4 has no unit and could be in either</source>
        <translation>%1 ist in %2 statt in %3 angegeben, aber %4 hat keine Einheit und könnte beides sein</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is given twice</source>
        <translation>der Schlüssel „%1“ ist doppelt angegeben</translation>
    </message>
    <message>
        <source>the JSON is broken at line %1, column %2: %3</source>
        <translation>das JSON ist in Zeile %1, Spalte %2 fehlerhaft: %3</translation>
    </message>
    <message>
        <source>it is nested more than %1 levels deep</source>
        <translation>die Verschachtelung ist tiefer als %1 Ebenen</translation>
    </message>
    <message>
        <source>the file is empty</source>
        <translation>die Datei ist leer</translation>
    </message>
    <message>
        <source>it is not a Roundhouse project: &quot;format&quot; must be &quot;roundhouse&quot;</source>
        <translation>dies ist kein Roundhouse-Projekt: &quot;format&quot; muss &quot;roundhouse&quot; sein</translation>
    </message>
    <message>
        <source>it was saved by a newer Roundhouse, in format version %1; this one reads version %2</source>
        <translation>die Datei stammt von einem neueren Roundhouse mit Formatversion %1; dieses liest Version %2</translation>
    </message>
    <message>
        <source>&quot;version&quot; must be %1, not %2</source>
        <translation>&quot;version&quot; muss %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>the table has more than the limit of %1 rows</source>
        <translation>die Tabelle überschreitet die Grenze von %1 Zeilen</translation>
    </message>
    <message>
        <source>the row has more than the limit of %1 columns</source>
        <translation>die Zeile überschreitet die Grenze von %1 Spalten</translation>
    </message>
    <message>
        <source>a cell is longer than the limit of %1 bytes; is a closing quote missing?</source>
        <translation>eine Zelle überschreitet die Grenze von %1 Bytes; fehlt ein schließendes Anführungszeichen?</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Übersicht</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>Kennzahl</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>Studie</translation>
    </message>
    <message>
        <source>Outcome</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>the sheet is damaged after row %1</source>
        <translation>das Blatt ist nach Zeile %1 beschädigt</translation>
    </message>
    <message>
        <source>it is not a whole .xlsx workbook; open it in a spreadsheet and save it again</source>
        <translation>dies ist keine vollständige .xlsx-Arbeitsmappe; öffnen Sie sie in einer Tabellenkalkulation und speichern Sie sie erneut</translation>
    </message>
    <message>
        <source>unpacked, it is larger than the limit of %1 MB</source>
        <translation>entpackt überschreitet die Datei die Grenze von %1 MB</translation>
    </message>
    <message>
        <source>it is an OpenDocument file; save it as .xlsx or CSV</source>
        <translation>dies ist eine OpenDocument-Datei; speichern Sie sie als .xlsx oder CSV</translation>
    </message>
    <message>
        <source>A sheet holds %1 rows, and this table has %2</source>
        <translation>Ein Blatt fasst %1 Zeilen, diese Tabelle hat aber %2</translation>
    </message>
    <message>
        <source>Hazard per %1</source>
        <translation>Ausfallrate pro %1</translation>
    </message>
    <message>
        <source>Density per %1</source>
        <translation>Dichte pro %1</translation>
    </message>
    <message>
        <source>Sample wear paths</source>
        <translation>Beispielhafte Verschleißverläufe</translation>
    </message>
    <message>
        <source>Parts left alone</source>
        <translation>Teile ohne Eingriff</translation>
    </message>
    <message>
        <source>Fatal shock</source>
        <translation>Fataler Schock</translation>
    </message>
    <message>
        <source>With and without shocks</source>
        <translation>Mit und ohne Schocks</translation>
    </message>
    <message>
        <source>As it is</source>
        <translation>Wie angegeben</translation>
    </message>
    <message>
        <source>Without healing</source>
        <translation>Ohne Erholung</translation>
    </message>
    <message>
        <source>Without shocks</source>
        <translation>Ohne Schocks</translation>
    </message>
    <message>
        <source>a block must be an id, or an object with exactly one of series, parallel, vote, standby and graph</source>
        <translation>ein Block muss eine ID sein oder ein Objekt mit genau einem der Schlüssel series, parallel, vote, standby und graph</translation>
    </message>
    <message>
        <source>&quot;%1&quot; must be a list, not %2</source>
        <translation>&quot;%1&quot; muss eine Liste sein, nicht %2</translation>
    </message>
    <message>
        <source>an id must be text, not %1</source>
        <translation>eine ID muss Text sein, nicht %1</translation>
    </message>
    <message>
        <source>a vote&apos;s need must be a whole number from 1, not %1</source>
        <translation>&quot;need&quot; eines Voters muss eine ganze Zahl ab 1 sein, nicht %1</translation>
    </message>
    <message>
        <source>a position needs x and y, each a number within %1 of 0, not %2</source>
        <translation>eine Position braucht x und y, jeweils eine Zahl mit Betrag bis %1, nicht %2</translation>
    </message>
    <message>
        <source>a switch&apos;s reliability must be from 0 to 1, not %1</source>
        <translation>die Zuverlässigkeit eines Umschalters muss zwischen 0 und 1 liegen; angegeben ist %1</translation>
    </message>
    <message>
        <source>an edge must be a list of two node ids</source>
        <translation>eine Kante muss eine Liste aus zwei Knoten-IDs sein</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>Kosten</translation>
    </message>
    <message>
        <source>Parts and labour, each time.</source>
        <translation>Material und Lohn, je Durchführung.</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>How long the work takes one crew.</source>
        <translation>Wie lange ein Team für die Arbeit braucht.</translation>
    </message>
    <message>
        <source>Spare</source>
        <translation>Ersatzteil</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Such as refurbished, non-OEM or cannibalised.</source>
        <translation>Etwa aufgearbeitet, Nachbau oder aus einem anderen Fahrzeug entnommen.</translation>
    </message>
    <message>
        <source>Life factor</source>
        <translation>Lebensdauer-Faktor</translation>
    </message>
    <message>
        <source>How long it lasts against a genuine part: at 0.8 it lasts a fifth less.</source>
        <translation>Wie lange es im Vergleich zum Originalteil hält: bei 0,8 ein Fünftel kürzer.</translation>
    </message>
    <message>
        <source>The usage that it already has behind it.</source>
        <translation>Die Nutzung, die es schon hinter sich hat.</translation>
    </message>
    <message>
        <source>Stock</source>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>How many can be had.</source>
        <translation>Wie viele verfügbar sind.</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>unbegrenzt</translation>
    </message>
    <message>
        <source>The share of the age gained since the last action that stays, from 0 to 1. In a list, each service after a replacement takes the next entry.</source>
        <translation>Der verbleibende Anteil des seit der letzten Maßnahme hinzugekommenen Alters, von 0 bis 1. Bei einer Liste gilt für jede Wartung nach einem Tausch der nächste Eintrag.</translation>
    </message>
    <message>
        <source>Each service multiplies the hazard by this. In a list, each service takes the next entry.</source>
        <translation>Jede Wartung multipliziert die Ausfallrate mit diesem Wert. Bei einer Liste gilt für jede Wartung der nächste Eintrag.</translation>
    </message>
    <message>
        <source>Cost growth</source>
        <translation>Kostenzuwachs</translation>
    </message>
    <message>
        <source>Wear left</source>
        <translation>Restverschleiß</translation>
    </message>
    <message>
        <source>With a degradation law: the wear that each service leaves behind.</source>
        <translation>Bei einem Degradationsmodell: der Verschleiß, den jede Wartung zurücklässt.</translation>
    </message>
    <message>
        <source>Drift growth</source>
        <translation>Driftzuwachs</translation>
    </message>
    <message>
        <source>With a degradation law: how much faster it wears for each unit of wear left.</source>
        <translation>Bei einem Degradationsmodell: um wie viel schneller das Teil je Einheit Restverschleiß verschleißt.</translation>
    </message>
    <message>
        <source>Chance</source>
        <translation>Häufigkeit</translation>
    </message>
    <message>
        <source>The chance that a part is fitted wrongly.</source>
        <translation>Die Wahrscheinlichkeit, dass ein Teil falsch eingebaut wird.</translation>
    </message>
    <message>
        <source>Caught</source>
        <translation>Erkannt</translation>
    </message>
    <message>
        <source>The share of errors that are found and mended.</source>
        <translation>Der Anteil der Fehler, die gefunden und behoben werden.</translation>
    </message>
    <message>
        <source>How long a wrongly fitted part lasts against a well fitted one.</source>
        <translation>Wie lange ein falsch eingebautes Teil im Vergleich zu einem richtig eingebauten hält.</translation>
    </message>
    <message>
        <source>New defects per unit of usage.</source>
        <translation>Neue Mängel je Nutzungseinheit.</translation>
    </message>
    <message>
        <source>Found</source>
        <translation>Gefunden</translation>
    </message>
    <message>
        <source>The chance that an inspection finds a defect.</source>
        <translation>Die Wahrscheinlichkeit, dass eine Inspektion einen Mangel findet.</translation>
    </message>
    <message>
        <source>Inspection cost</source>
        <translation>Kosten je Inspektion</translation>
    </message>
    <message>
        <source>The cost of one inspection.</source>
        <translation>Die Kosten einer Inspektion.</translation>
    </message>
    <message>
        <source>Repair cost</source>
        <translation>Reparaturkosten</translation>
    </message>
    <message>
        <source>The cost of mending a defect that was found.</source>
        <translation>Die Kosten für das Beheben eines gefundenen Mangels.</translation>
    </message>
    <message>
        <source>Delay to failure</source>
        <translation>Verzugszeit bis Ausfall</translation>
    </message>
    <message>
        <source>How long a defect takes to become a failure.</source>
        <translation>Wie lange es dauert, bis aus einem Mangel ein Ausfall wird.</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>Abschnitt</translation>
    </message>
    <message>
        <source>How much the system ran in these conditions.</source>
        <translation>Wie viel das System unter diesen Bedingungen gelaufen ist.</translation>
    </message>
    <message>
        <source>The terrain or climate that it ran in.</source>
        <translation>Das Gelände oder Klima, in dem es gelaufen ist.</translation>
    </message>
    <message>
        <source>As rated</source>
        <translation>Nennbedingungen</translation>
    </message>
    <message>
        <source>What diagrams and tables call this component.</source>
        <translation>So heißt diese Komponente in Diagrammen und Tabellen.</translation>
    </message>
    <message>
        <source>What charts and reports call this component.</source>
        <translation>So heißt diese Komponente in Grafiken und Berichten.</translation>
    </message>
    <message>
        <source>How long such a part lasts.</source>
        <translation>Wie lange ein solches Teil hält.</translation>
    </message>
    <message>
        <source>Source of the law</source>
        <translation>Quelle der Verteilung</translation>
    </message>
    <message>
        <source>Where the life law came from.</source>
        <translation>Woher die Lebensdauerverteilung stammt.</translation>
    </message>
    <message>
        <source>The usage of the part that is fitted today.</source>
        <translation>Die Nutzung des heute eingebauten Teils.</translation>
    </message>
    <message>
        <source>Usage in other conditions. Each stretch is weighted by its life factor and duty, and added to the age.</source>
        <translation>Nutzung unter anderen Bedingungen. Jeder Abschnitt wird mit Lebensdauer-Faktor und Betriebsanteil gewichtet und zum Alter addiert.</translation>
    </message>
    <message>
        <source>Has failed</source>
        <translation>Ist ausgefallen</translation>
    </message>
    <message>
        <source>The part is out of order until it is replaced or repaired.</source>
        <translation>Das Teil ist außer Betrieb, bis es getauscht oder repariert wird.</translation>
    </message>
    <message>
        <source>Mean usage between failures. It only serves to share the target out among the components.</source>
        <translation>Mittlere Nutzung zwischen Ausfällen. Sie dient nur dazu, das Ziel auf die Komponenten aufzuteilen.</translation>
    </message>
    <message>
        <source>the law&apos;s mean</source>
        <translation>laut Verteilung</translation>
    </message>
    <message>
        <source>What the part is needed for, such as mobility. A mission may need only some functions.</source>
        <translation>Wofür das Teil gebraucht wird, etwa zum Fahren. Ein Einsatz braucht vielleicht nur einige Funktionen.</translation>
    </message>
    <message>
        <source>The part&apos;s own reliability must not fall below this.</source>
        <translation>Die Zuverlässigkeit des Teils selbst darf nicht unter diesen Wert sinken.</translation>
    </message>
    <message>
        <source>no limit</source>
        <translation>keine Grenze</translation>
    </message>
    <message>
        <source>The part must not grow older than this.</source>
        <translation>Das Teil darf dieses Alter nicht überschreiten.</translation>
    </message>
    <message>
        <source>Replacement</source>
        <translation>Tausch</translation>
    </message>
    <message>
        <source>Fitting a new, genuine part.</source>
        <translation>Einbau eines neuen Originalteils.</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>Ausfall</translation>
    </message>
    <message>
        <source>Minimal repair</source>
        <translation>Minimalreparatur</translation>
    </message>
    <message>
        <source>Gets a failed part going again, as old as it was.</source>
        <translation>Setzt ein ausgefallenes Teil wieder in Gang, so alt wie zuvor.</translation>
    </message>
    <message>
        <source>Other spares</source>
        <translation>Weitere Ersatzteile</translation>
    </message>
    <message>
        <source>Cheaper parts that could be fitted instead.</source>
        <translation>Günstigere Teile, die stattdessen eingebaut werden könnten.</translation>
    </message>
    <message>
        <source>Service</source>
        <translation>Wartung</translation>
    </message>
    <message>
        <source>Work that makes the part younger, but not new.</source>
        <translation>Arbeit, die das Teil verjüngt, aber nicht neuwertig macht.</translation>
    </message>
    <message>
        <source>Human error</source>
        <translation>Einbaufehler</translation>
    </message>
    <message>
        <source>Mistakes made in fitting a part.</source>
        <translation>Menschliche Fehler beim Einbau eines Teils.</translation>
    </message>
    <message>
        <source>Faults that an inspection can find in time.</source>
        <translation>Schäden, die eine Inspektion rechtzeitig finden kann.</translation>
    </message>
    <message>
        <source>It is in degrees Celsius: 298 K is 25 °C</source>
        <translation>Die Einheit ist Grad Celsius: 298 K sind 25 °C</translation>
    </message>
    <message>
        <source>It is in per cent: write 50, not 0.5</source>
        <translation>Die Einheit ist Prozent: Schreiben Sie 50, nicht 0,5</translation>
    </message>
    <message>
        <source>What studies call these conditions.</source>
        <translation>So heißen diese Bedingungen in Studien.</translation>
    </message>
    <message>
        <source>It acts on degradation laws that have a climate factor.</source>
        <translation>Wirkt auf Degradationsmodelle mit Klimafaktor.</translation>
    </message>
    <message>
        <source>as rated</source>
        <translation>Nennwert</translation>
    </message>
    <message>
        <source>Relative humidity. It acts on degradation laws that have a climate factor.</source>
        <translation>Relative Luftfeuchte. Wirkt auf Degradationsmodelle mit Klimafaktor.</translation>
    </message>
    <message>
        <source>How long the part lasts here against its law: at 0.8 it lasts a fifth less.</source>
        <translation>Wie lange das Teil hier im Vergleich zu seiner Verteilung hält: bei 0,8 ein Fünftel kürzer.</translation>
    </message>
    <message>
        <source>Duty</source>
        <translation>Betriebsanteil</translation>
    </message>
    <message>
        <source>The part&apos;s usage for each unit of the system&apos;s: at 0.5 it runs half the time.</source>
        <translation>Die Nutzung des Teils je Nutzungseinheit des Systems: Bei 0,5 läuft es die halbe Zeit.</translation>
    </message>
    <message>
        <source>a vote needs %1 of only %2</source>
        <translation>ein Voter braucht %1 von nur %2</translation>
    </message>
    <message>
        <source>a component or another diagram has the same name</source>
        <translation>eine Komponente oder ein anderes Diagramm hat denselben Namen</translation>
    </message>
    <message>
        <source>a diagram needs a name</source>
        <translation>ein Diagramm braucht einen Namen</translation>
    </message>
    <message>
        <source>one diagram must be called &quot;system&quot;</source>
        <translation>ein Diagramm muss &quot;system&quot; heißen</translation>
    </message>
    <message>
        <source>it is not in the system&apos;s diagram, so it has no effect on reliability</source>
        <translation>kommt im Systemdiagramm nicht vor und wirkt daher nicht auf die Zuverlässigkeit</translation>
    </message>
    <message>
        <source>a part in a standby group cannot be used anywhere else as well</source>
        <translation>ein Teil in einer Standby-Gruppe darf an keiner anderen Stelle verwendet werden</translation>
    </message>
    <message>
        <source>it contains itself: %1</source>
        <translation>es enthält sich selbst: %1</translation>
    </message>
    <message>
        <source>a standby group needs an active part</source>
        <translation>eine Standby-Gruppe braucht ein aktives Teil</translation>
    </message>
    <message>
        <source>a standby group holds components, and there is no component &quot;%1&quot;</source>
        <translation>eine Standby-Gruppe enthält Komponenten, es gibt aber keine Komponente „%1“</translation>
    </message>
    <message>
        <source>there is no component or diagram &quot;%1&quot;</source>
        <translation>es gibt weder eine Komponente noch ein Diagramm „%1“</translation>
    </message>
    <message>
        <source>a group has no blocks in it</source>
        <translation>eine Gruppe enthält keine Blöcke</translation>
    </message>
    <message>
        <source>blocks and diagrams are nested more than %1 deep</source>
        <translation>Blöcke und Diagramme sind tiefer als %1 Ebenen verschachtelt</translation>
    </message>
    <message>
        <source>this node&apos;s id is already taken</source>
        <translation>die ID dieses Knotens ist schon vergeben</translation>
    </message>
    <message>
        <source>a wire names &quot;%1&quot;, which is no node</source>
        <translation>eine Verbindung nennt „%1“, das ist aber kein Knoten</translation>
    </message>
    <message>
        <source>no path leads from In to Out</source>
        <translation>kein Pfad führt vom Eingang zum Ausgang</translation>
    </message>
    <message>
        <source>the group</source>
        <translation>die Gruppe</translation>
    </message>
    <message>
        <source>the junction</source>
        <translation>der Knoten</translation>
    </message>
    <message>
        <source>no path leads from In to %1</source>
        <translation>%1 ist vom Eingang aus nicht erreichbar</translation>
    </message>
    <message>
        <source>no path leads from %1 to Out</source>
        <translation>%1 hat keinen Pfad zum Ausgang</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is already taken</source>
        <translation>„%1“ ist schon vergeben</translation>
    </message>
    <message>
        <source>The vehicle&apos;s number or name.</source>
        <translation>Die Nummer oder der Name des Fahrzeugs.</translation>
    </message>
    <message>
        <source>Its usage so far.</source>
        <translation>Seine bisherige Nutzung.</translation>
    </message>
    <message>
        <source>How much it runs on an average day.</source>
        <translation>Wie viel es an einem durchschnittlichen Tag läuft.</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>Alter der Teile</translation>
    </message>
    <message>
        <source>The usage of each part that is fitted today.</source>
        <translation>Die Nutzung jedes heute eingebauten Teils.</translation>
    </message>
    <message>
        <source>The terrain or climate in which this unit runs.</source>
        <translation>Das Gelände oder Klima, in dem dieses Fahrzeug läuft.</translation>
    </message>
    <message>
        <source>As in the study</source>
        <translation>Wie in der Studie</translation>
    </message>
    <message>
        <source>It is needed where stops also fall due by date.</source>
        <translation>Nötig, wenn Fristen auch nach Datum fällig werden.</translation>
    </message>
    <message>
        <source>Next stop at</source>
        <translation>Nächste Frist bei</translation>
    </message>
    <message>
        <source>The odometer reading of the first stop that it still owes.</source>
        <translation>Der Zählerstand der ersten noch ausstehenden Frist.</translation>
    </message>
    <message>
        <source>the next multiple</source>
        <translation>nächstes Vielfaches</translation>
    </message>
    <message>
        <source>Until</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>For the stop at</source>
        <translation>Für die Frist bei</translation>
    </message>
    <message>
        <source>Jobs</source>
        <translation>Arbeiten</translation>
    </message>
    <message>
        <source>Weibull</source>
        <translation>Weibull</translation>
    </message>
    <message>
        <source>The usual law for parts that wear out.</source>
        <translation>Die übliche Verteilung für Teile, die verschleißen.</translation>
    </message>
    <message>
        <source>The usage by which 63% of such parts have failed.</source>
        <translation>Charakteristische Lebensdauer: die Nutzung, bis zu der 63 % solcher Teile ausgefallen sind.</translation>
    </message>
    <message>
        <source>Above 1 the part wears out; at 1 it fails at random; below 1 it fails early.</source>
        <translation>Über 1 verschleißt das Teil, bei 1 fällt es zufällig aus, unter 1 fällt es früh aus.</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponential</translation>
    </message>
    <message>
        <source>Failures at random, whatever the age.</source>
        <translation>Zufällige Ausfälle, unabhängig vom Alter.</translation>
    </message>
    <message>
        <source>Failures per unit of usage: one over the mean life.</source>
        <translation>Ausfälle je Nutzungseinheit: der Kehrwert der mittleren Lebensdauer.</translation>
    </message>
    <message>
        <source>Lognormal</source>
        <translation>Lognormal</translation>
    </message>
    <message>
        <source>Often fits fatigue and corrosion.</source>
        <translation>Passt oft bei Ermüdung und Korrosion.</translation>
    </message>
    <message>
        <source>The natural logarithm of the median life.</source>
        <translation>Der natürliche Logarithmus der medianen Lebensdauer.</translation>
    </message>
    <message>
        <source>It is the logarithm of the median life</source>
        <translation>Gemeint ist der Logarithmus der medianen Lebensdauer</translation>
    </message>
    <message>
        <source>The standard deviation of the logarithm of life.</source>
        <translation>Die Standardabweichung des Logarithmus der Lebensdauer.</translation>
    </message>
    <message>
        <source>Where the early failures end.</source>
        <translation>Wo die Frühausfälle enden.</translation>
    </message>
    <message>
        <source>Below 1: the lower it is, the more shocks come at the very start.</source>
        <translation>Unter 1: Je kleiner der Wert, desto mehr Schocks treten ganz am Anfang auf.</translation>
    </message>
    <message>
        <source>Where wear-out begins.</source>
        <translation>Wo die Verschleißausfälle beginnen.</translation>
    </message>
    <message>
        <source>Above 1: the higher it is, the faster the shocks multiply.</source>
        <translation>Über 1: Je größer der Wert, desto schneller häufen sich die Schocks.</translation>
    </message>
    <message>
        <source>Erlang</source>
        <translation>Erlang</translation>
    </message>
    <message>
        <source>The part fails at a given number of random shocks.</source>
        <translation>Das Teil fällt nach einer bestimmten Zahl zufälliger Schocks aus.</translation>
    </message>
    <message>
        <source>The number of the shock that ends the part&apos;s life.</source>
        <translation>Beim wievielten Schock das Teil ausfällt.</translation>
    </message>
    <message>
        <source>Shocks per unit of usage.</source>
        <translation>Schocks je Nutzungseinheit.</translation>
    </message>
    <message>
        <source>Bathtub</source>
        <translation>Badewannenkurve</translation>
    </message>
    <message>
        <source>More shocks early in life, and again late.</source>
        <translation>Mehr Schocks am Anfang der Lebensdauer und wieder gegen Ende.</translation>
    </message>
    <message>
        <source>Fatal share</source>
        <translation>Fataler Anteil</translation>
    </message>
    <message>
        <source>The share of shocks that kill at once.</source>
        <translation>Der Anteil der Schocks, die sofort zum Ausfall führen.</translation>
    </message>
    <message>
        <source>from their size</source>
        <translation>nach ihrer Stärke</translation>
    </message>
    <message>
        <source>Mean wear</source>
        <translation>Mittlerer Verschleiß</translation>
    </message>
    <message>
        <source>The wear that one shock adds, in wear units.</source>
        <translation>Der Verschleiß durch einen Schock, in Verschleißeinheiten.</translation>
    </message>
    <message>
        <source>Spread</source>
        <translation>Streuung</translation>
    </message>
    <message>
        <source>The standard deviation of one shock&apos;s wear.</source>
        <translation>Die Standardabweichung des Verschleißes durch einen Schock.</translation>
    </message>
    <message>
        <source>Healing</source>
        <translation>Erholung</translation>
    </message>
    <message>
        <source>The rate at which a shock&apos;s wear fades; 0 is never.</source>
        <translation>Die Rate, mit der der Verschleiß eines Schocks abklingt; 0 heißt nie.</translation>
    </message>
    <message>
        <source>Rated temperature</source>
        <translation>Nenntemperatur</translation>
    </message>
    <message>
        <source>The temperature at which the drift holds.</source>
        <translation>Die Temperatur, bei der die Drift gilt.</translation>
    </message>
    <message>
        <source>Rated humidity</source>
        <translation>Nennfeuchte</translation>
    </message>
    <message>
        <source>The relative humidity at which the drift holds.</source>
        <translation>Die relative Luftfeuchte, bei der die Drift gilt.</translation>
    </message>
    <message>
        <source>Humidity exponent</source>
        <translation>Feuchte-Exponent</translation>
    </message>
    <message>
        <source>How strongly damp speeds the wear; about 3 for electronics.</source>
        <translation>Wie stark Feuchte den Verschleiß beschleunigt; bei Elektronik etwa 3.</translation>
    </message>
    <message>
        <source>Activation energy</source>
        <translation>Aktivierungs-Energie</translation>
    </message>
    <message>
        <source>How strongly heat speeds the wear; often 0.4 to 1.1 eV.</source>
        <translation>Wie stark Wärme den Verschleiß beschleunigt; oft 0,4 bis 1,1 eV.</translation>
    </message>
    <message>
        <source>It is in electronvolts, not kJ/mol</source>
        <translation>Die Einheit ist Elektronenvolt, nicht kJ/mol</translation>
    </message>
    <message>
        <source>Degradation</source>
        <translation>Degradation</translation>
    </message>
    <message>
        <source>Measurable wear that grows until it passes a threshold.</source>
        <translation>Messbarer Verschleiß, der wächst, bis er eine Schwelle überschreitet.</translation>
    </message>
    <message>
        <source>The wear at which the part has failed.</source>
        <translation>Der Verschleiß, bei dem das Teil als ausgefallen gilt.</translation>
    </message>
    <message>
        <source>The mean wear per unit of usage.</source>
        <translation>Der mittlere Verschleiß je Nutzungseinheit.</translation>
    </message>
    <message>
        <source>The standard deviation of the wear after one unit of usage.</source>
        <translation>Die Standardabweichung des Verschleißes nach einer Nutzungseinheit.</translation>
    </message>
    <message>
        <source>Shocks</source>
        <translation>Schocks</translation>
    </message>
    <message>
        <source>Random shocks that add wear or kill.</source>
        <translation>Zufällige Schocks, die Verschleiß hinzufügen oder zum Ausfall führen.</translation>
    </message>
    <message>
        <source>Climate (Peck)</source>
        <translation>Klima (Peck)</translation>
    </message>
    <message>
        <source>Heat and damp speed the wear.</source>
        <translation>Wärme und Feuchte beschleunigen den Verschleiß.</translation>
    </message>
    <message>
        <source>Fixed</source>
        <translation>Fester Wert</translation>
    </message>
    <message>
        <source>The same chance of working, whatever the age.</source>
        <translation>Dieselbe Funktionswahrscheinlichkeit in jedem Alter.</translation>
    </message>
    <message>
        <source>The chance that the part works.</source>
        <translation>Die Wahrscheinlichkeit, dass das Teil funktioniert.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>wear-out cannot begin at %1, before the early failures end at %2</source>
        <translation>die Spätphase kann nicht bei %1 beginnen, bevor die Frühphase bei %2 endet</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Tausch</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>Reparatur</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>Komponente %1</translation>
    </message>
    <message>
        <source>Diagram %1</source>
        <translation>Diagramm %1</translation>
    </message>
    <message>
        <source>Role %1</source>
        <translation>Rolle %1</translation>
    </message>
    <message>
        <source>Study %1</source>
        <translation>Studie %1</translation>
    </message>
    <message>
        <source>Unit %1</source>
        <translation>Fahrzeug %1</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>Szenario %1</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>Projekt</translation>
    </message>
    <message>
        <source>row %1</source>
        <translation>Zeile %1</translation>
    </message>
    <message>
        <source>column %1</source>
        <translation>Spalte %1</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>Rolle</translation>
    </message>
    <message>
        <source>What missions call this role, such as reconnaissance.</source>
        <translation>So heißt diese Rolle in Einsätzen, etwa Aufklärung.</translation>
    </message>
    <message>
        <source>The functions that the role needs.</source>
        <translation>Die Funktionen, die die Rolle braucht.</translation>
    </message>
    <message>
        <source>The title of reports.</source>
        <translation>Der Titel der Berichte.</translation>
    </message>
    <message>
        <source>Unit of usage</source>
        <translation>Nutzungseinheit</translation>
    </message>
    <message>
        <source>What lives and intervals are counted in, such as km, h or day. Changing it converts no figures.</source>
        <translation>Worin Lebensdauern und Intervalle gezählt werden, etwa km, h oder Tag. Eine Änderung rechnet keine Werte um.</translation>
    </message>
    <message>
        <source>Running hours</source>
        <translation>Betriebsstunden</translation>
    </message>
    <message>
        <source>How many hours one unit of usage takes. It is needed for availability.</source>
        <translation>Wie viele Stunden eine Nutzungseinheit dauert. Nötig für die Verfügbarkeit.</translation>
    </message>
    <message>
        <source>Currency</source>
        <translation>Währung</translation>
    </message>
    <message>
        <source>What costs are counted in.</source>
        <translation>Worin Kosten angegeben werden.</translation>
    </message>
    <message>
        <source>Cost of downtime</source>
        <translation>Kosten bei Stillstand</translation>
    </message>
    <message>
        <source>What an hour out of service costs.</source>
        <translation>Was eine Stunde außer Betrieb kostet.</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Anmerkung</translation>
    </message>
    <message>
        <source>Where the figures come from. It is printed in reports.</source>
        <translation>Woher die Zahlen stammen. Wird in Berichten gedruckt.</translation>
    </message>
    <message>
        <source>Roles</source>
        <translation>Rollen</translation>
    </message>
    <message>
        <source>Names for the sets of functions that missions need.</source>
        <translation>Namen für die Gruppen von Funktionen, die Einsätze brauchen.</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>Studien</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Szenarien</translation>
    </message>
    <message>
        <source>Simulation</source>
        <translation>Simulation</translation>
    </message>
    <message>
        <source>Fleet</source>
        <translation>Flotte</translation>
    </message>
    <message>
        <source>an object</source>
        <translation>ein Objekt</translation>
    </message>
    <message>
        <source>must be %1, not %2</source>
        <translation>muss %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>unchanged</source>
        <translation>unverändert</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Szenario</translation>
    </message>
    <message>
        <source>What the comparison calls this scenario.</source>
        <translation>So heißt dieses Szenario im Vergleich.</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Ziel</translation>
    </message>
    <message>
        <source>The reliability to hold in place of the study&apos;s.</source>
        <translation>Die Zuverlässigkeit, die statt des Ziels der Studie einzuhalten ist.</translation>
    </message>
    <message>
        <source>Usage factor</source>
        <translation>Nutzungsfaktor</translation>
    </message>
    <message>
        <source>At 1.2 the fleet runs a fifth more each day, and a single system&apos;s horizon is a fifth longer.</source>
        <translation>Bei 1,2 läuft die Flotte täglich ein Fünftel mehr, und der Horizont eines einzelnen Systems ist ein Fünftel länger.</translation>
    </message>
    <message>
        <source>Bays</source>
        <translation>Stellplätze</translation>
    </message>
    <message>
        <source>How many units the depot can hold at once.</source>
        <translation>Wie viele Fahrzeuge die Werkstatt gleichzeitig aufnehmen kann.</translation>
    </message>
    <message>
        <source>The terrain or climate in which the system runs.</source>
        <translation>Das Gelände oder Klima, in dem das System läuft.</translation>
    </message>
    <message>
        <source>Price</source>
        <translation>Preis</translation>
    </message>
    <message>
        <source>What the genuine replacement costs here.</source>
        <translation>Was der Tausch gegen ein Originalteil hier kostet.</translation>
    </message>
    <message>
        <source>a number</source>
        <translation>eine Zahl</translation>
    </message>
    <message>
        <source>must be one of %1, not %2</source>
        <translation>muss einer der Werte %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>text</source>
        <translation>Text</translation>
    </message>
    <message>
        <source>must not be empty</source>
        <translation>darf nicht leer sein</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a date such as %2</source>
        <translation>„%1“ ist kein Datum wie %2</translation>
    </message>
    <message>
        <source>true or false</source>
        <translation>true oder false</translation>
    </message>
    <message>
        <source>a list</source>
        <translation>eine Liste</translation>
    </message>
    <message>
        <source>an object with a number for each id</source>
        <translation>ein Objekt mit einer Zahl je ID</translation>
    </message>
    <message>
        <source>must be a finite number</source>
        <translation>muss eine endliche Zahl sein</translation>
    </message>
    <message>
        <source>must be a whole number up to %1, not %2</source>
        <translation>muss eine ganze Zahl bis %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>must be more than %1, not %2</source>
        <translation>muss größer als %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>must be less than %1, not %2</source>
        <translation>muss kleiner als %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>must be at most %1, not %2</source>
        <translation>darf höchstens %1 sein, nicht %2</translation>
    </message>
    <message>
        <source>%1. %2</source>
        <translation>%1. %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot;</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>nothing</source>
        <translation>nichts</translation>
    </message>
    <message>
        <source>the key &quot;%1&quot; is not known; it is kept, and has no effect</source>
        <translation>der Schlüssel „%1“ ist unbekannt; er bleibt erhalten und hat keine Wirkung</translation>
    </message>
    <message>
        <source>is missing</source>
        <translation>fehlt</translation>
    </message>
    <message>
        <source>Patched</source>
        <translation>Repariert</translation>
    </message>
    <message>
        <source>Replaced</source>
        <translation>Getauscht</translation>
    </message>
    <message>
        <source>A failed part is</source>
        <translation>Ausgefallenes Teil wird</translation>
    </message>
    <message>
        <source>Left: it stays failed until the plan works on it or the system fails. Patched: it runs on at once, at the same age. Replaced: a new one is fitted at once.</source>
        <translation>Belassen: Es bleibt ausgefallen, bis der Plan eine Arbeit daran vorsieht oder das System ausfällt. Repariert: Es läuft sofort mit gleichem Alter weiter. Getauscht: Ein neues wird sofort eingebaut.</translation>
    </message>
    <message>
        <source>Runs</source>
        <translation>Durchläufe</translation>
    </message>
    <message>
        <source>How often the whole plan is lived through. Four times as many halve the uncertainty.</source>
        <translation>Wie oft der ganze Plan durchgespielt wird. Viermal so viele Durchläufe halbieren die Unsicherheit.</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>automatisch</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>Startwert</translation>
    </message>
    <message>
        <source>The same seed gives the same figures.</source>
        <translation>Derselbe Startwert liefert dieselben Zahlen.</translation>
    </message>
    <message>
        <source>Other delays</source>
        <translation>Andere Störungen</translation>
    </message>
    <message>
        <source>How often other causes hold a unit up. The fault share sets this system&apos;s failures against them.</source>
        <translation>Wie oft andere Ursachen ein Fahrzeug aufhalten. Der Störungsanteil setzt die Ausfälle dieses Systems dazu ins Verhältnis.</translation>
    </message>
    <message>
        <source>Monday</source>
        <translation>Montag</translation>
    </message>
    <message>
        <source>Tuesday</source>
        <translation>Dienstag</translation>
    </message>
    <message>
        <source>Wednesday</source>
        <translation>Mittwoch</translation>
    </message>
    <message>
        <source>Thursday</source>
        <translation>Donnerstag</translation>
    </message>
    <message>
        <source>Friday</source>
        <translation>Freitag</translation>
    </message>
    <message>
        <source>Saturday</source>
        <translation>Samstag</translation>
    </message>
    <message>
        <source>Sunday</source>
        <translation>Sonntag</translation>
    </message>
    <message>
        <source>The id of one of the component&apos;s other spares.</source>
        <translation>Die ID eines der weiteren Ersatzteile der Komponente.</translation>
    </message>
    <message>
        <source>genuine</source>
        <translation>Original</translation>
    </message>
    <message>
        <source>On the shelf</source>
        <translation>Auf Lager</translation>
    </message>
    <message>
        <source>Until an order placed on the first day can arrive, the plan makes do with the shelf.</source>
        <translation>Bis eine Bestellung vom ersten Tag eintreffen kann, kommt der Plan mit dem Lagerbestand aus.</translation>
    </message>
    <message>
        <source>as other spares</source>
        <translation>wie die übrigen</translation>
    </message>
    <message>
        <source>The depot&apos;s timetable</source>
        <translation>Terminplan der Werkstatt</translation>
    </message>
    <message>
        <source>First day</source>
        <translation>Erster Tag</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>Länge</translation>
    </message>
    <message>
        <source>How far ahead to plan.</source>
        <translation>Wie weit vorausgeplant wird.</translation>
    </message>
    <message>
        <source>A stop every</source>
        <translation>Frist alle</translation>
    </message>
    <message>
        <source>A stop also falls due this long after the last, if that comes first. Both counts then start again.</source>
        <translation>Eine Frist wird auch so lange nach der letzten fällig, falls das früher eintritt. Beide Zählungen beginnen dann neu.</translation>
    </message>
    <message>
        <source>Each unit&apos;s reliability must be at least this all along.</source>
        <translation>Die Zuverlässigkeit jedes Fahrzeugs muss durchgehend mindestens so hoch sein.</translation>
    </message>
    <message>
        <source>At most early by</source>
        <translation>Max. Vorlauf</translation>
    </message>
    <message>
        <source>A visit may come this long before its stop is due, and never after.</source>
        <translation>Ein Aufenthalt darf so lange vor Fälligkeit seiner Frist liegen, aber nie danach.</translation>
    </message>
    <message>
        <source>Hours of a stop</source>
        <translation>Stunden je Frist</translation>
    </message>
    <message>
        <source>What every visit takes, before any jobs.</source>
        <translation>Was jeder Aufenthalt schon ohne Arbeiten dauert.</translation>
    </message>
    <message>
        <source>Hours a day</source>
        <translation>Stunden pro Tag</translation>
    </message>
    <message>
        <source>How long a bay works on a working day.</source>
        <translation>Wie lange an einem Arbeitstag auf einem Stellplatz gearbeitet wird.</translation>
    </message>
    <message>
        <source>Closed on</source>
        <translation>Geschlossen am</translation>
    </message>
    <message>
        <source>The days of the week without work.</source>
        <translation>Die Wochentage ohne Arbeit.</translation>
    </message>
    <message>
        <source>no day</source>
        <translation>kein Tag</translation>
    </message>
    <message>
        <source>Holidays</source>
        <translation>Feiertage</translation>
    </message>
    <message>
        <source>none</source>
        <translation>ohne</translation>
    </message>
    <message>
        <source>How long before a visit its spares must be ordered.</source>
        <translation>Wie lange vor einem Aufenthalt seine Ersatzteile bestellt werden müssen.</translation>
    </message>
    <message>
        <source>Spares in stock</source>
        <translation>Ersatzteile auf Lager</translation>
    </message>
    <message>
        <source>Spares that are not listed can be had in any number.</source>
        <translation>Nicht aufgeführte Ersatzteile sind in beliebiger Zahl verfügbar.</translation>
    </message>
    <message>
        <source>Keep visits for</source>
        <translation>Aufenthalte halten für</translation>
    </message>
    <message>
        <source>the depot must be open on some day</source>
        <translation>die Werkstatt muss an mindestens einem Tag geöffnet sein</translation>
    </message>
    <message>
        <source>The component that the study is about.</source>
        <translation>Die Komponente, um die es in der Studie geht.</translation>
    </message>
    <message>
        <source>Today&apos;s interval</source>
        <translation>Heutiges Intervall</translation>
    </message>
    <message>
        <source>The interval that the depot uses now, to see what it costs in comparison.</source>
        <translation>Das Intervall, das die Werkstatt derzeit verwendet, zum Vergleich der Kosten.</translation>
    </message>
    <message>
        <source>Most intervals</source>
        <translation>Max. Intervalle</translation>
    </message>
    <message>
        <source>A cycle is so many intervals: services, and a replacement after the last.</source>
        <translation>Ein Zyklus besteht aus so vielen Intervallen: mit Wartungen und einem Tausch nach dem letzten.</translation>
    </message>
    <message>
        <source>choose the component that the study is about</source>
        <translation>wählen Sie die Komponente, um die es in der Studie geht</translation>
    </message>
    <message>
        <source>must be two numbers, the lower first</source>
        <translation>es müssen zwei Zahlen sein, die kleinere zuerst</translation>
    </message>
    <message>
        <source>How often to inspect</source>
        <translation>Wie oft inspizieren</translation>
    </message>
    <message>
        <source>The interval between inspections with the least cost, for defects that take a while to become failures.</source>
        <translation>Das kostengünstigste Inspektionsintervall für Mängel, die erst nach einiger Zeit zu Ausfällen werden.</translation>
    </message>
    <message>
        <source>From; to</source>
        <translation>Von; bis</translation>
    </message>
    <message>
        <source>The shortest and the longest interval to consider.</source>
        <translation>Das kürzeste und das längste Intervall, das infrage kommt.</translation>
    </message>
    <message>
        <source>any</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>When to service, and when to replace</source>
        <translation>Wann warten, wann tauschen</translation>
    </message>
    <message>
        <source>Act whenever the part falls to its lowest reliability: so many services and then a replacement, for the least cost.</source>
        <translation>Eingreifen, sobald das Teil auf seine minimale Zuverlässigkeit sinkt: einige Wartungen und dann ein Tausch, zu den geringsten Kosten.</translation>
    </message>
    <message>
        <source>Add an inspection interval</source>
        <translation>Plus Inspektions-Intervall</translation>
    </message>
    <message>
        <source>Lengthen each interval by the part&apos;s best inspection interval, as Liu does.</source>
        <translation>Jedes Intervall um das beste Inspektionsintervall des Teils verlängern, wie bei Liu.</translation>
    </message>
    <message>
        <source>At what age to replace</source>
        <translation>In welchem Alter tauschen</translation>
    </message>
    <message>
        <source>Replace the part at a fixed age, or when it fails if that is sooner: the age with the least cost.</source>
        <translation>Das Teil in einem festen Alter tauschen oder bei einem früheren Ausfall: das Alter mit den geringsten Kosten.</translation>
    </message>
    <message>
        <source>Most availability</source>
        <translation>Max. Verfügbarkeit</translation>
    </message>
    <message>
        <source>Least cost</source>
        <translation>Min. Kosten</translation>
    </message>
    <message>
        <source>Combine jobs into fewer stops</source>
        <translation>Arbeiten zu weniger Fristen bündeln</translation>
    </message>
    <message>
        <source>When one part falls due, do the others that are nearly due too.</source>
        <translation>Wird ein Teil fällig, werden die fast fälligen gleich miterledigt.</translation>
    </message>
    <message>
        <source>Aim</source>
        <translation>Kriterium</translation>
    </message>
    <message>
        <source>What the margins are chosen for.</source>
        <translation>Wonach die Toleranzen gewählt werden.</translation>
    </message>
    <message>
        <source>Margins</source>
        <translation>Toleranzen</translation>
    </message>
    <message>
        <source>A part is done early if its reliability is within this much of its lowest. Given any, none are searched for; an empty one is 0.</source>
        <translation>Ein Teil wird vorgezogen, wenn seine Zuverlässigkeit höchstens so weit über seiner minimalen liegt. Ist eine Toleranz angegeben, wird keine gesucht; eine leere gilt als 0.</translation>
    </message>
    <message>
        <source>the best</source>
        <translation>die besten</translation>
    </message>
    <message>
        <source>The same seed and trials give the same plan.</source>
        <translation>Derselbe Startwert und gleich viele Versuche liefern denselben Plan.</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Versuche</translation>
    </message>
    <message>
        <source>How many sets of margins are tried where there are too many parts for a proof.</source>
        <translation>Wie viele Sätze von Toleranzen probiert werden, wenn es für einen Beweis zu viele Teile sind.</translation>
    </message>
    <message>
        <source>Coldest</source>
        <translation>Min. Temperatur</translation>
    </message>
    <message>
        <source>The map&apos;s lowest temperature.</source>
        <translation>Die niedrigste Temperatur der Karte.</translation>
    </message>
    <message>
        <source>Hottest</source>
        <translation>Max. Temperatur</translation>
    </message>
    <message>
        <source>The map&apos;s highest temperature.</source>
        <translation>Die höchste Temperatur der Karte.</translation>
    </message>
    <message>
        <source>Driest</source>
        <translation>Min. Luftfeuchte</translation>
    </message>
    <message>
        <source>The map&apos;s lowest humidity.</source>
        <translation>Die niedrigste Luftfeuchte der Karte.</translation>
    </message>
    <message>
        <source>Dampest</source>
        <translation>Max. Luftfeuchte</translation>
    </message>
    <message>
        <source>The map&apos;s highest humidity.</source>
        <translation>Die höchste Luftfeuchte der Karte.</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Schritte</translation>
    </message>
    <message>
        <source>How many cells the map has each way.</source>
        <translation>Wie viele Zellen die Karte in jeder Richtung hat.</translation>
    </message>
    <message>
        <source>What the region is called.</source>
        <translation>Der Name der Region.</translation>
    </message>
    <message>
        <source>Its mean temperature.</source>
        <translation>Ihre mittlere Temperatur.</translation>
    </message>
    <message>
        <source>Its mean relative humidity.</source>
        <translation>Ihre mittlere relative Luftfeuchte.</translation>
    </message>
    <message>
        <source>How many of the component it has.</source>
        <translation>Wie viele Exemplare der Komponente es dort gibt.</translation>
    </message>
    <message>
        <source>A cycle up to the overhaul, by climate</source>
        <translation>Zyklus bis zur Revision, nach Klima</translation>
    </message>
    <message>
        <source>The reliability at which to act, and the number of services before a replacement, that cost least up to the overhaul.</source>
        <translation>Die Zuverlässigkeit, bei der eingegriffen wird, und die Zahl der Wartungen vor einem Tausch, die bis zur Revision am wenigsten kosten.</translation>
    </message>
    <message>
        <source>Act between</source>
        <translation>Eingreifen zwischen</translation>
    </message>
    <message>
        <source>The lowest and the highest reliability at which to act.</source>
        <translation>Die niedrigste und die höchste Zuverlässigkeit, bei der eingegriffen wird.</translation>
    </message>
    <message>
        <source>Climate map</source>
        <translation>Klimakarte</translation>
    </message>
    <message>
        <source>The same study over a grid of temperatures and humidities.</source>
        <translation>Dieselbe Studie über ein Raster aus Temperatur und Luftfeuchte.</translation>
    </message>
    <message>
        <source>A schedule and a budget for each. They can be imported on the Data page.</source>
        <translation>Je ein Zeitplan und ein Budget. Regionen lassen sich auf der Seite „Daten“ importieren.</translation>
    </message>
    <message>
        <source>the coldest must be below the hottest, and the driest below the dampest</source>
        <translation>bei Temperatur und Luftfeuchte muss das Minimum unter dem Maximum liegen</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>Every job must be done within this long of the break&apos;s start.</source>
        <translation>Jede Arbeit muss innerhalb dieser Zeit nach Beginn der Pause erledigt sein.</translation>
    </message>
    <message>
        <source>The best work for one break</source>
        <translation>Beste Arbeiten für eine Pause</translation>
    </message>
    <message>
        <source>What to do before the next mission: the cheapest work that reaches a target, or the most reliable within a budget.</source>
        <translation>Was vor dem nächsten Einsatz zu tun ist: die günstigsten Arbeiten, die ein Ziel erreichen, oder die höchste Zuverlässigkeit im Rahmen eines Budgets.</translation>
    </message>
    <message>
        <source>The chance of finishing the mission that the work must give.</source>
        <translation>Die Wahrscheinlichkeit, mit der der Einsatz nach den Arbeiten gelingen muss.</translation>
    </message>
    <message>
        <source>the best possible</source>
        <translation>bestmöglich</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>Budget</translation>
    </message>
    <message>
        <source>The most that the work may cost.</source>
        <translation>Was die Arbeiten höchstens kosten dürfen.</translation>
    </message>
    <message>
        <source>with no target and no budget, the most reliable work is chosen whatever it costs</source>
        <translation>ohne Ziel und Budget werden die Arbeiten mit der höchsten Zuverlässigkeit gewählt, was sie auch kosten</translation>
    </message>
    <message>
        <source>Keep it ready for a mission</source>
        <translation>Einsatzbereit halten</translation>
    </message>
    <message>
        <source>Run until the mission&apos;s reliability has fallen to a lower threshold, hold a break that lifts it to an upper one, and go on.</source>
        <translation>Betreiben, bis die Einsatzzuverlässigkeit auf eine untere Schwelle gesunken ist, sie in einer Pause auf eine obere anheben und weiter betreiben.</translation>
    </message>
    <message>
        <source>Lower threshold</source>
        <translation>Untere Schwelle</translation>
    </message>
    <message>
        <source>A break is held when the mission&apos;s reliability falls to this.</source>
        <translation>Sinkt die Einsatzzuverlässigkeit auf diesen Wert, wird eine Pause eingelegt.</translation>
    </message>
    <message>
        <source>Upper threshold</source>
        <translation>Obere Schwelle</translation>
    </message>
    <message>
        <source>Each break lifts the mission&apos;s reliability to at least this.</source>
        <translation>Jede Pause hebt die Einsatzzuverlässigkeit mindestens auf diesen Wert.</translation>
    </message>
    <message>
        <source>Period</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Spares are counted for each stretch of this length, such as a year&apos;s usage.</source>
        <translation>Ersatzteile werden je Abschnitt dieser Länge gezählt, etwa je Jahresnutzung.</translation>
    </message>
    <message>
        <source>must be above the lower threshold, %1</source>
        <translation>muss über der unteren Schwelle (%1) liegen</translation>
    </message>
    <message>
        <source>this gives more than the limit of %1 periods</source>
        <translation>das überschreitet die Grenze von %1 Zeiträumen</translation>
    </message>
    <message>
        <source>The mission&apos;s</source>
        <translation>Ab Einsatzbeginn</translation>
    </message>
    <message>
        <source>Each spare&apos;s own</source>
        <translation>Ab Zuschalten</translation>
    </message>
    <message>
        <source>All running</source>
        <translation>Alle aktiv</translation>
    </message>
    <message>
        <source>One running, with cold spares</source>
        <translation>Eine aktiv, kalte Reserven</translation>
    </message>
    <message>
        <source>Several running, with cold spares</source>
        <translation>Mehrere aktiv, kalte Reserven</translation>
    </message>
    <message>
        <source>A kind of unit that the subsystem can be built from.</source>
        <translation>Eine Art von Einheit, aus der das Teilsystem gebaut werden kann.</translation>
    </message>
    <message>
        <source>How long such a unit lasts.</source>
        <translation>Wie lange eine solche Einheit hält.</translation>
    </message>
    <message>
        <source>The chance that the changeover to the spares works.</source>
        <translation>Die Wahrscheinlichkeit, dass das Umschalten auf die Reserven gelingt.</translation>
    </message>
    <message>
        <source>Subsystems are in series.</source>
        <translation>Teilsysteme liegen in Reihe.</translation>
    </message>
    <message>
        <source>Running and spare together.</source>
        <translation>Aktive Einheiten und Reserven zusammen.</translation>
    </message>
    <message>
        <source>Switch</source>
        <translation>Umschalter</translation>
    </message>
    <message>
        <source>What cold spares need. Without one there are none.</source>
        <translation>Nötig für kalte Reserven. Ohne Umschalter gibt es keine.</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Varianten</translation>
    </message>
    <message>
        <source>What the subsystem can be built from.</source>
        <translation>Woraus das Teilsystem gebaut werden kann.</translation>
    </message>
    <message>
        <source>What to build</source>
        <translation>Was bauen</translation>
    </message>
    <message>
        <source>The option and the numbers of running and spare units for each subsystem: the most reliable within the limits, or the cheapest that reaches a target.</source>
        <translation>Die Variante und die Zahl der aktiven Einheiten und Reserven je Teilsystem: der zuverlässigste Entwurf innerhalb der Grenzen oder der günstigste, der ein Ziel erreicht.</translation>
    </message>
    <message>
        <source>Mission length</source>
        <translation>Einsatzlänge</translation>
    </message>
    <message>
        <source>How long the system must last.</source>
        <translation>Wie lange das System halten muss.</translation>
    </message>
    <message>
        <source>Limits</source>
        <translation>Grenzen</translation>
    </message>
    <message>
        <source>The most of each resource that the design may take. A new name adds a column to the catalogue.</source>
        <translation>Wie viel der Entwurf von jeder Ressource höchstens brauchen darf. Ein neuer Name fügt dem Katalog eine Spalte hinzu.</translation>
    </message>
    <message>
        <source>With a target, the cheapest design that reaches it is found.</source>
        <translation>Mit einem Ziel wird der günstigste Entwurf gesucht, der es erreicht.</translation>
    </message>
    <message>
        <source>The resource that &quot;cheapest&quot; and the trade-off are about.</source>
        <translation>Die Ressource, auf die sich „am günstigsten“ und die Abwägung beziehen.</translation>
    </message>
    <message>
        <source>Redundancy</source>
        <translation>Redundanz</translation>
    </message>
    <message>
        <source>The kinds that may be used. A single unit is always allowed.</source>
        <translation>Die zulässigen Arten. Eine einzelne Einheit ist immer erlaubt.</translation>
    </message>
    <message>
        <source>Mix options</source>
        <translation>Varianten mischen</translation>
    </message>
    <message>
        <source>Whether a subsystem without spares may hold different options.</source>
        <translation>Ob ein Teilsystem ohne Reserven verschiedene Varianten enthalten darf.</translation>
    </message>
    <message>
        <source>Bathtub clock</source>
        <translation>Badewannen-Kurve zählt</translation>
    </message>
    <message>
        <source>Whether a spare&apos;s bathtub follows the mission&apos;s time, or starts when the spare does.</source>
        <translation>Ob die Badewannenkurve einer Reserve der Einsatzzeit folgt oder erst mit ihrem Zuschalten beginnt.</translation>
    </message>
    <message>
        <source>Catalogue</source>
        <translation>Katalog</translation>
    </message>
    <message>
        <source>the catalogue is empty; type or import it on the Design page</source>
        <translation>der Katalog ist leer; geben Sie ihn auf der Seite „Entwurf“ ein oder importieren Sie ihn dort</translation>
    </message>
    <message>
        <source>subsystem %1 has no options</source>
        <translation>Teilsystem %1 hat keine Varianten</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot be the name of a resource</source>
        <translation>„%1“ ist als Name einer Ressource nicht möglich</translation>
    </message>
    <message>
        <source>no option takes any &quot;%1&quot;</source>
        <translation>keine Variante braucht „%1“</translation>
    </message>
    <message>
        <source>there are more than the limit of %1 resources</source>
        <translation>die Grenze von %1 Ressourcen ist überschritten</translation>
    </message>
    <message>
        <source>Since new</source>
        <translation>Ab Neuzustand</translation>
    </message>
    <message>
        <source>Per interval</source>
        <translation>Je Intervall</translation>
    </message>
    <message>
        <source>Mission</source>
        <translation>Einsatz</translation>
    </message>
    <message>
        <source>The usage that one mission takes.</source>
        <translation>Die Nutzung während eines Einsatzes.</translation>
    </message>
    <message>
        <source>The terrain or climate of the mission.</source>
        <translation>Das Gelände oder Klima des Einsatzes.</translation>
    </message>
    <message>
        <source>A named set of functions that the mission needs.</source>
        <translation>Eine benannte Gruppe von Funktionen, die der Einsatz braucht.</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>Parts that serve none of these, nor any of the role&apos;s, count as working.</source>
        <translation>Teile, die weder einer dieser Funktionen noch einer der Rolle dienen, gelten als intakt.</translation>
    </message>
    <message>
        <source>all</source>
        <translation>alle</translation>
    </message>
    <message>
        <source>the mission measure needs a mission with a length</source>
        <translation>das Maß „Einsatz“ braucht einen Einsatz mit einer Länge</translation>
    </message>
    <message>
        <source>Horizon</source>
        <translation>Horizont</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Maß</translation>
    </message>
    <message>
        <source>Since new: a failed part stays failed until it is changed (cautious). Per interval: everything works on leaving each stop. Mission: the chance of finishing a mission that starts now.</source>
        <translation>Ab Neuzustand: Ein ausgefallenes Teil bleibt ausgefallen, bis es getauscht wird (vorsichtig). Je Intervall: Nach jeder Frist ist alles intakt. Einsatz: die Wahrscheinlichkeit, dass ein jetzt beginnender Einsatz gelingt.</translation>
    </message>
    <message>
        <source>The mission that the system must be ready for.</source>
        <translation>Der Einsatz, für den das System bereit sein muss.</translation>
    </message>
    <message>
        <source>Cost of a stop</source>
        <translation>Kosten je Frist</translation>
    </message>
    <message>
        <source>Added once for each stop at which any work is done.</source>
        <translation>Fallen einmal für jede Frist an, bei der gearbeitet wird.</translation>
    </message>
    <message>
        <source>Crews</source>
        <translation>Teams</translation>
    </message>
    <message>
        <source>How many jobs can go on at once. A job keeps one crew until it is done.</source>
        <translation>Wie viele Arbeiten gleichzeitig laufen können. Eine Arbeit bindet ein Team, bis sie erledigt ist.</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>Zeitlimit</translation>
    </message>
    <message>
        <source>After this long the search hands back its best plan, and how far from proven it is.</source>
        <translation>Nach dieser Zeit liefert die Suche ihren besten Plan und seinen Abstand zur bewiesenen Schranke.</translation>
    </message>
    <message>
        <source>this gives %1 stops, and the limit is %2; space them further apart or shorten the horizon</source>
        <translation>das ergibt %1 Fristen, die Grenze liegt bei %2; vergrößern Sie den Abstand oder verkürzen Sie den Horizont</translation>
    </message>
    <message>
        <source>Cheapest overall</source>
        <translation>Gesamtoptimum</translation>
    </message>
    <message>
        <source>Stop by stop</source>
        <translation>Frist für Frist</translation>
    </message>
    <message>
        <source>Allocation rule</source>
        <translation>Aufteilungsregel</translation>
    </message>
    <message>
        <source>Stop class</source>
        <translation>Friststufe</translation>
    </message>
    <message>
        <source>Class</source>
        <translation>Stufe</translation>
    </message>
    <message>
        <source>A short name for the chart&apos;s axis, such as III.</source>
        <translation>Ein kurzer Name für die Achse der Grafik, etwa III.</translation>
    </message>
    <message>
        <source>Every</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Where several classes fall due, the rarest applies.</source>
        <translation>Sind mehrere Stufen fällig, gilt die seltenste.</translation>
    </message>
    <message>
        <source>The most time that the work at such a stop may take.</source>
        <translation>Wie lange die Arbeiten bei einer solchen Frist höchstens dauern dürfen.</translation>
    </message>
    <message>
        <source>May change</source>
        <translation>Tauschbar</translation>
    </message>
    <message>
        <source>What may be worked on at such a stop.</source>
        <translation>Woran bei einer solchen Frist gearbeitet werden darf.</translation>
    </message>
    <message>
        <source>anything</source>
        <translation>alles</translation>
    </message>
    <message>
        <source>What to change at each stop</source>
        <translation>Was bei welcher Frist tauschen</translation>
    </message>
    <message>
        <source>The system&apos;s reliability must be at least this at the end of every interval.</source>
        <translation>Die Systemzuverlässigkeit muss am Ende jedes Intervalls mindestens so hoch sein.</translation>
    </message>
    <message>
        <source>The spacing of the planned stops.</source>
        <translation>Der Abstand der geplanten Fristen.</translation>
    </message>
    <message>
        <source>by class</source>
        <translation>nach Stufe</translation>
    </message>
    <message>
        <source>Or stops at</source>
        <translation>Oder Fristen bei</translation>
    </message>
    <message>
        <source>Irregular stops, in place of a fixed spacing.</source>
        <translation>Unregelmäßige Fristen statt eines festen Abstands.</translation>
    </message>
    <message>
        <source>Solver</source>
        <translation>Solver</translation>
    </message>
    <message>
        <source>Cheapest overall looks ahead to the horizon. The other two are rules that look one interval ahead.</source>
        <translation>„Gesamtoptimum“ blickt bis zum Horizont voraus. Die beiden anderen sind Regeln, die nur ein Intervall vorausblicken.</translation>
    </message>
    <message>
        <source>Stop classes</source>
        <translation>Friststufen</translation>
    </message>
    <message>
        <source>Kinds of stop, each with its own limit on hours and its own list of what may be changed.</source>
        <translation>Arten von Fristen, jede mit eigener Stundengrenze und eigener Liste der tauschbaren Teile.</translation>
    </message>
    <message>
        <source>Most services</source>
        <translation>Max. Wartungen</translation>
    </message>
    <message>
        <source>How often a part may be serviced before it must be replaced.</source>
        <translation>Wie oft ein Teil gewartet werden darf, bevor es getauscht werden muss.</translation>
    </message>
    <message>
        <source>say where the stops lie: give their spacing, a list of them, or stop classes</source>
        <translation>legen Sie die Fristen fest: durch ihren Abstand, eine Liste oder Friststufen</translation>
    </message>
    <message>
        <source>the list of stops is used, and the spacing is not</source>
        <translation>es gilt die Liste der Fristen, nicht der Abstand</translation>
    </message>
    <message>
        <source>stops beyond the horizon are left out</source>
        <translation>Fristen jenseits des Horizonts werden ausgelassen</translation>
    </message>
    <message>
        <source>class %1 comes every %2, which falls between the stops every %3</source>
        <translation>Stufe %1 ist alle %2 fällig und liegt damit zwischen den Fristen (alle %3)</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Gruppe</translation>
    </message>
    <message>
        <source>How often this group is changed.</source>
        <translation>Wie oft diese Gruppe getauscht wird.</translation>
    </message>
    <message>
        <source>What is changed each time.</source>
        <translation>Was jedes Mal getauscht wird.</translation>
    </message>
    <message>
        <source>Change by the calendar</source>
        <translation>Nach Kalender tauschen</translation>
    </message>
    <message>
        <source>Fixed groups at fixed intervals: the baseline that other plans are compared with.</source>
        <translation>Feste Gruppen in festen Intervallen: die Vergleichsbasis für andere Pläne.</translation>
    </message>
    <message>
        <source>Groups</source>
        <translation>Gruppen</translation>
    </message>
    <message>
        <source>What is changed, and how often.</source>
        <translation>Was wie oft getauscht wird.</translation>
    </message>
    <message>
        <source>Not available in this version</source>
        <translation>In dieser Version nicht verfügbar</translation>
    </message>
    <message>
        <source>this version cannot run &quot;%1&quot;; its methods are %2</source>
        <translation>diese Version kann „%1“ nicht berechnen; ihre Methoden sind %2</translation>
    </message>
    <message>
        <source>What the command line calls this study.</source>
        <translation>So heißt diese Studie auf der Befehlszeile.</translation>
    </message>
    <message>
        <source>What the window and reports call this study.</source>
        <translation>So heißt diese Studie im Fenster und in Berichten.</translation>
    </message>
    <message>
        <source>this id is used twice</source>
        <translation>diese ID wird doppelt verwendet</translation>
    </message>
    <message>
        <source>it has no life law yet; type one in, or fit one to records</source>
        <translation>die Lebensdauerverteilung fehlt noch; geben Sie eine ein oder passen Sie eine an Daten an</translation>
    </message>
    <message>
        <source>&quot;genuine&quot; is the name of the component&apos;s own replacement</source>
        <translation>&quot;genuine&quot; ist der Name für das Originalteil der Komponente</translation>
    </message>
    <message>
        <source>the spare &quot;%1&quot; is listed twice</source>
        <translation>das Ersatzteil „%1“ ist doppelt aufgeführt</translation>
    </message>
    <message>
        <source>there are no conditions &quot;%1&quot;</source>
        <translation>es gibt keine Bedingungen „%1“</translation>
    </message>
    <message>
        <source>there is no role &quot;%1&quot;</source>
        <translation>es gibt keine Rolle „%1“</translation>
    </message>
    <message>
        <source>At</source>
        <translation>Bei</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Forbidden</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Aufenthalte</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Fixiert</translation>
    </message>
    <message>
        <source>Kept</source>
        <translation>Gehalten</translation>
    </message>
    <message>
        <source>unit</source>
        <translation>Einheit</translation>
    </message>
    <message>
        <source>per %1</source>
        <translation>pro %1</translation>
    </message>
    <message>
        <source>%1 a day</source>
        <translation>%1/Tag</translation>
    </message>
    <message>
        <source>h per %1</source>
        <translation>h/%1</translation>
    </message>
    <message>
        <source>per h</source>
        <translation>pro h</translation>
    </message>
    <message>
        <source>%1 per h</source>
        <translation>%1/h</translation>
    </message>
    <message>
        <source>%1 per %2</source>
        <translation>%1/%2</translation>
    </message>
    <message>
        <source>h</source>
        <translation>h</translation>
    </message>
    <message>
        <source>days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>its action at %1 lies outside the horizon</source>
        <translation>die Maßnahme bei %1 liegt außerhalb des Horizonts</translation>
    </message>
    <message>
        <source>the plan names it, but the project has no such component</source>
        <translation>der Plan nennt diese Komponente, das Projekt hat sie aber nicht</translation>
    </message>
    <message>
        <source>it is to be replaced, but has no cost of replacement</source>
        <translation>soll getauscht werden, hat aber keine Tauschkosten</translation>
    </message>
    <message>
        <source>the plan&apos;s action at %1 is not one that it can take</source>
        <translation>die geplante Maßnahme bei %1 ist für diese Komponente nicht möglich</translation>
    </message>
    <message>
        <source>the stop at %1 is not one at which it may be worked on</source>
        <translation>in der Frist bei %1 darf daran nicht gearbeitet werden</translation>
    </message>
    <message>
        <source>the spare &quot;%1&quot; runs out at %2</source>
        <translation>das Ersatzteil „%1“ geht bei %2 aus</translation>
    </message>
    <message>
        <source>The work at %1 takes %2, and the stop allows %3</source>
        <translation>Die Arbeiten bei %1 dauern %2, die Frist erlaubt aber nur %3</translation>
    </message>
    <message>
        <source>by %1 it is past its own limit on age or reliability</source>
        <translation>bis %1 ist die eigene Grenze für Alter oder Zuverlässigkeit verletzt</translation>
    </message>
    <message>
        <source>Reliability falls to %1 at %2, below the target of %3</source>
        <translation>Die Zuverlässigkeit sinkt bei %2 auf %1, unter das Ziel von %3</translation>
    </message>
    <message>
        <source>your job at %1 cannot be done any more, and is left out</source>
        <translation>Ihre Arbeit bei %1 ist nicht mehr möglich und wird ausgelassen</translation>
    </message>
    <message>
        <source>one run has more than the limit of %1 failures; check its life law, or have failed parts replaced</source>
        <translation>ein Durchlauf überschreitet die Grenze von %1 Ausfällen; prüfen Sie die Lebensdauerverteilung oder lassen Sie ausgefallene Teile tauschen</translation>
    </message>
    <message>
        <source>no component serves the function &quot;%1&quot;</source>
        <translation>keine Komponente dient der Funktion „%1“</translation>
    </message>
    <message>
        <source>Time ready</source>
        <translation>Einsatzbereit</translation>
    </message>
    <message>
        <source>Breaks</source>
        <translation>Pausen</translation>
    </message>
    <message>
        <source>Late breaks</source>
        <translation>Zu lange Pausen</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>Stillstand</translation>
    </message>
    <message>
        <source>Mission reliability</source>
        <translation>Einsatzzuverlässigkeit</translation>
    </message>
    <message>
        <source>With no work</source>
        <translation>Ohne Arbeiten</translation>
    </message>
    <message>
        <source>Time in the shop</source>
        <translation>Werkstattzeit</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>Ziel %1</translation>
    </message>
    <message>
        <source>Other spares that would meet the target</source>
        <translation>Weitere Ersatzteile, die das Ziel erreichen würden</translation>
    </message>
    <message>
        <source>Other spares within the budget</source>
        <translation>Weitere Ersatzteile im Rahmen des Budgets</translation>
    </message>
    <message>
        <source>Planned</source>
        <translation>Geplant</translation>
    </message>
    <message>
        <source>Instead</source>
        <translation>Stattdessen</translation>
    </message>
    <message>
        <source>Cost of the break</source>
        <translation>Kosten der Pause</translation>
    </message>
    <message>
        <source>the pinned jobs do not fit the budget or the window</source>
        <translation>die fixierten Arbeiten passen nicht ins Budget oder ins Zeitfenster</translation>
    </message>
    <message>
        <source>no work within the limits reaches %1; the best that does fit gives %2</source>
        <translation>keine Arbeiten innerhalb der Grenzen erreichen %1; möglich sind höchstens %2</translation>
    </message>
    <message>
        <source>no work that reaches %1 was found in the time allowed; the best found gives %2</source>
        <translation>im Zeitlimit wurden keine Arbeiten gefunden, die %1 erreichen; die besten gefundenen ergeben %2</translation>
    </message>
    <message>
        <source>Lengthen the window to %1, the shortest in which these crews can reach the target</source>
        <translation>Verlängern Sie das Zeitfenster auf %1; schneller können diese Teams das Ziel nicht erreichen</translation>
    </message>
    <message>
        <source>Raise the budget to %1</source>
        <translation>Erhöhen Sie das Budget auf %1</translation>
    </message>
    <message>
        <source>Even with no limit on hours or money the best is %1: lower the target, or shorten the mission</source>
        <translation>Auch ohne Grenze für Stunden oder Geld sind höchstens %1 möglich: Senken Sie das Ziel oder verkürzen Sie den Einsatz</translation>
    </message>
    <message>
        <source>Raise both the budget and the window</source>
        <translation>Vergrößern Sie sowohl das Budget als auch das Zeitfenster</translation>
    </message>
    <message>
        <source>by %1 it has needed more than the limit of %2 breaks</source>
        <translation>bis %1 ist die Grenze von %2 Pausen überschritten</translation>
    </message>
    <message>
        <source>no work at %1 lifts the mission&apos;s reliability to %2; the best is %3</source>
        <translation>keine Arbeiten bei %1 heben die Einsatzzuverlässigkeit auf %2; möglich sind höchstens %3</translation>
    </message>
    <message>
        <source>This study</source>
        <translation>Diese Studie</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Im Vergleich</translation>
    </message>
    <message>
        <source>Case</source>
        <translation>Fall</translation>
    </message>
    <message>
        <source>%1 (cannot be kept ready)</source>
        <translation>%1 (nicht einsatzbereit zu halten)</translation>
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
        <source>Needed</source>
        <translation>Bedarf</translation>
    </message>
    <message>
        <source>Up to</source>
        <translation>Bis</translation>
    </message>
    <message>
        <source>Spares</source>
        <translation>Ersatzteile</translation>
    </message>
    <message>
        <source>Each break is the cheapest for itself; a plan that looks ahead can cost less</source>
        <translation>Jede Pause ist für sich die günstigste; ein vorausschauender Plan kann weniger kosten</translation>
    </message>
    <message>
        <source>Lower the thresholds, shorten the mission, or stock more spares</source>
        <translation>Senken Sie die Schwellen, verkürzen Sie den Einsatz oder bevorraten Sie mehr Ersatzteile</translation>
    </message>
    <message>
        <source>A break that no choice of work fits into its window takes the cheapest work regardless, and counts as late.</source>
        <translation>Passt keine Auswahl von Arbeiten ins Zeitfenster einer Pause, werden trotzdem die günstigsten gewählt, und die Pause gilt als zu lang.</translation>
    </message>
    <message>
        <source>this study needs it: fill in &quot;%1&quot; for the component</source>
        <translation>für diese Studie nötig: Füllen Sie „%1“ für die Komponente aus</translation>
    </message>
    <message>
        <source>a part with a fixed reliability does not age, so it has no best interval</source>
        <translation>ein Teil mit fester Zuverlässigkeit altert nicht und hat daher kein bestes Intervall</translation>
    </message>
    <message>
        <source>the wear left by %1 services would use up the whole threshold, so longer cycles are left out</source>
        <translation>der Restverschleiß würde die ganze Schwelle aufbrauchen (Wartungen: %1); längere Zyklen werden daher ausgelassen</translation>
    </message>
    <message>
        <source>it never falls to its lowest reliability, so it has no interval</source>
        <translation>sinkt nie auf die minimale Zuverlässigkeit und hat daher kein Intervall</translation>
    </message>
    <message>
        <source>By stop</source>
        <translation>Nach Frist</translation>
    </message>
    <message>
        <source>Stops</source>
        <translation>Fristen</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>Verfügbarkeit</translation>
    </message>
    <message>
        <source>Lowest reliability of every part</source>
        <translation>Minimale Zuverlässigkeit jedes Teils</translation>
    </message>
    <message>
        <source>Grouped</source>
        <translation>Gebündelt</translation>
    </message>
    <message>
        <source>Ungrouped</source>
        <translation>Einzeln</translation>
    </message>
    <message>
        <source>Grouped and ungrouped</source>
        <translation>Gebündelt und einzeln</translation>
    </message>
    <message>
        <source>Plan</source>
        <translation>Plan</translation>
    </message>
    <message>
        <source>Due at</source>
        <translation>Fällig bei</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>Done early from</source>
        <translation>Vorgezogen ab</translation>
    </message>
    <message>
        <source>A stop lasts as long as its longest job. The cost counts actions, expected failures and downtime; failures are patched without changing the age.</source>
        <translation>Eine Frist dauert so lange wie ihre längste Arbeit. Die Kosten umfassen Maßnahmen, erwartete Ausfälle und Stillstand; Ausfälle werden ohne Änderung des Alters repariert.</translation>
    </message>
    <message>
        <source>plan a break for the failed part first</source>
        <translation>planen Sie zuerst eine Pause für das ausgefallene Teil</translation>
    </message>
    <message>
        <source>The horizon holds more than the limit of %1 actions; shorten it</source>
        <translation>Im Horizont wird die Grenze von %1 Maßnahmen überschritten; verkürzen Sie ihn</translation>
    </message>
    <message>
        <source>Cost rate</source>
        <translation>Kostenrate</translation>
    </message>
    <message>
        <source>Every %1, as today</source>
        <translation>Alle %1, wie heute</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>Ersparnis</translation>
    </message>
    <message>
        <source>Running to failure</source>
        <translation>Betrieb bis Ausfall</translation>
    </message>
    <message>
        <source>The least cost on the curve, found numerically</source>
        <translation>Die geringsten Kosten auf der Kurve, numerisch ermittelt</translation>
    </message>
    <message>
        <source>Run to failure: prevention does not pay for this part</source>
        <translation>Bis zum Ausfall betreiben: Vorbeugung lohnt sich bei diesem Teil nicht</translation>
    </message>
    <message>
        <source>Cost against the interval</source>
        <translation>Kosten je nach Intervall</translation>
    </message>
    <message>
        <source>Run to failure</source>
        <translation>Betrieb bis Ausfall</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>Optimum</translation>
    </message>
    <message>
        <source>Today</source>
        <translation>Heute</translation>
    </message>
    <message>
        <source>Above the best</source>
        <translation>Über dem Optimum</translation>
    </message>
    <message>
        <source>this delay has no median, so the study needs a range of intervals</source>
        <translation>diese Verzugszeit hat keinen Median; die Studie braucht daher einen Bereich für das Intervall</translation>
    </message>
    <message>
        <source>Inspect every</source>
        <translation>Inspektion alle</translation>
    </message>
    <message>
        <source>Run to failure: even the best interval in the range costs more than not inspecting</source>
        <translation>Bis zum Ausfall betreiben: Selbst das beste Intervall im Bereich kostet mehr als der Verzicht auf Inspektionen</translation>
    </message>
    <message>
        <source>the best interval lies at an end of the range; a wider one may hold a better</source>
        <translation>das beste Intervall liegt am Rand des Bereichs; ein größerer Bereich enthält vielleicht ein besseres</translation>
    </message>
    <message>
        <source>Defects arise at random, and each becomes a failure after its delay unless an inspection finds it first. A failure costs its downtime too.</source>
        <translation>Mängel entstehen zufällig und werden nach ihrer Verzugszeit zu Ausfällen, wenn keine Inspektion sie vorher findet. Ein Ausfall kostet auch seinen Stillstand.</translation>
    </message>
    <message>
        <source>it may never fail, so it has no best age</source>
        <translation>fällt vielleicht nie aus und hat daher kein bestes Tauschalter</translation>
    </message>
    <message>
        <source>Replace at</source>
        <translation>Tausch bei</translation>
    </message>
    <message>
        <source>The part is replaced by a new one at the age, or on failure. Both cost their downtime too.</source>
        <translation>Das Teil wird in diesem Alter oder bei Ausfall gegen ein neues getauscht. Beides kostet auch seinen Stillstand.</translation>
    </message>
    <message>
        <source>Intervals in a cycle</source>
        <translation>Intervalle je Zyklus</translation>
    </message>
    <message>
        <source>Replace after</source>
        <translation>Tausch nach</translation>
    </message>
    <message>
        <source>Cost against the cycle</source>
        <translation>Kosten je nach Zyklus</translation>
    </message>
    <message>
        <source>if the lowest reliability may be given up, run to failure: a new part after each failure costs only %1</source>
        <translation>ist die minimale Zuverlässigkeit verzichtbar, betreiben Sie das Teil bis zum Ausfall: Ein neues nach jedem Ausfall kostet nur %1</translation>
    </message>
    <message>
        <source>The cycle starts with a new part. Failures between actions are patched without changing its age, and all work costs its downtime too.</source>
        <translation>Der Zyklus beginnt mit einem neuen Teil. Ausfälle zwischen den Maßnahmen werden ohne Änderung des Alters repariert, und jede Arbeit kostet auch ihren Stillstand.</translation>
    </message>
    <message>
        <source>Each interval is lengthened by the best inspection interval, %1, and the failures expected in it are left as they were.</source>
        <translation>Jedes Intervall wird um das beste Inspektionsintervall (%1) verlängert; die darin erwarteten Ausfälle bleiben unverändert.</translation>
    </message>
    <message>
        <source>every threshold needs more than the limit of %1 actions</source>
        <translation>bei jeder Schwelle wird die Grenze von %1 Maßnahmen überschritten</translation>
    </message>
    <message>
        <source>Act at</source>
        <translation>Eingreifen bei</translation>
    </message>
    <message>
        <source>Services</source>
        <translation>Wartungen</translation>
    </message>
    <message>
        <source>Replacements</source>
        <translation>Tauschvorgänge</translation>
    </message>
    <message>
        <source>The cycle starts with a new part. The cost counts actions with their downtime, expected failures, and the life that the overhaul throws away.</source>
        <translation>Der Zyklus beginnt mit einem neuen Teil. Die Kosten umfassen Maßnahmen samt Stillstand, erwartete Ausfälle und die bei der Revision verschenkte Restlebensdauer.</translation>
    </message>
    <message>
        <source>its law has no climate factor, so every climate gives the same</source>
        <translation>die Verteilung hat keinen Klimafaktor; jedes Klima ergibt daher dasselbe</translation>
    </message>
    <message>
        <source>Cost against the threshold</source>
        <translation>Kosten je nach Schwelle</translation>
    </message>
    <message>
        <source>Cycle of %1</source>
        <translation>%1er-Zyklus</translation>
    </message>
    <message>
        <source>Cost each</source>
        <translation>Kosten je Gerät</translation>
    </message>
    <message>
        <source>Schedules by region</source>
        <translation>Zeitpläne nach Region</translation>
    </message>
    <message>
        <source>Budget of all regions</source>
        <translation>Budget aller Regionen</translation>
    </message>
    <message>
        <source>Map: first action</source>
        <translation>Karte: erste Maßnahme</translation>
    </message>
    <message>
        <source>Map: services</source>
        <translation>Karte: Wartungen</translation>
    </message>
    <message>
        <source>Map: cost</source>
        <translation>Karte: Kosten</translation>
    </message>
    <message>
        <source>First action</source>
        <translation>Erste Maßnahme</translation>
    </message>
    <message>
        <source>On the map of the first action, the horizon stands for no action at all.</source>
        <translation>Auf der Karte der ersten Maßnahme bedeutet der Horizont, dass gar keine Maßnahme anfällt.</translation>
    </message>
    <message>
        <source>Work</source>
        <translation>Aufwand</translation>
    </message>
    <message>
        <source>Units most at risk</source>
        <translation>Höchstes Risiko</translation>
    </message>
    <message>
        <source>Next visit</source>
        <translation>Nächster Aufenthalt</translation>
    </message>
    <message>
        <source>Reliability by then</source>
        <translation>Zuverlässigkeit bis dahin</translation>
    </message>
    <message>
        <source>Lowest in the plan</source>
        <translation>Tiefstwert im Plan</translation>
    </message>
    <message>
        <source>Month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>Order by</source>
        <translation>Bestellen bis</translation>
    </message>
    <message>
        <source>To order</source>
        <translation>Zu bestellen</translation>
    </message>
    <message>
        <source>By month</source>
        <translation>Nach Monat</translation>
    </message>
    <message>
        <source>Bay load</source>
        <translation>Auslastung</translation>
    </message>
    <message>
        <source>Cost by month</source>
        <translation>Kosten je Monat</translation>
    </message>
    <message>
        <source>Bay days</source>
        <translation>Stellplatztage</translation>
    </message>
    <message>
        <source>In use</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>Free</source>
        <translation>Frei</translation>
    </message>
    <message>
        <source>On record</source>
        <translation>Erfasst</translation>
    </message>
    <message>
        <source>What does not fit</source>
        <translation>Was nicht passt</translation>
    </message>
    <message>
        <source>Trouble</source>
        <translation>Konflikt</translation>
    </message>
    <message>
        <source>The fleet has no unit &quot;%1&quot;</source>
        <translation>Die Flotte hat kein Fahrzeug „%1“</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>Fahrzeuge</translation>
    </message>
    <message>
        <source>Most bays in use</source>
        <translation>Max. Belegung</translation>
    </message>
    <message>
        <source>Usage counts from the odometer&apos;s %1</source>
        <translation>Die Nutzung zählt ab dem Zählerstand %1</translation>
    </message>
    <message>
        <source>where a unit has no age for a part, the part is taken to be as old as the unit: %1</source>
        <translation>fehlt bei einem Fahrzeug das Alter eines Teils, gilt das Teil als so alt wie das Fahrzeug: %1</translation>
    </message>
    <message>
        <source>without the date of their last visit, these count their days from the plan&apos;s first: %1</source>
        <translation>ohne Datum des letzten Aufenthalts zählen die Tage dieser Fahrzeuge ab dem ersten Tag des Plans: %1</translation>
    </message>
    <message>
        <source>%1 has no spare &quot;%2&quot;, so that stock is not used</source>
        <translation>%1 hat kein Ersatzteil „%2“; dieser Bestand wird daher nicht verwendet</translation>
    </message>
    <message>
        <source>there is no fleet yet; import a fleet list on the Data page, or give one with --fleet</source>
        <translation>es gibt noch keine Flotte; importieren Sie auf der Seite „Daten“ eine Flottenliste oder geben Sie eine mit --fleet an</translation>
    </message>
    <message>
        <source>Your own timetable, which keeps every limit</source>
        <translation>Ihr eigener Terminplan; er hält alle Grenzen ein</translation>
    </message>
    <message>
        <source>it cannot take the job &quot;%1&quot;</source>
        <translation>die Arbeit „%1“ ist hier nicht möglich</translation>
    </message>
    <message>
        <source>it has no visit in the timetable</source>
        <translation>hat keinen Aufenthalt im Terminplan</translation>
    </message>
    <message>
        <source>%1 is too far from the plan&apos;s first day, %2; import a fresh fleet list and change that day</source>
        <translation>der %1 liegt zu weit vom ersten Tag des Plans (%2) entfernt; importieren Sie eine aktuelle Flottenliste und ändern Sie diesen Tag</translation>
    </message>
    <message>
        <source>Unit %1 is short of its requirements already, and falls to %2; bring it in now</source>
        <translation>Fahrzeug %1 verfehlt seine Anforderungen schon jetzt und sinkt auf %2; holen Sie es sofort in die Werkstatt</translation>
    </message>
    <message>
        <source>Unit %1 cannot reach its first stop within its requirements; bring it in by %2</source>
        <translation>Fahrzeug %1 hält seine Anforderungen nicht bis zur ersten Frist; holen Sie es bis zum %2 in die Werkstatt</translation>
    </message>
    <message>
        <source>Unit %1 is short of its requirements with your changes, and falls to %2; add jobs, or optimise the rest</source>
        <translation>Fahrzeug %1 verfehlt mit Ihren Änderungen seine Anforderungen und sinkt auf %2; fügen Sie Arbeiten hinzu oder optimieren Sie den Rest</translation>
    </message>
    <message>
        <source>Unit %1 is short of its requirements with your pins, and falls to %2; release some</source>
        <translation>Fahrzeug %1 verfehlt mit Ihren Fixierungen seine Anforderungen und sinkt auf %2; lösen Sie einige davon</translation>
    </message>
    <message>
        <source>No work was found that takes unit %1 from stop to stop within its requirements; space the stops closer, or lower the target</source>
        <translation>Es wurden keine Arbeiten gefunden, mit denen Fahrzeug %1 seine Anforderungen von Frist zu Frist hält; verkürzen Sie den Fristabstand oder senken Sie das Ziel</translation>
    </message>
    <message>
        <source>Add bays or hours a day, or let visits come earlier</source>
        <translation>Erhöhen Sie die Stellplätze oder die Stunden pro Tag, oder erlauben Sie mehr Vorlauf</translation>
    </message>
    <message>
        <source>The spares for %1 run out on %2; get %3 more by then, for %4</source>
        <translation>Die Ersatzteile für %1 gehen am %2 aus; beschaffen Sie bis dahin noch %3 Stück, für %4</translation>
    </message>
    <message>
        <source>Unit %1 has %2 stops ahead, and the limit is %3</source>
        <translation>Fahrzeug %1 hat %2 Fristen vor sich, die Grenze liegt bei %3</translation>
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
        <source>Also</source>
        <translation>Außerdem</translation>
    </message>
    <message>
        <source>The study</source>
        <translation>Die Studie</translation>
    </message>
    <message>
        <source>Cost against reliability</source>
        <translation>Kosten und Zuverlässigkeit</translation>
    </message>
    <message>
        <source>The best for the money</source>
        <translation>Das Beste fürs Geld</translation>
    </message>
    <message>
        <source>Chosen</source>
        <translation>Gewählt</translation>
    </message>
    <message>
        <source>System reliability</source>
        <translation>Systemzuverlässigkeit</translation>
    </message>
    <message>
        <source>Your plan</source>
        <translation>Ihr Plan</translation>
    </message>
    <message>
        <source>Lower %1</source>
        <translation>Unten %1</translation>
    </message>
    <message>
        <source>Upper %1</source>
        <translation>Oben %1</translation>
    </message>
    <message>
        <source>Subsystem %1 has more than the limit of %2 designs; allow fewer units, or no mixing</source>
        <translation>Teilsystem %1 überschreitet die Grenze von %2 Entwürfen; erlauben Sie weniger Einheiten oder kein Mischen</translation>
    </message>
    <message>
        <source>%1 × %2</source>
        <translation>%1 × %2</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Each spare starts its own bathtub when it is switched in.</source>
        <translation>Jede Reserve beginnt ihre eigene Badewannenkurve, wenn sie zugeschaltet wird.</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>Entwurf</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Aktiv</translation>
    </message>
    <message>
        <source>Cold spares</source>
        <translation>Kalte Reserven</translation>
    </message>
    <message>
        <source>Resources</source>
        <translation>Ressourcen</translation>
    </message>
    <message>
        <source>Resource</source>
        <translation>Ressource</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>Verbraucht</translation>
    </message>
    <message>
        <source>Limit</source>
        <translation>Grenze</translation>
    </message>
    <message>
        <source>Share of the limit</source>
        <translation>Anteil der Grenze</translation>
    </message>
    <message>
        <source>Against constant rates</source>
        <translation>Vergleich mit konstanten Raten</translation>
    </message>
    <message>
        <source>Designed with</source>
        <translation>Entworfen für</translation>
    </message>
    <message>
        <source>Subsystems that differ</source>
        <translation>Abweichende Teilsysteme</translation>
    </message>
    <message>
        <source>Early failures and wear-out</source>
        <translation>Früh- und Verschleißausfälle</translation>
    </message>
    <message>
        <source>Constant rates</source>
        <translation>Konstante Raten</translation>
    </message>
    <message>
        <source>no design fits the limits</source>
        <translation>kein Entwurf hält die Grenzen ein</translation>
    </message>
    <message>
        <source>no design was found in the time allowed, though one may exist</source>
        <translation>im Zeitlimit wurde kein Entwurf gefunden; es kann aber einen geben</translation>
    </message>
    <message>
        <source>no design within the limits reaches %1; the best gives %2</source>
        <translation>kein Entwurf innerhalb der Grenzen erreicht %1; der beste ergibt %2</translation>
    </message>
    <message>
        <source>No limits would do: allow more units or better options, or lower the target</source>
        <translation>Höhere Grenzen helfen nicht: Erlauben Sie mehr Einheiten oder bessere Varianten, oder senken Sie das Ziel</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Raise %1</source>
        <translation>Erlauben Sie mindestens: %1</translation>
    </message>
    <message>
        <source>Proven best</source>
        <translation>Bewiesen optimal</translation>
    </message>
    <message>
        <source>Not proven</source>
        <translation>Nicht bewiesen</translation>
    </message>
    <message>
        <source>No plan</source>
        <translation>Kein Plan</translation>
    </message>
    <message>
        <source>The requirements are not met</source>
        <translation>Die Anforderungen sind nicht erfüllt</translation>
    </message>
    <message>
        <source>Follows its rule; not claimed to be the best</source>
        <translation>Folgt seiner Regel; nicht unbedingt optimal</translation>
    </message>
    <message>
        <source>The search ended</source>
        <translation>Die Suche ist beendet</translation>
    </message>
    <message>
        <source>Stopped</source>
        <translation>Gestoppt</translation>
    </message>
    <message>
        <source>Time limit reached</source>
        <translation>Zeitlimit erreicht</translation>
    </message>
    <message>
        <source>%1; this is the best found</source>
        <translation>%1; dies ist das beste gefundene Ergebnis</translation>
    </message>
    <message>
        <source>The project has no studies</source>
        <translation>Das Projekt hat keine Studien</translation>
    </message>
    <message>
        <source>There is no study &quot;%1&quot;; the project has %2</source>
        <translation>Es gibt keine Studie „%1“; das Projekt hat %2</translation>
    </message>
    <message>
        <source>Each part&apos;s reliability is counted since it was last worked on.</source>
        <translation>Die Zuverlässigkeit jedes Teils zählt ab der letzten Arbeit daran.</translation>
    </message>
    <message>
        <source>Reliability is the chance of getting this far through the mission.</source>
        <translation>Zuverlässigkeit ist die Wahrscheinlichkeit, im Einsatz bis hierher zu kommen.</translation>
    </message>
    <message>
        <source>Reliability is counted since each part was new: a part that fails stays failed until it is changed.</source>
        <translation>Die Zuverlässigkeit zählt ab dem Neuzustand jedes Teils: Ein ausgefallenes Teil bleibt ausgefallen, bis es getauscht wird.</translation>
    </message>
    <message>
        <source>Reliability is counted from the last stop: every part is taken to work on leaving a stop.</source>
        <translation>Die Zuverlässigkeit zählt ab der letzten Frist: Nach einer Frist gilt jedes Teil als intakt.</translation>
    </message>
    <message>
        <source>Reliability is the chance of finishing a mission of %1 that starts at that point.</source>
        <translation>Zuverlässigkeit ist die Wahrscheinlichkeit, dass ein an diesem Punkt beginnender Einsatz über %1 gelingt.</translation>
    </message>
    <message>
        <source>there are no components to plan for yet</source>
        <translation>es gibt noch keine Komponenten zum Planen</translation>
    </message>
    <message>
        <source>Parts fail independently of each other, and usage stands still during work.</source>
        <translation>Teile fallen unabhängig voneinander aus, und während der Arbeiten ruht die Nutzung.</translation>
    </message>
    <message>
        <source>Breaks a limit</source>
        <translation>Verletzt eine Grenze</translation>
    </message>
    <message>
        <source>Age then</source>
        <translation>Erreichtes Alter</translation>
    </message>
    <message>
        <source>Crew</source>
        <translation>Team</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Zu lang</translation>
    </message>
    <message>
        <source>Reliability on leaving</source>
        <translation>Zuverlässigkeit danach</translation>
    </message>
    <message>
        <source>At the next stop</source>
        <translation>Bei der nächsten Frist</translation>
    </message>
    <message>
        <source>late</source>
        <translation>zu lang</translation>
    </message>
    <message>
        <source>Stops with work</source>
        <translation>Fristen mit Arbeiten</translation>
    </message>
    <message>
        <source>Stop more often: with every part new, the target holds for %1</source>
        <translation>Verkürzen Sie den Fristabstand: Mit lauter neuen Teilen hält das Ziel für %1</translation>
    </message>
    <message>
        <source>Use a longer-lived part, or add redundancy: %1 weighs most</source>
        <translation>Verwenden Sie ein langlebigeres Teil oder mehr Redundanz: %1 fällt am stärksten ins Gewicht</translation>
    </message>
    <message>
        <source>Allow work on more parts at the stop at %1; it excludes %2</source>
        <translation>Erlauben Sie in der Frist bei %1 Arbeiten an mehr Teilen; ausgeschlossen: %2</translation>
    </message>
    <message>
        <source>Allow more than %1, or more crews, at the stop at %2</source>
        <translation>Erlauben Sie in der Frist bei %2 mehr als %1 oder mehr Teams</translation>
    </message>
    <message>
        <source>Give a cost of replacement to %1, which cannot be changed without one</source>
        <translation>Geben Sie Tauschkosten für %1 an; ohne sie ist kein Tausch möglich</translation>
    </message>
    <message>
        <source>what is pinned or forbidden at %1 clashes with the stop&apos;s limits, or with its own</source>
        <translation>was bei %1 fixiert oder gesperrt ist, widerspricht den Grenzen der Frist oder denen der Komponente</translation>
    </message>
    <message>
        <source>no plan keeps it within its own lowest reliability and highest age from %1 to %2</source>
        <translation>kein Plan hält von %1 bis %2 die minimale Zuverlässigkeit und das Höchstalter dieser Komponente ein</translation>
    </message>
    <message>
        <source>Stop more often, let it be changed at that stop, or ease its limits</source>
        <translation>Verkürzen Sie den Fristabstand, erlauben Sie den Tausch bei dieser Frist oder lockern Sie die Grenzen der Komponente</translation>
    </message>
    <message>
        <source>no plan holds %1 from %2 to %3; the best that can be reached there is %4</source>
        <translation>kein Plan hält %1 von %2 bis %3; erreichbar sind dort höchstens %4</translation>
    </message>
    <message>
        <source>Lower the target to %1 or less</source>
        <translation>Senken Sie das Ziel auf %1 oder weniger</translation>
    </message>
    <message>
        <source>the work that the parts&apos; own limits call for does not fit the stop at %1</source>
        <translation>die Arbeiten, die die eigenen Grenzen der Teile verlangen, passen nicht in die Frist bei %1</translation>
    </message>
    <message>
        <source>with %1 stops and %2 components, it can be in more than %3 states at a stop, which is past the limit; use fewer stops, or fewer spares with a limited stock</source>
        <translation>bei %1 Fristen und %2 Komponenten sind an einer Frist mehr als %3 Zustände möglich, was die Grenze überschreitet; verwenden Sie weniger Fristen oder weniger Ersatzteile mit begrenztem Bestand</translation>
    </message>
    <message>
        <source>without a cost of replacement, these are never changed: %1</source>
        <translation>ohne Tauschkosten werden diese Komponenten nie getauscht: %1</translation>
    </message>
    <message>
        <source>there are too many sequences of services to try them all, so nothing is proven; set a low limit on services to get a bound</source>
        <translation>es gibt zu viele Wartungsfolgen, um alle zu prüfen, daher ist nichts bewiesen; begrenzen Sie die Wartungen auf wenige, um eine Schranke zu erhalten</translation>
    </message>
    <message>
        <source>some stops had too many sets of changes to compare them all; the best found was taken</source>
        <translation>bei einigen Fristen gab es zu viele Tauschkombinationen, um alle zu vergleichen; gewählt wurde die beste gefundene</translation>
    </message>
    <message>
        <source>this rule cannot hold %1 from %2 to %3</source>
        <translation>diese Regel kann %1 von %2 bis %3 nicht halten</translation>
    </message>
    <message>
        <source>Use the solver &quot;%1&quot;, which can do work ahead of time</source>
        <translation>Verwenden Sie den Solver „%1“, der Arbeiten vorziehen kann</translation>
    </message>
    <message>
        <source>no plan fits the hours of the stops</source>
        <translation>kein Plan kommt mit den Stunden der Fristen aus</translation>
    </message>
    <message>
        <source>no plan was found in the time allowed, though one may exist</source>
        <translation>im Zeitlimit wurde kein Plan gefunden; es kann aber einen geben</translation>
    </message>
    <message>
        <source>Allow more hours at the stops, or a longer time limit</source>
        <translation>Erlauben Sie mehr Stunden bei den Fristen oder ein längeres Zeitlimit</translation>
    </message>
    <message>
        <source>by %1 it falls to %2, below its threshold of %3</source>
        <translation>sinkt bis %1 auf %2, unter die Schwelle von %3</translation>
    </message>
    <message>
        <source>Release some of the pins</source>
        <translation>Lösen Sie einige Fixierungen</translation>
    </message>
    <message>
        <source>its pin at %1 lies at no stop, and has no effect</source>
        <translation>die Fixierung bei %1 liegt auf keiner Frist und hat keine Wirkung</translation>
    </message>
    <message>
        <source>The method&apos;s plan with your pins laid over it; it does not plan around them</source>
        <translation>Der Plan der Methode, überlagert mit Ihren Fixierungen; sie plant nicht um diese herum</translation>
    </message>
    <message>
        <source>The unit has no visit; add one in the timetable first</source>
        <translation>Das Fahrzeug hat keinen Aufenthalt; fügen Sie zuerst im Terminplan einen hinzu</translation>
    </message>
    <message>
        <source>Changes</source>
        <translation>Änderungen</translation>
    </message>
    <message>
        <source>Jobs that differ</source>
        <translation>Abweichende Arbeiten</translation>
    </message>
    <message>
        <source>Of %1 differences, the first %2 are listed.</source>
        <translation>Von %1 Unterschieden sind die ersten %2 aufgeführt.</translation>
    </message>
    <message>
        <source>Cost so far</source>
        <translation>Kumulierte Kosten</translation>
    </message>
    <message>
        <source>The project has no scenarios</source>
        <translation>Das Projekt hat keine Szenarien</translation>
    </message>
    <message>
        <source>As planned</source>
        <translation>Wie geplant</translation>
    </message>
    <message>
        <source>%1: these have no effect on this study: %2.</source>
        <translation>%1: ohne Wirkung auf diese Studie: %2.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>A failed part is patched at once, and runs on at the same age.</source>
        <translation>Ein ausgefallenes Teil wird sofort repariert und läuft mit gleichem Alter weiter.</translation>
    </message>
    <message>
        <source>A failed part is replaced at once.</source>
        <translation>Ein ausgefallenes Teil wird sofort getauscht.</translation>
    </message>
    <message>
        <source>A failed part stays failed until the plan works on it or the system fails; then all failed parts are replaced.</source>
        <translation>Ein ausgefallenes Teil bleibt ausgefallen, bis der Plan eine Arbeit daran vorsieht oder das System ausfällt; dann werden alle ausgefallenen Teile getauscht.</translation>
    </message>
    <message>
        <source>Failures by component</source>
        <translation>Ausfälle je Komponente</translation>
    </message>
    <message>
        <source>This study gives no plan to simulate.</source>
        <translation>Diese Studie liefert keinen Plan zum Simulieren.</translation>
    </message>
    <message>
        <source>Estimates</source>
        <translation>Schätzwerte</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Mittelwert</translation>
    </message>
    <message>
        <source>95% from</source>
        <translation>95 % von</translation>
    </message>
    <message>
        <source>95% to</source>
        <translation>95 % bis</translation>
    </message>
    <message>
        <source>System failures</source>
        <translation>Systemausfälle</translation>
    </message>
    <message>
        <source>Replacement rate</source>
        <translation>Tauschquote</translation>
    </message>
    <message>
        <source>Fault share</source>
        <translation>Störungsanteil</translation>
    </message>
    <message>
        <source>Part failures</source>
        <translation>Teileausfälle</translation>
    </message>
    <message>
        <source>Units with no system failure</source>
        <translation>Fahrzeuge ohne Systemausfall</translation>
    </message>
    <message>
        <source>Runs: %1, from seed %2.</source>
        <translation>Durchläufe: %1, mit Startwert %2.</translation>
    </message>
    <message>
        <source>The fault share needs a rate of other delays.</source>
        <translation>Für den Störungsanteil ist eine Rate anderer Störungen nötig.</translation>
    </message>
    <message>
        <source>This study has no reliability target to vary.</source>
        <translation>Diese Studie hat kein Zuverlässigkeitsziel, das sich variieren ließe.</translation>
    </message>
    <message>
        <source>Cost against the target</source>
        <translation>Kosten je nach Ziel</translation>
    </message>
    <message>
        <source>Each target is planned afresh, with your pins.</source>
        <translation>Jedes Ziel wird neu geplant, mit Ihren Fixierungen.</translation>
    </message>
    <message>
        <source>Why each job is there</source>
        <translation>Grund jeder Arbeit</translation>
    </message>
    <message>
        <source>Lowest without it</source>
        <translation>Tiefstwert ohne sie</translation>
    </message>
    <message>
        <source>Reached at</source>
        <translation>Erreicht bei</translation>
    </message>
    <message>
        <source>That would break</source>
        <translation>Verletzt wäre</translation>
    </message>
    <message>
        <source>the target</source>
        <translation>das Ziel</translation>
    </message>
    <message>
        <source>the part&apos;s own limit</source>
        <translation>die Grenze des Teils</translation>
    </message>
    <message>
        <source>there are no components yet</source>
        <translation>es gibt noch keine Komponenten</translation>
    </message>
    <message>
        <source>Usage from today</source>
        <translation>Nutzung ab heute</translation>
    </message>
    <message>
        <source>System</source>
        <translation>System</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>Teile</translation>
    </message>
    <message>
        <source>Importance at %1</source>
        <translation>Importanz bei %1</translation>
    </message>
    <message>
        <source>Criticality</source>
        <translation>Kritikalität</translation>
    </message>
    <message>
        <source>If the system has failed, the chance that this part is a cause.</source>
        <translation>Die Wahrscheinlichkeit, dass dieses Teil eine Ursache ist, wenn das System ausgefallen ist.</translation>
    </message>
    <message>
        <source>Birnbaum</source>
        <translation>Birnbaum</translation>
    </message>
    <message>
        <source>How much the system gains for each gain in this part&apos;s reliability.</source>
        <translation>Wie viel das System gewinnt, wenn die Zuverlässigkeit dieses Teils steigt.</translation>
    </message>
    <message>
        <source>Achievement</source>
        <translation>Erhöhung</translation>
    </message>
    <message>
        <source>Achievement worth: how many times likelier a failure is once this part has failed.</source>
        <translation>Risikoerhöhungsfaktor (RAW): wievielmal wahrscheinlicher ein Ausfall ist, sobald dieses Teil ausgefallen ist.</translation>
    </message>
    <message>
        <source>Reduction</source>
        <translation>Minderung</translation>
    </message>
    <message>
        <source>Reduction worth: how many times rarer a failure would be if this part never failed.</source>
        <translation>Risikominderungsfaktor (RRW): wievielmal seltener ein Ausfall wäre, wenn dieses Teil nie ausfiele.</translation>
    </message>
    <message>
        <source>Minimal cut sets</source>
        <translation>Minimalschnitte</translation>
    </message>
    <message>
        <source>Order</source>
        <translation>Ordnung</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
        <source>Failed together</source>
        <translation>Gemeinsam ausgefallen</translation>
    </message>
    <message>
        <source>Allocated requirements</source>
        <translation>Aufgeteilte Anforderungen</translation>
    </message>
    <message>
        <source>Requirement</source>
        <translation>Anforderung</translation>
    </message>
    <message>
        <source>its cut sets are too many to be found within about 1 GB</source>
        <translation>es gibt zu viele Minimalschnitte, um sie mit etwa 1 GB zu finden</translation>
    </message>
    <message>
        <source>it is too tangled to be solved exactly within the limit of %1 decision nodes (about 1 GB); use fewer cross-links or repeated parts, or split it into independent sub-diagrams</source>
        <translation>die Struktur ist zu verflochten, um sie innerhalb der Grenze von %1 Entscheidungsknoten (etwa 1 GB) exakt zu lösen; verwenden Sie weniger Querverbindungen oder mehrfach gezeichnete Teile, oder zerlegen Sie sie in unabhängige Unterdiagramme</translation>
    </message>
    <message>
        <source>Zoom in</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom in (Ctrl and the wheel)</source>
        <translation>Vergrößern (Strg und Mausrad)</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Show all</source>
        <translation>Alles zeigen</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>Alle Dateien (*)</translation>
    </message>
    <message>
        <source>MMM yyyy</source>
        <translation>MMM yyyy</translation>
    </message>
    <message>
        <source>MMM d, yyyy</source>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>d MMM yyyy</source>
        <translation>d. MMM yyyy</translation>
    </message>
    <message>
        <source>Colour the blocks by</source>
        <translation>Blöcke färben nach</translation>
    </message>
    <message>
        <source>Colour by reliability</source>
        <translation>Farbe: Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Colour by importance</source>
        <translation>Farbe: Importanz</translation>
    </message>
    <message>
        <source>No colours</source>
        <translation>Keine Farben</translation>
    </message>
    <message>
        <source>Up to order</source>
        <translation>Bis Ordnung</translation>
    </message>
    <message>
        <source>The most parts in one set.</source>
        <translation>Die Höchstzahl der Teile in einem Schnitt.</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>List the smallest sets of parts whose failure together fails the system.</source>
        <translation>Die kleinsten Mengen von Teilen auflisten, deren gemeinsamer Ausfall das System ausfallen lässt.</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>Importanz</translation>
    </message>
    <message>
        <source>Cut sets</source>
        <translation>Schnitte</translation>
    </message>
    <message>
        <source>Requirements</source>
        <translation>Anforderungen</translation>
    </message>
    <message>
        <source>The system&apos;s reliability shows here once it has a block.</source>
        <translation>Hier erscheint die Systemzuverlässigkeit, sobald es einen Block gibt.</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Berechnung läuft…</translation>
    </message>
    <message>
        <source>The system cannot be worked out yet.</source>
        <translation>Das System lässt sich noch nicht berechnen.</translation>
    </message>
    <message>
        <source>Chance by %1</source>
        <translation>Wahrsch. bis %1</translation>
    </message>
    <message>
        <source>%1 found, %2 listed</source>
        <translation>%1 gefunden, %2 aufgeführt</translation>
    </message>
    <message>
        <source>%1 found</source>
        <translation>%1 gefunden</translation>
    </message>
    <message>
        <source>Curve to show</source>
        <translation>Angezeigte Kurve</translation>
    </message>
    <message>
        <source>The share of parts that still work at each age</source>
        <translation>Der Anteil der Teile, die im jeweiligen Alter noch intakt sind</translation>
    </message>
    <message>
        <source>Hazard</source>
        <translation>Ausfallrate</translation>
    </message>
    <message>
        <source>The rate of failure among those that still work</source>
        <translation>Die Rate der Ausfälle unter den noch intakten Teilen</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>Dichte</translation>
    </message>
    <message>
        <source>The ages at which parts fail</source>
        <translation>In welchem Alter die Teile ausfallen</translation>
    </message>
    <message>
        <source>Mean life %1
B10 life (10% failed) %2</source>
        <translation>Mittlere Lebensdauer %1
B10 (10 % ausgefallen) %2</translation>
    </message>
    <message>
        <source>none yet</source>
        <translation>noch keine</translation>
    </message>
    <message>
        <source>Age of
%1</source>
        <translation>Alter von
%1</translation>
    </message>
    <message>
        <source>Add a unit</source>
        <translation>Fahrzeug hinzufügen</translation>
    </message>
    <message>
        <source>Import your fleet list, or add the units one by one.</source>
        <translation>Importieren Sie Ihre Flottenliste oder fügen Sie die Fahrzeuge einzeln hinzu.</translation>
    </message>
    <message>
        <source>Add a component</source>
        <translation>Komponente hinzufügen</translation>
    </message>
    <message>
        <source>Add a component, or paste rows from a spreadsheet in the order of these columns.</source>
        <translation>Legen Sie eine Komponente an oder fügen Sie Zeilen aus einer Tabellenkalkulation in der Reihenfolge dieser Spalten ein.</translation>
    </message>
    <message>
        <source>Add conditions</source>
        <translation>Bedingungen hinzufügen</translation>
    </message>
    <message>
        <source>Add a row for each terrain or climate that the system works in. An empty life factor or duty counts as 1.</source>
        <translation>Fügen Sie eine Zeile für jedes Gelände oder Klima hinzu, in dem das System arbeitet. Ein leerer Lebensdauer-Faktor oder Betriebsanteil gilt als 1.</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Zeilen löschen</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Einfügen</translation>
    </message>
    <message>
        <source>Paste cells from a spreadsheet, starting at the current cell</source>
        <translation>Zellen aus einer Tabellenkalkulation ab der aktuellen Zelle einfügen</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Zellen leeren</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Nothing was pasted.</source>
        <translation>Es wurde nichts eingefügt.</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard has more columns than fit here.</source>
        <translation>Es wurde nichts eingefügt: Die Zwischenablage hat mehr Spalten, als hier Platz haben.</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>%1 ändern</translation>
    </message>
    <message>
        <source>&quot;%1&quot; cannot go here; this is changed in the inspector</source>
        <translation>„%1“ ist hier nicht möglich; dies wird im Inspektor geändert</translation>
    </message>
    <message>
        <source>Add a row</source>
        <translation>Zeile hinzufügen</translation>
    </message>
    <message>
        <source>Diagram</source>
        <translation>Diagramm</translation>
    </message>
    <message>
        <source>Blank &amp;template</source>
        <translation>Leere &amp;Vorlage</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>Tabelle &amp;importieren…</translation>
    </message>
    <message>
        <source>Import from the &amp;clipboard…</source>
        <translation>Aus Z&amp;wischenablage importieren…</translation>
    </message>
    <message>
        <source>Cells copied from a spreadsheet, with their headers</source>
        <translation>Aus einer Tabellenkalkulation kopierte Zellen mit ihren Überschriften</translation>
    </message>
    <message>
        <source>Save an empty table with the right headers</source>
        <translation>Eine leere Tabelle mit den richtigen Überschriften speichern</translation>
    </message>
    <message>
        <source>Lifetimes</source>
        <translation>Lebensdauern</translation>
    </message>
    <message>
        <source>Import a table</source>
        <translation>Tabelle importieren</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx *.xlsm)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx *.xlsm)</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>%1 importieren</translation>
    </message>
    <message>
        <source>Save a blank table</source>
        <translation>Leere Tabelle speichern</translation>
    </message>
    <message>
        <source>CSV tables (*.csv)</source>
        <translation>CSV-Tabellen (*.csv)</translation>
    </message>
    <message>
        <source>The file was not written.</source>
        <translation>Die Datei wurde nicht geschrieben.</translation>
    </message>
    <message>
        <source>Component in the table</source>
        <translation>Komponente in der Tabelle</translation>
    </message>
    <message>
        <source>Component to give the estimates to</source>
        <translation>Komponente, die die Schätzwerte erhält</translation>
    </message>
    <message>
        <source>Use for this component</source>
        <translation>Für Komponente übernehmen</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Anpassung läuft…</translation>
    </message>
    <message>
        <source>Choose a component first; they are added on the System page.</source>
        <translation>Wählen Sie zuerst eine Komponente; angelegt werden sie auf der Seite „System“.</translation>
    </message>
    <message>
        <source>Use the estimates</source>
        <translation>Schätzwerte übernehmen</translation>
    </message>
    <message>
        <source>Fitted with its service to %1</source>
        <translation>Samt Wartung an %1 angepasst</translation>
    </message>
    <message>
        <source>The estimates are in use. Check the costs beside them in the inspector.</source>
        <translation>Die Schätzwerte sind übernommen. Prüfen Sie im Inspektor die zugehörigen Kosten.</translation>
    </message>
    <message>
        <source>Component to give the law to</source>
        <translation>Komponente, die die Verteilung erhält</translation>
    </message>
    <message>
        <source>Weibull shape</source>
        <translation>Weibull-Form</translation>
    </message>
    <message>
        <source>Give the component the selected law, with a note of where it came from.</source>
        <translation>Der Komponente die ausgewählte Verteilung zuweisen, mit einem Vermerk zur Quelle.</translation>
    </message>
    <message>
        <source>Use the best for all</source>
        <translation>Beste für alle übernehmen</translation>
    </message>
    <message>
        <source>Give each component in the table its best law. Those that the project lacks are added.</source>
        <translation>Jeder Komponente der Tabelle ihre beste Verteilung zuweisen. Im Projekt fehlende werden angelegt.</translation>
    </message>
    <message>
        <source>Take the ages into the fleet</source>
        <translation>Alter in Flotte übernehmen</translation>
    </message>
    <message>
        <source>Add or update each unit of the log, with the present ages of its parts.</source>
        <translation>Jedes Fahrzeug der Historie mit dem heutigen Alter seiner Teile anlegen oder aktualisieren.</translation>
    </message>
    <message>
        <source>Import life records, a maintenance history or wear readings, and the laws that fit them show here.
CSV, TSV and .xlsx files are read as they are. A template shows what the columns may be.</source>
        <translation>Importieren Sie Lebensdauerdaten, eine Instandhaltungshistorie oder Verschleißmessungen; die passenden Verteilungen erscheinen dann hier.
CSV-, TSV- und .xlsx-Dateien werden gelesen, wie sie sind. Eine Vorlage zeigt die möglichen Spalten.</translation>
    </message>
    <message>
        <source>fitted</source>
        <translation>geschätzt</translation>
    </message>
    <message>
        <source>All components</source>
        <translation>Alle Komponenten</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Vertrauensniveau</translation>
    </message>
    <message>
        <source>Of the bounds and of the band.</source>
        <translation>Gilt für die Vertrauensgrenzen und das Band.</translation>
    </message>
    <message>
        <source>The shape must be a number above 0.</source>
        <translation>Die Form muss eine Zahl über 0 sein.</translation>
    </message>
    <message>
        <source>A new component</source>
        <translation>Neue Komponente</translation>
    </message>
    <message>
        <source>The readings fall, so wear is counted as their fall</source>
        <translation>Die Messwerte sinken; als Verschleiß gilt daher ihre Abnahme</translation>
    </message>
    <message>
        <source>Fitted to the wear readings in %1</source>
        <translation>An die Verschleißmessungen in %1 angepasst</translation>
    </message>
    <message>
        <source>Use the fitted law</source>
        <translation>Angepasste Verteilung übernehmen</translation>
    </message>
    <message>
        <source>Laws applied: %1 of %2</source>
        <translation>Übernommene Verteilungen: %1 von %2</translation>
    </message>
    <message>
        <source>The law is in use.</source>
        <translation>Die Verteilung ist übernommen.</translation>
    </message>
    <message>
        <source>Choose the component that the log is about, or use its law first.</source>
        <translation>Wählen Sie die Komponente, um die es in der Historie geht, oder übernehmen Sie zuerst ihre Verteilung.</translation>
    </message>
    <message>
        <source>Units in the fleet list: %1</source>
        <translation>Fahrzeuge in der Flottenliste: %1</translation>
    </message>
    <message>
        <source>In the file</source>
        <translation>In der Datei</translation>
    </message>
    <message>
        <source>As it is read</source>
        <translation>So wird gelesen</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Zeile</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>Zwischenablage</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>&amp;Importieren</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>In the file (the first rows)</source>
        <translation>In der Datei (die ersten Zeilen)</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>Wird gelesen…</translation>
    </message>
    <message>
        <source>It cannot be imported yet: answer what is marked on the left.</source>
        <translation>Der Import ist noch nicht möglich: Klären Sie, was links markiert ist.</translation>
    </message>
    <message>
        <source>It cannot be imported as it is: see the list above. Nothing has been changed.</source>
        <translation>Der Import ist so nicht möglich: siehe die Liste oben. Es wurde nichts geändert.</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>%1 (detected)</source>
        <translation>%1 (erkannt)</translation>
    </message>
    <message>
        <source>Kind of table</source>
        <translation>Tabellenart</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Blatt</translation>
    </message>
    <message>
        <source>Encoding</source>
        <translation>Kodierung</translation>
    </message>
    <message>
        <source>Separator</source>
        <translation>Trennzeichen</translation>
    </message>
    <message>
        <source>Headers</source>
        <translation>Kopfzeile</translation>
    </message>
    <message>
        <source>Numbers</source>
        <translation>Zahlen</translation>
    </message>
    <message>
        <source>Dates</source>
        <translation>Datumsformat</translation>
    </message>
    <message>
        <source>Usage is in</source>
        <translation>Nutzung in</translation>
    </message>
    <message>
        <source>Day of the readings</source>
        <translation>Ablesedatum</translation>
    </message>
    <message>
        <source>Words for a failure</source>
        <translation>Wörter für Ausfall</translation>
    </message>
    <message>
        <source>Words for no failure</source>
        <translation>Wörter für intakt</translation>
    </message>
    <message>
        <source>word, word</source>
        <translation>Wort, Wort</translation>
    </message>
    <message>
        <source>Show the columns that were not found</source>
        <translation>Nicht gefundene Spalten zeigen</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>Spalten</translation>
    </message>
    <message>
        <source>Western European</source>
        <translation>Westeuropäisch</translation>
    </message>
    <message>
        <source>Central European</source>
        <translation>Mitteleuropäisch</translation>
    </message>
    <message>
        <source>Cyrillic</source>
        <translation>Kyrillisch</translation>
    </message>
    <message>
        <source>Turkish</source>
        <translation>Türkisch</translation>
    </message>
    <message>
        <source>Chinese (GB18030)</source>
        <translation>Chinesisch (GB18030)</translation>
    </message>
    <message>
        <source>Chinese (Big5)</source>
        <translation>Chinesisch (Big5)</translation>
    </message>
    <message>
        <source>Japanese</source>
        <translation>Japanisch</translation>
    </message>
    <message>
        <source>Korean</source>
        <translation>Koreanisch</translation>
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
        <source>Bar</source>
        <translation>Senkrechtstrich</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>Leerzeichen</translation>
    </message>
    <message>
        <source>Row %1</source>
        <translation>Zeile %1</translation>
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
        <source>miles</source>
        <translation>Meilen</translation>
    </message>
    <message>
        <source>hours</source>
        <translation>Stunden</translation>
    </message>
    <message>
        <source>What the headers say, or %1</source>
        <translation>Laut Kopfzeile, sonst %1</translation>
    </message>
    <message>
        <source>Not in the table</source>
        <translation>Nicht in der Tabelle</translation>
    </message>
    <message>
        <source>How much of the resource one takes.</source>
        <translation>Wie viel eine Einheit von der Ressource braucht.</translation>
    </message>
    <message>
        <source>Switch
%1</source>
        <translation>Umschalter
%1</translation>
    </message>
    <message>
        <source>Most
units</source>
        <translation>Max.
Einheiten</translation>
    </message>
    <message>
        <source>Switch
reliability</source>
        <translation>Umschalter
Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Add an option</source>
        <translation>Variante hinzufügen</translation>
    </message>
    <message>
        <source>Add the options that each subsystem can be built from, or import them. A new name under Subsystem starts another.</source>
        <translation>Geben Sie die Varianten ein, aus denen jedes Teilsystem gebaut werden kann, oder importieren Sie sie. Ein neuer Name unter „Teilsystem“ legt ein weiteres an.</translation>
    </message>
    <message>
        <source>Use this design</source>
        <translation>Entwurf übernehmen</translation>
    </message>
    <message>
        <source>Find the most reliable redundancy for the money, from a catalogue of the units that you could build with.</source>
        <translation>Finden Sie die zuverlässigste Redundanz fürs Geld, aus einem Katalog der Einheiten, mit denen Sie bauen könnten.</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>Importieren…</translation>
    </message>
    <message>
        <source>Replace the catalogue with a table</source>
        <translation>Den Katalog durch eine Tabelle ersetzen</translation>
    </message>
    <message>
        <source>Find the answer, and keep it up to date</source>
        <translation>Das Ergebnis berechnen und aktuell halten</translation>
    </message>
    <message>
        <source>The design was not used.</source>
        <translation>Der Entwurf wurde nicht übernommen.</translation>
    </message>
    <message>
        <source>Sub-diagram</source>
        <translation>Unterdiagramm</translation>
    </message>
    <message>
        <source>Blocks to add</source>
        <translation>Blöcke zum Hinzufügen</translation>
    </message>
    <message>
        <source>%1 (not drawn)</source>
        <translation>%1 (nicht gezeichnet)</translation>
    </message>
    <message>
        <source>New block</source>
        <translation>Neuer Block</translation>
    </message>
    <message>
        <source>A new component. Drop it on a wire to put it in series.</source>
        <translation>Eine neue Komponente. Auf einer Verbindung abgelegt, wird sie in Reihe geschaltet.</translation>
    </message>
    <message>
        <source>Junction</source>
        <translation>Knoten</translation>
    </message>
    <message>
        <source>A point where wires meet. It never fails.</source>
        <translation>Ein Punkt, an dem sich Verbindungen treffen. Er fällt nie aus.</translation>
    </message>
    <message>
        <source>Vote (k of n)</source>
        <translation>Voter (k aus n)</translation>
    </message>
    <message>
        <source>Passed when enough of the wires into it are.</source>
        <translation>Funktioniert, wenn genügend eingehende Verbindungen funktionieren.</translation>
    </message>
    <message>
        <source>Standby group</source>
        <translation>Standby-Gruppe</translation>
    </message>
    <message>
        <source>A running part, with cold spares behind a switch.</source>
        <translation>Ein aktives Teil mit kalten Reserven hinter einem Umschalter.</translation>
    </message>
    <message>
        <source>A block with a diagram of its own inside.</source>
        <translation>Ein Block, der ein eigenes Diagramm enthält.</translation>
    </message>
    <message>
        <source>In this project</source>
        <translation>In diesem Projekt</translation>
    </message>
    <message>
        <source>Drawn twice, it is still the same part.</source>
        <translation>Auch zweimal gezeichnet bleibt es dasselbe Teil.</translation>
    </message>
    <message>
        <source>Add a block</source>
        <translation>Block hinzufügen</translation>
    </message>
    <message>
        <source>%1, spare %2</source>
        <translation>%1, Reserve %2</translation>
    </message>
    <message>
        <source>Put in series</source>
        <translation>In Reihe schalten</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Draw a wire</source>
        <translation>Verbindung ziehen</translation>
    </message>
    <message>
        <source>Two-way link</source>
        <translation>Verbindung in beide Richtungen</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>There are no blocks on the clipboard.</source>
        <translation>Die Zwischenablage enthält keine Blöcke.</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>Duplizieren</translation>
    </message>
    <message>
        <source>Tidy the layout</source>
        <translation>Diagramm anordnen</translation>
    </message>
    <message>
        <source>Add in series</source>
        <translation>In Reihe hinzufügen</translation>
    </message>
    <message>
        <source>Add in parallel</source>
        <translation>Parallel hinzufügen</translation>
    </message>
    <message>
        <source>Add a vote after</source>
        <translation>Voter dahinter hinzufügen</translation>
    </message>
    <message>
        <source>Wire the two together</source>
        <translation>Beide verbinden</translation>
    </message>
    <message>
        <source>Two-way or one-way</source>
        <translation>Beide Richtungen oder eine</translation>
    </message>
    <message>
        <source>Open the sub-diagram</source>
        <translation>Unterdiagramm öffnen</translation>
    </message>
    <message>
        <source>Leave the sub-diagram</source>
        <translation>Unterdiagramm verlassen</translation>
    </message>
    <message>
        <source>Paste as new parts</source>
        <translation>Als neue Teile einfügen</translation>
    </message>
    <message>
        <source>Select all</source>
        <translation>Alles auswählen</translation>
    </message>
    <message>
        <source>Tidy</source>
        <translation>Anordnen</translation>
    </message>
    <message>
        <source>Export as SVG or PNG…</source>
        <translation>Als SVG oder PNG exportieren…</translation>
    </message>
    <message>
        <source>A new block after the selected ones</source>
        <translation>Ein neuer Block hinter den ausgewählten</translation>
    </message>
    <message>
        <source>A new block beside the selected ones</source>
        <translation>Ein neuer Block parallel zu den ausgewählten</translation>
    </message>
    <message>
        <source>Lay the diagram out from left to right</source>
        <translation>Das Diagramm von links nach rechts anordnen</translation>
    </message>
    <message>
        <source>Export the diagram</source>
        <translation>Diagramm exportieren</translation>
    </message>
    <message>
        <source>SVG drawing (*.svg)</source>
        <translation>SVG-Zeichnung (*.svg)</translation>
    </message>
    <message>
        <source>PNG image (*.png)</source>
        <translation>PNG-Bild (*.png)</translation>
    </message>
    <message>
        <source>The diagram was not exported.</source>
        <translation>Das Diagramm wurde nicht exportiert.</translation>
    </message>
    <message>
        <source>Standby, switch %1</source>
        <translation>Standby, Umsch. %1</translation>
    </message>
    <message>
        <source>In</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Out</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>The same part is drawn in more than one place.</source>
        <translation>Dasselbe Teil ist an mehreren Stellen gezeichnet.</translation>
    </message>
    <message>
        <source>Standby: %1</source>
        <translation>Standby: %1</translation>
    </message>
    <message>
        <source>Block diagram</source>
        <translation>Blockdiagramm</translation>
    </message>
    <message>
        <source>Drag a block here from the list on the left.
Then select it, and press S to add one in series or P for one in parallel.</source>
        <translation>Ziehen Sie einen Block aus der Liste links hierher.
Wählen Sie ihn dann aus und drücken Sie S für einen weiteren in Reihe oder P für einen parallelen.</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Unbenannt</translation>
    </message>
    <message>
        <source>The calculation failed: %1</source>
        <translation>Die Berechnung ist fehlgeschlagen: %1</translation>
    </message>
    <message>
        <source>Add a study</source>
        <translation>Studie hinzufügen</translation>
    </message>
    <message>
        <source>%1: %2, lowest reliability %3</source>
        <translation>%1: %2, min. Zuverlässigkeit %3</translation>
    </message>
    <message>
        <source>Bay %1</source>
        <translation>Stellplatz %1</translation>
    </message>
    <message>
        <source>No bay</source>
        <translation>Kein Stellplatz</translation>
    </message>
    <message>
        <source>In trouble</source>
        <translation>Mit Konflikt</translation>
    </message>
    <message>
        <source>In a bay</source>
        <translation>Auf Stellplatz</translation>
    </message>
    <message>
        <source>today</source>
        <translation>heute</translation>
    </message>
    <message>
        <source>Start a timetable</source>
        <translation>Terminplan anlegen</translation>
    </message>
    <message>
        <source>Record a &amp;visit as done…</source>
        <translation>&amp;Aufenthalt als erledigt erfassen…</translation>
    </message>
    <message>
        <source>Record a &amp;failure…</source>
        <translation>A&amp;usfall erfassen…</translation>
    </message>
    <message>
        <source>Stop, and keep the best plan so far</source>
        <translation>Stoppen und den bisher besten Plan behalten</translation>
    </message>
    <message>
        <source>Which units to show</source>
        <translation>Angezeigte Fahrzeuge</translation>
    </message>
    <message>
        <source>Rows and their order</source>
        <translation>Zeilen und ihre Reihenfolge</translation>
    </message>
    <message>
        <source>All units</source>
        <translation>Alle Fahrzeuge</translation>
    </message>
    <message>
        <source>Due within four weeks</source>
        <translation>Fällig binnen 4 Wochen</translation>
    </message>
    <message>
        <source>Changed or pinned</source>
        <translation>Geändert oder fixiert</translation>
    </message>
    <message>
        <source>Next visit first</source>
        <translation>Nach Termin</translation>
    </message>
    <message>
        <source>Most at risk first</source>
        <translation>Nach Risiko</translation>
    </message>
    <message>
        <source>Dearest first</source>
        <translation>Nach Kosten</translation>
    </message>
    <message>
        <source>As in the fleet list</source>
        <translation>Wie in der Flottenliste</translation>
    </message>
    <message>
        <source>Depot timetable</source>
        <translation>Terminplan der Werkstatt</translation>
    </message>
    <message>
        <source>%1 of %2 units</source>
        <translation>%1 von %2 Fahrzeugen</translation>
    </message>
    <message>
        <source>What was done</source>
        <translation>Maßnahme</translation>
    </message>
    <message>
        <source>Record a visit as done</source>
        <translation>Aufenthalt als erledigt erfassen</translation>
    </message>
    <message>
        <source>Record a failure</source>
        <translation>Ausfall erfassen</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Erfassen</translation>
    </message>
    <message>
        <source>Repaired, at the same age</source>
        <translation>Repariert, bei gleichem Alter</translation>
    </message>
    <message>
        <source>Nothing yet</source>
        <translation>Noch nichts</translation>
    </message>
    <message>
        <source>about %1</source>
        <translation>etwa %1</translation>
    </message>
    <message>
        <source>The visits before that day (%1) were done as planned</source>
        <translation>Die Aufenthalte vor diesem Tag (%1) wurden wie geplant erledigt</translation>
    </message>
    <message>
        <source>If not, those units still owe their stops, and come in at once.</source>
        <translation>Andernfalls stehen die Fristen dieser Fahrzeuge noch aus, und sie kommen sofort.</translation>
    </message>
    <message>
        <source>Which visits?</source>
        <translation>Welche Aufenthalte?</translation>
    </message>
    <message>
        <source>The whole plan</source>
        <translation>Der ganze Plan</translation>
    </message>
    <message>
        <source>Four weeks</source>
        <translation>Vier Wochen</translation>
    </message>
    <message>
        <source>A quarter</source>
        <translation>Ein Quartal</translation>
    </message>
    <message>
        <source>A year</source>
        <translation>Ein Jahr</translation>
    </message>
    <message>
        <source>Those in view (%1)</source>
        <translation>Die angezeigten (%1)</translation>
    </message>
    <message>
        <source>To choose units, search or filter the timetable first.</source>
        <translation>Um Fahrzeuge auszuwählen, durchsuchen oder filtern Sie zuerst den Terminplan.</translation>
    </message>
    <message>
        <source>Continue</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>Visits: %1</source>
        <translation>Aufenthalte: %1</translation>
    </message>
    <message>
        <source>Move a visit</source>
        <translation>Aufenthalt verschieben</translation>
    </message>
    <message>
        <source>The change was not made.</source>
        <translation>Die Änderung wurde nicht vorgenommen.</translation>
    </message>
    <message>
        <source>Select a unit, or one of its visits, first.</source>
        <translation>Wählen Sie zuerst ein Fahrzeug oder einen seiner Aufenthalte aus.</translation>
    </message>
    <message>
        <source>Add a visit</source>
        <translation>Aufenthalt hinzufügen</translation>
    </message>
    <message>
        <source>Delete a visit</source>
        <translation>Aufenthalt löschen</translation>
    </message>
    <message>
        <source>Pin a visit</source>
        <translation>Aufenthalt fixieren</translation>
    </message>
    <message>
        <source>Release a visit</source>
        <translation>Fixierung des Aufenthalts lösen</translation>
    </message>
    <message>
        <source>Forbid a visit</source>
        <translation>Aufenthalt sperren</translation>
    </message>
    <message>
        <source>Allow a visit</source>
        <translation>Aufenthalt entsperren</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>write a name and a number for each, as in: cost 110; weight 150</source>
        <translation>geben Sie jeweils einen Namen und eine Zahl an, etwa: cost 110; weight 150</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Add to %1</source>
        <translation>Zu „%1“ hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Drag to try a smaller or a larger value.</source>
        <translation>Ziehen Sie, um einen kleineren oder größeren Wert auszuprobieren.</translation>
    </message>
    <message>
        <source>Choose</source>
        <translation>Auswählen</translation>
    </message>
    <message>
        <source>%1 entries</source>
        <translation>Einträge: %1</translation>
    </message>
    <message>
        <source>%1 chosen</source>
        <translation>%1 ausgewählt</translation>
    </message>
    <message>
        <source>Fewer options</source>
        <translation>Weniger Optionen</translation>
    </message>
    <message>
        <source>More options</source>
        <translation>Mehr Optionen</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Fortschritt</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Choose New study, and pick the question that you want answered.</source>
        <translation>Wählen Sie „Neue Studie“ und dann die Frage, die Sie beantwortet haben möchten.</translation>
    </message>
    <message>
        <source>This study cannot be run yet.</source>
        <translation>Diese Studie lässt sich noch nicht berechnen.</translation>
    </message>
    <message>
        <source>Press Run.</source>
        <translation>Klicken Sie auf „Berechnen“.</translation>
    </message>
    <message>
        <source>Pin</source>
        <translation>Fixieren</translation>
    </message>
    <message>
        <source>Forbid</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>against %1</source>
        <translation>ggü. %1</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 ggü. %2</translation>
    </message>
    <message>
        <source>Choose one to edit</source>
        <translation>Zum Bearbeiten wählen</translation>
    </message>
    <message>
        <source>Add a scenario</source>
        <translation>Szenario hinzufügen</translation>
    </message>
    <message>
        <source>Delete a scenario</source>
        <translation>Szenario löschen</translation>
    </message>
    <message>
        <source>Try a what-if: drag a job to another stop, or double-click a row to add one.</source>
        <translation>Was wäre, wenn? Ziehen Sie eine Arbeit auf eine andere Frist; ein Doppelklick in eine Zeile fügt eine hinzu.</translation>
    </message>
    <message>
        <source>Forbidden at %1: %2</source>
        <translation>Gesperrt bei %1: %2</translation>
    </message>
    <message>
        <source>%1 at %2. Escape puts it back.</source>
        <translation>%1 bei %2. Esc bricht ab.</translation>
    </message>
    <message>
        <source>Move a job</source>
        <translation>Arbeit verschieben</translation>
    </message>
    <message>
        <source>%1 has no cost of replacement or of a service yet.</source>
        <translation>%1 hat noch keine Tausch- oder Wartungskosten.</translation>
    </message>
    <message>
        <source>Add a job</source>
        <translation>Arbeit hinzufügen</translation>
    </message>
    <message>
        <source>Delete a job</source>
        <translation>Arbeit löschen</translation>
    </message>
    <message>
        <source>Pin a job</source>
        <translation>Arbeit fixieren</translation>
    </message>
    <message>
        <source>Release a job</source>
        <translation>Fixierung der Arbeit lösen</translation>
    </message>
    <message>
        <source>Forbid a job</source>
        <translation>Arbeit sperren</translation>
    </message>
    <message>
        <source>Allow a job</source>
        <translation>Arbeit entsperren</translation>
    </message>
    <message>
        <source>%1 at %2, for %3</source>
        <translation>%1 bei %2, für %3</translation>
    </message>
    <message>
        <source>Choose a job</source>
        <translation>Arbeit wählen</translation>
    </message>
    <message>
        <source>%1
Reliability %2 at %3</source>
        <translation>%1
Zuverlässigkeit %2 bei %3</translation>
    </message>
    <message>
        <source>%1
%2 at %3
Age then %4, reliability %5
%6, %7</source>
        <translation>%1
%2 bei %3
Erreichtes Alter %4, Zuverlässigkeit %5
%6, %7</translation>
    </message>
    <message>
        <source>Part&apos;s reliability</source>
        <translation>Zuverlässigkeit des Teils</translation>
    </message>
    <message>
        <source>Crew %1</source>
        <translation>Team %1</translation>
    </message>
    <message>
        <source>window</source>
        <translation>Zeitfenster</translation>
    </message>
    <message>
        <source>%1
From %2 to %3</source>
        <translation>%1
Von %2 bis %3</translation>
    </message>
    <message>
        <source>What would help:</source>
        <translation>Was helfen würde:</translation>
    </message>
    <message>
        <source>Add components on the System page, then come back and choose New study.</source>
        <translation>Legen Sie auf der Seite „System“ Komponenten an und wählen Sie dann hier „Neue Studie“.</translation>
    </message>
    <message>
        <source>Out of date: press Run</source>
        <translation>Veraltet: „Berechnen“ klicken</translation>
    </message>
    <message>
        <source>Crew timetable</source>
        <translation>Zeitplan der Teams</translation>
    </message>
    <message>
        <source>Add a job to the selected row; a right click offers the other kinds</source>
        <translation>Der ausgewählten Zeile eine Arbeit hinzufügen; ein Rechtsklick bietet die anderen Arten an</translation>
    </message>
    <message>
        <source>Delete the selected job</source>
        <translation>Die ausgewählte Arbeit löschen</translation>
    </message>
    <message>
        <source>Keep the selected job where it is when the rest is optimised</source>
        <translation>Die ausgewählte Arbeit an ihrem Platz lassen, wenn der Rest optimiert wird</translation>
    </message>
    <message>
        <source>Never plan the selected job at this stop</source>
        <translation>Die ausgewählte Arbeit bei dieser Frist nie einplanen</translation>
    </message>
    <message>
        <source>Add a visit for the selected unit</source>
        <translation>Einen Aufenthalt für das ausgewählte Fahrzeug hinzufügen</translation>
    </message>
    <message>
        <source>Delete the selected visit</source>
        <translation>Den ausgewählten Aufenthalt löschen</translation>
    </message>
    <message>
        <source>Keep the selected visit on its day, and plan the others around it</source>
        <translation>Den ausgewählten Aufenthalt an seinem Tag lassen und die anderen um ihn herum planen</translation>
    </message>
    <message>
        <source>Plan without the selected visit</source>
        <translation>Ohne den ausgewählten Aufenthalt planen</translation>
    </message>
    <message>
        <source>On this day the unit keeps every limit</source>
        <translation>An diesem Tag hält das Fahrzeug alle Grenzen ein</translation>
    </message>
    <message>
        <source>%1 (and %2 more)</source>
        <translation>%1 (und %2 weitere)</translation>
    </message>
    <message>
        <source>Schedule</source>
        <translation>Zeitplan</translation>
    </message>
    <message>
        <source>Timetable</source>
        <translation>Terminplan</translation>
    </message>
    <message>
        <source>Crews at %1</source>
        <translation>Teams bei %1</translation>
    </message>
    <message>
        <source>Gantt chart</source>
        <translation>Gantt-Diagramm</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergleich mit</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>Be&amp;rechnen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>S&amp;topp</translation>
    </message>
    <message>
        <source>&amp;Optimise the rest</source>
        <translation>Rest &amp;optimieren</translation>
    </message>
    <message>
        <source>Optimise the rest</source>
        <translation>Rest optimieren</translation>
    </message>
    <message>
        <source>Release all &amp;pins</source>
        <translation>Alle &amp;Fixierungen lösen</translation>
    </message>
    <message>
        <source>Release all pins</source>
        <translation>Alle Fixierungen lösen</translation>
    </message>
    <message>
        <source>&amp;Duplicate this study</source>
        <translation>Studie &amp;duplizieren</translation>
    </message>
    <message>
        <source>De&amp;lete this study</source>
        <translation>Studie &amp;löschen</translation>
    </message>
    <message>
        <source>Delete the study</source>
        <translation>Studie löschen</translation>
    </message>
    <message>
        <source>&amp;New study</source>
        <translation>&amp;Neue Studie</translation>
    </message>
    <message>
        <source>Ask another question about this system</source>
        <translation>Eine weitere Frage zu diesem System stellen</translation>
    </message>
    <message>
        <source>The question to answer</source>
        <translation>Die zu beantwortende Frage</translation>
    </message>
    <message>
        <source>The study that the figures and the curve are set against</source>
        <translation>Die Studie, mit der die Kennzahlen und die Kurve verglichen werden</translation>
    </message>
    <message>
        <source>%1 (copy)</source>
        <translation>%1 (Kopie)</translation>
    </message>
    <message>
        <source>Duplicate the study</source>
        <translation>Studie duplizieren</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>%1 (not available in this version)</source>
        <translation>%1 (in dieser Version nicht verfügbar)</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Ergebnis</translation>
    </message>
    <message>
        <source>Set your changes aside, keep what is pinned or forbidden, and plan the rest again</source>
        <translation>Ihre Änderungen verwerfen, Fixiertes und Gesperrtes beibehalten und den Rest neu planen</translation>
    </message>
    <message>
        <source>Choose a point</source>
        <translation>Punkt wählen</translation>
    </message>
    <message>
        <source>Click a point to choose it</source>
        <translation>Klicken Sie auf einen Punkt, um ihn zu wählen</translation>
    </message>
    <message>
        <source>Odometer about %1</source>
        <translation>Zählerstand etwa %1</translation>
    </message>
    <message>
        <source>Done by</source>
        <translation>Erledigt von</translation>
    </message>
    <message>
        <source>From %1 to %2, for all units.</source>
        <translation>Vom %1 bis zum %2, für alle Fahrzeuge.</translation>
    </message>
    <message>
        <source>From %1 to %2, for %3.</source>
        <translation>Vom %1 bis zum %2, für %3.</translation>
    </message>
    <message>
        <source>Timetable, %1 to %2</source>
        <translation>Terminplan, %1 bis %2</translation>
    </message>
    <message>
        <source>These are the first %1 of %2 visits. Choose a later period for the others.</source>
        <translation>Dies sind die ersten %1 von %2 Aufenthalten. Wählen Sie für die übrigen einen späteren Zeitraum.</translation>
    </message>
    <message>
        <source>%1 (continued)</source>
        <translation>%1 (Fortsetzung)</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Seite %1 von %2</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>Compared with the solver&apos;s plan.</source>
        <translation>Verglichen mit dem Plan des Solvers.</translation>
    </message>
    <message>
        <source>Jobs at each stop</source>
        <translation>Arbeiten je Frist</translation>
    </message>
    <message>
        <source>class %1</source>
        <translation>Stufe %1</translation>
    </message>
    <message>
        <source>At %1: %2</source>
        <translation>Bei %1: %2</translation>
    </message>
    <message>
        <source>Block diagram: %1</source>
        <translation>Blockdiagramm: %1</translation>
    </message>
    <message>
        <source>%1 more sub-diagrams are not shown.</source>
        <translation>Weitere, nicht gezeigte Unterdiagramme: %1.</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>Annahmen</translation>
    </message>
    <message>
        <source>All components are in series.</source>
        <translation>Alle Komponenten liegen in Reihe.</translation>
    </message>
    <message>
        <source>Warnings</source>
        <translation>Warnungen</translation>
    </message>
    <message>
        <source>only a timetable has dates and units to choose from</source>
        <translation>nur bei einem Terminplan lassen sich Zeitraum und Fahrzeuge wählen</translation>
    </message>
    <message>
        <source>d MMMM yyyy</source>
        <translation>d. MMMM yyyy</translation>
    </message>
    <message>
        <source>the PDF could not be made</source>
        <translation>das PDF konnte nicht erstellt werden</translation>
    </message>
    <message>
        <source>There is nothing to export yet.</source>
        <translation>Es gibt noch nichts zu exportieren.</translation>
    </message>
    <message>
        <source>Add a study on the Plan page, and run it.</source>
        <translation>Legen Sie auf der Seite „Plan“ eine Studie an und berechnen Sie sie.</translation>
    </message>
    <message>
        <source>The export follows when the run has ended.</source>
        <translation>Der Export folgt, sobald die Berechnung beendet ist.</translation>
    </message>
    <message>
        <source>There is no plan to export.</source>
        <translation>Es gibt keinen Plan zum Exportieren.</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Export as PDF</source>
        <translation>Als PDF exportieren</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF-Dokumente (*.pdf)</translation>
    </message>
    <message>
        <source>Export as a table</source>
        <translation>Als Tabelle exportieren</translation>
    </message>
    <message>
        <source>Excel workbooks (*.xlsx)</source>
        <translation>Excel-Arbeitsmappen (*.xlsx)</translation>
    </message>
    <message>
        <source>Export as a calendar</source>
        <translation>Als Kalender exportieren</translation>
    </message>
    <message>
        <source>iCalendar files (*.ics)</source>
        <translation>iCalendar-Dateien (*.ics)</translation>
    </message>
    <message>
        <source>Roundhouse help</source>
        <translation>Roundhouse-Hilfe</translation>
    </message>
    <message>
        <source>Planner&apos;s guide</source>
        <translation>Planungshandbuch</translation>
    </message>
    <message>
        <source>Tutorial</source>
        <translation>Einführung</translation>
    </message>
    <message>
        <source>Show the study&apos;s options again</source>
        <translation>Wieder die Optionen der Studie zeigen</translation>
    </message>
    <message>
        <source>Inspector</source>
        <translation>Inspektor</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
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
        <source>Export as a &amp;table…</source>
        <translation>Als &amp;Tabelle exportieren…</translation>
    </message>
    <message>
        <source>Export as a ca&amp;lendar…</source>
        <translation>Als &amp;Kalender exportieren…</translation>
    </message>
    <message>
        <source>Export the &amp;diagram…</source>
        <translation>Diagramm e&amp;xportieren…</translation>
    </message>
    <message>
        <source>Print pre&amp;view…</source>
        <translation>&amp;Druckvorschau…</translation>
    </message>
    <message>
        <source>Paper si&amp;ze</source>
        <translation>Papierf&amp;ormat</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>As the desktop</source>
        <translation>Wie der Desktop</translation>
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
        <source>%1 (model-translated)</source>
        <translation>%1 (von einem Sprachmodell übersetzt)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>&amp;Sprache</translation>
    </message>
    <message>
        <source>The language changes when Roundhouse next starts.</source>
        <translation>Die Sprache ändert sich beim nächsten Start von Roundhouse.</translation>
    </message>
    <message>
        <source>&amp;Restart now</source>
        <translation>Jetzt &amp;neu starten</translation>
    </message>
    <message>
        <source>Later</source>
        <translation>Später</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Help for this page</source>
        <translation>&amp;Hilfe zu dieser Seite</translation>
    </message>
    <message>
        <source>Ten-minute &amp;tutorial</source>
        <translation>&amp;Einführung in zehn Minuten</translation>
    </message>
    <message>
        <source>&amp;About Roundhouse</source>
        <translation>Über &amp;Roundhouse</translation>
    </message>
    <message>
        <source>Roundhouse %1
Maintenance planning for depots.

Free software under the GNU General Public License, version 3 or later. The German and Chinese texts are model-translated.</source>
        <translation>Roundhouse %1
Instandhaltungsplanung für Werkstätten.

Freie Software unter der GNU General Public License, Version 3 oder neuer. Die deutschen und chinesischen Texte sind von einem Sprachmodell übersetzt.</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Project settings</source>
        <translation>&amp;Projekteinstellungen</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>&amp;Studie</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>&amp;New project</source>
        <translation>&amp;Neues Projekt</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>Ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Export as &amp;PDF…</source>
        <translation>Als &amp;PDF exportieren…</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>PDF</source>
        <translation>PDF</translation>
    </message>
    <message>
        <source>Roundhouse projects (*.roundhouse)</source>
        <translation>Roundhouse-Projekte (*.roundhouse)</translation>
    </message>
    <message>
        <source>Autosave failed. %1</source>
        <translation>Automatisches Speichern fehlgeschlagen. %1</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>Änderungen an „%1“ speichern?</translation>
    </message>
    <message>
        <source>&amp;Don&apos;t save</source>
        <translation>&amp;Nicht speichern</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The project was not opened.</source>
        <translation>Das Projekt wurde nicht geöffnet.</translation>
    </message>
    <message>
        <source>Open a project</source>
        <translation>Projekt öffnen</translation>
    </message>
    <message>
        <source>The project was not saved.</source>
        <translation>Das Projekt wurde nicht gespeichert.</translation>
    </message>
    <message>
        <source>“%1” has been changed by someone else since it was opened here. Saving over it would lose their changes.</source>
        <translation>„%1“ wurde von jemand anderem geändert, seit es hier geöffnet wurde. Beim Überschreiben gingen diese Änderungen verloren.</translation>
    </message>
    <message>
        <source>Save as a &amp;copy…</source>
        <translation>Als &amp;Kopie speichern…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>Über&amp;schreiben</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Projekt speichern</translation>
    </message>
    <message>
        <source>Roundhouse did not close properly. It kept unsaved work on “%1” from %2.</source>
        <translation>Roundhouse wurde nicht ordnungsgemäß beendet. Ungespeicherte Änderungen an „%1“ vom %2 sind noch vorhanden.</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>&amp;Wiederherstellen</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>&amp;Verwerfen</translation>
    </message>
    <message>
        <source>The work was not recovered.</source>
        <translation>Die Änderungen wurden nicht wiederhergestellt.</translation>
    </message>
    <message>
        <source>Traction converter</source>
        <translation>Traktionsstromrichter</translation>
    </message>
    <message>
        <source>Tracked vehicle</source>
        <translation>Kettenfahrzeug</translation>
    </message>
    <message>
        <source>61 parts that must be ready for a mission, year after year.</source>
        <translation>61 Teile, die Jahr für Jahr einsatzbereit sein müssen.</translation>
    </message>
    <message>
        <source>Locomotive</source>
        <translation>Lokomotive</translation>
    </message>
    <message>
        <source>When to inspect, service and replace five components, in fewer stops.</source>
        <translation>Wann fünf Komponenten inspizieren, warten und tauschen, mit weniger Fristen.</translation>
    </message>
    <message>
        <source>Trackside relay</source>
        <translation>Streckenrelais</translation>
    </message>
    <message>
        <source>Wear, shocks and climate, up to the overhaul, region by region.</source>
        <translation>Verschleiß, Schocks und Klima bis zur Revision, Region für Region.</translation>
    </message>
    <message>
        <source>Trackside capacitor</source>
        <translation>Streckenkondensator</translation>
    </message>
    <message>
        <source>The same for a part that cannot be serviced.</source>
        <translation>Dasselbe für ein Teil, das sich nicht warten lässt.</translation>
    </message>
    <message>
        <source>Plant redundancy</source>
        <translation>Anlagenredundanz</translation>
    </message>
    <message>
        <source>The most reliable design for the money and the weight.</source>
        <translation>Der zuverlässigste Entwurf für das Geld und das Gewicht.</translation>
    </message>
    <message>
        <source>The cheapest maintenance schedule that keeps your fleet reliable.</source>
        <translation>Der günstigste Instandhaltungsplan, der Ihre Flotte zuverlässig hält.</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>Beispiele</translation>
    </message>
    <message>
        <source>Your projects</source>
        <translation>Ihre Projekte</translation>
    </message>
    <message>
        <source>Recent projects</source>
        <translation>Zuletzt geöffnete Projekte</translation>
    </message>
    <message>
        <source>Projects that you save will be listed here.</source>
        <translation>Hier erscheinen die Projekte, die Sie speichern.</translation>
    </message>
    <message>
        <source>Show or hide the list of problems (F8). Click one to go there.</source>
        <translation>Die Liste der Probleme ein- oder ausblenden (F8). Ein Klick auf ein Problem führt dorthin.</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>Keine Probleme.</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message>
        <source>Problems: %1</source>
        <translation>Probleme: %1</translation>
    </message>
    <message>
        <source>Best so far %1</source>
        <translation>Bisher bester Wert %1</translation>
    </message>
    <message>
        <source>%1, gap %2</source>
        <translation>%1, Lücke %2</translation>
    </message>
    <message>
        <source>Needs</source>
        <translation>Benötigt</translation>
    </message>
    <message>
        <source>How many of the wires into it must get through. With 1 it is a plain junction.</source>
        <translation>Wie viele der eingehenden Verbindungen funktionieren müssen. Bei 1 ist es ein einfacher Knoten.</translation>
    </message>
    <message>
        <source>The parts that run from the start, in parallel.</source>
        <translation>Die Teile, die von Anfang an parallel laufen.</translation>
    </message>
    <message>
        <source>What the sub-diagram&apos;s block is called.</source>
        <translation>Der Name des Blocks für das Unterdiagramm.</translation>
    </message>
    <message>
        <source>Click a member in the list of blocks to edit its life.</source>
        <translation>Klicken Sie in der Liste der Blöcke auf ein Teil der Gruppe, um seine Lebensdauer zu bearbeiten.</translation>
    </message>
    <message>
        <source>Vote</source>
        <translation>Voter</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Block</translation>
    </message>
    <message>
        <source>Double-click its block to open it.</source>
        <translation>Ein Doppelklick auf den Block öffnet es.</translation>
    </message>
    <message>
        <source>Share failed</source>
        <translation>Ausfallanteil</translation>
    </message>
    <message>
        <source>In an overhaul cycle of N intervals, the cost of a service is multiplied by 1 + N × this.</source>
        <translation>In einem Überholungszyklus mit N Intervallen werden die Kosten einer Wartung mit 1 + N × diesem Wert multipliziert.</translation>
    </message>
    <message>
        <source>Failed part</source>
        <translation>Ausgefallenes Teil</translation>
    </message>
    <message>
        <source>Left failed</source>
        <translation>Bleibt defekt</translation>
    </message>
    <message>
        <source>Lead time</source>
        <translation>Lieferzeit</translation>
    </message>
    <message>
        <source>Days ahead</source>
        <translation>Zeitraum</translation>
    </message>
    <message>
        <source>Or at least every</source>
        <translation>Oder spätestens nach</translation>
    </message>
    <message>
        <source>horizon ÷ 8</source>
        <translation>Horizont ÷ 8</translation>
    </message>
    <message>
        <source>Minimise</source>
        <translation>Minimieren</translation>
    </message>
    <message>
        <source>1 day</source>
        <translation>1 Tag</translation>
    </message>
    <message>
        <source>What each lowest reliability costs</source>
        <translation>Was jede Mindestzuverlässigkeit kostet</translation>
    </message>
    <message>
        <source>Cost against the lowest reliability</source>
        <translation>Kosten je Mindestzuverlässigkeit</translation>
    </message>
    <message>
        <source>Expected reliability</source>
        <translation>Erwartete Zuverlässigkeit</translation>
    </message>
    <message>
        <source>True reliability</source>
        <translation>Wahre Zuverlässigkeit</translation>
    </message>
    <message>
        <source>Risk relative to the best</source>
        <translation>Risiko relativ zum Besten</translation>
    </message>
    <message>
        <source>%1 to at least %2</source>
        <translation>%1 bis %2</translation>
    </message>
    <message>
        <source>Begins at</source>
        <translation>Beginn</translation>
    </message>
    <message>
        <source>Blank template</source>
        <translation>Leere Vorlage</translation>
    </message>
    <message>
        <source>Reliability on arrival: %1</source>
        <translation>Zuverlässigkeit bei Ankunft: %1</translation>
    </message>
    <message>
        <source>Time (h)</source>
        <translation>Zeit (h)</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Neue Studie</translation>
    </message>
    <message>
        <source>This covers the whole plan, and all units.</source>
        <translation>Dies gilt für den ganzen Plan und alle Fahrzeuge.</translation>
    </message>
    <message>
        <source>&amp;Inspector</source>
        <translation>&amp;Inspektor</translation>
    </message>
    <message>
        <source>Air compressor</source>
        <translation>Luftpresser</translation>
    </message>
    <message>
        <source>At 25 °C and 50%</source>
        <translation>Bei 25 °C und 50%</translation>
    </message>
    <message>
        <source>At 26 °C and 52%</source>
        <translation>Bei 26 °C und 52%</translation>
    </message>
    <message>
        <source>At 27 °C and 54%</source>
        <translation>Bei 27 °C und 54%</translation>
    </message>
    <message>
        <source>Best plan for 99.9% per interval</source>
        <translation>Bester Plan für 99,9% je Intervall</translation>
    </message>
    <message>
        <source>Best plan for 99.9%</source>
        <translation>Bester Plan für 99,9%</translation>
    </message>
    <message>
        <source>Best plan within the stop classes</source>
        <translation>Bester Plan mit Friststufen</translation>
    </message>
    <message>
        <source>Best plan, looking ahead</source>
        <translation>Bester Plan, vorausschauend</translation>
    </message>
    <message>
        <source>Bogie</source>
        <translation>Drehgestell</translation>
    </message>
    <message>
        <source>Calendar policy</source>
        <translation>Nach Kalender</translation>
    </message>
    <message>
        <source>Calendar, every 500,000 km</source>
        <translation>Kalender, alle 500.000 km</translation>
    </message>
    <message>
        <source>Coast</source>
        <translation>Küste</translation>
    </message>
    <message>
        <source>Fewest changes, stop by stop</source>
        <translation>Wenigste Tausche, Frist für Frist</translation>
    </message>
    <message>
        <source>Grouped for availability</source>
        <translation>Gebündelt für Verfügbarkeit</translation>
    </message>
    <message>
        <source>Grouped for cost</source>
        <translation>Gebündelt für Kosten</translation>
    </message>
    <message>
        <source>Highlands</source>
        <translation>Hochland</translation>
    </message>
    <message>
        <source>In every climate</source>
        <translation>In jedem Klima</translation>
    </message>
    <message>
        <source>Inspecting the traction motor</source>
        <translation>Inspektion des Fahrmotors</translation>
    </message>
    <message>
        <source>Inverter 1.1</source>
        <translation>Wechselrichter 1.1</translation>
    </message>
    <message>
        <source>Inverter 1.2</source>
        <translation>Wechselrichter 1.2</translation>
    </message>
    <message>
        <source>Inverter 2.1</source>
        <translation>Wechselrichter 2.1</translation>
    </message>
    <message>
        <source>Inverter 2.2</source>
        <translation>Wechselrichter 2.2</translation>
    </message>
    <message>
        <source>Locomotive key components</source>
        <translation>Hauptkomponenten einer Lokomotive</translation>
    </message>
    <message>
        <source>Main breaker</source>
        <translation>Hauptschalter</translation>
    </message>
    <message>
        <source>Most reliable design</source>
        <translation>Zuverlässigster Entwurf</translation>
    </message>
    <message>
        <source>Pantograph</source>
        <translation>Stromabnehmer</translation>
    </message>
    <message>
        <source>Plain</source>
        <translation>Ebene</translation>
    </message>
    <message>
        <source>Ready for a 36 h mission</source>
        <translation>Bereit für 36 h Einsatz</translation>
    </message>
    <message>
        <source>Ready for reconnaissance</source>
        <translation>Bereit zur Aufklärung</translation>
    </message>
    <message>
        <source>Ready in harsh terrain</source>
        <translation>Bereit in schwerem Gelände</translation>
    </message>
    <message>
        <source>Rectifier 1.1</source>
        <translation>Gleichrichter 1.1</translation>
    </message>
    <message>
        <source>Rectifier 1.2</source>
        <translation>Gleichrichter 1.2</translation>
    </message>
    <message>
        <source>Rectifier 2.1</source>
        <translation>Gleichrichter 2.1</translation>
    </message>
    <message>
        <source>Rectifier 2.2</source>
        <translation>Gleichrichter 2.2</translation>
    </message>
    <message>
        <source>Replacing the bogie</source>
        <translation>Tausch des Drehgestells</translation>
    </message>
    <message>
        <source>Servicing the traction motor</source>
        <translation>Wartung des Fahrmotors</translation>
    </message>
    <message>
        <source>Traction motor</source>
        <translation>Fahrmotor</translation>
    </message>
    <message>
        <source>unit %1&apos;s pin on %2 at %3 has no effect, since that stop or that spare is gone</source>
        <translation>die Fixierung von %2 bei %3 für Fahrzeug %1 ist wirkungslos, da es diese Frist oder dieses Ersatzteil nicht mehr gibt</translation>
    </message>
    <message>
        <source>Other days without work, with semicolons between them. Write a range as first - last.</source>
        <translation>Weitere arbeitsfreie Tage, durch Semikolon getrennt. Einen Zeitraum schreiben Sie als erster - letzter Tag.</translation>
    </message>
    <message>
        <source>this is still a made-up starting value; type the life in or fit it to records, and check the cost</source>
        <translation>dies ist noch ein erfundener Startwert; geben Sie die Lebensdauer ein oder passen Sie sie an Daten an, und prüfen Sie die Kosten</translation>
    </message>
    <message>
        <source>a reading of %1 is far from the %2 expected; if it is right, correct the unit in the fleet list first</source>
        <translation>ein Zählerstand von %1 liegt weit von den erwarteten %2; wenn er stimmt, korrigieren Sie zuerst das Fahrzeug in der Flottenliste</translation>
    </message>
    <message>
        <source>Jobs, failures and downtime</source>
        <translation>Arbeiten, Ausfälle und Stillstand</translation>
    </message>
    <message>
        <source>Your own plan keeps every limit; it is set against the solver&apos;s</source>
        <translation>Ihr eigener Plan hält alle Grenzen ein; verglichen wird er mit dem des Solvers</translation>
    </message>
    <message>
        <source>a range of days must run forwards, for at most a year</source>
        <translation>ein Zeitraum muss vorwärts laufen und darf höchstens ein Jahr umfassen</translation>
    </message>
    <message>
        <source>%1 (the first %2 of %3)</source>
        <translation>%1 (die ersten %2 von %3)</translation>
    </message>
    <message>
        <source>&amp;Problems</source>
        <translation>&amp;Probleme</translation>
    </message>
    <message>
        <source>&amp;Go to the chart or the inspector</source>
        <translation>Zur &amp;Grafik oder zum Inspektor</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>Teil</translation>
    </message>
    <message>
        <source>there is no part &quot;%1&quot;; add it on the System page first</source>
        <translation>es gibt kein Teil „%1“; legen Sie es zuerst auf der Seite „System“ an</translation>
    </message>
    <message>
        <source>The folder for temporary files cannot be used: %1</source>
        <translation>Der Ordner für temporäre Dateien ist nicht nutzbar: %1</translation>
    </message>
    <message>
        <source>The workbook cannot be written: %1</source>
        <translation>Die Arbeitsmappe lässt sich nicht schreiben: %1</translation>
    </message>
    <message>
        <source>A sheet holds %1 columns, and this table has %2</source>
        <translation>Ein Blatt fasst %1 Spalten, diese Tabelle hat %2</translation>
    </message>
    <message>
        <source>The kind of part that this position takes. Its values hold here, unless you type others.</source>
        <translation>Die Art von Teil, die an dieser Stelle eingebaut wird. Seine Werte gelten hier, solange Sie keine anderen eingeben.</translation>
    </message>
    <message>
        <source>As each part says</source>
        <translation>Wie beim Teil angegeben</translation>
    </message>
    <message>
        <source>What components call this part.</source>
        <translation>Wie Komponenten dieses Teil nennen.</translation>
    </message>
    <message>
        <source>Components with no name of their own go by this one.</source>
        <translation>Komponenten ohne eigenen Namen tragen diesen.</translation>
    </message>
    <message>
        <source>What a failure in service costs in all, with the new part. Without it, a failure costs as much as a replacement.</source>
        <translation>Was ein Ausfall im Betrieb insgesamt kostet, samt Neuteil. Ohne Angabe kostet ein Ausfall so viel wie ein Tausch.</translation>
    </message>
    <message>
        <source>Replaced, unless serviced</source>
        <translation>Getauscht, außer mit Wartung</translation>
    </message>
    <message>
        <source>Usage a year</source>
        <translation>Nutzung pro Jahr</translation>
    </message>
    <message>
        <source>How much one unit runs in a year. It serves to state savings by the year.</source>
        <translation>Wie viel ein Fahrzeug im Jahr läuft. Damit werden Ersparnisse pro Jahr angegeben.</translation>
    </message>
    <message>
        <source>as the fleet</source>
        <translation>wie die Flotte</translation>
    </message>
    <message>
        <source>Rule of margins</source>
        <translation>Toleranzregel</translation>
    </message>
    <message>
        <source>Free search</source>
        <translation>Freie Suche</translation>
    </message>
    <message>
        <source>The rule gives each part one margin, which is easy to follow. The free search starts from it, and then decides each job by itself.</source>
        <translation>Die Regel gibt jedem Teil eine Toleranz und ist leicht zu befolgen. Die freie Suche geht von ihr aus und entscheidet dann jede Arbeit einzeln.</translation>
    </message>
    <message>
        <source>Planned work only</source>
        <translation>Nur geplante Arbeiten</translation>
    </message>
    <message>
        <source>Total cost</source>
        <translation>Gesamtkosten</translation>
    </message>
    <message>
        <source>The work at the planned stops that costs least, and keeps any target that is set.</source>
        <translation>Die Arbeiten bei den geplanten Fristen, die am wenigsten kosten und ein etwaiges Ziel einhalten.</translation>
    </message>
    <message>
        <source>The total counts planned work, its downtime, the failures to expect and the life that is used up. Planned work alone leaves failures out, and so needs a target.</source>
        <translation>Die Gesamtkosten umfassen geplante Arbeiten, deren Stillstand, die zu erwartenden Ausfälle und die verbrauchte Lebensdauer. Geplante Arbeiten allein lassen Ausfälle außer Acht und brauchen daher ein Ziel.</translation>
    </message>
    <message>
        <source>the least planned work is none at all: give a target, or make the total cost least</source>
        <translation>am wenigsten kosten gar keine geplanten Arbeiten: Geben Sie ein Ziel an oder minimieren Sie die Gesamtkosten</translation>
    </message>
    <message>
        <source>this rule works towards a target, so it needs one</source>
        <translation>diese Regel arbeitet auf ein Ziel hin und braucht daher eines</translation>
    </message>
    <message>
        <source>there is no part &quot;%1&quot;</source>
        <translation>es gibt kein Teil „%1“</translation>
    </message>
    <message>
        <source>Planned work</source>
        <translation>Geplante Arbeiten</translation>
    </message>
    <message>
        <source>Planned work and its downtime</source>
        <translation>Geplante Arbeiten samt Stillstand</translation>
    </message>
    <message>
        <source>Simulated total</source>
        <translation>Simulierte Gesamtkosten</translation>
    </message>
    <message>
        <source>Cost without the life used</source>
        <translation>Kosten ohne verbrauchte Lebensdauer</translation>
    </message>
    <message>
        <source>Total by the ledger</source>
        <translation>Berechnete Gesamtkosten</translation>
    </message>
    <message>
        <source>On that assumption the ledger gives %1.</source>
        <translation>Unter dieser Annahme ergibt die Kostenrechnung %1.</translation>
    </message>
    <message>
        <source>With no target</source>
        <translation>Ohne Ziel</translation>
    </message>
    <message>
        <source>The solver&apos;s plan</source>
        <translation>Plan des Solvers</translation>
    </message>
    <message>
        <source>No price for a replacement</source>
        <translation>Kein Preis für den Tausch</translation>
    </message>
    <message>
        <source>No: run it to failure</source>
        <translation>Nein: bis zum Ausfall betreiben</translation>
    </message>
    <message>
        <source>No, but its highest age requires it</source>
        <translation>Nein, aber das Höchstalter verlangt es</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>Total, failed parts as each says</source>
        <translation>Gesamt, Ausfälle je nach Teil</translation>
    </message>
    <message>
        <source>Total, failed parts replaced</source>
        <translation>Gesamt, Ausfälle getauscht</translation>
    </message>
    <message>
        <source>Total, failed parts patched</source>
        <translation>Gesamt, Ausfälle repariert</translation>
    </message>
    <message>
        <source>Total, failed parts left in place</source>
        <translation>Gesamt, Ausfälle bleiben defekt</translation>
    </message>
    <message>
        <source>Each failed part is treated as it says: %1.</source>
        <translation>Jedes ausgefallene Teil wird behandelt, wie bei ihm angegeben: %1.</translation>
    </message>
    <message>
        <source>Planned jobs are done whatever has failed in between.</source>
        <translation>Geplante Arbeiten werden unabhängig von zwischenzeitlichen Ausfällen ausgeführt.</translation>
    </message>
    <message>
        <source>The cost of parts that are left failed is simulated.</source>
        <translation>Die Kosten der Teile, die defekt bleiben, sind simuliert.</translation>
    </message>
    <message>
        <source>With no cost of failure given, a failure costs as much as a replacement: %1.</source>
        <translation>Ohne Angabe von Ausfallkosten kostet ein Ausfall so viel wie ein Tausch: %1.</translation>
    </message>
    <message>
        <source>After a service, failures are expected from the planned age, even if the part has failed and been replaced since; the simulation follows the part itself: %1.</source>
        <translation>Nach einer Wartung werden Ausfälle nach dem geplanten Alter erwartet, auch wenn das Teil inzwischen ausgefallen ist und getauscht wurde; die Simulation folgt dem Teil selbst: %1.</translation>
    </message>
    <message>
        <source>Line</source>
        <translation>Posten</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>Dieser Plan</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Differenz</translation>
    </message>
    <message>
        <source>What it is</source>
        <translation>Bedeutung</translation>
    </message>
    <message>
        <source>The jobs, and the stops that have any.</source>
        <translation>Die Arbeiten und die Fristen, bei denen welche anfallen.</translation>
    </message>
    <message>
        <source>The hours of that work, at %1.</source>
        <translation>Die Stunden dieser Arbeiten, zu %1.</translation>
    </message>
    <message>
        <source>Simulated, to within %1. %2</source>
        <translation>Simuliert, auf %1 genau. %2</translation>
    </message>
    <message>
        <source>Life used</source>
        <translation>Verbrauchte Lebensdauer</translation>
    </message>
    <message>
        <source>Wear at the end, less that at the start. No cash.</source>
        <translation>Abnutzung am Ende abzüglich der am Anfang. Keine Ausgabe.</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Gesamt</translation>
    </message>
    <message>
        <source>Both in this study&apos;s conditions.</source>
        <translation>Beide unter den Bedingungen dieser Studie.</translation>
    </message>
    <message>
        <source>Both in this study&apos;s conditions; the other breaks a limit.</source>
        <translation>Beide unter den Bedingungen dieser Studie; der andere Plan verletzt eine Grenze.</translation>
    </message>
    <message>
        <source>By part</source>
        <translation>Nach Teil</translation>
    </message>
    <message>
        <source>Pays to replace?</source>
        <translation>Lohnt früher Tausch?</translation>
    </message>
    <message>
        <source>Best every</source>
        <translation>Am besten alle</translation>
    </message>
    <message>
        <source>For the part by itself, if it could be changed at any time with no cost for the stop.</source>
        <translation>Für das Teil allein, wenn es jederzeit und ohne Kosten für die Frist getauscht werden könnte.</translation>
    </message>
    <message>
        <source>Saves a year</source>
        <translation>Spart pro Jahr</translation>
    </message>
    <message>
        <source>For one unit, against never replacing it before it fails.</source>
        <translation>Für ein Fahrzeug, gegenüber dem Betrieb bis zum Ausfall.</translation>
    </message>
    <message>
        <source>Saves in all</source>
        <translation>Spart insgesamt</translation>
    </message>
    <message>
        <source>Over the horizon, against never replacing it before it fails. Give the project a usage a year to see it by the year.</source>
        <translation>Über den Planungszeitraum, gegenüber dem Betrieb bis zum Ausfall. Geben Sie im Projekt die Nutzung pro Jahr an, um es pro Jahr zu sehen.</translation>
    </message>
    <message>
        <source>How many to expect in this plan.</source>
        <translation>Wie viele in diesem Plan zu erwarten sind.</translation>
    </message>
    <message>
        <source>Cost over time</source>
        <translation>Kostenverlauf</translation>
    </message>
    <message>
        <source>Work and failures</source>
        <translation>Arbeiten und Ausfälle</translation>
    </message>
    <message>
        <source>%1: work and failures</source>
        <translation>%1: Arbeiten und Ausfälle</translation>
    </message>
    <message>
        <source>Unit %1 cannot keep both its pins and its parts&apos; own limits; release some</source>
        <translation>Fahrzeug %1 kann nicht zugleich seine Fixierungen und die Grenzen seiner Teile einhalten; lösen Sie einige</translation>
    </message>
    <message>
        <source>the solver &quot;%1&quot; reaches %2</source>
        <translation>der Solver „%1“ erreicht %2</translation>
    </message>
    <message>
        <source>a free search found nothing better</source>
        <translation>eine freie Suche fand nichts Besseres</translation>
    </message>
    <message>
        <source>The best that a free search found, not proven; the rule of margins gives %1</source>
        <translation>Das Beste aus einer freien Suche, nicht bewiesen; die Toleranzregel ergibt %1</translation>
    </message>
    <message>
        <source>no other margins do better; %1</source>
        <translation>keine anderen Toleranzen sind besser; %1</translation>
    </message>
    <message>
        <source>The best margins of %1 trials, not proven; %2</source>
        <translation>Die besten Toleranzen aus %1 Versuchen, nicht bewiesen; %2</translation>
    </message>
    <message>
        <source>no cheaper work reaches the target</source>
        <translation>keine günstigeren Arbeiten erreichen das Ziel</translation>
    </message>
    <message>
        <source>no work within the limits is more reliable</source>
        <translation>keine Arbeiten innerhalb der Grenzen sind zuverlässiger</translation>
    </message>
    <message>
        <source>no other number of intervals up to %1 costs less at this lowest reliability</source>
        <translation>keine andere Zahl von Intervallen bis %1 kostet bei dieser minimalen Zuverlässigkeit weniger</translation>
    </message>
    <message>
        <source>Cost up to the overhaul</source>
        <translation>Kosten bis zur Revision</translation>
    </message>
    <message>
        <source>Dearer and longer services</source>
        <translation>Teurere und längere Wartungen</translation>
    </message>
    <message>
        <source>Life thrown away at the overhaul</source>
        <translation>Bei der Revision verschenkte Lebensdauer</translation>
    </message>
    <message>
        <source>More if every failure is patched</source>
        <translation>Mehrkosten, wenn jeder Ausfall repariert wird</translation>
    </message>
    <message>
        <source>no design from this catalogue reaches the target with less</source>
        <translation>kein Entwurf aus diesem Katalog erreicht das Ziel mit weniger</translation>
    </message>
    <message>
        <source>no design from this catalogue within the limits is more reliable</source>
        <translation>kein Entwurf aus diesem Katalog ist innerhalb der Grenzen zuverlässiger</translation>
    </message>
    <message>
        <source>give these a cost of failure; without one a failure is no dearer than a planned change, and none pays: %1</source>
        <translation>geben Sie diesen Teilen Ausfallkosten; sonst ist ein Ausfall nicht teurer als ein geplanter Tausch, und keiner lohnt sich: %1</translation>
    </message>
    <message>
        <source>no plan holds the target with less planned work; failures were not counted in choosing it</source>
        <translation>kein Plan hält das Ziel mit geringeren Kosten für geplante Arbeiten; Ausfälle zählten bei der Wahl nicht</translation>
    </message>
    <message>
        <source>no plan at these stops holds the target for a lower total</source>
        <translation>kein Plan mit diesen Fristen hält das Ziel zu geringeren Gesamtkosten</translation>
    </message>
    <message>
        <source>no plan at these stops has a lower total</source>
        <translation>kein Plan mit diesen Fristen hat geringere Gesamtkosten</translation>
    </message>
    <message>
        <source>The least total if failed parts were replaced; with them left in place it is not claimed to be the best</source>
        <translation>Die geringsten Gesamtkosten, wenn ausgefallene Teile getauscht würden; bleiben sie defekt, ist der Plan nicht unbedingt der beste</translation>
    </message>
    <message>
        <source>Of which for the target</source>
        <translation>Davon für das Ziel</translation>
    </message>
    <message>
        <source>Proven, with your pins: %1</source>
        <translation>Bewiesen, mit Ihren Fixierungen: %1</translation>
    </message>
    <message>
        <source>Proven: %1</source>
        <translation>Bewiesen: %1</translation>
    </message>
    <message>
        <source>%1; at most %2 above the best possible, which is no less than %3</source>
        <translation>%1; höchstens %2 über dem Bestmöglichen, das nicht unter %3 liegt</translation>
    </message>
    <message>
        <source>%1; the best possible lies between this answer&apos;s %2 and %3</source>
        <translation>%1; das Bestmögliche liegt zwischen den %2 dieser Lösung und %3</translation>
    </message>
    <message>
        <source>The work costs %1, and the budget is %2</source>
        <translation>Die Arbeiten kosten %1, das Budget beträgt %2</translation>
    </message>
    <message>
        <source>breaks that overrun their window of %1: %2, the first at %3</source>
        <translation>Pausen, die ihr Zeitfenster von %1 überschreiten: %2, die erste bei %3</translation>
    </message>
    <message>
        <source>the target is held at the end of each interval, but young parts fail more often: reliability dips to %1 at %2</source>
        <translation>das Ziel wird am Ende jedes Intervalls eingehalten, doch junge Teile fallen öfter aus: Die Zuverlässigkeit sinkt bei %2 auf %1</translation>
    </message>
    <message>
        <source>Saves</source>
        <translation>Spart</translation>
    </message>
    <message>
        <source>What the total would rise by without this job alone.</source>
        <translation>Um wie viel die Gesamtkosten allein ohne diese Arbeit steigen würden.</translation>
    </message>
    <message>
        <source>Part %1</source>
        <translation>Teil %1</translation>
    </message>
    <message>
        <source>Add a part</source>
        <translation>Teil hinzufügen</translation>
    </message>
    <message>
        <source>Add a row for each kind of part, or paste rows from a spreadsheet. Components that name a part share its life and its costs.</source>
        <translation>Fügen Sie für jede Art von Teil eine Zeile hinzu oder fügen Sie Zeilen aus einer Tabellenkalkulation ein. Komponenten, die ein Teil nennen, übernehmen dessen Lebensdauer und Kosten.</translation>
    </message>
    <message>
        <source>The estimates are in use for the part %1. Check the costs beside them in the inspector.</source>
        <translation>Die Schätzwerte gelten jetzt für das Teil %1. Prüfen Sie im Inspektor die Kosten daneben.</translation>
    </message>
    <message>
        <source>The law is in use for the part %1, and so for every component that takes its life.</source>
        <translation>Die Verteilung gilt jetzt für das Teil %1 und damit für jede Komponente, die dessen Lebensdauer übernimmt.</translation>
    </message>
    <message>
        <source>not comparable</source>
        <translation>nicht vergleichbar</translation>
    </message>
    <message>
        <source>Compared with “%1”, under this study&apos;s conditions.</source>
        <translation>Verglichen mit „%1“, unter den Bedingungen dieser Studie.</translation>
    </message>
    <message>
        <source>Nothing comes from the part. Clear a value to take the part&apos;s.</source>
        <translation>Nichts stammt vom Teil. Leeren Sie einen Wert, um den des Teils zu übernehmen.</translation>
    </message>
    <message>
        <source>From the part: %1. Clear any other value to take the part&apos;s.</source>
        <translation>Vom Teil: %1. Leeren Sie einen anderen Wert, um den des Teils zu übernehmen.</translation>
    </message>
    <message>
        <source>Components that take this part: %1</source>
        <translation>Komponenten mit diesem Teil: %1</translation>
    </message>
    <message>
        <source>Fewest changes, failed modules left in place</source>
        <translation>Wenigste Tausche, ausgefallene Module bleiben defekt</translation>
    </message>
    <message>
        <source>Grouped freely</source>
        <translation>Frei gebündelt</translation>
    </message>
    <message>
        <source>Least total cost, failed modules replaced</source>
        <translation>Geringste Gesamtkosten, ausgefallene Module getauscht</translation>
    </message>
    <message>
        <source>As studied</source>
        <translation>Wie in der Studie</translation>
    </message>
    <message>
        <source>Spares for planned work</source>
        <translation>Ersatzteile für geplante Arbeiten</translation>
    </message>
    <message>
        <source>The ledger simulates parts that are left failed, too, so this does not check it.</source>
        <translation>Auch die Kostenrechnung simuliert Teile, die defekt bleiben; dies ist also keine Gegenprobe.</translation>
    </message>
    <message>
        <source>No cost of failure given</source>
        <translation>Keine Ausfallkosten angegeben</translation>
    </message>
    <message>
        <source>Only after the horizon</source>
        <translation>Erst nach dem Planungszeitraum</translation>
    </message>
    <message>
        <source>Yes, against only ever patching it</source>
        <translation>Ja, gegenüber ständigem Reparieren</translation>
    </message>
    <message>
        <source>Yes, if failures were replaced</source>
        <translation>Ja, wenn Ausfälle getauscht würden</translation>
    </message>
    <message>
        <source>Too low where no cost of failure is given. %1</source>
        <translation>Zu niedrig, wo keine Ausfallkosten angegeben sind. %1</translation>
    </message>
    <message>
        <source>Part failures to expect</source>
        <translation>Erwartete Teileausfälle</translation>
    </message>
    <message>
        <source>The project gives downtime no price.</source>
        <translation>Das Projekt setzt für Stillstand keine Kosten an.</translation>
    </message>
    <message>
        <source>Saves a unit a year</source>
        <translation>Spart je Fahrzeug und Jahr</translation>
    </message>
    <message>
        <source>Cost of failures</source>
        <translation>Kosten der Ausfälle</translation>
    </message>
    <message>
        <source>Its jobs, their downtime, its failures and its used life.</source>
        <translation>Seine Arbeiten, deren Stillstand, seine Ausfälle und die verbrauchte Lebensdauer.</translation>
    </message>
    <message>
        <source>The stops themselves</source>
        <translation>Die Fristen selbst</translation>
    </message>
    <message>
        <source>The least cost up to the overhaul on the curves, with both sides of every jump tried; the total was not the aim</source>
        <translation>Die geringsten Kosten bis zur Revision auf den Kurven, beiderseits jedes Sprungs geprüft; die Gesamtkosten waren nicht das Kriterium</translation>
    </message>
    <message>
        <source>As in the total.</source>
        <translation>Wie in den Gesamtkosten.</translation>
    </message>
    <message>
        <source>This method&apos;s own; not in the total.</source>
        <translation>Nur in dieser Methode; nicht in den Gesamtkosten.</translation>
    </message>
    <message>
        <source>What this method reckons with.</source>
        <translation>Womit diese Methode rechnet.</translation>
    </message>
    <message>
        <source>The effective age, which conditions, services and lesser spares set apart from the usage.</source>
        <translation>Das effektive Alter; Bedingungen, Wartungen und schwächere Ersatzteile lassen es von der Nutzung abweichen.</translation>
    </message>
    <message>
        <source>It saves %1: its work and downtime cost %2, and it avoids %3 in failures and wear</source>
        <translation>Sie spart %1: Arbeit und Stillstand kosten %2, an Ausfällen und Abnutzung vermeidet sie %3</translation>
    </message>
    <message>
        <source>It adds %1: its work and downtime cost %2, and it avoids %3 in failures and wear</source>
        <translation>Sie verteuert um %1: Arbeit und Stillstand kosten %2, an Ausfällen und Abnutzung vermeidet sie %3</translation>
    </message>
    <message>
        <source>The part&apos;s own limit needs it. %1</source>
        <translation>Die Grenze des Teils verlangt sie. %1</translation>
    </message>
    <message>
        <source>Without it, %1 by %2, below the target of %3. %4</source>
        <translation>Ohne sie %1 bei %2, unter dem Ziel von %3. %4</translation>
    </message>
    <message>
        <source>From the part. Type over it to give this component its own.</source>
        <translation>Vom Teil. Überschreiben Sie den Wert, um dieser Komponente einen eigenen zu geben.</translation>
    </message>
    <message>
        <source>with %1 for the stop</source>
        <translation>davon %1 für die Frist</translation>
    </message>
    <message>
        <source>The time limit left no room for all %1 runs.</source>
        <translation>Das Zeitlimit reichte nicht für alle %1 Durchläufe.</translation>
    </message>
    <message>
        <source>the climate map has only %1 of its %2 points; allow more time, or fewer steps</source>
        <translation>die Klimakarte hat nur %1 ihrer %2 Punkte; erlauben Sie mehr Zeit oder weniger Schritte</translation>
    </message>
    <message>
        <source>there is no task &quot;%1&quot;</source>
        <translation>es gibt keine Aufgabe „%1“</translation>
    </message>
    <message>
        <source>changed</source>
        <translation>geändert</translation>
    </message>
    <message>
        <source>Rows read: %1. New: %2.</source>
        <translation>Gelesene Zeilen: %1. Neu: %2.</translation>
    </message>
    <message>
        <source>the row has neither a date nor a reading</source>
        <translation>die Zeile hat weder ein Datum noch einen Zählerstand</translation>
    </message>
    <message>
        <source>Rows read: %1. Units changed: %2.</source>
        <translation>Gelesene Zeilen: %1. Geänderte Fahrzeuge: %2.</translation>
    </message>
    <message>
        <source>it must name a part or a component</source>
        <translation>es muss ein Teil oder eine Komponente genannt sein</translation>
    </message>
    <message>
        <source>This list of &quot;%1&quot; is replaced. Rows read: %2.</source>
        <translation>Diese Liste von „%1“ wird ersetzt. Gelesene Zeilen: %2.</translation>
    </message>
    <message>
        <source>Tasks last done</source>
        <translation>Zuletzt erledigte Aufgaben</translation>
    </message>
    <message>
        <source>A row for each task of each unit, with the date or the reading at which it was last done.</source>
        <translation>Eine Zeile je Aufgabe und Fahrzeug, mit dem Datum oder dem Zählerstand der letzten Erledigung.</translation>
    </message>
    <message>
        <source>Task</source>
        <translation>Aufgabe</translation>
    </message>
    <message>
        <source>Tasks</source>
        <translation>Aufgaben</translation>
    </message>
    <message>
        <source>A row for each recurring task, with its intervals, its cost and its hours.</source>
        <translation>Eine Zeile je wiederkehrender Aufgabe, mit Intervallen, Kosten und Stunden.</translation>
    </message>
    <message>
        <source>Vehicle types</source>
        <translation>Fahrzeugtypen</translation>
    </message>
    <message>
        <source>A row for each type, with its tasks and its components.</source>
        <translation>Eine Zeile je Typ, mit seinen Aufgaben und Komponenten.</translation>
    </message>
    <message>
        <source>Dated changes</source>
        <translation>Befristete Änderungen</translation>
    </message>
    <message>
        <source>A row for each period with other bays, labour or units needed.</source>
        <translation>Eine Zeile je Zeitraum mit anderen Stellplätzen, Personalstunden oder benötigten Fahrzeugen.</translation>
    </message>
    <message>
        <source>A row for each part, with the number on the shelf and its lead time.</source>
        <translation>Eine Zeile je Teil, mit Bestand und Lieferzeit.</translation>
    </message>
    <message>
        <source>Orders placed</source>
        <translation>Offene Bestellungen</translation>
    </message>
    <message>
        <source>A row for each order of spares, with its number and the day on which it arrives.</source>
        <translation>Eine Zeile je Ersatzteilbestellung, mit Menge und Liefertag.</translation>
    </message>
    <message>
        <source>there is no vehicle type &quot;%1&quot;</source>
        <translation>es gibt keinen Fahrzeugtyp „%1“</translation>
    </message>
    <message>
        <source>there is no diagram &quot;%1&quot;</source>
        <translation>es gibt kein Diagramm „%1“</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is neither yes nor no</source>
        <translation>„%1“ ist weder ja noch nein</translation>
    </message>
    <message>
        <source>%1 done on</source>
        <translation>%1 erledigt am</translation>
    </message>
    <message>
        <source>%1 done at</source>
        <translation>%1 erledigt bei</translation>
    </message>
    <message>
        <source>%1, second meter</source>
        <translation>%1, zweiter Zähler</translation>
    </message>
    <message>
        <source>Labour</source>
        <translation>Personalstunden</translation>
    </message>
    <message>
        <source>The hours of all the people who work on it, added up.</source>
        <translation>Die Stunden aller, die daran arbeiten, zusammengezählt.</translation>
    </message>
    <message>
        <source>as its hours</source>
        <translation>wie die Stunden</translation>
    </message>
    <message>
        <source>it includes itself, by way of %1</source>
        <translation>sie schließt sich selbst ein, über %1</translation>
    </message>
    <message>
        <source>it has no interval yet, so it never falls due</source>
        <translation>sie hat noch kein Intervall und wird daher nie fällig</translation>
    </message>
    <message>
        <source>it costs less or is shorter than %1, which it includes; its cost and hours must cover both</source>
        <translation>sie ist billiger oder kürzer als die eingeschlossene Aufgabe %1; Kosten und Stunden müssen beide abdecken</translation>
    </message>
    <message>
        <source>its diagram has components that it lacks: %1</source>
        <translation>sein Diagramm enthält Komponenten, die ihm fehlen: %1</translation>
    </message>
    <message>
        <source>its last day is before its first</source>
        <translation>der letzte Tag liegt vor dem ersten</translation>
    </message>
    <message>
        <source>The day on which the task was last done.</source>
        <translation>Der Tag, an dem die Aufgabe zuletzt erledigt wurde.</translation>
    </message>
    <message>
        <source>The reading at which the task was last done.</source>
        <translation>Der Zählerstand, bei dem die Aufgabe zuletzt erledigt wurde.</translation>
    </message>
    <message>
        <source>Second meter</source>
        <translation>Zweiter Zähler</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>It decides the unit&apos;s components and tasks.</source>
        <translation>Er bestimmt die Komponenten und Aufgaben des Fahrzeugs.</translation>
    </message>
    <message>
        <source>Last done</source>
        <translation>Zuletzt erledigt</translation>
    </message>
    <message>
        <source>Read on</source>
        <translation>Abgelesen am</translation>
    </message>
    <message>
        <source>The day of its readings and ages. They run on from there to the plan&apos;s first day.</source>
        <translation>Der Tag der Zählerstände und Alter. Sie laufen von dort bis zum ersten Tag des Plans weiter.</translation>
    </message>
    <message>
        <source>the plan&apos;s first day</source>
        <translation>erster Tag des Plans</translation>
    </message>
    <message>
        <source>In service since</source>
        <translation>Im Einsatz seit</translation>
    </message>
    <message>
        <source>Before this day it does not run, and gets no work.</source>
        <translation>Vor diesem Tag fährt es nicht und wird nicht bearbeitet.</translation>
    </message>
    <message>
        <source>Out for good</source>
        <translation>Ausgemustert</translation>
    </message>
    <message>
        <source>It is left out of every timetable.</source>
        <translation>Es bleibt in jedem Terminplan unberücksichtigt.</translation>
    </message>
    <message>
        <source>Out from</source>
        <translation>Abgestellt ab</translation>
    </message>
    <message>
        <source>From this day it does not run, and gets no work.</source>
        <translation>Ab diesem Tag fährt es nicht und wird nicht bearbeitet.</translation>
    </message>
    <message>
        <source>Out until</source>
        <translation>Abgestellt bis</translation>
    </message>
    <message>
        <source>The last day on which it is out of service.</source>
        <translation>Der letzte Tag, an dem es außer Betrieb ist.</translation>
    </message>
    <message>
        <source>Its reading of a second meter, such as engine hours.</source>
        <translation>Der Stand eines zweiten Zählers, etwa der Motorstunden.</translation>
    </message>
    <message>
        <source>Second meter a day</source>
        <translation>Zweiter Zähler je Tag</translation>
    </message>
    <message>
        <source>How much the second meter gains on an average day.</source>
        <translation>Um wie viel der zweite Zähler an einem mittleren Tag steigt.</translation>
    </message>
    <message>
        <source>Ages by the second meter</source>
        <translation>Altert nach dem zweiten Zähler</translation>
    </message>
    <message>
        <source>In a timetable its life and its ages are counted on the units&apos; second meter, such as engine hours.</source>
        <translation>Im Terminplan zählen Lebensdauer und Alter nach dem zweiten Zähler der Fahrzeuge, etwa den Motorstunden.</translation>
    </message>
    <message>
        <source>Task intervals</source>
        <translation>Aufgabenintervalle</translation>
    </message>
    <message>
        <source>At 1.2 the task falls due a fifth later, by each of its limits.</source>
        <translation>Bei 1,2 wird die Aufgabe nach jeder ihrer Grenzen ein Fünftel später fällig.</translation>
    </message>
    <message>
        <source>Life factor, by part</source>
        <translation>Lebensdauerfaktor je Teil</translation>
    </message>
    <message>
        <source>Price, by part</source>
        <translation>Preis je Teil</translation>
    </message>
    <message>
        <source>What the genuine replacement costs here. The cost of a failure changes by as much.</source>
        <translation>Was das Originalteil hier kostet. Die Kosten eines Ausfalls ändern sich um ebenso viel.</translation>
    </message>
    <message>
        <source>What the spares are. All the components that take this part draw on them.</source>
        <translation>Um welches Teil es geht. Alle Komponenten mit diesem Teil greifen darauf zu.</translation>
    </message>
    <message>
        <source>What the spares are for, if the component names no part.</source>
        <translation>Wofür die Ersatzteile sind, wenn die Komponente kein Teil nennt.</translation>
    </message>
    <message>
        <source>The first day of the change.</source>
        <translation>Der erste Tag der Änderung.</translation>
    </message>
    <message>
        <source>The last day of the change.</source>
        <translation>Der letzte Tag der Änderung.</translation>
    </message>
    <message>
        <source>Why the limits differ on these days.</source>
        <translation>Warum an diesen Tagen andere Grenzen gelten.</translation>
    </message>
    <message>
        <source>Number</source>
        <translation>Anzahl</translation>
    </message>
    <message>
        <source>How many have been ordered.</source>
        <translation>Wie viele bestellt sind.</translation>
    </message>
    <message>
        <source>Arrives on</source>
        <translation>Lieferung am</translation>
    </message>
    <message>
        <source>From this day they are on the shelf.</source>
        <translation>Ab diesem Tag liegen sie im Lager.</translation>
    </message>
    <message>
        <source>Needed in service</source>
        <translation>Im Einsatz benötigt</translation>
    </message>
    <message>
        <source>This many units must have no planned work on any one day.</source>
        <translation>So viele Fahrzeuge müssen an jedem Tag ohne geplante Arbeit sein.</translation>
    </message>
    <message>
        <source>Most in the depot</source>
        <translation>Höchstens in der Werkstatt</translation>
    </message>
    <message>
        <source>At most this many units have planned work on any one day.</source>
        <translation>Höchstens so viele Fahrzeuge haben an einem Tag geplante Arbeit.</translation>
    </message>
    <message>
        <source>Needed, by type</source>
        <translation>Benötigt, je Typ</translation>
    </message>
    <message>
        <source>This many units of the type must have no planned work on any one day.</source>
        <translation>So viele Fahrzeuge des Typs müssen an jedem Tag ohne geplante Arbeit sein.</translation>
    </message>
    <message>
        <source>Most in, by type</source>
        <translation>Höchstens, je Typ</translation>
    </message>
    <message>
        <source>At most this many units of the type have planned work on any one day.</source>
        <translation>Höchstens so viele Fahrzeuge des Typs haben an einem Tag geplante Arbeit.</translation>
    </message>
    <message>
        <source>Equipment</source>
        <translation>Ausrüstung</translation>
    </message>
    <message>
        <source>How many the depot has of what tasks need, as in: lathe 1; pit 2. Each works a bay&apos;s hours.</source>
        <translation>Wie viel die Werkstatt von dem hat, was Aufgaben brauchen, etwa: Drehbank 1; Grube 2. Jedes arbeitet so lange wie ein Stellplatz.</translation>
    </message>
    <message>
        <source>Everything when due</source>
        <translation>Alles bei Fälligkeit</translation>
    </message>
    <message>
        <source>Bays by the hour</source>
        <translation>Stellplätze stundenweise</translation>
    </message>
    <message>
        <source>Short visits share a bay&apos;s day. Otherwise each visit takes whole days.</source>
        <translation>Kurze Aufenthalte teilen sich den Tag eines Stellplatzes. Sonst belegt jeder Aufenthalt ganze Tage.</translation>
    </message>
    <message>
        <source>What it costs to bring a unit in at all.</source>
        <translation>Was es kostet, ein Fahrzeug überhaupt hereinzuholen.</translation>
    </message>
    <message>
        <source>Days with other limits, such as a bay that is shut.</source>
        <translation>Tage mit anderen Grenzen, etwa ein gesperrter Stellplatz.</translation>
    </message>
    <message>
        <source>A unit comes in for each multiple of this on its odometer, and tasks are left out.</source>
        <translation>Ein Fahrzeug kommt bei jedem Vielfachen davon auf seinem Zähler herein; Aufgaben bleiben unberücksichtigt.</translation>
    </message>
    <message>
        <source>as the tasks need</source>
        <translation>wie die Aufgaben es verlangen</translation>
    </message>
    <message>
        <source>Service level</source>
        <translation>Lieferbereitschaft</translation>
    </message>
    <message>
        <source>The chance that the shelf covers all failures until the next delivery.</source>
        <translation>Die Wahrscheinlichkeit, dass das Lager alle Ausfälle bis zur nächsten Lieferung deckt.</translation>
    </message>
    <message>
        <source>Spares that are on their way.</source>
        <translation>Ersatzteile, die unterwegs sind.</translation>
    </message>
    <message>
        <source>When due is today&apos;s practice: each task on its last day, with those of the next two weeks, and parts left to fail.</source>
        <translation>„Bei Fälligkeit“ ist die heutige Praxis: jede Aufgabe an ihrem letzten Tag, mit denen der nächsten zwei Wochen, und Teile laufen bis zum Ausfall.</translation>
    </message>
    <message>
        <source>When the timetable is planned again after a change, the visits of these next days stay where they are if they can.</source>
        <translation>Wird der Terminplan nach einer Änderung neu geplant, bleiben die Aufenthalte dieser nächsten Tage möglichst, wo sie sind.</translation>
    </message>
    <message>
        <source>Which unit comes in on which day, and for what work, within the depot&apos;s bays and people.</source>
        <translation>Welches Fahrzeug an welchem Tag und für welche Arbeit hereinkommt, im Rahmen der Stellplätze und des Personals.</translation>
    </message>
    <message>
        <source>it has no effect where visits come from the tasks; give the limit to a task</source>
        <translation>es wirkt nicht, wo die Aufenthalte aus den Aufgaben folgen; geben Sie die Grenze einer Aufgabe</translation>
    </message>
    <message>
        <source>What types and tables call this task.</source>
        <translation>Wie Typen und Tabellen diese Aufgabe nennen.</translation>
    </message>
    <message>
        <source>What the timetable and the job sheets call this task.</source>
        <translation>Wie Terminplan und Arbeitskarten diese Aufgabe nennen.</translation>
    </message>
    <message>
        <source>It falls due after this much usage.</source>
        <translation>Sie wird nach so viel Nutzung fällig.</translation>
    </message>
    <message>
        <source>Or after</source>
        <translation>Oder nach</translation>
    </message>
    <message>
        <source>It falls due after this long, if that comes first.</source>
        <translation>Sie wird nach dieser Zeit fällig, wenn das zuerst eintritt.</translation>
    </message>
    <message>
        <source>Or on the second meter</source>
        <translation>Oder nach zweitem Zähler</translation>
    </message>
    <message>
        <source>It falls due after this much on the second meter, such as engine hours, if that comes first.</source>
        <translation>Sie wird nach so viel auf dem zweiten Zähler fällig, etwa Motorstunden, wenn das zuerst eintritt.</translation>
    </message>
    <message>
        <source>Parts and labour, with the tasks that it includes.</source>
        <translation>Material und Lohn, mit den eingeschlossenen Aufgaben.</translation>
    </message>
    <message>
        <source>How long it holds a bay, with the tasks that it includes.</source>
        <translation>Wie lange sie einen Stellplatz belegt, mit den eingeschlossenen Aufgaben.</translation>
    </message>
    <message>
        <source>Includes</source>
        <translation>Schließt ein</translation>
    </message>
    <message>
        <source>Doing this task does these too, as a C service does a B.</source>
        <translation>Mit dieser Aufgabe sind auch diese erledigt, wie Wartung B mit Wartung C.</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>Toleranz</translation>
    </message>
    <message>
        <source>It may run over by this share of its interval. The next one still counts from the day that it was due.</source>
        <translation>Sie darf um diesen Anteil ihres Intervalls überzogen werden. Die nächste zählt dennoch ab dem Tag der Fälligkeit.</translation>
    </message>
    <message>
        <source>Fixed grid</source>
        <translation>Festes Raster</translation>
    </message>
    <message>
        <source>Renews</source>
        <translation>Erneuert</translation>
    </message>
    <message>
        <source>These components are replaced as part of it, at no further cost.</source>
        <translation>Diese Komponenten werden dabei ohne weitere Kosten ersetzt.</translation>
    </message>
    <message>
        <source>Equipment that it holds for its hours, such as a wheel lathe. The depot has one of each, unless the study says otherwise.</source>
        <translation>Ausrüstung, die sie für ihre Dauer belegt, etwa eine Radsatzdrehbank. Die Werkstatt hat je eine, sofern die Studie nichts anderes sagt.</translation>
    </message>
    <message>
        <source>Vehicle type</source>
        <translation>Fahrzeugtyp</translation>
    </message>
    <message>
        <source>What the fleet list calls this type.</source>
        <translation>Wie die Flottenliste diesen Typ nennt.</translation>
    </message>
    <message>
        <source>What reports call this type.</source>
        <translation>Wie Berichte diesen Typ nennen.</translation>
    </message>
    <message>
        <source>The recurring work that each unit of this type must get.</source>
        <translation>Die wiederkehrende Arbeit, die jedes Fahrzeug dieses Typs bekommen muss.</translation>
    </message>
    <message>
        <source>Each unit of this type has one of each of these.</source>
        <translation>Jedes Fahrzeug dieses Typs hat je eine davon.</translation>
    </message>
    <message>
        <source>The reliability block diagram of this type.</source>
        <translation>Das Zuverlässigkeitsblockdiagramm dieses Typs.</translation>
    </message>
    <message>
        <source>All in series</source>
        <translation>Alle in Reihe</translation>
    </message>
    <message>
        <source>there are no components or tasks to plan for yet</source>
        <translation>es gibt noch keine Komponenten oder Aufgaben zu planen</translation>
    </message>
    <message>
        <source>you have changed this unit&apos;s visits</source>
        <translation>Sie haben die Aufenthalte dieses Fahrzeugs geändert</translation>
    </message>
    <message>
        <source>that visit is pinned</source>
        <translation>dieser Aufenthalt ist fixiert</translation>
    </message>
    <message>
        <source>it takes more than the depot has on any day (%1)</source>
        <translation>es braucht mehr, als die Werkstatt an irgendeinem Tag hat (%1)</translation>
    </message>
    <message>
        <source>it was overdue when the plan began, and the days before are full (%1)</source>
        <translation>es war bei Planbeginn überfällig, und die Tage davor sind voll (%1)</translation>
    </message>
    <message>
        <source>it was overdue when the plan began</source>
        <translation>es war bei Planbeginn überfällig</translation>
    </message>
    <message>
        <source>the depot is closed until then</source>
        <translation>die Werkstatt ist bis dahin geschlossen</translation>
    </message>
    <message>
        <source>the depot is closed, or the unit cannot come in, on the days before</source>
        <translation>an den Tagen davor ist die Werkstatt geschlossen, oder das Fahrzeug kann nicht kommen</translation>
    </message>
    <message>
        <source>no work that fits was found to hold it</source>
        <translation>es wurde keine passende Arbeit gefunden, die das verhindert</translation>
    </message>
    <message>
        <source>Unit %1 is short of its requirements by %2, and falls to %3: %4</source>
        <translation>Fahrzeug %1 verfehlt seine Anforderungen bis zum %2 und fällt auf %3: %4</translation>
    </message>
    <message>
        <source>it has no cost of replacement</source>
        <translation>es hat keine Kosten für den Austausch</translation>
    </message>
    <message>
        <source>no stop comes sooner</source>
        <translation>keine Frist liegt früher</translation>
    </message>
    <message>
        <source>there is no spare before then</source>
        <translation>vorher gibt es kein Ersatzteil</translation>
    </message>
    <message>
        <source>%1 of unit %2 is past its highest age</source>
        <translation>%1 von Fahrzeug %2 hat das Höchstalter überschritten</translation>
    </message>
    <message>
        <source>%1 of unit %2 reaches its highest age on %3</source>
        <translation>%1 von Fahrzeug %2 erreicht das Höchstalter am %3</translation>
    </message>
    <message>
        <source>%1, and is changed on %2: %3</source>
        <translation>%1 und wird am %2 getauscht: %3</translation>
    </message>
    <message>
        <source>%1, and is not changed: %2</source>
        <translation>%1 und wird nicht getauscht: %2</translation>
    </message>
    <message>
        <source>%1 bays are needed</source>
        <translation>%1 Stellplätze werden gebraucht</translation>
    </message>
    <message>
        <source>%1: %2 in a day, against a limit of %3</source>
        <translation>%1: %2 an einem Tag, bei einer Grenze von %3</translation>
    </message>
    <message>
        <source>The week of %1 does not fit as planned: %2, for %3</source>
        <translation>Die Woche vom %1 passt so nicht: %2, für %3</translation>
    </message>
    <message>
        <source>Unit %1 is still in on %2, when its next visit begins</source>
        <translation>Fahrzeug %1 ist am %2 noch in der Werkstatt, wenn sein nächster Aufenthalt beginnt</translation>
    </message>
    <message>
        <source>Unit %1 is out of service on %2, the day of its visit</source>
        <translation>Fahrzeug %1 ist am %2, dem Tag seines Aufenthalts, außer Betrieb</translation>
    </message>
    <message>
        <source>Add bays, people or hours a day, or give the tasks a tolerance</source>
        <translation>Erhöhen Sie Stellplätze, Personal oder Stunden je Tag, oder geben Sie den Aufgaben eine Toleranz</translation>
    </message>
    <message>
        <source>There is no room on %1: %2</source>
        <translation>Am %1 ist kein Platz: %2</translation>
    </message>
    <message>
        <source>By task</source>
        <translation>Nach Aufgabe</translation>
    </message>
    <message>
        <source>Without those at which another task includes it.</source>
        <translation>Ohne die, bei denen eine andere Aufgabe sie einschließt.</translation>
    </message>
    <message>
        <source>Failed parts</source>
        <translation>Ausgefallene Teile</translation>
    </message>
    <message>
        <source>these have work that goes by the second meter, but no daily figure for it, so it stands still: %1</source>
        <translation>diese haben Arbeit nach dem zweiten Zähler, aber keinen Tageswert dafür, also steht er still: %1</translation>
    </message>
    <message>
        <source>these have no type, so they are taken to have every component and every task: %1</source>
        <translation>diese haben keinen Typ und bekommen daher alle Komponenten und Aufgaben: %1</translation>
    </message>
    <message>
        <source>it has stops of its own, so the project&apos;s tasks are left out; clear &quot;A stop every&quot; to plan by the tasks</source>
        <translation>sie hat eigene Fristen, daher bleiben die Aufgaben des Projekts unberücksichtigt; leeren Sie „Frist alle“, um nach den Aufgaben zu planen</translation>
    </message>
    <message>
        <source>nothing says when %1 was last done, so it is taken to have been on time at each multiple of its interval: %2</source>
        <translation>nichts sagt, wann %1 zuletzt erledigt wurde; angenommen wird pünktlich bei jedem Vielfachen des Intervalls: %2</translation>
    </message>
    <message>
        <source>no unit&apos;s type has the task %1, so it is not planned</source>
        <translation>kein Fahrzeugtyp im Einsatz hat die Aufgabe %1, daher wird sie nicht geplant</translation>
    </message>
    <message>
        <source>these have a task on record beyond their odometer, or after the plan&apos;s first day: %1</source>
        <translation>bei diesen ist eine Aufgabe jenseits ihres Zählerstands oder nach dem ersten Tag des Plans erfasst: %1</translation>
    </message>
    <message>
        <source>no task needs the equipment &quot;%1&quot;</source>
        <translation>keine Aufgabe braucht die Ausrüstung „%1“</translation>
    </message>
    <message>
        <source>For planned work</source>
        <translation>Für geplante Arbeit</translation>
    </message>
    <message>
        <source>For failures</source>
        <translation>Für Ausfälle</translation>
    </message>
    <message>
        <source>Keep in stock</source>
        <translation>Vorrat halten</translation>
    </message>
    <message>
        <source>With a chance of %1, this covers the failures of the lead time and %2 more.</source>
        <translation>Mit einer Wahrscheinlichkeit von %1 deckt das die Ausfälle der Lieferzeit und weiterer %2.</translation>
    </message>
    <message>
        <source>On order</source>
        <translation>Bestellt</translation>
    </message>
    <message>
        <source>What to order</source>
        <translation>Was zu bestellen ist</translation>
    </message>
    <message>
        <source>Short from</source>
        <translation>Knapp ab</translation>
    </message>
    <message>
        <source>From this day until it arrives, the shelf is below the stock to keep.</source>
        <translation>Von diesem Tag bis zur Lieferung liegt der Bestand unter dem zu haltenden Vorrat.</translation>
    </message>
    <message>
        <source>Saved against “when due”</source>
        <translation>Gespart gegenüber „bei Fälligkeit“</translation>
    </message>
    <message>
        <source>%1 has failed, and is mended on %2</source>
        <translation>%1 ist ausgefallen und wird am %2 instand gesetzt</translation>
    </message>
    <message>
        <source>%1 has failed, and the plan does not mend it</source>
        <translation>%1 ist ausgefallen, und der Plan setzt es nicht instand</translation>
    </message>
    <message>
        <source>Units off the road</source>
        <translation>Fahrzeuge außer Einsatz</translation>
    </message>
    <message>
        <source>By week</source>
        <translation>Nach Woche</translation>
    </message>
    <message>
        <source>Week of</source>
        <translation>Woche vom</translation>
    </message>
    <message>
        <source>Planned labour</source>
        <translation>Geplante Personalstunden</translation>
    </message>
    <message>
        <source>Labour for failures</source>
        <translation>Personalstunden für Ausfälle</translation>
    </message>
    <message>
        <source>Tight</source>
        <translation>Eng</translation>
    </message>
    <message>
        <source>What the week takes %1 or more of.</source>
        <translation>Wovon die Woche %1 oder mehr braucht.</translation>
    </message>
    <message>
        <source>Labour by week</source>
        <translation>Personal nach Woche</translation>
    </message>
    <message>
        <source>Limit for planned work</source>
        <translation>Grenze für geplante Arbeit</translation>
    </message>
    <message>
        <source>Another bay</source>
        <translation>Ein Stellplatz mehr</translation>
    </message>
    <message>
        <source>Another mechanic</source>
        <translation>Ein Mechaniker mehr</translation>
    </message>
    <message>
        <source>Another spare unit</source>
        <translation>Ein Reservefahrzeug mehr</translation>
    </message>
    <message>
        <source>One more: %1</source>
        <translation>Eins mehr: %1</translation>
    </message>
    <message>
        <source>All of these</source>
        <translation>Alles zusammen</translation>
    </message>
    <message>
        <source>Tight weeks</source>
        <translation>Enge Wochen</translation>
    </message>
    <message>
        <source>Taken</source>
        <translation>Belegt</translation>
    </message>
    <message>
        <source>Load by week</source>
        <translation>Auslastung nach Woche</translation>
    </message>
    <message>
        <source>Only the depot&apos;s timetable has limits to put a price on.</source>
        <translation>Nur der Terminplan der Werkstatt hat Grenzen, die sich beziffern lassen.</translation>
    </message>
    <message>
        <source>What the limits cost</source>
        <translation>Was die Grenzen kosten</translation>
    </message>
    <message>
        <source>What more would save</source>
        <translation>Was mehr davon sparen würde</translation>
    </message>
    <message>
        <source>With</source>
        <translation>Mit</translation>
    </message>
    <message>
        <source>Over the plan&apos;s days, before what it costs to have.</source>
        <translation>Über die Tage des Plans, vor den Kosten dafür.</translation>
    </message>
    <message>
        <source>%1; %2</source>
        <translation>%1; %2</translation>
    </message>
    <message>
        <source>When due</source>
        <translation>Bei Fälligkeit</translation>
    </message>
    <message>
        <source>The tasks, the jobs, and bringing the units in.</source>
        <translation>Die Aufgaben, die Arbeiten und das Hereinholen der Fahrzeuge.</translation>
    </message>
    <message>
        <source>Saved in this plan</source>
        <translation>In diesem Plan gespart</translation>
    </message>
    <message>
        <source>Tasks and visits</source>
        <translation>Aufgaben und Aufenthalte</translation>
    </message>
    <message>
        <source>Today&apos;s practice: everything when it is due, and parts left to fail</source>
        <translation>Heutige Praxis: alles bei Fälligkeit, und Teile laufen bis zum Ausfall</translation>
    </message>
    <message>
        <source>Every unit keeps its requirements within the depot&apos;s limits; other days might cost less</source>
        <translation>Jedes Fahrzeug hält seine Anforderungen im Rahmen der Werkstattgrenzen; andere Tage könnten weniger kosten</translation>
    </message>
    <message>
        <source>no timetable within the limits has a lower total</source>
        <translation>kein Terminplan innerhalb der Grenzen hat geringere Gesamtkosten</translation>
    </message>
    <message>
        <source>no timetable meets the requirements with less planned work; failures were not counted in choosing it</source>
        <translation>kein Terminplan erfüllt die Anforderungen mit weniger geplanter Arbeit; Ausfälle zählten bei der Wahl nicht</translation>
    </message>
    <message>
        <source>The visits of the next %1 were kept from the timetable before the last change.</source>
        <translation>Die Aufenthalte der nächsten %1 wurden aus dem Terminplan vor der letzten Änderung beibehalten.</translation>
    </message>
    <message>
        <source>Each unit runs its daily usage on every day on which it is in service, and gets no work before its first visit.</source>
        <translation>Jedes Fahrzeug fährt an jedem Einsatztag seine tägliche Nutzung und wird vor seinem ersten Aufenthalt nicht bearbeitet.</translation>
    </message>
    <message>
        <source>only a timetable has a second meter, so here it ages by the usage</source>
        <translation>nur ein Terminplan hat einen zweiten Zähler, daher altert es hier nach der Nutzung</translation>
    </message>
    <message>
        <source>Renew, as part of the task</source>
        <translation>Erneuern, als Teil der Aufgabe</translation>
    </message>
    <message>
        <source>Not everything is on time and within the limits</source>
        <translation>Nicht alles ist pünktlich und innerhalb der Grenzen</translation>
    </message>
    <message>
        <source>%1; no timetable that catches up as soon costs less than %2</source>
        <translation>%1; kein Terminplan, der ebenso schnell aufholt, kostet weniger als %2</translation>
    </message>
    <message>
        <source>A task of this visit renews it</source>
        <translation>Eine Aufgabe dieses Aufenthalts erneuert es</translation>
    </message>
    <message>
        <source>Task %1</source>
        <translation>Aufgabe %1</translation>
    </message>
    <message>
        <source>Type %1</source>
        <translation>Typ %1</translation>
    </message>
    <message>
        <source>%1
done on</source>
        <translation>%1
erledigt am</translation>
    </message>
    <message>
        <source>%1
done at</source>
        <translation>%1
erledigt bei</translation>
    </message>
    <message>
        <source>%1
second meter</source>
        <translation>%1
zweiter Zähler</translation>
    </message>
    <message>
        <source>For the timetable “%1”</source>
        <translation>Für den Terminplan „%1“</translation>
    </message>
    <message>
        <source>Add a type</source>
        <translation>Typ hinzufügen</translation>
    </message>
    <message>
        <source>If your units differ, add a row for each type, with its tasks and its components. Without types, every unit has all of them.</source>
        <translation>Wenn sich Ihre Fahrzeuge unterscheiden, legen Sie je Typ eine Zeile mit Aufgaben und Komponenten an. Ohne Typen hat jedes Fahrzeug alle.</translation>
    </message>
    <message>
        <source>Add a task</source>
        <translation>Aufgabe hinzufügen</translation>
    </message>
    <message>
        <source>Add a row for each service or test that must be done again and again, or paste rows from a spreadsheet in the order of these columns.</source>
        <translation>Legen Sie für jede wiederkehrende Wartung oder Prüfung eine Zeile an, oder fügen Sie Zeilen in der Reihenfolge dieser Spalten aus einer Tabelle ein.</translation>
    </message>
    <message>
        <source>Needed:
%1</source>
        <translation>Benötigt:
%1</translation>
    </message>
    <message>
        <source>Add a change</source>
        <translation>Änderung hinzufügen</translation>
    </message>
    <message>
        <source>Add a row for each period with other limits, such as a bay that is shut or a mechanic on leave. Empty cells leave a limit as it is.</source>
        <translation>Legen Sie für jeden Zeitraum mit anderen Grenzen eine Zeile an, etwa für einen gesperrten Stellplatz oder Urlaub. Leere Zellen lassen eine Grenze, wie sie ist.</translation>
    </message>
    <message>
        <source>Add a row for each part that you keep in stock. Parts that are not listed can be had in any number.</source>
        <translation>Legen Sie für jedes Teil im Lager eine Zeile an. Nicht aufgeführte Teile sind in jeder Menge zu haben.</translation>
    </message>
    <message>
        <source>Add an order</source>
        <translation>Bestellung hinzufügen</translation>
    </message>
    <message>
        <source>Add a row for each order of spares that is on its way.</source>
        <translation>Legen Sie für jede Ersatzteilbestellung, die unterwegs ist, eine Zeile an.</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>Failed: %1</source>
        <translation>Ausgefallen: %1</translation>
    </message>
    <message>
        <source>Until it is due</source>
        <translation>Bis zur Fälligkeit</translation>
    </message>
    <message>
        <source>A part has failed</source>
        <translation>Ein Teil ist ausgefallen</translation>
    </message>
    <message>
        <source>due on %1</source>
        <translation>fällig am %1</translation>
    </message>
    <message>
        <source>No visit on %1</source>
        <translation>Kein Aufenthalt am %1</translation>
    </message>
    <message>
        <source>Work done</source>
        <translation>Erledigte Arbeit</translation>
    </message>
    <message>
        <source>No unit in service has any components.</source>
        <translation>Kein Fahrzeug im Einsatz hat Komponenten.</translation>
    </message>
    <message>
        <source>No work yet; a right click offers the tasks</source>
        <translation>Noch keine Arbeit; ein Rechtsklick bietet die Aufgaben an</translation>
    </message>
    <message>
        <source>Change a visit&apos;s tasks</source>
        <translation>Aufgaben eines Aufenthalts ändern</translation>
    </message>
    <message>
        <source>A scenario plans the study again with another target, usage, depot, task interval, climate, life or price. Add one to compare.</source>
        <translation>Ein Szenario plant die Studie neu, mit anderem Ziel, anderer Nutzung, Werkstatt, anderem Aufgabenintervall, Klima, anderer Lebensdauer oder anderem Preis. Fügen Sie eines zum Vergleich hinzu.</translation>
    </message>
    <message>
        <source>Bus depot</source>
        <translation>Busbetriebshof</translation>
    </message>
    <message>
        <source>Eight modules of a locomotive. Which to change at which stop?</source>
        <translation>Acht Module einer Lokomotive. Welches bei welcher Frist tauschen?</translation>
    </message>
    <message>
        <source>A bay rebuilt, and short of people in summer</source>
        <translation>Ein Stellplatz im Umbau, und im Sommer fehlt Personal</translation>
    </message>
    <message>
        <source>A service</source>
        <translation>Wartung A</translation>
    </message>
    <message>
        <source>All figures are made up.</source>
        <translation>Alle Zahlen sind erfunden.</translation>
    </message>
    <message>
        <source>Alternator</source>
        <translation>Lichtmaschine</translation>
    </message>
    <message>
        <source>Annual test</source>
        <translation>Jahresprüfung</translation>
    </message>
    <message>
        <source>B service</source>
        <translation>Wartung B</translation>
    </message>
    <message>
        <source>Batteries</source>
        <translation>Batterien</translation>
    </message>
    <message>
        <source>C service</source>
        <translation>Wartung C</translation>
    </message>
    <message>
        <source>Compressor</source>
        <translation>Kompressor</translation>
    </message>
    <message>
        <source>Coolant pump</source>
        <translation>Kühlmittelpumpe</translation>
    </message>
    <message>
        <source>Diesel, 12 m</source>
        <translation>Diesel, 12 m</translation>
    </message>
    <message>
        <source>Diesel, 18 m</source>
        <translation>Diesel, 18 m</translation>
    </message>
    <message>
        <source>Door motor 1</source>
        <translation>Türmotor 1</translation>
    </message>
    <message>
        <source>Door motor 2</source>
        <translation>Türmotor 2</translation>
    </message>
    <message>
        <source>Door motor 3</source>
        <translation>Türmotor 3</translation>
    </message>
    <message>
        <source>Door motor</source>
        <translation>Türmotor</translation>
    </message>
    <message>
        <source>E1 service</source>
        <translation>Wartung E1</translation>
    </message>
    <message>
        <source>E2 service</source>
        <translation>Wartung E2</translation>
    </message>
    <message>
        <source>Electric, 12 m</source>
        <translation>Elektro, 12 m</translation>
    </message>
    <message>
        <source>Front brakes</source>
        <translation>Bremsen vorn</translation>
    </message>
    <message>
        <source>High-voltage check</source>
        <translation>Hochvoltprüfung</translation>
    </message>
    <message>
        <source>Rear brakes</source>
        <translation>Bremsen hinten</translation>
    </message>
    <message>
        <source>Starter</source>
        <translation>Anlasser</translation>
    </message>
    <message>
        <source>The year ahead</source>
        <translation>Das kommende Jahr</translation>
    </message>
    <message>
        <source>Turbocharger</source>
        <translation>Turbolader</translation>
    </message>
    <message>
        <source>With a floor on reliability</source>
        <translation>Mit einer Untergrenze der Zuverlässigkeit</translation>
    </message>
    <message>
        <source>%1 of unit %2, to be done by %3, is planned for %4</source>
        <translation>%1 von Fahrzeug %2, zu erledigen bis %3, ist für den %4 geplant</translation>
    </message>
    <message>
        <source>%1 of unit %2, to be done by %3, is not planned</source>
        <translation>%1 von Fahrzeug %2, zu erledigen bis %3, ist nicht eingeplant</translation>
    </message>
    <message>
        <source>%1 of unit %2 runs out while it is out of service; keep it off the road until its visit on %3</source>
        <translation>%1 von Fahrzeug %2 läuft ab, während es abgestellt ist; setzen Sie es vor seinem Aufenthalt am %3 nicht ein</translation>
    </message>
    <message>
        <source>−%1</source>
        <translation>−%1</translation>
    </message>
    <message>
        <source>+%1</source>
        <translation>+%1</translation>
    </message>
    <message>
        <source>Nothing was pasted: the clipboard has other columns than these. Import it on the Data page, which goes by the headers.</source>
        <translation>Nichts wurde eingefügt: Die Zwischenablage hat andere Spalten als diese. Importieren Sie sie auf der Seite Daten; dort zählen die Überschriften.</translation>
    </message>
    <message>
        <source>%1 has the day first, but %2 the month</source>
        <translation>%1 nennt zuerst den Tag, %2 aber den Monat</translation>
    </message>
    <message>
        <source>For the whole timetable: %1.</source>
        <translation>Für den ganzen Terminplan: %1.</translation>
    </message>
    <message>
        <source>Spares, for the whole timetable</source>
        <translation>Ersatzteile, für den ganzen Terminplan</translation>
    </message>
    <message>
        <source>these columns were not used: %1</source>
        <translation>diese Spalten wurden nicht verwendet: %1</translation>
    </message>
    <message>
        <source>%1 keeps its law, which rests on more failures (%2) than the history has (%3)</source>
        <translation>%1 behält seine Verteilung, die auf mehr Ausfällen (%2) beruht, als die Historie hat (%3)</translation>
    </message>
    <message>
        <source>%1 keeps the law that was typed, though the history has failures to fit one to (%2)</source>
        <translation>%1 behält die eingegebene Verteilung, obwohl die Historie Ausfälle für eine Anpassung hat (%2)</translation>
    </message>
    <message>
        <source>No order shows what a planned change of these costs, so they are left to fail until you type that: %1</source>
        <translation>Kein Auftrag zeigt, was ein geplanter Tausch dieser Teile kostet; sie laufen bis zum Ausfall, bis Sie das eingeben: %1</translation>
    </message>
    <message>
        <source>These have the intervals at which they have been done, and include what has been skipped for them; check both against your rules: %1</source>
        <translation>Diese haben die Intervalle, in denen sie ausgeführt wurden, und schließen ein, was für sie entfiel; prüfen Sie beides an Ihren Vorschriften: %1</translation>
    </message>
    <message>
        <source>No readings say how much these run, so they are taken to stand still: %1</source>
        <translation>Keine Ablesung sagt, wie viel diese fahren; sie gelten als stillstehend: %1</translation>
    </message>
    <message>
        <source>no order says what it has; give it its tasks and components</source>
        <translation>kein Auftrag sagt, was dazu gehört; geben Sie ihm seine Aufgaben und Komponenten</translation>
    </message>
    <message>
        <source>%1 (made up)</source>
        <translation>%1 (angenommen)</translation>
    </message>
    <message>
        <source>its first day is now %1</source>
        <translation>sein erster Tag ist jetzt der %1</translation>
    </message>
    <message>
        <source>mean life from %1 to %2</source>
        <translation>mittlere Lebensdauer von %1 auf %2</translation>
    </message>
    <message>
        <source>mean life %1</source>
        <translation>mittlere Lebensdauer %1</translation>
    </message>
    <message>
        <source>a planned change %1</source>
        <translation>ein geplanter Tausch %1</translation>
    </message>
    <message>
        <source>a failure %1</source>
        <translation>ein Ausfall %1</translation>
    </message>
    <message>
        <source>every %1</source>
        <translation>alle %1</translation>
    </message>
    <message>
        <source>cost %1</source>
        <translation>Kosten %1</translation>
    </message>
    <message>
        <source>includes %1</source>
        <translation>schließt %1 ein</translation>
    </message>
    <message>
        <source>components: %1</source>
        <translation>Komponenten: %1</translation>
    </message>
    <message>
        <source>tasks: %1</source>
        <translation>Aufgaben: %1</translation>
    </message>
    <message>
        <source>out of service</source>
        <translation>außer Betrieb</translation>
    </message>
    <message>
        <source>back in service</source>
        <translation>wieder in Betrieb</translation>
    </message>
    <message>
        <source>%1 no longer counts as done on %2</source>
        <translation>%1 gilt nicht mehr als am %2 erledigt</translation>
    </message>
    <message>
        <source>tasks and jobs done: %1</source>
        <translation>erledigte Aufgaben und Arbeiten: %1</translation>
    </message>
    <message>
        <source>%1 done on %2</source>
        <translation>%1 erledigt am %2</translation>
    </message>
    <message>
        <source>%1 failed on %2</source>
        <translation>%1 ausgefallen am %2</translation>
    </message>
    <message>
        <source>%1 replaced on %2</source>
        <translation>%1 ersetzt am %2</translation>
    </message>
    <message>
        <source>Of</source>
        <translation>Von</translation>
    </message>
    <message>
        <source>odometer %1</source>
        <translation>Zählerstand %1</translation>
    </message>
    <message>
        <source>new work orders: %1</source>
        <translation>neue Aufträge: %1</translation>
    </message>
    <message>
        <source>new readings: %1</source>
        <translation>neue Ablesungen: %1</translation>
    </message>
    <message>
        <source>known already: %1</source>
        <translation>schon bekannt: %1</translation>
    </message>
    <message>
        <source>no longer done: %1</source>
        <translation>nicht mehr erledigt: %1</translation>
    </message>
    <message>
        <source>Up to %1; %2.</source>
        <translation>Bis %1; %2.</translation>
    </message>
    <message>
        <source>Fitted to the work orders up to %1 (failures: %2, survivors: %3)</source>
        <translation>An die Aufträge bis %1 angepasst (Ausfälle: %2, Überlebende: %3)</translation>
    </message>
    <message>
        <source>Type the reading at which the part has failed first.</source>
        <translation>Geben Sie zuerst den Messwert ein, bei dem das Teil ausgefallen ist.</translation>
    </message>
    <message>
        <source>the odometer falls here; it is taken to have been replaced, and usage runs on from the reading before</source>
        <translation>der Zählerstand fällt hier; der Zähler gilt als ersetzt, und die Laufleistung zählt vom vorigen Stand weiter</translation>
    </message>
    <message>
        <source>the odometer falls here, and the rows have no dates, so they were put in order of their readings</source>
        <translation>der Zählerstand fällt hier, und die Zeilen haben kein Datum; sie wurden nach ihren Ständen geordnet</translation>
    </message>
    <message>
        <source>this failure comes at the very reading at which the part was fitted, so it is left out; is the row there twice?</source>
        <translation>dieser Ausfall liegt genau bei dem Stand, bei dem das Teil eingebaut wurde, und wird ausgelassen; steht die Zeile doppelt da?</translation>
    </message>
    <message>
        <source>lives left out because they began before the log did: %1. An &quot;installed&quot; row says when a part was fitted</source>
        <translation>ausgelassene Lebensdauern, die vor dem Protokoll begannen: %1. Eine Zeile „installed“ sagt, wann ein Teil eingebaut wurde</translation>
    </message>
    <message>
        <source>lives with no row for their fitting, which are taken to have begun at 0 on the odometer: %1</source>
        <translation>Lebensdauern ohne Zeile für den Einbau, die ab Zählerstand 0 gerechnet werden: %1</translation>
    </message>
    <message>
        <source>these have no closing reading, so their parts are watched only up to their last row: %1</source>
        <translation>diese haben keinen Schlussstand; ihre Teile werden nur bis zu ihrer letzten Zeile beobachtet: %1</translation>
    </message>
    <message>
        <source>these have no closing row, so their parts that still run are watched up to the log&apos;s last day, %1: %2</source>
        <translation>diese haben keine Schlusszeile; ihre noch laufenden Teile werden bis zum letzten Tag des Protokolls, dem %1, beobachtet: %2</translation>
    </message>
    <message>
        <source>the odometer reading %1 on %2 is left out, since the others put it at about %3</source>
        <translation>der Zählerstand %1 vom %2 wird ausgelassen, da die anderen auf etwa %3 weisen</translation>
    </message>
    <message>
        <source>the odometer goes from %1 to %2 on %3; it is taken to have been replaced, and usage runs on</source>
        <translation>der Zählerstand springt am %3 von %1 auf %2; der Zähler gilt als ersetzt, und die Laufleistung zählt weiter</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no words</source>
        <translation>„%1“ enthält keine Wörter</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is to be the same as &quot;%2&quot;, but that is no component and no task</source>
        <translation>„%1“ soll dasselbe sein wie „%2“, aber das ist keine Komponente und keine Aufgabe</translation>
    </message>
    <message>
        <source>it is not in the fleet list, so its orders and readings (%1) do not count</source>
        <translation>es steht nicht in der Flottenliste; seine Aufträge und Ablesungen (%1) zählen nicht</translation>
    </message>
    <message>
        <source>its orders and readings after %1 (%2) do not count yet</source>
        <translation>seine Aufträge und Ablesungen nach dem %1 (%2) zählen noch nicht</translation>
    </message>
    <message>
        <source>its type has nothing that &quot;%1&quot; of %2 names</source>
        <translation>sein Typ hat nichts, was „%1“ vom %2 nennt</translation>
    </message>
    <message>
        <source>it has no readings and no daily usage, so the lives of its parts are not known</source>
        <translation>es hat keine Ablesungen und keine Tagesleistung; die Lebensdauern seiner Teile sind unbekannt</translation>
    </message>
    <message>
        <source>this file is one of the inputs or another output, and would be lost; choose another name</source>
        <translation>diese Datei ist eine der Eingaben oder eine andere Ausgabe und ginge verloren; wählen Sie einen anderen Namen</translation>
    </message>
    <message>
        <source>the cell holds the spreadsheet&apos;s error %1</source>
        <translation>die Zelle enthält den Tabellenfehler %1</translation>
    </message>
    <message>
        <source>%1 stands for no date, so the cell counts as empty</source>
        <translation>%1 steht für kein Datum; die Zelle gilt als leer</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and its like were read as thousands</source>
        <translation>„%1“ und ähnliche wurden als Tausender gelesen</translation>
    </message>
    <message>
        <source>Units: %1. Types: %2.</source>
        <translation>Fahrzeuge: %1. Typen: %2.</translation>
    </message>
    <message>
        <source>Units and their types</source>
        <translation>Fahrzeuge und ihre Typen</translation>
    </message>
    <message>
        <source>A fleet list that needs only the units&apos; numbers. Their odometers and ages come from the readings and the work orders.</source>
        <translation>Eine Flottenliste, die nur die Nummern der Fahrzeuge braucht. Zählerstände und Alter kommen aus den Ablesungen und den Aufträgen.</translation>
    </message>
    <message>
        <source>either &quot;%1&quot; or &quot;%2&quot; could be the column for: %3</source>
        <translation>„%1“ oder „%2“ könnte die Spalte sein für: %3</translation>
    </message>
    <message>
        <source>The planned work begins on %1 and the failures on %2. If work is missing in between, lives come out too long; export both from the same day</source>
        <translation>Die geplanten Arbeiten beginnen am %1 und die Ausfälle am %2. Fehlen dazwischen Arbeiten, werden die Lebensdauern zu lang; exportieren Sie beide ab demselben Tag</translation>
    </message>
    <message>
        <source>the row has a fault, and was left out</source>
        <translation>die Zeile hat einen Fehler und wurde ausgelassen</translation>
    </message>
    <message>
        <source>rows left out for their faults: %1</source>
        <translation>wegen Fehlern ausgelassene Zeilen: %1</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Eingebaut</translation>
    </message>
    <message>
        <source>Removed</source>
        <translation>Ausgebaut</translation>
    </message>
    <message>
        <source>there is no status column, so every part that was removed was read as a failure</source>
        <translation>es gibt keine Statusspalte; jedes ausgebaute Teil wurde als Ausfall gelesen</translation>
    </message>
    <message>
        <source>the parts that are still fitted are counted up to the table&apos;s last day, %1</source>
        <translation>die noch eingebauten Teile werden bis zum letzten Tag der Tabelle gezählt, dem %1</translation>
    </message>
    <message>
        <source>the fitting and the removal must both be dates, or both odometer readings</source>
        <translation>Einbau und Ausbau müssen beide Daten oder beide Zählerstände sein</translation>
    </message>
    <message>
        <source>dates cannot be turned into %1; give the odometers at fitting and removal</source>
        <translation>Daten lassen sich nicht in %1 umrechnen; geben Sie die Zählerstände bei Einbau und Ausbau an</translation>
    </message>
    <message>
        <source>nothing says when this part was fitted, so it is left out</source>
        <translation>nichts sagt, wann dieses Teil eingebaut wurde; es wird ausgelassen</translation>
    </message>
    <message>
        <source>the part&apos;s end comes before its fitting</source>
        <translation>das Ende des Teils liegt vor seinem Einbau</translation>
    </message>
    <message>
        <source>times that the wear goes back to about new, which are taken for new parts: %1</source>
        <translation>Stellen, an denen der Verschleiß auf etwa neu zurückgeht und die als neue Teile gelten: %1</translation>
    </message>
    <message>
        <source>Serial number</source>
        <translation>Seriennummer</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>Beschreibung</translation>
    </message>
    <message>
        <source>a row with a count stands for that many parts of the same age</source>
        <translation>eine Zeile mit einer Anzahl steht für so viele Teile gleichen Alters</translation>
    </message>
    <message>
        <source>the row has no date, so it is left out</source>
        <translation>die Zeile hat kein Datum und wird ausgelassen</translation>
    </message>
    <message>
        <source>Log of events</source>
        <translation>Ereignisprotokoll</translation>
    </message>
    <message>
        <source>these differ only in case or spacing, and are taken to be the same: %1</source>
        <translation>diese unterscheiden sich nur in Schreibung oder Leerzeichen und gelten als gleich: %1</translation>
    </message>
    <message>
        <source>Which meter</source>
        <translation>Welcher Zähler</translation>
    </message>
    <message>
        <source>Void</source>
        <translation>Ungültig</translation>
    </message>
    <message>
        <source>nothing says which of these meters is the odometer; export only that one: %1</source>
        <translation>nichts sagt, welcher dieser Zähler die Laufleistung zählt; exportieren Sie nur diesen: %1</translation>
    </message>
    <message>
        <source>the reading is void</source>
        <translation>die Ablesung ist ungültig</translation>
    </message>
    <message>
        <source>%1 is no odometer, so the row is left out</source>
        <translation>%1 zählt keine Laufleistung; die Zeile wird ausgelassen</translation>
    </message>
    <message>
        <source>the row has no reading, so it is left out</source>
        <translation>die Zeile hat keine Ablesung und wird ausgelassen</translation>
    </message>
    <message>
        <source>Meter readings</source>
        <translation>Zählerablesungen</translation>
    </message>
    <message>
        <source>A row for each reading: the unit, the date and the odometer.</source>
        <translation>Eine Zeile je Ablesung: das Fahrzeug, das Datum und der Zählerstand.</translation>
    </message>
    <message>
        <source>more rows like these: %1 (%2)</source>
        <translation>weitere solche Zeilen: %1 (%2)</translation>
    </message>
    <message>
        <source>the sheet &quot;%1&quot; was read, though it is hidden</source>
        <translation>das Blatt „%1“ wurde gelesen, obwohl es ausgeblendet ist</translation>
    </message>
    <message>
        <source>it is a web page or XML; open it in a spreadsheet, and save it as .xlsx or CSV</source>
        <translation>es ist eine Webseite oder XML; öffnen Sie es in einer Tabellenkalkulation und speichern Sie es als .xlsx oder CSV</translation>
    </message>
    <message>
        <source>these rows are hidden in the sheet, and were read all the same: %1</source>
        <translation>diese Zeilen sind im Blatt ausgeblendet und wurden trotzdem gelesen: %1</translation>
    </message>
    <message>
        <source>these are out of service, and are left out of every timetable: %1</source>
        <translation>diese sind außer Betrieb und bleiben aus jedem Terminplan heraus: %1</translation>
    </message>
    <message>
        <source>units with these are taken to be in service: %1</source>
        <translation>Fahrzeuge mit diesen Angaben gelten als in Betrieb: %1</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Finished on</source>
        <translation>Beendet am</translation>
    </message>
    <message>
        <source>Date, or started on</source>
        <translation>Datum oder Beginn</translation>
    </message>
    <message>
        <source>Planned or failure</source>
        <translation>Geplant oder Ausfall</translation>
    </message>
    <message>
        <source>Part or task</source>
        <translation>Teil oder Aufgabe</translation>
    </message>
    <message>
        <source>Order number</source>
        <translation>Auftragsnummer</translation>
    </message>
    <message>
        <source>Cost of parts</source>
        <translation>Materialkosten</translation>
    </message>
    <message>
        <source>Cost of labour</source>
        <translation>Personalkosten</translation>
    </message>
    <message>
        <source>Hours out of service</source>
        <translation>Stunden außer Betrieb</translation>
    </message>
    <message>
        <source>Second status</source>
        <translation>Zweiter Status</translation>
    </message>
    <message>
        <source>Marked as cancelled</source>
        <translation>Als storniert markiert</translation>
    </message>
    <message>
        <source>Marked as a failure</source>
        <translation>Als Ausfall markiert</translation>
    </message>
    <message>
        <source>Marked as planned</source>
        <translation>Als geplant markiert</translation>
    </message>
    <message>
        <source>by the table&apos;s name or headers, every order was read as a failure</source>
        <translation>nach Name oder Überschriften der Tabelle wurde jeder Auftrag als Ausfall gelesen</translation>
    </message>
    <message>
        <source>by the table&apos;s name or headers, every order was read as planned work</source>
        <translation>nach Name oder Überschriften der Tabelle wurde jeder Auftrag als geplante Arbeit gelesen</translation>
    </message>
    <message>
        <source>no column says whether an order was planned, so those whose text speaks of a fault were read as failures</source>
        <translation>keine Spalte sagt, ob ein Auftrag geplant war; die, deren Text von einem Fehler spricht, wurden als Ausfälle gelesen</translation>
    </message>
    <message>
        <source>say which of these mean a failure, and which do not: %1</source>
        <translation>geben Sie an, welche davon einen Ausfall bedeuten und welche nicht: %1</translation>
    </message>
    <message>
        <source>orders of these kinds were read as failures only where their text speaks of a fault: %1</source>
        <translation>Aufträge dieser Arten wurden nur dann als Ausfälle gelesen, wenn ihr Text von einem Fehler spricht: %1</translation>
    </message>
    <message>
        <source>the order was cancelled</source>
        <translation>der Auftrag wurde storniert</translation>
    </message>
    <message>
        <source>the order is for no unit, so it is left out</source>
        <translation>der Auftrag gilt keinem Fahrzeug und wird ausgelassen</translation>
    </message>
    <message>
        <source>no order says what was done, so none of them renews anything</source>
        <translation>kein Auftrag sagt, was getan wurde; keiner erneuert daher etwas</translation>
    </message>
    <message>
        <source>Work orders: %1, of which failures: %2.</source>
        <translation>Aufträge: %1, davon Ausfälle: %2.</translation>
    </message>
    <message>
        <source>Work orders</source>
        <translation>Aufträge</translation>
    </message>
    <message>
        <source>A row for each order: the unit, the date, planned or failure, and what was done.</source>
        <translation>Eine Zeile je Auftrag: das Fahrzeug, das Datum, geplant oder Ausfall, und was getan wurde.</translation>
    </message>
    <message>
        <source>another Roundhouse is changing it; try again when that has finished</source>
        <translation>ein anderes Roundhouse ändert sie gerade; versuchen Sie es danach noch einmal</translation>
    </message>
    <message>
        <source>it is not UTF-8, and was read as %1; check its names before you save it</source>
        <translation>sie ist nicht in UTF-8 und wurde als %1 gelesen; prüfen Sie ihre Namen vor dem Speichern</translation>
    </message>
    <message>
        <source>it would take %1 MB, and could not be opened again; the limit is %2 MB</source>
        <translation>sie würde %1 MB belegen und ließe sich nicht wieder öffnen; die Grenze ist %2 MB</translation>
    </message>
    <message>
        <source>it is a binary workbook; save it as .xlsx or CSV</source>
        <translation>es ist eine binäre Arbeitsmappe; speichern Sie sie als .xlsx oder CSV</translation>
    </message>
    <message>
        <source>Words in orders</source>
        <translation>Wörter in Aufträgen</translation>
    </message>
    <message>
        <source>Phrases that name it in a work order, beside its name.</source>
        <translation>Wendungen, die es neben seinem Namen in einem Auftrag benennen.</translation>
    </message>
    <message>
        <source>only its name</source>
        <translation>nur sein Name</translation>
    </message>
    <message>
        <source>must be a list of: %1</source>
        <translation>muss eine Liste sein aus: %1</translation>
    </message>
    <message>
        <source>Other work</source>
        <translation>Andere Arbeiten</translation>
    </message>
    <message>
        <source>Phrases in work orders that name no part and no task, such as &quot;alternator belt&quot;.</source>
        <translation>Wendungen in Aufträgen, die kein Teil und keine Aufgabe nennen, etwa „Lichtmaschinenriemen“.</translation>
    </message>
    <message>
        <source>these have parts that were fitted before the history began, whose ages are guesses: %1</source>
        <translation>diese haben Teile, die vor Beginn der Historie eingebaut wurden und deren Alter geschätzt ist: %1</translation>
    </message>
    <message>
        <source>Only the depot&apos;s timetable has work orders to give out</source>
        <translation>Nur der Terminplan des Depots hat Aufträge auszugeben</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Visit</source>
        <translation>Aufenthalt</translation>
    </message>
    <message>
        <source>Finish</source>
        <translation>Ende</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>not known</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>no, it fails young</source>
        <translation>nein, es fällt früh aus</translation>
    </message>
    <message>
        <source>not clearly</source>
        <translation>nicht deutlich</translation>
    </message>
    <message>
        <source>more than forecast</source>
        <translation>mehr als vorhergesagt</translation>
    </message>
    <message>
        <source>fewer than forecast</source>
        <translation>weniger als vorhergesagt</translation>
    </message>
    <message>
        <source>as forecast</source>
        <translation>wie vorhergesagt</translation>
    </message>
    <message>
        <source>Not known: the parts that failed were fitted before the log began</source>
        <translation>Unbekannt: Die ausgefallenen Teile wurden vor Beginn des Protokolls eingebaut</translation>
    </message>
    <message>
        <source>Not known: none has failed</source>
        <translation>Unbekannt: Keines ist ausgefallen</translation>
    </message>
    <message>
        <source>A guess: too few have failed</source>
        <translation>Eine Schätzung: Zu wenige sind ausgefallen</translation>
    </message>
    <message>
        <source>Sure, to within %1</source>
        <translation>Sicher, auf %1 genau</translation>
    </message>
    <message>
        <source>Fairly sure, to within %1</source>
        <translation>Recht sicher, auf %1 genau</translation>
    </message>
    <message>
        <source>Rough, to within %1</source>
        <translation>Grob, auf %1 genau</translation>
    </message>
    <message>
        <source>Lives from the history</source>
        <translation>Lebensdauern aus der Historie</translation>
    </message>
    <message>
        <source>Wears out</source>
        <translation>Verschleißt</translation>
    </message>
    <message>
        <source>Whether old parts fail more often than young ones. Only then can a planned change pay.</source>
        <translation>Ob alte Teile öfter ausfallen als junge. Nur dann kann sich ein geplanter Tausch lohnen.</translation>
    </message>
    <message>
        <source>How sure</source>
        <translation>Wie sicher</translation>
    </message>
    <message>
        <source>Of parts whose fitting is in the history.</source>
        <translation>Von Teilen, deren Einbau in der Historie steht.</translation>
    </message>
    <message>
        <source>Parts that were changed in time, or are still running.</source>
        <translation>Teile, die rechtzeitig getauscht wurden oder noch laufen.</translation>
    </message>
    <message>
        <source>Planned change</source>
        <translation>Geplanter Tausch</translation>
    </message>
    <message>
        <source>What the orders say that it costs.</source>
        <translation>Was es laut den Aufträgen kostet.</translation>
    </message>
    <message>
        <source>Whether the plans go by this life.</source>
        <translation>Ob die Pläne sich nach dieser Lebensdauer richten.</translation>
    </message>
    <message>
        <source>The year to %1, forecast from the years before</source>
        <translation>Das Jahr bis %1, vorhergesagt aus den Jahren davor</translation>
    </message>
    <message>
        <source>Failures forecast</source>
        <translation>Vorhergesagte Ausfälle</translation>
    </message>
    <message>
        <source>By a law fitted without that year, for the usage and the planned changes that the year had.</source>
        <translation>Nach einer Verteilung, die ohne dieses Jahr angepasst wurde, für die Laufleistung und die geplanten Tausche dieses Jahres.</translation>
    </message>
    <message>
        <source>At least</source>
        <translation>Mindestens</translation>
    </message>
    <message>
        <source>At most</source>
        <translation>Höchstens</translation>
    </message>
    <message>
        <source>Chance keeps the count within these 19 times in 20.</source>
        <translation>In 19 von 20 Fällen hält der Zufall die Zahl in diesen Grenzen.</translation>
    </message>
    <message>
        <source>Happened</source>
        <translation>Eingetreten</translation>
    </message>
    <message>
        <source>Last year&apos;s failures: %1 forecast, %2 happened. Parts that kept to their forecast: %3 of %4.</source>
        <translation>Ausfälle im letzten Jahr: %1 vorhergesagt, %2 eingetreten. Teile, die sich an ihre Vorhersage hielten: %3 von %4.</translation>
    </message>
    <message>
        <source>Work orders: none. Readings: %1.</source>
        <translation>Aufträge: keine. Ablesungen: %1.</translation>
    </message>
    <message>
        <source>Work orders: %1, from %2 to %3. Readings: %4.</source>
        <translation>Aufträge: %1, vom %2 bis %3. Ablesungen: %4.</translation>
    </message>
    <message>
        <source>Work that has no name yet</source>
        <translation>Arbeiten, die noch keinen Namen haben</translation>
    </message>
    <message>
        <source>Phrase</source>
        <translation>Wendung</translation>
    </message>
    <message>
        <source>Usual cost</source>
        <translation>Übliche Kosten</translation>
    </message>
    <message>
        <source>Suggestion</source>
        <translation>Vorschlag</translation>
    </message>
    <message>
        <source>Same as</source>
        <translation>Dasselbe wie</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Beispiel</translation>
    </message>
    <message>
        <source>Decide later</source>
        <translation>Später entscheiden</translation>
    </message>
    <message>
        <source>A part</source>
        <translation>Ein Teil</translation>
    </message>
    <message>
        <source>A task</source>
        <translation>Eine Aufgabe</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Zusammenführen</translation>
    </message>
    <message>
        <source>Ignore</source>
        <translation>Ignorieren</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Datei</translation>
    </message>
    <message>
        <source>Why</source>
        <translation>Warum</translation>
    </message>
    <message>
        <source>More that is left out for these reasons: %1</source>
        <translation>Weiteres, das aus diesen Gründen ausgelassen wird: %1</translation>
    </message>
    <message>
        <source>Read as</source>
        <translation>Gelesen als</translation>
    </message>
    <message>
        <source>%1 (the latest %2)</source>
        <translation>%1 (die letzten %2)</translation>
    </message>
    <message>
        <source>other work</source>
        <translation>andere Arbeit</translation>
    </message>
    <message>
        <source>recorded here</source>
        <translation>hier erfasst</translation>
    </message>
    <message>
        <source>A guess, since it was fitted before the history began. Type over it if you know better.</source>
        <translation>Eine Schätzung, da es vor Beginn der Historie eingebaut wurde. Überschreiben Sie sie, wenn Sie es besser wissen.</translation>
    </message>
    <message>
        <source>Work orders, meter readings, a fleet list, tasks, stock, components, life records or wear readings</source>
        <translation>Aufträge, Zählerablesungen, eine Flottenliste, Aufgaben, Bestand, Komponenten, Lebensdauerdaten oder Verschleißmessungen</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Historie</translation>
    </message>
    <message>
        <source>Fails at a reading of</source>
        <translation>Fällt aus bei einem Messwert von</translation>
    </message>
    <message>
        <source>The reading at which the part has failed.</source>
        <translation>Der Messwert, bei dem das Teil ausgefallen ist.</translation>
    </message>
    <message>
        <source>A wear of 1 takes %1 on average. Type the reading at which the part has failed, to use this as its law.</source>
        <translation>Ein Verschleiß von 1 dauert im Mittel %1. Geben Sie den Messwert ein, bei dem das Teil ausgefallen ist, um dies als seine Verteilung zu nutzen.</translation>
    </message>
    <message>
        <source>The law of %1 rests on more failures (%2) than this fit does (%3).</source>
        <translation>Die Verteilung von %1 beruht auf mehr Ausfällen (%2) als diese Anpassung (%3).</translation>
    </message>
    <message>
        <source>&amp;Replace it all the same</source>
        <translation>&amp;Trotzdem ersetzen</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Zeigen</translation>
    </message>
    <message>
        <source>Use this life</source>
        <translation>Diese Lebensdauer nutzen</translation>
    </message>
    <message>
        <source>Drop your fleet list, your work orders and your meter readings on this window, or import them.
Roundhouse then works out the odometers, the ages, the services due and the lives of the parts.</source>
        <translation>Ziehen Sie Ihre Flottenliste, Ihre Aufträge und Ihre Zählerablesungen auf dieses Fenster, oder importieren Sie sie.
Roundhouse ermittelt dann die Zählerstände, die Alter, die fälligen Wartungen und die Lebensdauern der Teile.</translation>
    </message>
    <message>
        <source>Lives</source>
        <translation>Lebensdauern</translation>
    </message>
    <message>
        <source>Find a unit or a word</source>
        <translation>Fahrzeug oder Wort suchen</translation>
    </message>
    <message>
        <source>Learn again…</source>
        <translation>Neu lernen…</translation>
    </message>
    <message>
        <source>Name more of the work, and work out the ages and the lives anew after you have changed any words</source>
        <translation>Weitere Arbeiten benennen und Alter und Lebensdauern neu ermitteln, nachdem Sie Wörter geändert haben</translation>
    </message>
    <message>
        <source>Give the chosen part the life that the history shows</source>
        <translation>Dem gewählten Teil die Lebensdauer geben, die die Historie zeigt</translation>
    </message>
    <message>
        <source>There are no failures before that year to forecast it from.</source>
        <translation>Vor diesem Jahr gibt es keine Ausfälle, aus denen es sich vorhersagen ließe.</translation>
    </message>
    <message>
        <source>Left out (%1)</source>
        <translation>Ausgelassen (%1)</translation>
    </message>
    <message>
        <source>&amp;Leave out the rows with faults (%1)</source>
        <translation>Zeilen mit Fehlern &amp;auslassen (%1)</translation>
    </message>
    <message>
        <source>&amp;Take it in</source>
        <translation>Ü&amp;bernehmen</translation>
    </message>
    <message>
        <source>Take in work orders and readings</source>
        <translation>Aufträge und Ablesungen übernehmen</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Hinweise</translation>
    </message>
    <message>
        <source>The day up to which the history is complete. It becomes the timetable&apos;s first day.</source>
        <translation>Der Tag, bis zu dem die Historie vollständig ist. Er wird der erste Tag des Terminplans.</translation>
    </message>
    <message>
        <source>What changes</source>
        <translation>Was sich ändert</translation>
    </message>
    <message>
        <source>Add files…</source>
        <translation>Dateien hinzufügen…</translation>
    </message>
    <message>
        <source>A fleet list, more work orders or meter readings</source>
        <translation>Eine Flottenliste, weitere Aufträge oder Zählerablesungen</translation>
    </message>
    <message>
        <source>Name the work (%1)</source>
        <translation>Arbeiten benennen (%1)</translation>
    </message>
    <message>
        <source>A file cannot be read as it is: use “Settle…” beside it, or take it out. Nothing has been changed.</source>
        <translation>Eine Datei lässt sich so nicht lesen: Nutzen Sie „Klären…“ daneben, oder nehmen Sie sie heraus. Nichts wurde geändert.</translation>
    </message>
    <message>
        <source>Settle…</source>
        <translation>Klären…</translation>
    </message>
    <message>
        <source>Columns…</source>
        <translation>Spalten…</translation>
    </message>
    <message>
        <source>Take out</source>
        <translation>Herausnehmen</translation>
    </message>
    <message>
        <source>See how it is read, and say otherwise</source>
        <translation>Sehen, wie sie gelesen wird, und es ändern</translation>
    </message>
    <message>
        <source>This kind of table is not taken in here.</source>
        <translation>Diese Art von Tabelle wird hier nicht übernommen.</translation>
    </message>
    <message>
        <source>Take the file out, and import it by itself afterwards.</source>
        <translation>Nehmen Sie die Datei heraus und importieren Sie sie danach für sich.</translation>
    </message>
    <message>
        <source>Notes (%1)</source>
        <translation>Hinweise (%1)</translation>
    </message>
    <message>
        <source>In the orders</source>
        <translation>In den Aufträgen</translation>
    </message>
    <message>
        <source>Is</source>
        <translation>Ist</translation>
    </message>
    <message>
        <source>A part that wears or fails</source>
        <translation>Ein Teil, das verschleißt oder ausfällt</translation>
    </message>
    <message>
        <source>A task that recurs</source>
        <translation>Eine wiederkehrende Aufgabe</translation>
    </message>
    <message>
        <source>Other work, to be ignored</source>
        <translation>Andere Arbeit, zu ignorieren</translation>
    </message>
    <message>
        <source>To be decided later</source>
        <translation>Später zu entscheiden</translation>
    </message>
    <message>
        <source>The same as %1</source>
        <translation>Dasselbe wie %1</translation>
    </message>
    <message>
        <source>Words for other work</source>
        <translation>Wörter für andere Arbeiten</translation>
    </message>
    <message>
        <source>The orders are</source>
        <translation>Die Aufträge sind</translation>
    </message>
    <message>
        <source>Of both kinds</source>
        <translation>Von beiden Arten</translation>
    </message>
    <message>
        <source>All planned work</source>
        <translation>Alle geplante Arbeiten</translation>
    </message>
    <message>
        <source>All failures</source>
        <translation>Alle Ausfälle</translation>
    </message>
    <message>
        <source>Take in files…</source>
        <translation>Dateien übernehmen…</translation>
    </message>
    <message>
        <source>New readings, work orders or a fleet list. You can also drop them on the window</source>
        <translation>Neue Ablesungen, Aufträge oder eine Flottenliste. Sie können sie auch auf das Fenster ziehen</translation>
    </message>
    <message>
        <source>Export as work orders</source>
        <translation>Als Aufträge exportieren</translation>
    </message>
    <message>
        <source>Export as &amp;work orders…</source>
        <translation>Als A&amp;ufträge exportieren…</translation>
    </message>
    <message>
        <source>Start from your files…</source>
        <translation>Mit Ihren Dateien beginnen…</translation>
    </message>
    <message>
        <source>A new project from a fleet list, work orders and meter readings</source>
        <translation>Ein neues Projekt aus Flottenliste, Aufträgen und Zählerablesungen</translation>
    </message>
    <message>
        <source>By day and bay</source>
        <translation>Nach Tag und Stellplatz</translation>
    </message>
    <message>
        <source>Bay</source>
        <translation>Stellplatz</translation>
    </message>
    <message>
        <source>Chance keeps each line within its range 19 times in 20, if the lives and the prices are right.</source>
        <translation>In 19 von 20 Fällen hält der Zufall jede Zeile in ihrer Spanne, wenn Lebensdauern und Preise stimmen.</translation>
    </message>
    <message>
        <source>Downtime of planned work</source>
        <translation>Stillstand für geplante Arbeiten</translation>
    </message>
    <message>
        <source>Of the planned work. That of failures is in their cost.</source>
        <translation>Der geplanten Arbeiten. Der von Ausfällen steckt in deren Kosten.</translation>
    </message>
    <message>
        <source>Off the road</source>
        <translation>Außer Betrieb</translation>
    </message>
    <message>
        <source>Budget by month</source>
        <translation>Budget nach Monat</translation>
    </message>
    <message>
        <source>No type</source>
        <translation>Kein Typ</translation>
    </message>
    <message>
        <source>Budget by type</source>
        <translation>Budget nach Typ</translation>
    </message>
    <message>
        <source>Bringing the units in</source>
        <translation>Das Hereinholen der Fahrzeuge</translation>
    </message>
    <message>
        <source>Budget by part and task</source>
        <translation>Budget nach Teil und Aufgabe</translation>
    </message>
    <message>
        <source>a bay is needed</source>
        <translation>ein Stellplatz wird gebraucht</translation>
    </message>
    <message>
        <source>Due by</source>
        <translation>Fällig bis</translation>
    </message>
    <message>
        <source>Planned for</source>
        <translation>Geplant für</translation>
    </message>
    <message>
        <source>Overdue</source>
        <translation>Überfällig</translation>
    </message>
    <message>
        <source>Due within %1</source>
        <translation>Fällig binnen %1n</translation>
    </message>
    <message>
        <source>not planned</source>
        <translation>nicht geplant</translation>
    </message>
    <message>
        <source>In today</source>
        <translation>Heute da</translation>
    </message>
    <message>
        <source>In on %1</source>
        <translation>In der Werkstatt am %1</translation>
    </message>
    <message>
        <source>Still in</source>
        <translation>Noch in der Werkstatt</translation>
    </message>
    <message>
        <source>Spares to order within a week</source>
        <translation>Binnen einer Woche zu bestellende Ersatzteile</translation>
    </message>
    <message>
        <source>Tight weeks in the next three months</source>
        <translation>Enge Wochen in den nächsten drei Monaten</translation>
    </message>
    <message>
        <source>Short of</source>
        <translation>Knapp sind</translation>
    </message>
    <message>
        <source>Cost a year</source>
        <translation>Kosten pro Jahr</translation>
    </message>
    <message>
        <source>with failures and wear</source>
        <translation>mit Ausfällen, Verschleiß</translation>
    </message>
    <message>
        <source>Saved a year</source>
        <translation>Ersparnis pro Jahr</translation>
    </message>
    <message>
        <source>Planned on time</source>
        <translation>Pünktlich geplant</translation>
    </message>
    <message>
        <source>%1 of 1 visit</source>
        <translation>%1 von 1 Aufenthalt</translation>
    </message>
    <message>
        <source>%1 of %2 visits</source>
        <translation>%1 von %2 Aufenthalten</translation>
    </message>
    <message>
        <source>The morning of %1</source>
        <translation>Der Morgen des %1</translation>
    </message>
    <message>
        <source>The timetable begins on %1, so this is that morning.</source>
        <translation>Der Terminplan beginnt am %1; dies ist jener Morgen.</translation>
    </message>
    <message>
        <source>The timetable ended on %1.</source>
        <translation>Der Terminplan endete am %1.</translation>
    </message>
    <message>
        <source>This week</source>
        <translation>Diese Woche</translation>
    </message>
    <message>
        <source>The first week</source>
        <translation>Die erste Woche</translation>
    </message>
    <message>
        <source>Next week</source>
        <translation>Nächste Woche</translation>
    </message>
    <message>
        <source>The second week</source>
        <translation>Die zweite Woche</translation>
    </message>
    <message>
        <source>This month</source>
        <translation>Dieser Monat</translation>
    </message>
    <message>
        <source>The first month</source>
        <translation>Der erste Monat</translation>
    </message>
    <message>
        <source>Next month</source>
        <translation>Nächster Monat</translation>
    </message>
    <message>
        <source>The second month</source>
        <translation>Der zweite Monat</translation>
    </message>
    <message>
        <source>The timetable has no period &quot;%1&quot;; it has %2</source>
        <translation>Der Terminplan hat keinen Zeitraum „%1“; er hat %2</translation>
    </message>
    <message>
        <source>No work yet</source>
        <translation>Noch keine Arbeit</translation>
    </message>
    <message>
        <source>What falls due</source>
        <translation>Was fällig wird</translation>
    </message>
    <message>
        <source>Planned visits</source>
        <translation>Geplante Aufenthalte</translation>
    </message>
    <message>
        <source>Next work</source>
        <translation>Nächste Arbeit</translation>
    </message>
    <message>
        <source>has failed</source>
        <translation>ist ausgefallen</translation>
    </message>
    <message>
        <source>the age is a guess</source>
        <translation>das Alter ist geschätzt</translation>
    </message>
    <message>
        <source>by the second meter</source>
        <translation>nach dem zweiten Zähler</translation>
    </message>
    <message>
        <source>Odometer on %1</source>
        <translation>Zählerstand am %1</translation>
    </message>
    <message>
        <source>It is out of service, so nothing is planned for it.</source>
        <translation>Es ist außer Betrieb; für es wird nichts geplant.</translation>
    </message>
    <message>
        <source>Its repair</source>
        <translation>Seine Behebung</translation>
    </message>
    <message>
        <source>Type the prices that the orders do not show</source>
        <translation>Die Preise eingeben, die die Aufträge nicht zeigen</translation>
    </message>
    <message>
        <source>Type the figures of 1 part or task, which are made up</source>
        <translation>Die angenommenen Werte von 1 Teil oder Aufgabe ersetzen</translation>
    </message>
    <message>
        <source>Type the figures of %1 parts and tasks, which are made up</source>
        <translation>Die angenommenen Werte von %1 Teilen und Aufgaben ersetzen</translation>
    </message>
    <message>
        <source>Bring your fleet list, work orders and meter readings</source>
        <translation>Flottenliste, Aufträge und Zählerablesungen übernehmen</translation>
    </message>
    <message>
        <source>Name the services and the parts</source>
        <translation>Die Wartungen und die Teile benennen</translation>
    </message>
    <message>
        <source>Minimal cut sets: the first %1, of up to %2 parts</source>
        <translation>Minimalschnitte: die ersten %1, aus bis zu %2 Teilen</translation>
    </message>
    <message>
        <source>The system without maintenance</source>
        <translation>Das System ohne Instandhaltung</translation>
    </message>
    <message>
        <source>Reliability at %1</source>
        <translation>Zuverlässigkeit bei %1</translation>
    </message>
    <message>
        <source>One in ten has failed by</source>
        <translation>Jedes zehnte ist ausgefallen bis</translation>
    </message>
    <message>
        <source>day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>weeks</source>
        <translation>Wochen</translation>
    </message>
    <message>
        <source>month</source>
        <translation>Monat</translation>
    </message>
    <message>
        <source>months</source>
        <translation>Monate</translation>
    </message>
    <message>
        <source>year</source>
        <translation>Jahr</translation>
    </message>
    <message>
        <source>years</source>
        <translation>Jahre</translation>
    </message>
    <message>
        <source>hour</source>
        <translation>Stunde</translation>
    </message>
    <message>
        <source>mile</source>
        <translation>Meile</translation>
    </message>
    <message>
        <source>cycle</source>
        <translation>Zyklus</translation>
    </message>
    <message>
        <source>cycles</source>
        <translation>Zyklen</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Einzelheiten</translation>
    </message>
    <message>
        <source>The search finds nothing here.</source>
        <translation>Die Suche findet hier nichts.</translation>
    </message>
    <message>
        <source>sure to the last digit</source>
        <translation>sicher bis zur letzten Stelle</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be meant in two ways; type %2 or %3</source>
        <translation>„%1“ kann zweierlei bedeuten; geben Sie %2 oder %3 ein</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>ddd, MMM d</source>
        <translation>ddd, d. MMM</translation>
    </message>
    <message>
        <source>ddd d MMM</source>
        <translation>ddd, d. MMM</translation>
    </message>
    <message>
        <source>Closed</source>
        <translation>Geschlossen</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>%1 (day %2 of %3)</source>
        <translation>%1 (Tag %2 von %3)</translation>
    </message>
    <message>
        <source>Service only</source>
        <translation>Nur Wartung</translation>
    </message>
    <message>
        <source>With work on parts</source>
        <translation>Mit Arbeit an Teilen</translation>
    </message>
    <message>
        <source>Bring your files</source>
        <translation>Bringen Sie Ihre Dateien mit</translation>
    </message>
    <message>
        <source>Drop your fleet list, your work orders and your meter readings on this window, as CSV or Excel files. Roundhouse reads the services, the parts and their lives from them, and plans the year.</source>
        <translation>Ziehen Sie Ihre Flottenliste, Ihre Aufträge und Ihre Zählerablesungen als CSV- oder Excel-Dateien auf dieses Fenster. Roundhouse liest daraus die Wartungen, die Teile und ihre Lebensdauern und plant das Jahr.</translation>
    </message>
    <message>
        <source>A diagram is needed only where parts back each other up, or for a single machine.</source>
        <translation>Ein Diagramm brauchen Sie nur, wo Teile füreinander einspringen, oder für eine einzelne Maschine.</translation>
    </message>
    <message>
        <source>Draw a diagram</source>
        <translation>Diagramm zeichnen</translation>
    </message>
    <message>
        <source>Type them…</source>
        <translation>Eintippen…</translation>
    </message>
    <message>
        <source>Accept the bays</source>
        <translation>Stellplätze bestätigen</translation>
    </message>
    <message>
        <source>Change them</source>
        <translation>Ändern</translation>
    </message>
    <message>
        <source>They are right</source>
        <translation>Sie stimmen</translation>
    </message>
    <message>
        <source>Go to the first</source>
        <translation>Zum ersten</translation>
    </message>
    <message>
        <source>To do: %1</source>
        <translation>Zu tun: %1</translation>
    </message>
    <message>
        <source>Drag a visit to another day, or double-click it to open its unit.</source>
        <translation>Ziehen Sie einen Aufenthalt auf einen anderen Tag, oder öffnen Sie sein Fahrzeug mit einem Doppelklick.</translation>
    </message>
    <message>
        <source>Open the unit</source>
        <translation>Fahrzeug öffnen</translation>
    </message>
    <message>
        <source>Week</source>
        <translation>Woche</translation>
    </message>
    <message>
        <source>History (%1)</source>
        <translation>Historie (%1)</translation>
    </message>
    <message>
        <source>Work on its parts</source>
        <translation>Arbeiten an seinen Teilen</translation>
    </message>
    <message>
        <source>Previous week</source>
        <translation>Vorige Woche</translation>
    </message>
    <message>
        <source>Week of %1</source>
        <translation>Woche vom %1</translation>
    </message>
    <message>
        <source>no visits</source>
        <translation>keine Aufenthalte</translation>
    </message>
    <message>
        <source>1 visit</source>
        <translation>1 Aufenthalt</translation>
    </message>
    <message>
        <source>%1 visits</source>
        <translation>%1 Aufenthalte</translation>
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
        <source>%1 to %2 of %3</source>
        <translation>%1 bis %2 von %3</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>A unit, a type, a part or a task; or several, with commas between them (Ctrl+F)</source>
        <translation>Ein Fahrzeug, ein Typ, ein Teil oder eine Aufgabe; oder mehrere, durch Kommas getrennt (Strg+F)</translation>
    </message>
    <message>
        <source>The document has no section &quot;%1&quot;; it has %2</source>
        <translation>Das Dokument hat keinen Abschnitt „%1“; es hat %2</translation>
    </message>
    <message>
        <source>%1 (needs: %2)</source>
        <translation>%1 (braucht: %2)</translation>
    </message>
    <message>
        <source>%1 in all</source>
        <translation>insgesamt %1</translation>
    </message>
    <message>
        <source>until %1</source>
        <translation>bis %1</translation>
    </message>
    <message>
        <source>Job sheet</source>
        <translation>Arbeitskarte</translation>
    </message>
    <message>
        <source>Findings</source>
        <translation>Befund</translation>
    </message>
    <message>
        <source>Where most of it goes</source>
        <translation>Wohin das meiste geht</translation>
    </message>
    <message>
        <source>More that is late or does not fit: %1.</source>
        <translation>Weiteres, das verspätet ist oder nicht passt: %1.</translation>
    </message>
    <message>
        <source>Tight weeks: %1.</source>
        <translation>Enge Wochen: %1.</translation>
    </message>
    <message>
        <source>To watch</source>
        <translation>Zu beachten</translation>
    </message>
    <message>
        <source>%1 (more columns)</source>
        <translation>%1 (weitere Spalten)</translation>
    </message>
    <message>
        <source>For the workshop</source>
        <translation>Für die Werkstatt</translation>
    </message>
    <message>
        <source>The days and bays</source>
        <translation>Die Tage und Stellplätze</translation>
    </message>
    <message>
        <source>What is late</source>
        <translation>Was verspätet ist</translation>
    </message>
    <message>
        <source>Parts to have ready</source>
        <translation>Bereitzulegende Teile</translation>
    </message>
    <message>
        <source>A sheet for each visit</source>
        <translation>Eine Karte je Aufenthalt</translation>
    </message>
    <message>
        <source>For the manager</source>
        <translation>Für die Leitung</translation>
    </message>
    <message>
        <source>The full report</source>
        <translation>Der vollständige Bericht</translation>
    </message>
    <message>
        <source>Charts</source>
        <translation>Grafiken</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tabellen</translation>
    </message>
    <message>
        <source>Scenarios and simulation</source>
        <translation>Szenarien und Simulation</translation>
    </message>
    <message>
        <source>Bring your files, or draw a diagram.</source>
        <translation>Übernehmen Sie Ihre Dateien, oder zeichnen Sie ein Diagramm.</translation>
    </message>
    <message>
        <source>Export the dia&amp;gram with its analysis…</source>
        <translation>Dia&amp;gramm mit Auswertung exportieren…</translation>
    </message>
    <message>
        <source>Other days</source>
        <translation>Andere Tage</translation>
    </message>
    <message>
        <source>What to print</source>
        <translation>Was gedruckt wird</translation>
    </message>
    <message>
        <source>Document</source>
        <translation>Dokument</translation>
    </message>
    <message>
        <source>Work to do</source>
        <translation>Arbeit</translation>
    </message>
    <message>
        <source>As today</source>
        <translation>Wie heute</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personal</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Abschnitte</translation>
    </message>
    <message>
        <source>Takes</source>
        <translation>Dauer</translation>
    </message>
    <message>
        <source>No stock is listed on the Data page, so the shelves are taken to be empty.</source>
        <translation>Auf der Seite Daten ist kein Bestand verzeichnet; das Lager gilt als leer.</translation>
    </message>
    <message>
        <source>%1 × %2, from %3</source>
        <translation>%1 × %2, ab %3</translation>
    </message>
    <message>
        <source>against %1 when due</source>
        <translation>ggü. %1 bei Fälligkeit</translation>
    </message>
    <message>
        <source>In that day</source>
        <translation>An dem Tag da</translation>
    </message>
    <message>
        <source>failures %1, work %2, wear %3</source>
        <translation>Ausfälle %1, Arbeit %2, Verschleiß %3</translation>
    </message>
    <message>
        <source>Failures of known age</source>
        <translation>Ausfälle bekannten Alters</translation>
    </message>
    <message>
        <source>The history runs up to %1, which is after today; check its dates</source>
        <translation>Die Historie reicht bis zum %1 und damit über heute hinaus; prüfen Sie ihre Daten</translation>
    </message>
    <message>
        <source>▲ late, failed or over a limit   ▣ pinned</source>
        <translation>▲ verspätet, ausgefallen oder zu viel   ▣ fixiert</translation>
    </message>
    <message>
        <source>Summary and budget</source>
        <translation>Übersicht und Budget</translation>
    </message>
    <message>
        <source>Check the bays, the working days and the holidays</source>
        <translation>Stellplätze, Arbeitstage und Feiertage prüfen</translation>
    </message>
    <message>
        <source>it has no part with a life to design with yet</source>
        <translation>es hat noch kein Teil mit Lebensdauer, mit dem sich entwerfen ließe</translation>
    </message>
    <message>
        <source>These records do not show that there is a failure-free period at all: its bounds reach 0</source>
        <translation>Diese Daten belegen keine ausfallfreie Zeit: Ihre Grenzen reichen bis 0</translation>
    </message>
    <message>
        <source>Mode %1: %2</source>
        <translation>Ausfallart %1: %2</translation>
    </message>
    <message>
        <source>the likelihood rises all the way to the first failure, so no failure-free period can be told; fix the shape above 1, or do without one</source>
        <translation>die Likelihood steigt bis zum ersten Ausfall, daher lässt sich keine ausfallfreie Zeit bestimmen; legen Sie die Form über 1 fest oder verzichten Sie darauf</translation>
    </message>
    <message>
        <source>There are no failures, so this is a bound and no estimate: with a shape of %1, the scale is at least %2, with %3 confidence</source>
        <translation>Es gibt keine Ausfälle, daher ist dies eine Grenze und keine Schätzung: Bei der Form %1 beträgt die Skala mindestens %2, mit %3 Vertrauen</translation>
    </message>
    <message>
        <source>There are no failures, only %1 survivors, so no law can be fitted. A fixed Weibull shape would give a bound on the scale</source>
        <translation>Es gibt keine Ausfälle, nur %1 intakte Teile, daher lässt sich keine Verteilung anpassen. Eine feste Weibull-Form ergäbe eine Grenze für die Skala</translation>
    </message>
    <message>
        <source>Weibull, failure-free</source>
        <translation>Weibull, ausfallfrei</translation>
    </message>
    <message>
        <source>Expected</source>
        <translation>Erwartet</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Beobachtet</translation>
    </message>
    <message>
        <source>Failures between inspections</source>
        <translation>Ausfälle zwischen Inspektionen</translation>
    </message>
    <message>
        <source>Share of the way to the next inspection</source>
        <translation>Anteil des Wegs zur nächsten Inspektion</translation>
    </message>
    <message>
        <source>Failures in each eighth</source>
        <translation>Ausfälle je Achtel</translation>
    </message>
    <message>
        <source>Failures of serviced parts</source>
        <translation>Ausfälle gewarteter Teile</translation>
    </message>
    <message>
        <source>Usage since the fitting</source>
        <translation>Nutzung seit dem Einbau</translation>
    </message>
    <message>
        <source>Failures so far</source>
        <translation>Ausfälle bis dahin</translation>
    </message>
    <message>
        <source>Rate of defects</source>
        <translation>Rate der Mängel</translation>
    </message>
    <message>
        <source>Failure mode</source>
        <translation>Ausfallart</translation>
    </message>
    <message>
        <source>it has more than the limit of %1 failure modes, so they are not told apart</source>
        <translation>sie hat mehr als die erlaubten %1 Ausfallarten, daher werden sie nicht unterschieden</translation>
    </message>
    <message>
        <source>there is no status column, so the rows with a failure mode were read as failures, and the rest as survivors</source>
        <translation>es gibt keine Statusspalte, daher wurden die Zeilen mit einer Ausfallart als Ausfälle gelesen und die übrigen als intakte Teile</translation>
    </message>
    <message>
        <source>Failure-free</source>
        <translation>Ausfallfrei</translation>
    </message>
    <message>
        <source>Judge at</source>
        <translation>Bewerten bei</translation>
    </message>
    <message>
        <source>The usage from today at which the diagram is judged. Type it, or click the curve.</source>
        <translation>Die Nutzung ab heute, bei der das Diagramm bewertet wird. Geben Sie sie ein oder klicken Sie in die Kurve.</translation>
    </message>
    <message>
        <source>The reliability that the system should have at that usage.</source>
        <translation>Die Zuverlässigkeit, die das System bei dieser Nutzung haben soll.</translation>
    </message>
    <message>
        <source>the pace at which a waiting spare ages must be from 0 to 1, not %1</source>
        <translation>das Tempo, mit dem eine wartende Reserve altert, muss zwischen 0 und 1 liegen, nicht bei %1</translation>
    </message>
    <message>
        <source>a standby group&apos;s clock must be mission or own, not %1</source>
        <translation>die Uhr einer Standby-Gruppe muss mission oder own sein, nicht %1</translation>
    </message>
    <message>
        <source>Common cause</source>
        <translation>Gemeinsame Ursache</translation>
    </message>
    <message>
        <source>Cause</source>
        <translation>Ursache</translation>
    </message>
    <message>
        <source>What fails these parts together, such as heat or a shared supply.</source>
        <translation>Was diese Teile zugleich ausfallen lässt, etwa Hitze oder eine gemeinsame Versorgung.</translation>
    </message>
    <message>
        <source>Those that it fails, all at once.</source>
        <translation>Diejenigen, die dadurch alle zugleich ausfallen.</translation>
    </message>
    <message>
        <source>Share of failures</source>
        <translation>Anteil der Ausfälle</translation>
    </message>
    <message>
        <source>The share of each part&apos;s failures that comes from this cause: the beta factor, often 1% to 10%.</source>
        <translation>Der Anteil der Ausfälle jedes Teils, der auf diese Ursache zurückgeht: der Beta-Faktor, oft 1 % bis 10 %.</translation>
    </message>
    <message>
        <source>it takes in only some of a standby group. Outside the simulation it is taken to fail the whole group, which errs on the safe side</source>
        <translation>sie erfasst nur einen Teil einer Standby-Gruppe. Außer in der Simulation gilt dann die ganze Gruppe als ausgefallen, was auf der sicheren Seite liegt</translation>
    </message>
    <message>
        <source>its hazard comes from its running parts, and it has only waiting spares</source>
        <translation>ihre Ausfallrate stammt von ihren laufenden Teilen, und sie hat nur wartende Reserven</translation>
    </message>
    <message>
        <source>choose at least two components for it to fail together</source>
        <translation>wählen Sie mindestens zwei Komponenten, die dadurch zugleich ausfallen</translation>
    </message>
    <message>
        <source>the common causes of %1 add up to more than all of its failures</source>
        <translation>die gemeinsamen Ursachen von %1 ergeben zusammen mehr als alle Ausfälle</translation>
    </message>
    <message>
        <source>the vote after %1 needs %2 of only %3; wire more branches into it, or lower its need</source>
        <translation>der Voter nach %1 braucht %2 von nur %3; verbinden Sie mehr Zweige mit ihm oder senken Sie die nötige Anzahl</translation>
    </message>
    <message>
        <source>the mission&apos;s clock needs Erlang parts with one and the same bathtub, so each spare follows its own</source>
        <translation>die Uhr des Einsatzes braucht Erlang-Teile mit ein und derselben Badewannen-Kurve, daher folgt jede Reserve ihrer eigenen</translation>
    </message>
    <message>
        <source>No part fails before this age. The scale counts from it.</source>
        <translation>Vor diesem Alter fällt kein Teil aus. Die Skala zählt von dort an.</translation>
    </message>
    <message>
        <source>Failure modes</source>
        <translation>Ausfallarten</translation>
    </message>
    <message>
        <source>Several ways to fail, each with its own law. The first to strike ends the part&apos;s life.</source>
        <translation>Mehrere Arten auszufallen, jede mit eigener Verteilung. Die erste beendet das Leben des Teils.</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>Ausfallarten</translation>
    </message>
    <message>
        <source>One for each way in which the part fails.</source>
        <translation>Eine für jede Art, auf die das Teil ausfällt.</translation>
    </message>
    <message>
        <source>Of the scale</source>
        <translation>Der Skala</translation>
    </message>
    <message>
        <source>The standard error of its logarithm: at 0.1 the life may well be a tenth longer or shorter.</source>
        <translation>Der Standardfehler ihres Logarithmus: Bei 0,1 kann die Lebensdauer gut ein Zehntel länger oder kürzer sein.</translation>
    </message>
    <message>
        <source>Of the shape</source>
        <translation>Der Form</translation>
    </message>
    <message>
        <source>The standard error of its logarithm.</source>
        <translation>Der Standardfehler ihres Logarithmus.</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Korrelation</translation>
    </message>
    <message>
        <source>Between the two errors.</source>
        <translation>Zwischen den beiden Fehlern.</translation>
    </message>
    <message>
        <source>What this way of failing is called.</source>
        <translation>Wie diese Ausfallart heißt.</translation>
    </message>
    <message>
        <source>Uncertainty of the law</source>
        <translation>Unsicherheit der Verteilung</translation>
    </message>
    <message>
        <source>How far the law may be out. A fit fills this in, with one entry for each failure mode.</source>
        <translation>Wie weit die Verteilung danebenliegen kann. Eine Anpassung füllt dies aus, mit einem Eintrag je Ausfallart.</translation>
    </message>
    <message>
        <source>Common causes</source>
        <translation>Gemeinsame Ursachen</translation>
    </message>
    <message>
        <source>The budget, the weight or any other limit of the design, in place of the study&apos;s.</source>
        <translation>Das Budget, das Gewicht oder eine andere Grenze des Entwurfs, anstelle derjenigen der Studie.</translation>
    </message>
    <message>
        <source>Price factor</source>
        <translation>Preisfaktor</translation>
    </message>
    <message>
        <source>At 1.2 every option and switch in the catalogue costs a fifth more.</source>
        <translation>Bei 1,2 kosten alle Varianten und Umschalter im Katalog ein Fünftel mehr.</translation>
    </message>
    <message>
        <source>Price, by option</source>
        <translation>Preis je Variante</translation>
    </message>
    <message>
        <source>What one unit of an option costs here. It is named as subsystem/option.</source>
        <translation>Was ein Stück einer Variante hier kostet. Sie wird als Teilsystem/Variante benannt.</translation>
    </message>
    <message>
        <source>A stage of the series, or with a diagram the id of one of its blocks.</source>
        <translation>Eine Stufe der Reihe, oder mit einem Diagramm die Kennung eines seiner Blöcke.</translation>
    </message>
    <message>
        <source>The diagram whose blocks the subsystems stand for. Blocks that are not in the catalogue stay as they are.</source>
        <translation>Das Diagramm, für dessen Blöcke die Teilsysteme stehen. Blöcke, die nicht im Katalog sind, bleiben unverändert.</translation>
    </message>
    <message>
        <source>all in series</source>
        <translation>alle in Reihe</translation>
    </message>
    <message>
        <source>the catalogue has no option &quot;%1&quot;; name it as subsystem/option</source>
        <translation>der Katalog hat keine Variante „%1“; benennen Sie sie als Teilsystem/Variante</translation>
    </message>
    <message>
        <source>Designs</source>
        <translation>Entwürfe</translation>
    </message>
    <message>
        <source>%1, and spare %2</source>
        <translation>%1, dazu in Reserve %2</translation>
    </message>
    <message>
        <source>Uncertainty of the lives</source>
        <translation>Unsicherheit der Lebensdauern</translation>
    </message>
    <message>
        <source>Most that better data could save</source>
        <translation>Höchste Ersparnis durch bessere Daten</translation>
    </message>
    <message>
        <source>Chance that the target holds</source>
        <translation>Chance, dass das Ziel hält</translation>
    </message>
    <message>
        <source>By part, the most worth improving first</source>
        <translation>Nach Teil, das lohnendste zuerst</translation>
    </message>
    <message>
        <source>Failures on record</source>
        <translation>Erfasste Ausfälle</translation>
    </message>
    <message>
        <source>Better data could save</source>
        <translation>Bessere Daten könnten sparen</translation>
    </message>
    <message>
        <source>What changing the part at the wrong age can be expected to lose over the plan. Exact knowledge of its law would save that.</source>
        <translation>Was ein Tausch des Teils im falschen Alter über den Plan voraussichtlich verliert. Genaue Kenntnis seiner Verteilung würde das sparen.</translation>
    </message>
    <message>
        <source>Failures and wear</source>
        <translation>Ausfälle und Verschleiß</translation>
    </message>
    <message>
        <source>Share of the range</source>
        <translation>Anteil an der Spanne</translation>
    </message>
    <message>
        <source>Its share of the variance of the total.</source>
        <translation>Sein Anteil an der Varianz der Gesamtkosten.</translation>
    </message>
    <message>
        <source>Chance that the total is no higher</source>
        <translation>Chance, dass die Gesamtkosten nicht höher sind</translation>
    </message>
    <message>
        <source>Range of the total</source>
        <translation>Spanne der Gesamtkosten</translation>
    </message>
    <message>
        <source>The data of %1 are most worth improving.</source>
        <translation>Am meisten lohnen bessere Daten für %1.</translation>
    </message>
    <message>
        <source>Better data would change no part&apos;s age of replacement. They would narrow the range most for %1.</source>
        <translation>Bessere Daten würden bei keinem Teil das Tauschalter ändern. Die Spanne würden sie am meisten bei %1 verengen.</translation>
    </message>
    <message>
        <source>The ranges hold 95% of %1 draws of the laws, with the plan unchanged; the luck of a single year comes on top.</source>
        <translation>Die Spannen umfassen 95 % von %1 Ziehungen der Verteilungen, bei unverändertem Plan; der Zufall eines einzelnen Jahres kommt hinzu.</translation>
    </message>
    <message>
        <source>These laws have no uncertainty stated, and are taken as exact: %1.</source>
        <translation>Für diese Verteilungen ist keine Unsicherheit angegeben, sie gelten als genau: %1.</translation>
    </message>
    <message>
        <source>This study has no plan to carry the uncertainty into</source>
        <translation>Diese Studie hat keinen Plan, in den sich die Unsicherheit übertragen ließe</translation>
    </message>
    <message>
        <source>No life law here has an uncertainty yet. Fit the laws to records, or type one in under a component&apos;s further options</source>
        <translation>Noch keine Verteilung hat hier eine Unsicherheit. Passen Sie die Verteilungen an Daten an, oder geben Sie unter den weiteren Optionen einer Komponente eine ein</translation>
    </message>
    <message>
        <source>Weibull paper</source>
        <translation>Weibull-Netz</translation>
    </message>
    <message>
        <source>Age beyond %1</source>
        <translation>Alter über %1</translation>
    </message>
    <message>
        <source>Lognormal paper</source>
        <translation>Lognormal-Netz</translation>
    </message>
    <message>
        <source>Erlang paper</source>
        <translation>Erlang-Netz</translation>
    </message>
    <message>
        <source>Exponential paper</source>
        <translation>Exponential-Netz</translation>
    </message>
    <message>
        <source>Share failed, on %1</source>
        <translation>Ausgefallen, im %1</translation>
    </message>
    <message>
        <source>The failure modes together, then the laws of all failures alike</source>
        <translation>Die Ausfallarten zusammen, dann die Verteilungen aller Ausfälle ohne Unterschied</translation>
    </message>
    <message>
        <source>%1 (%2): %3</source>
        <translation>%1 (%2): %3</translation>
    </message>
    <message>
        <source>At most, with %1 confidence</source>
        <translation>Höchstens, mit %1 Vertrauen</translation>
    </message>
    <message>
        <source>Each mode has a law of its own, and the first to strike ends the part&apos;s life. Changing the part in time helps only against the modes that wear out.</source>
        <translation>Jede Ausfallart hat ihre eigene Verteilung, und die erste beendet das Leben des Teils. Ein rechtzeitiger Tausch hilft nur gegen die Arten, die auf Verschleiß beruhen.</translation>
    </message>
    <message>
        <source>The part is at least this good. A plan with this law errs on the safe side, if the shape is right.</source>
        <translation>Das Teil ist mindestens so gut. Ein Plan mit dieser Verteilung liegt auf der sicheren Seite, wenn die Form stimmt.</translation>
    </message>
    <message>
        <source>No part fails before %1, so changing it sooner gains nothing.</source>
        <translation>Vor %1 fällt kein Teil aus, ein früherer Tausch bringt also nichts.</translation>
    </message>
    <message>
        <source>A bound, found on %1 from %2 (failures: %3, survivors: %4)</source>
        <translation>Eine Grenze, am %1 aus %2 bestimmt (Ausfälle: %3, intakte Teile: %4)</translation>
    </message>
    <message>
        <source>The subsystems&apos; units are new. The diagram&apos;s other blocks stay as they are, at today&apos;s ages.</source>
        <translation>Die Einheiten der Teilsysteme sind neu. Die übrigen Blöcke des Diagramms bleiben unverändert, mit ihrem heutigen Alter.</translation>
    </message>
    <message>
        <source>Cold spares do not age while they wait, and their switch must work once.</source>
        <translation>Kalte Reserven altern beim Warten nicht, und ihr Umschalter muss einmal funktionieren.</translation>
    </message>
    <message>
        <source>A bathtub follows the mission&apos;s time, for spares too.</source>
        <translation>Eine Badewannen-Kurve folgt der Zeit des Einsatzes, auch bei Reserven.</translation>
    </message>
    <message>
        <source>Common causes count in the reliability. The failures to expect follow each part&apos;s own law, which includes them. Usage stands still during work.</source>
        <translation>Gemeinsame Ursachen zählen in der Zuverlässigkeit. Die erwarteten Ausfälle folgen der eigenen Verteilung jedes Teils, die sie einschließt. Während der Arbeit steht die Nutzung still.</translation>
    </message>
    <message>
        <source>Waiting spares age only at their dormant share. A spare that has been called on is put right together with the running part.</source>
        <translation>Wartende Reserven altern nur mit ihrem Warteanteil. Eine beanspruchte Reserve wird zusammen mit dem laufenden Teil instand gesetzt.</translation>
    </message>
    <message>
        <source>In a plan, each spare starts its own bathtub when it is switched in.</source>
        <translation>In einem Plan beginnt jede Reserve beim Zuschalten ihre eigene Badewannen-Kurve.</translation>
    </message>
    <message>
        <source>where a standby group has a failed part or several warm spares, its spares are planned as if they ran all the time, which errs on the safe side</source>
        <translation>wo eine Standby-Gruppe ein ausgefallenes Teil oder mehrere warme Reserven hat, werden ihre Reserven geplant, als liefen sie ständig, was auf der sicheren Seite liegt</translation>
    </message>
    <message>
        <source>the search takes the standby groups and common causes on the safe side, so a plan with a little less work may also do</source>
        <translation>die Suche setzt die Standby-Gruppen und gemeinsamen Ursachen auf der sicheren Seite an, daher kann auch ein Plan mit etwas weniger Arbeit genügen</translation>
    </message>
    <message>
        <source>The best plan by figures that err on the safe side; not proven for the exact ones</source>
        <translation>Der beste Plan nach Zahlen auf der sicheren Seite; für die genauen nicht bewiesen</translation>
    </message>
    <message>
        <source>From today&apos;s ages, with no maintenance.</source>
        <translation>Ab dem heutigen Alter, ohne Instandhaltung.</translation>
    </message>
    <message>
        <source>Mean cumulative function</source>
        <translation>Mittlere kumulierte Ausfälle</translation>
    </message>
    <message>
        <source>Units watched</source>
        <translation>Beobachtete Fahrzeuge</translation>
    </message>
    <message>
        <source>Failures per unit</source>
        <translation>Ausfälle je Fahrzeug</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Standardfehler</translation>
    </message>
    <message>
        <source>Power law</source>
        <translation>Potenzgesetz</translation>
    </message>
    <message>
        <source>Usage of the unit</source>
        <translation>Nutzung des Fahrzeugs</translation>
    </message>
    <message>
        <source>Getting worse</source>
        <translation>Wird schlechter</translation>
    </message>
    <message>
        <source>Getting better</source>
        <translation>Wird besser</translation>
    </message>
    <message>
        <source>No clear trend</source>
        <translation>Kein klarer Trend</translation>
    </message>
    <message>
        <source>The units are getting worse: at %1 they fail %2 times as often as at %3.</source>
        <translation>Die Fahrzeuge werden schlechter: Bei %1 fallen sie %2-mal so oft aus wie bei %3.</translation>
    </message>
    <message>
        <source>The units are getting better: at %1 they fail %2 times as often as at %3.</source>
        <translation>Die Fahrzeuge werden besser: Bei %1 fallen sie %2-mal so oft aus wie bei %3.</translation>
    </message>
    <message>
        <source>These records show no clear trend: the units may well fail as often at any usage.</source>
        <translation>Diese Daten zeigen keinen klaren Trend: Die Fahrzeuge fallen womöglich bei jeder Nutzung gleich oft aus.</translation>
    </message>
    <message>
        <source>Trend of failures</source>
        <translation>Trend der Ausfälle</translation>
    </message>
    <message>
        <source>Shape (1 is steady)</source>
        <translation>Form (1 ist gleichbleibend)</translation>
    </message>
    <message>
        <source>Between failures, at %1</source>
        <translation>Zwischen Ausfällen, bei %1</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Trend</translation>
    </message>
    <message>
        <source>Above 1 failures come ever faster as a unit runs on, and below 1 ever slower.</source>
        <translation>Über 1 kommen die Ausfälle mit der Laufleistung immer schneller, unter 1 immer langsamer.</translation>
    </message>
    <message>
        <source>The usage by which a unit has had one failure, on average.</source>
        <translation>Die Nutzung, bis zu der ein Fahrzeug im Mittel einen Ausfall hatte.</translation>
    </message>
    <message>
        <source>All parts</source>
        <translation>Alle Teile</translation>
    </message>
    <message>
        <source>A trend needs at least three failures, and some running after them.</source>
        <translation>Ein Trend braucht mindestens drei Ausfälle und etwas Betrieb danach.</translation>
    </message>
    <message>
        <source>Common cause %1</source>
        <translation>Gemeinsame Ursache %1</translation>
    </message>
    <message>
        <source>The diagram has no block &quot;%1&quot;; give the subsystem the id of a block, or take it out of the catalogue</source>
        <translation>Das Diagramm hat keinen Block „%1“; geben Sie dem Teilsystem die Kennung eines Blocks oder nehmen Sie es aus dem Katalog</translation>
    </message>
    <message>
        <source>%1 is in a standby group, which is designed as a whole under the id of its first part</source>
        <translation>%1 gehört zu einer Standby-Gruppe, die als Ganzes unter der Kennung ihres ersten Teils entworfen wird</translation>
    </message>
    <message>
        <source>%1 (common cause)</source>
        <translation>%1 (gemeinsame Ursache)</translation>
    </message>
    <message>
        <source>%1 (standby, %2 + %3)</source>
        <translation>%1 (Standby, %2 + %3)</translation>
    </message>
    <message>
        <source>Parts fail independently of each other.</source>
        <translation>Die Teile fallen unabhängig voneinander aus.</translation>
    </message>
    <message>
        <source>Parts fail independently of each other, but for the common causes.</source>
        <translation>Die Teile fallen unabhängig voneinander aus, bis auf die gemeinsamen Ursachen.</translation>
    </message>
    <message>
        <source>A standby group&apos;s switch must work once. Waiting spares age only at the group&apos;s dormant share.</source>
        <translation>Der Umschalter einer Standby-Gruppe muss einmal funktionieren. Wartende Reserven altern nur mit dem Warteanteil der Gruppe.</translation>
    </message>
    <message>
        <source>Requirements for %1</source>
        <translation>Anforderungen für %1</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>Jetzt</translation>
    </message>
    <message>
        <source>Every part&apos;s hazard is cut, or let grow, by the same factor, so that the system just reaches the target.</source>
        <translation>Die Ausfallrate jedes Teils wird um denselben Faktor gesenkt oder darf um ihn steigen, sodass das System das Ziel gerade erreicht.</translation>
    </message>
    <message>
        <source>Liao&apos;s rule</source>
        <translation>Liaos Regel</translation>
    </message>
    <message>
        <source>Design redundancy</source>
        <translation>Redundanz entwerfen</translation>
    </message>
    <message>
        <source>No design was started.</source>
        <translation>Es wurde kein Entwurf begonnen.</translation>
    </message>
    <message>
        <source>Find where more units would help this diagram most, within a budget</source>
        <translation>Finden, wo weitere Einheiten diesem Diagramm innerhalb eines Budgets am meisten helfen</translation>
    </message>
    <message>
        <source>%1 (was %2)</source>
        <translation>%1 (vorher %2)</translation>
    </message>
    <message>
        <source>Reliability %1  ·  mean life %2  ·  one in ten has failed by %3</source>
        <translation>Zuverlässigkeit %1  ·  mittlere Lebensdauer %2  ·  jedes zehnte ausgefallen bis %3</translation>
    </message>
    <message>
        <source>Weibull: failure-free %1</source>
        <translation>Weibull: ausfallfrei %1</translation>
    </message>
    <message>
        <source>Add a common cause</source>
        <translation>Gemeinsame Ursache hinzufügen</translation>
    </message>
    <message>
        <source>Add a row for whatever fails several parts at once, such as heat or a shared supply. Or select the blocks in the diagram, and press G.</source>
        <translation>Fügen Sie eine Zeile für alles hinzu, was mehrere Teile zugleich ausfallen lässt, etwa Hitze oder eine gemeinsame Versorgung. Oder wählen Sie die Blöcke im Diagramm und drücken Sie G.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of weibull, exponential, lognormal, erlang, degradation, fixed and modes</source>
        <translation>„%1“ ist keines von weibull, exponential, lognormal, erlang, degradation, fixed und modes</translation>
    </message>
    <message>
        <source>Inspections</source>
        <translation>Inspektionen</translation>
    </message>
    <message>
        <source>Types</source>
        <translation>Typen</translation>
    </message>
    <message>
        <source>Try a failure-free period</source>
        <translation>Ausfallfreie Zeit prüfen</translation>
    </message>
    <message>
        <source>Type a shape to fix it, where there are too few failures to fit one. With none at all it gives a bound on the scale.</source>
        <translation>Geben Sie eine Form ein, um sie festzulegen, wenn die Ausfälle für eine Anpassung nicht reichen. Ganz ohne Ausfälle ergibt sie eine Grenze für die Skala.</translation>
    </message>
    <message>
        <source>Also fit a Weibull under which no part fails before some age.</source>
        <translation>Auch eine Weibull-Verteilung anpassen, bei der vor einem bestimmten Alter kein Teil ausfällt.</translation>
    </message>
    <message>
        <source>Is the fleet getting worse? Import work orders, or a log with each unit&apos;s failures and how far it has run, and the trend shows here.</source>
        <translation>Wird die Flotte schlechter? Importieren Sie Aufträge oder ein Protokoll mit den Ausfällen und der Laufleistung jedes Fahrzeugs, dann erscheint hier der Trend.</translation>
    </message>
    <message>
        <source>Records</source>
        <translation>Daten</translation>
    </message>
    <message>
        <source>Start from the diagram</source>
        <translation>Vom Diagramm ausgehen</translation>
    </message>
    <message>
        <source>A new design with a subsystem for each block of the System page&apos;s diagram</source>
        <translation>Ein neuer Entwurf mit einem Teilsystem für jeden Block des Diagramms auf der Seite System</translation>
    </message>
    <message>
        <source>Start with a blank series</source>
        <translation>Mit einer leeren Reihe beginnen</translation>
    </message>
    <message>
        <source>Put the design in its place in the diagram. A design without a diagram becomes the whole system</source>
        <translation>Den Entwurf an seinen Platz im Diagramm setzen. Ein Entwurf ohne Diagramm wird zum ganzen System</translation>
    </message>
    <message>
        <source>Add a spare</source>
        <translation>Reserve hinzufügen</translation>
    </message>
    <message>
        <source>Add a name, and press Enter</source>
        <translation>Namen eingeben, dann Enter</translation>
    </message>
    <message>
        <source>A scenario designs the system again with another budget, weight, mission length, target or prices. Add one to compare.</source>
        <translation>Ein Szenario entwirft das System neu, mit anderem Budget, Gewicht, Einsatz, Ziel oder anderen Preisen. Fügen Sie eines hinzu, um zu vergleichen.</translation>
    </message>
    <message>
        <source>Uncertainty</source>
        <translation>Unsicherheit</translation>
    </message>
    <message>
        <source>They take over one at a time.</source>
        <translation>Sie übernehmen eine nach der anderen.</translation>
    </message>
    <message>
        <source>Ageing while waiting</source>
        <translation>Alterung beim Warten</translation>
    </message>
    <message>
        <source>How fast a waiting spare ages, as a share of the running pace: 0 for a cold spare, 100% for a hot one.</source>
        <translation>Wie schnell eine wartende Reserve altert, als Anteil des Betriebstempos: 0 für eine kalte Reserve, 100 % für eine heiße.</translation>
    </message>
    <message>
        <source>With fewer than 100 failures after a service (%1), its effect is uncertain</source>
        <translation>Bei weniger als 100 Ausfällen nach einer Wartung (%1) ist ihre Wirkung unsicher</translation>
    </message>
    <message>
        <source>A plan&apos;s reliability counts on no repair between its stops. Here failed parts are mended as stated, so a system with redundancy fails less often.</source>
        <translation>Die Zuverlässigkeit eines Plans rechnet zwischen seinen Fristen mit keiner Reparatur. Hier werden ausgefallene Teile wie angegeben instand gesetzt, daher fällt ein System mit Redundanz seltener aus.</translation>
    </message>
    <message>
        <source>Spares age while they wait as in the diagram, and their switch must work once.</source>
        <translation>Reserven altern beim Warten wie im Diagramm, und ihr Umschalter muss einmal funktionieren.</translation>
    </message>
    <message>
        <source>Warm spares</source>
        <translation>Warme Reserven</translation>
    </message>
    <message>
        <source>Requirements in proportion to each part&apos;s MTBF. Where lives differ widely, it asks 100% of the long-lived parts. It takes spares as running and leaves common causes out, so with those it may miss the target.</source>
        <translation>Anforderungen im Verhältnis zur MTBF jedes Teils. Bei sehr verschiedenen Lebensdauern verlangt sie 100 % von den langlebigen Teilen. Reserven gelten als laufend, gemeinsame Ursachen bleiben außen vor; mit diesen kann sie das Ziel verfehlen.</translation>
    </message>
    <message>
        <source>statutory</source>
        <translation>gesetzlich vorgeschrieben</translation>
    </message>
    <message>
        <source>made up for want of data, and still to be confirmed: %1</source>
        <translation>mangels Daten angenommen und noch zu bestätigen: %1</translation>
    </message>
    <message>
        <source>Statutory</source>
        <translation>Gesetzlich</translation>
    </message>
    <message>
        <source>A unit may not run while it is overdue, so it goes first when work has to wait.</source>
        <translation>Solange sie überfällig ist, darf das Fahrzeug nicht fahren; sie kommt daher zuerst dran, wenn Arbeit warten muss.</translation>
    </message>
    <message>
        <source>To spare</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>The days until it is due. Below 0, it is late.</source>
        <translation>Die Tage bis zur Fälligkeit. Unter 0 ist es verspätet.</translation>
    </message>
    <message>
        <source>an odometer reading cannot be a bound</source>
        <translation>ein Zählerstand kann keine Schranke sein</translation>
    </message>
    <message>
        <source>the part is said to have failed before %1, and the rest of the row says otherwise</source>
        <translation>das Teil soll vor %1 ausgefallen sein, doch der Rest der Zeile sagt etwas anderes</translation>
    </message>
    <message>
        <source>Keep the unit off the road until this statutory task is done. %1</source>
        <translation>Setzen Sie das Fahrzeug nicht ein, bis diese gesetzlich vorgeschriebene Arbeit erledigt ist. %1</translation>
    </message>
    <message>
        <source>unit %1&apos;s visit pinned on %2 is too late for %3, so that is done on %4 too</source>
        <translation>der auf den %2 fixierte Aufenthalt von Fahrzeug %1 kommt für %3 zu spät, daher wird das auch am %4 erledigt</translation>
    </message>
    <message>
        <source>%1 The new ones count for reliability once they are drawn in the diagram.</source>
        <translation>%1 Die neuen zählen für die Zuverlässigkeit, sobald sie im Diagramm gezeichnet sind.</translation>
    </message>
    <message>
        <source>New units share the common causes of the blocks that they replace. A subsystem&apos;s own reliability leaves those out; the system&apos;s counts them.</source>
        <translation>Neue Einheiten teilen die gemeinsamen Ursachen der Blöcke, die sie ersetzen. Die Zuverlässigkeit eines Teilsystems lässt diese weg, die des Systems zählt sie mit.</translation>
    </message>
    <message>
        <source>Each failure is taken to have been mended with a new part. The estimates do not hold for parts that were only patched up</source>
        <translation>Jeder Ausfall gilt als mit einem neuen Teil behoben. Für Teile, die nur notdürftig repariert wurden, gelten die Schätzungen nicht</translation>
    </message>
    <message>
        <source>These are for designs, and are left out: %1.</source>
        <translation>Diese gelten für Entwürfe und sind weggelassen: %1.</translation>
    </message>
    <message>
        <source>Availability takes %1 of usage for %2 of running.</source>
        <translation>Die Verfügbarkeit rechnet %1 Nutzung als %2 Betrieb.</translation>
    </message>
    <message>
        <source>Standby groups</source>
        <translation>Standby-Gruppen</translation>
    </message>
    <message>
        <source>Waiting</source>
        <translation>Wartend</translation>
    </message>
    <message>
        <source>No: it does not age while it waits</source>
        <translation>Nein: Es altert beim Warten nicht</translation>
    </message>
    <message>
        <source>These lives are made up for want of data: %1.</source>
        <translation>Diese Lebensdauern sind mangels Daten angenommen: %1.</translation>
    </message>
    <message>
        <source>the catalogue lacks the present life law of %1, so the design would replace it</source>
        <translation>im Katalog fehlt die heutige Lebensdauerverteilung von %1; der Entwurf würde sie ersetzen</translation>
    </message>
    <message>
        <source>the design is for new units, so it would set the age of %1 to 0</source>
        <translation>der Entwurf gilt für neue Einheiten und würde das Alter von %1 auf 0 setzen</translation>
    </message>
    <message>
        <source>Without the common causes, which have rows of their own.</source>
        <translation>Ohne die gemeinsamen Ursachen, die eigene Zeilen haben.</translation>
    </message>
    <message>
        <source>By itself</source>
        <translation>Für sich</translation>
    </message>
    <message>
        <source>This cell takes no value in this row.</source>
        <translation>Diese Zelle nimmt in dieser Zeile keinen Wert an.</translation>
    </message>
    <message>
        <source>These units fail more often as they run on. If they are only patched up, trust the tab Trend: this one takes each repair for a new part</source>
        <translation>Diese Einheiten fallen mit der Zeit häufiger aus. Werden sie nur notdürftig repariert, gilt der Reiter Trend: Hier zählt jede Reparatur als neues Teil</translation>
    </message>
    <message>
        <source>&amp;Use it all the same</source>
        <translation>&amp;Trotzdem übernehmen</translation>
    </message>
    <message>
        <source>From this job until the part&apos;s next replacement.</source>
        <translation>Von dieser Arbeit bis zum nächsten Austausch des Teils.</translation>
    </message>
    <message>
        <source>the order &quot;%1&quot; of %2 has changed or gone, so its correction does not count</source>
        <translation>der Auftrag „%1“ vom %2 hat sich geändert oder fehlt, daher zählt seine Korrektur nicht</translation>
    </message>
    <message>
        <source>it is not in the fleet list, so its orders cannot be corrected</source>
        <translation>es steht nicht in der Flottenliste, daher lassen sich seine Aufträge nicht korrigieren</translation>
    </message>
    <message>
        <source>&quot;%1&quot; could be any of these orders: %2</source>
        <translation>„%1“ kann jeder dieser Aufträge sein: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; needs an equals sign, and then how it is to be read</source>
        <translation>„%1“ braucht ein Gleichheitszeichen und danach die Angabe, wie der Auftrag zu lesen ist</translation>
    </message>
    <message>
        <source>%1 (corrected)</source>
        <translation>%1 (korrigiert)</translation>
    </message>
    <message>
        <source>Correct an order</source>
        <translation>Auftrag korrigieren</translation>
    </message>
    <message>
        <source>See what changes…</source>
        <translation>Änderungen ansehen…</translation>
    </message>
    <message>
        <source>As exported</source>
        <translation>Wie exportiert</translation>
    </message>
    <message>
        <source>A part that is ticked was renewed. With no tick, it is other work.</source>
        <translation>Ein angehaktes Teil wurde erneuert. Ohne Haken ist es sonstige Arbeit.</translation>
    </message>
    <message>
        <source>Correct…</source>
        <translation>Korrigieren…</translation>
    </message>
    <message>
        <source>Say what the chosen order was, if it has been read wrongly</source>
        <translation>Angeben, was der gewählte Auftrag war, falls er falsch gelesen wurde</translation>
    </message>
    <message>
        <source>%1: age from %2 to %3</source>
        <translation>%1: Alter von %2 auf %3</translation>
    </message>
    <message>
        <source>the order &quot;%1&quot; of %2 is corrected</source>
        <translation>der Auftrag „%1“ vom %2 wird korrigiert</translation>
    </message>
    <message>
        <source>the order &quot;%1&quot; of %2 is read as it was exported</source>
        <translation>der Auftrag „%1“ vom %2 wird wie exportiert gelesen</translation>
    </message>
    <message>
        <source>no failure is left, so its life is made up</source>
        <translation>es bleibt kein Ausfall, daher ist die Lebensdauer angenommen</translation>
    </message>
    <message>
        <source>orders corrected: %1</source>
        <translation>korrigierte Aufträge: %1</translation>
    </message>
    <message>
        <source>There is no order &quot;%1&quot;; give its number, or UNIT@YYYY-MM-DD</source>
        <translation>Es gibt keinen Auftrag „%1“; geben Sie seine Nummer oder EINHEIT@JJJJ-MM-TT an</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is none of these: %2</source>
        <translation>„%1“ ist nichts hiervon: %2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; contradicts itself</source>
        <translation>„%1“ widerspricht sich selbst</translation>
    </message>
    <message>
        <source>Only the depot&apos;s timetable can be issued</source>
        <translation>Nur der Terminplan der Werkstatt lässt sich ausgeben</translation>
    </message>
    <message>
        <source>No table has a meter reading, so lives are counted in days until one has</source>
        <translation>Keine Tabelle enthält einen Zählerstand, daher zählen Lebensdauern bis dahin in Tagen</translation>
    </message>
    <message>
        <source>its visit of %1 was missed, and this is planned again: %2</source>
        <translation>sein Aufenthalt am %1 wurde versäumt; neu geplant wird: %2</translation>
    </message>
    <message>
        <source>issued visits that were done, and are closed: %1 of %2</source>
        <translation>ausgegebene Aufenthalte, die erledigt und abgeschlossen sind: %1 von %2</translation>
    </message>
    <message>
        <source>open: %1</source>
        <translation>offen: %1</translation>
    </message>
    <message>
        <source>older than what is known, and passed over: %1</source>
        <translation>älter als das Bekannte und übergangen: %1</translation>
    </message>
    <message>
        <source>it has no open work &quot;%1&quot;</source>
        <translation>es hat keine offene Arbeit „%1“</translation>
    </message>
    <message>
        <source>%1 is on record as done on %2; if it was not, correct that order on the History tab</source>
        <translation>%1 ist am %2 als erledigt verzeichnet; stimmt das nicht, korrigieren Sie den Auftrag im Reiter „Historie“</translation>
    </message>
    <message>
        <source>its orders and readings that lie far beyond all others, which end on %1, do not count (%2); check their dates</source>
        <translation>seine Aufträge und Zählerstände weit nach allen anderen, die am %1 enden, zählen nicht (%2); prüfen Sie deren Datum</translation>
    </message>
    <message>
        <source>Cancelled</source>
        <translation>Abgesagt</translation>
    </message>
    <message>
        <source>it is not UTF-8, and its encoding cannot be told; choose one, or save it as UTF-8</source>
        <translation>sie ist nicht in UTF-8, und ihre Kodierung ist nicht erkennbar; wählen Sie eine oder speichern Sie sie als UTF-8</translation>
    </message>
    <message>
        <source>%1 Still open: %2.</source>
        <translation>%1 Noch offen: %2.</translation>
    </message>
    <message>
        <source>it cannot be locked: %1</source>
        <translation>sie lässt sich nicht sperren: %1</translation>
    </message>
    <message>
        <source>it names no unit, so it is not planned</source>
        <translation>sie nennt kein Fahrzeug und wird daher nicht geplant</translation>
    </message>
    <message>
        <source>Open work</source>
        <translation>Offene Arbeiten</translation>
    </message>
    <message>
        <source>A work order with this number closes it.</source>
        <translation>Ein Auftrag mit dieser Nummer schließt sie ab.</translation>
    </message>
    <message>
        <source>What the job sheet says is to be done.</source>
        <translation>Was laut Arbeitskarte zu tun ist.</translation>
    </message>
    <message>
        <source>Each of these needs it once.</source>
        <translation>Jedes dieser Fahrzeuge braucht sie einmal.</translation>
    </message>
    <message>
        <source>Parts and labour, for one unit.</source>
        <translation>Teile und Arbeit für ein Fahrzeug.</translation>
    </message>
    <message>
        <source>How long it holds a bay.</source>
        <translation>Wie lange sie einen Stellplatz belegt.</translation>
    </message>
    <message>
        <source>Not before</source>
        <translation>Nicht vor</translation>
    </message>
    <message>
        <source>The first day on which it can be done.</source>
        <translation>Der erste Tag, an dem sie möglich ist.</translation>
    </message>
    <message>
        <source>Without a day, it goes with the unit&apos;s next visit, within four weeks.</source>
        <translation>Ohne Datum kommt sie zum nächsten Aufenthalt des Fahrzeugs, binnen vier Wochen.</translation>
    </message>
    <message>
        <source>The unit may not run until it is done.</source>
        <translation>Das Fahrzeug darf bis dahin nicht fahren.</translation>
    </message>
    <message>
        <source>How many were counted. What has been fitted or delivered since is allowed for.</source>
        <translation>Der gezählte Bestand. Was seither eingebaut oder geliefert wurde, wird berücksichtigt.</translation>
    </message>
    <message>
        <source>Counted on</source>
        <translation>Gezählt am</translation>
    </message>
    <message>
        <source>The morning of the count.</source>
        <translation>Der Morgen der Zählung.</translation>
    </message>
    <message>
        <source>Nothing is planned before this day.</source>
        <translation>Vor diesem Tag wird nichts geplant.</translation>
    </message>
    <message>
        <source>That day</source>
        <translation>Dieser Tag</translation>
    </message>
    <message>
        <source>The end of that week</source>
        <translation>Ende dieser Woche</translation>
    </message>
    <message>
        <source>The end of that month</source>
        <translation>Ende dieses Monats</translation>
    </message>
    <message>
        <source>Or after months</source>
        <translation>Oder nach Monaten</translation>
    </message>
    <message>
        <source>Calendar months, if they run out first. Done on 10 March, twelve run out on 9 March.</source>
        <translation>Kalendermonate, falls sie zuerst ablaufen. Am 10. März erledigt, enden zwölf am 9. März.</translation>
    </message>
    <message>
        <source>In time until</source>
        <translation>Rechtzeitig bis</translation>
    </message>
    <message>
        <source>How long it is in time once its days or months have run out.</source>
        <translation>Wie lange sie nach Ablauf ihrer Tage oder Monate noch rechtzeitig ist.</translation>
    </message>
    <message>
        <source>Keeps its date within</source>
        <translation>Behält ihren Termin binnen</translation>
    </message>
    <message>
        <source>If it is done no more than this early, the next interval follows on from the one that runs out.</source>
        <translation>Wird sie höchstens so viel früher erledigt, schließt das nächste Intervall an das ablaufende an.</translation>
    </message>
    <message>
        <source>It is planned no longer than this before it is due.</source>
        <translation>Sie wird höchstens so lange vor ihrer Fälligkeit geplant.</translation>
    </message>
    <message>
        <source>It falls due at each multiple of its interval, however early the last one was done. This does not apply to a statutory task.</source>
        <translation>Sie wird bei jedem Vielfachen ihres Intervalls fällig, wie früh die letzte auch erledigt wurde. Für gesetzliche Aufgaben gilt das nicht.</translation>
    </message>
    <message>
        <source>nothing says when %1 was last done, so it is planned in the first two weeks; give its date for: %2</source>
        <translation>es ist nicht bekannt, wann %1 zuletzt erledigt wurde, daher wird sie in den ersten zwei Wochen geplant; geben Sie das Datum an für: %2</translation>
    </message>
    <message>
        <source>it may not run from %1 until its visit on %2</source>
        <translation>es darf vom %1 bis zu seinem Aufenthalt am %2 nicht fahren</translation>
    </message>
    <message>
        <source>it may not run from %1 on</source>
        <translation>es darf ab %1 nicht fahren</translation>
    </message>
    <message>
        <source>These have been silent for far longer than is their habit, and are taken to have left; a reading or a fleet list brings them back: %1</source>
        <translation>Von diesen kam viel länger als üblich keine Meldung, daher gelten sie als ausgeschieden; ein Zählerstand oder eine Flottenliste holt sie zurück: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Versäumt</translation>
    </message>
    <message>
        <source>Not confirmed</source>
        <translation>Unbestätigt</translation>
    </message>
    <message>
        <source>Due</source>
        <translation>Fällig</translation>
    </message>
    <message>
        <source>Issued visits</source>
        <translation>Ausgegebene Aufenthalte</translation>
    </message>
    <message>
        <source>Moved to</source>
        <translation>Verschoben auf</translation>
    </message>
    <message>
        <source>%1: when was it last done?</source>
        <translation>%1: wann zuletzt erledigt?</translation>
    </message>
    <message>
        <source>Missed or not confirmed</source>
        <translation>Versäumt oder unbestätigt</translation>
    </message>
    <message>
        <source>This supposes that the visits since %1 were made as planned.</source>
        <translation>Dabei wird angenommen, dass die Aufenthalte seit %1 wie geplant stattfanden.</translation>
    </message>
    <message>
        <source>Regular stop</source>
        <translation>Regelmäßiger Stopp</translation>
    </message>
    <message>
        <source>Nothing has been heard of it since %1, so it is taken to have left.</source>
        <translation>Seit %1 kam keine Meldung, daher gilt es als ausgeschieden.</translation>
    </message>
    <message>
        <source>Open work %1</source>
        <translation>Offene Arbeit %1</translation>
    </message>
    <message>
        <source>it has %1 tasks and pieces of open work, and the limit is %2</source>
        <translation>es hat %1 Aufgaben und offene Arbeiten, die Grenze liegt bei %2</translation>
    </message>
    <message>
        <source>Add a row for each one-off job or campaign. The open orders of your exports need none: they are planned by themselves, and listed under Today.</source>
        <translation>Fügen Sie für jede einmalige Arbeit oder Aktion eine Zeile hinzu. Offene Aufträge aus Ihren Exporten brauchen keine: Sie werden von selbst geplant und stehen unter „Heute“.</translation>
    </message>
    <message>
        <source>Move on to today</source>
        <translation>Auf heute vorrücken</translation>
    </message>
    <message>
        <source>Stands still</source>
        <translation>Steht still</translation>
    </message>
    <message>
        <source>Issue the timetable</source>
        <translation>Terminplan ausgeben</translation>
    </message>
    <message>
        <source>These visits are now issued, and stay on their days.</source>
        <translation>Diese Aufenthalte sind nun ausgegeben und bleiben an ihren Tagen.</translation>
    </message>
    <message>
        <source>every %1 months</source>
        <translation>alle %1 Monate</translation>
    </message>
    <message>
        <source>every %1 on the second meter</source>
        <translation>alle %1 auf dem zweiten Zähler</translation>
    </message>
    <message>
        <source>New orders that name no part and no task</source>
        <translation>Neue Aufträge, die kein Teil und keine Aufgabe nennen</translation>
    </message>
    <message>
        <source>was &quot;%1&quot; of %2 the %3? That stays owed until you correct the order</source>
        <translation>war „%1“ vom %2 die Aufgabe %3? Sie bleibt offen, bis Sie den Auftrag korrigieren</translation>
    </message>
    <message>
        <source>Interval in words</source>
        <translation>Intervall in Worten</translation>
    </message>
    <message>
        <source>Marked as a difference</source>
        <translation>Als Differenz markiert</translation>
    </message>
    <message>
        <source>unit %1 has differences with no reading before them, so they count from 0</source>
        <translation>Fahrzeug %1 hat Differenzen ohne vorherigen Zählerstand, daher zählen sie ab 0</translation>
    </message>
    <message>
        <source>these sheets were read as one table, with their rows numbered on: %1</source>
        <translation>diese Blätter wurden als eine Tabelle gelesen, mit fortlaufenden Zeilennummern: %1</translation>
    </message>
    <message>
        <source>%1 expires on</source>
        <translation>%1 läuft ab am</translation>
    </message>
    <message>
        <source>Reference date</source>
        <translation>Referenzdatum</translation>
    </message>
    <message>
        <source>Parent order</source>
        <translation>Übergeordneter Auftrag</translation>
    </message>
    <message>
        <source>Marked as a step</source>
        <translation>Als Arbeitsschritt markiert</translation>
    </message>
    <message>
        <source>say which of these mean that the work was done, and which do not: %1</source>
        <translation>geben Sie an, welche davon bedeuten, dass die Arbeit erledigt ist, und welche nicht: %1</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Kennzeichen</translation>
    </message>
    <message>
        <source>Exports may name the unit by this.</source>
        <translation>Exporte dürfen das Fahrzeug auch so nennen.</translation>
    </message>
    <message>
        <source>Word</source>
        <translation>Wort</translation>
    </message>
    <message>
        <source>A word or an abbreviation of your own.</source>
        <translation>Ein eigenes Wort oder eine eigene Abkürzung.</translation>
    </message>
    <message>
        <source>Means</source>
        <translation>Bedeutet</translation>
    </message>
    <message>
        <source>The usual words for it, such as &quot;replaced&quot; or &quot;water pump&quot;.</source>
        <translation>Die üblichen Wörter dafür, etwa „erneuert“ oder „Wasserpumpe“.</translation>
    </message>
    <message>
        <source>Your own words</source>
        <translation>Eigene Wörter</translation>
    </message>
    <message>
        <source>What words in your work orders mean.</source>
        <translation>Was Wörter in Ihren Aufträgen bedeuten.</translation>
    </message>
    <message>
        <source>named</source>
        <translation>genannt</translation>
    </message>
    <message>
        <source>renewed</source>
        <translation>erneuert</translation>
    </message>
    <message>
        <source>repaired</source>
        <translation>repariert</translation>
    </message>
    <message>
        <source>checked</source>
        <translation>geprüft</translation>
    </message>
    <message>
        <source>passed</source>
        <translation>bestanden</translation>
    </message>
    <message>
        <source>failed</source>
        <translation>ausgefallen</translation>
    </message>
    <message>
        <source>advised</source>
        <translation>empfohlen</translation>
    </message>
    <message>
        <source>not done</source>
        <translation>nicht erledigt</translation>
    </message>
    <message>
        <source>prepared for</source>
        <translation>vorbereitet</translation>
    </message>
    <message>
        <source>only mentioned</source>
        <translation>nur erwähnt</translation>
    </message>
    <message>
        <source>%1 (&quot;%2&quot;)</source>
        <translation>%1 („%2“)</translation>
    </message>
    <message>
        <source>Spent</source>
        <translation>Ausgegeben</translation>
    </message>
    <message>
        <source>By these words</source>
        <translation>Nach diesen Wörtern</translation>
    </message>
    <message>
        <source>Check what each is taken for. Choose rows and press P for a part, T for a task, I to ignore, L for later, or M to merge them into the first.</source>
        <translation>Prüfen Sie, wofür jede Zeile gilt. Wählen Sie Zeilen und drücken Sie P für ein Teil, T für eine Aufgabe, I zum Ignorieren, L für später oder M, um sie mit der ersten zusammenzuführen.</translation>
    </message>
    <message>
        <source>Other work (%1)</source>
        <translation>Andere Arbeiten (%1)</translation>
    </message>
    <message>
        <source>Statuses for done</source>
        <translation>Status für erledigt</translation>
    </message>
    <message>
        <source>Statuses for not done</source>
        <translation>Status für nicht erledigt</translation>
    </message>
    <message>
        <source>Against %1: %2.</source>
        <translation>Verglichen mit (%1): %2.</translation>
    </message>
    <message>
        <source>Crew hours a day</source>
        <translation>Personalstunden je Tag</translation>
    </message>
    <message>
        <source>People&apos;s hours on a working day, for all work: six mechanics on eight hours give 48. The plan leaves room for breakdowns, other work and absence.</source>
        <translation>Personalstunden an einem Arbeitstag, für alle Arbeiten: Sechs Mechaniker zu acht Stunden ergeben 48. Der Plan lässt Platz für Pannen, sonstige Arbeit und Abwesenheit.</translation>
    </message>
    <message>
        <source>Most planned labour</source>
        <translation>Höchstens geplante Stunden</translation>
    </message>
    <message>
        <source>A limit on the people&apos;s hours a day that planned work may take.</source>
        <translation>Eine Grenze für die Personalstunden je Tag, die geplante Arbeit nehmen darf.</translation>
    </message>
    <message>
        <source>On time</source>
        <translation>Pünktlich</translation>
    </message>
    <message>
        <source>The chance that a task is done in time, although mileage varies and visits slip. With 0 the plan allows for no chance at all.</source>
        <translation>Die Wahrscheinlichkeit, dass eine Aufgabe rechtzeitig erledigt wird, obwohl die Laufleistung schwankt und Aufenthalte sich verschieben. Bei 0 rechnet der Plan mit keinem Zufall.</translation>
    </message>
    <message>
        <source>Cost of a night</source>
        <translation>Kosten einer Nacht</translation>
    </message>
    <message>
        <source>What it costs to have a unit in on a working day when it was in on the one before.</source>
        <translation>Was es kostet, ein Fahrzeug an einem Arbeitstag in der Werkstatt zu haben, wenn es schon am vorigen dort war.</translation>
    </message>
    <message>
        <source>The margins for %1 on time cost about %2 over the plan.</source>
        <translation>Die Puffer für %1 Pünktlichkeit kosten über den Plan etwa %2.</translation>
    </message>
    <message>
        <source>%1 Give the crew&apos;s hours, and room is kept for breakdowns too.</source>
        <translation>%1 Geben Sie die Personalstunden an, dann bleibt auch Platz für Pannen.</translation>
    </message>
    <message>
        <source>%1 Of the crew&apos;s %2 a day, %3 are kept free for breakdowns, other work and absence.</source>
        <translation>%1 Von den %2 des Personals je Tag bleiben %3 für Pannen, sonstige Arbeit und Abwesenheit frei.</translation>
    </message>
    <message>
        <source>The plan allows for no chance: usage is even, and no visit slips.</source>
        <translation>Der Plan rechnet mit keinem Zufall: Die Nutzung ist gleichmäßig, und kein Aufenthalt verschiebt sich.</translation>
    </message>
    <message>
        <source>%1 of visits are taken to slip by a day (issued visits on record: %2), and %3 of the crew to be away. Breakdowns take %4 of a working day, and other work %5.</source>
        <translation>Angenommen wird, dass sich %1 der Aufenthalte um einen Tag verschieben (erfasste ausgegebene Aufenthalte: %2) und %3 des Personals fehlen. Pannen nehmen %4 eines Arbeitstags, sonstige Arbeit %5.</translation>
    </message>
    <message>
        <source>In tolerance</source>
        <translation>In der Toleranz</translation>
    </message>
    <message>
        <source>Little margin</source>
        <translation>Wenig Puffer</translation>
    </message>
    <message>
        <source>Your practice</source>
        <translation>Ihre Praxis</translation>
    </message>
    <message>
        <source>each task when due, and parts changed at the ages that your history shows</source>
        <translation>jede Aufgabe bei Fälligkeit und Teilewechsel in dem Alter, das Ihre Historie zeigt</translation>
    </message>
    <message>
        <source>each task when due, and parts left to fail</source>
        <translation>jede Aufgabe bei Fälligkeit und Teile bis zum Ausfall</translation>
    </message>
    <message>
        <source>as last year</source>
        <translation>wie im Vorjahr</translation>
    </message>
    <message>
        <source>against %1 here, without downtime</source>
        <translation>gegenüber %1 hier, ohne Stillstand</translation>
    </message>
    <message>
        <source>no room was found in the week of %1 (%2)</source>
        <translation>in der Woche vom %1 fand sich kein Platz (%2)</translation>
    </message>
    <message>
        <source>No way was found to fit all the work in time, though there may be one. %1</source>
        <translation>Es wurde kein Weg gefunden, alle Arbeit rechtzeitig unterzubringen; es kann aber einen geben. %1</translation>
    </message>
    <message>
        <source>The work cannot all fit in time. %1: what falls due by %2 takes at least %3, and the depot has %4. %5</source>
        <translation>Nicht alle Arbeit passt rechtzeitig. %1: Was bis %2 fällig wird, braucht mindestens %3, und die Werkstatt hat %4. %5</translation>
    </message>
    <message>
        <source>Timing</source>
        <translation>Zeitlage</translation>
    </message>
    <message>
        <source>against %1 by your practice</source>
        <translation>gegenüber %1 nach Ihrer Praxis</translation>
    </message>
    <message>
        <source>%1 now falls due on %2</source>
        <translation>%1 wird jetzt am %2 fällig</translation>
    </message>
    <message>
        <source>that day has no room (%1)</source>
        <translation>an diesem Tag ist kein Platz (%1)</translation>
    </message>
    <message>
        <source>its work is no longer due</source>
        <translation>seine Arbeit ist nicht mehr fällig</translation>
    </message>
    <message>
        <source>it goes with the unit&apos;s other work</source>
        <translation>er geht mit der übrigen Arbeit des Fahrzeugs</translation>
    </message>
    <message>
        <source>that day costs less</source>
        <translation>dieser Tag kostet weniger</translation>
    </message>
    <message>
        <source>%1 of unit %2 moves from %3 to %4: %5</source>
        <translation>%1 von Fahrzeug %2 wird vom %3 auf den %4 verlegt: %5</translation>
    </message>
    <message>
        <source>%1 of unit %2 is taken off %3: %4</source>
        <translation>%1 von Fahrzeug %2 entfällt am %3: %4</translation>
    </message>
    <message>
        <source>Moved visits</source>
        <translation>Verlegte Aufenthalte</translation>
    </message>
    <message>
        <source>Was on</source>
        <translation>War am</translation>
    </message>
    <message>
        <source>Saved against your practice</source>
        <translation>Ersparnis gegenüber Ihrer Praxis</translation>
    </message>
    <message>
        <source>The margins cost about</source>
        <translation>Die Puffer kosten etwa</translation>
    </message>
    <message>
        <source>What the failures to expect will take, beside the planned work.</source>
        <translation>Was die zu erwartenden Ausfälle neben der geplanten Arbeit brauchen.</translation>
    </message>
    <message>
        <source>The limits cost</source>
        <translation>Die Grenzen kosten</translation>
    </message>
    <message>
        <source>Saves up to</source>
        <translation>Spart bis zu</translation>
    </message>
    <message>
        <source>%1 saves up to</source>
        <translation>%1 spart bis zu</translation>
    </message>
    <message>
        <source>These are estimates from the prices that the search has put on each day. A scenario gives the exact figure. A mechanic adds %1 a day.</source>
        <translation>Das sind Schätzungen aus den Preisen, die die Suche jedem Tag gegeben hat. Ein Szenario liefert den genauen Wert. Ein Mechaniker bringt %1 je Tag.</translation>
    </message>
    <message>
        <source>Some work is late, and more room would go to that first.</source>
        <translation>Einige Arbeit ist verspätet, und mehr Platz ginge zuerst dorthin.</translation>
    </message>
    <message>
        <source>Tasks on time</source>
        <translation>Aufgaben pünktlich</translation>
    </message>
    <message>
        <source>Days with a lapsed test</source>
        <translation>Tage mit abgelaufener Prüfung</translation>
    </message>
    <message>
        <source>The days are lived with varied usage, unplanned work, absence and units that stay away. A visit that slips waits for the next day, and nothing is planned again.</source>
        <translation>Die Tage werden mit schwankender Nutzung, ungeplanter Arbeit, Abwesenheit und ausbleibenden Fahrzeugen durchlebt. Ein verschobener Aufenthalt wartet auf den nächsten Tag; neu geplant wird nicht.</translation>
    </message>
    <message>
        <source>%1 A night in the shop costs %2.</source>
        <translation>%1 Eine Nacht in der Werkstatt kostet %2.</translation>
    </message>
    <message>
        <source>Lateness</source>
        <translation>Verspätung</translation>
    </message>
    <message>
        <source>For tasks that are late or in their tolerance: more than that saves. No cash.</source>
        <translation>Für Aufgaben, die verspätet oder in ihrer Toleranz sind: mehr, als das spart. Kein Geldabfluss.</translation>
    </message>
    <message>
        <source>Against %1, with the same margins and always room.</source>
        <translation>Verglichen mit: %1, bei gleichen Puffern und stets genug Platz.</translation>
    </message>
    <message>
        <source>Against %1.</source>
        <translation>Verglichen mit: %1.</translation>
    </message>
    <message>
        <source>no timetable within the limits and the margins has a lower total</source>
        <translation>kein Terminplan innerhalb der Grenzen und Puffer hat geringere Gesamtkosten</translation>
    </message>
    <message>
        <source>last day</source>
        <translation>letzter Tag</translation>
    </message>
    <message>
        <source>%1 d to spare</source>
        <translation>%1 T. Puffer</translation>
    </message>
    <message>
        <source>%1 · %2</source>
        <translation>%1 · %2</translation>
    </message>
    <message>
        <source>Compared with %1.</source>
        <translation>Verglichen mit: %1.</translation>
    </message>
    <message>
        <source>%1 is before the plan&apos;s first day, %2</source>
        <translation>%1 liegt vor dem ersten Tag des Plans, %2</translation>
    </message>
    <message>
        <source>The hours must be more than 0, and at most %1</source>
        <translation>Die Stunden müssen über 0 und bei höchstens %1 liegen</translation>
    </message>
    <message>
        <source>%1 is more than a year ahead</source>
        <translation>%1 liegt mehr als ein Jahr voraus</translation>
    </message>
    <message>
        <source>%1 is before %2</source>
        <translation>%1 liegt vor %2</translation>
    </message>
    <message>
        <source>Name one unit, by its number or its registration</source>
        <translation>Nennen Sie ein Fahrzeug mit Nummer oder Kennzeichen</translation>
    </message>
    <message>
        <source>Unit %1 is out of service</source>
        <translation>Fahrzeug %1 ist außer Betrieb</translation>
    </message>
    <message>
        <source>Unit %1 has no visit within a week from %2</source>
        <translation>Fahrzeug %1 hat binnen einer Woche ab %2 keinen Aufenthalt</translation>
    </message>
    <message>
        <source>Say what is to be done</source>
        <translation>Geben Sie an, was zu tun ist</translation>
    </message>
    <message>
        <source>Name units that have an issued visit which is past and not confirmed</source>
        <translation>Nennen Sie Fahrzeuge mit einem ausgegebenen Aufenthalt, der vorbei und unbestätigt ist</translation>
    </message>
    <message>
        <source>Recorded as done: %1.</source>
        <translation>Als erledigt erfasst: %1.</translation>
    </message>
    <message>
        <source>Unit %1 does not come in from %2 to %3, and still owes its work.</source>
        <translation>Fahrzeug %1 kommt von %2 bis %3 nicht; seine Arbeit bleibt offen.</translation>
    </message>
    <message>
        <source>The visit of unit %1 on %2 takes %3 more.</source>
        <translation>Der Aufenthalt von Fahrzeug %1 am %2 dauert %3 länger.</translation>
    </message>
    <message>
        <source>Unit %1 has other days out of service ahead; change those in the fleet list</source>
        <translation>Für Fahrzeug %1 stehen weitere Tage außer Betrieb an; ändern Sie diese in der Flottenliste</translation>
    </message>
    <message>
        <source>Unit %1 stands outside the bays, and its visit is finished on %2.</source>
        <translation>Fahrzeug %1 steht außerhalb der Stellplätze, und sein Aufenthalt wird am %2 beendet.</translation>
    </message>
    <message>
        <source>Name one of the depot&apos;s people</source>
        <translation>Nennen Sie eine Person der Werkstatt</translation>
    </message>
    <message>
        <source>%1 is away from %2 to %3.</source>
        <translation>%1 fehlt von %2 bis %3.</translation>
    </message>
    <message>
        <source>The timetable has no people and no crew&apos;s hours, so an absence changes nothing; give either first</source>
        <translation>Der Terminplan hat weder Personal noch Personalstunden, daher ändert eine Abwesenheit nichts; geben Sie zuerst eines davon an</translation>
    </message>
    <message>
        <source>The crew has %1 a day less from %2 to %3.</source>
        <translation>Von %2 bis %3 hat das Personal je Tag %1 weniger.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time such as %2</source>
        <translation>„%1“ ist keine Uhrzeit wie %2</translation>
    </message>
    <message>
        <source>Unit %1 is off the road, and takes a bay for %2 on %3.</source>
        <translation>Fahrzeug %1 steht und belegt am %3 für %2 einen Stellplatz.</translation>
    </message>
    <message>
        <source>Name the units, a type, or a range such as 101-112</source>
        <translation>Nennen Sie die Fahrzeuge, einen Typ oder einen Bereich wie 101-112</translation>
    </message>
    <message>
        <source>Open work %1, of %2 each, is raised for %3.</source>
        <translation>Die offene Arbeit %1 mit je %2 ist für %3 angelegt.</translation>
    </message>
    <message>
        <source>Done as issued</source>
        <translation>Wie ausgegeben erledigt</translation>
    </message>
    <message>
        <source>Did not come</source>
        <translation>Nicht gekommen</translation>
    </message>
    <message>
        <source>Overruns</source>
        <translation>Dauert länger</translation>
    </message>
    <message>
        <source>Waits for parts</source>
        <translation>Wartet auf Teile</translation>
    </message>
    <message>
        <source>Someone is off</source>
        <translation>Jemand fehlt</translation>
    </message>
    <message>
        <source>Breakdown</source>
        <translation>Panne</translation>
    </message>
    <message>
        <source>Defect</source>
        <translation>Mangel</translation>
    </message>
    <message>
        <source>Campaign</source>
        <translation>Aktion</translation>
    </message>
    <message>
        <source>What this changes</source>
        <translation>Was sich dadurch ändert</translation>
    </message>
    <message>
        <source>Visits that move</source>
        <translation>Verlegte Aufenthalte</translation>
    </message>
    <message>
        <source>Extra cost</source>
        <translation>Mehrkosten</translation>
    </message>
    <message>
        <source>Unit %1 has less than its margin left: it is due on %2</source>
        <translation>Fahrzeug %1 hat weniger als seinen Puffer übrig: Es ist am %2 fällig</translation>
    </message>
    <message>
        <source>New risks</source>
        <translation>Neue Risiken</translation>
    </message>
    <message>
        <source>Shift</source>
        <translation>Schicht</translation>
    </message>
    <message>
        <source>Shift begins</source>
        <translation>Schichtbeginn</translation>
    </message>
    <message>
        <source>Shift ends</source>
        <translation>Schichtende</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Tage</translation>
    </message>
    <message>
        <source>Skills</source>
        <translation>Qualifikationen</translation>
    </message>
    <message>
        <source>Away from</source>
        <translation>Abwesend von</translation>
    </message>
    <message>
        <source>Away until</source>
        <translation>Abwesend bis</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Person</translation>
    </message>
    <message>
        <source>A row for each person, with the shift, the days of the week, skills and days away.</source>
        <translation>Eine Zeile je Person, mit Schicht, Wochentagen, Qualifikationen und Abwesenheiten.</translation>
    </message>
    <message>
        <source>Supplier</source>
        <translation>Fremdfirma</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not two times, such as %2</source>
        <translation>„%1“ sind nicht zwei Uhrzeiten wie %2</translation>
    </message>
    <message>
        <source>Away</source>
        <translation>Abwesend</translation>
    </message>
    <message>
        <source>It is printed for the workshop, and nowhere else.</source>
        <translation>Er wird für die Werkstatt gedruckt und sonst nirgends.</translation>
    </message>
    <message>
        <source>When it begins and ends, as in: 06:00-14:00.</source>
        <translation>Beginn und Ende, etwa: 06:00-14:00.</translation>
    </message>
    <message>
        <source>The days of the week at work, as in: Mon-Thu, Sat.</source>
        <translation>Die Arbeitstage, etwa: Mo-Do, Sa.</translation>
    </message>
    <message>
        <source>every working day</source>
        <translation>jeder Arbeitstag</translation>
    </message>
    <message>
        <source>What only some people may do, such as: high voltage, welding.</source>
        <translation>Was nur manche dürfen, etwa: Hochvolt, Schweißen.</translation>
    </message>
    <message>
        <source>Leave and sickness, with semicolons between them. Write a range as first - last.</source>
        <translation>Urlaub und Krankheit, durch Semikolons getrennt. Einen Zeitraum schreiben Sie als erster - letzter Tag.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; would be a shift of %2; write the afternoon as in 16:00</source>
        <translation>„%1“ wäre eine Schicht von %2; schreiben Sie den Nachmittag wie in 16:00</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not days of the week, such as Mon-Fri</source>
        <translation>„%1“ sind keine Wochentage wie Mo-Fr</translation>
    </message>
    <message>
        <source>On the road</source>
        <translation>Im Einsatz</translation>
    </message>
    <message>
        <source>The hours in which its units must be out, as in: 07:00-09:00, 16:00-18:00. A visit that is too long to fit between them takes the unit off the road.</source>
        <translation>Die Stunden, in denen seine Fahrzeuge draußen sein müssen, etwa: 07:00-09:00, 16:00-18:00. Ein Aufenthalt, der nicht dazwischen passt, nimmt das Fahrzeug aus dem Einsatz.</translation>
    </message>
    <message>
        <source>Skill</source>
        <translation>Qualifikation</translation>
    </message>
    <message>
        <source>Only people with this skill may do it.</source>
        <translation>Nur Personen mit dieser Qualifikation dürfen sie ausführen.</translation>
    </message>
    <message>
        <source>anyone</source>
        <translation>jeder</translation>
    </message>
    <message>
        <source>By a supplier</source>
        <translation>Fremd vergeben</translation>
    </message>
    <message>
        <source>It takes the unit for its hours, but no bay and none of your people.</source>
        <translation>Sie bindet das Fahrzeug für ihre Stunden, aber keinen Stellplatz und niemanden Ihrer Leute.</translation>
    </message>
    <message>
        <source>It is printed on the job sheet.</source>
        <translation>Sie wird auf die Auftragskarte gedruckt.</translation>
    </message>
    <message>
        <source>It begins at this time, or as soon after it as it can.</source>
        <translation>Er beginnt zu dieser Zeit oder so bald wie möglich danach.</translation>
    </message>
    <message>
        <source>any time</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>It stands in this bay, if that is open.</source>
        <translation>Er steht auf diesem Stellplatz, wenn der offen ist.</translation>
    </message>
    <message>
        <source>any bay</source>
        <translation>beliebig</translation>
    </message>
    <message>
        <source>Who does it, as far as shift and skills allow.</source>
        <translation>Wer ihn ausführt, soweit Schicht und Qualifikation es erlauben.</translation>
    </message>
    <message>
        <source>In and out</source>
        <translation>Ein- und Ausfahrt</translation>
    </message>
    <message>
        <source>At a supplier&apos;s</source>
        <translation>Bei einer Fremdfirma</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1, %2</translation>
    </message>
    <message>
        <source>By hour and person</source>
        <translation>Nach Stunde und Person</translation>
    </message>
    <message>
        <source>No time was found for unit %1 on %2, with a bay and the right people free</source>
        <translation>Für Fahrzeug %1 fand sich am %2 keine Zeit, zu der ein Stellplatz und die richtigen Leute frei sind</translation>
    </message>
    <message>
        <source>The visit of unit %1 on %2 runs on into the next working day</source>
        <translation>Der Aufenthalt von Fahrzeug %1 am %2 reicht in den nächsten Arbeitstag</translation>
    </message>
    <message>
        <source>Open work: %1, or %2 crew-weeks</source>
        <translation>Offene Arbeiten: %1 oder %2 Personalwochen</translation>
    </message>
    <message>
        <source>the unit cannot come in then</source>
        <translation>das Fahrzeug kann dann nicht kommen</translation>
    </message>
    <message>
        <source>that day has no time with a bay and the right people free</source>
        <translation>an dem Tag sind nie ein Stellplatz und die richtigen Leute zugleich frei</translation>
    </message>
    <message>
        <source>The issued weeks</source>
        <translation>Die ausgegebenen Wochen</translation>
    </message>
    <message>
        <source>Nothing is due, but changing the parts now costs less than their failures would</source>
        <translation>Nichts ist fällig, aber die Teile jetzt zu wechseln kostet weniger als ihre Ausfälle</translation>
    </message>
    <message>
        <source>%1 was due on %2</source>
        <translation>%1 war am %2 fällig</translation>
    </message>
    <message>
        <source>%1 is due on %2; days in hand: %3, of which the margin takes %4</source>
        <translation>%1 ist am %2 fällig; Tage Vorlauf: %3, davon Puffer: %4</translation>
    </message>
    <message>
        <source>on %1 the unit cannot come in</source>
        <translation>am %1 kann das Fahrzeug nicht kommen</translation>
    </message>
    <message>
        <source>%1 would be too late</source>
        <translation>%1 wäre zu spät</translation>
    </message>
    <message>
        <source>%1 has no room (%2)</source>
        <translation>am %1 ist kein Platz (%2)</translation>
    </message>
    <message>
        <source>%1 would eat into the margin</source>
        <translation>%1 ginge zulasten des Puffers</translation>
    </message>
    <message>
        <source>%1 would bring its later visits forward too</source>
        <translation>%1 zöge auch die späteren Aufenthalte vor</translation>
    </message>
    <message>
        <source>%1 would cost %2 more</source>
        <translation>%1 würde %2 mehr kosten</translation>
    </message>
    <message>
        <source>%1 would cost %2 less</source>
        <translation>%1 würde %2 weniger kosten</translation>
    </message>
    <message>
        <source>%1 would cost the same</source>
        <translation>%1 würde gleich viel kosten</translation>
    </message>
    <message>
        <source>Issued</source>
        <translation>Ausgegeben</translation>
    </message>
    <message>
        <source>Planned, not issued</source>
        <translation>Geplant, nicht ausgegeben</translation>
    </message>
    <message>
        <source>Why this day: %1</source>
        <translation>Warum dieser Tag: %1</translation>
    </message>
    <message>
        <source>On their day</source>
        <translation>An ihrem Tag</translation>
    </message>
    <message>
        <source>Add a person</source>
        <translation>Person hinzufügen</translation>
    </message>
    <message>
        <source>Add a row for each mechanic, or paste rows of name, shift, days, skills and days away. Each job then gets a person, and a bay is open while someone is there.</source>
        <translation>Legen Sie je Mechaniker eine Zeile an, oder fügen Sie Zeilen mit Name, Schicht, Tagen, Qualifikationen und Abwesenheiten ein. Jede Arbeit erhält dann eine Person, und ein Stellplatz ist offen, solange jemand da ist.</translation>
    </message>
    <message>
        <source>Look at this first: a statutory visit moves, or something no longer fits. Then accept it again.</source>
        <translation>Sehen Sie sich das erst an: Ein gesetzlicher Aufenthalt wird verlegt, oder etwas passt nicht mehr. Nehmen Sie es dann erneut an.</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Zeilen</translation>
    </message>
    <message>
        <source>Previous day</source>
        <translation>Voriger Tag</translation>
    </message>
    <message>
        <source>Next day</source>
        <translation>Nächster Tag</translation>
    </message>
    <message>
        <source>Release the hour</source>
        <translation>Uhrzeit freigeben</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Tag</translation>
    </message>
    <message>
        <source>By bay</source>
        <translation>Nach Stellplatz</translation>
    </message>
    <message>
        <source>By person</source>
        <translation>Nach Person</translation>
    </message>
    <message>
        <source>Let the selected visit have any time, bay and person again</source>
        <translation>Uhrzeit, Stellplatz und Person des ausgewählten Aufenthalts wieder freigeben</translation>
    </message>
    <message>
        <source>▲ does not fit its day   ▣ pinned to its hour</source>
        <translation>▲ passt nicht in seinen Tag   ▣ Uhrzeit fixiert</translation>
    </message>
    <message>
        <source>Visit done</source>
        <translation>Erledigt</translation>
    </message>
    <message>
        <source>Part failed</source>
        <translation>Teil ausgefallen</translation>
    </message>
    <message>
        <source>What has happened</source>
        <translation>Was geschehen ist</translation>
    </message>
    <message>
        <source>Accept</source>
        <translation>Annehmen</translation>
    </message>
    <message>
        <source>What is wrong; it may name the unit</source>
        <translation>Was nicht stimmt; das Fahrzeug darf darin stehen</translation>
    </message>
    <message>
        <source>that day only</source>
        <translation>nur dieser Tag</translation>
    </message>
    <message>
        <source>Further hours</source>
        <translation>Weitere Stunden</translation>
    </message>
    <message>
        <source>The parts come on</source>
        <translation>Die Teile kommen am</translation>
    </message>
    <message>
        <source>the next working day</source>
        <translation>der nächste Arbeitstag</translation>
    </message>
    <message>
        <source>Comes in at</source>
        <translation>Kommt um</translation>
    </message>
    <message>
        <source>the day&apos;s start</source>
        <translation>Tagesbeginn</translation>
    </message>
    <message>
        <source>Numbers, a type, or a range such as 101-112</source>
        <translation>Nummern, ein Typ oder ein Bereich wie 101-112</translation>
    </message>
    <message>
        <source>Hours each</source>
        <translation>Stunden je Fahrzeug</translation>
    </message>
    <message>
        <source>with the next visit, within four weeks</source>
        <translation>mit dem nächsten Aufenthalt, binnen vier Wochen</translation>
    </message>
    <message>
        <source>No visit is planned for the next week</source>
        <translation>Für die nächste Woche ist kein Aufenthalt geplant</translation>
    </message>
    <message>
        <source>This needs a timetable that is up to date. Run it, or wait until it has been planned.</source>
        <translation>Dafür muss der Terminplan aktuell sein. Berechnen Sie ihn, oder warten Sie, bis er geplant ist.</translation>
    </message>
    <message>
        <source>Every unit runs on to %1, which becomes the plan&apos;s first day.</source>
        <translation>Jedes Fahrzeug läuft bis %1 weiter; das wird der erste Tag des Plans.</translation>
    </message>
    <message>
        <source>Where and when</source>
        <translation>Wo und wann</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
    <message>
        <source>Each day by the hour</source>
        <translation>Jeder Tag nach Stunden</translation>
    </message>
    <message>
        <source>A list for each person</source>
        <translation>Eine Liste je Person</translation>
    </message>
    <message>
        <source>Only the changed sheets</source>
        <translation>Nur die geänderten Karten</translation>
    </message>
    <message>
        <source>New or changed sheets: %1</source>
        <translation>Neue oder geänderte Karten: %1</translation>
    </message>
    <message>
        <source>Drag a visit to another hour, bay or person.</source>
        <translation>Ziehen Sie einen Aufenthalt auf eine andere Uhrzeit, einen Stellplatz oder eine Person.</translation>
    </message>
    <message>
        <source>Price new</source>
        <translation>Neupreis</translation>
    </message>
    <message>
        <source>What a new one like it costs.</source>
        <translation>Was ein neues dieser Art kostet.</translation>
    </message>
    <message>
        <source>as its type</source>
        <translation>wie sein Typ</translation>
    </message>
    <message>
        <source>Resale value</source>
        <translation>Restwert</translation>
    </message>
    <message>
        <source>What it would sell for today.</source>
        <translation>Was es heute einbringen würde.</translation>
    </message>
    <message>
        <source>Guessed figures</source>
        <translation>Geschätzte Werte</translation>
    </message>
    <message>
        <source>Some figures were filled in for want of data. Type over them, or accept them all.</source>
        <translation>Einige Werte wurden mangels Daten eingesetzt. Überschreiben Sie sie, oder nehmen Sie alle an.</translation>
    </message>
    <message>
        <source>Capital budget</source>
        <translation>Investitionsbudget</translation>
    </message>
    <message>
        <source>What may be spent on new units in a year, after selling the old.</source>
        <translation>Was nach dem Verkauf der alten Fahrzeuge im Jahr für neue ausgegeben werden darf.</translation>
    </message>
    <message>
        <source>Keep lowest</source>
        <translation>Gering halten</translation>
    </message>
    <message>
        <source>19 times in 20</source>
        <translation>In 19 von 20 Fällen</translation>
    </message>
    <message>
        <source>The last twelve months</source>
        <translation>Die letzten zwölf Monate</translation>
    </message>
    <message>
        <source>The last three months</source>
        <translation>Die letzten drei Monate</translation>
    </message>
    <message>
        <source>The last five years</source>
        <translation>Die letzten fünf Jahre</translation>
    </message>
    <message>
        <source>The spares most needed</source>
        <translation>Die meistgebrauchten Ersatzteile</translation>
    </message>
    <message>
        <source>Everything fits, and no timetable could save more than another %1</source>
        <translation>Alles passt, und kein Terminplan könnte mehr als weitere %1 sparen</translation>
    </message>
    <message>
        <source>Share on time</source>
        <translation>Anteil pünktlich</translation>
    </message>
    <message>
        <source>Still overdue</source>
        <translation>Noch überfällig</translation>
    </message>
    <message>
        <source>Tasks done on time</source>
        <translation>Pünktlich erledigt</translation>
    </message>
    <message>
        <source>%1 of %2; still overdue: %3</source>
        <translation>%1 von %2; noch überfällig: %3</translation>
    </message>
    <message>
        <source>On time, by month</source>
        <translation>Pünktlich, nach Monat</translation>
    </message>
    <message>
        <source>On time, by task</source>
        <translation>Pünktlich, nach Aufgabe</translation>
    </message>
    <message>
        <source>On time, by type</source>
        <translation>Pünktlich, nach Typ</translation>
    </message>
    <message>
        <source>Done before</source>
        <translation>Zuvor erledigt</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>Abstand</translation>
    </message>
    <message>
        <source>Run since</source>
        <translation>Seither gelaufen</translation>
    </message>
    <message>
        <source>Late by</source>
        <translation>Verspätet um</translation>
    </message>
    <message>
        <source>Run while lapsed</source>
        <translation>Abgelaufen im Einsatz</translation>
    </message>
    <message>
        <source>Issued visits on their day</source>
        <translation>Aufenthalte am Termin</translation>
    </message>
    <message>
        <source>Late tasks</source>
        <translation>Verspätete Aufgaben</translation>
    </message>
    <message>
        <source>Statutory record</source>
        <translation>Prüfnachweis</translation>
    </message>
    <message>
        <source>There is nothing to look back on yet. Take in your work orders first.</source>
        <translation>Es gibt noch nichts für einen Rückblick. Übernehmen Sie zuerst Ihre Aufträge.</translation>
    </message>
    <message>
        <source>The records run from %1 to %2, and have none of these days.</source>
        <translation>Die Aufzeichnungen reichen von %1 bis %2 und enthalten keinen dieser Tage.</translation>
    </message>
    <message>
        <source>Could be chance</source>
        <translation>Kann Zufall sein</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Niedriger</translation>
    </message>
    <message>
        <source>Higher</source>
        <translation>Höher</translation>
    </message>
    <message>
        <source>To say what has changed takes four weeks of orders and readings on either side of the first issued timetable, on %1.</source>
        <translation>Um zu sagen, was sich geändert hat, braucht es je vier Wochen Aufträge und Ablesungen vor und nach dem ersten ausgegebenen Terminplan vom %1.</translation>
    </message>
    <message>
        <source>Since the first timetable</source>
        <translation>Seit dem ersten Terminplan</translation>
    </message>
    <message>
        <source>The year before</source>
        <translation>Das Jahr davor</translation>
    </message>
    <message>
        <source>Since %1</source>
        <translation>Seit %1</translation>
    </message>
    <message>
        <source>Failures in %1</source>
        <translation>Ausfälle je %1</translation>
    </message>
    <message>
        <source>Since the first timetable, on %1, costs have changed by no more than chance could explain.</source>
        <translation>Seit dem ersten Terminplan vom %1 haben sich die Kosten nicht stärker geändert, als der Zufall erklären könnte.</translation>
    </message>
    <message>
        <source>Since the first timetable, on %1, between %2 and %3 less was spent than at the rate of the year before. Prices and seasons count in that too.</source>
        <translation>Seit dem ersten Terminplan vom %1 wurden zwischen %2 und %3 weniger ausgegeben als zum Satz des Jahres davor. Darin stecken auch Preise und Jahreszeiten.</translation>
    </message>
    <message>
        <source>Since the first timetable, on %1, between %2 and %3 more was spent than at the rate of the year before. Prices and seasons count in that too.</source>
        <translation>Seit dem ersten Terminplan vom %1 wurden zwischen %2 und %3 mehr ausgegeben als zum Satz des Jahres davor. Darin stecken auch Preise und Jahreszeiten.</translation>
    </message>
    <message>
        <source>Keep or replace</source>
        <translation>Behalten oder ersetzen</translation>
    </message>
    <message>
        <source>Years old</source>
        <translation>Alter in Jahren</translation>
    </message>
    <message>
        <source>Best kept until</source>
        <translation>Bestes Ersatzalter</translation>
    </message>
    <message>
        <source>The age in years at which its yearly cost is least.</source>
        <translation>Das Alter in Jahren, bei dem seine jährlichen Kosten am geringsten sind.</translation>
    </message>
    <message>
        <source>Its upkeep and its loss of value, up to that age.</source>
        <translation>Instandhaltung und Wertverlust bis zu diesem Alter.</translation>
    </message>
    <message>
        <source>Replace in</source>
        <translation>Ersetzen im Jahr</translation>
    </message>
    <message>
        <source>Capital</source>
        <translation>Investition</translation>
    </message>
    <message>
        <source>The price of a new one, less what the old one then sells for.</source>
        <translation>Der Neupreis abzüglich dessen, was das alte dann einbringt.</translation>
    </message>
    <message>
        <source>Capital by year</source>
        <translation>Investitionen nach Jahr</translation>
    </message>
    <message>
        <source>the price of a new one</source>
        <translation>den Neupreis</translation>
    </message>
    <message>
        <source>the day it entered service</source>
        <translation>den Tag der Inbetriebnahme</translation>
    </message>
    <message>
        <source>more years of costs for its type</source>
        <translation>mehr Jahre mit Kosten seines Typs</translation>
    </message>
    <message>
        <source>Needs %1</source>
        <translation>Braucht %1</translation>
    </message>
    <message>
        <source>Keep it: its costs rise too little with age</source>
        <translation>Behalten: Seine Kosten steigen mit dem Alter zu wenig</translation>
    </message>
    <message>
        <source>Keep it: no rise in cost with age shows beyond chance</source>
        <translation>Behalten: Ein Anstieg der Kosten mit dem Alter ist nicht vom Zufall zu unterscheiden</translation>
    </message>
    <message>
        <source>Past its best age</source>
        <translation>Über sein bestes Alter hinaus</translation>
    </message>
    <message>
        <source>May be at its best age</source>
        <translation>Vielleicht im besten Ersatzalter</translation>
    </message>
    <message>
        <source>Keep it for now</source>
        <translation>Vorerst behalten</translation>
    </message>
    <message>
        <source>%1 (resale value guessed)</source>
        <translation>%1 (Restwert geschätzt)</translation>
    </message>
    <message>
        <source>Put off for want of capital</source>
        <translation>Mangels Budget verschoben</translation>
    </message>
    <message>
        <source>Review of %1 to %2</source>
        <translation>Rückblick auf %1 bis %2</translation>
    </message>
    <message>
        <source>Unplanned work</source>
        <translation>Ungeplante Arbeiten</translation>
    </message>
    <message>
        <source>Orders that were planned</source>
        <translation>Geplante Aufträge</translation>
    </message>
    <message>
        <source>%1 of the cost</source>
        <translation>%1 der Kosten</translation>
    </message>
    <message>
        <source>From %1 to %2, %3 was spent against an issued budget of %4.</source>
        <translation>Von %1 bis %2 wurden %3 ausgegeben, bei einem ausgegebenen Budget von %4.</translation>
    </message>
    <message>
        <source>Issued budget</source>
        <translation>Ausgegebenes Budget</translation>
    </message>
    <message>
        <source>Spent, by month</source>
        <translation>Ausgaben nach Monat</translation>
    </message>
    <message>
        <source>Spent, by unit</source>
        <translation>Ausgaben nach Fahrzeug</translation>
    </message>
    <message>
        <source>Spent, by type</source>
        <translation>Ausgaben nach Typ</translation>
    </message>
    <message>
        <source>The others of its type</source>
        <translation>Die anderen seines Typs</translation>
    </message>
    <message>
        <source>The two years before</source>
        <translation>Die zwei Jahre davor</translation>
    </message>
    <message>
        <source>Spent, by part and task</source>
        <translation>Ausgaben nach Teil und Aufgabe</translation>
    </message>
    <message>
        <source>Done again within %1</source>
        <translation>Wiederholt, Frist %1</translation>
    </message>
    <message>
        <source>Done again</source>
        <translation>Erneut erledigt</translation>
    </message>
    <message>
        <source>Dearer than chance explains</source>
        <translation>Teurer, als der Zufall erklärt</translation>
    </message>
    <message>
        <source>Unit or part</source>
        <translation>Fahrzeug oder Teil</translation>
    </message>
    <message>
        <source>To expect</source>
        <translation>Zu erwarten</translation>
    </message>
    <message>
        <source>Going by</source>
        <translation>Gemessen an</translation>
    </message>
    <message>
        <source>Save the chart</source>
        <translation>Grafik speichern</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG-Bilder (*.png)</translation>
    </message>
    <message>
        <source>Copy the chart</source>
        <translation>Grafik kopieren</translation>
    </message>
    <message>
        <source>About this visit</source>
        <translation>Zu diesem Aufenthalt</translation>
    </message>
    <message>
        <source>Prices of new units</source>
        <translation>Neupreise</translation>
    </message>
    <message>
        <source>Some figures were made up for want of data. They are listed in the appendix.</source>
        <translation>Einige Werte wurden mangels Daten angenommen. Sie stehen im Anhang.</translation>
    </message>
    <message>
        <source>Late or still overdue</source>
        <translation>Verspätet oder noch überfällig</translation>
    </message>
    <message>
        <source>This is drawn from the work orders and the recorded visits. A row with no day that it was due by has no earlier record to count from.</source>
        <translation>Grundlage sind die Aufträge und die erfassten Aufenthalte. Eine Zeile ohne Fälligkeit hat keinen früheren Eintrag, von dem an zu zählen wäre.</translation>
    </message>
    <message>
        <source>Appendix</source>
        <translation>Anhang</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Rückblick</translation>
    </message>
    <message>
        <source>For the auditor</source>
        <translation>Für die Prüfung</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>The bays, the hours and the other settings of this timetable</source>
        <translation>Die Stellplätze, die Stunden und die übrigen Einstellungen dieses Terminplans</translation>
    </message>
    <message>
        <source>The selected visit&apos;s hours, people and note, and why it is on its day</source>
        <translation>Stunden, Personen und Notiz des ausgewählten Aufenthalts, und warum er an seinem Tag liegt</translation>
    </message>
    <message>
        <source>It fits there. The unit&apos;s later visits have to follow: press Pin, then Optimise the rest</source>
        <translation>Dort passt er. Die späteren Aufenthalte des Fahrzeugs müssen folgen: Klicken Sie auf Fixieren, dann auf Rest optimieren</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>Was wäre, wenn</translation>
    </message>
    <message>
        <source>Whole plan</source>
        <translation>Ganzer Plan</translation>
    </message>
    <message>
        <source>60 buses of three types, their services, two bays and three mechanics.</source>
        <translation>60 Busse dreier Typen, ihre Wartungen, zwei Stellplätze und drei Mechaniker.</translation>
    </message>
    <message>
        <source>On the same day, but at another hour or with someone else: %1.</source>
        <translation>Am selben Tag, aber zu anderer Zeit oder mit jemand anderem: %1.</translation>
    </message>
    <message>
        <source>Newly called in within a week: %1.</source>
        <translation>Binnen einer Woche neu einbestellt: %1.</translation>
    </message>
    <message>
        <source>every part is only known to have failed before some time, and none to have lasted, so the lives could be as short as any; add survivors or exact failures</source>
        <translation>von jedem Teil ist nur bekannt, dass es vor einem Zeitpunkt ausfiel, und von keinem, dass es hielt; die Lebensdauern könnten also beliebig kurz sein. Ergänzen Sie Überlebende oder genaue Ausfälle</translation>
    </message>
    <message>
        <source>The records are not kept with the project: there are %1 different ones, and the limit is %2</source>
        <translation>Die Daten werden nicht im Projekt gespeichert: Es sind %1 verschiedene, und die Grenze liegt bei %2</translation>
    </message>
    <message>
        <source>The columns of the fit &quot;%1&quot; do not agree with each other</source>
        <translation>Die Spalten der Anpassung „%1“ passen nicht zueinander</translation>
    </message>
    <message>
        <source>The fit &quot;%1&quot; has no records</source>
        <translation>Die Anpassung „%1“ hat keine Daten</translation>
    </message>
    <message>
        <source>the sheet has too many cells; save it as CSV</source>
        <translation>das Blatt hat zu viele Zellen; speichern Sie es als CSV</translation>
    </message>
    <message>
        <source>the sheet is damaged; open it in a spreadsheet and save it again</source>
        <translation>das Blatt ist beschädigt; öffnen Sie es in einer Tabellenkalkulation und speichern Sie es neu</translation>
    </message>
    <message>
        <source>Mended while running</source>
        <translation>Reparatur im Betrieb</translation>
    </message>
    <message>
        <source>The rest runs on during the hours of its failure, so they count as downtime only while the system is down. Otherwise the machine stops for the repair.</source>
        <translation>Der Rest läuft während der Stunden seines Ausfalls weiter; sie zählen nur als Stillstand, solange das System steht. Sonst hält die Maschine für die Reparatur an.</translation>
    </message>
    <message>
        <source>Repair times</source>
        <translation>Reparaturdauern</translation>
    </message>
    <message>
        <source>How they vary about the hours of its failure.</source>
        <translation>Wie sie um die Stunden seines Ausfalls streuen.</translation>
    </message>
    <message>
        <source>Always the same</source>
        <translation>Immer gleich</translation>
    </message>
    <message>
        <source>Spread of repairs</source>
        <translation>Streuung der Reparaturen</translation>
    </message>
    <message>
        <source>Their standard deviation over their mean.</source>
        <translation>Ihre Standardabweichung geteilt durch ihren Mittelwert.</translation>
    </message>
    <message>
        <source>Wait for a spare</source>
        <translation>Warten auf Ersatz</translation>
    </message>
    <message>
        <source>How long after a failure its repair can begin.</source>
        <translation>Wie lange nach einem Ausfall die Reparatur beginnen kann.</translation>
    </message>
    <message>
        <source>Repairers</source>
        <translation>Instandsetzer</translation>
    </message>
    <message>
        <source>How many parts of one unit can be mended at once while it runs. The others wait their turn.</source>
        <translation>Wie viele Teile einer Einheit im Betrieb zugleich repariert werden können. Die übrigen warten.</translation>
    </message>
    <message>
        <source>Downtime by part</source>
        <translation>Stillstand nach Teil</translation>
    </message>
    <message>
        <source>Share of the downtime</source>
        <translation>Anteil am Stillstand</translation>
    </message>
    <message>
        <source>Between failures</source>
        <translation>Zwischen Ausfällen</translation>
    </message>
    <message>
        <source>While running</source>
        <translation>Im Betrieb</translation>
    </message>
    <message>
        <source>Stops the machine</source>
        <translation>Hält die Maschine an</translation>
    </message>
    <message>
        <source>Availability, stopped for repairs</source>
        <translation>Verfügbarkeit, mit Halt für Reparaturen</translation>
    </message>
    <message>
        <source>Availability, mended while running</source>
        <translation>Verfügbarkeit, mit Reparatur im Betrieb</translation>
    </message>
    <message>
        <source>Availability, partly mended while running</source>
        <translation>Verfügbarkeit, teils mit Reparatur im Betrieb</translation>
    </message>
    <message>
        <source>In the long run, with each failed part renewed and no planned work.</source>
        <translation>Auf lange Sicht, wenn jedes ausgefallene Teil erneuert wird und keine Arbeit geplant ist.</translation>
    </message>
    <message>
        <source>The figures are exact.</source>
        <translation>Die Werte sind exakt.</translation>
    </message>
    <message>
        <source>The parts depend on each other, so the figures are simulated.</source>
        <translation>Die Teile hängen voneinander ab, daher sind die Werte simuliert.</translation>
    </message>
    <message>
        <source>Downtime for each of those</source>
        <translation>Stillstand je Systemausfall</translation>
    </message>
    <message>
        <source>In the long run</source>
        <translation>Auf lange Sicht</translation>
    </message>
    <message>
        <source>Spent a year earlier</source>
        <translation>Ein Jahr zuvor ausgegeben</translation>
    </message>
    <message>
        <source>and %1 of other work</source>
        <translation>und %1 für andere Arbeiten</translation>
    </message>
    <message>
        <source>the depot is closed then</source>
        <translation>die Werkstatt ist dann geschlossen</translation>
    </message>
    <message>
        <source>the unit is not free for another visit then</source>
        <translation>das Fahrzeug ist dann für keinen weiteren Aufenthalt frei</translation>
    </message>
    <message>
        <source>Chance of no system failure, with repairs</source>
        <translation>Chance auf keinen Systemausfall, mit Reparaturen</translation>
    </message>
    <message>
        <source>Figures, with bounds by likelihood ratio</source>
        <translation>Kennwerte, mit Grenzen nach dem Likelihood-Quotienten</translation>
    </message>
    <message>
        <source>Figures</source>
        <translation>Kennwerte</translation>
    </message>
    <message>
        <source>Life at %1</source>
        <translation>Lebensdauer bei %1</translation>
    </message>
    <message>
        <source>Lasts %1 more from %2</source>
        <translation>Hält ab %2 weitere %1</translation>
    </message>
    <message>
        <source>Chance of such a difference</source>
        <translation>Chance auf einen solchen Unterschied</translation>
    </message>
    <message>
        <source>Weibull laws</source>
        <translation>Weibull-Verteilungen</translation>
    </message>
    <message>
        <source>These records do not tell %1 and %2 apart: chance could explain the difference.</source>
        <translation>Diese Daten trennen %1 und %2 nicht: Der Zufall könnte den Unterschied erklären.</translation>
    </message>
    <message>
        <source>%1 lasts %2 times as long as %3 on average. The two differ by more than chance explains.</source>
        <translation>%1 hält im Mittel %2-mal so lange wie %3. Der Unterschied ist größer, als der Zufall erklärt.</translation>
    </message>
    <message>
        <source>%1 lasts %2 times as long as %3 on average, but more of it fails early. The two differ by more than chance explains.</source>
        <translation>%1 hält im Mittel %2-mal so lange wie %3, fällt aber öfter früh aus. Der Unterschied ist größer, als der Zufall erklärt.</translation>
    </message>
    <message>
        <source>The project keeps no fit</source>
        <translation>Das Projekt enthält keine Anpassung</translation>
    </message>
    <message>
        <source>These are mended while the rest runs on, and cost downtime only while the system is down: %1.</source>
        <translation>Diese werden repariert, während der Rest weiterläuft, und kosten nur Stillstand, solange das System steht: %1.</translation>
    </message>
    <message>
        <source>The least total if no part waited for another; where they do it is not claimed to be the best</source>
        <translation>Die geringste Summe, wenn kein Teil auf ein anderes wartete; wo sie es tun, gilt sie nicht als die beste</translation>
    </message>
    <message>
        <source>Lowest reliability, with no repairs</source>
        <translation>Geringste Zuverlässigkeit, ohne Reparaturen</translation>
    </message>
    <message>
        <source>Upkeep now</source>
        <translation>Unterhalt heute</translation>
    </message>
    <message>
        <source>In a year, by its type&apos;s trend and its own costs.</source>
        <translation>Im Jahr, nach dem Trend des Typs und den eigenen Kosten.</translation>
    </message>
    <message>
        <source>Rises a year by</source>
        <translation>Steigt jährlich um</translation>
    </message>
    <message>
        <source>Minimal cut sets of up to %1 parts</source>
        <translation>Minimale Schnittmengen aus bis zu %1 Teilen</translation>
    </message>
    <message>
        <source>Left alone, the system holds the target of %1 only up to %2. So by %3 its parts fall short of their requirements, unless they are changed in time.</source>
        <translation>Sich selbst überlassen, hält das System das Ziel von %1 nur bis %2. Bei %3 bleiben seine Teile also hinter ihren Anforderungen zurück, wenn sie nicht rechtzeitig getauscht werden.</translation>
    </message>
    <message>
        <source>Other parts</source>
        <translation>Andere Teile</translation>
    </message>
    <message>
        <source>No failure takes any time yet. Select a block, and give its work hours.</source>
        <translation>Noch dauert kein Ausfall. Wählen Sie einen Block und geben Sie seiner Arbeit Stunden.</translation>
    </message>
    <message>
        <source>Import the other group&apos;s records too. If one table has both, read its column of suppliers or depots as the component.</source>
        <translation>Importieren Sie auch die Daten der anderen Gruppe. Stehen beide in einer Tabelle, lesen Sie deren Spalte der Lieferanten oder Werkstätten als Komponente.</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Anpassung</translation>
    </message>
    <message>
        <source>Add records…</source>
        <translation>Daten ergänzen…</translation>
    </message>
    <message>
        <source>Import more lives into this fit.</source>
        <translation>Weitere Lebensdauern in diese Anpassung importieren.</translation>
    </message>
    <message>
        <source>Take this fit and its records out of the project. Laws that are in use stay.</source>
        <translation>Diese Anpassung samt Daten aus dem Projekt nehmen. Verwendete Verteilungen bleiben.</translation>
    </message>
    <message>
        <source>This table has no lives to add</source>
        <translation>Diese Tabelle enthält keine Lebensdauern</translation>
    </message>
    <message>
        <source>The records were added.</source>
        <translation>Die Daten wurden ergänzt.</translation>
    </message>
    <message>
        <source>Delete %1</source>
        <translation>%1 löschen</translation>
    </message>
    <message>
        <source>Compared with another group</source>
        <translation>Im Vergleich mit einer anderen Gruppe</translation>
    </message>
    <message>
        <source>Chance to last</source>
        <translation>Chance für weitere</translation>
    </message>
    <message>
        <source>from the age of</source>
        <translation>ab dem Alter</translation>
    </message>
    <message>
        <source>Life at a reliability of</source>
        <translation>Lebensdauer bei</translation>
    </message>
    <message>
        <source>A usage is a number from 0.</source>
        <translation>Eine Nutzung ist eine Zahl ab 0.</translation>
    </message>
    <message>
        <source>A reliability lies between 0 and 100%.</source>
        <translation>Eine Zuverlässigkeit liegt zwischen 0 und 100 %.</translation>
    </message>
    <message>
        <source>%1, %2 in reserve</source>
        <translation>%1, %2 Reserve</translation>
    </message>
    <message>
        <source>Failures expected, and mended as they come: %1</source>
        <translation>Erwartete Ausfälle, jeweils gleich behoben: %1</translation>
    </message>
    <message>
        <source>Part&apos;s chance of no failure</source>
        <translation>Chance des Teils, nicht auszufallen</translation>
    </message>
    <message>
        <source>The document must be workshop, changes, manager, audit, full, system or fits</source>
        <translation>Das Dokument muss workshop, changes, manager, audit, full, system oder fits sein</translation>
    </message>
    <message>
        <source>All the work is planned on time, and within the depot&apos;s limits.</source>
        <translation>Alle Arbeiten sind rechtzeitig und innerhalb der Grenzen der Werkstatt geplant.</translation>
    </message>
    <message>
        <source>Spares and human error</source>
        <translation>Ersatzteile und menschliche Fehler</translation>
    </message>
    <message>
        <source>The same vehicle: is a refurbished or a used part good enough?</source>
        <translation>Dasselbe Fahrzeug: Genügt ein aufgearbeitetes oder gebrauchtes Teil?</translation>
    </message>
    <message>
        <source>Method, horizon and downtime cost: Liu, Wu and Wu. Component figures are made up, so availability rises from 94.2% to 97.0% here, and to 95.6% in the paper.</source>
        <translation>Methode, Zeitraum und Stillstandskosten: Liu, Wu und Wu. Die Werte der Komponenten sind erfunden; daher steigt die Verfügbarkeit hier von 94,2 % auf 97,0 %, im Artikel auf 95,6 %.</translation>
    </message>
    <message>
        <source>Model: Zio and Gholinezhad. The catalogue is made up, so the design is not one of the paper&apos;s.</source>
        <translation>Modell: Zio und Gholinezhad. Der Katalog ist erfunden, daher ist der Entwurf keiner aus dem Artikel.</translation>
    </message>
    <message>
        <source>Mohril et al., Annexure I. The paper does not name the terrains of its two columns of life factors; 125 h a year is inferred from its results. It has 12 breaks where this has 16, from spare factors and a yearly usage that it does not give.</source>
        <translation>Mohril et al., Annexure I. Der Artikel nennt die Gelände seiner zwei Spalten von Lebensdauerfaktoren nicht; 125 h im Jahr sind aus seinen Ergebnissen erschlossen. Er hat 12 Pausen, wo hier 16 sind, aus Ersatzteilfaktoren und einer Jahresnutzung, die er nicht angibt.</translation>
    </message>
    <message>
        <source>One break, with the cheapest spares that do</source>
        <translation>Eine Pause, mit den billigsten ausreichenden Ersatzteilen</translation>
    </message>
    <message>
        <source>One break, within a budget</source>
        <translation>Eine Pause, mit festem Budget</translation>
    </message>
    <message>
        <source>Su et al., Tables 1 and 2. The cycle costs 218.4 here and 249.2 in the paper, whose costs do not follow from its own figures.</source>
        <translation>Su et al., Tabellen 1 und 2. Der Zyklus kostet hier 218,4 und im Artikel 249,2, dessen Kosten nicht aus seinen eigenen Werten folgen.</translation>
    </message>
    <message>
        <source>Su et al., Tables 1 and 2. The regions are made up. Acting at 92% costs 912.3 here; the paper acts at 83% for 916.42, by another policy.</source>
        <translation>Su et al., Tabellen 1 und 2. Die Regionen sind erfunden. Bei 92 % einzugreifen kostet hier 912,3; der Artikel greift bei 83 % für 916,42 ein, nach einer anderen Regel.</translation>
    </message>
    <message>
        <source>Three assemblies of the vehicle of Mohril et al. The ages, and the figures for spares and human error, are made up.</source>
        <translation>Drei Baugruppen des Fahrzeugs von Mohril et al. Die Alter und die Werte für Ersatzteile und menschliche Fehler sind erfunden.</translation>
    </message>
    <message>
        <source>The fit &quot;%1&quot; has several groups, so the table needs a column that names them</source>
        <translation>Die Anpassung „%1“ hat mehrere Gruppen; die Tabelle braucht daher eine Spalte, die sie nennt</translation>
    </message>
    <message>
        <source>The fit &quot;%1&quot; has these records already</source>
        <translation>Die Anpassung „%1“ enthält diese Daten schon</translation>
    </message>
    <message>
        <source>Spare and work</source>
        <translation>Ersatz und Arbeit</translation>
    </message>
    <message>
        <source>Without any wait for a repairer.</source>
        <translation>Ohne das Warten auf einen Instandsetzer.</translation>
    </message>
    <message>
        <source>Repairers: %1.</source>
        <translation>Instandsetzer: %1.</translation>
    </message>
    <message>
        <source>Lifetimes, structure, stops and target: Liao et al. Costs and hours are made up. The calendar&apos;s 99.465% is the paper&apos;s 99.46%; its 99.62% rests on data that it does not give.</source>
        <translation>Lebensdauern, Struktur, Halte und Ziel: Liao et al. Kosten und Stunden sind erfunden. Die 99,465 % des Kalenders sind die 99,46 % des Artikels; seine 99,62 % beruhen auf Daten, die er nicht nennt.</translation>
    </message>
</context>
</TS>
