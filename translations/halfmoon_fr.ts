<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr" sourcelanguage="en">
<context>
    <name>AboutPage</name>
    <message>
        <source>The organ</source>
        <translation>L’orgue</translation>
    </message>
    <message>
        <source>The turning speaker</source>
        <translation>La cabine rotative</translation>
    </message>
    <message>
        <source>The standing cabinet</source>
        <translation>La cabine à l’arrêt</translation>
    </message>
    <message>
        <source>About Halfmoon</source>
        <translation>À propos de Halfmoon</translation>
    </message>
    <message>
        <source>Version %1, with Qt %2</source>
        <translation>Version %1, avec Qt %2</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licence</translation>
    </message>
    <message>
        <source>Halfmoon is free software under the GNU General Public License, version 3 or later. You may share and change it. It comes with no warranty.</source>
        <translation>Halfmoon est un logiciel libre sous GNU General Public License, version 3 ou ultérieure. Vous pouvez le partager et le modifier. Il est fourni sans garantie.</translation>
    </message>
    <message>
        <source>Hammond and Leslie are trademarks of their owners, who have no part in it.</source>
        <translation>Hammond et Leslie sont des marques de leurs propriétaires, qui n’y ont aucune part.</translation>
    </message>
    <message>
        <source>Read the licence</source>
        <translation>Lire la licence</translation>
    </message>
    <message>
        <source>Recordings behind the tonewheel organs</source>
        <translation>Enregistrements des roues phoniques</translation>
    </message>
    <message>
        <source>Recordings behind the pipes</source>
        <translation>Enregistrements des tuyaux</translation>
    </message>
    <message>
        <source>A rank that is fitted to recordings keeps their licence.</source>
        <translation>Un rang calqué sur des enregistrements en garde la licence.</translation>
    </message>
</context>
<context>
    <name>AudioPage</name>
    <message>
        <source>Automatic</source>
        <translation>Automatique</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Pas de son</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Fréquence</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Tampon</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 échantillons</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>The JACK server sets the rate and the buffer.</source>
        <translation>Le serveur JACK fixe la fréquence et le tampon.</translation>
    </message>
    <message>
        <source>A smaller buffer answers sooner. If the sound crackles, choose a larger one.</source>
        <translation>Un tampon plus petit répond plus vite. Si le son craque, choisissez-en un plus grand.</translation>
    </message>
    <message>
        <source>Playing now</source>
        <translation>En service</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latence</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Coupures</translation>
    </message>
    <message>
        <source>Real-time priority</source>
        <translation>Priorité temps réel</translation>
    </message>
    <message>
        <source>Granted</source>
        <translation>Accordée</translation>
    </message>
    <message>
        <source>Not granted</source>
        <translation>Non accordée</translation>
    </message>
    <message>
        <source>Without it, other programs can interrupt the sound. Install rtkit, or give your user an rtprio limit in /etc/security/limits.d, and log in again.</source>
        <translation>Sans elle, d&apos;autres programmes peuvent interrompre le son. Installez rtkit, ou donnez à votre utilisateur une limite rtprio dans /etc/security/limits.d, puis reconnectez-vous.</translation>
    </message>
</context>
<context>
    <name>BarGesture</name>
    <message>
        <source>The arrow keys go from bar to bar, and with Shift they make a loop. Page Down goes to the next mistake.</source>
        <translation>Les flèches vont de mesure en mesure, et avec Maj elles créent une boucle. Page suivante mène à la faute suivante.</translation>
    </message>
</context>
<context>
    <name>BindingRow</name>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
</context>
<context>
    <name>ChainEditor</name>
    <message>
        <source>Add an effect before %1</source>
        <translation>Ajouter un effet avant %1</translation>
    </message>
    <message>
        <source>Plays: %1</source>
        <translation>Joue : %1</translation>
    </message>
    <message>
        <source>Add an effect at the end</source>
        <translation>Ajouter un effet à la fin</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Goes to: %1</source>
        <translation>Va vers : %1</translation>
    </message>
</context>
<context>
    <name>ChainUnit</name>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 sur %3</translation>
    </message>
    <message>
        <source>Move %1 earlier</source>
        <translation>Avancer %1</translation>
    </message>
    <message>
        <source>Move %1 later</source>
        <translation>Reculer %1</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Retirer %1</translation>
    </message>
</context>
<context>
    <name>ConsoleDialog</name>
    <message>
        <source>Choose a console</source>
        <translation>Choisir une console</translation>
    </message>
    <message>
        <source>Start my own from this one</source>
        <translation>Créer la mienne à partir de celle-ci</translation>
    </message>
    <message>
        <source>Import an organ</source>
        <translation>Importer un orgue</translation>
    </message>
</context>
<context>
    <name>ControlSlider</name>
    <message>
        <source>Reset %1</source>
        <translation>Réinitialiser %1</translation>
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
        <translation>Voyants et faders motorisés suivent</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Non connecté</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Oublier</translation>
    </message>
    <message>
        <source>Other devices</source>
        <translation>Autres appareils</translation>
    </message>
    <message>
        <source>Learnt bindings</source>
        <translation>Affectations apprises</translation>
    </message>
    <message>
        <source>To bind a drawbar or a switch, press long on it or right-click it.</source>
        <translation>Pour affecter une tirette ou un interrupteur, appuyez longuement dessus ou faites un clic droit.</translation>
    </message>
    <message>
        <source>Soft takeover: no jumps</source>
        <translation>Rattrapage : pas de sauts</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>EffectDialog</name>
    <message>
        <source>Add an effect</source>
        <translation>Ajouter un effet</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>Leave the folder %1</source>
        <translation>Quitter le dossier %1</translation>
    </message>
</context>
<context>
    <name>GuideDialog</name>
    <message>
        <source>Set up your keyboards</source>
        <translation>Configurez vos claviers</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Retour</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>I have none</source>
        <translation>Je n’en ai pas</translation>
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
        <translation>Console : %1</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Tableau</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Claviers</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Registration précédente</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrations</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Registration suivante</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Panique : relâcher toutes les notes</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lire</translation>
    </message>
</context>
<context>
    <name>HelpPage</name>
    <message>
        <source>Playing</source>
        <translation>Jouer</translation>
    </message>
    <message>
        <source>Top two rows</source>
        <translation>Deux rangées du haut</translation>
    </message>
    <message>
        <source>The upper manual, from middle C</source>
        <translation>Le clavier supérieur, à partir du do central</translation>
    </message>
    <message>
        <source>Bottom two rows</source>
        <translation>Deux rangées du bas</translation>
    </message>
    <message>
        <source>The lower manual, an octave below</source>
        <translation>Le clavier inférieur, une octave plus bas</translation>
    </message>
    <message>
        <source>An octave down or up</source>
        <translation>Une octave plus bas ou plus haut</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Rotary speaker slow or fast</source>
        <translation>Cabine rotative lente ou rapide</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Panique : relâcher toutes les notes</translation>
    </message>
    <message>
        <source>Previous or next registration</source>
        <translation>Registration précédente ou suivante</translation>
    </message>
    <message>
        <source>Getting about</source>
        <translation>Navigation</translation>
    </message>
    <message>
        <source>Console, panel or keys</source>
        <translation>Console, tableau ou claviers</translation>
    </message>
    <message>
        <source>Menu, full screen</source>
        <translation>Menu, plein écran</translation>
    </message>
    <message>
        <source>Next control</source>
        <translation>Commande suivante</translation>
    </message>
    <message>
        <source>Move the control</source>
        <translation>Régler la commande</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Entrée</translation>
    </message>
    <message>
        <source>Throw the switch, or play the key</source>
        <translation>Basculer l’interrupteur ou jouer la touche</translation>
    </message>
    <message>
        <source>Delete key</source>
        <translation>Suppr</translation>
    </message>
    <message>
        <source>Back to the starting value</source>
        <translation>Revenir à la valeur de départ</translation>
    </message>
    <message>
        <source>Fingers and mouse</source>
        <translation>Doigts et souris</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Glisser</translation>
    </message>
    <message>
        <source>Along the keys: a glissando. Across the drawbars: draw their shape.</source>
        <translation>Sur les touches : un glissando. Sur les tirettes : dessiner leur forme.</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Molette</translation>
    </message>
    <message>
        <source>Moves the control under the pointer</source>
        <translation>Règle la commande sous le pointeur</translation>
    </message>
    <message>
        <source>Long press</source>
        <translation>Appui long</translation>
    </message>
    <message>
        <source>Binds a control to MIDI, as a right click does</source>
        <translation>Associe une commande au MIDI, comme un clic droit</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Touches et gestes</translation>
    </message>
    <message>
        <source>Play or pause the piece, record, keep that</source>
        <translation>Lire ou suspendre le morceau, enregistrer, garder</translation>
    </message>
</context>
<context>
    <name>HoldPedalsCard</name>
    <message>
        <source>Sustain and sostenuto</source>
        <translation>Sustain et sostenuto</translation>
    </message>
    <message>
        <source>Sustain pedal</source>
        <translation>Pédale de sustain</translation>
    </message>
    <message>
        <source>Leslie, or else holds</source>
        <translation>Leslie, sinon tenue</translation>
    </message>
    <message>
        <source>Holds its own keys</source>
        <translation>Tient ses propres touches</translation>
    </message>
    <message>
        <source>Holds %1</source>
        <translation>Tient : %1</translation>
    </message>
    <message>
        <source>Or teach any pedal to hold one keyboard:</source>
        <translation>Ou apprenez à une pédale à tenir un clavier :</translation>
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
        <translation>Ces affectations sont désormais le profil de tous les appareils qui n’ont pas le leur : %1</translation>
    </message>
    <message>
        <source>The sound settings are a console of your own: %1</source>
        <translation>Les réglages du son forment une console personnelle : %1</translation>
    </message>
    <message>
        <source>Registrations in the bank “%1”: %2</source>
        <translation>Registrations dans la banque « %1 » : %2</translation>
    </message>
    <message>
        <source>The transpositions are in the keyboards&apos; set-up.</source>
        <translation>Les transpositions sont dans la configuration des claviers.</translation>
    </message>
    <message>
        <source>The file has nothing that Halfmoon can take.</source>
        <translation>Le fichier ne contient rien que Halfmoon puisse reprendre.</translation>
    </message>
</context>
<context>
    <name>ImportOrganDialog</name>
    <message>
        <source>Import an organ</source>
        <translation>Importer un orgue</translation>
    </message>
    <message>
        <source>Choose a GrandOrgue .organ or .orgue file, or an Aeolus instrument. The set&apos;s licence holds for the new console too.</source>
        <translation>Choisissez un fichier .organ ou .orgue de GrandOrgue, ou un instrument Aeolus. La licence de la banque de sons vaut aussi pour la nouvelle console.</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Dossier personnel</translation>
    </message>
