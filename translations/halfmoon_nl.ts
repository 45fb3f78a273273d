<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl" sourcelanguage="en">
<context>
    <name>AboutPage</name>
    <message>
        <source>The organ</source>
        <translation>Het orgel</translation>
    </message>
    <message>
        <source>The turning speaker</source>
        <translation>De draaiende luidspreker</translation>
    </message>
    <message>
        <source>The standing cabinet</source>
        <translation>De stilstaande kast</translation>
    </message>
    <message>
        <source>About Halfmoon</source>
        <translation>Over Halfmoon</translation>
    </message>
    <message>
        <source>Version %1, with Qt %2</source>
        <translation>Versie %1, met Qt %2</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licentie</translation>
    </message>
    <message>
        <source>Halfmoon is free software under the GNU General Public License, version 3 or later. You may share and change it. It comes with no warranty.</source>
        <translation>Halfmoon is vrije software onder de GNU General Public License, versie 3 of later. U mag het delen en wijzigen. Er is geen garantie.</translation>
    </message>
    <message>
        <source>Hammond and Leslie are trademarks of their owners, who have no part in it.</source>
        <translation>Hammond en Leslie zijn merken van hun eigenaren, die er niet bij betrokken zijn.</translation>
    </message>
    <message>
        <source>Read the licence</source>
        <translation>Licentie lezen</translation>
    </message>
    <message>
        <source>Recordings behind the tonewheel organs</source>
        <translation>Opnamen voor de toonwielorgels</translation>
    </message>
    <message>
        <source>Recordings behind the pipes</source>
        <translation>Opnamen voor de pijpen</translation>
    </message>
    <message>
        <source>A rank that is fitted to recordings keeps their licence.</source>
        <translation>Een pijpenrij die naar opnamen is gemaakt, behoudt hun licentie.</translation>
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
        <translation>Opnieuw zoeken</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Apparaat</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Geen geluid</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Samplefrequentie</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Buffer</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 samples</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanalen</translation>
    </message>
    <message>
        <source>The JACK server sets the rate and the buffer.</source>
        <translation>De JACK-server bepaalt de frequentie en de buffer.</translation>
    </message>
    <message>
        <source>A smaller buffer answers sooner. If the sound crackles, choose a larger one.</source>
        <translation>Een kleinere buffer reageert sneller. Kies een grotere als het geluid kraakt.</translation>
    </message>
    <message>
        <source>Playing now</source>
        <translation>In gebruik</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latentie</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Haperingen</translation>
    </message>
    <message>
        <source>Real-time priority</source>
        <translation>Realtime-prioriteit</translation>
    </message>
    <message>
        <source>Granted</source>
        <translation>Verleend</translation>
    </message>
    <message>
        <source>Not granted</source>
        <translation>Niet verleend</translation>
    </message>
    <message>
        <source>Without it, other programs can interrupt the sound. Install rtkit, or give your user an rtprio limit in /etc/security/limits.d, and log in again.</source>
        <translation>Zonder kunnen andere programma&apos;s het geluid onderbreken. Installeer rtkit, of geef uw gebruiker een rtprio-limiet in /etc/security/limits.d, en meld u opnieuw aan.</translation>
    </message>
</context>
<context>
    <name>BarGesture</name>
    <message>
        <source>The arrow keys go from bar to bar, and with Shift they make a loop. Page Down goes to the next mistake.</source>
        <translation>De pijltoetsen gaan van maat naar maat en maken met Shift een lus. Page Down gaat naar de volgende fout.</translation>
    </message>
</context>
<context>
    <name>BindingRow</name>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
</context>
<context>
    <name>ChainEditor</name>
    <message>
        <source>Add an effect before %1</source>
        <translation>Effect toevoegen vóór %1</translation>
    </message>
    <message>
        <source>Plays: %1</source>
        <translation>Speelt: %1</translation>
    </message>
    <message>
        <source>Add an effect at the end</source>
        <translation>Effect aan het eind toevoegen</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Niets</translation>
    </message>
    <message>
        <source>Goes to: %1</source>
        <translation>Gaat naar: %1</translation>
    </message>
</context>
<context>
    <name>ChainUnit</name>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 van %3</translation>
    </message>
    <message>
        <source>Move %1 earlier</source>
        <translation>%1 naar voren</translation>
    </message>
    <message>
        <source>Move %1 later</source>
        <translation>%1 naar achteren</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 verwijderen</translation>
    </message>
</context>
<context>
    <name>ConsoleDialog</name>
    <message>
        <source>Choose a console</source>
        <translation>Kies een orgel</translation>
    </message>
    <message>
        <source>Start my own from this one</source>
        <translation>Eigen orgel op basis van dit orgel</translation>
    </message>
    <message>
        <source>Import an organ</source>
        <translation>Een orgel importeren</translation>
    </message>
</context>
<context>
    <name>ControlSlider</name>
    <message>
        <source>Reset %1</source>
        <translation>%1 herstellen</translation>
    </message>
</context>
<context>
    <name>ControllersTab</name>
    <message>
        <source>Profile</source>
        <translation>Profiel</translation>
    </message>
    <message>
        <source>Lamps and motor faders follow</source>
        <translation>Lampjes en motorfaders volgen</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Niet aangesloten</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Vergeten</translation>
    </message>
    <message>
        <source>Other devices</source>
        <translation>Andere apparaten</translation>
    </message>
    <message>
        <source>Learnt bindings</source>
        <translation>Geleerde toewijzingen</translation>
    </message>
    <message>
        <source>To bind a drawbar or a switch, press long on it or right-click it.</source>
        <translation>Houd een drawbar of schakelaar ingedrukt of klik er rechts op om hem toe te wijzen.</translation>
    </message>
    <message>
        <source>Soft takeover: no jumps</source>
        <translation>Waarde oppakken: geen sprongen</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
</context>
<context>
    <name>EffectDialog</name>
    <message>
        <source>Add an effect</source>
        <translation>Effect toevoegen</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>Leave the folder %1</source>
        <translation>De map %1 verlaten</translation>
    </message>
</context>
<context>
    <name>GuideDialog</name>
    <message>
        <source>Set up your keyboards</source>
        <translation>Klavieren instellen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Terug</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Klaar</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Volgende</translation>
    </message>
    <message>
        <source>I have none</source>
        <translation>Heb ik niet</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Console: %1</source>
        <translation>Orgel: %1</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Speeltafel</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Paneel</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Toetsen</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Vorige registratie</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registraties</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Volgende registratie</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Paniek: alle noten loslaten</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Afspelen</translation>
    </message>
</context>
<context>
    <name>HelpPage</name>
    <message>
        <source>Playing</source>
        <translation>Spelen</translation>
    </message>
    <message>
        <source>Top two rows</source>
        <translation>Bovenste twee rijen</translation>
    </message>
    <message>
        <source>The upper manual, from middle C</source>
        <translation>Het bovenmanuaal, vanaf de centrale C</translation>
    </message>
    <message>
        <source>Bottom two rows</source>
        <translation>Onderste twee rijen</translation>
    </message>
    <message>
        <source>The lower manual, an octave below</source>
        <translation>Het ondermanuaal, een octaaf lager</translation>
    </message>
    <message>
        <source>An octave down or up</source>
        <translation>Een octaaf lager of hoger</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Spatie</translation>
    </message>
    <message>
        <source>Rotary speaker slow or fast</source>
        <translation>Draaiende luidspreker langzaam of snel</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Paniek: alle noten loslaten</translation>
    </message>
    <message>
        <source>Previous or next registration</source>
        <translation>Vorige of volgende registratie</translation>
    </message>
    <message>
        <source>Getting about</source>
        <translation>Navigeren</translation>
    </message>
    <message>
        <source>Console, panel or keys</source>
        <translation>Speeltafel, paneel of toetsen</translation>
    </message>
    <message>
        <source>Menu, full screen</source>
        <translation>Menu, volledig scherm</translation>
    </message>
    <message>
        <source>Next control</source>
        <translation>Volgende regelaar</translation>
    </message>
    <message>
        <source>Move the control</source>
        <translation>De regelaar verstellen</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Enter</translation>
    </message>
    <message>
        <source>Throw the switch, or play the key</source>
        <translation>De schakelaar omzetten of de toets spelen</translation>
    </message>
    <message>
        <source>Delete key</source>
        <translation>Delete</translation>
    </message>
    <message>
        <source>Back to the starting value</source>
        <translation>Terug naar de beginwaarde</translation>
    </message>
    <message>
        <source>Fingers and mouse</source>
        <translation>Vingers en muis</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Vegen</translation>
    </message>
    <message>
        <source>Along the keys: a glissando. Across the drawbars: draw their shape.</source>
        <translation>Over de toetsen: een glissando. Over de drawbars: hun vorm tekenen.</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Muiswiel</translation>
    </message>
    <message>
        <source>Moves the control under the pointer</source>
        <translation>Verstelt de regelaar onder de aanwijzer</translation>
    </message>
    <message>
        <source>Long press</source>
        <translation>Lang indrukken</translation>
    </message>
    <message>
        <source>Binds a control to MIDI, as a right click does</source>
        <translation>Koppelt een regelaar aan MIDI, net als een rechtsklik</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Toetsen en gebaren</translation>
    </message>
    <message>
        <source>Play or pause the piece, record, keep that</source>
        <translation>Stuk afspelen of pauzeren, opnemen, bewaren</translation>
    </message>
</context>
<context>
    <name>HoldPedalsCard</name>
    <message>
        <source>Sustain and sostenuto</source>
        <translation>Sustain en sostenuto</translation>
    </message>
    <message>
        <source>Sustain pedal</source>
        <translation>Sustainpedaal</translation>
    </message>
    <message>
        <source>Leslie, or else holds</source>
        <translation>Leslie, anders vasthouden</translation>
    </message>
    <message>
        <source>Holds its own keys</source>
        <translation>Houdt eigen toetsen vast</translation>
    </message>
    <message>
        <source>Holds %1</source>
        <translation>Houdt vast: %1</translation>
    </message>
    <message>
        <source>Or teach any pedal to hold one keyboard:</source>
        <translation>Of leer een pedaal om één klavier vast te houden:</translation>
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
        <translation>De controllerindeling is nu het profiel van alle apparaten zonder eigen profiel: %1</translation>
    </message>
    <message>
        <source>The sound settings are a console of your own: %1</source>
        <translation>De klankinstellingen zijn een eigen orgel: %1</translation>
    </message>
    <message>
        <source>Registrations in the bank “%1”: %2</source>
        <translation>Registraties in de bank ‘%1’: %2</translation>
    </message>
    <message>
        <source>The transpositions are in the keyboards&apos; set-up.</source>
        <translation>De transposities staan bij de instellingen van de klavieren.</translation>
    </message>
    <message>
        <source>The file has nothing that Halfmoon can take.</source>
        <translation>Het bestand bevat niets dat Halfmoon kan overnemen.</translation>
    </message>
</context>
<context>
    <name>ImportOrganDialog</name>
    <message>
        <source>Import an organ</source>
        <translation>Een orgel importeren</translation>
    </message>
    <message>
        <source>Choose a GrandOrgue .organ or .orgue file, or an Aeolus instrument. The set&apos;s licence holds for the new console too.</source>
        <translation>Kies een .organ- of .orgue-bestand van GrandOrgue, of een Aeolus-instrument. De licentie van de set geldt ook voor de nieuwe speeltafel.</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Persoonlijke map</translation>
    </message>
