<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>AboutPage</name>
    <message>
        <source>The organ</source>
        <translation>Die Orgel</translation>
    </message>
    <message>
        <source>The turning speaker</source>
        <translation>Der Rotorlautsprecher</translation>
    </message>
    <message>
        <source>The standing cabinet</source>
        <translation>Die stehende Box</translation>
    </message>
    <message>
        <source>About Halfmoon</source>
        <translation>Über Halfmoon</translation>
    </message>
    <message>
        <source>Version %1, with Qt %2</source>
        <translation>Version %1, mit Qt %2</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Lizenz</translation>
    </message>
    <message>
        <source>Halfmoon is free software under the GNU General Public License, version 3 or later. You may share and change it. It comes with no warranty.</source>
        <translation>Halfmoon ist freie Software unter der GNU General Public License, Version 3 oder später. Sie dürfen es weitergeben und ändern. Es gibt keine Gewährleistung.</translation>
    </message>
    <message>
        <source>Hammond and Leslie are trademarks of their owners, who have no part in it.</source>
        <translation>Hammond und Leslie sind Marken ihrer Inhaber, die daran nicht beteiligt sind.</translation>
    </message>
    <message>
        <source>Read the licence</source>
        <translation>Lizenz lesen</translation>
    </message>
    <message>
        <source>Recordings behind the tonewheel organs</source>
        <translation>Aufnahmen für die Tonradorgeln</translation>
    </message>
    <message>
        <source>Recordings behind the pipes</source>
        <translation>Aufnahmen für die Pfeifen</translation>
    </message>
    <message>
        <source>A rank that is fitted to recordings keeps their licence.</source>
        <translation>Eine Pfeifenreihe, die nach Aufnahmen gebildet ist, behält deren Lizenz.</translation>
    </message>
</context>
<context>
    <name>AudioPage</name>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Neu suchen</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Kein Ton</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Abtastrate</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Puffer</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 Samples</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>The JACK server sets the rate and the buffer.</source>
        <translation>Abtastrate und Puffer bestimmt der JACK-Server.</translation>
    </message>
    <message>
        <source>A smaller buffer answers sooner. If the sound crackles, choose a larger one.</source>
        <translation>Ein kleinerer Puffer spricht schneller an. Wenn es knackt, einen größeren wählen.</translation>
    </message>
    <message>
        <source>Playing now</source>
        <translation>In Betrieb</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latenz</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Aussetzer</translation>
    </message>
    <message>
        <source>Real-time priority</source>
        <translation>Echtzeitpriorität</translation>
    </message>
    <message>
        <source>Granted</source>
        <translation>Gewährt</translation>
    </message>
    <message>
        <source>Not granted</source>
        <translation>Nicht gewährt</translation>
    </message>
    <message>
        <source>Without it, other programs can interrupt the sound. Install rtkit, or give your user an rtprio limit in /etc/security/limits.d, and log in again.</source>
        <translation>Ohne sie können andere Programme den Ton unterbrechen. Installieren Sie rtkit, oder geben Sie Ihrem Benutzer in /etc/security/limits.d ein rtprio-Limit, und melden Sie sich neu an.</translation>
    </message>
</context>
<context>
    <name>BarGesture</name>
    <message>
        <source>The arrow keys go from bar to bar, and with Shift they make a loop. Page Down goes to the next mistake.</source>
        <translation>Die Pfeiltasten gehen von Takt zu Takt und bilden mit Umschalt eine Schleife. Bild ab geht zum nächsten Fehler.</translation>
    </message>
</context>
<context>
    <name>BindingRow</name>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>ChainEditor</name>
    <message>
        <source>Add an effect before %1</source>
        <translation>Effekt vor %1 hinzufügen</translation>
    </message>
    <message>
        <source>Plays: %1</source>
        <translation>Spielt: %1</translation>
    </message>
    <message>
        <source>Add an effect at the end</source>
        <translation>Effekt am Ende hinzufügen</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Goes to: %1</source>
        <translation>Geht an: %1</translation>
    </message>
</context>
<context>
    <name>ChainUnit</name>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 von %3</translation>
    </message>
    <message>
        <source>Move %1 earlier</source>
        <translation>%1 nach vorn schieben</translation>
    </message>
    <message>
        <source>Move %1 later</source>
        <translation>%1 nach hinten schieben</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 entfernen</translation>
    </message>
</context>
<context>
    <name>ConsoleDialog</name>
    <message>
        <source>Choose a console</source>
        <translation>Orgel wählen</translation>
    </message>
    <message>
        <source>Start my own from this one</source>
        <translation>Eigene Orgel aus dieser erstellen</translation>
    </message>
    <message>
        <source>Import an organ</source>
        <translation>Orgel importieren</translation>
    </message>
</context>
<context>
    <name>ControlSlider</name>
    <message>
        <source>Reset %1</source>
        <translation>%1 zurücksetzen</translation>
    </message>
</context>
<context>
    <name>ControllersTab</name>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Lamps and motor faders follow</source>
        <translation>Lampen und Motorfader folgen</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Nicht verbunden</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergessen</translation>
    </message>
    <message>
        <source>Other devices</source>
        <translation>Andere Geräte</translation>
    </message>
    <message>
        <source>Learnt bindings</source>
        <translation>Gelernte Zuordnungen</translation>
    </message>
    <message>
        <source>To bind a drawbar or a switch, press long on it or right-click it.</source>
        <translation>Zum Zuordnen einen Zugriegel oder Schalter lange drücken oder rechts anklicken.</translation>
    </message>
    <message>
        <source>Soft takeover: no jumps</source>
        <translation>Werte abholen: keine Sprünge</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>EffectDialog</name>
    <message>
        <source>Add an effect</source>
        <translation>Effekt hinzufügen</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>Leave the folder %1</source>
        <translation>Den Ordner %1 verlassen</translation>
    </message>
</context>
<context>
    <name>GuideDialog</name>
    <message>
        <source>Set up your keyboards</source>
        <translation>Klaviaturen einrichten</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Weiter</translation>
    </message>
    <message>
        <source>I have none</source>
        <translation>Nicht vorhanden</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Console: %1</source>
        <translation>Orgel: %1</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Spieltisch</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Bedienfeld</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Tasten</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Vorige Registrierung</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrierungen</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Nächste Registrierung</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Panik: alle Töne loslassen</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
</context>
<context>
    <name>HelpPage</name>
    <message>
        <source>Playing</source>
        <translation>Spielen</translation>
    </message>
    <message>
        <source>Top two rows</source>
        <translation>Obere zwei Reihen</translation>
    </message>
    <message>
        <source>The upper manual, from middle C</source>
        <translation>Das Obermanual, ab dem mittleren C</translation>
    </message>
    <message>
        <source>Bottom two rows</source>
        <translation>Untere zwei Reihen</translation>
    </message>
    <message>
        <source>The lower manual, an octave below</source>
        <translation>Das Untermanual, eine Oktave tiefer</translation>
    </message>
    <message>
        <source>An octave down or up</source>
        <translation>Eine Oktave tiefer oder höher</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Rotary speaker slow or fast</source>
        <translation>Rotorlautsprecher langsam oder schnell</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Panik: alle Töne loslassen</translation>
    </message>
    <message>
        <source>Previous or next registration</source>
        <translation>Vorige oder nächste Registrierung</translation>
    </message>
    <message>
        <source>Getting about</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>Console, panel or keys</source>
        <translation>Spieltisch, Bedienfeld oder Tasten</translation>
    </message>
    <message>
        <source>Menu, full screen</source>
        <translation>Menü, Vollbild</translation>
    </message>
    <message>
        <source>Next control</source>
        <translation>Nächstes Bedienelement</translation>
    </message>
    <message>
        <source>Move the control</source>
        <translation>Bedienelement verstellen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Eingabetaste</translation>
    </message>
    <message>
        <source>Throw the switch, or play the key</source>
        <translation>Schalter umlegen oder Taste spielen</translation>
    </message>
    <message>
        <source>Delete key</source>
        <translation>Entf</translation>
    </message>
    <message>
        <source>Back to the starting value</source>
        <translation>Zurück zum Anfangswert</translation>
    </message>
    <message>
        <source>Fingers and mouse</source>
        <translation>Finger und Maus</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Wischen</translation>
    </message>
    <message>
        <source>Along the keys: a glissando. Across the drawbars: draw their shape.</source>
        <translation>Über die Tasten: ein Glissando. Über die Zugriegel: ihre Form zeichnen.</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Moves the control under the pointer</source>
        <translation>Verstellt das Bedienelement unter dem Zeiger</translation>
    </message>
    <message>
        <source>Long press</source>
        <translation>Lange drücken</translation>
    </message>
    <message>
        <source>Binds a control to MIDI, as a right click does</source>
        <translation>Weist einem Bedienelement MIDI zu, wie ein Rechtsklick</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Tasten und Gesten</translation>
    </message>
    <message>
        <source>Play or pause the piece, record, keep that</source>
        <translation>Stück abspielen oder anhalten, aufnehmen, behalten</translation>
    </message>
</context>
<context>
    <name>HoldPedalsCard</name>
    <message>
        <source>Sustain and sostenuto</source>
        <translation>Sustain und Sostenuto</translation>
    </message>
    <message>
        <source>Sustain pedal</source>
        <translation>Sustainpedal</translation>
    </message>
    <message>
        <source>Leslie, or else holds</source>
        <translation>Leslie, sonst halten</translation>
    </message>
    <message>
        <source>Holds its own keys</source>
        <translation>Hält die eigenen Tasten</translation>
    </message>
    <message>
        <source>Holds %1</source>
        <translation>Hält: %1</translation>
    </message>
    <message>
        <source>Or teach any pedal to hold one keyboard:</source>
        <translation>Oder ein beliebiges Pedal für eine Klaviatur anlernen:</translation>
    </message>
    <message>
        <source>Sustain</source>
        <translation>Sustain</translation>
    </message>
    <message>
        <source>Sostenuto</source>
        <translation>Sostenuto</translation>
    </message>
</context>
<context>
    <name>Import</name>
    <message>
        <source>The controller map is now the profile of all devices without one of their own: %1</source>
        <translation>Die Controller-Belegung ist jetzt das Profil aller Geräte ohne eigenes: %1</translation>
    </message>
    <message>
        <source>The sound settings are a console of your own: %1</source>
        <translation>Die Klangeinstellungen sind eine eigene Orgel: %1</translation>
    </message>
    <message>
        <source>Registrations in the bank “%1”: %2</source>
        <translation>Registrierungen in der Bank „%1“: %2</translation>
    </message>
    <message>
        <source>The transpositions are in the keyboards&apos; set-up.</source>
        <translation>Die Transpositionen stehen in der Einrichtung der Klaviaturen.</translation>
    </message>
    <message>
        <source>The file has nothing that Halfmoon can take.</source>
        <translation>Die Datei enthält nichts, was Halfmoon übernehmen kann.</translation>
    </message>
</context>
<context>
    <name>ImportOrganDialog</name>
    <message>
        <source>Import an organ</source>
        <translation>Orgel importieren</translation>
    </message>
    <message>
        <source>Choose a GrandOrgue .organ or .orgue file, or an Aeolus instrument. The set&apos;s licence holds for the new console too.</source>
        <translation>Wählen Sie eine .organ- oder .orgue-Datei von GrandOrgue oder ein Aeolus-Instrument. Die Lizenz des Sets gilt auch für den neuen Spieltisch.</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Persönlicher Ordner</translation>
    </message>