</context>
<context>
    <name>ImportProgress</name>
    <message>
        <source>Importing %1</source>
        <translation>Importation de %1</translation>
    </message>
    <message>
        <source>Listening to the pipes</source>
        <translation>Écoute des tuyaux</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>Encore %1 s environ</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>Encore %1 min environ</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>ImportTab</name>
    <message>
        <source>From setBfree</source>
        <translation>Depuis setBfree</translation>
    </message>
    <message>
        <source>Choose a .pgm file of programmes or a .cfg file with a controller map. Nothing of yours is overwritten.</source>
        <translation>Choisissez un fichier .pgm de programmes ou un fichier .cfg d’affectations. Rien de ce qui est à vous n’est écrasé.</translation>
    </message>
</context>
<context>
    <name>ImportedOrganDialog</name>
    <message>
        <source>Left out</source>
        <translation>Laissé de côté</translation>
    </message>
    <message>
        <source>Play it</source>
        <translation>En jouer</translation>
    </message>
</context>
<context>
    <name>Instrument</name>
    <message>
        <source>This console has outputs on %1 channels and the audio device has %2, so all of them are mixed down.</source>
        <translation>Cette console a des sorties sur %1 canaux et le périphérique audio en a %2 ; elles sont donc toutes mélangées.</translation>
    </message>
    <message>
        <source>“%1” made a sound out of all bounds, and was silenced and reset.</source>
        <translation>« %1 » a produit un son hors de toute limite ; il a été coupé et réinitialisé.</translation>
    </message>
    <message>
        <source>The MIDI keyboards are split or transposed.</source>
        <translation>Les claviers MIDI sont partagés ou transposés.</translation>
    </message>
</context>
<context>
    <name>KeyFingers</name>
    <message>
        <source>key %1</source>
        <translation>touche %1</translation>
    </message>
    <message>
        <source>The arrow keys choose a key, and Enter plays it.</source>
        <translation>Les flèches choisissent une touche, Entrée la joue.</translation>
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
        <translation>Assistant</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Partager</translation>
    </message>
    <message>
        <source>Add a zone</source>
        <translation>Ajouter une zone</translation>
    </message>
    <message>
        <source>Where no zone applies: %1.</source>
        <translation>En l’absence de zone : %1.</translation>
    </message>
    <message>
        <source>channel %1 plays %2</source>
        <translation>le canal %1 joue %2</translation>
    </message>
    <message>
        <source>All keyboards</source>
        <translation>Tous les claviers</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
    <message>
        <source>Lower to pedal</source>
        <translation>Inférieur sur pédale</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>Bass note</source>
        <translation>Note de basse</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>Toutes les notes</translation>
    </message>
    <message>
        <source>Coupled up to</source>
        <translation>Accouplé jusqu’à</translation>
    </message>
    <message>
        <source>Press the key where the upper manual should begin. The keys below it will play the lower manual.</source>
        <translation>Appuyez sur la touche où doit commencer le clavier supérieur. Les touches plus graves joueront le clavier inférieur.</translation>
    </message>
</context>
<context>
    <name>KeysRow</name>
    <message>
        <source>%1: an octave down</source>
        <translation>%1 : une octave plus bas</translation>
    </message>
    <message>
        <source>%1: an octave up</source>
        <translation>%1 : une octave plus haut</translation>
    </message>