</context>
<context>
    <name>ImportProgress</name>
    <message>
        <source>Importing %1</source>
        <translation>%1 wordt geïmporteerd</translation>
    </message>
    <message>
        <source>Listening to the pipes</source>
        <translation>De pijpen worden beluisterd</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>Nog ongeveer %1 s</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>Nog ongeveer %1 min</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
</context>
<context>
    <name>ImportTab</name>
    <message>
        <source>From setBfree</source>
        <translation>Uit setBfree</translation>
    </message>
    <message>
        <source>Choose a .pgm file of programmes or a .cfg file with a controller map. Nothing of yours is overwritten.</source>
        <translation>Kies een .pgm-bestand met programma’s of een .cfg-bestand met een controllerindeling. Er wordt niets overschreven.</translation>
    </message>
</context>
<context>
    <name>ImportedOrganDialog</name>
    <message>
        <source>Left out</source>
        <translation>Weggelaten</translation>
    </message>
    <message>
        <source>Play it</source>
        <translation>Bespelen</translation>
    </message>
</context>
<context>
    <name>Instrument</name>
    <message>
        <source>This console has outputs on %1 channels and the audio device has %2, so all of them are mixed down.</source>
        <translation>Dit orgel heeft uitgangen op %1 kanalen en het audioapparaat heeft er %2, dus worden ze allemaal samengemengd.</translation>
    </message>
    <message>
        <source>“%1” made a sound out of all bounds, and was silenced and reset.</source>
        <translation>‘%1’ maakte een geluid buiten alle grenzen en is gedempt en hersteld.</translation>
    </message>
    <message>
        <source>The MIDI keyboards are split or transposed.</source>
        <translation>De MIDI-klavieren zijn gesplitst of getransponeerd.</translation>
    </message>
</context>
<context>
    <name>KeyFingers</name>
    <message>
        <source>key %1</source>
        <translation>toets %1</translation>
    </message>
    <message>
        <source>The arrow keys choose a key, and Enter plays it.</source>
        <translation>De pijltjestoetsen kiezen een toets, Enter speelt die.</translation>
    </message>
</context>
<context>
    <name>KeyboardsTab</name>
    <message>
        <source>Zones</source>
        <translation>Zones</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Assistent</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Splitsen</translation>
    </message>
    <message>
        <source>Add a zone</source>
        <translation>Zone toevoegen</translation>
    </message>
    <message>
        <source>Where no zone applies: %1.</source>
        <translation>Waar geen zone geldt: %1.</translation>
    </message>
    <message>
        <source>channel %1 plays %2</source>
        <translation>kanaal %1 speelt %2</translation>
    </message>
    <message>
        <source>All keyboards</source>
        <translation>Alle klavieren</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponeren</translation>
    </message>
    <message>
        <source>Lower to pedal</source>
        <translation>Ondermanuaal aan pedaal</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Uit</translation>
    </message>
    <message>
        <source>Bass note</source>
        <translation>Bastoon</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>Alle tonen</translation>
    </message>
    <message>
        <source>Coupled up to</source>
        <translation>Gekoppeld tot</translation>
    </message>
    <message>
        <source>Press the key where the upper manual should begin. The keys below it will play the lower manual.</source>
        <translation>Druk op de toets waar het bovenmanuaal moet beginnen. De toetsen eronder spelen het ondermanuaal.</translation>
    </message>