</context>
<context>
    <name>ImportProgress</name>
    <message>
        <source>Importing %1</source>
        <translation>%1 wird importiert</translation>
    </message>
    <message>
        <source>Listening to the pipes</source>
        <translation>Die Pfeifen werden abgehört</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>Noch etwa %1 s</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>Noch etwa %1 min</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>ImportTab</name>
    <message>
        <source>From setBfree</source>
        <translation>Aus setBfree</translation>
    </message>
    <message>
        <source>Choose a .pgm file of programmes or a .cfg file with a controller map. Nothing of yours is overwritten.</source>
        <translation>Eine .pgm-Datei mit Programmen oder eine .cfg-Datei mit Controller-Belegung wählen. Nichts Eigenes wird überschrieben.</translation>
    </message>
</context>
<context>
    <name>ImportedOrganDialog</name>
    <message>
        <source>Left out</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Play it</source>
        <translation>Spielen</translation>
    </message>
</context>
<context>
    <name>Instrument</name>
    <message>
        <source>This console has outputs on %1 channels and the audio device has %2, so all of them are mixed down.</source>
        <translation>Diese Orgel hat Ausgänge auf %1 Kanälen und das Audiogerät hat %2, daher werden alle zusammengemischt.</translation>
    </message>
    <message>
        <source>“%1” made a sound out of all bounds, and was silenced and reset.</source>
        <translation>„%1“ hat einen Klang außerhalb aller Grenzen erzeugt und wurde stummgeschaltet und zurückgesetzt.</translation>
    </message>
    <message>
        <source>The MIDI keyboards are split or transposed.</source>
        <translation>Die MIDI-Klaviaturen sind geteilt oder transponiert.</translation>
    </message>
</context>
<context>
    <name>KeyFingers</name>
    <message>
        <source>key %1</source>
        <translation>Taste %1</translation>
    </message>
    <message>
        <source>The arrow keys choose a key, and Enter plays it.</source>
        <translation>Die Pfeiltasten wählen eine Taste, die Eingabetaste spielt sie.</translation>
    </message>
</context>
<context>
    <name>KeyboardsTab</name>
    <message>
        <source>Zones</source>
        <translation>Zonen</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Assistent</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>Add a zone</source>
        <translation>Zone hinzufügen</translation>
    </message>
    <message>
        <source>Where no zone applies: %1.</source>
        <translation>Wo keine Zone gilt: %1.</translation>
    </message>
    <message>
        <source>channel %1 plays %2</source>
        <translation>Kanal %1 spielt %2</translation>
    </message>
    <message>
        <source>All keyboards</source>
        <translation>Alle Klaviaturen</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>Lower to pedal</source>
        <translation>Untermanual an Pedal</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Bass note</source>
        <translation>Basston</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>Alle Töne</translation>
    </message>
    <message>
        <source>Coupled up to</source>
        <translation>Gekoppelt bis</translation>
    </message>
    <message>
        <source>Press the key where the upper manual should begin. The keys below it will play the lower manual.</source>
        <translation>Die Taste drücken, bei der das Obermanual beginnen soll. Die Tasten darunter spielen das Untermanual.</translation>
    </message>