</context>
<context>
    <name>Labels</name>
    <message>
        <source>A</source>
        <translation>La</translation>
    </message>
    <message>
        <source>A drawbar organ and rotary speaker for the smallest computers.</source>
        <translation>Un orgue à tirettes et une cabine rotative pour les plus petits ordinateurs.</translation>
    </message>
    <message>
        <source>Aged</source>
        <translation>Vieillis</translation>
    </message>
    <message>
        <source>Amplifier</source>
        <translation>Amplificateur</translation>
    </message>
    <message>
        <source>Angle between the horn microphones</source>
        <translation>Angle des micros du pavillon</translation>
    </message>
    <message>
        <source>A♯</source>
        <translation>La♯</translation>
    </message>
    <message>
        <source>B</source>
        <translation>Si</translation>
    </message>
    <message>
        <source>Bass</source>
        <translation>Graves</translation>
    </message>
    <message>
        <source>Bass corner</source>
        <translation>Fréquence des graves</translation>
    </message>
    <message>
        <source>Big band shout</source>
        <translation>Tutti de big band</translation>
    </message>
    <message>
        <source>Blues and rock</source>
        <translation>Blues et rock</translation>
    </message>
    <message>
        <source>C</source>
        <translation>Do</translation>
    </message>
    <message>
        <source>C Normal</source>
        <translation>C normal</translation>
    </message>
    <message>
        <source>C Small</source>
        <translation>C léger</translation>
    </message>
    <message>
        <source>Cabinet reverberation</source>
        <translation>Résonance de la cabine</translation>
    </message>
    <message>
        <source>Cam</source>
        <translation>Came</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>Capacitors</source>
        <translation>Condensateurs</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Plafond</translation>
    </message>
    <message>
        <source>Cello</source>
        <translation>Violoncelle</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centre</translation>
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
        <translation>Dosage du chorus</translation>
    </message>
    <message>
        <source>Church</source>
        <translation>Église</translation>
    </message>
    <message>
        <source>Clarinet</source>
        <translation>Clarinette</translation>
    </message>
    <message>
        <source>Clarinet solo</source>
        <translation>Solo de clarinette</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Console</translation>
    </message>
    <message>
        <source>Contact bounce</source>
        <translation>Rebond des contacts</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Contacts</translation>
    </message>
    <message>
        <source>Convolution</source>
        <translation>Convolution</translation>
    </message>
    <message>
        <source>C♯</source>
        <translation>Do♯</translation>
    </message>
    <message>
        <source>D</source>
        <translation>Ré</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Déclin</translation>
    </message>
    <message>
        <source>Decay at 1 kHz</source>
        <translation>Déclin à 1 kHz</translation>
    </message>
    <message>
        <source>Decay at 125 Hz</source>
        <translation>Déclin à 125 Hz</translation>
    </message>
    <message>
        <source>Decay at 8 kHz</source>
        <translation>Déclin à 8 kHz</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Retard</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profondeur</translation>
    </message>
    <message>
        <source>Diapason, Gamba and Flute</source>
        <translation>Principal, gambe et flûte</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>Doublage</translation>
    </message>
    <message>
        <source>Double&apos;s delay</source>
        <translation>Retard du doublage</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Doubleur</translation>
    </message>
    <message>
        <source>Drawbar steps</source>
        <translation>Crans des tirettes</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Dérive</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Saturation</translation>
    </message>
    <message>
        <source>Drum to horn</source>
        <translation>Tambour / pavillon</translation>
    </message>
    <message>
        <source>Dry and percussive</source>
        <translation>Sec et percussif</translation>
    </message>
    <message>
        <source>Dulciana</source>
        <translation>Dulciane</translation>
    </message>
    <message>
        <source>D♯</source>
        <translation>Ré♯</translation>
    </message>
    <message>
        <source>E</source>
        <translation>Mi</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Écho</translation>
    </message>
    <message>
        <source>Effect pedals</source>
        <translation>Pédales d’effet</translation>
    </message>
    <message>
        <source>Ensemble</source>
        <translation>Ensemble</translation>
    </message>
    <message>
        <source>Eq</source>
        <translation>Égaliseur</translation>
    </message>
    <message>
        <source>Example timbre</source>
        <translation>Timbre d’exemple</translation>
    </message>
    <message>
        <source>Example timbre, from 16&apos;</source>
        <translation>Timbre d’exemple, en 16&apos;</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponentielle</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expression</translation>
    </message>
    <message>
        <source>F</source>
        <translation>Fa</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>D’usine</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rapide</translation>
    </message>
    <message>
        <source>Fast decay time</source>
        <translation>Durée du déclin rapide</translation>
    </message>
    <message>
        <source>Favour treble</source>
        <translation>Favoriser les aigus</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Réinjection</translation>
    </message>
    <message>
        <source>First three</source>
        <translation>Les trois premières</translation>
    </message>
    <message>
        <source>Flanger</source>
        <translation>Flanger</translation>
    </message>
    <message>
        <source>Flute and String</source>
        <translation>Flûte et gambe</translation>
    </message>
    <message>
        <source>Flutes 8&apos; and 4&apos;</source>
        <translation>Flûtes 8&apos; et 4&apos;</translation>
    </message>
    <message>
        <source>Flutter</source>
        <translation>Scintillement</translation>
    </message>
    <message>
        <source>French Horn</source>
        <translation>Cor d’harmonie</translation>
    </message>
    <message>
        <source>Full Great</source>
        <translation>Tutti du grand-orgue</translation>
    </message>
    <message>
        <source>Full Great with 16&apos;</source>
        <translation>Tutti du grand-orgue avec 16&apos;</translation>
    </message>
    <message>
        <source>Full Swell</source>
        <translation>Tutti du récit</translation>
    </message>
    <message>
        <source>Full organ</source>
        <translation>Grand chœur</translation>
    </message>
    <message>
        <source>Full praise</source>
        <translation>Grande louange</translation>
    </message>
    <message>
        <source>Full theatre</source>
        <translation>Tutti de cinéma</translation>
    </message>
    <message>
        <source>Full tibias</source>
        <translation>Tous les tibias</translation>
    </message>
    <message>
        <source>F♯</source>
        <translation>Fa♯</translation>
    </message>
    <message>
        <source>G</source>
        <translation>Sol</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>Gain</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Générateur</translation>
    </message>
    <message>
        <source>Gospel</source>
        <translation>Gospel</translation>
    </message>
    <message>
        <source>Great, no reeds</source>
        <translation>Grand-orgue sans anches</translation>
    </message>
    <message>
        <source>G♯</source>
        <translation>Sol♯</translation>
    </message>
    <message>
        <source>Hard rock</source>
        <translation>Hard rock</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonique</translation>
    </message>
    <message>
        <source>High cut</source>
        <translation>Coupe-haut</translation>
    </message>
    <message>
        <source>High middle</source>
        <translation>Haut-médium</translation>
    </message>
    <message>
        <source>High middle Q</source>
        <translation>Q du haut-médium</translation>
    </message>
    <message>
        <source>High middle frequency</source>
        <translation>Fréquence du haut-médium</translation>
    </message>
    <message>
        <source>Hollow ballad</source>
        <translation>Ballade creuse</translation>
    </message>
    <message>
        <source>Hymn</source>
        <translation>Cantique</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Inversé</translation>
    </message>
    <message>
        <source>Jazz</source>
        <translation>Jazz</translation>
    </message>
    <message>
        <source>Key click</source>
        <translation>Clic de touche</translation>
    </message>
    <message>
        <source>Key depth from aftertouch</source>
        <translation>Enfoncement par aftertouch</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Diaphonie</translation>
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
        <translation>Limiteur</translation>
    </message>
    <message>
        <source>Low cut</source>
        <translation>Coupe-bas</translation>
    </message>
    <message>
        <source>Low middle</source>
        <translation>Bas-médium</translation>
    </message>
    <message>
        <source>Low middle Q</source>
        <translation>Q du bas-médium</translation>
    </message>
    <message>
        <source>Low middle frequency</source>
        <translation>Fréquence du bas-médium</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Inférieur</translation>
    </message>
    <message>
        <source>Lower preset</source>
        <translation>Présélection inférieure</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Principal</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Retard moyen</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Mesurés</translation>
    </message>
    <message>
        <source>Meditation</source>
        <translation>Méditation</translation>
    </message>
    <message>
        <source>Memphis soul</source>
        <translation>Soul de Memphis</translation>
    </message>
    <message>
        <source>Microphone distance</source>
        <translation>Distance des micros</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Dosage</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Mouvement</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominaux</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Oboe Horn</source>
        <translation>Hautbois</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Marche</translation>
    </message>
    <message>
        <source>Open Diapason</source>
        <translation>Montre</translation>
    </message>
    <message>
        <source>Own speakers</source>
        <translation>Haut-parleurs internes</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Panoramique</translation>
    </message>
    <message>
        <source>Pedal</source>
        <translation>Pédale</translation>
    </message>
    <message>
        <source>Perc.</source>
        <translation>Perc.</translation>
    </message>
    <message>
        <source>Percussion</source>
        <translation>Percussion</translation>
    </message>
    <message>
        <source>Percussion decay</source>
        <translation>Déclin de la percussion</translation>
    </message>
    <message>
        <source>Percussion harmonic</source>
        <translation>Harmonique de la percussion</translation>
    </message>
    <message>
        <source>Percussion level</source>
        <translation>Niveau de la percussion</translation>
    </message>
    <message>
        <source>Percussion volume</source>
        <translation>Volume de la percussion</translation>
    </message>
    <message>
        <source>Phaser</source>
        <translation>Phaser</translation>
    </message>
    <message>
        <source>Pitch depth</source>
        <translation>Variation de hauteur</translation>
    </message>
    <message>
        <source>Pre-delay</source>
        <translation>Pré-délai</translation>
    </message>
    <message>
        <source>Preaching chords</source>
        <translation>Accords de prêche</translation>
    </message>
    <message>
        <source>Preamp</source>
        <translation>Préampli</translation>
    </message>
    <message>
        <source>Progressive lead</source>
        <translation>Solo progressif</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Reggae bubble</source>
        <translation>Bubble reggae</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Relâchement</translation>
    </message>
    <message>
        <source>Response gain</source>
        <translation>Gain de la réponse</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Réverbération</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Salle</translation>
    </message>
    <message>
        <source>Rotary</source>
        <translation>Rotatif</translation>
    </message>
    <message>
        <source>Rotary speaker</source>
        <translation>Cabine rotative</translation>
    </message>
    <message>
        <source>Rotary-lite</source>
        <translation>Rotatif léger</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Marche</translation>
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
        <translation>Bourdonnement du scanner</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Deuxième</translation>
    </message>
    <message>
        <source>Silk</source>
        <translation>Soie</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Sinus</translation>
    </message>
    <message>
        <source>Sixties ballad</source>
        <translation>Slow des années 60</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Taille</translation>
    </message>
    <message>
        <source>Slap-back</source>
        <translation>Écho court</translation>
    </message>
    <message>
        <source>Slap-back&apos;s delay</source>
        <translation>Retard de l’écho court</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Lent</translation>
    </message>
    <message>
        <source>Slow blues</source>
        <translation>Blues lent</translation>
    </message>
    <message>
        <source>Slow decay time</source>
        <translation>Durée du déclin lent</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Doux</translation>
    </message>
    <message>
        <source>Soft flutes</source>
        <translation>Flûtes douces</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Haut-parleurs</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Vitesse</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Ressort</translation>
    </message>
    <message>
        <source>Squabble</source>
        <translation>Squabble</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Démarrer</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>Stopped Flute</source>
        <translation>Bourdon</translation>
    </message>
    <message>
        <source>Subwoofer</source>
        <translation>Caisson de basses</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Balayage</translation>
    </message>
    <message>
        <source>Sweep each way</source>
        <translation>Balayage de chaque côté</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Récit</translation>
    </message>
    <message>
        <source>Swell Diapason</source>
        <translation>Diapason du récit</translation>
    </message>
    <message>
        <source>The B-3 with a pedalboard of effects, two Leslies, a stationary cabinet and a subwoofer, on seven channels.</source>
        <translation>Le B-3 avec des pédales d’effet, deux Leslie, une cabine fixe et un caisson de basses, sur sept canaux.</translation>
    </message>
    <message>
        <source>The B-3&apos;s organ in a home cabinet, with spring reverb and its own speakers beside the Leslie.</source>
        <translation>Le B-3 dans un meuble de salon, avec réverbération à ressort et ses propres haut-parleurs en plus de la Leslie.</translation>
    </message>
    <message>
        <source>The first Hammond, of 1935: a tremulant, plain wheels down to 32 Hz, and no scanner, percussion or Leslie.</source>
        <translation>Le premier Hammond, de 1935 : un tremblant, des roues simples jusqu’à 32 Hz, sans scanner, percussion ni Leslie.</translation>
    </message>
    <message>
        <source>The spinet: two offset manuals of 44 keys, 12 pedals, percussion, and no preset keys or foldback.</source>
        <translation>L’épinette : deux claviers décalés de 44 touches, 12 pédales, percussion, sans présélections ni reprises.</translation>
    </message>
    <message>
        <source>Theatre</source>
        <translation>Cinéma</translation>
    </message>
    <message>
        <source>Third</source>
        <translation>Troisième</translation>
    </message>
    <message>
        <source>Throb</source>
        <translation>Pulsation</translation>
    </message>
    <message>
        <source>Tibia Clausa</source>
        <translation>Tibia Clausa</translation>
    </message>
    <message>
        <source>Tibias 16&apos;, 8&apos; and 4&apos;</source>
        <translation>Tibias 16&apos;, 8&apos; et 4&apos;</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tonalité</translation>
    </message>
    <message>
        <source>Tone cabinet</source>
        <translation>Cabine fixe</translation>
    </message>
    <message>
        <source>Treble</source>
        <translation>Aigus</translation>
    </message>
    <message>
        <source>Treble corner</source>
        <translation>Fréquence des aigus</translation>
    </message>
    <message>
        <source>Tremolo</source>
        <translation>Trémolo</translation>
    </message>
    <message>
        <source>Tremolo depth</source>
        <translation>Profondeur du trémolo</translation>
    </message>
    <message>
        <source>Tremulant</source>
        <translation>Tremblant</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triangle</translation>
    </message>
    <message>
        <source>Trumpet</source>
        <translation>Trompette</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Accord</translation>
    </message>
    <message>
        <source>Two manuals and 25 pedals on one tonewheel generator, through a Leslie 122.</source>
        <translation>Deux claviers et 25 pédales sur un générateur à roues phoniques, avec une Leslie 122.</translation>
    </message>
    <message>
        <source>Unsteadiness</source>
        <translation>Instabilité</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Supérieur</translation>
    </message>
    <message>
        <source>Upper preset</source>
        <translation>Présélection supérieure</translation>
    </message>
    <message>
        <source>V Normal</source>
        <translation>V normal</translation>
    </message>
    <message>
        <source>V Small</source>
        <translation>V léger</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>Vibrato Great</source>
        <translation>Vibrato inférieur</translation>
    </message>
    <message>
        <source>Vibrato Lower</source>
        <translation>Vibrato inférieur</translation>
    </message>
    <message>
        <source>Vibrato Solo</source>
        <translation>Vibrato solo</translation>
    </message>
    <message>
        <source>Vibrato Swell</source>
        <translation>Vibrato supérieur</translation>
    </message>
    <message>
        <source>Vibrato and Chorus</source>
        <translation>Vibrato et chorus</translation>
    </message>
    <message>
        <source>Vibrato and chorus</source>
        <translation>Vibrato et chorus</translation>
    </message>
    <message>
        <source>Vibrato, lower</source>
        <translation>Vibrato, clavier inférieur</translation>
    </message>
    <message>
        <source>Vibrato, upper</source>
        <translation>Vibrato, clavier supérieur</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Vox Humana</source>
        <translation>Voix humaine</translation>
    </message>
    <message>
        <source>Wall reflections</source>
        <translation>Réflexions des murs</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Onde</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Sifflet</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Largeur</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>cents</translation>
    </message>
    <message>
        <source>octaves</source>
        <translation>octaves</translation>
    </message>
    <message>
        <source>Accompaniment</source>
        <translation>Accompagnement</translation>
    </message>
    <message>
        <source>Auditorium</source>
        <translation>Salle</translation>
    </message>
    <message>
        <source>Choir</source>
        <translation>Positif</translation>
    </message>
    <message>
        <source>Choir box</source>
        <translation>Boîte du Positif</translation>
    </message>
    <message>
        <source>Crescendo</source>
        <translation>Crescendo</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Égal</translation>
    </message>
    <message>
        <source>General cancel</source>
        <translation>Annulateur général</translation>
    </message>
    <message>
        <source>Great</source>
        <translation>Grand-Orgue</translation>
    </message>
    <message>
        <source>Kirnberger</source>
        <translation>Kirnberger</translation>
    </message>
    <message>
        <source>Last general</source>
        <translation>Dernière combinaison générale</translation>
    </message>
    <message>
        <source>Main chamber</source>
        <translation>Chambre principale</translation>
    </message>
    <message>
        <source>Meantone</source>
        <translation>Mésotonique</translation>
    </message>
    <message>
        <source>Memory level</source>
        <translation>Niveau de mémoire</translation>
    </message>
    <message>
        <source>Memory level down</source>
        <translation>Niveau de mémoire précédent</translation>
    </message>
    <message>
        <source>Memory level up</source>
        <translation>Niveau de mémoire suivant</translation>
    </message>
    <message>
        <source>Next general</source>
        <translation>Combinaison suivante</translation>
    </message>
    <message>
        <source>Pipe to voice</source>
        <translation>Tuyau à harmoniser</translation>
    </message>
    <message>
        <source>Pitch of A</source>
        <translation>Diapason (la)</translation>
    </message>
    <message>
        <source>Previous general</source>
        <translation>Combinaison précédente</translation>
    </message>
    <message>
        <source>Pythagorean</source>
        <translation>Pythagoricien</translation>
    </message>
    <message>
        <source>Rank to voice</source>
        <translation>Rang à harmoniser</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Ajusteur</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Solo chamber</source>
        <translation>Chambre du Solo</translation>
    </message>
    <message>
        <source>Swell box</source>
        <translation>Boîte du Récit</translation>
    </message>
    <message>
        <source>Temperament</source>
        <translation>Tempérament</translation>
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
        <translation>Souplesse du vent</translation>
    </message>
    <message>
        <source>dB/octave</source>
        <translation>dB/octave</translation>
    </message>
    <message>
        <source>Church organ</source>
        <translation>Orgue d’église</translation>
    </message>
    <message>
        <source>Theatre organ</source>
        <translation>Orgue de cinéma</translation>
    </message>
    <message>
        <source>Model A</source>
        <translation>Modèle A</translation>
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
        <translation>Cabine</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>Pur</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>État</translation>
    </message>
    <message>
        <source>Direct sound</source>
        <translation>Son direct</translation>
    </message>
    <message>
        <source>Drum speed, fast</source>
        <translation>Tambour, rapide</translation>
    </message>
    <message>
        <source>Drum speed, slow</source>
        <translation>Tambour, lent</translation>
    </message>
    <message>
        <source>Drum stopped</source>
        <translation>Tambour arrêté</translation>
    </message>
    <message>
        <source>Drum time to slow down</source>
        <translation>Décélération du tambour</translation>
    </message>
    <message>
        <source>Drum time to speed up</source>
        <translation>Accélération du tambour</translation>
    </message>
    <message>
        <source>Foldback</source>
        <translation>Reprise</translation>
    </message>
    <message>
        <source>Horn speed, fast</source>
        <translation>Pavillon, rapide</translation>
    </message>
    <message>
        <source>Horn speed, slow</source>
        <translation>Pavillon, lent</translation>
    </message>
    <message>
        <source>Horn time to slow down</source>
        <translation>Décélération du pavillon</translation>
    </message>
    <message>
        <source>Horn time to speed up</source>
        <translation>Accélération du pavillon</translation>
    </message>
    <message>
        <source>Keep the 1&apos; drawbar</source>
        <translation>Garder la tirette de 1&apos;</translation>
    </message>
    <message>
        <source>Key click colour</source>
        <translation>Couleur du clic</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Ronflement du secteur</translation>
    </message>
    <message>
        <source>Mains, Hz</source>
        <translation>Secteur, Hz</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Médiums</translation>
    </message>
    <message>
        <source>No drop in volume</source>
        <translation>Sans baisse de volume</translation>
    </message>
    <message>
        <source>Pedal sustain</source>
        <translation>Sustain du pédalier</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stack</translation>
    </message>
    <message>
        <source>Strike on every key</source>
        <translation>À chaque touche</translation>
    </message>
    <message>
        <source>Sustain time</source>
        <translation>Durée du sustain</translation>
    </message>
    <message>
        <source>Two microphones on the drum</source>
        <translation>Deux micros sur le tambour</translation>
    </message>
    <message>
        <source>Ahrend</source>
        <translation>Ahrend</translation>
    </message>
    <message>
        <source>Ballads</source>
        <translation>Ballades</translation>
    </message>
    <message>
        <source>Baroque</source>
        <translation>Baroque</translation>
    </message>
    <message>
        <source>Celestes</source>
        <translation>Voix célestes</translation>
    </message>
    <message>
        <source>Comedy chase</source>
        <translation>Poursuite burlesque</translation>
    </message>
    <message>
        <source>Congregation</source>
        <translation>Chant d&apos;assemblée</translation>
    </message>
    <message>
        <source>Cornet and Krummhorn</source>
        <translation>Cornet et cromorne</translation>
    </message>
    <message>
        <source>Foundations and oboe</source>
        <translation>Fonds et hautbois</translation>
    </message>
    <message>
        <source>French toccata</source>
        <translation>Toccata française</translation>
    </message>
    <message>
        <source>Grand finale</source>
        <translation>Grand final</translation>
    </message>
    <message>
        <source>Grand jeu</source>
        <translation>Grand jeu</translation>
    </message>
    <message>
        <source>Hymn without pedals</source>
        <translation>Cantique sans pédalier</translation>
    </message>
    <message>
        <source>Hymns</source>
        <translation>Cantiques</translation>
    </message>
    <message>
        <source>Kellner</source>
        <translation>Kellner</translation>
    </message>
    <message>
        <source>Last verse</source>
        <translation>Dernier couplet</translation>
    </message>
    <message>
        <source>Lehman</source>
        <translation>Lehman</translation>
    </message>
    <message>
        <source>March</source>
        <translation>Marche</translation>
    </message>
    <message>
        <source>Music box</source>
        <translation>Boîte à musique</translation>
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
        <translation>Couplet doux</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <translation>Rythme</translation>
    </message>
    <message>
        <source>Romantic</source>
        <translation>Romantique</translation>
    </message>
    <message>
        <source>Root note</source>
        <translation>Note de départ</translation>
    </message>
    <message>
        <source>Sesquialtera solo</source>
        <translation>Récit de sesquialtera</translation>
    </message>
    <message>
        <source>Shimmering strings</source>
        <translation>Cordes chatoyantes</translation>
    </message>
    <message>
        <source>Silent film</source>
        <translation>Cinéma muet</translation>
    </message>
    <message>
        <source>Sleigh ride</source>
        <translation>Promenade en traîneau</translation>
    </message>
    <message>
        <source>Spanish dance</source>
        <translation>Danse espagnole</translation>
    </message>
    <message>
        <source>Three manuals and 32 pedals: 42 stops on drawknobs, in a stone church.</source>
        <translation>Trois claviers et 32 marches : 42 jeux à tirants, dans une église de pierre.</translation>
    </message>
    <message>
        <source>Tibia and Vox</source>
        <translation>Tibia et Vox</translation>
    </message>
    <message>
        <source>Trio sonata</source>
        <translation>Sonate en trio</translation>
    </message>
    <message>
        <source>Tuba serenade</source>
        <translation>Sérénade au tuba</translation>
    </message>
    <message>
        <source>Tuba tune</source>
        <translation>Solo de tuba</translation>
    </message>
    <message>
        <source>Tuning of one key</source>
        <translation>Accord d’une touche</translation>
    </message>
    <message>
        <source>Two manuals and ten ranks in two chambers, with second touch, percussions and a toy counter.</source>
        <translation>Deux claviers et dix rangs dans deux chambres, avec double enfoncement, percussions et bruitages.</translation>
    </message>
    <message>
        <source>Chapel organ</source>
        <translation>Orgue de chapelle</translation>
    </message>
    <message>
        <source>MAN. SW.</source>
        <translation>MAN. SW.</translation>
    </message>
    <message>
        <source>Manual</source>
        <translation>Clavier</translation>
    </message>
    <message>
        <source>One manual and pedals, after Lars Palo&apos;s recordings in Bureå, Sweden (CC BY-SA 2.5).</source>
        <translation>Un clavier et pédalier, d’après les enregistrements de Lars Palo à Bureå, en Suède (CC BY-SA 2.5).</translation>
    </message>
    <message>
        <source>PEDAL</source>
        <translation>PÉDALIER</translation>
    </message>
    <message>
        <source>Tremulants</source>
        <translation>Trémolos</translation>
    </message>
    <message>
        <source>Ventils</source>
        <translation>Appels</translation>
    </message>
    <message>
        <source>Generals</source>
        <translation>Générales</translation>
    </message>
    <message>
        <source>Stepper</source>
        <translation>Séquenceur</translation>
    </message>
    <message>
        <source>Toy counter</source>
        <translation>Bruitages</translation>
    </message>
    <message>
        <source>Drawbars</source>
        <translation>Tirettes</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brillance</translation>
    </message>
    <message>
        <source>General %1</source>
        <translation>Combinaison générale %1</translation>
    </message>
    <message>
        <source>The %1 keyboard plays</source>
        <translation>Le clavier %1 joue</translation>
    </message>
    <message>
        <source>Tremulant depth</source>
        <translation>Profondeur du tremblant</translation>
    </message>
    <message>
        <source>Tremulant rate</source>
        <translation>Vitesse du tremblant</translation>
    </message>
    <message>
        <source>A Leslie 122 or 145, with horn and drum turning in their cabinet; or a guitar stack.</source>
        <translation>Une Leslie 122 ou 145, où tournent pavillon et tambour ; ou un baffle de guitare.</translation>
    </message>
    <message>
        <source>A dense stereo reverb, from a parlour to a cathedral, with its decay set by band.</source>
        <translation>Une réverbération stéréo dense, du salon à la cathédrale, réglable par bande.</translation>
    </message>
    <message>
        <source>A reverb tank of two or three springs, in which every echo is a rising chirp.</source>
        <translation>Une réverbération à deux ou trois ressorts, où chaque écho est un gazouillis montant.</translation>
    </message>
    <message>
        <source>A rotating speaker for the smallest computers, made of two spectral delay filters.</source>
        <translation>Une cabine rotative pour les plus petits ordinateurs, faite de deux filtres à retard spectral.</translation>
    </message>
    <message>
        <source>A swell box, which grows softer and darker as its shutters close.</source>
        <translation>Une boîte expressive, plus douce et plus sombre quand ses jalousies se ferment.</translation>
    </message>
    <message>
        <source>Adds a second player who is never quite in time, and a single slap-back echo.</source>
        <translation>Ajoute un second musicien jamais tout à fait en place, et un écho bref.</translation>
    </message>
    <message>
        <source>Adds copies of the sound that drift in pitch, each from its own place between the speakers.</source>
        <translation>Ajoute des copies du son à la hauteur flottante, chacune à sa place entre les enceintes.</translation>
    </message>
    <message>
        <source>Holds peaks under a ceiling and leaves everything below it untouched.</source>
        <translation>Tient les crêtes sous un plafond et laisse le reste intact.</translation>
    </message>
    <message>
        <source>Plays the sound through a recorded impulse response of a church, a cabinet or a spring.</source>
        <translation>Fait passer le son par la réponse impulsionnelle d’une église, d’une cabine ou d’un ressort.</translation>
    </message>
    <message>
        <source>Shakes the loudness, as the Model A&apos;s cam does, or loudness and pitch, as a pipe organ&apos;s wind.</source>
        <translation>Fait trembler le volume, comme sur le Model A, ou aussi la hauteur, comme le vent d’un orgue.</translation>
    </message>
    <message>
        <source>Sweeps a comb of evenly spaced notches through the sound.</source>
        <translation>Promène dans le son un peigne de creux réguliers.</translation>
    </message>
    <message>
        <source>Sweeps a few unevenly spaced notches through the sound.</source>
        <translation>Promène dans le son quelques creux inégalement espacés.</translation>
    </message>
    <message>
        <source>Swings the pitch and leaves the loudness alone.</source>
        <translation>Fait osciller la hauteur sans toucher au volume.</translation>
    </message>
    <message>
        <source>The Leslie&apos;s push-pull valve amplifier, from clean to growl at even loudness.</source>
        <translation>L’amplificateur à lampes de la Leslie, du son pur au grondement, à volume égal.</translation>
    </message>
    <message>
        <source>The console&apos;s preamplifier: treble roll-off, expression pedal, Volume tab, valves and tone controls.</source>
        <translation>Le préampli de la console : aigus adoucis, pédale d’expression, Volume, lampes et tonalité.</translation>
    </message>
    <message>
        <source>The console&apos;s vibrato and chorus: a rotor that scans the taps of a coil-and-capacitor line.</source>
        <translation>Le vibrato et le chorus de la console : un rotor balaie une ligne de bobines et de condensateurs.</translation>
    </message>
    <message>
        <source>Two shelves, two bells, and low and high cuts steep enough to split off a subwoofer.</source>
        <translation>Graves, aigus, deux médiums, et des coupures assez raides pour un caisson de basses.</translation>
    </message>