</context>
<context>
    <name>KeysRow</name>
    <message>
        <source>%1: an octave down</source>
        <translation>%1: een octaaf lager</translation>
    </message>
    <message>
        <source>%1: an octave up</source>
        <translation>%1: een octaaf hoger</translation>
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
        <translation>Een drawbarorgel met draaiende luidspreker voor de kleinste computers.</translation>
    </message>
    <message>
        <source>Aged</source>
        <translation>Verouderd</translation>
    </message>
    <message>
        <source>Amplifier</source>
        <translation>Versterker</translation>
    </message>
    <message>
        <source>Angle between the horn microphones</source>
        <translation>Hoek van de hoornmicrofoons</translation>
    </message>
    <message>
        <source>A♯</source>
        <translation>A♯</translation>
    </message>
    <message>
        <source>B</source>
        <translation>B</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>Laag</translation>
    </message>
    <message>
        <source>Bass corner</source>
        <translation>Kantelpunt laag</translation>
    </message>
    <message>
        <source>Big band shout</source>
        <translation>Bigbandtutti</translation>
    </message>
    <message>
        <source>Blues and rock</source>
        <translation>Blues en rock</translation>
    </message>
    <message>
        <source>C</source>
        <translation>C</translation>
    </message>
    <message>
        <source>C Normal</source>
        <translation>C normaal</translation>
    </message>
    <message>
        <source>C Small</source>
        <translation>C licht</translation>
    </message>
    <message>
        <source>Cabinet reverberation</source>
        <translation>Kastgalm</translation>
    </message>
    <message>
        <source>Cam</source>
        <translation>Nok</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Uit</translation>
    </message>
    <message>
        <source>Capacitors</source>
        <translation>Condensatoren</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Plafond</translation>
    </message>
    <message>
        <source>Cello</source>
        <translation>Cello</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Midden</translation>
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
        <translation>Chorusaandeel</translation>
    </message>
    <message>
        <source>Church</source>
        <translation>Kerk</translation>
    </message>
    <message>
        <source>Clarinet</source>
        <translation>Klarinet</translation>
    </message>
    <message>
        <source>Clarinet solo</source>
        <translation>Klarinetsolo</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Speeltafel</translation>
    </message>
    <message>
        <source>Contact bounce</source>
        <translation>Contactdender</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Contacten</translation>
    </message>
    <message>
        <source>Convolution</source>
        <translation>Convolutie</translation>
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
        <translation>Uitsterven</translation>
    </message>
    <message>
        <source>Decay at 1 kHz</source>
        <translation>Nagalm bij 1 kHz</translation>
    </message>
    <message>
        <source>Decay at 125 Hz</source>
        <translation>Nagalm bij 125 Hz</translation>
    </message>
    <message>
        <source>Decay at 8 kHz</source>
        <translation>Nagalm bij 8 kHz</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Vertraging</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Diepte</translation>
    </message>
    <message>
        <source>Diapason, Gamba and Flute</source>
        <translation>Prestant, gamba en fluit</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>Verdubbeling</translation>
    </message>
    <message>
        <source>Double&apos;s delay</source>
        <translation>Vertraging verdubbeling</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Dubbelaar</translation>
    </message>
    <message>
        <source>Drawbar steps</source>
        <translation>Drawbarstappen</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Verloop</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Oversturing</translation>
    </message>
    <message>
        <source>Drum to horn</source>
        <translation>Trommel / hoorn</translation>
    </message>
    <message>
        <source>Dry and percussive</source>
        <translation>Droog en percussief</translation>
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
        <translation>Effectpedalen</translation>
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
        <translation>Voorbeeldklank</translation>
    </message>
    <message>
        <source>Example timbre, from 16&apos;</source>
        <translation>Voorbeeldklank, vanaf 16&apos;</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentieel</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Zwelpedaal</translation>
    </message>
    <message>
        <source>F</source>
        <translation>F</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>Fabriek</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Snel</translation>
    </message>
    <message>
        <source>Fast decay time</source>
        <translation>Korte uitsterftijd</translation>
    </message>
    <message>
        <source>Favour treble</source>
        <translation>Nadruk op hoog</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Terugkoppeling</translation>
    </message>
    <message>
        <source>First three</source>
        <translation>De eerste drie</translation>
    </message>
    <message>
        <source>Flanger</source>
        <translation>Flanger</translation>
    </message>
    <message>
        <source>Flute and String</source>
        <translation>Fluit en strijker</translation>
    </message>
    <message>
        <source>Flutes 8&apos; and 4&apos;</source>
        <translation>Fluiten 8&apos; en 4&apos;</translation>
    </message>
    <message>
        <source>Flutter</source>
        <translation>Flutter</translation>
    </message>
    <message>
        <source>French Horn</source>
        <translation>Hoorn</translation>
    </message>
    <message>
        <source>Full Great</source>
        <translation>Vol hoofdwerk</translation>
    </message>
    <message>
        <source>Full Great with 16&apos;</source>
        <translation>Vol hoofdwerk met 16&apos;</translation>
    </message>
    <message>
        <source>Full Swell</source>
        <translation>Vol zwelwerk</translation>
    </message>
    <message>
        <source>Full organ</source>
        <translation>Volle werk</translation>
    </message>
    <message>
        <source>Full praise</source>
        <translation>Volle lofprijzing</translation>
    </message>
    <message>
        <source>Full theatre</source>
        <translation>Vol theaterorgel</translation>
    </message>
    <message>
        <source>Full tibias</source>
        <translation>Alle tibia’s</translation>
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
        <translation>Versterking</translation>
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
        <translation>Hoofdwerk zonder tongwerken</translation>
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
        <translation>Boventoon</translation>
    </message>
    <message>
        <source>High cut</source>
        <translation>Hoog-af</translation>
    </message>
    <message>
        <source>High middle</source>
        <translation>Hoog-midden</translation>
    </message>
    <message>
        <source>High middle Q</source>
        <translation>Q hoog-midden</translation>
    </message>
    <message>
        <source>High middle frequency</source>
        <translation>Frequentie hoog-midden</translation>
    </message>
    <message>
        <source>Hollow ballad</source>
        <translation>Holle ballad</translation>
    </message>
    <message>
        <source>Hymn</source>
        <translation>Koraal</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Omgekeerd</translation>
    </message>
    <message>
        <source>Jazz</source>
        <translation>Jazz</translation>
    </message>
    <message>
        <source>Key click</source>
        <translation>Toetsklik</translation>
    </message>
    <message>
        <source>Key depth from aftertouch</source>
        <translation>Toetsdiepte via aftertouch</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Overspraak</translation>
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
        <translation>Niveau</translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation>Begrenzer</translation>
    </message>
    <message>
        <source>Low cut</source>
        <translation>Laag-af</translation>
    </message>
    <message>
        <source>Low middle</source>
        <translation>Laag-midden</translation>
    </message>
    <message>
        <source>Low middle Q</source>
        <translation>Q laag-midden</translation>
    </message>
    <message>
        <source>Low middle frequency</source>
        <translation>Frequentie laag-midden</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Ondermanuaal</translation>
    </message>
    <message>
        <source>Lower preset</source>
        <translation>Preset ondermanuaal</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Hoofd</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Gemiddelde vertraging</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Gemeten</translation>
    </message>
    <message>
        <source>Meditation</source>
        <translation>Meditatie</translation>
    </message>
    <message>
        <source>Memphis soul</source>
        <translation>Memphissoul</translation>
    </message>
    <message>
        <source>Microphone distance</source>
        <translation>Afstand microfoons</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mix</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Beweging</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominaal</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normaal</translation>
    </message>
    <message>
        <source>Oboe Horn</source>
        <translation>Hobo</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Uit</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Aan</translation>
    </message>
    <message>
        <source>Open Diapason</source>
        <translation>Prestant</translation>
    </message>
    <message>
        <source>Own speakers</source>
        <translation>Eigen luidsprekers</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Panorama</translation>
    </message>
    <message>
        <source>Pedal</source>
        <translation>Pedaal</translation>
    </message>
    <message>
        <source>Perc.</source>
        <translation>Perc.</translation>
    </message>
    <message>
        <source>Percussion</source>
        <translation>Percussie</translation>
    </message>
    <message>
        <source>Percussion decay</source>
        <translation>Uitsterven van de percussie</translation>
    </message>
    <message>
        <source>Percussion harmonic</source>
        <translation>Boventoon van de percussie</translation>
    </message>
    <message>
        <source>Percussion level</source>
        <translation>Niveau van de percussie</translation>
    </message>
    <message>
        <source>Percussion volume</source>
        <translation>Volume van de percussie</translation>
    </message>
    <message>
        <source>Phaser</source>
        <translation>Phaser</translation>
    </message>
    <message>
        <source>Pitch depth</source>
        <translation>Diepte toonhoogte</translation>
    </message>
    <message>
        <source>Pre-delay</source>
        <translation>Predelay</translation>
    </message>
    <message>
        <source>Preaching chords</source>
        <translation>Preekakkoorden</translation>
    </message>
    <message>
        <source>Preamp</source>
        <translation>Voorversterker</translation>
    </message>
    <message>
        <source>Progressive lead</source>
        <translation>Progrocksolo</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Snelheid</translation>
    </message>
    <message>
        <source>Reggae bubble</source>
        <translation>Reggaebubble</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Hersteltijd</translation>
    </message>
    <message>
        <source>Response gain</source>
        <translation>Niveau impulsrespons</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Galm</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Ruimte</translation>
    </message>
    <message>
        <source>Rotary</source>
        <translation>Rotor</translation>
    </message>
    <message>
        <source>Rotary speaker</source>
        <translation>Rotorluidspreker</translation>
    </message>
    <message>
        <source>Rotary-lite</source>
        <translation>Rotor (licht)</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Loop</translation>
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
        <translation>Scannerbrom</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Tweede</translation>
    </message>
    <message>
        <source>Silk</source>
        <translation>Zijde</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Sixties ballad</source>
        <translation>Sixtiesballad</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Grootte</translation>
    </message>
    <message>
        <source>Slap-back</source>
        <translation>Korte echo</translation>
    </message>
    <message>
        <source>Slap-back&apos;s delay</source>
        <translation>Vertraging korte echo</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Traag</translation>
    </message>
    <message>
        <source>Slow blues</source>
        <translation>Langzame blues</translation>
    </message>
    <message>
        <source>Slow decay time</source>
        <translation>Lange uitsterftijd</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Zacht</translation>
    </message>
    <message>
        <source>Soft flutes</source>
        <translation>Zachte fluiten</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Luidsprekers</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Snelheid</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Veergalm</translation>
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
        <translation>Labels::Stop</translation>
    </message>
    <message>
        <source>Stopped Flute</source>
        <translation>Holpijp</translation>
    </message>
    <message>
        <source>Subwoofer</source>
        <translation>Subwoofer</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Zwaai</translation>
    </message>
    <message>
        <source>Sweep each way</source>
        <translation>Zwaai per richting</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Zwelwerk</translation>
    </message>
    <message>
        <source>Swell Diapason</source>
        <translation>Vioolprestant</translation>
    </message>
    <message>
        <source>The B-3 with a pedalboard of effects, two Leslies, a stationary cabinet and a subwoofer, on seven channels.</source>
        <translation>De B-3 met effectpedalen, twee Leslies, een vaste toonkast en een subwoofer, op zeven kanalen.</translation>
    </message>
    <message>
        <source>The B-3&apos;s organ in a home cabinet, with spring reverb and its own speakers beside the Leslie.</source>
        <translation>De B-3 in een huiskamerkast, met veergalm en eigen luidsprekers naast de Leslie.</translation>
    </message>
    <message>
        <source>The first Hammond, of 1935: a tremulant, plain wheels down to 32 Hz, and no scanner, percussion or Leslie.</source>
        <translation>De eerste Hammond, uit 1935: een tremulant, gewone toonwielen tot 32 Hz, en geen scanner, percussie of Leslie.</translation>
    </message>
    <message>
        <source>The spinet: two offset manuals of 44 keys, 12 pedals, percussion, and no preset keys or foldback.</source>
        <translation>Het spinet: twee verspringende manualen van 44 toetsen, 12 pedalen, percussie, en geen presettoetsen of repetitie.</translation>
    </message>
    <message>
        <source>Theatre</source>
        <translation>Theater</translation>
    </message>
    <message>
        <source>Third</source>
        <translation>Derde</translation>
    </message>
    <message>
        <source>Throb</source>
        <translation>Pulseren</translation>
    </message>
    <message>
        <source>Tibia Clausa</source>
        <translation>Tibia Clausa</translation>
    </message>
    <message>
        <source>Tibias 16&apos;, 8&apos; and 4&apos;</source>
        <translation>Tibia’s 16&apos;, 8&apos; en 4&apos;</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Toon</translation>
    </message>
    <message>
        <source>Tone cabinet</source>
        <translation>Toonkast</translation>
    </message>
    <message>
        <source>Treble</source>
        <translation>Hoog</translation>
    </message>
    <message>
        <source>Treble corner</source>
        <translation>Kantelpunt hoog</translation>
    </message>
    <message>
        <source>Tremolo</source>
        <translation>Tremolo</translation>
    </message>
    <message>
        <source>Tremolo depth</source>
        <translation>Tremolodiepte</translation>
    </message>
    <message>
        <source>Tremulant</source>
        <translation>Tremulant</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Driehoek</translation>
    </message>
    <message>
        <source>Trumpet</source>
        <translation>Trompet</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Stemming</translation>
    </message>
    <message>
        <source>Two manuals and 25 pedals on one tonewheel generator, through a Leslie 122.</source>
        <translation>Twee manualen en 25 pedalen op één toonwielgenerator, via een Leslie 122.</translation>
    </message>
    <message>
        <source>Unsteadiness</source>
        <translation>Onrust</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Bovenmanuaal</translation>
    </message>
    <message>
        <source>Upper preset</source>
        <translation>Preset bovenmanuaal</translation>
    </message>
    <message>
        <source>V Normal</source>
        <translation>V normaal</translation>
    </message>
    <message>
        <source>V Small</source>
        <translation>V licht</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>Vibrato Great</source>
        <translation>Vibrato onder</translation>
    </message>
    <message>
        <source>Vibrato Lower</source>
        <translation>Vibrato onder</translation>
    </message>
    <message>
        <source>Vibrato Solo</source>
        <translation>Vibrato solo</translation>
    </message>
    <message>
        <source>Vibrato Swell</source>
        <translation>Vibrato boven</translation>
    </message>
    <message>
        <source>Vibrato and Chorus</source>
        <translation>Vibrato en chorus</translation>
    </message>
    <message>
        <source>Vibrato and chorus</source>
        <translation>Vibrato en chorus</translation>
    </message>
    <message>
        <source>Vibrato, lower</source>
        <translation>Vibrato, ondermanuaal</translation>
    </message>
    <message>
        <source>Vibrato, upper</source>
        <translation>Vibrato, bovenmanuaal</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Vox Humana</source>
        <translation>Vox humana</translation>
    </message>
    <message>
        <source>Wall reflections</source>
        <translation>Wandreflecties</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Golfvorm</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Fluitje</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Breedte</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>cent</translation>
    </message>
    <message>
        <source>octaves</source>
        <translation>octaven</translation>
    </message>
    <message>
        <source>Accompaniment</source>
        <translation>Begeleiding</translation>
    </message>
    <message>
        <source>Auditorium</source>
        <translation>Zaal</translation>
    </message>
    <message>
        <source>Choir</source>
        <translation>Positief</translation>
    </message>
    <message>
        <source>Choir box</source>
        <translation>Zwelkast van het positief</translation>
    </message>
    <message>
        <source>Crescendo</source>
        <translation>Crescendo</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Gelijkzwevend</translation>
    </message>
    <message>
        <source>General cancel</source>
        <translation>Oplosser</translation>
    </message>
    <message>
        <source>Great</source>
        <translation>Hoofdwerk</translation>
    </message>
    <message>
        <source>Kirnberger</source>
        <translation>Kirnberger</translation>
    </message>
    <message>
        <source>Last general</source>
        <translation>Laatste generale combinatie</translation>
    </message>
    <message>
        <source>Main chamber</source>
        <translation>Hoofdkamer</translation>
    </message>
    <message>
        <source>Meantone</source>
        <translation>Middentoon</translation>
    </message>
    <message>
        <source>Memory level</source>
        <translation>Geheugenniveau</translation>
    </message>
    <message>
        <source>Memory level down</source>
        <translation>Geheugenniveau omlaag</translation>
    </message>
    <message>
        <source>Memory level up</source>
        <translation>Geheugenniveau omhoog</translation>
    </message>
    <message>
        <source>Next general</source>
        <translation>Volgende combinatie</translation>
    </message>
    <message>
        <source>Pipe to voice</source>
        <translation>Te intoneren pijp</translation>
    </message>
    <message>
        <source>Pitch of A</source>
        <translation>Toonhoogte van a′</translation>
    </message>
    <message>
        <source>Previous general</source>
        <translation>Vorige combinatie</translation>
    </message>
    <message>
        <source>Pythagorean</source>
        <translation>Pythagoreïsch</translation>
    </message>
    <message>
        <source>Rank to voice</source>
        <translation>Te intoneren pijpenrij</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Vastleggen</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Solo chamber</source>
        <translation>Solokamer</translation>
    </message>
    <message>
        <source>Swell box</source>
        <translation>Zwelkast</translation>
    </message>
    <message>
        <source>Temperament</source>
        <translation>Stemming</translation>
    </message>
    <message>
        <source>Transposer</source>
        <translation>Transpositeur</translation>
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
        <translation>Winddaling</translation>
    </message>
    <message>
        <source>dB/octave</source>
        <translation>dB/octaaf</translation>
    </message>
    <message>
        <source>Church organ</source>
        <translation>Kerkorgel</translation>
    </message>
    <message>
        <source>Theatre organ</source>
        <translation>Theaterorgel</translation>
    </message>
    <message>
        <source>Model A</source>
        <translation>Model A</translation>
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
        <translation>Kast</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>Zuiver</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Staat</translation>
    </message>
    <message>
        <source>Direct sound</source>
        <translation>Direct geluid</translation>
    </message>
    <message>
        <source>Drum speed, fast</source>
        <translation>Trommel, snel</translation>
    </message>
    <message>
        <source>Drum speed, slow</source>
        <translation>Trommel, langzaam</translation>
    </message>
    <message>
        <source>Drum stopped</source>
        <translation>Trommel stil</translation>
    </message>
    <message>
        <source>Drum time to slow down</source>
        <translation>Uitlooptijd trommel</translation>
    </message>
    <message>
        <source>Drum time to speed up</source>
        <translation>Aanlooptijd trommel</translation>
    </message>
    <message>
        <source>Foldback</source>
        <translation>Repetitie</translation>
    </message>
    <message>
        <source>Horn speed, fast</source>
        <translation>Hoorn, snel</translation>
    </message>
    <message>
        <source>Horn speed, slow</source>
        <translation>Hoorn, langzaam</translation>
    </message>
    <message>
        <source>Horn time to slow down</source>
        <translation>Uitlooptijd hoorn</translation>
    </message>
    <message>
        <source>Horn time to speed up</source>
        <translation>Aanlooptijd hoorn</translation>
    </message>
    <message>
        <source>Keep the 1&apos; drawbar</source>
        <translation>1&apos;-drawbar behouden</translation>
    </message>
    <message>
        <source>Key click colour</source>
        <translation>Kleur van de toetsklik</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Netbrom</translation>
    </message>
    <message>
        <source>Mains, Hz</source>
        <translation>Lichtnet, Hz</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Midden</translation>
    </message>
    <message>
        <source>No drop in volume</source>
        <translation>Geen volumedaling</translation>
    </message>
    <message>
        <source>Pedal sustain</source>
        <translation>Pedaalsustain</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stack</translation>
    </message>
    <message>
        <source>Strike on every key</source>
        <translation>Bij elke toets</translation>
    </message>
    <message>
        <source>Sustain time</source>
        <translation>Sustaintijd</translation>
    </message>
    <message>
        <source>Two microphones on the drum</source>
        <translation>Twee microfoons bij de trommel</translation>
    </message>
    <message>
        <source>Ahrend</source>
        <translation>Ahrend</translation>
    </message>
    <message>
        <source>Ballads</source>
        <translation>Ballads</translation>
    </message>
    <message>
        <source>Baroque</source>
        <translation>Barok</translation>
    </message>
    <message>
        <source>Celestes</source>
        <translation>Zwevingen</translation>
    </message>
    <message>
        <source>Comedy chase</source>
        <translation>Dolle achtervolging</translation>
    </message>
    <message>
        <source>Congregation</source>
        <translation>Samenzang</translation>
    </message>
    <message>
        <source>Cornet and Krummhorn</source>
        <translation>Cornet en kromhoorn</translation>
    </message>
    <message>
        <source>Foundations and oboe</source>
        <translation>Grondstemmen en hobo</translation>
    </message>
    <message>
        <source>French toccata</source>
        <translation>Franse toccata</translation>
    </message>
    <message>
        <source>Grand finale</source>
        <translation>Grote finale</translation>
    </message>
    <message>
        <source>Grand jeu</source>
        <translation>Grand jeu</translation>
    </message>
    <message>
        <source>Hymn without pedals</source>
        <translation>Koraal zonder pedaal</translation>
    </message>
    <message>
        <source>Hymns</source>
        <translation>Koralen</translation>
    </message>
    <message>
        <source>Kellner</source>
        <translation>Kellner</translation>
    </message>
    <message>
        <source>Last verse</source>
        <translation>Slotvers</translation>
    </message>
    <message>
        <source>Lehman</source>
        <translation>Lehman</translation>
    </message>
    <message>
        <source>March</source>
        <translation>Mars</translation>
    </message>
    <message>
        <source>Music box</source>
        <translation>Speeldoos</translation>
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
        <translation>Zacht vers</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <translation>Ritme</translation>
    </message>
    <message>
        <source>Romantic</source>
        <translation>Romantiek</translation>
    </message>
    <message>
        <source>Root note</source>
        <translation>Grondtoon</translation>
    </message>
    <message>
        <source>Sesquialtera solo</source>
        <translation>Sesquialter uitkomend</translation>
    </message>
    <message>
        <source>Shimmering strings</source>
        <translation>Glinsterende strijkers</translation>
    </message>
    <message>
        <source>Silent film</source>
        <translation>Stomme film</translation>
    </message>
    <message>
        <source>Sleigh ride</source>
        <translation>Arrensleerit</translation>
    </message>
    <message>
        <source>Spanish dance</source>
        <translation>Spaanse dans</translation>
    </message>
    <message>
        <source>Three manuals and 32 pedals: 42 stops on drawknobs, in a stone church.</source>
        <translation>Drie klavieren en 32 pedaaltoetsen: 42 registers met trekkers, in een stenen kerk.</translation>
    </message>
    <message>
        <source>Tibia and Vox</source>
        <translation>Tibia en Vox</translation>
    </message>
    <message>
        <source>Trio sonata</source>
        <translation>Triosonate</translation>
    </message>
    <message>
        <source>Tuba serenade</source>
        <translation>Tubaserenade</translation>
    </message>
    <message>
        <source>Tuba tune</source>
        <translation>Tubasolo</translation>
    </message>
    <message>
        <source>Tuning of one key</source>
        <translation>Stemming van één toets</translation>
    </message>
    <message>
        <source>Two manuals and ten ranks in two chambers, with second touch, percussions and a toy counter.</source>
        <translation>Twee manualen en tien pijpenrijen in twee kamers, met second touch, slagwerk en effecten.</translation>
    </message>
    <message>
        <source>Chapel organ</source>
        <translation>Kapelorgel</translation>
    </message>
    <message>
        <source>MAN. SW.</source>
        <translation>MAN. SW.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Manuaal</translation>
    </message>
    <message>
        <source>One manual and pedals, after Lars Palo&apos;s recordings in Bureå, Sweden (CC BY-SA 2.5).</source>
        <translation>Eén manuaal en pedaal, naar de opnamen van Lars Palo in Bureå, Zweden (CC BY-SA 2.5).</translation>
    </message>
    <message>
        <source>PEDAL</source>
        <translation>PEDAAL</translation>
    </message>
    <message>
        <source>Tremulants</source>
        <translation>Tremulanten</translation>
    </message>
    <message>
        <source>Ventils</source>
        <translation>Afsluiters</translation>
    </message>
    <message>
        <source>Generals</source>
        <translation>Generaal</translation>
    </message>
    <message>
        <source>Stepper</source>
        <translation>Sequencer</translation>
    </message>
    <message>
        <source>Toy counter</source>
        <translation>Effecten</translation>
    </message>
    <message>
        <source>Drawbars</source>
        <translation>Drawbars</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Helderheid</translation>
    </message>
    <message>
        <source>General %1</source>
        <translation>Generale combinatie %1</translation>
    </message>
    <message>
        <source>The %1 keyboard plays</source>
        <translation>Het klavier %1 speelt</translation>
    </message>
    <message>
        <source>Tremulant depth</source>
        <translation>Diepte van de tremulant</translation>
    </message>
    <message>
        <source>Tremulant rate</source>
        <translation>Snelheid van de tremulant</translation>
    </message>
    <message>
        <source>A Leslie 122 or 145, with horn and drum turning in their cabinet; or a guitar stack.</source>
        <translation>Een Leslie 122 of 145, met draaiende hoorn en trommel; of een gitaarkast.</translation>
    </message>
    <message>
        <source>A dense stereo reverb, from a parlour to a cathedral, with its decay set by band.</source>
        <translation>Een dichte stereogalm, van huiskamer tot kathedraal, met galmtijd per band.</translation>
    </message>
    <message>
        <source>A reverb tank of two or three springs, in which every echo is a rising chirp.</source>
        <translation>Een galmbak met twee of drie veren, waarin elke echo omhoog tjilpt.</translation>
    </message>
    <message>
        <source>A rotating speaker for the smallest computers, made of two spectral delay filters.</source>
        <translation>Een rotorluidspreker voor de kleinste computers, uit twee spectrale vertragingsfilters.</translation>
    </message>
    <message>
        <source>A swell box, which grows softer and darker as its shutters close.</source>
        <translation>Een zwelkast, die zachter en donkerder klinkt als de jaloezieën sluiten.</translation>
    </message>
    <message>
        <source>Adds a second player who is never quite in time, and a single slap-back echo.</source>
        <translation>Voegt een tweede speler toe die nooit helemaal gelijk loopt, en één korte echo.</translation>
    </message>
    <message>
        <source>Adds copies of the sound that drift in pitch, each from its own place between the speakers.</source>
        <translation>Voegt zwevende kopieën van de klank toe, elk op een eigen plek tussen de luidsprekers.</translation>
    </message>
    <message>
        <source>Holds peaks under a ceiling and leaves everything below it untouched.</source>
        <translation>Houdt pieken onder een plafond en laat alles daaronder ongemoeid.</translation>
    </message>
    <message>
        <source>Plays the sound through a recorded impulse response of a church, a cabinet or a spring.</source>
        <translation>Stuurt de klank door de opgenomen impulsrespons van een kerk, een kast of een veer.</translation>
    </message>
    <message>
        <source>Shakes the loudness, as the Model A&apos;s cam does, or loudness and pitch, as a pipe organ&apos;s wind.</source>
        <translation>Laat het volume beven, zoals bij het Model A, of ook de toonhoogte, zoals orgelwind.</translation>
    </message>
    <message>
        <source>Sweeps a comb of evenly spaced notches through the sound.</source>
        <translation>Laat een kam van gelijkmatige dalen door de klank glijden.</translation>
    </message>
    <message>
        <source>Sweeps a few unevenly spaced notches through the sound.</source>
        <translation>Laat enkele ongelijk verdeelde dalen door de klank glijden.</translation>
    </message>
    <message>
        <source>Swings the pitch and leaves the loudness alone.</source>
        <translation>Laat de toonhoogte schommelen; het volume blijft gelijk.</translation>
    </message>
    <message>
        <source>The Leslie&apos;s push-pull valve amplifier, from clean to growl at even loudness.</source>
        <translation>De buizenversterker van de Leslie, van zuiver tot grommend bij gelijk volume.</translation>
    </message>
    <message>
        <source>The console&apos;s preamplifier: treble roll-off, expression pedal, Volume tab, valves and tone controls.</source>
        <translation>De voorversterker van het orgel: hoogafval, zwelpedaal, Volume, buizen en toonregeling.</translation>
    </message>
    <message>
        <source>The console&apos;s vibrato and chorus: a rotor that scans the taps of a coil-and-capacitor line.</source>
        <translation>Vibrato en chorus van het orgel: een rotor tast een lijn van spoelen en condensatoren af.</translation>
    </message>
    <message>
        <source>Two shelves, two bells, and low and high cuts steep enough to split off a subwoofer.</source>
        <translation>Laag, hoog, twee middenbanden en filters die steil genoeg zijn voor een subwoofer.</translation>
    </message>