</context>
<context>
    <name>KeysRow</name>
    <message>
        <source>%1: an octave down</source>
        <translation>%1: eine Oktave tiefer</translation>
    </message>
    <message>
        <source>%1: an octave up</source>
        <translation>%1: eine Oktave höher</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>A</source>
        <translation>A</translation>
    </message>
    <message>
        <source>A drawbar organ and rotary speaker for the smallest computers.</source>
        <translation>Zugriegelorgel und Rotorlautsprecher für die kleinsten Computer.</translation>
    </message>
    <message>
        <source>Aged</source>
        <translation>Gealtert</translation>
    </message>
    <message>
        <source>Amplifier</source>
        <translation>Verstärker</translation>
    </message>
    <message>
        <source>Angle between the horn microphones</source>
        <translation>Winkel der Hornmikrofone</translation>
    </message>
    <message>
        <source>A♯</source>
        <translation>A♯</translation>
    </message>
    <message>
        <source>B</source>
        <translation>H</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>Bass</translation>
    </message>
    <message>
        <source>Bass corner</source>
        <translation>Eckfrequenz Bass</translation>
    </message>
    <message>
        <source>Big band shout</source>
        <translation>Big-Band-Tutti</translation>
    </message>
    <message>
        <source>Blues and rock</source>
        <translation>Blues und Rock</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>C Normal</source>
        <translation>C normal</translation>
    </message>
    <message>
        <source>C Small</source>
        <translation>C schwach</translation>
    </message>
    <message>
        <source>Cabinet reverberation</source>
        <translation>Gehäusehall</translation>
    </message>
    <message>
        <source>Cam</source>
        <translation>Nocken</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Capacitors</source>
        <translation>Kondensatoren</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Obergrenze</translation>
    </message>
    <message>
        <source>Cello</source>
        <translation>Cello</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Mitte</translation>
    </message>
    <message>
        <source>Chorale</source>
        <translation>Chorale</translation>
    </message>
    <message>
        <source>Chorus</source>
        <translation>Chorus</translation>
    </message>
    <message>
        <source>Chorus mix</source>
        <translation>Chorusanteil</translation>
    </message>
    <message>
        <source>Church</source>
        <translation>Kirche</translation>
    </message>
    <message>
        <source>Clarinet</source>
        <translation>Klarinette</translation>
    </message>
    <message>
        <source>Clarinet solo</source>
        <translation>Klarinettensolo</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Spieltisch</translation>
    </message>
    <message>
        <source>Contact bounce</source>
        <translation>Kontaktprellen</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Kontakte</translation>
    </message>
    <message>
        <source>Convolution</source>
        <translation>Faltung</translation>
    </message>
    <message>
        <source>C♯</source>
        <translation>C♯</translation>
    </message>
    <message>
        <source>D</source>
        <translation>D</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Abklingen</translation>
    </message>
    <message>
        <source>Decay at 1 kHz</source>
        <translation>Nachhall bei 1 kHz</translation>
    </message>
    <message>
        <source>Decay at 125 Hz</source>
        <translation>Nachhall bei 125 Hz</translation>
    </message>
    <message>
        <source>Decay at 8 kHz</source>
        <translation>Nachhall bei 8 kHz</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Verzögerung</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Diapason, Gamba and Flute</source>
        <translation>Prinzipal, Gambe und Flöte</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>Dopplung</translation>
    </message>
    <message>
        <source>Double&apos;s delay</source>
        <translation>Verzögerung der Dopplung</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Doubler</translation>
    </message>
    <message>
        <source>Drawbar steps</source>
        <translation>Zugriegelstufen</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Verzerrung</translation>
    </message>
    <message>
        <source>Drum to horn</source>
        <translation>Trommel zu Horn</translation>
    </message>
    <message>
        <source>Dry and percussive</source>
        <translation>Trocken und perkussiv</translation>
    </message>
    <message>
        <source>Dulciana</source>
        <translation>Dulciana</translation>
    </message>
    <message>
        <source>D♯</source>
        <translation>D♯</translation>
    </message>
    <message>
        <source>E</source>
        <translation>E</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Echo</translation>
    </message>
    <message>
        <source>Effect pedals</source>
        <translation>Effektpedale</translation>
    </message>
    <message>
        <source>Ensemble</source>
        <translation>Ensemble</translation>
    </message>
    <message>
        <source>Eq</source>
        <translation>Equalizer</translation>
    </message>
    <message>
        <source>Example timbre</source>
        <translation>Beispielklang</translation>
    </message>
    <message>
        <source>Example timbre, from 16&apos;</source>
        <translation>Beispielklang, ab 16&apos;</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentiell</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Schweller</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>Ab Werk</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Schnell</translation>
    </message>
    <message>
        <source>Fast decay time</source>
        <translation>Kurze Abklingzeit</translation>
    </message>
    <message>
        <source>Favour treble</source>
        <translation>Höhen bevorzugen</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Rückkopplung</translation>
    </message>
    <message>
        <source>First three</source>
        <translation>Die ersten drei</translation>
    </message>
    <message>
        <source>Flanger</source>
        <translation>Flanger</translation>
    </message>
    <message>
        <source>Flute and String</source>
        <translation>Flöte und Streicher</translation>
    </message>
    <message>
        <source>Flutes 8&apos; and 4&apos;</source>
        <translation>Flöten 8&apos; und 4&apos;</translation>
    </message>
    <message>
        <source>Flutter</source>
        <translation>Flattern</translation>
    </message>
    <message>
        <source>French Horn</source>
        <translation>Waldhorn</translation>
    </message>
    <message>
        <source>Full Great</source>
        <translation>Volles Hauptwerk</translation>
    </message>
    <message>
        <source>Full Great with 16&apos;</source>
        <translation>Volles Hauptwerk mit 16&apos;</translation>
    </message>
    <message>
        <source>Full Swell</source>
        <translation>Volles Schwellwerk</translation>
    </message>
    <message>
        <source>Full organ</source>
        <translation>Volles Werk</translation>
    </message>
    <message>
        <source>Full praise</source>
        <translation>Großer Lobpreis</translation>
    </message>
    <message>
        <source>Full theatre</source>
        <translation>Volle Kinoorgel</translation>
    </message>
    <message>
        <source>Full tibias</source>
        <translation>Alle Tibias</translation>
    </message>
    <message>
        <source>F♯</source>
        <translation>F♯</translation>
    </message>
    <message>
        <source>G</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Verstärkung</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generator</translation>
    </message>
    <message>
        <source>Gospel</source>
        <translation>Gospel</translation>
    </message>
    <message>
        <source>Great, no reeds</source>
        <translation>Hauptwerk ohne Zungen</translation>
    </message>
    <message>
        <source>G♯</source>
        <translation>G♯</translation>
    </message>
    <message>
        <source>Hard rock</source>
        <translation>Hardrock</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Oberton</translation>
    </message>
    <message>
        <source>High cut</source>
        <translation>Tiefpass</translation>
    </message>
    <message>
        <source>High middle</source>
        <translation>Hochmitten</translation>
    </message>
    <message>
        <source>High middle Q</source>
        <translation>Güte der Hochmitten</translation>
    </message>
    <message>
        <source>High middle frequency</source>
        <translation>Frequenz der Hochmitten</translation>
    </message>
    <message>
        <source>Hollow ballad</source>
        <translation>Hohle Ballade</translation>
    </message>
    <message>
        <source>Hymn</source>
        <translation>Choral</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertiert</translation>
    </message>
    <message>
        <source>Jazz</source>
        <translation>Jazz</translation>
    </message>
    <message>
        <source>Key click</source>
        <translation>Tastenklick</translation>
    </message>
    <message>
        <source>Key depth from aftertouch</source>
        <translation>Tastentiefe per Aftertouch</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Übersprechen</translation>
    </message>
    <message>
        <source>Leslie</source>
        <translation>Leslie</translation>
    </message>
    <message>
        <source>Leslie 1</source>
        <translation>Leslie 1</translation>
    </message>
    <message>
        <source>Leslie 2</source>
        <translation>Leslie 2</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>Pegel</translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation>Limiter</translation>
    </message>
    <message>
        <source>Low cut</source>
        <translation>Hochpass</translation>
    </message>
    <message>
        <source>Low middle</source>
        <translation>Tiefmitten</translation>
    </message>
    <message>
        <source>Low middle Q</source>
        <translation>Güte der Tiefmitten</translation>
    </message>
    <message>
        <source>Low middle frequency</source>
        <translation>Frequenz der Tiefmitten</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Untermanual</translation>
    </message>
    <message>
        <source>Lower preset</source>
        <translation>Preset Untermanual</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Haupt</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Mittlere Verzögerung</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemessen</translation>
    </message>
    <message>
        <source>Meditation</source>
        <translation>Meditation</translation>
    </message>
    <message>
        <source>Memphis soul</source>
        <translation>Memphis-Soul</translation>
    </message>
    <message>
        <source>Microphone distance</source>
        <translation>Abstand der Mikrofone</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Anteil</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Bewegung</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominal</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Oboe Horn</source>
        <translation>Oboenhorn</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Ein</translation>
    </message>
    <message>
        <source>Open Diapason</source>
        <translation>Prinzipal</translation>
    </message>
    <message>
        <source>Own speakers</source>
        <translation>Eigene Lautsprecher</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Panorama</translation>
    </message>
    <message>
        <source>Pedal</source>
        <translation>Pedal</translation>
    </message>
    <message>
        <source>Perc.</source>
        <translation>Perk.</translation>
    </message>
    <message>
        <source>Percussion</source>
        <translation>Perkussion</translation>
    </message>
    <message>
        <source>Percussion decay</source>
        <translation>Abklingen der Perkussion</translation>
    </message>
    <message>
        <source>Percussion harmonic</source>
        <translation>Oberton der Perkussion</translation>
    </message>
    <message>
        <source>Percussion level</source>
        <translation>Pegel der Perkussion</translation>
    </message>
    <message>
        <source>Percussion volume</source>
        <translation>Lautstärke der Perkussion</translation>
    </message>
    <message>
        <source>Phaser</source>
        <translation>Phaser</translation>
    </message>
    <message>
        <source>Pitch depth</source>
        <translation>Tiefe der Tonhöhe</translation>
    </message>
    <message>
        <source>Pre-delay</source>
        <translation>Pre-Delay</translation>
    </message>
    <message>
        <source>Preaching chords</source>
        <translation>Predigtakkorde</translation>
    </message>
    <message>
        <source>Preamp</source>
        <translation>Vorverstärker</translation>
    </message>
    <message>
        <source>Progressive lead</source>
        <translation>Progrock-Solo</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Tempo</translation>
    </message>
    <message>
        <source>Reggae bubble</source>
        <translation>Reggae-Bubble</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Rückstellzeit</translation>
    </message>
    <message>
        <source>Response gain</source>
        <translation>Pegel der Impulsantwort</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Hall</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Raum</translation>
    </message>
    <message>
        <source>Rotary</source>
        <translation>Rotor</translation>
    </message>
    <message>
        <source>Rotary speaker</source>
        <translation>Rotorlautsprecher</translation>
    </message>
    <message>
        <source>Rotary-lite</source>
        <translation>Rotor (einfach)</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Lauf</translation>
    </message>
    <message>
        <source>Salicional</source>
        <translation>Salicional</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Scanner</translation>
    </message>
    <message>
        <source>Scanner buzz</source>
        <translation>Scannersurren</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Zweiter</translation>
    </message>
    <message>
        <source>Silk</source>
        <translation>Seide</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Sixties ballad</source>
        <translation>Sechziger-Ballade</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Größe</translation>
    </message>
    <message>
        <source>Slap-back</source>
        <translation>Kurzecho</translation>
    </message>
    <message>
        <source>Slap-back&apos;s delay</source>
        <translation>Verzögerung des Kurzechos</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Langsam</translation>
    </message>
    <message>
        <source>Slow blues</source>
        <translation>Langsamer Blues</translation>
    </message>
    <message>
        <source>Slow decay time</source>
        <translation>Lange Abklingzeit</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Leise</translation>
    </message>
    <message>
        <source>Soft flutes</source>
        <translation>Sanfte Flöten</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Lautsprecher</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Drehzahl</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Federhall</translation>
    </message>
    <message>
        <source>Squabble</source>
        <translation>Squabble</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Start</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Stopped Flute</source>
        <translation>Gedackt</translation>
    </message>
    <message>
        <source>Subwoofer</source>
        <translation>Subwoofer</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Hub</translation>
    </message>
    <message>
        <source>Sweep each way</source>
        <translation>Hub je Richtung</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Schwellwerk</translation>
    </message>
    <message>
        <source>Swell Diapason</source>
        <translation>Geigenprinzipal</translation>
    </message>
    <message>
        <source>The B-3 with a pedalboard of effects, two Leslies, a stationary cabinet and a subwoofer, on seven channels.</source>
        <translation>Die B-3 mit Effektpedalen, zwei Leslies, einem festen Tonkabinett und einem Subwoofer, auf sieben Kanälen.</translation>
    </message>
    <message>
        <source>The B-3&apos;s organ in a home cabinet, with spring reverb and its own speakers beside the Leslie.</source>
        <translation>Die Technik der B-3 im Wohnzimmergehäuse, mit Federhall und eigenen Lautsprechern neben dem Leslie.</translation>
    </message>
    <message>
        <source>The first Hammond, of 1935: a tremulant, plain wheels down to 32 Hz, and no scanner, percussion or Leslie.</source>
        <translation>Die erste Hammond von 1935: Tremulant, Sinus-Tonräder bis 32 Hz, ohne Scanner, Perkussion und Leslie.</translation>
    </message>
    <message>
        <source>The spinet: two offset manuals of 44 keys, 12 pedals, percussion, and no preset keys or foldback.</source>
        <translation>Das Spinett: zwei versetzte Manuale mit 44 Tasten, 12 Pedale, Perkussion, ohne Presettasten und Repetition.</translation>
    </message>
    <message>
        <source>Theatre</source>
        <translation>Kino</translation>
    </message>
    <message>
        <source>Third</source>
        <translation>Dritter</translation>
    </message>
    <message>
        <source>Throb</source>
        <translation>Pulsieren</translation>
    </message>
    <message>
        <source>Tibia Clausa</source>
        <translation>Tibia Clausa</translation>
    </message>
    <message>
        <source>Tibias 16&apos;, 8&apos; and 4&apos;</source>
        <translation>Tibias 16&apos;, 8&apos; und 4&apos;</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Tone cabinet</source>
        <translation>Tonkabinett</translation>
    </message>
    <message>
        <source>Treble</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>Treble corner</source>
        <translation>Eckfrequenz Höhen</translation>
    </message>
    <message>
        <source>Tremolo</source>
        <translation>Tremolo</translation>
    </message>
    <message>
        <source>Tremolo depth</source>
        <translation>Tremolotiefe</translation>
    </message>
    <message>
        <source>Tremulant</source>
        <translation>Tremulant</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Dreieck</translation>
    </message>
    <message>
        <source>Trumpet</source>
        <translation>Trompete</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Stimmung</translation>
    </message>
    <message>
        <source>Two manuals and 25 pedals on one tonewheel generator, through a Leslie 122.</source>
        <translation>Zwei Manuale und 25 Pedale an einem Tonradgenerator, über ein Leslie 122.</translation>
    </message>
    <message>
        <source>Unsteadiness</source>
        <translation>Unruhe</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Obermanual</translation>
    </message>
    <message>
        <source>Upper preset</source>
        <translation>Preset Obermanual</translation>
    </message>
    <message>
        <source>V Normal</source>
        <translation>V normal</translation>
    </message>
    <message>
        <source>V Small</source>
        <translation>V schwach</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>Vibrato Great</source>
        <translation>Vibrato unten</translation>
    </message>
    <message>
        <source>Vibrato Lower</source>
        <translation>Vibrato unten</translation>
    </message>
    <message>
        <source>Vibrato Solo</source>
        <translation>Vibrato Solo</translation>
    </message>
    <message>
        <source>Vibrato Swell</source>
        <translation>Vibrato oben</translation>
    </message>
    <message>
        <source>Vibrato and Chorus</source>
        <translation>Vibrato und Chorus</translation>
    </message>
    <message>
        <source>Vibrato and chorus</source>
        <translation>Vibrato und Chorus</translation>
    </message>
    <message>
        <source>Vibrato, lower</source>
        <translation>Vibrato, Untermanual</translation>
    </message>
    <message>
        <source>Vibrato, upper</source>
        <translation>Vibrato, Obermanual</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Vox Humana</source>
        <translation>Vox humana</translation>
    </message>
    <message>
        <source>Wall reflections</source>
        <translation>Reflexionen der Wände</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Wellenform</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Pfeifen</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breite</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>Cent</translation>
    </message>
    <message>
        <source>octaves</source>
        <translation>Oktaven</translation>
    </message>
    <message>
        <source>Accompaniment</source>
        <translation>Begleitung</translation>
    </message>
    <message>
        <source>Auditorium</source>
        <translation>Saal</translation>
    </message>
    <message>
        <source>Choir</source>
        <translation>Positiv</translation>
    </message>
    <message>
        <source>Choir box</source>
        <translation>Schwellkasten des Positivs</translation>
    </message>
    <message>
        <source>Crescendo</source>
        <translation>Crescendo</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Gleichstufig</translation>
    </message>
    <message>
        <source>General cancel</source>
        <translation>Nulltaster</translation>
    </message>
    <message>
        <source>Great</source>
        <translation>Hauptwerk</translation>
    </message>
    <message>
        <source>Kirnberger</source>
        <translation>Kirnberger</translation>
    </message>
    <message>
        <source>Last general</source>
        <translation>Letzte Generalkombination</translation>
    </message>
    <message>
        <source>Main chamber</source>
        <translation>Hauptkammer</translation>
    </message>
    <message>
        <source>Meantone</source>
        <translation>Mitteltönig</translation>
    </message>
    <message>
        <source>Memory level</source>
        <translation>Setzerebene</translation>
    </message>
    <message>
        <source>Memory level down</source>
        <translation>Setzerebene abwärts</translation>
    </message>
    <message>
        <source>Memory level up</source>
        <translation>Setzerebene aufwärts</translation>
    </message>
    <message>
        <source>Next general</source>
        <translation>Nächste Kombination</translation>
    </message>
    <message>
        <source>Pipe to voice</source>
        <translation>Zu intonierende Pfeife</translation>
    </message>
    <message>
        <source>Pitch of A</source>
        <translation>Stimmton a′</translation>
    </message>
    <message>
        <source>Previous general</source>
        <translation>Vorige Kombination</translation>
    </message>
    <message>
        <source>Pythagorean</source>
        <translation>Pythagoreisch</translation>
    </message>
    <message>
        <source>Rank to voice</source>
        <translation>Zu intonierende Reihe</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Setzen</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Solo chamber</source>
        <translation>Solokammer</translation>
    </message>
    <message>
        <source>Swell box</source>
        <translation>Schwellkasten</translation>
    </message>
    <message>
        <source>Temperament</source>
        <translation>Temperatur</translation>
    </message>
    <message>
        <source>Transposer</source>
        <translation>Transponierer</translation>
    </message>
    <message>
        <source>Tutti</source>
        <translation>Tutti</translation>
    </message>
    <message>
        <source>Vallotti</source>
        <translation>Vallotti</translation>
    </message>
    <message>
        <source>Werckmeister</source>
        <translation>Werckmeister</translation>
    </message>
    <message>
        <source>Wind sag</source>
        <translation>Windabfall</translation>
    </message>
    <message>
        <source>dB/octave</source>
        <translation>dB/Oktave</translation>
    </message>
    <message>
        <source>Church organ</source>
        <translation>Kirchenorgel</translation>
    </message>
    <message>
        <source>Theatre organ</source>
        <translation>Kinoorgel</translation>
    </message>
    <message>
        <source>Model A</source>
        <translation>Modell A</translation>
    </message>
    <message>
        <source>A-100</source>
        <translation>A-100</translation>
    </message>
    <message>
        <source>B-3 Studio</source>
        <translation>B-3 Studio</translation>
    </message>
    <message>
        <source>Lite</source>
        <translation>Lite</translation>
    </message>
    <message>
        <source>Cabinet</source>
        <translation>Box</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>Rein</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Zustand</translation>
    </message>
    <message>
        <source>Direct sound</source>
        <translation>Direktsignal</translation>
    </message>
    <message>
        <source>Drum speed, fast</source>
        <translation>Trommel, schnell</translation>
    </message>
    <message>
        <source>Drum speed, slow</source>
        <translation>Trommel, langsam</translation>
    </message>
    <message>
        <source>Drum stopped</source>
        <translation>Trommel steht</translation>
    </message>
    <message>
        <source>Drum time to slow down</source>
        <translation>Auslaufzeit der Trommel</translation>
    </message>
    <message>
        <source>Drum time to speed up</source>
        <translation>Anlaufzeit der Trommel</translation>
    </message>
    <message>
        <source>Foldback</source>
        <translation>Repetition</translation>
    </message>
    <message>
        <source>Horn speed, fast</source>
        <translation>Horn, schnell</translation>
    </message>
    <message>
        <source>Horn speed, slow</source>
        <translation>Horn, langsam</translation>
    </message>
    <message>
        <source>Horn time to slow down</source>
        <translation>Auslaufzeit des Horns</translation>
    </message>
    <message>
        <source>Horn time to speed up</source>
        <translation>Anlaufzeit des Horns</translation>
    </message>
    <message>
        <source>Keep the 1&apos; drawbar</source>
        <translation>1&apos;-Zugriegel behalten</translation>
    </message>
    <message>
        <source>Key click colour</source>
        <translation>Farbe des Tastenklicks</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Netzbrummen</translation>
    </message>
    <message>
        <source>Mains, Hz</source>
        <translation>Netz, Hz</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Mitten</translation>
    </message>
    <message>
        <source>No drop in volume</source>
        <translation>Keine Absenkung</translation>
    </message>
    <message>
        <source>Pedal sustain</source>
        <translation>Pedal-Sustain</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stack</translation>
    </message>
    <message>
        <source>Strike on every key</source>
        <translation>Bei jeder Taste</translation>
    </message>
    <message>
        <source>Sustain time</source>
        <translation>Sustain-Dauer</translation>
    </message>
    <message>
        <source>Two microphones on the drum</source>
        <translation>Zwei Mikrofone an der Trommel</translation>
    </message>
    <message>
        <source>Ahrend</source>
        <translation>Ahrend</translation>
    </message>
    <message>
        <source>Ballads</source>
        <translation>Balladen</translation>
    </message>
    <message>
        <source>Baroque</source>
        <translation>Barock</translation>
    </message>
    <message>
        <source>Celestes</source>
        <translation>Schwebungen</translation>
    </message>
    <message>
        <source>Comedy chase</source>
        <translation>Verfolgungsjagd</translation>
    </message>
    <message>
        <source>Congregation</source>
        <translation>Gemeindegesang</translation>
    </message>
    <message>
        <source>Cornet and Krummhorn</source>
        <translation>Kornett und Krummhorn</translation>
    </message>
    <message>
        <source>Foundations and oboe</source>
        <translation>Grundstimmen und Oboe</translation>
    </message>
    <message>
        <source>French toccata</source>
        <translation>Französische Toccata</translation>
    </message>
    <message>
        <source>Grand finale</source>
        <translation>Großes Finale</translation>
    </message>
    <message>
        <source>Grand jeu</source>
        <translation>Grand jeu</translation>
    </message>
    <message>
        <source>Hymn without pedals</source>
        <translation>Choral ohne Pedal</translation>
    </message>
    <message>
        <source>Hymns</source>
        <translation>Choräle</translation>
    </message>
    <message>
        <source>Kellner</source>
        <translation>Kellner</translation>
    </message>
    <message>
        <source>Last verse</source>
        <translation>Letzte Strophe</translation>
    </message>
    <message>
        <source>Lehman</source>
        <translation>Lehman</translation>
    </message>
    <message>
        <source>March</source>
        <translation>Marsch</translation>
    </message>
    <message>
        <source>Music box</source>
        <translation>Spieldose</translation>
    </message>
    <message>
        <source>Organo pleno</source>
        <translation>Organo pleno</translation>
    </message>
    <message>
        <source>Quickstep</source>
        <translation>Quickstep</translation>
    </message>
    <message>
        <source>Quiet verse</source>
        <translation>Leise Strophe</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <translation>Rhythmus</translation>
    </message>
    <message>
        <source>Romantic</source>
        <translation>Romantik</translation>
    </message>
    <message>
        <source>Root note</source>
        <translation>Grundton</translation>
    </message>
    <message>
        <source>Sesquialtera solo</source>
        <translation>Sesquialtera-Solo</translation>
    </message>
    <message>
        <source>Shimmering strings</source>
        <translation>Schimmernde Streicher</translation>
    </message>
    <message>
        <source>Silent film</source>
        <translation>Stummfilm</translation>
    </message>
    <message>
        <source>Sleigh ride</source>
        <translation>Schlittenfahrt</translation>
    </message>
    <message>
        <source>Spanish dance</source>
        <translation>Spanischer Tanz</translation>
    </message>
    <message>
        <source>Three manuals and 32 pedals: 42 stops on drawknobs, in a stone church.</source>
        <translation>Drei Manuale und 32 Pedaltasten: 42 Register mit Zügen, in einer Steinkirche.</translation>
    </message>
    <message>
        <source>Tibia and Vox</source>
        <translation>Tibia und Vox</translation>
    </message>
    <message>
        <source>Trio sonata</source>
        <translation>Triosonate</translation>
    </message>
    <message>
        <source>Tuba serenade</source>
        <translation>Tuba-Serenade</translation>
    </message>
    <message>
        <source>Tuba tune</source>
        <translation>Tuba-Solo</translation>
    </message>
    <message>
        <source>Tuning of one key</source>
        <translation>Stimmung einer Taste</translation>
    </message>
    <message>
        <source>Two manuals and ten ranks in two chambers, with second touch, percussions and a toy counter.</source>
        <translation>Zwei Manuale und zehn Pfeifenreihen in zwei Kammern, mit Second Touch, Schlagwerk und Effekten.</translation>
    </message>
    <message>
        <source>Chapel organ</source>
        <translation>Kapellenorgel</translation>
    </message>
    <message>
        <source>MAN. SW.</source>
        <translation>MAN. SW.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manual</translation>
    </message>
    <message>
        <source>One manual and pedals, after Lars Palo&apos;s recordings in Bureå, Sweden (CC BY-SA 2.5).</source>
        <translation>Ein Manual und Pedal, nach Lars Palos Aufnahmen in Bureå, Schweden (CC BY-SA 2.5).</translation>
    </message>
    <message>
        <source>PEDAL</source>
        <translation>PEDAL</translation>
    </message>
    <message>
        <source>Tremulants</source>
        <translation>Tremulanten</translation>
    </message>
    <message>
        <source>Ventils</source>
        <translation>Sperrventile</translation>
    </message>
    <message>
        <source>Generals</source>
        <translation>Generalsetzer</translation>
    </message>
    <message>
        <source>Stepper</source>
        <translation>Sequenzer</translation>
    </message>
    <message>
        <source>Toy counter</source>
        <translation>Effekte</translation>
    </message>
    <message>
        <source>Drawbars</source>
        <translation>Zugriegel</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helligkeit</translation>
    </message>
    <message>
        <source>General %1</source>
        <translation>Generalkombination %1</translation>
    </message>
    <message>
        <source>The %1 keyboard plays</source>
        <translation>Die Klaviatur %1 spielt</translation>
    </message>
    <message>
        <source>Tremulant depth</source>
        <translation>Tiefe des Tremulanten</translation>
    </message>
    <message>
        <source>Tremulant rate</source>
        <translation>Tempo des Tremulanten</translation>
    </message>
    <message>
        <source>A Leslie 122 or 145, with horn and drum turning in their cabinet; or a guitar stack.</source>
        <translation>Ein Leslie 122 oder 145, in dem sich Horn und Trommel drehen; oder eine Gitarrenbox.</translation>
    </message>
    <message>
        <source>A dense stereo reverb, from a parlour to a cathedral, with its decay set by band.</source>
        <translation>Ein dichter Stereohall vom Salon bis zur Kathedrale, mit Nachhallzeit je Band.</translation>
    </message>
    <message>
        <source>A reverb tank of two or three springs, in which every echo is a rising chirp.</source>
        <translation>Ein Hallgerät mit zwei oder drei Federn, in dem jedes Echo aufwärts zwitschert.</translation>
    </message>
    <message>
        <source>A rotating speaker for the smallest computers, made of two spectral delay filters.</source>
        <translation>Ein Rotorlautsprecher für die kleinsten Rechner, aus zwei spektralen Verzögerungsfiltern.</translation>
    </message>
    <message>
        <source>A swell box, which grows softer and darker as its shutters close.</source>
        <translation>Ein Schwellkasten, der beim Schließen leiser und dunkler wird.</translation>
    </message>
    <message>
        <source>Adds a second player who is never quite in time, and a single slap-back echo.</source>
        <translation>Fügt einen zweiten Spieler hinzu, der nie ganz im Takt ist, und ein kurzes Echo.</translation>
    </message>
    <message>
        <source>Adds copies of the sound that drift in pitch, each from its own place between the speakers.</source>
        <translation>Fügt schwebende Kopien des Klangs hinzu, jede an ihrem Ort zwischen den Lautsprechern.</translation>
    </message>
    <message>
        <source>Holds peaks under a ceiling and leaves everything below it untouched.</source>
        <translation>Hält Spitzen unter einer Grenze und lässt alles darunter unberührt.</translation>
    </message>
    <message>
        <source>Plays the sound through a recorded impulse response of a church, a cabinet or a spring.</source>
        <translation>Schickt den Klang durch die aufgenommene Impulsantwort einer Kirche, einer Box oder einer Feder.</translation>
    </message>
    <message>
        <source>Shakes the loudness, as the Model A&apos;s cam does, or loudness and pitch, as a pipe organ&apos;s wind.</source>
        <translation>Lässt die Lautstärke beben wie beim Model A, oder auch die Tonhöhe wie der Wind einer Pfeifenorgel.</translation>
    </message>
    <message>
        <source>Sweeps a comb of evenly spaced notches through the sound.</source>
        <translation>Lässt einen Kamm gleichmäßiger Kerben durch den Klang wandern.</translation>
    </message>
    <message>
        <source>Sweeps a few unevenly spaced notches through the sound.</source>
        <translation>Lässt einige ungleich verteilte Kerben durch den Klang wandern.</translation>
    </message>
    <message>
        <source>Swings the pitch and leaves the loudness alone.</source>
        <translation>Lässt die Tonhöhe schwingen, die Lautstärke bleibt.</translation>
    </message>
    <message>
        <source>The Leslie&apos;s push-pull valve amplifier, from clean to growl at even loudness.</source>
        <translation>Der Gegentakt-Röhrenverstärker des Leslie, von rein bis knurrend bei gleicher Lautstärke.</translation>
    </message>
    <message>
        <source>The console&apos;s preamplifier: treble roll-off, expression pedal, Volume tab, valves and tone controls.</source>
        <translation>Der Vorverstärker der Orgel: Höhenabfall, Schweller, Volume-Wippe, Röhren und Klangregler.</translation>
    </message>
    <message>
        <source>The console&apos;s vibrato and chorus: a rotor that scans the taps of a coil-and-capacitor line.</source>
        <translation>Vibrato und Chorus der Orgel: ein Rotor tastet eine Kette aus Spulen und Kondensatoren ab.</translation>
    </message>
    <message>
        <source>Two shelves, two bells, and low and high cuts steep enough to split off a subwoofer.</source>
        <translation>Bässe, Höhen, zwei Mittenbänder und Filter, steil genug für einen Subwoofer.</translation>
    </message>