</context>
<context>
    <name>LaneKeys</name>
    <message>
        <source>I play: %1</source>
        <translation>Je joue : %1</translation>
    </message>
</context>
<context>
    <name>LanguageBox</name>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Langue du système</translation>
    </message>
</context>
<context>
    <name>LearnDialog</name>
    <message>
        <source>MIDI learn: %1</source>
        <translation>Apprentissage MIDI : %1</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>À l’écoute…</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Inversé</translation>
    </message>
    <message>
        <source>Stays in position</source>
        <translation>Reste en position</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Recommencer</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
</context>
<context>
    <name>LetterKeys</name>
    <message>
        <source>qwertyuiop asdfghjkl&apos; zxcvbnm.</source>
        <extracomment>The three rows of letters on your language&apos;s keyboard, with spaces between them. Add its accented letters.</extracomment>
        <translation>azertyuiopéè qsdfghjklmàê wxcvbnçô&apos;.</translation>
    </message>
    <message>
        <source>Capitals</source>
        <translation>Majuscules</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espace</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
</context>
<context>
    <name>LightsBar</name>
    <message>
        <source>Follow the lights</source>
        <translation>Suivez les lumières</translation>
    </message>
    <message>
        <source>Press the key that is lit. The organ waits for you.</source>
        <translation>Appuyez sur la touche éclairée. L’orgue vous attend.</translation>
    </message>
    <message>
        <source>Well played! %1 % of your notes were right.</source>
        <translation>Bravo ! %1 % de vos notes étaient justes.</translation>
    </message>
    <message>
        <source>Anyone can play a tune here. The keys show you how.</source>
        <translation>Ici, tout le monde peut jouer un air. Les touches vous guident.</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Au début</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Choose a tune. You play the keys that light up, and the organ plays the rest.</source>
        <translation>Choisissez un air. Vous jouez les touches qui s’éclairent, et l’orgue joue le reste.</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Unlock</source>
        <translation>Déverrouiller</translation>
    </message>
    <message>
        <source>Too many tries. Wait half a minute.</source>
        <translation>Trop d’essais. Attendez trente secondes.</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>Ce n’est pas le bon code.</translation>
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
        <translation>Déverrouiller</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Verrouiller</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Quitter</translation>
    </message>