</context>
<context>
    <name>LaneKeys</name>
    <message>
        <source>I play: %1</source>
        <translation>Ik speel: %1</translation>
    </message>
</context>
<context>
    <name>LanguageBox</name>
    <message>
        <source>Language</source>
        <translation>Taal</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Systeemtaal</translation>
    </message>
</context>
<context>
    <name>LearnDialog</name>
    <message>
        <source>MIDI learn: %1</source>
        <translation>MIDI leren: %1</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Wacht op MIDI…</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Omgekeerd</translation>
    </message>
    <message>
        <source>Stays in position</source>
        <translation>Blijft staan</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Opnieuw</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
</context>
<context>
    <name>LetterKeys</name>
    <message>
        <source>qwertyuiop asdfghjkl&apos; zxcvbnm.</source>
        <extracomment>The three rows of letters on your language&apos;s keyboard, with spaces between them. Add its accented letters.</extracomment>
        <translation>qwertyuiopë asdfghjkl&apos; zxcvbnmé.</translation>
    </message>
    <message>
        <source>Capitals</source>
        <translation>Hoofdletters</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Spatie</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Wissen</translation>
    </message>
</context>
<context>
    <name>LightsBar</name>
    <message>
        <source>Follow the lights</source>
        <translation>Volg de lichtjes</translation>
    </message>
    <message>
        <source>Press the key that is lit. The organ waits for you.</source>
        <translation>Druk op de toets die oplicht. Het orgel wacht op je.</translation>
    </message>
    <message>
        <source>Well played! %1 % of your notes were right.</source>
        <translation>Goed gespeeld! %1 % van je noten was goed.</translation>
    </message>
    <message>
        <source>Anyone can play a tune here. The keys show you how.</source>
        <translation>Hier kan iedereen een melodie spelen. De toetsen wijzen de weg.</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Naar het begin</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Choose a tune. You play the keys that light up, and the organ plays the rest.</source>
        <translation>Kies een melodie. Jij speelt de toetsen die oplichten, en het orgel speelt de rest.</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Unlock</source>
        <translation>Ontgrendelen</translation>
    </message>
    <message>
        <source>Too many tries. Wait half a minute.</source>
        <translation>Te veel pogingen. Wacht een halve minuut.</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>Dat is niet de pincode.</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>Menu</source>
        <translation>Menu</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Ontgrendelen</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Vergrendelen</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Afsluiten</translation>
    </message>