</context>
<context>
    <name>LaneKeys</name>
    <message>
        <source>I play: %1</source>
        <translation>Ich: %1</translation>
    </message>
</context>
<context>
    <name>LanguageBox</name>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Systemsprache</translation>
    </message>
</context>
<context>
    <name>LearnDialog</name>
    <message>
        <source>MIDI learn: %1</source>
        <translation>MIDI lernen: %1</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Wartet auf MIDI …</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Umgekehrt</translation>
    </message>
    <message>
        <source>Stays in position</source>
        <translation>Rastet ein</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
</context>
<context>
    <name>LetterKeys</name>
    <message>
        <source>qwertyuiop asdfghjkl&apos; zxcvbnm.</source>
        <extracomment>The three rows of letters on your language&apos;s keyboard, with spaces between them. Add its accented letters.</extracomment>
        <translation>qwertzuiopü asdfghjklöä yxcvbnmß.</translation>
    </message>
    <message>
        <source>Capitals</source>
        <translation>Großbuchstaben</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Leertaste</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>LightsBar</name>
    <message>
        <source>Follow the lights</source>
        <translation>Folge den Lichtern</translation>
    </message>
    <message>
        <source>Press the key that is lit. The organ waits for you.</source>
        <translation>Drücke die leuchtende Taste. Die Orgel wartet auf dich.</translation>
    </message>
    <message>
        <source>Well played! %1 % of your notes were right.</source>
        <translation>Gut gespielt! %1 % deiner Töne waren richtig.</translation>
    </message>
    <message>
        <source>Anyone can play a tune here. The keys show you how.</source>
        <translation>Hier kann jeder ein Lied spielen. Die Tasten zeigen, wie.</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Choose a tune. You play the keys that light up, and the organ plays the rest.</source>
        <translation>Wähle ein Lied. Du spielst die Tasten, die aufleuchten, und die Orgel spielt den Rest.</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Too many tries. Wait half a minute.</source>
        <translation>Zu viele Versuche. Bitte eine halbe Minute warten.</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>Das ist nicht die PIN.</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>Menu</source>
        <translation>Menü</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Entsperren</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Sperren</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Beenden</translation>
    </message>