</context>
<context>
    <name>MetronomeCard</name>
    <message>
        <source>Channels %1 and %2</source>
        <translation>Canaux %1 et %2</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>Métronome</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Taper</translation>
    </message>
    <message>
        <source>Beats a minute</source>
        <translation>Temps par minute</translation>
    </message>
    <message>
        <source>Accent every</source>
        <translation>Accent tous les</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volume</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>While a piece plays, the click follows it. For headphones of its own, open more channels on the Audio page.</source>
        <translation>Pendant un morceau, le clic le suit. Pour un casque à part, ouvrez d’autres canaux sur la page Audio.</translation>
    </message>
</context>
<context>
    <name>MidiPage</name>
    <message>
        <source>Keyboards</source>
        <translation>Claviers</translation>
    </message>
    <message>
        <source>Controllers</source>
        <translation>Contrôleurs</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Moniteur</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importer</translation>
    </message>
</context>
<context>
    <name>MonitorTab</name>
    <message>
        <source>no effect</source>
        <translation>sans effet</translation>
    </message>
    <message>
        <source>Play a key or move a knob.</source>
        <translation>Jouez une touche ou tournez un bouton.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Effacer</translation>
    </message>
</context>
<context>
    <name>NameDialog</name>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Banque</translation>
    </message>
</context>
<context>
    <name>NoKeyboardCard</name>
    <message>
        <source>No keyboard is connected</source>
        <translation>Aucun clavier n’est connecté</translation>
    </message>
    <message>
        <source>Plug one in by USB, or its MIDI Out into an interface&apos;s MIDI In, and switch it on. It plays at once.</source>
        <translation>Branchez-en un en USB, ou son MIDI Out sur le MIDI In d’une interface, et allumez-le. Il joue aussitôt.</translation>
    </message>
    <message>
        <source>If it does not, try another cable or socket, and close other music programs. Meanwhile, play on the screen or the computer&apos;s keys.</source>
        <translation>Sinon, essayez un autre câble ou une autre prise, et fermez les autres logiciels de musique. En attendant, jouez à l’écran ou au clavier de l’ordinateur.</translation>
    </message>
</context>
<context>
    <name>NoPieceTab</name>
    <message>
        <source>Open a MIDI file, or drop one on the window. The console plays it, and leaves you any part that you switch off.</source>
        <translation>Ouvrez un fichier MIDI ou déposez-en un sur la fenêtre. La console le joue et vous laisse toute partie que vous désactivez.</translation>
    </message>
</context>
<context>
    <name>NoticeSheet</name>
    <message>
        <source>Dismiss</source>
        <translation>Masquer</translation>
    </message>
</context>
<context>
    <name>OscCard</name>
    <message>
        <source>Send to %1 by UDP.</source>
        <translation>Envoyez à %1 en UDP.</translation>
    </message>
    <message>
        <source>For TouchOSC and the like. It has no password: whoever can reach it can play the organ.</source>
        <translation>Pour TouchOSC et ses semblables. Il n’y a pas de mot de passe : quiconque y accède peut jouer de l’orgue.</translation>
    </message>
</context>
<context>
    <name>OutputDialog</name>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Add an output</source>
        <translation>Ajouter une sortie</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Ajouter</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nom</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Joue</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canaux</translation>
    </message>
    <message>
        <source>R</source>
        <extracomment>Left and right, after a channel&apos;s number.</extracomment>
        <translation>D</translation>
    </message>
    <message>
        <source>L</source>
        <translation>G</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Another output plays here.</source>
        <translation>Une autre sortie joue ici.</translation>
    </message>
    <message>
        <source>One channel gets mono, and several take left and right in turn. A dot marks those of other outputs.</source>
        <translation>Un seul canal reçoit du mono ; plusieurs, gauche et droite tour à tour. Un point marque ceux des autres sorties.</translation>
    </message>
    <message>
        <source>The audio device has %1 channels, so all outputs will be mixed down.</source>
        <translation>Le périphérique audio a %1 canaux ; toutes les sorties seront donc mélangées.</translation>
    </message>
</context>
<context>
    <name>OutputInput</name>
    <message>
        <source>%1: down</source>
        <translation>%1 : plus bas</translation>
    </message>
    <message>
        <source>%1: up</source>
        <translation>%1 : plus haut</translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message>
        <source>Place in the piece</source>
        <translation>Position dans la pièce</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>Mesure %1</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Back to the organ</source>
        <translation>Retour à l’orgue</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Organ</source>
        <translation>Orgue</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrations</translation>
    </message>
    <message>
        <source>Preset keys</source>
        <translation>Touches de présélection</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Touches et gestes</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Tuning and voicing</source>
        <translation>Accord et harmonisation</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Étude</translation>
    </message>
    <message>
        <source>About Halfmoon</source>
        <translation>À propos de Halfmoon</translation>
    </message>
</context>
<context>
    <name>PairingDialog</name>
    <message>
        <source>Pair a device</source>
        <translation>Associer un appareil</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>L’adresse en code QR</translation>
    </message>
    <message>
        <source>Scan this with the camera of a tablet or phone on the same network. Whoever has it can play the organ.</source>
        <translation>Scannez-le avec l’appareil photo d’une tablette ou d’un téléphone du même réseau. Qui le possède peut jouer de l’orgue.</translation>
    </message>
    <message>
        <source>Only a browser on this computer can open this address. For a tablet, open the page to the home network.</source>
        <translation>Seul un navigateur de cet ordinateur peut ouvrir cette adresse. Pour une tablette, ouvrez la page au réseau domestique.</translation>
    </message>
    <message>
        <source>Unpair all devices</source>
        <translation>Dissocier tous les appareils</translation>
    </message>
</context>
<context>
    <name>PanelView</name>
    <message>
        <source>Page %1</source>
        <translation>Page %1</translation>
    </message>
</context>
<context>
    <name>PanelWindow</name>
    <message>
        <source>Panel</source>
        <translation>Tableau</translation>
    </message>
</context>
<context>
    <name>PartsCard</name>
    <message>
        <source>Parts that the console plays</source>
        <translation>Parties jouées par la console</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omise</translation>
    </message>
    <message>
        <source>Bass line</source>
        <translation>Ligne de basse</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Batterie</translation>
    </message>
    <message>
        <source>Low notes press preset keys (%1)</source>
        <translation>Les notes graves appellent les préréglages (%1)</translation>
    </message>
</context>
<context>
    <name>PatchCord</name>
    <message>
        <source>Add an effect</source>
        <translation>Ajouter un effet</translation>
    </message>
</context>
<context>
    <name>PieceCard</name>
    <message>
        <source>Piece</source>
        <translation>Morceau</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
    <message>
        <source>Count in one bar</source>
        <translation>Une mesure de décompte</translation>
    </message>
    <message>
        <source>Loop from this bar</source>
        <translation>Boucler depuis cette mesure</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>Première mesure</translation>
    </message>
    <message>
        <source>Last bar</source>
        <translation>Dernière mesure</translation>
    </message>
    <message>
        <source>Light my next keys</source>
        <translation>Éclairer mes prochaines touches</translation>
    </message>
    <message>
        <source>Faster after each clean pass, up to 100 %</source>
        <translation>Plus vite après chaque passage sans faute, jusqu’à 100 %</translation>
    </message>
</context>
<context>
    <name>PieceDialog</name>
    <message>
        <source>Open a MIDI file</source>
        <translation>Ouvrir un fichier MIDI</translation>
    </message>
</context>
<context>
    <name>PieceList</name>
    <message>
        <source>Recent pieces</source>
        <translation>Morceaux récents</translation>
    </message>
    <message>
        <source>Best: %1 % right at %2 % tempo</source>
        <translation>Record : %1 % de réussite à %2 % du tempo</translation>
    </message>
    <message>
        <source>Take %1 off the list</source>
        <translation>Retirer %1 de la liste</translation>
    </message>
    <message>
        <source>Follow the lights</source>
        <translation>Suivez les lumières</translation>
    </message>
    <message>
        <source>This console&apos;s demo</source>
        <translation>Démo de cet orgue</translation>
    </message>
</context>
<context>
    <name>PinDialog</name>
    <message>
        <source>PIN</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>OK</source>
        <translation>OK</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Effacer</translation>
    </message>
</context>
<context>
    <name>PipePanelView</name>
    <message>
        <source>Stops %1</source>
        <translation>Jeux %1</translation>
    </message>
    <message>
        <source>Other controls</source>
        <translation>Autres commandes</translation>
    </message>
</context>
<context>
    <name>PowerCard</name>
    <message>
        <source>Without a screen</source>
        <translation>Sans écran</translation>
    </message>
    <message>
        <source>A piston may power the computer off</source>
        <translation>Un poussoir peut éteindre l’ordinateur</translation>
    </message>
    <message>
        <source>Choose the piston</source>
        <translation>Choisir le poussoir</translation>
    </message>
    <message>
        <source>Hold it for three seconds. A short press does what it did before.</source>
        <translation>Maintenez-le trois secondes. Un appui bref agit comme avant.</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Practice</source>
        <translation>Étude</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Ouvrir</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musique</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Options</translation>
    </message>
    <message>
        <source>Click and recording</source>
        <translation>Clic et enregistrement</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Morceaux</translation>
    </message>
</context>
<context>
    <name>PracticeSpeech</name>
    <message>
        <source>Loop from bar %1 to bar %2</source>
        <translation>Boucle de la mesure %1 à la mesure %2</translation>
    </message>
    <message>
        <source>%1 % right</source>
        <translation>%1 % de réussite</translation>
    </message>