</context>
<context>
    <name>MetronomeCard</name>
    <message>
        <source>Channels %1 and %2</source>
        <translation>Kanalen %1 en %2</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanaal %1</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>Metronoom</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Tik</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Tikken</translation>
    </message>
    <message>
        <source>Beats a minute</source>
        <translation>Tellen per minuut</translation>
    </message>
    <message>
        <source>Accent every</source>
        <translation>Accent om de</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Uitgang</translation>
    </message>
    <message>
        <source>While a piece plays, the click follows it. For headphones of its own, open more channels on the Audio page.</source>
        <translation>Zolang een stuk speelt, volgt de tik het. Open voor een eigen hoofdtelefoon meer kanalen op de pagina Audio.</translation>
    </message>
</context>
<context>
    <name>MidiPage</name>
    <message>
        <source>Keyboards</source>
        <translation>Klavieren</translation>
    </message>
    <message>
        <source>Controllers</source>
        <translation>Controllers</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importeren</translation>
    </message>
</context>
<context>
    <name>MonitorTab</name>
    <message>
        <source>no effect</source>
        <translation>geen effect</translation>
    </message>
    <message>
        <source>Play a key or move a knob.</source>
        <translation>Speel een toets of draai aan een knop.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauze</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Wissen</translation>
    </message>
</context>
<context>
    <name>NameDialog</name>
    <message>
        <source>Name</source>
        <translation>Naam</translation>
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
        <translation>Er is geen klavier aangesloten</translation>
    </message>
    <message>
        <source>Plug one in by USB, or its MIDI Out into an interface&apos;s MIDI In, and switch it on. It plays at once.</source>
        <translation>Sluit er een aan via USB, of zijn MIDI Out op de MIDI In van een interface, en zet het aan. Het speelt meteen.</translation>
    </message>
    <message>
        <source>If it does not, try another cable or socket, and close other music programs. Meanwhile, play on the screen or the computer&apos;s keys.</source>
        <translation>Zo niet, probeer dan een andere kabel of poort en sluit andere muziekprogramma’s. Speel intussen op het scherm of het toetsenbord.</translation>
    </message>
</context>
<context>
    <name>NoPieceTab</name>
    <message>
        <source>Open a MIDI file, or drop one on the window. The console plays it, and leaves you any part that you switch off.</source>
        <translation>Open een MIDI-bestand of sleep er een naar het venster. Het orgel speelt het en laat elke partij die u uitzet aan u over.</translation>
    </message>
</context>
<context>
    <name>NoticeSheet</name>
    <message>
        <source>Dismiss</source>
        <translation>Verbergen</translation>
    </message>
</context>
<context>
    <name>OscCard</name>
    <message>
        <source>Send to %1 by UDP.</source>
        <translation>Stuur via UDP naar %1.</translation>
    </message>
    <message>
        <source>For TouchOSC and the like. It has no password: whoever can reach it can play the organ.</source>
        <translation>Voor TouchOSC en dergelijke. Er is geen wachtwoord: wie erbij kan, kan het orgel bespelen.</translation>
    </message>
</context>
<context>
    <name>OutputDialog</name>
    <message>
        <source>Output</source>
        <translation>Uitgang</translation>
    </message>
    <message>
        <source>Add an output</source>
        <translation>Uitgang toevoegen</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Toepassen</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Toevoegen</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Naam</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Speelt</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Kanalen</translation>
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
        <translation>Kanaal %1</translation>
    </message>
    <message>
        <source>Another output plays here.</source>
        <translation>Hier speelt een andere uitgang.</translation>
    </message>
    <message>
        <source>One channel gets mono, and several take left and right in turn. A dot marks those of other outputs.</source>
        <translation>Eén kanaal krijgt mono, meerdere om en om links en rechts. Een stip markeert die van andere uitgangen.</translation>
    </message>
    <message>
        <source>The audio device has %1 channels, so all outputs will be mixed down.</source>
        <translation>Het audioapparaat heeft %1 kanalen, dus alle uitgangen worden samengemengd.</translation>
    </message>
</context>
<context>
    <name>OutputInput</name>
    <message>
        <source>%1: down</source>
        <translation>%1: lager</translation>
    </message>
    <message>
        <source>%1: up</source>
        <translation>%1: hoger</translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message>
        <source>Place in the piece</source>
        <translation>Plaats in het stuk</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>Maat %1</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Back to the organ</source>
        <translation>Terug naar het orgel</translation>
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
        <translation>Registraties</translation>
    </message>
    <message>
        <source>Preset keys</source>
        <translation>Presettoetsen</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Klank</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Toetsen en gebaren</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Tuning and voicing</source>
        <translation>Stemming en intonatie</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Oefenen</translation>
    </message>
    <message>
        <source>About Halfmoon</source>
        <translation>Over Halfmoon</translation>
    </message>
</context>
<context>
    <name>PairingDialog</name>
    <message>
        <source>Pair a device</source>
        <translation>Apparaat koppelen</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>Het adres als QR-code</translation>
    </message>
    <message>
        <source>Scan this with the camera of a tablet or phone on the same network. Whoever has it can play the organ.</source>
        <translation>Scan dit met de camera van een tablet of telefoon in hetzelfde netwerk. Wie het heeft, kan het orgel bespelen.</translation>
    </message>
    <message>
        <source>Only a browser on this computer can open this address. For a tablet, open the page to the home network.</source>
        <translation>Alleen een browser op deze computer kan dit adres openen. Stel de pagina voor een tablet open voor het thuisnetwerk.</translation>
    </message>
    <message>
        <source>Unpair all devices</source>
        <translation>Alle apparaten ontkoppelen</translation>
    </message>
</context>
<context>
    <name>PanelView</name>
    <message>
        <source>Page %1</source>
        <translation>Pagina %1</translation>
    </message>
</context>
<context>
    <name>PanelWindow</name>
    <message>
        <source>Panel</source>
        <translation>Paneel</translation>
    </message>
</context>
<context>
    <name>PartsCard</name>
    <message>
        <source>Parts that the console plays</source>
        <translation>Partijen die het orgel speelt</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanaal %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Weggelaten</translation>
    </message>
    <message>
        <source>Bass line</source>
        <translation>Baslijn</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Slagwerk</translation>
    </message>
    <message>
        <source>Low notes press preset keys (%1)</source>
        <translation>Lage noten drukken presettoetsen in (%1)</translation>
    </message>
</context>
<context>
    <name>PatchCord</name>
    <message>
        <source>Add an effect</source>
        <translation>Effect toevoegen</translation>
    </message>
</context>
<context>
    <name>PieceCard</name>
    <message>
        <source>Piece</source>
        <translation>Stuk</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponeren</translation>
    </message>
    <message>
        <source>Count in one bar</source>
        <translation>Eén maat aftellen</translation>
    </message>
    <message>
        <source>Loop from this bar</source>
        <translation>Herhalen vanaf deze maat</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>Eerste maat</translation>
    </message>
    <message>
        <source>Last bar</source>
        <translation>Laatste maat</translation>
    </message>
    <message>
        <source>Light my next keys</source>
        <translation>Mijn volgende toetsen oplichten</translation>
    </message>
    <message>
        <source>Faster after each clean pass, up to 100 %</source>
        <translation>Sneller na elke foutloze ronde, tot 100 %</translation>
    </message>
</context>
<context>
    <name>PieceDialog</name>
    <message>
        <source>Open a MIDI file</source>
        <translation>MIDI-bestand openen</translation>
    </message>
</context>
<context>
    <name>PieceList</name>
    <message>
        <source>Recent pieces</source>
        <translation>Recente stukken</translation>
    </message>
    <message>
        <source>Best: %1 % right at %2 % tempo</source>
        <translation>Beste: %1 % goed op %2 % tempo</translation>
    </message>
    <message>
        <source>Take %1 off the list</source>
        <translation>%1 van de lijst halen</translation>
    </message>
    <message>
        <source>Follow the lights</source>
        <translation>Volg de lichtjes</translation>
    </message>
    <message>
        <source>This console&apos;s demo</source>
        <translation>Demo van dit orgel</translation>
    </message>
</context>
<context>
    <name>PinDialog</name>
    <message>
        <source>PIN</source>
        <translation>Pincode</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Wissen</translation>
    </message>
</context>
<context>
    <name>PipePanelView</name>
    <message>
        <source>Stops %1</source>
        <translation>Registers %1</translation>
    </message>
    <message>
        <source>Other controls</source>
        <translation>Overige bediening</translation>
    </message>
</context>
<context>
    <name>PowerCard</name>
    <message>
        <source>Without a screen</source>
        <translation>Zonder scherm</translation>
    </message>
    <message>
        <source>A piston may power the computer off</source>
        <translation>Een knop mag de computer uitzetten</translation>
    </message>
    <message>
        <source>Choose the piston</source>
        <translation>Knop kiezen</translation>
    </message>
    <message>
        <source>Hold it for three seconds. A short press does what it did before.</source>
        <translation>Houd hem drie seconden vast. Kort drukken doet wat het al deed.</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Practice</source>
        <translation>Oefenen</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Openen</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Muziek</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opties</translation>
    </message>
    <message>
        <source>Click and recording</source>
        <translation>Tik en opname</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Stukken</translation>
    </message>
</context>
<context>
    <name>PracticeSpeech</name>
    <message>
        <source>Loop from bar %1 to bar %2</source>
        <translation>Lus van maat %1 tot en met maat %2</translation>
    </message>
    <message>
        <source>%1 % right</source>
        <translation>%1 % goed</translation>
    </message>
</context>
<context>
    <name>PresetButtons</name>
    <message>
        <source>Drawbars</source>
        <translation>Drawbars</translation>
    </message>
</context>
<context>
    <name>PresetKeysPage</name>
    <message>
        <source>Preset keys</source>
        <translation>Presettoetsen</translation>
    </message>