</context>
<context>
    <name>MetronomeCard</name>
    <message>
        <source>Channels %1 and %2</source>
        <translation>Kanäle %1 und %2</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>Metronom</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klick</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Tippen</translation>
    </message>
    <message>
        <source>Beats a minute</source>
        <translation>Schläge pro Minute</translation>
    </message>
    <message>
        <source>Accent every</source>
        <translation>Betonung alle</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Lautstärke</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>While a piece plays, the click follows it. For headphones of its own, open more channels on the Audio page.</source>
        <translation>Solange ein Stück läuft, folgt ihm der Klick. Für einen eigenen Kopfhörer öffnen Sie auf der Seite Audio weitere Kanäle.</translation>
    </message>
</context>
<context>
    <name>MidiPage</name>
    <message>
        <source>Keyboards</source>
        <translation>Klaviaturen</translation>
    </message>
    <message>
        <source>Controllers</source>
        <translation>Controller</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Import</translation>
    </message>
</context>
<context>
    <name>MonitorTab</name>
    <message>
        <source>no effect</source>
        <translation>ohne Wirkung</translation>
    </message>
    <message>
        <source>Play a key or move a knob.</source>
        <translation>Eine Taste spielen oder einen Regler bewegen.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Leeren</translation>
    </message>
</context>
<context>
    <name>NameDialog</name>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Bank</translation>
    </message>
</context>
<context>
    <name>NoKeyboardCard</name>
    <message>
        <source>No keyboard is connected</source>
        <translation>Keine Klaviatur ist verbunden</translation>
    </message>
    <message>
        <source>Plug one in by USB, or its MIDI Out into an interface&apos;s MIDI In, and switch it on. It plays at once.</source>
        <translation>Per USB anschließen, oder ihr MIDI Out an MIDI In eines Interface, und einschalten. Sie spielt sofort.</translation>
    </message>
    <message>
        <source>If it does not, try another cable or socket, and close other music programs. Meanwhile, play on the screen or the computer&apos;s keys.</source>
        <translation>Falls nicht: Kabel oder Buchse wechseln und andere Musikprogramme schließen. Bis dahin spielen Bildschirm und Computertastatur.</translation>
    </message>
</context>
<context>
    <name>NoPieceTab</name>
    <message>
        <source>Open a MIDI file, or drop one on the window. The console plays it, and leaves you any part that you switch off.</source>
        <translation>Öffnen Sie eine MIDI-Datei oder ziehen Sie eine auf das Fenster. Die Orgel spielt sie und überlässt Ihnen jede Stimme, die Sie abschalten.</translation>
    </message>
</context>
<context>
    <name>NoticeSheet</name>
    <message>
        <source>Dismiss</source>
        <translation>Ausblenden</translation>
    </message>
</context>
<context>
    <name>OscCard</name>
    <message>
        <source>Send to %1 by UDP.</source>
        <translation>Per UDP an %1 senden.</translation>
    </message>
    <message>
        <source>For TouchOSC and the like. It has no password: whoever can reach it can play the organ.</source>
        <translation>Für TouchOSC und Ähnliches. Es gibt kein Passwort: Wer es erreicht, kann die Orgel spielen.</translation>
    </message>
</context>
<context>
    <name>OutputDialog</name>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Add an output</source>
        <translation>Ausgang hinzufügen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Übernehmen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Hinzufügen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Spielt</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanäle</translation>
    </message>
    <message>
        <source>R</source>
        <extracomment>Left and right, after a channel&apos;s number.</extracomment>
        <translation>R</translation>
    </message>
    <message>
        <source>L</source>
        <translation>L</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Another output plays here.</source>
        <translation>Hier spielt ein anderer Ausgang.</translation>
    </message>
    <message>
        <source>One channel gets mono, and several take left and right in turn. A dot marks those of other outputs.</source>
        <translation>Ein Kanal erhält Mono, mehrere abwechselnd links und rechts. Ein Punkt zeigt die Kanäle anderer Ausgänge.</translation>
    </message>
    <message>
        <source>The audio device has %1 channels, so all outputs will be mixed down.</source>
        <translation>Das Audiogerät hat %1 Kanäle, daher werden alle Ausgänge zusammengemischt.</translation>
    </message>
</context>
<context>
    <name>OutputInput</name>
    <message>
        <source>%1: down</source>
        <translation>%1: tiefer</translation>
    </message>
    <message>
        <source>%1: up</source>
        <translation>%1: höher</translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message>
        <source>Place in the piece</source>
        <translation>Stelle im Stück</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>Takt %1</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Back to the organ</source>
        <translation>Zurück zur Orgel</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Organ</source>
        <translation>Orgel</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrierungen</translation>
    </message>
    <message>
        <source>Preset keys</source>
        <translation>Presettasten</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Tasten und Gesten</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Tuning and voicing</source>
        <translation>Stimmung und Intonation</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>About Halfmoon</source>
        <translation>Über Halfmoon</translation>
    </message>
</context>
<context>
    <name>PairingDialog</name>
    <message>
        <source>Pair a device</source>
        <translation>Gerät koppeln</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Die Adresse als QR-Code</translation>
    </message>
    <message>
        <source>Scan this with the camera of a tablet or phone on the same network. Whoever has it can play the organ.</source>
        <translation>Scannen Sie den Code mit der Kamera eines Tablets oder Telefons im selben Netz. Wer ihn hat, kann die Orgel spielen.</translation>
    </message>
    <message>
        <source>Only a browser on this computer can open this address. For a tablet, open the page to the home network.</source>
        <translation>Nur ein Browser auf diesem Computer erreicht diese Adresse. Geben Sie die Seite für ein Tablet im Heimnetz frei.</translation>
    </message>
    <message>
        <source>Unpair all devices</source>
        <translation>Alle Geräte entkoppeln</translation>
    </message>
</context>
<context>
    <name>PanelView</name>
    <message>
        <source>Page %1</source>
        <translation>Seite %1</translation>
    </message>
</context>
<context>
    <name>PanelWindow</name>
    <message>
        <source>Panel</source>
        <translation>Bedienfeld</translation>
    </message>
</context>
<context>
    <name>PartsCard</name>
    <message>
        <source>Parts that the console plays</source>
        <translation>Stimmen, die die Orgel spielt</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Weggelassen</translation>
    </message>
    <message>
        <source>Bass line</source>
        <translation>Basslinie</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Schlagzeug</translation>
    </message>
    <message>
        <source>Low notes press preset keys (%1)</source>
        <translation>Tiefe Noten drücken Presettasten (%1)</translation>
    </message>
</context>
<context>
    <name>PatchCord</name>
    <message>
        <source>Add an effect</source>
        <translation>Effekt hinzufügen</translation>
    </message>
</context>
<context>
    <name>PieceCard</name>
    <message>
        <source>Piece</source>
        <translation>Stück</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>Count in one bar</source>
        <translation>Einen Takt einzählen</translation>
    </message>
    <message>
        <source>Loop from this bar</source>
        <translation>Ab diesem Takt wiederholen</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>Erster Takt</translation>
    </message>
    <message>
        <source>Last bar</source>
        <translation>Letzter Takt</translation>
    </message>
    <message>
        <source>Light my next keys</source>
        <translation>Meine nächsten Tasten beleuchten</translation>
    </message>
    <message>
        <source>Faster after each clean pass, up to 100 %</source>
        <translation>Schneller nach jedem fehlerfreien Durchgang, bis 100 %</translation>
    </message>
</context>
<context>
    <name>PieceDialog</name>
    <message>
        <source>Open a MIDI file</source>
        <translation>MIDI-Datei öffnen</translation>
    </message>
</context>
<context>
    <name>PieceList</name>
    <message>
        <source>Recent pieces</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Best: %1 % right at %2 % tempo</source>
        <translation>Bestwert: %1 % richtig bei %2 % Tempo</translation>
    </message>
    <message>
        <source>Take %1 off the list</source>
        <translation>%1 aus der Liste nehmen</translation>
    </message>
    <message>
        <source>Follow the lights</source>
        <translation>Folge den Lichtern</translation>
    </message>
    <message>
        <source>This console&apos;s demo</source>
        <translation>Demo dieser Orgel</translation>
    </message>
</context>
<context>
    <name>PinDialog</name>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Löschen</translation>
    </message>
</context>
<context>
    <name>PipePanelView</name>
    <message>
        <source>Stops %1</source>
        <translation>Register %1</translation>
    </message>
    <message>
        <source>Other controls</source>
        <translation>Weitere Bedienelemente</translation>
    </message>
</context>
<context>
    <name>PowerCard</name>
    <message>
        <source>Without a screen</source>
        <translation>Ohne Bildschirm</translation>
    </message>
    <message>
        <source>A piston may power the computer off</source>
        <translation>Ein Knopf darf den Computer ausschalten</translation>
    </message>
    <message>
        <source>Choose the piston</source>
        <translation>Knopf wählen</translation>
    </message>
    <message>
        <source>Hold it for three seconds. A short press does what it did before.</source>
        <translation>Halten Sie ihn drei Sekunden lang. Ein kurzer Druck wirkt wie bisher.</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Practice</source>
        <translation>Üben</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musik</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Optionen</translation>
    </message>
    <message>
        <source>Click and recording</source>
        <translation>Klick und Aufnahme</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stücke</translation>
    </message>