</context>
<context>
    <name>PresetButtons</name>
    <message>
        <source>Drawbars</source>
        <translation>Tirettes</translation>
    </message>
</context>
<context>
    <name>PresetKeysPage</name>
    <message>
        <source>Preset keys</source>
        <translation>Touches de présélection</translation>
    </message>
</context>
<context>
    <name>PresetWiring</name>
    <message>
        <source>Set the drawbars, then rewire any key to sound like them.</source>
        <translation>Réglez les tirettes, puis recâblez n’importe quelle touche pour qu’elle sonne de même.</translation>
    </message>
</context>
<context>
    <name>RecordingCard</name>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Arrêter à %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Keep that</source>
        <translation>Garder</translation>
    </message>
    <message>
        <source>Hear the last take</source>
        <translation>Écouter la dernière prise</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>“Keep that” saves the last ten minutes, even if you never pressed Record. Takes go to %1.</source>
        <translation>« Garder » sauve les dix dernières minutes, même sans enregistrement. Les prises vont dans %1.</translation>
    </message>
</context>
<context>
    <name>RecordingLamp</name>
    <message>
        <source>Recording</source>
        <translation>Enregistrement</translation>
    </message>
</context>
<context>
    <name>Registrations</name>
    <message>
        <source>There is no registration “%1” for this console.</source>
        <translation>Il n’y a pas de registration « %1 » pour cette console.</translation>
    </message>
    <message>
        <source>Part of “%1” does not fit this console: %2</source>
        <translation>Une partie de « %1 » ne convient pas à cette console : %2</translation>
    </message>
    <message>
        <source>This key has no wiring of its own.</source>
        <translation>Cette touche n’a pas de câblage propre.</translation>
    </message>
    <message>
        <source>Only your own registrations can be changed.</source>
        <translation>Seules vos propres registrations peuvent être modifiées.</translation>
    </message>
    <message>
        <source>Nothing can be saved while the kiosk is locked.</source>
        <translation>Rien ne peut être enregistré tant que la borne est verrouillée.</translation>
    </message>
    <message>
        <source>“%1” already has a registration called “%2”.</source>
        <translation>« %1 » contient déjà une registration nommée « %2 ».</translation>
    </message>
    <message>
        <source>A registration needs a name and a bank.</source>
        <translation>Une registration doit avoir un nom et une banque.</translation>
    </message>
    <message>
        <source>A name may have %1 characters at most.</source>
        <translation>Un nom peut avoir %1 caractères au plus.</translation>
    </message>
</context>
<context>
    <name>RegistrationsPage</name>
    <message>
        <source>My registrations</source>
        <translation>Mes registrations</translation>
    </message>
    <message>
        <source>Registration %1</source>
        <translation>Registration %1</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrations</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Mémoriser</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>All banks</source>
        <translation>Toutes les banques</translation>
    </message>
    <message>
        <source>No registration matches.</source>
        <translation>Aucune registration ne correspond.</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Avancer</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Reculer</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Mettre à jour</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Rename bank</source>
        <translation>Renommer la banque</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Supprimer</translation>
    </message>
    <message>
        <source>Store the registration</source>
        <translation>Enregistrer la registration</translation>
    </message>
    <message>
        <source>This replaces the one of that name.</source>
        <translation>Elle remplacera celle qui porte ce nom.</translation>
    </message>
    <message>
        <source>With the Sound page&apos;s settings</source>
        <translation>Avec les réglages de la page Son</translation>
    </message>
    <message>
        <source>None has been stored for this console yet.</source>
        <translation>Aucune n’est encore enregistrée pour cette console.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Partager</translation>
    </message>
    <message>
        <source>With the split and transposition</source>
        <translation>Avec le partage et la transposition</translation>
    </message>
    <message>
        <source>It ends any split and transposition</source>
        <translation>Elle annule partage et transposition</translation>
    </message>
</context>
<context>
    <name>Remote</name>
    <message>
        <source>A name for this sound</source>
        <translation>Un nom pour ce son</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Adresse</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tout</translation>
    </message>
    <message>
        <source>Back to the start</source>
        <translation>Retour au début</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Connected again, after %1 s away.</source>
        <translation>Reconnecté, après %1 s d’interruption.</translation>
    </message>
    <message>
        <source>Console: %1</source>
        <translation>Console : %1</translation>
    </message>
    <message>
        <source>Consoles</source>
        <translation>Consoles</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Plein écran</translation>
    </message>
    <message>
        <source>Left jamb</source>
        <translation>Tableau de gauche</translation>
    </message>
    <message>
        <source>MIDI files in the Music folder of the organ’s computer are listed here.</source>
        <translation>Les fichiers MIDI du dossier Musique de l’ordinateur de l’orgue apparaissent ici.</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Musique</translation>
    </message>
    <message>
        <source>My registrations</source>
        <translation>Mes registrations</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Registration suivante</translation>
    </message>
    <message>
        <source>No connection to the organ</source>
        <translation>Pas de connexion à l’orgue</translation>
    </message>
    <message>
        <source>Other controls</source>
        <translation>Autres commandes</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Pages</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Associer</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Panique : relâcher toutes les notes</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Pistons</source>
        <translation>Poussoirs</translation>
    </message>
    <message>
        <source>Place in the piece</source>
        <translation>Position dans la pièce</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Preset keys</source>
        <translation>Touches de présélection</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Registration précédente</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registrations</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>Remplacer « %1 » ?</translation>
    </message>
    <message>
        <source>Right jamb</source>
        <translation>Tableau de droite</translation>
    </message>
    <message>
        <source>Scan the code in Halfmoon’s Settings, or paste the address that stands beside it.</source>
        <translation>Scannez le code dans les réglages de Halfmoon, ou collez l’adresse qui figure à côté.</translation>
    </message>
    <message>
        <source>Show on this screen</source>
        <translation>Afficher sur cet écran</translation>
    </message>
    <message>
        <source>Show the drawbars of %1</source>
        <translation>Afficher les tirettes de %1</translation>
    </message>
    <message>
        <source>Silenced by a ventil</source>
        <translation>Coupé par un appel de jeux</translation>
    </message>
    <message>
        <source>Sounding through the crescendo or the tutti</source>
        <translation>Parle par le crescendo ou le tutti</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Mémoriser</translation>
    </message>
    <message>
        <source>This device is not paired</source>
        <translation>Cet appareil n’est pas associé</translation>
    </message>
    <message>
        <source>Trying again…</source>
        <translation>Nouvelle tentative…</translation>
    </message>
    <message>
        <source>The remote page cannot listen on %1: %2</source>
        <translation>La page de télécommande ne peut pas écouter sur %1 : %2</translation>
    </message>
    <message>
        <source>OSC cannot listen on %1: %2</source>
        <translation>OSC ne peut pas écouter sur %1 : %2</translation>
    </message>
</context>
<context>
    <name>ResponseButton</name>
    <message>
        <source>Impulse response: %1</source>
        <translation>Réponse impulsionnelle : %1</translation>
    </message>
</context>
<context>
    <name>ResponseDialog</name>
    <message>
        <source>Choose an impulse response</source>
        <translation>Choisir une réponse impulsionnelle</translation>
    </message>
    <message>
        <source>A sound file of a room or a cabinet: mono, stereo, true stereo or B-format. It is levelled, and a copy is kept with your console.</source>
        <translation>Un fichier son d’une salle ou d’une cabine : mono, stéréo, vraie stéréo ou format B. Son niveau est ajusté, et une copie est gardée avec votre console.</translation>
    </message>
    <message>
        <source>This folder has no sound files.</source>
        <translation>Ce dossier ne contient aucun fichier son.</translation>
    </message>
</context>
<context>
    <name>ResultPanel</name>
    <message>
        <source>How it went</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>Wait for me</source>
        <translation>Attends-moi</translation>
    </message>
    <message>
        <source>Play the bright notes as they reach the keys. Your mistakes are marked afterwards.</source>
        <translation>Jouez les notes claires quand elles atteignent les touches. Vos fautes sont marquées ensuite.</translation>
    </message>
    <message>
        <source>Tap the name under a keyboard to play its part yourself.</source>
        <translation>Touchez le nom sous un clavier pour jouer sa partie vous-même.</translation>
    </message>
    <message>
        <source>Tap a bar to go there. Drag across bars to loop them.</source>
        <translation>Touchez une mesure pour y aller. Glissez sur des mesures pour les jouer en boucle.</translation>
    </message>
    <message>
        <source>right, with waiting</source>
        <translation>de réussite, avec attente</translation>
    </message>
    <message>
        <source>right at %1 % tempo</source>
        <translation>de réussite à %1 % du tempo</translation>
    </message>
    <message>
        <source>Practise bar %1</source>
        <translation>Travailler mes. %1</translation>
    </message>
    <message>
        <source>Practise bars %1–%2</source>
        <translation>Travailler mes. %1–%2</translation>
    </message>
    <message>
        <source>Goes to the next one.</source>
        <translation>Mène à la suivante.</translation>
    </message>
    <message>
        <source>Your best so far</source>
        <translation>Votre nouveau record</translation>
    </message>
    <message>
        <source>Best: %1 % right at %2 % tempo</source>
        <translation>Record : %1 % de réussite à %2 % du tempo</translation>
    </message>
</context>
<context>
    <name>Roll</name>
    <message>
        <source>Music</source>
        <translation>Musique</translation>
    </message>
</context>
<context>
    <name>ScrollBar</name>
    <message>
        <source>Scroll</source>
        <translation>Défilement</translation>
    </message>
</context>
<context>
    <name>ServiceRows</name>
    <message>
        <source>Open to</source>
        <translation>Ouvert à</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Personne</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Cet ordinateur</translation>
    </message>
    <message>
        <source>The home network</source>
        <translation>Tout le réseau domestique</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Port</translation>
    </message>
    <message>
        <source>1 to 65535</source>
        <translation>De 1 à 65535</translation>
    </message>
</context>
<context>
    <name>SetChooser</name>
    <message>
        <source>Show the drawbars of %1</source>
        <translation>Afficher les tirettes de %1</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Never</source>
        <translation>Jamais</translation>
    </message>
    <message>
        <source>After %1 s</source>
        <translation>Après %1 s</translation>
    </message>
    <message>
        <source>After %1 min</source>
        <translation>Après %1 min</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Réglages</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Écran</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Langue</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Plein écran</translation>
    </message>
    <message>
        <source>Panel on a second screen</source>
        <translation>Tableau sur un second écran</translation>
    </message>
    <message>
        <source>Show the turning speaker</source>
        <translation>Afficher la cabine rotative</translation>
    </message>
    <message>
        <source>Your own consoles are read from %1.</source>
        <translation>Vos propres consoles sont lues dans %1.</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Borne</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>Code</translation>
    </message>
    <message>
        <source>Change the PIN</source>
        <translation>Changer le code</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Définir un code</translation>
    </message>
    <message>
        <source>Volume cap</source>
        <translation>Volume maximal</translation>
    </message>
    <message>
        <source>Reset when idle</source>
        <translation>Réinitialiser si inactif</translation>
    </message>
    <message>
        <source>Starting sound</source>
        <translation>Son de départ</translation>
    </message>
    <message>
        <source>The console&apos;s own</source>
        <translation>Celui de la console</translation>
    </message>
    <message>
        <source>These apply when Halfmoon is started with --kiosk. Without a PIN, a kiosk cannot be unlocked.</source>
        <translation>Ces réglages s’appliquent quand Halfmoon est lancé avec --kiosk. Sans code, une borne ne peut pas être déverrouillée.</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Encore une fois</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nouveau code</translation>
    </message>
    <message>
        <source>A PIN has 4 to 12 digits.</source>
        <translation>Un code compte de 4 à 12 chiffres.</translation>
    </message>
    <message>
        <source>The two differ. Start again.</source>
        <translation>Les deux codes diffèrent. Recommencez.</translation>
    </message>