</context>
<context>
    <name>PresetWiring</name>
    <message>
        <source>Set the drawbars, then rewire any key to sound like them.</source>
        <translation>Stel de drawbars in en bedraad dan een toets zodat die net zo klinkt.</translation>
    </message>
</context>
<context>
    <name>RecordingCard</name>
    <message>
        <source>Recording</source>
        <translation>Opname</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Stop bij %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Opnemen</translation>
    </message>
    <message>
        <source>Keep that</source>
        <translation>Bewaar dat</translation>
    </message>
    <message>
        <source>Hear the last take</source>
        <translation>Laatste opname beluisteren</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Opslaan als</translation>
    </message>
    <message>
        <source>“Keep that” saves the last ten minutes, even if you never pressed Record. Takes go to %1.</source>
        <translation>‘Bewaar dat’ slaat de laatste tien minuten op, ook zonder opname. Opnamen komen in %1.</translation>
    </message>
</context>
<context>
    <name>RecordingLamp</name>
    <message>
        <source>Recording</source>
        <translation>Opname</translation>
    </message>
</context>
<context>
    <name>Registrations</name>
    <message>
        <source>There is no registration “%1” for this console.</source>
        <translation>Er is geen registratie ‘%1’ voor dit orgel.</translation>
    </message>
    <message>
        <source>Part of “%1” does not fit this console: %2</source>
        <translation>Een deel van ‘%1’ past niet bij dit orgel: %2</translation>
    </message>
    <message>
        <source>This key has no wiring of its own.</source>
        <translation>Deze toets heeft geen eigen bedrading.</translation>
    </message>
    <message>
        <source>Only your own registrations can be changed.</source>
        <translation>Alleen eigen registraties kunnen worden gewijzigd.</translation>
    </message>
    <message>
        <source>Nothing can be saved while the kiosk is locked.</source>
        <translation>Zolang de kiosk vergrendeld is, kan niets worden opgeslagen.</translation>
    </message>
    <message>
        <source>“%1” already has a registration called “%2”.</source>
        <translation>‘%1’ heeft al een registratie met de naam ‘%2’.</translation>
    </message>
    <message>
        <source>A registration needs a name and a bank.</source>
        <translation>Een registratie heeft een naam en een bank nodig.</translation>
    </message>
    <message>
        <source>A name may have %1 characters at most.</source>
        <translation>Een naam mag hoogstens %1 tekens hebben.</translation>
    </message>
</context>
<context>
    <name>RegistrationsPage</name>
    <message>
        <source>My registrations</source>
        <translation>Mijn registraties</translation>
    </message>
    <message>
        <source>Registration %1</source>
        <translation>Registratie %1</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registraties</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Zoeken</translation>
    </message>
    <message>
        <source>All banks</source>
        <translation>Alle banken</translation>
    </message>
    <message>
        <source>No registration matches.</source>
        <translation>Geen registratie gevonden.</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Naar voren</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Naar achteren</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Bijwerken</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Hernoemen</translation>
    </message>
    <message>
        <source>Rename bank</source>
        <translation>Bank hernoemen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Store the registration</source>
        <translation>Registratie opslaan</translation>
    </message>
    <message>
        <source>This replaces the one of that name.</source>
        <translation>Dit vervangt de registratie met die naam.</translation>
    </message>
    <message>
        <source>With the Sound page&apos;s settings</source>
        <translation>Met de instellingen van de pagina Klank</translation>
    </message>
    <message>
        <source>None has been stored for this console yet.</source>
        <translation>Voor dit orgel is er nog geen opgeslagen.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Splitsen</translation>
    </message>
    <message>
        <source>With the split and transposition</source>
        <translation>Met splitsing en transpositie</translation>
    </message>
    <message>
        <source>It ends any split and transposition</source>
        <translation>Heft splitsing en transpositie op</translation>
    </message>
</context>
<context>
    <name>Remote</name>
    <message>
        <source>A name for this sound</source>
        <translation>Een naam voor deze klank</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adres</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Back to the start</source>
        <translation>Terug naar het begin</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Sluiten</translation>
    </message>
    <message>
        <source>Connected again, after %1 s away.</source>
        <translation>Weer verbonden, na %1 s onderbreking.</translation>
    </message>
    <message>
        <source>Console: %1</source>
        <translation>Orgel: %1</translation>
    </message>
    <message>
        <source>Consoles</source>
        <translation>Speeltafels</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Volledig scherm</translation>
    </message>
    <message>
        <source>Left jamb</source>
        <translation>Linker registerpaneel</translation>
    </message>
    <message>
        <source>MIDI files in the Music folder of the organ’s computer are listed here.</source>
        <translation>Hier staan de MIDI-bestanden uit de map Muziek van de orgelcomputer.</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Muziek</translation>
    </message>
    <message>
        <source>My registrations</source>
        <translation>Mijn registraties</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Volgende registratie</translation>
    </message>
    <message>
        <source>No connection to the organ</source>
        <translation>Geen verbinding met het orgel</translation>
    </message>
    <message>
        <source>Other controls</source>
        <translation>Overige bediening</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pagina’s</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Koppelen</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Paniek: alle noten loslaten</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauze</translation>
    </message>
    <message>
        <source>Pistons</source>
        <translation>Setzers</translation>
    </message>
    <message>
        <source>Place in the piece</source>
        <translation>Plaats in het stuk</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Afspelen</translation>
    </message>
    <message>
        <source>Preset keys</source>
        <translation>Presettoetsen</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Vorige registratie</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemen</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Opnemen</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registraties</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>‘%1’ vervangen?</translation>
    </message>
    <message>
        <source>Right jamb</source>
        <translation>Rechter registerpaneel</translation>
    </message>
    <message>
        <source>Scan the code in Halfmoon’s Settings, or paste the address that stands beside it.</source>
        <translation>Scan de code in de instellingen van Halfmoon, of plak het adres dat ernaast staat.</translation>
    </message>
    <message>
        <source>Show on this screen</source>
        <translation>Op dit scherm tonen</translation>
    </message>
    <message>
        <source>Show the drawbars of %1</source>
        <translation>Drawbars van %1 tonen</translation>
    </message>
    <message>
        <source>Silenced by a ventil</source>
        <translation>Uitgeschakeld door een afsluiter</translation>
    </message>
    <message>
        <source>Sounding through the crescendo or the tutti</source>
        <translation>Klinkt door het crescendo of het tutti</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Labels::Stop</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>This device is not paired</source>
        <translation>Dit apparaat is niet gekoppeld</translation>
    </message>
    <message>
        <source>Trying again…</source>
        <translation>Opnieuw proberen…</translation>
    </message>
    <message>
        <source>The remote page cannot listen on %1: %2</source>
        <translation>De pagina voor tablets kan %1 niet openen: %2</translation>
    </message>
    <message>
        <source>OSC cannot listen on %1: %2</source>
        <translation>OSC kan %1 niet openen: %2</translation>
    </message>
</context>
<context>
    <name>ResponseButton</name>
    <message>
        <source>Impulse response: %1</source>
        <translation>Impulsrespons: %1</translation>
    </message>
</context>
<context>
    <name>ResponseDialog</name>
    <message>
        <source>Choose an impulse response</source>
        <translation>Kies een impulsrespons</translation>
    </message>
    <message>
        <source>A sound file of a room or a cabinet: mono, stereo, true stereo or B-format. It is levelled, and a copy is kept with your console.</source>
        <translation>Een geluidsbestand van een ruimte of een kast: mono, stereo, true stereo of B-formaat. Het niveau wordt aangepast en er blijft een kopie bij uw orgel.</translation>
    </message>
    <message>
        <source>This folder has no sound files.</source>
        <translation>Deze map bevat geen geluidsbestanden.</translation>
    </message>
</context>
<context>
    <name>ResultPanel</name>
    <message>
        <source>How it went</source>
        <translation>Resultaat</translation>
    </message>
    <message>
        <source>Wait for me</source>
        <translation>Wacht op mij</translation>
    </message>
    <message>
        <source>Play the bright notes as they reach the keys. Your mistakes are marked afterwards.</source>
        <translation>Speel de heldere noten zodra ze de toetsen bereiken. Fouten worden daarna gemarkeerd.</translation>
    </message>
    <message>
        <source>Tap the name under a keyboard to play its part yourself.</source>
        <translation>Tik op de naam onder een klavier om die partij zelf te spelen.</translation>
    </message>
    <message>
        <source>Tap a bar to go there. Drag across bars to loop them.</source>
        <translation>Tik op een maat om erheen te gaan. Sleep over maten om ze te herhalen.</translation>
    </message>
    <message>
        <source>right, with waiting</source>
        <translation>goed, met wachten</translation>
    </message>
    <message>
        <source>right at %1 % tempo</source>
        <translation>goed op %1 % tempo</translation>
    </message>
    <message>
        <source>Practise bar %1</source>
        <translation>Maat %1 oefenen</translation>
    </message>
    <message>
        <source>Practise bars %1–%2</source>
        <translation>Maat %1–%2 oefenen</translation>
    </message>
    <message>
        <source>Goes to the next one.</source>
        <translation>Gaat naar de volgende.</translation>
    </message>
    <message>
        <source>Your best so far</source>
        <translation>Uw beste tot nu toe</translation>
    </message>
    <message>
        <source>Best: %1 % right at %2 % tempo</source>
        <translation>Beste: %1 % goed op %2 % tempo</translation>
    </message>
</context>
<context>
    <name>Roll</name>
    <message>
        <source>Music</source>
        <translation>Muziek</translation>
    </message>
</context>
<context>
    <name>ScrollBar</name>
    <message>
        <source>Scroll</source>
        <translation>Schuiven</translation>
    </message>
</context>
<context>
    <name>ServiceRows</name>
    <message>
        <source>Open to</source>
        <translation>Open voor</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Niemand</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Deze computer</translation>
    </message>
    <message>
        <source>The home network</source>
        <translation>Het thuisnetwerk</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Poort</translation>
    </message>
    <message>
        <source>1 to 65535</source>
        <translation>1 tot 65535</translation>
    </message>
</context>
<context>
    <name>SetChooser</name>
    <message>
        <source>Show the drawbars of %1</source>
        <translation>Drawbars van %1 tonen</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Never</source>
        <translation>Nooit</translation>
    </message>
    <message>
        <source>After %1 s</source>
        <translation>Na %1 s</translation>
    </message>
    <message>
        <source>After %1 min</source>
        <translation>Na %1 min</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Scherm</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Taal</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Volledig scherm</translation>
    </message>
    <message>
        <source>Panel on a second screen</source>
        <translation>Paneel op een tweede scherm</translation>
    </message>
    <message>
        <source>Show the turning speaker</source>
        <translation>Draaiende luidspreker tonen</translation>
    </message>
    <message>
        <source>Your own consoles are read from %1.</source>
        <translation>Eigen orgels worden gelezen uit %1.</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Kiosk</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>Pincode</translation>
    </message>
    <message>
        <source>Change the PIN</source>
        <translation>Pincode wijzigen</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Pincode instellen</translation>
    </message>
    <message>
        <source>Volume cap</source>
        <translation>Maximaal volume</translation>
    </message>
    <message>
        <source>Reset when idle</source>
        <translation>Herstellen bij rust</translation>
    </message>
    <message>
        <source>Starting sound</source>
        <translation>Beginklank</translation>
    </message>
    <message>
        <source>The console&apos;s own</source>
        <translation>Die van het orgel</translation>
    </message>
    <message>
        <source>These apply when Halfmoon is started with --kiosk. Without a PIN, a kiosk cannot be unlocked.</source>
        <translation>Dit geldt als Halfmoon met --kiosk wordt gestart. Zonder pincode kan een kiosk niet worden ontgrendeld.</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Nog een keer</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nieuwe pincode</translation>
    </message>
    <message>
        <source>A PIN has 4 to 12 digits.</source>
        <translation>Een pincode heeft 4 tot 12 cijfers.</translation>
    </message>
    <message>
        <source>The two differ. Start again.</source>
        <translation>De twee verschillen. Begin opnieuw.</translation>
    </message>