</context>
<context>
    <name>PracticeSpeech</name>
    <message>
        <source>Loop from bar %1 to bar %2</source>
        <translation>Schleife von Takt %1 bis Takt %2</translation>
    </message>
    <message>
        <source>%1 % right</source>
        <translation>%1 % richtig</translation>
    </message>
</context>
<context>
    <name>PresetButtons</name>
    <message>
        <source>Drawbars</source>
        <translation>Zugriegel</translation>
    </message>
</context>
<context>
    <name>PresetKeysPage</name>
    <message>
        <source>Preset keys</source>
        <translation>Presettasten</translation>
    </message>
</context>
<context>
    <name>PresetWiring</name>
    <message>
        <source>Set the drawbars, then rewire any key to sound like them.</source>
        <translation>Zugriegel einstellen, dann eine beliebige Taste damit belegen.</translation>
    </message>
</context>
<context>
    <name>RecordingCard</name>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Stopp bei %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Keep that</source>
        <translation>Behalten</translation>
    </message>
    <message>
        <source>Hear the last take</source>
        <translation>Letzte Aufnahme anhören</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Speichern als</translation>
    </message>
    <message>
        <source>“Keep that” saves the last ten minutes, even if you never pressed Record. Takes go to %1.</source>
        <translation>„Behalten“ speichert die letzten zehn Minuten, auch ohne Aufnahme. Aufnahmen liegen in %1.</translation>
    </message>
</context>
<context>
    <name>RecordingLamp</name>
    <message>
        <source>Recording</source>
        <translation>Aufnahme</translation>
    </message>
</context>
<context>
    <name>Registrations</name>
    <message>
        <source>There is no registration “%1” for this console.</source>
        <translation>Für diese Orgel gibt es keine Registrierung „%1“.</translation>
    </message>
    <message>
        <source>Part of “%1” does not fit this console: %2</source>
        <translation>Ein Teil von „%1“ passt nicht zu dieser Orgel: %2</translation>
    </message>
    <message>
        <source>This key has no wiring of its own.</source>
        <translation>Diese Taste hat keine eigene Belegung.</translation>
    </message>
    <message>
        <source>Only your own registrations can be changed.</source>
        <translation>Nur eigene Registrierungen lassen sich ändern.</translation>
    </message>
    <message>
        <source>Nothing can be saved while the kiosk is locked.</source>
        <translation>Solange der Kiosk gesperrt ist, lässt sich nichts speichern.</translation>
    </message>
    <message>
        <source>“%1” already has a registration called “%2”.</source>
        <translation>In „%1“ gibt es schon eine Registrierung namens „%2“.</translation>
    </message>
    <message>
        <source>A registration needs a name and a bank.</source>
        <translation>Eine Registrierung braucht einen Namen und eine Bank.</translation>
    </message>
    <message>
        <source>A name may have %1 characters at most.</source>
        <translation>Ein Name darf höchstens %1 Zeichen haben.</translation>
    </message>
</context>
<context>
    <name>RegistrationsPage</name>
    <message>
        <source>My registrations</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Registration %1</source>
        <translation>Registrierung %1</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrierungen</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>All banks</source>
        <translation>Alle Bänke</translation>
    </message>
    <message>
        <source>No registration matches.</source>
        <translation>Keine Registrierung passt dazu.</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Nach vorn schieben</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Nach hinten schieben</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Aktualisieren</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Rename bank</source>
        <translation>Bank umbenennen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Löschen</translation>
    </message>
    <message>
        <source>Store the registration</source>
        <translation>Registrierung speichern</translation>
    </message>
    <message>
        <source>This replaces the one of that name.</source>
        <translation>Das ersetzt die Registrierung mit diesem Namen.</translation>
    </message>
    <message>
        <source>With the Sound page&apos;s settings</source>
        <translation>Mit den Einstellungen der Seite „Klang“</translation>
    </message>
    <message>
        <source>None has been stored for this console yet.</source>
        <translation>Für diese Orgel ist noch keine gespeichert.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Teilen</translation>
    </message>
    <message>
        <source>With the split and transposition</source>
        <translation>Mit Teilung und Transposition</translation>
    </message>
    <message>
        <source>It ends any split and transposition</source>
        <translation>Sie hebt Teilung und Transposition auf</translation>
    </message>
</context>
<context>
    <name>Remote</name>
    <message>
        <source>A name for this sound</source>
        <translation>Ein Name für diesen Klang</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Back to the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Connected again, after %1 s away.</source>
        <translation>Wieder verbunden, nach %1 s Unterbrechung.</translation>
    </message>
    <message>
        <source>Console: %1</source>
        <translation>Orgel: %1</translation>
    </message>
    <message>
        <source>Consoles</source>
        <translation>Orgeln</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Left jamb</source>
        <translation>Linke Staffel</translation>
    </message>
    <message>
        <source>MIDI files in the Music folder of the organ’s computer are listed here.</source>
        <translation>Hier erscheinen die MIDI-Dateien im Musikordner des Orgelcomputers.</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musik</translation>
    </message>
    <message>
        <source>My registrations</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Nächste Registrierung</translation>
    </message>
    <message>
        <source>No connection to the organ</source>
        <translation>Keine Verbindung zur Orgel</translation>
    </message>
    <message>
        <source>Other controls</source>
        <translation>Weitere Bedienelemente</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Seiten</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Koppeln</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Panik: alle Töne loslassen</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Pistons</source>
        <translation>Setzer</translation>
    </message>
    <message>
        <source>Place in the piece</source>
        <translation>Stelle im Stück</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Preset keys</source>
        <translation>Presettasten</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Vorige Registrierung</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Aufnehmen</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrierungen</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>„%1“ ersetzen?</translation>
    </message>
    <message>
        <source>Right jamb</source>
        <translation>Rechte Staffel</translation>
    </message>
    <message>
        <source>Scan the code in Halfmoon’s Settings, or paste the address that stands beside it.</source>
        <translation>Scannen Sie den Code in Halfmoons Einstellungen, oder fügen Sie die Adresse ein, die daneben steht.</translation>
    </message>
    <message>
        <source>Show on this screen</source>
        <translation>Auf diesem Bildschirm zeigen</translation>
    </message>
    <message>
        <source>Show the drawbars of %1</source>
        <translation>Zugriegel von %1 zeigen</translation>
    </message>
    <message>
        <source>Silenced by a ventil</source>
        <translation>Durch ein Sperrventil abgestellt</translation>
    </message>
    <message>
        <source>Sounding through the crescendo or the tutti</source>
        <translation>Klingt durch Crescendo oder Tutti</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>This device is not paired</source>
        <translation>Dieses Gerät ist nicht gekoppelt</translation>
    </message>
    <message>
        <source>Trying again…</source>
        <translation>Neuer Versuch …</translation>
    </message>
    <message>
        <source>The remote page cannot listen on %1: %2</source>
        <translation>Die Seite für Tablets kann %1 nicht öffnen: %2</translation>
    </message>
    <message>
        <source>OSC cannot listen on %1: %2</source>
        <translation>OSC kann %1 nicht öffnen: %2</translation>
    </message>
</context>
<context>
    <name>ResponseButton</name>
    <message>
        <source>Impulse response: %1</source>
        <translation>Impulsantwort: %1</translation>
    </message>
</context>
<context>
    <name>ResponseDialog</name>
    <message>
        <source>Choose an impulse response</source>
        <translation>Impulsantwort wählen</translation>
    </message>
    <message>
        <source>A sound file of a room or a cabinet: mono, stereo, true stereo or B-format. It is levelled, and a copy is kept with your console.</source>
        <translation>Eine Audiodatei eines Raums oder einer Box: Mono, Stereo, True Stereo oder B-Format. Ihr Pegel wird angeglichen, und eine Kopie bleibt bei Ihrer Orgel.</translation>
    </message>
    <message>
        <source>This folder has no sound files.</source>
        <translation>Dieser Ordner enthält keine Audiodateien.</translation>
    </message>
</context>
<context>
    <name>ResultPanel</name>
    <message>
        <source>How it went</source>
        <translation>Auswertung</translation>
    </message>
    <message>
        <source>Wait for me</source>
        <translation>Auf mich warten</translation>
    </message>
    <message>
        <source>Play the bright notes as they reach the keys. Your mistakes are marked afterwards.</source>
        <translation>Spielen Sie die hellen Noten, wenn sie die Tasten erreichen. Fehler werden danach markiert.</translation>
    </message>
    <message>
        <source>Tap the name under a keyboard to play its part yourself.</source>
        <translation>Tippen Sie auf den Namen unter einer Klaviatur, um ihre Stimme selbst zu spielen.</translation>
    </message>
    <message>
        <source>Tap a bar to go there. Drag across bars to loop them.</source>
        <translation>Tippen springt zu einem Takt. Ziehen über Takte bildet eine Schleife.</translation>
    </message>
    <message>
        <source>right, with waiting</source>
        <translation>richtig, mit Warten</translation>
    </message>
    <message>
        <source>right at %1 % tempo</source>
        <translation>richtig bei %1 % Tempo</translation>
    </message>
    <message>
        <source>Practise bar %1</source>
        <translation>Takt %1 üben</translation>
    </message>
    <message>
        <source>Practise bars %1–%2</source>
        <translation>Takt %1–%2 üben</translation>
    </message>
    <message>
        <source>Goes to the next one.</source>
        <translation>Springt zum nächsten.</translation>
    </message>
    <message>
        <source>Your best so far</source>
        <translation>Ihr neuer Bestwert</translation>
    </message>
    <message>
        <source>Best: %1 % right at %2 % tempo</source>
        <translation>Bestwert: %1 % richtig bei %2 % Tempo</translation>
    </message>
</context>
<context>
    <name>Roll</name>
    <message>
        <source>Music</source>
        <translation>Musik</translation>
    </message>
</context>
<context>
    <name>ScrollBar</name>
    <message>
        <source>Scroll</source>
        <translation>Bildlauf</translation>
    </message>
</context>
<context>
    <name>ServiceRows</name>
    <message>
        <source>Open to</source>
        <translation>Offen für</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemanden</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Diesen Computer</translation>
    </message>
    <message>
        <source>The home network</source>
        <translation>Das Heimnetz</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>1 to 65535</source>
        <translation>1 bis 65535</translation>
    </message>
</context>
<context>
    <name>SetChooser</name>
    <message>
        <source>Show the drawbars of %1</source>
        <translation>Zugriegel von %1 zeigen</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Never</source>
        <translation>Nie</translation>
    </message>
    <message>
        <source>After %1 s</source>
        <translation>Nach %1 s</translation>
    </message>
    <message>
        <source>After %1 min</source>
        <translation>Nach %1 min</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Bildschirm</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Sprache</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Vollbild</translation>
    </message>
    <message>
        <source>Panel on a second screen</source>
        <translation>Bedienfeld auf zweitem Bildschirm</translation>
    </message>
    <message>
        <source>Show the turning speaker</source>
        <translation>Rotorlautsprecher zeigen</translation>
    </message>
    <message>
        <source>Your own consoles are read from %1.</source>
        <translation>Eigene Orgeln werden aus %1 gelesen.</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Kiosk</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Change the PIN</source>
        <translation>PIN ändern</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>PIN festlegen</translation>
    </message>
    <message>
        <source>Volume cap</source>
        <translation>Höchstlautstärke</translation>
    </message>
    <message>
        <source>Reset when idle</source>
        <translation>Zurücksetzen bei Leerlauf</translation>
    </message>
    <message>
        <source>Starting sound</source>
        <translation>Anfangsklang</translation>
    </message>
    <message>
        <source>The console&apos;s own</source>
        <translation>Grundklang der Orgel</translation>
    </message>
    <message>
        <source>These apply when Halfmoon is started with --kiosk. Without a PIN, a kiosk cannot be unlocked.</source>
        <translation>Das gilt, wenn Halfmoon mit --kiosk gestartet wird. Ohne PIN lässt sich ein Kiosk nicht entsperren.</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Noch einmal</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Neue PIN</translation>
    </message>
    <message>
        <source>A PIN has 4 to 12 digits.</source>
        <translation>Eine PIN hat 4 bis 12 Ziffern.</translation>
    </message>
    <message>
        <source>The two differ. Start again.</source>
        <translation>Die Eingaben sind verschieden. Bitte neu beginnen.</translation>
    </message>