</context>
<context>
    <name>SetupDialogs</name>
    <message>
        <source>No counterpart in Halfmoon</source>
        <translation>Sans équivalent dans Halfmoon</translation>
    </message>
</context>
<context>
    <name>SetupText</name>
    <message>
        <source>All devices</source>
        <translation>Tous les appareils</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Panic</source>
        <translation>Panique</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Registration suivante</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Registration précédente</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Registration</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Tous les canaux</translation>
    </message>
    <message>
        <source>Octave %1</source>
        <translation>Octave %1</translation>
    </message>
    <message>
        <source>Semitones %1</source>
        <translation>Demi-tons %1</translation>
    </message>
    <message>
        <source>%1 waits for the knob</source>
        <translation>%1 attend le bouton</translation>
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
        <translation>Éteindre, si maintenu</translation>
    </message>
</context>
<context>
    <name>SoundEditor</name>
    <message>
        <source>Nothing was changed, since %1 cannot be written: %2</source>
        <translation>Rien n’a été modifié, car %1 ne peut pas être écrit : %2</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Il faut un nom.</translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation>il ne contient aucun son</translation>
    </message>
    <message>
        <source>%1 is kept, since %2 extends it.</source>
        <translation>%1 est conservé, car %2 en dépend.</translation>
    </message>
    <message>
        <source>%1 is no longer what is playing. Choose it again from the list of consoles.</source>
        <translation>%1 ne correspond plus à ce qui joue. Choisissez-le à nouveau dans la liste des consoles.</translation>
    </message>
    <message>
        <source>This is no impulse response that can be used. %1</source>
        <translation>Ce n’est pas une réponse impulsionnelle utilisable. %1</translation>
    </message>
    <message>
        <source>Choose what the output plays.</source>
        <translation>Choisissez ce que joue la sortie.</translation>
    </message>
    <message>
        <source>Choose at least one channel.</source>
        <translation>Choisissez au moins un canal.</translation>
    </message>
    <message>
        <source>The last output cannot be removed.</source>
        <translation>La dernière sortie ne peut pas être retirée.</translation>
    </message>
    <message>
        <source>“%1” plays this output, so it has to stay.</source>
        <translation>« %1 » joue cette sortie ; elle doit donc rester.</translation>
    </message>
    <message>
        <source>My %1</source>
        <translation>Mon %1</translation>
    </message>
    <message>
        <source>%1 with your own effects and outputs.</source>
        <translation>%1 avec vos propres effets et sorties.</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since, so this cannot be undone.</source>
        <translation>%1 a été modifié ailleurs depuis ; impossible d’annuler.</translation>
    </message>
</context>
<context>
    <name>SoundPage</name>
    <message>
        <source>Sound</source>
        <translation>Son</translation>
    </message>
    <message>
        <source>Engine load %1 %</source>
        <translation>Charge %1 %</translation>
    </message>
    <message>
        <source>Dropouts: %1</source>
        <translation>Coupures : %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Terminé</translation>
    </message>
    <message>
        <source>Edit the chain</source>
        <translation>Modifier la chaîne</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Sortie</translation>
    </message>
    <message>
        <source>Add an output</source>
        <translation>Ajouter une sortie</translation>
    </message>
    <message>
        <source>This chain has no effects.</source>
        <translation>Cette chaîne n’a aucun effet.</translation>
    </message>
</context>
<context>
    <name>SplitDialog</name>
    <message>
        <source>Split and transpose</source>
        <translation>Partager et transposer</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Réinitialiser</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 sous</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>Arrêt</translation>
    </message>
    <message>
        <source>Set by playing</source>
        <translation>Définir en jouant</translation>
    </message>
    <message>
        <source>Play or touch the first key above the part.</source>
        <translation>Jouez ou touchez la première touche au-dessus de la zone.</translation>
    </message>
    <message>
        <source>This is for MIDI keyboards. Touch a key to split there, then store it in a registration.</source>
        <translation>Pour les claviers MIDI. Touchez une touche pour partager à cet endroit, puis enregistrez dans une registration.</translation>
    </message>
    <message>
        <source>%1, octave</source>
        <translation>%1, octave</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
</context>
<context>
    <name>StatusMarks</name>
    <message>
        <source>Importing %1</source>
        <translation>Importation de %1</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Messages</translation>
    </message>
</context>
<context>
    <name>StepRow</name>
    <message>
        <source>%1: down</source>
        <translation>%1 : plus bas</translation>
    </message>
    <message>
        <source>%1: up</source>
        <translation>%1 : plus haut</translation>
    </message>
</context>
<context>
    <name>StopHandle</name>
    <message>
        <source>Sounding through the crescendo or the tutti</source>
        <translation>Parle par le crescendo ou le tutti</translation>
    </message>
    <message>
        <source>Silenced by a ventil</source>
        <translation>Coupé par un appel de jeux</translation>
    </message>
</context>
<context>
    <name>StoredFile</name>
    <message>
        <source>%1 was not saved: another Halfmoon is holding it.</source>
        <translation>%1 n’a pas été enregistré : un autre Halfmoon l’utilise.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so changes will not be saved.</source>
        <translation>%1 est illisible ; les modifications ne seront donc pas enregistrées.</translation>
    </message>
    <message>
        <source>%1 is from a newer Halfmoon. It is left as it is, and changes will not be saved.</source>
        <translation>%1 provient d’un Halfmoon plus récent. Il reste tel quel, et les modifications ne seront pas enregistrées.</translation>
    </message>
    <message>
        <source>%1. The file was set aside as %2.</source>
        <translation>%1. Le fichier a été mis de côté sous le nom %2.</translation>
    </message>
    <message>
        <source>%1. Changes will not be saved.</source>
        <translation>%1. Les modifications ne seront pas enregistrées.</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 n’a pas été enregistré : %2</translation>
    </message>
</context>
<context>
    <name>TabletCard</name>
    <message>
        <source>Tablets and phones</source>
        <translation>Tablettes et téléphones</translation>
    </message>
    <message>
        <source>Connected: %1</source>
        <translation>Connectés : %1</translation>
    </message>
    <message>
        <source>Pair a device</source>
        <translation>Associer un appareil</translation>
    </message>
    <message>
        <source>A browser becomes a stop jamb, with nothing to install. The link is not encrypted, so use it on a home network only.</source>
        <translation>Un navigateur devient un tableau de jeux, sans rien installer. La liaison n’est pas chiffrée : réservez-la à un réseau domestique.</translation>
    </message>
</context>
<context>
    <name>TestToneCard</name>
    <message>
        <source>Test tone</source>
        <translation>Son de test</translation>
    </message>
    <message>
        <source>Test tone on channel %1</source>
        <translation>Son de test sur le canal %1</translation>
    </message>
    <message>
        <source>It needs an audio device.</source>
        <translation>Il faut un périphérique audio.</translation>
    </message>
    <message>
        <source>Press a channel to find its loudspeaker.</source>
        <translation>Appuyez sur un canal pour trouver son haut-parleur.</translation>
    </message>
    <message>
        <source>Channel %1 is for: %2</source>
        <translation>Le canal %1 sert à : %2</translation>
    </message>
    <message>
        <source>No output of this console uses channel %1.</source>
        <translation>Aucune sortie de cette console n’utilise le canal %1.</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message>
        <source>To the start</source>
        <translation>Au début</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pause</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Lire</translation>
    </message>
    <message>
        <source>Loop from this bar</source>
        <translation>Boucler depuis cette mesure</translation>
    </message>
    <message>
        <source>Previous bar</source>
        <translation>Mesure précédente</translation>
    </message>
    <message>
        <source>Bar %1 of %2</source>
        <translation>Mesure %1 sur %2</translation>
    </message>
    <message>
        <source>Next bar</source>
        <translation>Mesure suivante</translation>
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
        <translation>Tout l’orgue</translation>
    </message>
    <message>
        <source>From a file or MIDI</source>
        <translation>D’un fichier ou du MIDI</translation>
    </message>
    <message>
        <source>Tune to a Scala file</source>
        <translation>Accorder d’après un fichier Scala</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
</context>
<context>
    <name>VariantCard</name>
    <message>
        <source>Each change is saved in %1.</source>
        <translation>Chaque modification est enregistrée dans %1.</translation>
    </message>
    <message>
        <source>Your first change makes a console of your own. “%1” stays as it is.</source>
        <translation>La première modification crée votre propre console. « %1 » reste telle quelle.</translation>
    </message>
    <message>
        <source>Visitors get the console that the kiosk starts with. To make it this one, choose it once outside the kiosk.</source>
        <translation>Les visiteurs ont la console avec laquelle la borne démarre. Pour que ce soit celle-ci, choisissez-la une fois hors du mode borne.</translation>
    </message>
    <message>
        <source>Save the knobs too</source>
        <translation>Enregistrer aussi les réglages</translation>
    </message>
    <message>
        <source>The console then starts with them as they stand now.</source>
        <translation>La console démarrera avec leur position actuelle.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renommer</translation>
    </message>
    <message>
        <source>Discard all changes</source>
        <translation>Tout abandonner</translation>
    </message>
</context>
<context>
    <name>VoicingEditor</name>
    <message>
        <source>Draw it alone</source>
        <translation>Tirer ce jeu seul</translation>
    </message>
    <message>
        <source>The pipe below</source>
        <translation>Tuyau précédent</translation>
    </message>
    <message>
        <source>Pipe %1</source>
        <translation>Tuyau %1</translation>
    </message>
    <message>
        <source>The pipe above</source>
        <translation>Tuyau suivant</translation>
    </message>
</context>
<context>
    <name>VoicingPage</name>
    <message>
        <source>Tuning and voicing</source>
        <translation>Accord et harmonisation</translation>
    </message>
</context>
<context>
    <name>WiredKey</name>
    <message>
        <source>Rewired</source>
        <translation>Recâblée</translation>
    </message>
    <message>
        <source>Give %1 its first wiring again</source>
        <translation>Rendre à %1 son câblage d’origine</translation>
    </message>
    <message>
        <source>Rewire %1 from the drawbars</source>
        <translation>Recâbler %1 d’après les tirettes</translation>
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
        <translation>Joue</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Rien</translation>
    </message>
    <message>
        <source>Set by playing</source>
        <translation>Définir en jouant</translation>
    </message>
    <message>
        <source>Press the highest key</source>
        <translation>Jouez la plus aiguë</translation>
    </message>
    <message>
        <source>Press the lowest key</source>
        <translation>Jouez la plus grave</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Appareil</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Tous les appareils</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Tous</translation>
    </message>
    <message>
        <source>Lowest key</source>
        <translation>Touche la plus grave</translation>
    </message>
    <message>
        <source>Highest key</source>
        <translation>Touche la plus aiguë</translation>
    </message>
    <message>
        <source>Octave</source>
        <translation>Octave</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transposer</translation>
    </message>
    <message>
        <source>Preset keys below the manual</source>
        <translation>Présélections à gauche du clavier</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