</context>
<context>
    <name>SetupDialogs</name>
    <message>
        <source>No counterpart in Halfmoon</source>
        <translation>Zonder tegenhanger in Halfmoon</translation>
    </message>
</context>
<context>
    <name>SetupText</name>
    <message>
        <source>All devices</source>
        <translation>Alle apparaten</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Niets</translation>
    </message>
    <message>
        <source>Panic</source>
        <translation>Paniek</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Volgende registratie</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Vorige registratie</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Registratie</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Kanaal %1</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Alle kanalen</translation>
    </message>
    <message>
        <source>Octave %1</source>
        <translation>Octaaf %1</translation>
    </message>
    <message>
        <source>Semitones %1</source>
        <translation>Halve tonen %1</translation>
    </message>
    <message>
        <source>%1 waits for the knob</source>
        <translation>%1 wacht op de knop</translation>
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
        <translation>Uitzetten, bij vasthouden</translation>
    </message>
</context>
<context>
    <name>SoundEditor</name>
    <message>
        <source>Nothing was changed, since %1 cannot be written: %2</source>
        <translation>Er is niets gewijzigd, want %1 kan niet worden geschreven: %2</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Er is een naam nodig.</translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation>het bevat geen geluid</translation>
    </message>
    <message>
        <source>%1 is kept, since %2 extends it.</source>
        <translation>%1 blijft bewaard, want %2 bouwt erop voort.</translation>
    </message>
    <message>
        <source>%1 is no longer what is playing. Choose it again from the list of consoles.</source>
        <translation>%1 is niet meer wat er klinkt. Kies het opnieuw in de lijst met orgels.</translation>
    </message>
    <message>
        <source>This is no impulse response that can be used. %1</source>
        <translation>Dit is geen bruikbare impulsrespons. %1</translation>
    </message>
    <message>
        <source>Choose what the output plays.</source>
        <translation>Kies wat de uitgang speelt.</translation>
    </message>
    <message>
        <source>Choose at least one channel.</source>
        <translation>Kies ten minste één kanaal.</translation>
    </message>
    <message>
        <source>The last output cannot be removed.</source>
        <translation>De laatste uitgang kan niet worden verwijderd.</translation>
    </message>
    <message>
        <source>“%1” plays this output, so it has to stay.</source>
        <translation>‘%1’ speelt deze uitgang, dus die moet blijven.</translation>
    </message>
    <message>
        <source>My %1</source>
        <translation>Mijn %1</translation>
    </message>
    <message>
        <source>%1 with your own effects and outputs.</source>
        <translation>%1 met eigen effecten en uitgangen.</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since, so this cannot be undone.</source>
        <translation>%1 is intussen elders gewijzigd, dus dit kan niet ongedaan worden gemaakt.</translation>
    </message>
</context>
<context>
    <name>SoundPage</name>
    <message>
        <source>Sound</source>
        <translation>Klank</translation>
    </message>
    <message>
        <source>Engine load %1 %</source>
        <translation>Belasting %1 %</translation>
    </message>
    <message>
        <source>Dropouts: %1</source>
        <translation>Haperingen: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Klaar</translation>
    </message>
    <message>
        <source>Edit the chain</source>
        <translation>Keten bewerken</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Uitgang</translation>
    </message>
    <message>
        <source>Add an output</source>
        <translation>Uitgang toevoegen</translation>
    </message>
    <message>
        <source>This chain has no effects.</source>
        <translation>Deze keten heeft geen effecten.</translation>
    </message>
</context>
<context>
    <name>SplitDialog</name>
    <message>
        <source>Split and transpose</source>
        <translation>Splitsen en transponeren</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Herstellen</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 onder</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Uit</translation>
    </message>
    <message>
        <source>Set by playing</source>
        <translation>Instellen door te spelen</translation>
    </message>
    <message>
        <source>Play or touch the first key above the part.</source>
        <translation>Speel of raak de eerste toets boven het deel aan.</translation>
    </message>
    <message>
        <source>This is for MIDI keyboards. Touch a key to split there, then store it in a registration.</source>
        <translation>Dit geldt voor MIDI-klavieren. Raak een toets aan om daar te splitsen en sla het op in een registratie.</translation>
    </message>
    <message>
        <source>%1, octave</source>
        <translation>%1, octaaf</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponeren</translation>
    </message>
</context>
<context>
    <name>StatusMarks</name>
    <message>
        <source>Importing %1</source>
        <translation>%1 wordt geïmporteerd</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Meldingen</translation>
    </message>
</context>
<context>
    <name>StepRow</name>
    <message>
        <source>%1: down</source>
        <translation>%1: lager</translation>
    </message>
    <message>
        <source>%1: up</source>
        <translation>%1: hoger</translation>
    </message>
</context>
<context>
    <name>StopHandle</name>
    <message>
        <source>Sounding through the crescendo or the tutti</source>
        <translation>Klinkt door het crescendo of het tutti</translation>
    </message>
    <message>
        <source>Silenced by a ventil</source>
        <translation>Uitgeschakeld door een afsluiter</translation>
    </message>
</context>
<context>
    <name>StoredFile</name>
    <message>
        <source>%1 was not saved: another Halfmoon is holding it.</source>
        <translation>%1 is niet opgeslagen: een andere Halfmoon houdt het bestand vast.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so changes will not be saved.</source>
        <translation>%1 kan niet worden gelezen, dus wijzigingen worden niet opgeslagen.</translation>
    </message>
    <message>
        <source>%1 is from a newer Halfmoon. It is left as it is, and changes will not be saved.</source>
        <translation>%1 komt van een nieuwere Halfmoon. Het blijft zoals het is, en wijzigingen worden niet opgeslagen.</translation>
    </message>
    <message>
        <source>%1. The file was set aside as %2.</source>
        <translation>%1. Het bestand is apart gezet als %2.</translation>
    </message>
    <message>
        <source>%1. Changes will not be saved.</source>
        <translation>%1. Wijzigingen worden niet opgeslagen.</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 is niet opgeslagen: %2</translation>
    </message>
</context>
<context>
    <name>TabletCard</name>
    <message>
        <source>Tablets and phones</source>
        <translation>Tablets en telefoons</translation>
    </message>
    <message>
        <source>Connected: %1</source>
        <translation>Verbonden: %1</translation>
    </message>
    <message>
        <source>Pair a device</source>
        <translation>Apparaat koppelen</translation>
    </message>
    <message>
        <source>A browser becomes a stop jamb, with nothing to install. The link is not encrypted, so use it on a home network only.</source>
        <translation>Een browser wordt een registerpaneel, zonder installatie. De verbinding is niet versleuteld, dus gebruik haar alleen in een thuisnetwerk.</translation>
    </message>
</context>
<context>
    <name>TestToneCard</name>
    <message>
        <source>Test tone</source>
        <translation>Testtoon</translation>
    </message>
    <message>
        <source>Test tone on channel %1</source>
        <translation>Testtoon op kanaal %1</translation>
    </message>
    <message>
        <source>It needs an audio device.</source>
        <translation>Hiervoor is een audioapparaat nodig.</translation>
    </message>
    <message>
        <source>Press a channel to find its loudspeaker.</source>
        <translation>Druk op een kanaal om zijn luidspreker te vinden.</translation>
    </message>
    <message>
        <source>Channel %1 is for: %2</source>
        <translation>Kanaal %1 is voor: %2</translation>
    </message>
    <message>
        <source>No output of this console uses channel %1.</source>
        <translation>Geen uitgang van dit orgel gebruikt kanaal %1.</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message>
        <source>To the start</source>
        <translation>Naar het begin</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauze</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Afspelen</translation>
    </message>
    <message>
        <source>Loop from this bar</source>
        <translation>Herhalen vanaf deze maat</translation>
    </message>
    <message>
        <source>Previous bar</source>
        <translation>Vorige maat</translation>
    </message>
    <message>
        <source>Bar %1 of %2</source>
        <translation>Maat %1 van %2</translation>
    </message>
    <message>
        <source>Next bar</source>
        <translation>Volgende maat</translation>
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
        <translation>Het hele orgel</translation>
    </message>
    <message>
        <source>From a file or MIDI</source>
        <translation>Uit een bestand of MIDI</translation>
    </message>
    <message>
        <source>Tune to a Scala file</source>
        <translation>Stemmen naar een Scala-bestand</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>Undo</source>
        <translation>Ongedaan maken</translation>
    </message>
</context>
<context>
    <name>VariantCard</name>
    <message>
        <source>Each change is saved in %1.</source>
        <translation>Elke wijziging wordt opgeslagen in %1.</translation>
    </message>
    <message>
        <source>Your first change makes a console of your own. “%1” stays as it is.</source>
        <translation>De eerste wijziging maakt een eigen orgel. ‘%1’ blijft zoals het is.</translation>
    </message>
    <message>
        <source>Visitors get the console that the kiosk starts with. To make it this one, choose it once outside the kiosk.</source>
        <translation>Bezoekers krijgen het orgel waarmee de kiosk start. Kies dit orgel daarvoor één keer buiten de kiosk.</translation>
    </message>
    <message>
        <source>Save the knobs too</source>
        <translation>Ook de knoppen opslaan</translation>
    </message>
    <message>
        <source>The console then starts with them as they stand now.</source>
        <translation>Het orgel start dan met hun huidige stand.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Hernoemen</translation>
    </message>
    <message>
        <source>Discard all changes</source>
        <translation>Alle wijzigingen verwerpen</translation>
    </message>
</context>
<context>
    <name>VoicingEditor</name>
    <message>
        <source>Draw it alone</source>
        <translation>Alleen trekken</translation>
    </message>
    <message>
        <source>The pipe below</source>
        <translation>Vorige pijp</translation>
    </message>
    <message>
        <source>Pipe %1</source>
        <translation>Pijp %1</translation>
    </message>
    <message>
        <source>The pipe above</source>
        <translation>Volgende pijp</translation>
    </message>
</context>
<context>
    <name>VoicingPage</name>
    <message>
        <source>Tuning and voicing</source>
        <translation>Stemming en intonatie</translation>
    </message>