</context>
<context>
    <name>SetupDialogs</name>
    <message>
        <source>No counterpart in Halfmoon</source>
        <translation>Ohne Entsprechung in Halfmoon</translation>
    </message>
</context>
<context>
    <name>SetupText</name>
    <message>
        <source>All devices</source>
        <translation>Alle Geräte</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Panic</source>
        <translation>Panik</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Nächste Registrierung</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Vorige Registrierung</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Registrierung</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle Kanäle</translation>
    </message>
    <message>
        <source>Octave %1</source>
        <translation>Oktave %1</translation>
    </message>
    <message>
        <source>Semitones %1</source>
        <translation>Halbtöne %1</translation>
    </message>
    <message>
        <source>%1 waits for the knob</source>
        <translation>%1 wartet auf den Regler</translation>
    </message>
    <message>
        <source>Sustain</source>
        <translation>Sustain</translation>
    </message>
    <message>
        <source>Sostenuto</source>
        <translation>Sostenuto</translation>
    </message>
    <message>
        <source>Power off, when held</source>
        <translation>Ausschalten, wenn gehalten</translation>
    </message>
</context>
<context>
    <name>SoundEditor</name>
    <message>
        <source>Nothing was changed, since %1 cannot be written: %2</source>
        <translation>Nichts wurde geändert, da %1 nicht geschrieben werden kann: %2</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Ein Name ist nötig.</translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation>sie enthält keinen Klang</translation>
    </message>
    <message>
        <source>%1 is kept, since %2 extends it.</source>
        <translation>%1 bleibt erhalten, da %2 darauf aufbaut.</translation>
    </message>
    <message>
        <source>%1 is no longer what is playing. Choose it again from the list of consoles.</source>
        <translation>%1 entspricht nicht mehr dem, was erklingt. Bitte erneut in der Liste der Orgeln wählen.</translation>
    </message>
    <message>
        <source>This is no impulse response that can be used. %1</source>
        <translation>Das ist keine verwendbare Impulsantwort. %1</translation>
    </message>
    <message>
        <source>Choose what the output plays.</source>
        <translation>Wählen, was der Ausgang spielt.</translation>
    </message>
    <message>
        <source>Choose at least one channel.</source>
        <translation>Mindestens einen Kanal wählen.</translation>
    </message>
    <message>
        <source>The last output cannot be removed.</source>
        <translation>Der letzte Ausgang lässt sich nicht entfernen.</translation>
    </message>
    <message>
        <source>“%1” plays this output, so it has to stay.</source>
        <translation>„%1“ spielt diesen Ausgang, daher muss er bleiben.</translation>
    </message>
    <message>
        <source>My %1</source>
        <translation>Meine %1</translation>
    </message>
    <message>
        <source>%1 with your own effects and outputs.</source>
        <translation>%1 mit eigenen Effekten und Ausgängen.</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since, so this cannot be undone.</source>
        <translation>%1 wurde inzwischen anderswo geändert, daher lässt sich das nicht rückgängig machen.</translation>
    </message>
</context>
<context>
    <name>SoundPage</name>
    <message>
        <source>Sound</source>
        <translation>Klang</translation>
    </message>
    <message>
        <source>Engine load %1 %</source>
        <translation>Auslastung %1 %</translation>
    </message>
    <message>
        <source>Dropouts: %1</source>
        <translation>Aussetzer: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Edit the chain</source>
        <translation>Kette bearbeiten</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Ausgang</translation>
    </message>
    <message>
        <source>Add an output</source>
        <translation>Ausgang hinzufügen</translation>
    </message>
    <message>
        <source>This chain has no effects.</source>
        <translation>Diese Kette hat keine Effekte.</translation>
    </message>
</context>
<context>
    <name>SplitDialog</name>
    <message>
        <source>Split and transpose</source>
        <translation>Teilen und transponieren</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Zurücksetzen</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 unter</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Aus</translation>
    </message>
    <message>
        <source>Set by playing</source>
        <translation>Durch Spielen festlegen</translation>
    </message>
    <message>
        <source>Play or touch the first key above the part.</source>
        <translation>Die erste Taste über dem Bereich spielen oder antippen.</translation>
    </message>
    <message>
        <source>This is for MIDI keyboards. Touch a key to split there, then store it in a registration.</source>
        <translation>Gilt für MIDI-Klaviaturen. Eine Taste antippen, um dort zu teilen, dann in einer Registrierung speichern.</translation>
    </message>
    <message>
        <source>%1, octave</source>
        <translation>%1, Oktave</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
</context>
<context>
    <name>StatusMarks</name>
    <message>
        <source>Importing %1</source>
        <translation>%1 wird importiert</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Meldungen</translation>
    </message>
</context>
<context>
    <name>StepRow</name>
    <message>
        <source>%1: down</source>
        <translation>%1: tiefer</translation>
    </message>
    <message>
        <source>%1: up</source>
        <translation>%1: höher</translation>
    </message>
</context>
<context>
    <name>StopHandle</name>
    <message>
        <source>Sounding through the crescendo or the tutti</source>
        <translation>Klingt durch Crescendo oder Tutti</translation>
    </message>
    <message>
        <source>Silenced by a ventil</source>
        <translation>Durch ein Sperrventil abgestellt</translation>
    </message>
</context>
<context>
    <name>StoredFile</name>
    <message>
        <source>%1 was not saved: another Halfmoon is holding it.</source>
        <translation>%1 wurde nicht gespeichert: Ein anderes Halfmoon hält die Datei gesperrt.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so changes will not be saved.</source>
        <translation>%1 ist nicht lesbar, daher werden Änderungen nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 is from a newer Halfmoon. It is left as it is, and changes will not be saved.</source>
        <translation>%1 stammt von einem neueren Halfmoon. Die Datei bleibt unverändert, und Änderungen werden nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1. The file was set aside as %2.</source>
        <translation>%1. Die Datei wurde als %2 beiseitegelegt.</translation>
    </message>
    <message>
        <source>%1. Changes will not be saved.</source>
        <translation>%1. Änderungen werden nicht gespeichert.</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 wurde nicht gespeichert: %2</translation>
    </message>
</context>
<context>
    <name>TabletCard</name>
    <message>
        <source>Tablets and phones</source>
        <translation>Tablets und Telefone</translation>
    </message>
    <message>
        <source>Connected: %1</source>
        <translation>Verbunden: %1</translation>
    </message>
    <message>
        <source>Pair a device</source>
        <translation>Gerät koppeln</translation>
    </message>
    <message>
        <source>A browser becomes a stop jamb, with nothing to install. The link is not encrypted, so use it on a home network only.</source>
        <translation>Ein Browser wird zur Registerstaffel, ohne Installation. Die Verbindung ist nicht verschlüsselt, also nur im Heimnetz verwenden.</translation>
    </message>
</context>
<context>
    <name>TestToneCard</name>
    <message>
        <source>Test tone</source>
        <translation>Testton</translation>
    </message>
    <message>
        <source>Test tone on channel %1</source>
        <translation>Testton auf Kanal %1</translation>
    </message>
    <message>
        <source>It needs an audio device.</source>
        <translation>Dafür ist ein Audiogerät nötig.</translation>
    </message>
    <message>
        <source>Press a channel to find its loudspeaker.</source>
        <translation>Einen Kanal drücken, um seinen Lautsprecher zu finden.</translation>
    </message>
    <message>
        <source>Channel %1 is for: %2</source>
        <translation>Kanal %1 ist für: %2</translation>
    </message>
    <message>
        <source>No output of this console uses channel %1.</source>
        <translation>Kein Ausgang dieser Orgel nutzt Kanal %1.</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message>
        <source>To the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Abspielen</translation>
    </message>
    <message>
        <source>Loop from this bar</source>
        <translation>Ab diesem Takt wiederholen</translation>
    </message>
    <message>
        <source>Previous bar</source>
        <translation>Voriger Takt</translation>
    </message>
    <message>
        <source>Bar %1 of %2</source>
        <translation>Takt %1 von %2</translation>
    </message>
    <message>
        <source>Next bar</source>
        <translation>Nächster Takt</translation>
    </message>
    <message>
        <source>Tempo</source>
        <translation>Tempo</translation>
    </message>
</context>
<context>
    <name>TuningCard</name>
    <message>
        <source>The whole organ</source>
        <translation>Die ganze Orgel</translation>
    </message>
    <message>
        <source>From a file or MIDI</source>
        <translation>Aus Datei oder MIDI</translation>
    </message>
    <message>
        <source>Tune to a Scala file</source>
        <translation>Nach einer Scala-Datei stimmen</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
</context>
<context>
    <name>VariantCard</name>
    <message>
        <source>Each change is saved in %1.</source>
        <translation>Jede Änderung wird in %1 gespeichert.</translation>
    </message>
    <message>
        <source>Your first change makes a console of your own. “%1” stays as it is.</source>
        <translation>Mit der ersten Änderung entsteht eine eigene Orgel. „%1“ bleibt unverändert.</translation>
    </message>
    <message>
        <source>Visitors get the console that the kiosk starts with. To make it this one, choose it once outside the kiosk.</source>
        <translation>Besucher erhalten die Orgel, mit der der Kiosk startet. Damit es diese ist, wählen Sie sie einmal außerhalb des Kiosks.</translation>
    </message>
    <message>
        <source>Save the knobs too</source>
        <translation>Auch die Regler speichern</translation>
    </message>
    <message>
        <source>The console then starts with them as they stand now.</source>
        <translation>Die Orgel startet dann mit ihrer jetzigen Stellung.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Umbenennen</translation>
    </message>
    <message>
        <source>Discard all changes</source>
        <translation>Alle Änderungen verwerfen</translation>
    </message>
</context>
<context>
    <name>VoicingEditor</name>
    <message>
        <source>Draw it alone</source>
        <translation>Allein ziehen</translation>
    </message>
    <message>
        <source>The pipe below</source>
        <translation>Nächsttiefere Pfeife</translation>
    </message>
    <message>
        <source>Pipe %1</source>
        <translation>Pfeife %1</translation>
    </message>
    <message>
        <source>The pipe above</source>
        <translation>Nächsthöhere Pfeife</translation>
    </message>
</context>
<context>
    <name>VoicingPage</name>
    <message>
        <source>Tuning and voicing</source>
        <translation>Stimmung und Intonation</translation>
    </message>
</context>
<context>
    <name>WiredKey</name>
    <message>
        <source>Rewired</source>
        <translation>Neu belegt</translation>
    </message>
    <message>
        <source>Give %1 its first wiring again</source>
        <translation>Ursprüngliche Belegung von %1 wiederherstellen</translation>
    </message>
    <message>
        <source>Rewire %1 from the drawbars</source>
        <translation>%1 mit der Zugriegelstellung belegen</translation>
    </message>