</context>
<context>
    <name>halfmoon::AudioOutput</name>
    <message>
        <source>“%1” cannot be played: %2</source>
        <translation>Impossible de jouer sur « %1 » : %2</translation>
    </message>
    <message>
        <source>The audio device “%1” is not available, so “%2” plays until it is.</source>
        <translation>L’appareil audio « %1 » est indisponible ; « %2 » joue en attendant.</translation>
    </message>
    <message>
        <source>The audio device “%1” is not available, and there is no other. Sound returns as soon as one is.</source>
        <translation>L’appareil audio « %1 » est indisponible et il n’y en a pas d’autre. Le son reviendra dès qu’il y en aura un.</translation>
    </message>
    <message>
        <source>There is no audio device. Sound begins as soon as one is connected.</source>
        <translation>Il n’y a pas d’appareil audio. Le son commencera dès qu’un appareil sera branché.</translation>
    </message>
    <message>
        <source>The sound kept dropping out, so the buffer is now %1 frames. The Audio page can fix its size.</source>
        <translation>Le son se coupait sans cesse : le tampon est maintenant de %1 échantillons. La page Audio permet de fixer sa taille.</translation>
    </message>
</context>
<context>
    <name>halfmoon::ConsoleChooser</name>
    <message>
        <source>My organ</source>
        <translation>Mon orgue</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 n’a pas été enregistré : %2</translation>
    </message>
    <message>
        <source>Edit %1. The organ follows each time you save it.</source>
        <translation>Modifiez %1. L’orgue suit à chaque enregistrement.</translation>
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
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Channels %1</source>
        <translation>Canaux %1</translation>
    </message>
    <message>
        <source>Switches</source>
        <translation>Commutateurs</translation>
    </message>
</context>
<context>
    <name>halfmoon::GuideModel</name>
    <message>
        <source>Ready to play</source>
        <translation>Prêt à jouer</translation>
    </message>
    <message>
        <source>To bind a drawbar or a switch, press long on it or right-click it.</source>
        <translation>Pour affecter une tirette ou un interrupteur, appuyez longuement dessus ou faites un clic droit.</translation>
    </message>
    <message>
        <source>Rock the pedal to and fro, and leave it fully open.</source>
        <translation>Basculez la pédale dans les deux sens et laissez-la grande ouverte.</translation>
    </message>
    <message>
        <source>Now the one at the other end.</source>
        <translation>Maintenant celle de l’autre bout.</translation>
    </message>
    <message>
        <source>Press your lowest pedal, then the highest.</source>
        <translation>Enfoncez la note la plus grave du pédalier, puis la plus aiguë.</translation>
    </message>
    <message>
        <source>Press the lowest key of this manual, then the highest.</source>
        <translation>Jouez la touche la plus grave de ce clavier, puis la plus aiguë.</translation>
    </message>
</context>
<context>
    <name>halfmoon::LearnModel</name>
    <message>
        <source>Press the button.</source>
        <translation>Appuyez sur le bouton.</translation>
    </message>
    <message>
        <source>Move the knob, drawbar or pedal through its whole travel, and leave it at the maximum.</source>
        <translation>Faites parcourir toute sa course au bouton, à la tirette ou à la pédale, et arrêtez-vous au maximum.</translation>
    </message>
    <message>
        <source>Switch the button on, then off. With two buttons, press the one for on first.</source>
        <translation>Activez le bouton, puis désactivez-le. Avec deux boutons, commencez par celui qui active.</translation>
    </message>
    <message>
        <source>Press one button, or one for each position in turn. Or move a knob through its travel, and leave it at “%1”.</source>
        <translation>Appuyez sur un bouton, ou sur un par position, dans l’ordre. Ou parcourez la course d’un potentiomètre et arrêtez-vous sur « %1 ».</translation>
    </message>
    <message>
        <source>This key would no longer play %1.</source>
        <translation>Cette touche ne jouerait plus %1.</translation>
    </message>
    <message>
        <source>This would no longer work “%1”.</source>
        <translation>Ceci ne commanderait plus « %1 ».</translation>
    </message>
    <message>
        <source>Press the pedal, and let it go.</source>
        <translation>Appuyez sur la pédale, puis relâchez-la.</translation>
    </message>
</context>
<context>
    <name>halfmoon::MidiHub</name>
    <message>
        <source>“%1” cannot be opened (%2). Another program may be using it.</source>
        <translation>« %1 » ne s’ouvre pas (%2). Un autre programme l’utilise peut-être.</translation>
    </message>
    <message>
        <source>Not connected: %1.</source>
        <translation>Non connecté : %1.</translation>
    </message>
    <message>
        <source>No MIDI keyboard is connected. One can be plugged in at any time.</source>
        <translation>Aucun clavier MIDI n’est connecté. Vous pouvez en brancher un à tout moment.</translation>
    </message>
    <message>
        <source>This system offers no MIDI: there is no ALSA sequencer, JACK or PipeWire.</source>
        <translation>Ce système n&apos;offre pas de MIDI : il n&apos;y a ni séquenceur ALSA, ni JACK, ni PipeWire.</translation>
    </message>
</context>
<context>
    <name>halfmoon::MidiModel</name>
    <message>
        <source>Any keyboard</source>
        <translation>Tout clavier</translation>
    </message>
</context>
<context>
    <name>halfmoon::PieceModel</name>
    <message>
        <source>Demo</source>
        <translation>Démo</translation>
    </message>
</context>
<context>
    <name>halfmoon::Player</name>
    <message>
        <source>The drums on channel 10 are left out.</source>
        <translation>La batterie du canal 10 est ignorée.</translation>
    </message>
    <message>
        <source>%1 is silent: no stop is drawn for it.</source>
        <translation>%1 est muet : aucun jeu n’est tiré.</translation>
    </message>
    <message>
        <source>%1 is silent: its cancel key is down.</source>
        <translation>%1 est muet : sa touche d’annulation est enfoncée.</translation>
    </message>
    <message>
        <source>%1 is silent: all its drawbars are pushed in.</source>
        <translation>%1 est muet : toutes ses tirettes sont poussées.</translation>
    </message>
</context>
<context>
    <name>halfmoon::PowerButton</name>
    <message>
        <source>The piston may not power the computer off. Allow that in Settings, or with “halfmoon remote --power-off yes”.</source>
        <translation>Le poussoir n’a pas le droit d’éteindre l’ordinateur. Autorisez-le dans les réglages, ou avec « halfmoon remote --power-off yes ».</translation>
    </message>
    <message>
        <source>The computer refuses to power off: %1</source>
        <translation>L’ordinateur refuse de s’éteindre : %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::Recorder</name>
    <message>
        <source>Nothing is being recorded. %1</source>
        <translation>Rien n’est enregistré. %1</translation>
    </message>
    <message>
        <source>Nothing has been played in the last ten minutes.</source>
        <translation>Rien n’a été joué ces dix dernières minutes.</translation>
    </message>
    <message>
        <source>The music could not be saved, and is still in memory. %1</source>
        <translation>La musique n’a pas pu être enregistrée et reste en mémoire. %1</translation>
    </message>
    <message>
        <source>The disk was too slow, and the recording has a gap.</source>
        <translation>Le disque était trop lent, et l’enregistrement a un trou.</translation>
    </message>
    <message>
        <source>A recording ended early, and what it holds is safe. %1</source>
        <translation>Un enregistrement s’est arrêté trop tôt ; son contenu est sauf. %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::RegistrationsModel</name>
    <message>
        <source>Undo recall</source>
        <translation>Annuler le rappel</translation>
    </message>
    <message>
        <source>Undo store</source>
        <translation>Annuler l’enregistrement</translation>
    </message>
    <message>
        <source>Undo rename</source>
        <translation>Annuler le renommage</translation>
    </message>
    <message>
        <source>Undo move</source>
        <translation>Annuler le déplacement</translation>
    </message>
    <message>
        <source>Undo delete</source>
        <translation>Annuler la suppression</translation>
    </message>
    <message>
        <source>Undo rewiring</source>
        <translation>Annuler le recâblage</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Partager</translation>
    </message>
</context>
<context>
    <name>halfmoon::ResultModel</name>
    <message>
        <source>Wrong</source>
        <translation>Fausse note</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Oubliée</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>En avance</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>En retard</translation>
    </message>
    <message>
        <source>Let go too soon</source>
        <translation>Lâchée trop tôt</translation>
    </message>
    <message>
        <source>Held too long</source>
        <translation>Trop tenue</translation>
    </message>
</context>
<context>
    <name>halfmoon::RollModel</name>
    <message>
        <source>Bar %1</source>
        <translation>Mesure %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::Session</name>
    <message>
        <source>Saved as %1</source>
        <translation>Enregistré sous %1</translation>
    </message>
    <message>
        <source>The console that was last played cannot be opened: %1</source>
        <translation>Impossible d’ouvrir la dernière console jouée : %1</translation>
    </message>
    <message>
        <source>The organ is being played</source>
        <translation>L&apos;orgue est en train d&apos;être joué</translation>
    </message>
</context>
<context>
    <name>halfmoon::SoundModel</name>
    <message>
        <source>Undo adding</source>
        <translation>Annuler l’ajout</translation>
    </message>
    <message>
        <source>Undo removal</source>
        <translation>Annuler le retrait</translation>
    </message>
    <message>
        <source>Undo move</source>
        <translation>Annuler le déplacement</translation>
    </message>
    <message>
        <source>Undo change</source>
        <translation>Annuler la modification</translation>
    </message>
    <message>
        <source>Undo store</source>
        <translation>Annuler l’enregistrement</translation>
    </message>
    <message>
        <source>Undo rename</source>
        <translation>Annuler le renommage</translation>
    </message>
    <message>
        <source>Undo delete</source>
        <translation>Annuler la suppression</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Dossier personnel</translation>
    </message>
    <message>
        <source>Used before</source>
        <translation>Déjà utilisées</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Lecteurs</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Sortie %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::TunesModel</name>
    <message>
        <source>French folk tune</source>
        <translation>Air populaire français</translation>
    </message>
    <message>
        <source>Ode to Joy</source>
        <translation>Ode à la joie</translation>
    </message>
    <message>
        <source>French round</source>
        <translation>Canon français</translation>
    </message>
    <message>
        <source>American hymn tune</source>
        <translation>Cantique américain</translation>
    </message>
    <message>
        <source>Genevan Psalter</source>
        <translation>Psautier de Genève</translation>
    </message>
    <message>
        <source>Toccata in D minor</source>
        <translation>Toccata en ré mineur</translation>
    </message>
</context>
</TS>