</context>
<context>
    <name>WiredKey</name>
    <message>
        <source>Rewired</source>
        <translation>Opnieuw bedraad</translation>
    </message>
    <message>
        <source>Give %1 its first wiring again</source>
        <translation>%1 de oorspronkelijke bedrading teruggeven</translation>
    </message>
    <message>
        <source>Rewire %1 from the drawbars</source>
        <translation>%1 bedraden volgens de drawbars</translation>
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
        <translation>Speelt</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Niets</translation>
    </message>
    <message>
        <source>Set by playing</source>
        <translation>Instellen door te spelen</translation>
    </message>
    <message>
        <source>Press the highest key</source>
        <translation>Druk op de hoogste toets</translation>
    </message>
    <message>
        <source>Press the lowest key</source>
        <translation>Druk op de laagste toets</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Apparaat</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Alle apparaten</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Kanaal</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Lowest key</source>
        <translation>Laagste toets</translation>
    </message>
    <message>
        <source>Highest key</source>
        <translation>Hoogste toets</translation>
    </message>
    <message>
        <source>Octave</source>
        <translation>Octaaf</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponeren</translation>
    </message>
    <message>
        <source>Preset keys below the manual</source>
        <translation>Presettoetsen links van het manuaal</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
</context>
<context>
    <name>halfmoon::AudioOutput</name>
    <message>
        <source>“%1” cannot be played: %2</source>
        <translation>‘%1’ kan niet worden gebruikt: %2</translation>
    </message>
    <message>
        <source>The audio device “%1” is not available, so “%2” plays until it is.</source>
        <translation>Het audioapparaat ‘%1’ is niet beschikbaar; zolang speelt ‘%2’.</translation>
    </message>
    <message>
        <source>The audio device “%1” is not available, and there is no other. Sound returns as soon as one is.</source>
        <translation>Het audioapparaat ‘%1’ is niet beschikbaar en er is geen ander. Het geluid komt terug zodra er een is.</translation>
    </message>
    <message>
        <source>There is no audio device. Sound begins as soon as one is connected.</source>
        <translation>Er is geen audioapparaat. Het geluid begint zodra er een wordt aangesloten.</translation>
    </message>
    <message>
        <source>The sound kept dropping out, so the buffer is now %1 frames. The Audio page can fix its size.</source>
        <translation>Het geluid viel steeds weg, dus de buffer is nu %1 samples. Op de pagina Audio kunt u de grootte vastzetten.</translation>
    </message>
</context>
<context>
    <name>halfmoon::ConsoleChooser</name>
    <message>
        <source>My organ</source>
        <translation>Mijn orgel</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 is niet opgeslagen: %2</translation>
    </message>
    <message>
        <source>Edit %1. The organ follows each time you save it.</source>
        <translation>Bewerk %1. Het orgel volgt telkens als u opslaat.</translation>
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
        <translation>Kanaal %1</translation>
    </message>
    <message>
        <source>Channels %1</source>
        <translation>Kanalen %1</translation>
    </message>
    <message>
        <source>Switches</source>
        <translation>Schakelaars</translation>
    </message>
</context>
<context>
    <name>halfmoon::GuideModel</name>
    <message>
        <source>Ready to play</source>
        <translation>Klaar om te spelen</translation>
    </message>
    <message>
        <source>To bind a drawbar or a switch, press long on it or right-click it.</source>
        <translation>Houd een drawbar of schakelaar ingedrukt of klik er rechts op om hem toe te wijzen.</translation>
    </message>
    <message>
        <source>Rock the pedal to and fro, and leave it fully open.</source>
        <translation>Beweeg het pedaal heen en weer en laat het helemaal open staan.</translation>
    </message>
    <message>
        <source>Now the one at the other end.</source>
        <translation>Nu die aan het andere eind.</translation>
    </message>
    <message>
        <source>Press your lowest pedal, then the highest.</source>
        <translation>Druk op de laagste pedaaltoets en dan op de hoogste.</translation>
    </message>
    <message>
        <source>Press the lowest key of this manual, then the highest.</source>
        <translation>Druk op de laagste toets van dit manuaal en dan op de hoogste.</translation>
    </message>
</context>
<context>
    <name>halfmoon::LearnModel</name>
    <message>
        <source>Press the button.</source>
        <translation>Druk op de knop.</translation>
    </message>
    <message>
        <source>Move the knob, drawbar or pedal through its whole travel, and leave it at the maximum.</source>
        <translation>Beweeg de knop, de drawbar of het pedaal over het hele bereik en eindig op het maximum.</translation>
    </message>
    <message>
        <source>Switch the button on, then off. With two buttons, press the one for on first.</source>
        <translation>Zet de knop aan en dan uit. Druk bij twee knoppen eerst op die voor aan.</translation>
    </message>
    <message>
        <source>Press one button, or one for each position in turn. Or move a knob through its travel, and leave it at “%1”.</source>
        <translation>Druk op één knop, of op volgorde op één per stand. Of beweeg een regelaar over het hele bereik en eindig op ‘%1’.</translation>
    </message>
    <message>
        <source>This key would no longer play %1.</source>
        <translation>Deze toets zou %1 niet meer spelen.</translation>
    </message>
    <message>
        <source>This would no longer work “%1”.</source>
        <translation>Dit zou ‘%1’ niet meer bedienen.</translation>
    </message>
    <message>
        <source>Press the pedal, and let it go.</source>
        <translation>Trap het pedaal in en laat het los.</translation>
    </message>
</context>
<context>
    <name>halfmoon::MidiHub</name>
    <message>
        <source>“%1” cannot be opened (%2). Another program may be using it.</source>
        <translation>‘%1’ kan niet worden geopend (%2). Misschien gebruikt een ander programma het.</translation>
    </message>
    <message>
        <source>Not connected: %1.</source>
        <translation>Niet aangesloten: %1.</translation>
    </message>
    <message>
        <source>No MIDI keyboard is connected. One can be plugged in at any time.</source>
        <translation>Er is geen MIDI-klavier aangesloten. Dat kan op elk moment.</translation>
    </message>
    <message>
        <source>This system offers no MIDI: there is no ALSA sequencer, JACK or PipeWire.</source>
        <translation>Dit systeem biedt geen MIDI: er is geen ALSA-sequencer, JACK of PipeWire.</translation>
    </message>
</context>
<context>
    <name>halfmoon::MidiModel</name>
    <message>
        <source>Any keyboard</source>
        <translation>Elk keyboard</translation>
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
        <translation>Het slagwerk op kanaal 10 wordt weggelaten.</translation>
    </message>
    <message>
        <source>%1 is silent: no stop is drawn for it.</source>
        <translation>%1 zwijgt: er is geen register voor getrokken.</translation>
    </message>
    <message>
        <source>%1 is silent: its cancel key is down.</source>
        <translation>%1 zwijgt: de uitschakeltoets is ingedrukt.</translation>
    </message>
    <message>
        <source>%1 is silent: all its drawbars are pushed in.</source>
        <translation>%1 zwijgt: alle drawbars zijn ingeschoven.</translation>
    </message>
</context>
<context>
    <name>halfmoon::PowerButton</name>
    <message>
        <source>The piston may not power the computer off. Allow that in Settings, or with “halfmoon remote --power-off yes”.</source>
        <translation>De knop mag de computer niet uitzetten. Sta dat toe in de instellingen, of met ‘halfmoon remote --power-off yes’.</translation>
    </message>
    <message>
        <source>The computer refuses to power off: %1</source>
        <translation>De computer weigert uit te gaan: %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::Recorder</name>
    <message>
        <source>Nothing is being recorded. %1</source>
        <translation>Er wordt niets opgenomen. %1</translation>
    </message>
    <message>
        <source>Nothing has been played in the last ten minutes.</source>
        <translation>Er is de laatste tien minuten niets gespeeld.</translation>
    </message>
    <message>
        <source>The music could not be saved, and is still in memory. %1</source>
        <translation>De muziek kon niet worden opgeslagen en staat nog in het geheugen. %1</translation>
    </message>
    <message>
        <source>The disk was too slow, and the recording has a gap.</source>
        <translation>De schijf was te traag, en de opname heeft een gat.</translation>
    </message>
    <message>
        <source>A recording ended early, and what it holds is safe. %1</source>
        <translation>Een opname is vroegtijdig gestopt; de inhoud is veilig. %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::RegistrationsModel</name>
    <message>
        <source>Undo recall</source>
        <translation>Oproepen ongedaan maken</translation>
    </message>
    <message>
        <source>Undo store</source>
        <translation>Opslaan ongedaan maken</translation>
    </message>
    <message>
        <source>Undo rename</source>
        <translation>Hernoemen ongedaan maken</translation>
    </message>
    <message>
        <source>Undo move</source>
        <translation>Verplaatsen ongedaan maken</translation>
    </message>
    <message>
        <source>Undo delete</source>
        <translation>Verwijderen ongedaan maken</translation>
    </message>
    <message>
        <source>Undo rewiring</source>
        <translation>Bedraden ongedaan maken</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Splitsen</translation>
    </message>
</context>
<context>
    <name>halfmoon::ResultModel</name>
    <message>
        <source>Wrong</source>
        <translation>Fout</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Gemist</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Te vroeg</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Te laat</translation>
    </message>
    <message>
        <source>Let go too soon</source>
        <translation>Te vroeg losgelaten</translation>
    </message>
    <message>
        <source>Held too long</source>
        <translation>Te lang gehouden</translation>
    </message>
</context>
<context>
    <name>halfmoon::RollModel</name>
    <message>
        <source>Bar %1</source>
        <translation>Maat %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::Session</name>
    <message>
        <source>Saved as %1</source>
        <translation>Opgeslagen als %1</translation>
    </message>
    <message>
        <source>The console that was last played cannot be opened: %1</source>
        <translation>Het laatst bespeelde orgel kan niet worden geopend: %1</translation>
    </message>
    <message>
        <source>The organ is being played</source>
        <translation>Het orgel wordt bespeeld</translation>
    </message>
</context>
<context>
    <name>halfmoon::SoundModel</name>
    <message>
        <source>Undo adding</source>
        <translation>Toevoegen ongedaan maken</translation>
    </message>
    <message>
        <source>Undo removal</source>
        <translation>Verwijderen ongedaan maken</translation>
    </message>
    <message>
        <source>Undo move</source>
        <translation>Verplaatsen ongedaan maken</translation>
    </message>
    <message>
        <source>Undo change</source>
        <translation>Wijziging ongedaan maken</translation>
    </message>
    <message>
        <source>Undo store</source>
        <translation>Opslaan ongedaan maken</translation>
    </message>
    <message>
        <source>Undo rename</source>
        <translation>Hernoemen ongedaan maken</translation>
    </message>
    <message>
        <source>Undo delete</source>
        <translation>Verwijderen ongedaan maken</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Persoonlijke map</translation>
    </message>
    <message>
        <source>Used before</source>
        <translation>Eerder gebruikt</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Schijven</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Uitgang %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::TunesModel</name>
    <message>
        <source>French folk tune</source>
        <translation>Frans volkswijsje</translation>
    </message>
    <message>
        <source>Ode to Joy</source>
        <translation>Ode aan de vreugde</translation>
    </message>
    <message>
        <source>French round</source>
        <translation>Franse canon</translation>
    </message>
    <message>
        <source>American hymn tune</source>
        <translation>Amerikaans kerklied</translation>
    </message>
    <message>
        <source>Genevan Psalter</source>
        <translation>Geneefs psalter</translation>
    </message>
    <message>
        <source>Toccata in D minor</source>
        <translation>Toccata in d klein</translation>
    </message>
</context>
</TS>