</context>
<context>
    <name>ZoneDialog</name>
    <message>
        <source>Zone</source>
        <translation>Zone</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Spielt</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nichts</translation>
    </message>
    <message>
        <source>Set by playing</source>
        <translation>Durch Spielen festlegen</translation>
    </message>
    <message>
        <source>Press the highest key</source>
        <translation>Höchste Taste drücken</translation>
    </message>
    <message>
        <source>Press the lowest key</source>
        <translation>Tiefste Taste drücken</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Gerät</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Alle Geräte</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanal</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Lowest key</source>
        <translation>Tiefste Taste</translation>
    </message>
    <message>
        <source>Highest key</source>
        <translation>Höchste Taste</translation>
    </message>
    <message>
        <source>Octave</source>
        <translation>Oktave</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponieren</translation>
    </message>
    <message>
        <source>Preset keys below the manual</source>
        <translation>Presettasten unterhalb des Manuals</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>halfmoon::AudioOutput</name>
    <message>
        <source>“%1” cannot be played: %2</source>
        <translation>„%1“ lässt sich nicht bespielen: %2</translation>
    </message>
    <message>
        <source>The audio device “%1” is not available, so “%2” plays until it is.</source>
        <translation>Das Audiogerät „%1“ ist nicht verfügbar; bis dahin spielt „%2“.</translation>
    </message>
    <message>
        <source>The audio device “%1” is not available, and there is no other. Sound returns as soon as one is.</source>
        <translation>Das Audiogerät „%1“ ist nicht verfügbar, und es gibt kein anderes. Der Ton kommt wieder, sobald eines da ist.</translation>
    </message>
    <message>
        <source>There is no audio device. Sound begins as soon as one is connected.</source>
        <translation>Es gibt kein Audiogerät. Der Ton beginnt, sobald eines angeschlossen wird.</translation>
    </message>
    <message>
        <source>The sound kept dropping out, so the buffer is now %1 frames. The Audio page can fix its size.</source>
        <translation>Der Ton setzte wiederholt aus, daher hat der Puffer jetzt %1 Samples. Auf der Seite Audio lässt sich seine Größe festlegen.</translation>
    </message>
</context>
<context>
    <name>halfmoon::ConsoleChooser</name>
    <message>
        <source>My organ</source>
        <translation>Meine Orgel</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 wurde nicht gespeichert: %2</translation>
    </message>
    <message>
        <source>Edit %1. The organ follows each time you save it.</source>
        <translation>Bearbeiten Sie %1. Die Orgel folgt bei jedem Speichern.</translation>
    </message>
</context>
<context>
    <name>halfmoon::ConsoleModel</name>
    <message>
        <source>Instrument</source>
        <translation>Instrument</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanal %1</translation>
    </message>
    <message>
        <source>Channels %1</source>
        <translation>Kanäle %1</translation>
    </message>
    <message>
        <source>Switches</source>
        <translation>Schalter</translation>
    </message>
</context>
<context>
    <name>halfmoon::GuideModel</name>
    <message>
        <source>Ready to play</source>
        <translation>Spielbereit</translation>
    </message>
    <message>
        <source>To bind a drawbar or a switch, press long on it or right-click it.</source>
        <translation>Zum Zuordnen einen Zugriegel oder Schalter lange drücken oder rechts anklicken.</translation>
    </message>
    <message>
        <source>Rock the pedal to and fro, and leave it fully open.</source>
        <translation>Das Pedal hin und her bewegen und ganz geöffnet lassen.</translation>
    </message>
    <message>
        <source>Now the one at the other end.</source>
        <translation>Jetzt die am anderen Ende.</translation>
    </message>
    <message>
        <source>Press your lowest pedal, then the highest.</source>
        <translation>Die tiefste Pedaltaste drücken, dann die höchste.</translation>
    </message>
    <message>
        <source>Press the lowest key of this manual, then the highest.</source>
        <translation>Die tiefste Taste dieses Manuals drücken, dann die höchste.</translation>
    </message>
</context>
<context>
    <name>halfmoon::LearnModel</name>
    <message>
        <source>Press the button.</source>
        <translation>Den Knopf drücken.</translation>
    </message>
    <message>
        <source>Move the knob, drawbar or pedal through its whole travel, and leave it at the maximum.</source>
        <translation>Regler, Zugriegel oder Pedal über den ganzen Weg bewegen und am Maximum stehen lassen.</translation>
    </message>
    <message>
        <source>Switch the button on, then off. With two buttons, press the one for on first.</source>
        <translation>Den Knopf ein- und wieder ausschalten. Bei zwei Knöpfen zuerst den für Ein drücken.</translation>
    </message>
    <message>
        <source>Press one button, or one for each position in turn. Or move a knob through its travel, and leave it at “%1”.</source>
        <translation>Einen Knopf drücken oder der Reihe nach einen für jede Stellung. Oder einen Regler ganz durchfahren und bei „%1“ stehen lassen.</translation>
    </message>
    <message>
        <source>This key would no longer play %1.</source>
        <translation>Diese Taste würde %1 nicht mehr spielen.</translation>
    </message>
    <message>
        <source>This would no longer work “%1”.</source>
        <translation>Damit ließe sich „%1“ nicht mehr bedienen.</translation>
    </message>
    <message>
        <source>Press the pedal, and let it go.</source>
        <translation>Treten Sie das Pedal, und lassen Sie es los.</translation>
    </message>
</context>
<context>
    <name>halfmoon::MidiHub</name>
    <message>
        <source>“%1” cannot be opened (%2). Another program may be using it.</source>
        <translation>„%1“ lässt sich nicht öffnen (%2). Vielleicht benutzt es ein anderes Programm.</translation>
    </message>
    <message>
        <source>Not connected: %1.</source>
        <translation>Nicht verbunden: %1.</translation>
    </message>
    <message>
        <source>No MIDI keyboard is connected. One can be plugged in at any time.</source>
        <translation>Keine MIDI-Klaviatur ist verbunden. Sie kann jederzeit angeschlossen werden.</translation>
    </message>
    <message>
        <source>This system offers no MIDI: there is no ALSA sequencer, JACK or PipeWire.</source>
        <translation>Dieses System bietet kein MIDI: Es gibt weder ALSA-Sequencer noch JACK oder PipeWire.</translation>
    </message>
</context>
<context>
    <name>halfmoon::MidiModel</name>
    <message>
        <source>Any keyboard</source>
        <translation>Beliebiges Keyboard</translation>
    </message>
</context>
<context>
    <name>halfmoon::PieceModel</name>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
</context>
<context>
    <name>halfmoon::Player</name>
    <message>
        <source>The drums on channel 10 are left out.</source>
        <translation>Das Schlagzeug auf Kanal 10 wird ausgelassen.</translation>
    </message>
    <message>
        <source>%1 is silent: no stop is drawn for it.</source>
        <translation>%1 schweigt: Kein Register ist dafür gezogen.</translation>
    </message>
    <message>
        <source>%1 is silent: its cancel key is down.</source>
        <translation>%1 schweigt: Die Löschtaste ist gedrückt.</translation>
    </message>
    <message>
        <source>%1 is silent: all its drawbars are pushed in.</source>
        <translation>%1 schweigt: Alle Zugriegel sind eingeschoben.</translation>
    </message>
</context>
<context>
    <name>halfmoon::PowerButton</name>
    <message>
        <source>The piston may not power the computer off. Allow that in Settings, or with “halfmoon remote --power-off yes”.</source>
        <translation>Der Knopf darf den Computer nicht ausschalten. Erlauben Sie das in den Einstellungen oder mit „halfmoon remote --power-off yes“.</translation>
    </message>
    <message>
        <source>The computer refuses to power off: %1</source>
        <translation>Der Computer verweigert das Ausschalten: %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::Recorder</name>
    <message>
        <source>Nothing is being recorded. %1</source>
        <translation>Es wird nichts aufgenommen. %1</translation>
    </message>
    <message>
        <source>Nothing has been played in the last ten minutes.</source>
        <translation>In den letzten zehn Minuten wurde nichts gespielt.</translation>
    </message>
    <message>
        <source>The music could not be saved, and is still in memory. %1</source>
        <translation>Die Musik konnte nicht gespeichert werden und ist noch im Arbeitsspeicher. %1</translation>
    </message>
    <message>
        <source>The disk was too slow, and the recording has a gap.</source>
        <translation>Der Datenträger war zu langsam, und die Aufnahme hat eine Lücke.</translation>
    </message>
    <message>
        <source>A recording ended early, and what it holds is safe. %1</source>
        <translation>Eine Aufnahme endete vorzeitig; ihr Inhalt ist gesichert. %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::RegistrationsModel</name>
    <message>
        <source>Undo recall</source>
        <translation>Abruf rückgängig</translation>
    </message>
    <message>
        <source>Undo store</source>
        <translation>Speichern rückgängig</translation>
    </message>
    <message>
        <source>Undo rename</source>
        <translation>Umbenennen rückgängig</translation>
    </message>
    <message>
        <source>Undo move</source>
        <translation>Verschieben rückgängig</translation>
    </message>
    <message>
        <source>Undo delete</source>
        <translation>Löschen rückgängig</translation>
    </message>
    <message>
        <source>Undo rewiring</source>
        <translation>Belegung rückgängig</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Teilen</translation>
    </message>
</context>
<context>
    <name>halfmoon::ResultModel</name>
    <message>
        <source>Wrong</source>
        <translation>Falsch</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Ausgelassen</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Zu früh</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Zu spät</translation>
    </message>
    <message>
        <source>Let go too soon</source>
        <translation>Zu früh losgelassen</translation>
    </message>
    <message>
        <source>Held too long</source>
        <translation>Zu lang gehalten</translation>
    </message>
</context>
<context>
    <name>halfmoon::RollModel</name>
    <message>
        <source>Bar %1</source>
        <translation>Takt %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::Session</name>
    <message>
        <source>Saved as %1</source>
        <translation>Gespeichert als %1</translation>
    </message>
    <message>
        <source>The console that was last played cannot be opened: %1</source>
        <translation>Die zuletzt gespielte Orgel lässt sich nicht öffnen: %1</translation>
    </message>
    <message>
        <source>The organ is being played</source>
        <translation>Die Orgel wird gespielt</translation>
    </message>
</context>
<context>
    <name>halfmoon::SoundModel</name>
    <message>
        <source>Undo adding</source>
        <translation>Hinzufügen rückgängig</translation>
    </message>
    <message>
        <source>Undo removal</source>
        <translation>Entfernen rückgängig</translation>
    </message>
    <message>
        <source>Undo move</source>
        <translation>Verschieben rückgängig</translation>
    </message>
    <message>
        <source>Undo change</source>
        <translation>Änderung rückgängig</translation>
    </message>
    <message>
        <source>Undo store</source>
        <translation>Speichern rückgängig</translation>
    </message>
    <message>
        <source>Undo rename</source>
        <translation>Umbenennen rückgängig</translation>
    </message>
    <message>
        <source>Undo delete</source>
        <translation>Löschen rückgängig</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Persönlicher Ordner</translation>
    </message>
    <message>
        <source>Used before</source>
        <translation>Schon verwendet</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Laufwerke</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Ausgang %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::TunesModel</name>
    <message>
        <source>French folk tune</source>
        <translation>Französische Volksweise</translation>
    </message>
    <message>
        <source>Ode to Joy</source>
        <translation>Ode an die Freude</translation>
    </message>
    <message>
        <source>French round</source>
        <translation>Französischer Kanon</translation>
    </message>
    <message>
        <source>American hymn tune</source>
        <translation>Amerikanisches Kirchenlied</translation>
    </message>
    <message>
        <source>Genevan Psalter</source>
        <translation>Genfer Psalter</translation>
    </message>
    <message>
        <source>Toccata in D minor</source>
        <translation>Toccata d-Moll</translation>
    </message>
</context>
</TS>
