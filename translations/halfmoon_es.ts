<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
<context>
    <name>AboutPage</name>
    <message>
        <source>The organ</source>
        <translation>El órgano</translation>
    </message>
    <message>
        <source>The turning speaker</source>
        <translation>El altavoz rotatorio</translation>
    </message>
    <message>
        <source>The standing cabinet</source>
        <translation>La caja parada</translation>
    </message>
    <message>
        <source>About Halfmoon</source>
        <translation>Acerca de Halfmoon</translation>
    </message>
    <message>
        <source>Version %1, with Qt %2</source>
        <translation>Versión %1, con Qt %2</translation>
    </message>
    <message>
        <source>Licence</source>
        <translation>Licencia</translation>
    </message>
    <message>
        <source>Halfmoon is free software under the GNU General Public License, version 3 or later. You may share and change it. It comes with no warranty.</source>
        <translation>Halfmoon es software libre bajo la GNU General Public License, versión 3 o posterior. Puede compartirlo y modificarlo. No tiene ninguna garantía.</translation>
    </message>
    <message>
        <source>Hammond and Leslie are trademarks of their owners, who have no part in it.</source>
        <translation>Hammond y Leslie son marcas de sus propietarios, que no participan en él.</translation>
    </message>
    <message>
        <source>Read the licence</source>
        <translation>Leer la licencia</translation>
    </message>
    <message>
        <source>Recordings behind the tonewheel organs</source>
        <translation>Grabaciones para las ruedas fónicas</translation>
    </message>
    <message>
        <source>Recordings behind the pipes</source>
        <translation>Grabaciones para los tubos</translation>
    </message>
    <message>
        <source>A rank that is fitted to recordings keeps their licence.</source>
        <translation>Una hilera ajustada a grabaciones conserva la licencia de estas.</translation>
    </message>
</context>
<context>
    <name>AudioPage</name>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Look again</source>
        <translation>Buscar de nuevo</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>No sound</source>
        <translation>Sin sonido</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Frecuencia</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>Búfer</translation>
    </message>
    <message>
        <source>%1 frames</source>
        <translation>%1 muestras</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>The JACK server sets the rate and the buffer.</source>
        <translation>El servidor JACK fija la frecuencia y el búfer.</translation>
    </message>
    <message>
        <source>A smaller buffer answers sooner. If the sound crackles, choose a larger one.</source>
        <translation>Un búfer más pequeño responde antes. Si el sonido cruje, elija uno mayor.</translation>
    </message>
    <message>
        <source>Playing now</source>
        <translation>En uso</translation>
    </message>
    <message>
        <source>Latency</source>
        <translation>Latencia</translation>
    </message>
    <message>
        <source>Dropouts</source>
        <translation>Cortes</translation>
    </message>
    <message>
        <source>Real-time priority</source>
        <translation>Prioridad de tiempo real</translation>
    </message>
    <message>
        <source>Granted</source>
        <translation>Concedida</translation>
    </message>
    <message>
        <source>Not granted</source>
        <translation>No concedida</translation>
    </message>
    <message>
        <source>Without it, other programs can interrupt the sound. Install rtkit, or give your user an rtprio limit in /etc/security/limits.d, and log in again.</source>
        <translation>Sin ella, otros programas pueden interrumpir el sonido. Instale rtkit, o dé a su usuario un límite rtprio en /etc/security/limits.d, y vuelva a iniciar sesión.</translation>
    </message>
</context>
<context>
    <name>BarGesture</name>
    <message>
        <source>The arrow keys go from bar to bar, and with Shift they make a loop. Page Down goes to the next mistake.</source>
        <translation>Las flechas van de compás en compás, y con Mayús crean un bucle. Av Pág va al siguiente fallo.</translation>
    </message>
</context>
<context>
    <name>BindingRow</name>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
</context>
<context>
    <name>ChainEditor</name>
    <message>
        <source>Add an effect before %1</source>
        <translation>Añadir un efecto antes de %1</translation>
    </message>
    <message>
        <source>Plays: %1</source>
        <translation>Reproduce: %1</translation>
    </message>
    <message>
        <source>Add an effect at the end</source>
        <translation>Añadir un efecto al final</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Goes to: %1</source>
        <translation>Va a: %1</translation>
    </message>
</context>
<context>
    <name>ChainUnit</name>
    <message>
        <source>%1, %2 of %3</source>
        <translation>%1, %2 de %3</translation>
    </message>
    <message>
        <source>Move %1 earlier</source>
        <translation>Mover %1 antes</translation>
    </message>
    <message>
        <source>Move %1 later</source>
        <translation>Mover %1 después</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>Quitar %1</translation>
    </message>
</context>
<context>
    <name>ConsoleDialog</name>
    <message>
        <source>Choose a console</source>
        <translation>Elegir una consola</translation>
    </message>
    <message>
        <source>Start my own from this one</source>
        <translation>Crear la mía a partir de esta</translation>
    </message>
    <message>
        <source>Import an organ</source>
        <translation>Importar un órgano</translation>
    </message>
</context>
<context>
    <name>ControlSlider</name>
    <message>
        <source>Reset %1</source>
        <translation>Restablecer %1</translation>
    </message>
</context>
<context>
    <name>ControllersTab</name>
    <message>
        <source>Profile</source>
        <translation>Perfil</translation>
    </message>
    <message>
        <source>Lamps and motor faders follow</source>
        <translation>Luces y faders motorizados siguen</translation>
    </message>
    <message>
        <source>Not connected</source>
        <translation>Sin conectar</translation>
    </message>
    <message>
        <source>Forget</source>
        <translation>Olvidar</translation>
    </message>
    <message>
        <source>Other devices</source>
        <translation>Otros dispositivos</translation>
    </message>
    <message>
        <source>Learnt bindings</source>
        <translation>Asignaciones aprendidas</translation>
    </message>
    <message>
        <source>To bind a drawbar or a switch, press long on it or right-click it.</source>
        <translation>Para asignar un tirador o un interruptor, manténgalo pulsado o haga clic derecho en él.</translation>
    </message>
    <message>
        <source>Soft takeover: no jumps</source>
        <translation>Enganche suave: sin saltos</translation>
    </message>
</context>
<context>
    <name>Dialog</name>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
</context>
<context>
    <name>EffectDialog</name>
    <message>
        <source>Add an effect</source>
        <translation>Añadir un efecto</translation>
    </message>
</context>
<context>
    <name>FileChooser</name>
    <message>
        <source>Leave the folder %1</source>
        <translation>Salir de la carpeta %1</translation>
    </message>
</context>
<context>
    <name>GuideDialog</name>
    <message>
        <source>Set up your keyboards</source>
        <translation>Configure sus teclados</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Atrás</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>I have none</source>
        <translation>No tengo</translation>
    </message>
</context>
<context>
    <name>Header</name>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Console: %1</source>
        <translation>Consola: %1</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Consola</translation>
    </message>
    <message>
        <source>Panel</source>
        <translation>Panel</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Teclas</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Registración anterior</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registraciones</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Registración siguiente</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parar</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Pánico: soltar todas las notas</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
</context>
<context>
    <name>HelpPage</name>
    <message>
        <source>Playing</source>
        <translation>Tocar</translation>
    </message>
    <message>
        <source>Top two rows</source>
        <translation>Dos filas de arriba</translation>
    </message>
    <message>
        <source>The upper manual, from middle C</source>
        <translation>El teclado superior, desde el do central</translation>
    </message>
    <message>
        <source>Bottom two rows</source>
        <translation>Dos filas de abajo</translation>
    </message>
    <message>
        <source>The lower manual, an octave below</source>
        <translation>El teclado inferior, una octava más abajo</translation>
    </message>
    <message>
        <source>An octave down or up</source>
        <translation>Una octava más abajo o más arriba</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Rotary speaker slow or fast</source>
        <translation>Altavoz rotatorio lento o rápido</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Pánico: soltar todas las notas</translation>
    </message>
    <message>
        <source>Previous or next registration</source>
        <translation>Registración anterior o siguiente</translation>
    </message>
    <message>
        <source>Getting about</source>
        <translation>Navegación</translation>
    </message>
    <message>
        <source>Console, panel or keys</source>
        <translation>Consola, panel o teclas</translation>
    </message>
    <message>
        <source>Menu, full screen</source>
        <translation>Menú, pantalla completa</translation>
    </message>
    <message>
        <source>Next control</source>
        <translation>Control siguiente</translation>
    </message>
    <message>
        <source>Move the control</source>
        <translation>Mover el control</translation>
    </message>
    <message>
        <source>Enter</source>
        <translation>Intro</translation>
    </message>
    <message>
        <source>Throw the switch, or play the key</source>
        <translation>Accionar el interruptor o tocar la tecla</translation>
    </message>
    <message>
        <source>Delete key</source>
        <translation>Supr</translation>
    </message>
    <message>
        <source>Back to the starting value</source>
        <translation>Volver al valor inicial</translation>
    </message>
    <message>
        <source>Fingers and mouse</source>
        <translation>Dedos y ratón</translation>
    </message>
    <message>
        <source>Slide</source>
        <translation>Deslizar</translation>
    </message>
    <message>
        <source>Along the keys: a glissando. Across the drawbars: draw their shape.</source>
        <translation>Por las teclas: un glissando. Por los tiradores: dibujar su forma.</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Rueda</translation>
    </message>
    <message>
        <source>Moves the control under the pointer</source>
        <translation>Mueve el control bajo el puntero</translation>
    </message>
    <message>
        <source>Long press</source>
        <translation>Pulsación larga</translation>
    </message>
    <message>
        <source>Binds a control to MIDI, as a right click does</source>
        <translation>Asigna un control a MIDI, igual que un clic derecho</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Teclas y gestos</translation>
    </message>
    <message>
        <source>Play or pause the piece, record, keep that</source>
        <translation>Reproducir o pausar la pieza, grabar, conservar</translation>
    </message>
</context>
<context>
    <name>HoldPedalsCard</name>
    <message>
        <source>Sustain and sostenuto</source>
        <translation>Sustain y sostenuto</translation>
    </message>
    <message>
        <source>Sustain pedal</source>
        <translation>Pedal de sustain</translation>
    </message>
    <message>
        <source>Leslie, or else holds</source>
        <translation>Leslie; si no, mantiene</translation>
    </message>
    <message>
        <source>Holds its own keys</source>
        <translation>Mantiene sus teclas</translation>
    </message>
    <message>
        <source>Holds %1</source>
        <translation>Mantiene: %1</translation>
    </message>
    <message>
        <source>Or teach any pedal to hold one keyboard:</source>
        <translation>O enseñe a cualquier pedal a mantener un teclado:</translation>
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
        <translation>El mapa de controladores es ahora el perfil de todos los dispositivos sin uno propio: %1</translation>
    </message>
    <message>
        <source>The sound settings are a console of your own: %1</source>
        <translation>Los ajustes de sonido son una consola propia: %1</translation>
    </message>
    <message>
        <source>Registrations in the bank “%1”: %2</source>
        <translation>Registraciones en el banco «%1»: %2</translation>
    </message>
    <message>
        <source>The transpositions are in the keyboards&apos; set-up.</source>
        <translation>Las transposiciones están en la configuración de los teclados.</translation>
    </message>
    <message>
        <source>The file has nothing that Halfmoon can take.</source>
        <translation>El archivo no contiene nada que Halfmoon pueda usar.</translation>
    </message>
</context>
<context>
    <name>ImportOrganDialog</name>
    <message>
        <source>Import an organ</source>
        <translation>Importar un órgano</translation>
    </message>
    <message>
        <source>Choose a GrandOrgue .organ or .orgue file, or an Aeolus instrument. The set&apos;s licence holds for the new console too.</source>
        <translation>Elija un archivo .organ u .orgue de GrandOrgue, o un instrumento de Aeolus. La licencia del original vale también para la nueva consola.</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Carpeta personal</translation>
    </message>
</context>
<context>
    <name>ImportProgress</name>
    <message>
        <source>Importing %1</source>
        <translation>Importando %1</translation>
    </message>
    <message>
        <source>Listening to the pipes</source>
        <translation>Escuchando los tubos</translation>
    </message>
    <message>
        <source>About %1 s left</source>
        <translation>Quedan unos %1 s</translation>
    </message>
    <message>
        <source>About %1 min left</source>
        <translation>Quedan unos %1 min</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
</context>
<context>
    <name>ImportTab</name>
    <message>
        <source>From setBfree</source>
        <translation>Desde setBfree</translation>
    </message>
    <message>
        <source>Choose a .pgm file of programmes or a .cfg file with a controller map. Nothing of yours is overwritten.</source>
        <translation>Elija un archivo .pgm de programas o un .cfg con un mapa de controladores. No se sobrescribe nada suyo.</translation>
    </message>
</context>
<context>
    <name>ImportedOrganDialog</name>
    <message>
        <source>Left out</source>
        <translation>Se ha omitido</translation>
    </message>
    <message>
        <source>Play it</source>
        <translation>Tocarlo</translation>
    </message>
</context>
<context>
    <name>Instrument</name>
    <message>
        <source>This console has outputs on %1 channels and the audio device has %2, so all of them are mixed down.</source>
        <translation>Esta consola tiene salidas en %1 canales y el dispositivo de audio tiene %2, así que se mezclan todas.</translation>
    </message>
    <message>
        <source>“%1” made a sound out of all bounds, and was silenced and reset.</source>
        <translation>«%1» produjo un sonido fuera de todo límite, y se ha silenciado y reiniciado.</translation>
    </message>
    <message>
        <source>The MIDI keyboards are split or transposed.</source>
        <translation>Los teclados MIDI están divididos o transportados.</translation>
    </message>
</context>
<context>
    <name>KeyFingers</name>
    <message>
        <source>key %1</source>
        <translation>tecla %1</translation>
    </message>
    <message>
        <source>The arrow keys choose a key, and Enter plays it.</source>
        <translation>Las flechas eligen una tecla e Intro la toca.</translation>
    </message>
</context>
<context>
    <name>KeyboardsTab</name>
    <message>
        <source>Zones</source>
        <translation>Zonas</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>Asistente</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>Add a zone</source>
        <translation>Añadir una zona</translation>
    </message>
    <message>
        <source>Where no zone applies: %1.</source>
        <translation>Donde no hay zona: %1.</translation>
    </message>
    <message>
        <source>channel %1 plays %2</source>
        <translation>el canal %1 toca %2</translation>
    </message>
    <message>
        <source>All keyboards</source>
        <translation>Todos los teclados</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponer</translation>
    </message>
    <message>
        <source>Lower to pedal</source>
        <translation>Inferior al pedal</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Bass note</source>
        <translation>Nota del bajo</translation>
    </message>
    <message>
        <source>All notes</source>
        <translation>Todas las notas</translation>
    </message>
    <message>
        <source>Coupled up to</source>
        <translation>Acoplado hasta</translation>
    </message>
    <message>
        <source>Press the key where the upper manual should begin. The keys below it will play the lower manual.</source>
        <translation>Pulse la tecla donde debe empezar el teclado superior. Las más graves tocarán el inferior.</translation>
    </message>
</context>
<context>
    <name>KeysRow</name>
    <message>
        <source>%1: an octave down</source>
        <translation>%1: una octava más abajo</translation>
    </message>
    <message>
        <source>%1: an octave up</source>
        <translation>%1: una octava más arriba</translation>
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
        <translation>Un órgano de tiradores y un altavoz rotatorio para los ordenadores más pequeños.</translation>
    </message>
    <message>
        <source>Aged</source>
        <translation>Envejecidos</translation>
    </message>
    <message>
        <source>Amplifier</source>
        <translation>Amplificador</translation>
    </message>
    <message>
        <source>Angle between the horn microphones</source>
        <translation>Ángulo de los micros de bocina</translation>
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
        <translation>Frecuencia de graves</translation>
    </message>
    <message>
        <source>Big band shout</source>
        <translation>Tutti de big band</translation>
    </message>
    <message>
        <source>Blues and rock</source>
        <translation>Blues y rock</translation>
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
        <translation>C leve</translation>
    </message>
    <message>
        <source>Cabinet reverberation</source>
        <translation>Resonancia de la caja</translation>
    </message>
    <message>
        <source>Cam</source>
        <translation>Leva</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Anular</translation>
    </message>
    <message>
        <source>Capacitors</source>
        <translation>Condensadores</translation>
    </message>
    <message>
        <source>Ceiling</source>
        <translation>Techo</translation>
    </message>
    <message>
        <source>Cello</source>
        <translation>Violonchelo</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>Centro</translation>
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
        <translation>Mezcla de chorus</translation>
    </message>
    <message>
        <source>Church</source>
        <translation>Iglesia</translation>
    </message>
    <message>
        <source>Clarinet</source>
        <translation>Clarinete</translation>
    </message>
    <message>
        <source>Clarinet solo</source>
        <translation>Solo de clarinete</translation>
    </message>
    <message>
        <source>Console</source>
        <translation>Consola</translation>
    </message>
    <message>
        <source>Contact bounce</source>
        <translation>Rebote de contactos</translation>
    </message>
    <message>
        <source>Contacts</source>
        <translation>Contactos</translation>
    </message>
    <message>
        <source>Convolution</source>
        <translation>Convolución</translation>
    </message>
    <message>
        <source>C♯</source>
        <translation>Do♯</translation>
    </message>
    <message>
        <source>D</source>
        <translation>Re</translation>
    </message>
    <message>
        <source>Decay</source>
        <translation>Caída</translation>
    </message>
    <message>
        <source>Decay at 1 kHz</source>
        <translation>Caída a 1 kHz</translation>
    </message>
    <message>
        <source>Decay at 125 Hz</source>
        <translation>Caída a 125 Hz</translation>
    </message>
    <message>
        <source>Decay at 8 kHz</source>
        <translation>Caída a 8 kHz</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>Retardo</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Profundidad</translation>
    </message>
    <message>
        <source>Diapason, Gamba and Flute</source>
        <translation>Principal, gamba y flauta</translation>
    </message>
    <message>
        <source>Double</source>
        <translation>Doblaje</translation>
    </message>
    <message>
        <source>Double&apos;s delay</source>
        <translation>Retardo del doblaje</translation>
    </message>
    <message>
        <source>Doubler</source>
        <translation>Doblador</translation>
    </message>
    <message>
        <source>Drawbar steps</source>
        <translation>Pasos de tiradores</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Deriva</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Saturación</translation>
    </message>
    <message>
        <source>Drum to horn</source>
        <translation>Tambor / bocina</translation>
    </message>
    <message>
        <source>Dry and percussive</source>
        <translation>Seco y percusivo</translation>
    </message>
    <message>
        <source>Dulciana</source>
        <translation>Dulciana</translation>
    </message>
    <message>
        <source>D♯</source>
        <translation>Re♯</translation>
    </message>
    <message>
        <source>E</source>
        <translation>Mi</translation>
    </message>
    <message>
        <source>Echo</source>
        <translation>Eco</translation>
    </message>
    <message>
        <source>Effect pedals</source>
        <translation>Pedales de efectos</translation>
    </message>
    <message>
        <source>Ensemble</source>
        <translation>Conjunto</translation>
    </message>
    <message>
        <source>Eq</source>
        <translation>Ecualizador</translation>
    </message>
    <message>
        <source>Example timbre</source>
        <translation>Timbre de ejemplo</translation>
    </message>
    <message>
        <source>Example timbre, from 16&apos;</source>
        <translation>Timbre de ejemplo, desde 16&apos;</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>Expresión</translation>
    </message>
    <message>
        <source>F</source>
        <translation>Fa</translation>
    </message>
    <message>
        <source>Factory</source>
        <translation>De fábrica</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Rápido</translation>
    </message>
    <message>
        <source>Fast decay time</source>
        <translation>Tiempo de caída rápida</translation>
    </message>
    <message>
        <source>Favour treble</source>
        <translation>Favorecer agudos</translation>
    </message>
    <message>
        <source>Feedback</source>
        <translation>Realimentación</translation>
    </message>
    <message>
        <source>First three</source>
        <translation>Los tres primeros</translation>
    </message>
    <message>
        <source>Flanger</source>
        <translation>Flanger</translation>
    </message>
    <message>
        <source>Flute and String</source>
        <translation>Flauta y cuerda</translation>
    </message>
    <message>
        <source>Flutes 8&apos; and 4&apos;</source>
        <translation>Flautas 8&apos; y 4&apos;</translation>
    </message>
    <message>
        <source>Flutter</source>
        <translation>Fluctuación</translation>
    </message>
    <message>
        <source>French Horn</source>
        <translation>Trompa</translation>
    </message>
    <message>
        <source>Full Great</source>
        <translation>Órgano mayor pleno</translation>
    </message>
    <message>
        <source>Full Great with 16&apos;</source>
        <translation>Órgano mayor pleno con 16&apos;</translation>
    </message>
    <message>
        <source>Full Swell</source>
        <translation>Expresivo pleno</translation>
    </message>
    <message>
        <source>Full organ</source>
        <translation>Órgano pleno</translation>
    </message>
    <message>
        <source>Full praise</source>
        <translation>Gran alabanza</translation>
    </message>
    <message>
        <source>Full theatre</source>
        <translation>Tutti de teatro</translation>
    </message>
    <message>
        <source>Full tibias</source>
        <translation>Todas las tibias</translation>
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
        <translation>Ganancia</translation>
    </message>
    <message>
        <source>Generator</source>
        <translation>Generador</translation>
    </message>
    <message>
        <source>Gospel</source>
        <translation>Góspel</translation>
    </message>
    <message>
        <source>Great, no reeds</source>
        <translation>Órgano mayor sin lengüetas</translation>
    </message>
    <message>
        <source>G♯</source>
        <translation>Sol♯</translation>
    </message>
    <message>
        <source>Hard rock</source>
        <translation>Rock duro</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Armónico</translation>
    </message>
    <message>
        <source>High cut</source>
        <translation>Corte de agudos</translation>
    </message>
    <message>
        <source>High middle</source>
        <translation>Medios agudos</translation>
    </message>
    <message>
        <source>High middle Q</source>
        <translation>Q de medios agudos</translation>
    </message>
    <message>
        <source>High middle frequency</source>
        <translation>Frecuencia de medios agudos</translation>
    </message>
    <message>
        <source>Hollow ballad</source>
        <translation>Balada hueca</translation>
    </message>
    <message>
        <source>Hymn</source>
        <translation>Himno</translation>
    </message>
    <message>
        <source>Inverted</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>Jazz</source>
        <translation>Jazz</translation>
    </message>
    <message>
        <source>Key click</source>
        <translation>Clic de tecla</translation>
    </message>
    <message>
        <source>Key depth from aftertouch</source>
        <translation>Calado por aftertouch</translation>
    </message>
    <message>
        <source>Leakage</source>
        <translation>Diafonía</translation>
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
        <translation>Nivel</translation>
    </message>
    <message>
        <source>Limiter</source>
        <translation>Limitador</translation>
    </message>
    <message>
        <source>Low cut</source>
        <translation>Corte de graves</translation>
    </message>
    <message>
        <source>Low middle</source>
        <translation>Medios graves</translation>
    </message>
    <message>
        <source>Low middle Q</source>
        <translation>Q de medios graves</translation>
    </message>
    <message>
        <source>Low middle frequency</source>
        <translation>Frecuencia de medios graves</translation>
    </message>
    <message>
        <source>Lower</source>
        <translation>Inferior</translation>
    </message>
    <message>
        <source>Lower preset</source>
        <translation>Preajuste inferior</translation>
    </message>
    <message>
        <source>Main</source>
        <translation>Principal</translation>
    </message>
    <message>
        <source>Mean delay</source>
        <translation>Retardo medio</translation>
    </message>
    <message>
        <source>Measured</source>
        <translation>Medidos</translation>
    </message>
    <message>
        <source>Meditation</source>
        <translation>Meditación</translation>
    </message>
    <message>
        <source>Memphis soul</source>
        <translation>Soul de Memphis</translation>
    </message>
    <message>
        <source>Microphone distance</source>
        <translation>Distancia de los micros</translation>
    </message>
    <message>
        <source>Mix</source>
        <translation>Mezcla</translation>
    </message>
    <message>
        <source>Motion</source>
        <translation>Movimiento</translation>
    </message>
    <message>
        <source>Nominal</source>
        <translation>Nominales</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>Normal</translation>
    </message>
    <message>
        <source>Oboe Horn</source>
        <translation>Oboe</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>On</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>Open Diapason</source>
        <translation>Flautado</translation>
    </message>
    <message>
        <source>Own speakers</source>
        <translation>Altavoces propios</translation>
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
        <translation>Perc.</translation>
    </message>
    <message>
        <source>Percussion</source>
        <translation>Percusión</translation>
    </message>
    <message>
        <source>Percussion decay</source>
        <translation>Caída de la percusión</translation>
    </message>
    <message>
        <source>Percussion harmonic</source>
        <translation>Armónico de la percusión</translation>
    </message>
    <message>
        <source>Percussion level</source>
        <translation>Nivel de la percusión</translation>
    </message>
    <message>
        <source>Percussion volume</source>
        <translation>Volumen de la percusión</translation>
    </message>
    <message>
        <source>Phaser</source>
        <translation>Phaser</translation>
    </message>
    <message>
        <source>Pitch depth</source>
        <translation>Variación de tono</translation>
    </message>
    <message>
        <source>Pre-delay</source>
        <translation>Prerretardo</translation>
    </message>
    <message>
        <source>Preaching chords</source>
        <translation>Acordes de sermón</translation>
    </message>
    <message>
        <source>Preamp</source>
        <translation>Preamplificador</translation>
    </message>
    <message>
        <source>Progressive lead</source>
        <translation>Solo progresivo</translation>
    </message>
    <message>
        <source>Rate</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Reggae bubble</source>
        <translation>Burbuja reggae</translation>
    </message>
    <message>
        <source>Release</source>
        <translation>Liberación</translation>
    </message>
    <message>
        <source>Response gain</source>
        <translation>Ganancia de la respuesta</translation>
    </message>
    <message>
        <source>Reverb</source>
        <translation>Reverberación</translation>
    </message>
    <message>
        <source>Room</source>
        <translation>Sala</translation>
    </message>
    <message>
        <source>Rotary</source>
        <translation>Rotatorio</translation>
    </message>
    <message>
        <source>Rotary speaker</source>
        <translation>Altavoz rotatorio</translation>
    </message>
    <message>
        <source>Rotary-lite</source>
        <translation>Rotatorio ligero</translation>
    </message>
    <message>
        <source>Run</source>
        <translation>Marcha</translation>
    </message>
    <message>
        <source>Salicional</source>
        <translation>Salicional</translation>
    </message>
    <message>
        <source>Scanner</source>
        <translation>Escáner</translation>
    </message>
    <message>
        <source>Scanner buzz</source>
        <translation>Zumbido del escáner</translation>
    </message>
    <message>
        <source>Second</source>
        <translation>Segundo</translation>
    </message>
    <message>
        <source>Silk</source>
        <translation>Seda</translation>
    </message>
    <message>
        <source>Sine</source>
        <translation>Seno</translation>
    </message>
    <message>
        <source>Sixties ballad</source>
        <translation>Balada de los sesenta</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Tamaño</translation>
    </message>
    <message>
        <source>Slap-back</source>
        <translation>Eco corto</translation>
    </message>
    <message>
        <source>Slap-back&apos;s delay</source>
        <translation>Retardo del eco corto</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Lento</translation>
    </message>
    <message>
        <source>Slow blues</source>
        <translation>Blues lento</translation>
    </message>
    <message>
        <source>Slow decay time</source>
        <translation>Tiempo de caída lenta</translation>
    </message>
    <message>
        <source>Soft</source>
        <translation>Suave</translation>
    </message>
    <message>
        <source>Soft flutes</source>
        <translation>Flautas suaves</translation>
    </message>
    <message>
        <source>Speakers</source>
        <translation>Altavoces</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Velocidad</translation>
    </message>
    <message>
        <source>Spring</source>
        <translation>Muelle</translation>
    </message>
    <message>
        <source>Squabble</source>
        <translation>Squabble</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>Arranque</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parado</translation>
    </message>
    <message>
        <source>Stopped Flute</source>
        <translation>Flauta tapada</translation>
    </message>
    <message>
        <source>Subwoofer</source>
        <translation>Subwoofer</translation>
    </message>
    <message>
        <source>Sweep</source>
        <translation>Barrido</translation>
    </message>
    <message>
        <source>Sweep each way</source>
        <translation>Barrido a cada lado</translation>
    </message>
    <message>
        <source>Swell</source>
        <translation>Expresivo</translation>
    </message>
    <message>
        <source>Swell Diapason</source>
        <translation>Principal del expresivo</translation>
    </message>
    <message>
        <source>The B-3 with a pedalboard of effects, two Leslies, a stationary cabinet and a subwoofer, on seven channels.</source>
        <translation>El B-3 con pedales de efectos, dos Leslie, una caja fija y un subwoofer, en siete canales.</translation>
    </message>
    <message>
        <source>The B-3&apos;s organ in a home cabinet, with spring reverb and its own speakers beside the Leslie.</source>
        <translation>El B-3 en un mueble de salón, con reverberación de muelles y altavoces propios además del Leslie.</translation>
    </message>
    <message>
        <source>The first Hammond, of 1935: a tremulant, plain wheels down to 32 Hz, and no scanner, percussion or Leslie.</source>
        <translation>El primer Hammond, de 1935: trémolo, ruedas simples hasta 32 Hz, y sin escáner, percusión ni Leslie.</translation>
    </message>
    <message>
        <source>The spinet: two offset manuals of 44 keys, 12 pedals, percussion, and no preset keys or foldback.</source>
        <translation>La espineta: dos teclados desplazados de 44 teclas, 12 pedales, percusión, y sin preajustes ni repeticiones.</translation>
    </message>
    <message>
        <source>Theatre</source>
        <translation>Teatro</translation>
    </message>
    <message>
        <source>Third</source>
        <translation>Tercero</translation>
    </message>
    <message>
        <source>Throb</source>
        <translation>Pulsación</translation>
    </message>
    <message>
        <source>Tibia Clausa</source>
        <translation>Tibia Clausa</translation>
    </message>
    <message>
        <source>Tibias 16&apos;, 8&apos; and 4&apos;</source>
        <translation>Tibias 16&apos;, 8&apos; y 4&apos;</translation>
    </message>
    <message>
        <source>Tone</source>
        <translation>Tono</translation>
    </message>
    <message>
        <source>Tone cabinet</source>
        <translation>Caja acústica</translation>
    </message>
    <message>
        <source>Treble</source>
        <translation>Agudos</translation>
    </message>
    <message>
        <source>Treble corner</source>
        <translation>Frecuencia de agudos</translation>
    </message>
    <message>
        <source>Tremolo</source>
        <translation>Trémolo</translation>
    </message>
    <message>
        <source>Tremolo depth</source>
        <translation>Profundidad del trémolo</translation>
    </message>
    <message>
        <source>Tremulant</source>
        <translation>Trémolo</translation>
    </message>
    <message>
        <source>Triangle</source>
        <translation>Triángulo</translation>
    </message>
    <message>
        <source>Trumpet</source>
        <translation>Trompeta</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Afinación</translation>
    </message>
    <message>
        <source>Two manuals and 25 pedals on one tonewheel generator, through a Leslie 122.</source>
        <translation>Dos teclados y 25 pedales con un generador de ruedas fónicas, a través de un Leslie 122.</translation>
    </message>
    <message>
        <source>Unsteadiness</source>
        <translation>Inestabilidad</translation>
    </message>
    <message>
        <source>Upper</source>
        <translation>Superior</translation>
    </message>
    <message>
        <source>Upper preset</source>
        <translation>Preajuste superior</translation>
    </message>
    <message>
        <source>V Normal</source>
        <translation>V normal</translation>
    </message>
    <message>
        <source>V Small</source>
        <translation>V leve</translation>
    </message>
    <message>
        <source>Vibrato</source>
        <translation>Vibrato</translation>
    </message>
    <message>
        <source>Vibrato Great</source>
        <translation>Vibrato inferior</translation>
    </message>
    <message>
        <source>Vibrato Lower</source>
        <translation>Vibrato inferior</translation>
    </message>
    <message>
        <source>Vibrato Solo</source>
        <translation>Vibrato solo</translation>
    </message>
    <message>
        <source>Vibrato Swell</source>
        <translation>Vibrato superior</translation>
    </message>
    <message>
        <source>Vibrato and Chorus</source>
        <translation>Vibrato y chorus</translation>
    </message>
    <message>
        <source>Vibrato and chorus</source>
        <translation>Vibrato y chorus</translation>
    </message>
    <message>
        <source>Vibrato, lower</source>
        <translation>Vibrato, teclado inferior</translation>
    </message>
    <message>
        <source>Vibrato, upper</source>
        <translation>Vibrato, teclado superior</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Vox Humana</source>
        <translation>Voz humana</translation>
    </message>
    <message>
        <source>Wall reflections</source>
        <translation>Reflexiones de las paredes</translation>
    </message>
    <message>
        <source>Wave</source>
        <translation>Onda</translation>
    </message>
    <message>
        <source>Whistle</source>
        <translation>Silbido</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>Anchura</translation>
    </message>
    <message>
        <source>cents</source>
        <translation>cents</translation>
    </message>
    <message>
        <source>octaves</source>
        <translation>octavas</translation>
    </message>
    <message>
        <source>Accompaniment</source>
        <translation>Acompañamiento</translation>
    </message>
    <message>
        <source>Auditorium</source>
        <translation>Sala</translation>
    </message>
    <message>
        <source>Choir</source>
        <translation>Positivo</translation>
    </message>
    <message>
        <source>Choir box</source>
        <translation>Caja del Positivo</translation>
    </message>
    <message>
        <source>Crescendo</source>
        <translation>Crescendo</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Igual</translation>
    </message>
    <message>
        <source>General cancel</source>
        <translation>Anulador general</translation>
    </message>
    <message>
        <source>Great</source>
        <translation>Órgano Mayor</translation>
    </message>
    <message>
        <source>Kirnberger</source>
        <translation>Kirnberger</translation>
    </message>
    <message>
        <source>Last general</source>
        <translation>Última combinación general</translation>
    </message>
    <message>
        <source>Main chamber</source>
        <translation>Cámara principal</translation>
    </message>
    <message>
        <source>Meantone</source>
        <translation>Mesotónico</translation>
    </message>
    <message>
        <source>Memory level</source>
        <translation>Nivel de memoria</translation>
    </message>
    <message>
        <source>Memory level down</source>
        <translation>Nivel de memoria anterior</translation>
    </message>
    <message>
        <source>Memory level up</source>
        <translation>Nivel de memoria siguiente</translation>
    </message>
    <message>
        <source>Next general</source>
        <translation>Combinación siguiente</translation>
    </message>
    <message>
        <source>Pipe to voice</source>
        <translation>Tubo que armonizar</translation>
    </message>
    <message>
        <source>Pitch of A</source>
        <translation>Diapasón (la)</translation>
    </message>
    <message>
        <source>Previous general</source>
        <translation>Combinación anterior</translation>
    </message>
    <message>
        <source>Pythagorean</source>
        <translation>Pitagórico</translation>
    </message>
    <message>
        <source>Rank to voice</source>
        <translation>Hilera que armonizar</translation>
    </message>
    <message>
        <source>Set</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Solo</source>
        <translation>Solo</translation>
    </message>
    <message>
        <source>Solo chamber</source>
        <translation>Cámara del Solo</translation>
    </message>
    <message>
        <source>Swell box</source>
        <translation>Caja expresiva</translation>
    </message>
    <message>
        <source>Temperament</source>
        <translation>Temperamento</translation>
    </message>
    <message>
        <source>Transposer</source>
        <translation>Transpositor</translation>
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
        <translation>Caída del viento</translation>
    </message>
    <message>
        <source>dB/octave</source>
        <translation>dB/octava</translation>
    </message>
    <message>
        <source>Church organ</source>
        <translation>Órgano de iglesia</translation>
    </message>
    <message>
        <source>Theatre organ</source>
        <translation>Órgano de teatro</translation>
    </message>
    <message>
        <source>Model A</source>
        <translation>Modelo A</translation>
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
        <translation>Caja</translation>
    </message>
    <message>
        <source>Clean</source>
        <translation>Limpio</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Direct sound</source>
        <translation>Sonido directo</translation>
    </message>
    <message>
        <source>Drum speed, fast</source>
        <translation>Tambor, rápido</translation>
    </message>
    <message>
        <source>Drum speed, slow</source>
        <translation>Tambor, lento</translation>
    </message>
    <message>
        <source>Drum stopped</source>
        <translation>Tambor parado</translation>
    </message>
    <message>
        <source>Drum time to slow down</source>
        <translation>Frenado del tambor</translation>
    </message>
    <message>
        <source>Drum time to speed up</source>
        <translation>Aceleración del tambor</translation>
    </message>
    <message>
        <source>Foldback</source>
        <translation>Repetición</translation>
    </message>
    <message>
        <source>Horn speed, fast</source>
        <translation>Bocina, rápida</translation>
    </message>
    <message>
        <source>Horn speed, slow</source>
        <translation>Bocina, lenta</translation>
    </message>
    <message>
        <source>Horn time to slow down</source>
        <translation>Frenado de la bocina</translation>
    </message>
    <message>
        <source>Horn time to speed up</source>
        <translation>Aceleración de la bocina</translation>
    </message>
    <message>
        <source>Keep the 1&apos; drawbar</source>
        <translation>Mantener el tirador de 1&apos;</translation>
    </message>
    <message>
        <source>Key click colour</source>
        <translation>Color del clic</translation>
    </message>
    <message>
        <source>Mains hum</source>
        <translation>Zumbido de red</translation>
    </message>
    <message>
        <source>Mains, Hz</source>
        <translation>Red, Hz</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Medios</translation>
    </message>
    <message>
        <source>No drop in volume</source>
        <translation>Sin bajada de volumen</translation>
    </message>
    <message>
        <source>Pedal sustain</source>
        <translation>Sustain del pedalero</translation>
    </message>
    <message>
        <source>Stack</source>
        <translation>Stack</translation>
    </message>
    <message>
        <source>Strike on every key</source>
        <translation>En cada tecla</translation>
    </message>
    <message>
        <source>Sustain time</source>
        <translation>Duración del sustain</translation>
    </message>
    <message>
        <source>Two microphones on the drum</source>
        <translation>Dos micrófonos en el tambor</translation>
    </message>
    <message>
        <source>Ahrend</source>
        <translation>Ahrend</translation>
    </message>
    <message>
        <source>Ballads</source>
        <translation>Baladas</translation>
    </message>
    <message>
        <source>Baroque</source>
        <translation>Barroco</translation>
    </message>
    <message>
        <source>Celestes</source>
        <translation>Voces celestes</translation>
    </message>
    <message>
        <source>Comedy chase</source>
        <translation>Persecución cómica</translation>
    </message>
    <message>
        <source>Congregation</source>
        <translation>Canto de la asamblea</translation>
    </message>
    <message>
        <source>Cornet and Krummhorn</source>
        <translation>Corneta y cromorno</translation>
    </message>
    <message>
        <source>Foundations and oboe</source>
        <translation>Fondos y oboe</translation>
    </message>
    <message>
        <source>French toccata</source>
        <translation>Tocata francesa</translation>
    </message>
    <message>
        <source>Grand finale</source>
        <translation>Gran final</translation>
    </message>
    <message>
        <source>Grand jeu</source>
        <translation>Grand jeu</translation>
    </message>
    <message>
        <source>Hymn without pedals</source>
        <translation>Himno sin pedal</translation>
    </message>
    <message>
        <source>Hymns</source>
        <translation>Himnos</translation>
    </message>
    <message>
        <source>Kellner</source>
        <translation>Kellner</translation>
    </message>
    <message>
        <source>Last verse</source>
        <translation>Última estrofa</translation>
    </message>
    <message>
        <source>Lehman</source>
        <translation>Lehman</translation>
    </message>
    <message>
        <source>March</source>
        <translation>Marcha</translation>
    </message>
    <message>
        <source>Music box</source>
        <translation>Caja de música</translation>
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
        <translation>Estrofa suave</translation>
    </message>
    <message>
        <source>Rhythm</source>
        <translation>Ritmo</translation>
    </message>
    <message>
        <source>Romantic</source>
        <translation>Romántico</translation>
    </message>
    <message>
        <source>Root note</source>
        <translation>Nota base</translation>
    </message>
    <message>
        <source>Sesquialtera solo</source>
        <translation>Solo de sesquiáltera</translation>
    </message>
    <message>
        <source>Shimmering strings</source>
        <translation>Cuerdas brillantes</translation>
    </message>
    <message>
        <source>Silent film</source>
        <translation>Cine mudo</translation>
    </message>
    <message>
        <source>Sleigh ride</source>
        <translation>Paseo en trineo</translation>
    </message>
    <message>
        <source>Spanish dance</source>
        <translation>Danza española</translation>
    </message>
    <message>
        <source>Three manuals and 32 pedals: 42 stops on drawknobs, in a stone church.</source>
        <translation>Tres teclados y 32 pedales: 42 registros con tiradores, en una iglesia de piedra.</translation>
    </message>
    <message>
        <source>Tibia and Vox</source>
        <translation>Tibia y Vox</translation>
    </message>
    <message>
        <source>Trio sonata</source>
        <translation>Sonata en trío</translation>
    </message>
    <message>
        <source>Tuba serenade</source>
        <translation>Serenata de tuba</translation>
    </message>
    <message>
        <source>Tuba tune</source>
        <translation>Solo de tuba</translation>
    </message>
    <message>
        <source>Tuning of one key</source>
        <translation>Afinación de una tecla</translation>
    </message>
    <message>
        <source>Two manuals and ten ranks in two chambers, with second touch, percussions and a toy counter.</source>
        <translation>Dos manuales y diez hileras en dos cámaras, con segundo toque, percusiones y efectos.</translation>
    </message>
    <message>
        <source>Chapel organ</source>
        <translation>Órgano de capilla</translation>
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
        <translation>Un teclado y pedalero, según las grabaciones de Lars Palo en Bureå, Suecia (CC BY-SA 2.5).</translation>
    </message>
    <message>
        <source>PEDAL</source>
        <translation>PEDAL</translation>
    </message>
    <message>
        <source>Tremulants</source>
        <translation>Trémolos</translation>
    </message>
    <message>
        <source>Ventils</source>
        <translation>Válvulas</translation>
    </message>
    <message>
        <source>Generals</source>
        <translation>Generales</translation>
    </message>
    <message>
        <source>Stepper</source>
        <translation>Secuenciador</translation>
    </message>
    <message>
        <source>Toy counter</source>
        <translation>Efectos</translation>
    </message>
    <message>
        <source>Drawbars</source>
        <translation>Tiradores</translation>
    </message>
    <message>
        <source>Brightness</source>
        <translation>Brillo</translation>
    </message>
    <message>
        <source>General %1</source>
        <translation>Combinación general %1</translation>
    </message>
    <message>
        <source>The %1 keyboard plays</source>
        <translation>El teclado %1 toca</translation>
    </message>
    <message>
        <source>Tremulant depth</source>
        <translation>Profundidad del trémolo</translation>
    </message>
    <message>
        <source>Tremulant rate</source>
        <translation>Velocidad del trémolo</translation>
    </message>
    <message>
        <source>A Leslie 122 or 145, with horn and drum turning in their cabinet; or a guitar stack.</source>
        <translation>Un Leslie 122 o 145, con bocina y tambor girando en su caja; o una pantalla de guitarra.</translation>
    </message>
    <message>
        <source>A dense stereo reverb, from a parlour to a cathedral, with its decay set by band.</source>
        <translation>Una reverberación estéreo densa, del salón a la catedral, con caída por bandas.</translation>
    </message>
    <message>
        <source>A reverb tank of two or three springs, in which every echo is a rising chirp.</source>
        <translation>Un tanque de dos o tres muelles, en el que cada eco es un chirrido ascendente.</translation>
    </message>
    <message>
        <source>A rotating speaker for the smallest computers, made of two spectral delay filters.</source>
        <translation>Un altavoz rotatorio para los ordenadores más pequeños, con dos filtros de retardo espectral.</translation>
    </message>
    <message>
        <source>A swell box, which grows softer and darker as its shutters close.</source>
        <translation>Una caja expresiva, que suena más suave y oscura al cerrarse.</translation>
    </message>
    <message>
        <source>Adds a second player who is never quite in time, and a single slap-back echo.</source>
        <translation>Añade un segundo intérprete que nunca va del todo a tiempo, y un eco corto.</translation>
    </message>
    <message>
        <source>Adds copies of the sound that drift in pitch, each from its own place between the speakers.</source>
        <translation>Añade copias del sonido de afinación oscilante, cada una en su lugar entre los altavoces.</translation>
    </message>
    <message>
        <source>Holds peaks under a ceiling and leaves everything below it untouched.</source>
        <translation>Mantiene los picos bajo un techo y deja intacto lo demás.</translation>
    </message>
    <message>
        <source>Plays the sound through a recorded impulse response of a church, a cabinet or a spring.</source>
        <translation>Pasa el sonido por la respuesta al impulso grabada de una iglesia, una caja o un muelle.</translation>
    </message>
    <message>
        <source>Shakes the loudness, as the Model A&apos;s cam does, or loudness and pitch, as a pipe organ&apos;s wind.</source>
        <translation>Hace temblar el volumen, como en el Model A, o también el tono, como el viento de un órgano.</translation>
    </message>
    <message>
        <source>Sweeps a comb of evenly spaced notches through the sound.</source>
        <translation>Barre el sonido con un peine de muescas equidistantes.</translation>
    </message>
    <message>
        <source>Sweeps a few unevenly spaced notches through the sound.</source>
        <translation>Barre el sonido con unas pocas muescas desiguales.</translation>
    </message>
    <message>
        <source>Swings the pitch and leaves the loudness alone.</source>
        <translation>Hace oscilar el tono sin tocar el volumen.</translation>
    </message>
    <message>
        <source>The Leslie&apos;s push-pull valve amplifier, from clean to growl at even loudness.</source>
        <translation>El amplificador de válvulas del Leslie, de limpio a ronco con el mismo volumen.</translation>
    </message>
    <message>
        <source>The console&apos;s preamplifier: treble roll-off, expression pedal, Volume tab, valves and tone controls.</source>
        <translation>El preamplificador de la consola: caída de agudos, pedal de expresión, Volume, válvulas y tono.</translation>
    </message>
    <message>
        <source>The console&apos;s vibrato and chorus: a rotor that scans the taps of a coil-and-capacitor line.</source>
        <translation>El vibrato y el coro de la consola: un rotor que recorre una línea de bobinas y condensadores.</translation>
    </message>
    <message>
        <source>Two shelves, two bells, and low and high cuts steep enough to split off a subwoofer.</source>
        <translation>Graves, agudos, dos bandas medias y cortes lo bastante abruptos para un subwoofer.</translation>
    </message>
</context>
<context>
    <name>LaneKeys</name>
    <message>
        <source>I play: %1</source>
        <translation>Toco: %1</translation>
    </message>
</context>
<context>
    <name>LanguageBox</name>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>System language</source>
        <translation>Idioma del sistema</translation>
    </message>
</context>
<context>
    <name>LearnDialog</name>
    <message>
        <source>MIDI learn: %1</source>
        <translation>Aprendizaje MIDI: %1</translation>
    </message>
    <message>
        <source>Listening…</source>
        <translation>Escuchando…</translation>
    </message>
    <message>
        <source>Reversed</source>
        <translation>Invertido</translation>
    </message>
    <message>
        <source>Stays in position</source>
        <translation>Queda en posición</translation>
    </message>
    <message>
        <source>Again</source>
        <translation>Otra vez</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
</context>
<context>
    <name>LetterKeys</name>
    <message>
        <source>qwertyuiop asdfghjkl&apos; zxcvbnm.</source>
        <extracomment>The three rows of letters on your language&apos;s keyboard, with spaces between them. Add its accented letters.</extracomment>
        <translation>qwertyuiopá asdfghjklñé zxcvbnmíóú.</translation>
    </message>
    <message>
        <source>Capitals</source>
        <translation>Mayúsculas</translation>
    </message>
    <message>
        <source>Space</source>
        <translation>Espacio</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
</context>
<context>
    <name>LightsBar</name>
    <message>
        <source>Follow the lights</source>
        <translation>Sigue las luces</translation>
    </message>
    <message>
        <source>Press the key that is lit. The organ waits for you.</source>
        <translation>Pulsa la tecla iluminada. El órgano te espera.</translation>
    </message>
    <message>
        <source>Well played! %1 % of your notes were right.</source>
        <translation>¡Bien tocado! Has acertado el %1 % de las notas.</translation>
    </message>
    <message>
        <source>Anyone can play a tune here. The keys show you how.</source>
        <translation>Aquí cualquiera puede tocar una melodía. Las teclas te guían.</translation>
    </message>
    <message>
        <source>To the start</source>
        <translation>Al principio</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Choose a tune. You play the keys that light up, and the organ plays the rest.</source>
        <translation>Elige una melodía. Tú tocas las teclas que se iluminan, y el órgano toca el resto.</translation>
    </message>
</context>
<context>
    <name>Main</name>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Too many tries. Wait half a minute.</source>
        <translation>Demasiados intentos. Espere medio minuto.</translation>
    </message>
    <message>
        <source>That is not the PIN.</source>
        <translation>Ese no es el PIN.</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>Menu</source>
        <translation>Menú</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Unlock</source>
        <translation>Desbloquear</translation>
    </message>
    <message>
        <source>Lock</source>
        <translation>Bloquear</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
</context>
<context>
    <name>MetronomeCard</name>
    <message>
        <source>Channels %1 and %2</source>
        <translation>Canales %1 y %2</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Metronome</source>
        <translation>Metrónomo</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Clic</translation>
    </message>
    <message>
        <source>Tap</source>
        <translation>Marcar</translation>
    </message>
    <message>
        <source>Beats a minute</source>
        <translation>Pulsos por minuto</translation>
    </message>
    <message>
        <source>Accent every</source>
        <translation>Acento cada</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>Volumen</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>While a piece plays, the click follows it. For headphones of its own, open more channels on the Audio page.</source>
        <translation>Mientras suena una pieza, el clic la sigue. Para auriculares propios, abra más canales en la página Audio.</translation>
    </message>
</context>
<context>
    <name>MidiPage</name>
    <message>
        <source>Keyboards</source>
        <translation>Teclados</translation>
    </message>
    <message>
        <source>Controllers</source>
        <translation>Controladores</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>Monitor</translation>
    </message>
    <message>
        <source>Import</source>
        <translation>Importar</translation>
    </message>
</context>
<context>
    <name>MonitorTab</name>
    <message>
        <source>no effect</source>
        <translation>sin efecto</translation>
    </message>
    <message>
        <source>Play a key or move a knob.</source>
        <translation>Toque una tecla o mueva un mando.</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Clear</source>
        <translation>Borrar</translation>
    </message>
</context>
<context>
    <name>NameDialog</name>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Bank</source>
        <translation>Banco</translation>
    </message>
</context>
<context>
    <name>NoKeyboardCard</name>
    <message>
        <source>No keyboard is connected</source>
        <translation>No hay ningún teclado conectado</translation>
    </message>
    <message>
        <source>Plug one in by USB, or its MIDI Out into an interface&apos;s MIDI In, and switch it on. It plays at once.</source>
        <translation>Conecte uno por USB, o su MIDI Out al MIDI In de una interfaz, y enciéndalo. Suena al instante.</translation>
    </message>
    <message>
        <source>If it does not, try another cable or socket, and close other music programs. Meanwhile, play on the screen or the computer&apos;s keys.</source>
        <translation>Si no, pruebe otro cable u otro puerto y cierre otros programas de música. Mientras tanto, toque en la pantalla o en el teclado del ordenador.</translation>
    </message>
</context>
<context>
    <name>NoPieceTab</name>
    <message>
        <source>Open a MIDI file, or drop one on the window. The console plays it, and leaves you any part that you switch off.</source>
        <translation>Abra un archivo MIDI o suelte uno en la ventana. La consola lo toca y le deja cualquier parte que usted apague.</translation>
    </message>
</context>
<context>
    <name>NoticeSheet</name>
    <message>
        <source>Dismiss</source>
        <translation>Descartar</translation>
    </message>
</context>
<context>
    <name>OscCard</name>
    <message>
        <source>Send to %1 by UDP.</source>
        <translation>Envíe a %1 por UDP.</translation>
    </message>
    <message>
        <source>For TouchOSC and the like. It has no password: whoever can reach it can play the organ.</source>
        <translation>Para TouchOSC y similares. No tiene contraseña: quien llegue a él puede tocar el órgano.</translation>
    </message>
</context>
<context>
    <name>OutputDialog</name>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Add an output</source>
        <translation>Añadir una salida</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Aplicar</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>Añadir</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Reproduce</translation>
    </message>
    <message>
        <source>Channels</source>
        <translation>Canales</translation>
    </message>
    <message>
        <source>R</source>
        <extracomment>Left and right, after a channel&apos;s number.</extracomment>
        <translation>D</translation>
    </message>
    <message>
        <source>L</source>
        <translation>I</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Another output plays here.</source>
        <translation>Aquí suena otra salida.</translation>
    </message>
    <message>
        <source>One channel gets mono, and several take left and right in turn. A dot marks those of other outputs.</source>
        <translation>Un solo canal recibe mono; varios, izquierda y derecha por turno. Un punto marca los de otras salidas.</translation>
    </message>
    <message>
        <source>The audio device has %1 channels, so all outputs will be mixed down.</source>
        <translation>El dispositivo de audio tiene %1 canales, así que se mezclarán todas las salidas.</translation>
    </message>
</context>
<context>
    <name>OutputInput</name>
    <message>
        <source>%1: down</source>
        <translation>%1: bajar</translation>
    </message>
    <message>
        <source>%1: up</source>
        <translation>%1: subir</translation>
    </message>
</context>
<context>
    <name>Overview</name>
    <message>
        <source>Place in the piece</source>
        <translation>Posición en la pieza</translation>
    </message>
    <message>
        <source>Bar %1</source>
        <translation>Compás %1</translation>
    </message>
</context>
<context>
    <name>Page</name>
    <message>
        <source>Back to the organ</source>
        <translation>Volver al órgano</translation>
    </message>
</context>
<context>
    <name>Pages</name>
    <message>
        <source>Organ</source>
        <translation>Órgano</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registraciones</translation>
    </message>
    <message>
        <source>Preset keys</source>
        <translation>Teclas de preajuste</translation>
    </message>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Keys and gestures</source>
        <translation>Teclas y gestos</translation>
    </message>
    <message>
        <source>Audio</source>
        <translation>Audio</translation>
    </message>
    <message>
        <source>Tuning and voicing</source>
        <translation>Afinación y armonización</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>About Halfmoon</source>
        <translation>Acerca de Halfmoon</translation>
    </message>
</context>
<context>
    <name>PairingDialog</name>
    <message>
        <source>Pair a device</source>
        <translation>Vincular un dispositivo</translation>
    </message>
    <message>
        <source>The address as a QR code</source>
        <translation>La dirección como código QR</translation>
    </message>
    <message>
        <source>Scan this with the camera of a tablet or phone on the same network. Whoever has it can play the organ.</source>
        <translation>Escanéelo con la cámara de una tableta o un teléfono de la misma red. Quien lo tenga puede tocar el órgano.</translation>
    </message>
    <message>
        <source>Only a browser on this computer can open this address. For a tablet, open the page to the home network.</source>
        <translation>Solo un navegador de este ordenador puede abrir esta dirección. Para una tableta, abra la página a la red doméstica.</translation>
    </message>
    <message>
        <source>Unpair all devices</source>
        <translation>Desvincular todos</translation>
    </message>
</context>
<context>
    <name>PanelView</name>
    <message>
        <source>Page %1</source>
        <translation>Página %1</translation>
    </message>
</context>
<context>
    <name>PanelWindow</name>
    <message>
        <source>Panel</source>
        <translation>Panel</translation>
    </message>
</context>
<context>
    <name>PartsCard</name>
    <message>
        <source>Parts that the console plays</source>
        <translation>Partes que toca la consola</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Omitida</translation>
    </message>
    <message>
        <source>Bass line</source>
        <translation>Línea del bajo</translation>
    </message>
    <message>
        <source>Drums</source>
        <translation>Batería</translation>
    </message>
    <message>
        <source>Low notes press preset keys (%1)</source>
        <translation>Las notas graves pulsan preajustes (%1)</translation>
    </message>
</context>
<context>
    <name>PatchCord</name>
    <message>
        <source>Add an effect</source>
        <translation>Añadir un efecto</translation>
    </message>
</context>
<context>
    <name>PieceCard</name>
    <message>
        <source>Piece</source>
        <translation>Pieza</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transportar</translation>
    </message>
    <message>
        <source>Count in one bar</source>
        <translation>Un compás de entrada</translation>
    </message>
    <message>
        <source>Loop from this bar</source>
        <translation>Repetir desde este compás</translation>
    </message>
    <message>
        <source>First bar</source>
        <translation>Primer compás</translation>
    </message>
    <message>
        <source>Last bar</source>
        <translation>Último compás</translation>
    </message>
    <message>
        <source>Light my next keys</source>
        <translation>Iluminar mis próximas teclas</translation>
    </message>
    <message>
        <source>Faster after each clean pass, up to 100 %</source>
        <translation>Más rápido tras cada pasada sin fallos, hasta el 100 %</translation>
    </message>
</context>
<context>
    <name>PieceDialog</name>
    <message>
        <source>Open a MIDI file</source>
        <translation>Abrir un archivo MIDI</translation>
    </message>
</context>
<context>
    <name>PieceList</name>
    <message>
        <source>Recent pieces</source>
        <translation>Piezas recientes</translation>
    </message>
    <message>
        <source>Best: %1 % right at %2 % tempo</source>
        <translation>Mejor: %1 % de aciertos al %2 % del tempo</translation>
    </message>
    <message>
        <source>Take %1 off the list</source>
        <translation>Quitar %1 de la lista</translation>
    </message>
    <message>
        <source>Follow the lights</source>
        <translation>Sigue las luces</translation>
    </message>
    <message>
        <source>This console&apos;s demo</source>
        <translation>Demo de este órgano</translation>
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
        <translation>Aceptar</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Borrar</translation>
    </message>
</context>
<context>
    <name>PipePanelView</name>
    <message>
        <source>Stops %1</source>
        <translation>Registros %1</translation>
    </message>
    <message>
        <source>Other controls</source>
        <translation>Otros mandos</translation>
    </message>
</context>
<context>
    <name>PowerCard</name>
    <message>
        <source>Without a screen</source>
        <translation>Sin pantalla</translation>
    </message>
    <message>
        <source>A piston may power the computer off</source>
        <translation>Un pistón puede apagar el ordenador</translation>
    </message>
    <message>
        <source>Choose the piston</source>
        <translation>Elegir el pistón</translation>
    </message>
    <message>
        <source>Hold it for three seconds. A short press does what it did before.</source>
        <translation>Manténgalo tres segundos. Una pulsación breve hace lo mismo que antes.</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Practice</source>
        <translation>Práctica</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Música</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Click and recording</source>
        <translation>Clic y grabación</translation>
    </message>
    <message>
        <source>Pieces</source>
        <translation>Piezas</translation>
    </message>
</context>
<context>
    <name>PracticeSpeech</name>
    <message>
        <source>Loop from bar %1 to bar %2</source>
        <translation>Bucle del compás %1 al %2</translation>
    </message>
    <message>
        <source>%1 % right</source>
        <translation>%1 % de aciertos</translation>
    </message>
</context>
<context>
    <name>PresetButtons</name>
    <message>
        <source>Drawbars</source>
        <translation>Tiradores</translation>
    </message>
</context>
<context>
    <name>PresetKeysPage</name>
    <message>
        <source>Preset keys</source>
        <translation>Teclas de preajuste</translation>
    </message>
</context>
<context>
    <name>PresetWiring</name>
    <message>
        <source>Set the drawbars, then rewire any key to sound like them.</source>
        <translation>Ajuste los tiradores y recablee cualquier tecla para que suene igual.</translation>
    </message>
</context>
<context>
    <name>RecordingCard</name>
    <message>
        <source>Recording</source>
        <translation>Grabación</translation>
    </message>
    <message>
        <source>Stop at %1</source>
        <translation>Parar en %1</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
    <message>
        <source>Keep that</source>
        <translation>Conservar</translation>
    </message>
    <message>
        <source>Hear the last take</source>
        <translation>Escuchar la última toma</translation>
    </message>
    <message>
        <source>Save as</source>
        <translation>Guardar como</translation>
    </message>
    <message>
        <source>“Keep that” saves the last ten minutes, even if you never pressed Record. Takes go to %1.</source>
        <translation>«Conservar» guarda los últimos diez minutos aunque no haya pulsado Grabar. Las tomas van a %1.</translation>
    </message>
</context>
<context>
    <name>RecordingLamp</name>
    <message>
        <source>Recording</source>
        <translation>Grabación</translation>
    </message>
</context>
<context>
    <name>Registrations</name>
    <message>
        <source>There is no registration “%1” for this console.</source>
        <translation>No hay ninguna registración «%1» para esta consola.</translation>
    </message>
    <message>
        <source>Part of “%1” does not fit this console: %2</source>
        <translation>Parte de «%1» no sirve para esta consola: %2</translation>
    </message>
    <message>
        <source>This key has no wiring of its own.</source>
        <translation>Esta tecla no tiene cableado propio.</translation>
    </message>
    <message>
        <source>Only your own registrations can be changed.</source>
        <translation>Solo se pueden cambiar las registraciones propias.</translation>
    </message>
    <message>
        <source>Nothing can be saved while the kiosk is locked.</source>
        <translation>No se puede guardar nada mientras el quiosco está bloqueado.</translation>
    </message>
    <message>
        <source>“%1” already has a registration called “%2”.</source>
        <translation>«%1» ya tiene una registración llamada «%2».</translation>
    </message>
    <message>
        <source>A registration needs a name and a bank.</source>
        <translation>Una registración necesita un nombre y un banco.</translation>
    </message>
    <message>
        <source>A name may have %1 characters at most.</source>
        <translation>Un nombre puede tener %1 caracteres como máximo.</translation>
    </message>
</context>
<context>
    <name>RegistrationsPage</name>
    <message>
        <source>My registrations</source>
        <translation>Mis registraciones</translation>
    </message>
    <message>
        <source>Registration %1</source>
        <translation>Registración %1</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registraciones</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>Buscar</translation>
    </message>
    <message>
        <source>All banks</source>
        <translation>Todos los bancos</translation>
    </message>
    <message>
        <source>No registration matches.</source>
        <translation>Ninguna registración coincide.</translation>
    </message>
    <message>
        <source>Move earlier</source>
        <translation>Mover antes</translation>
    </message>
    <message>
        <source>Move later</source>
        <translation>Mover después</translation>
    </message>
    <message>
        <source>Update</source>
        <translation>Actualizar</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Rename bank</source>
        <translation>Renombrar banco</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Eliminar</translation>
    </message>
    <message>
        <source>Store the registration</source>
        <translation>Guardar la registración</translation>
    </message>
    <message>
        <source>This replaces the one of that name.</source>
        <translation>Sustituirá a la que tiene ese nombre.</translation>
    </message>
    <message>
        <source>With the Sound page&apos;s settings</source>
        <translation>Con los ajustes de la página Sonido</translation>
    </message>
    <message>
        <source>None has been stored for this console yet.</source>
        <translation>Aún no se ha guardado ninguna para esta consola.</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
    <message>
        <source>With the split and transposition</source>
        <translation>Con la división y el transporte</translation>
    </message>
    <message>
        <source>It ends any split and transposition</source>
        <translation>Anula la división y el transporte</translation>
    </message>
</context>
<context>
    <name>Remote</name>
    <message>
        <source>A name for this sound</source>
        <translation>Un nombre para este sonido</translation>
    </message>
    <message>
        <source>Address</source>
        <translation>Dirección</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todo</translation>
    </message>
    <message>
        <source>Back to the start</source>
        <translation>Volver al principio</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Connected again, after %1 s away.</source>
        <translation>Conectado de nuevo, tras %1 s sin conexión.</translation>
    </message>
    <message>
        <source>Console: %1</source>
        <translation>Consola: %1</translation>
    </message>
    <message>
        <source>Consoles</source>
        <translation>Consolas</translation>
    </message>
    <message>
        <source>Demo</source>
        <translation>Demo</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Pantalla completa</translation>
    </message>
    <message>
        <source>Left jamb</source>
        <translation>Panel izquierdo</translation>
    </message>
    <message>
        <source>MIDI files in the Music folder of the organ’s computer are listed here.</source>
        <translation>Aquí aparecen los archivos MIDI de la carpeta Música del ordenador del órgano.</translation>
    </message>
    <message>
        <source>Music</source>
        <translation>Música</translation>
    </message>
    <message>
        <source>My registrations</source>
        <translation>Mis registraciones</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Registración siguiente</translation>
    </message>
    <message>
        <source>No connection to the organ</source>
        <translation>Sin conexión con el órgano</translation>
    </message>
    <message>
        <source>Other controls</source>
        <translation>Otros mandos</translation>
    </message>
    <message>
        <source>Pages</source>
        <translation>Páginas</translation>
    </message>
    <message>
        <source>Pair</source>
        <translation>Vincular</translation>
    </message>
    <message>
        <source>Panic: let go of all notes</source>
        <translation>Pánico: soltar todas las notas</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Pistons</source>
        <translation>Pistones</translation>
    </message>
    <message>
        <source>Place in the piece</source>
        <translation>Posición en la pieza</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Preset keys</source>
        <translation>Teclas de preajuste</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Registración anterior</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>Problemas</translation>
    </message>
    <message>
        <source>Record</source>
        <translation>Grabar</translation>
    </message>
    <message>
        <source>Registrations</source>
        <translation>Registraciones</translation>
    </message>
    <message>
        <source>Replace “%1”?</source>
        <translation>¿Reemplazar «%1»?</translation>
    </message>
    <message>
        <source>Right jamb</source>
        <translation>Panel derecho</translation>
    </message>
    <message>
        <source>Scan the code in Halfmoon’s Settings, or paste the address that stands beside it.</source>
        <translation>Escanee el código de los ajustes de Halfmoon, o pegue la dirección que aparece a su lado.</translation>
    </message>
    <message>
        <source>Show on this screen</source>
        <translation>Mostrar en esta pantalla</translation>
    </message>
    <message>
        <source>Show the drawbars of %1</source>
        <translation>Mostrar los tiradores de %1</translation>
    </message>
    <message>
        <source>Silenced by a ventil</source>
        <translation>Silenciado por una válvula de corte</translation>
    </message>
    <message>
        <source>Sounding through the crescendo or the tutti</source>
        <translation>Suena por el crescendo o el tutti</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Parado</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>This device is not paired</source>
        <translation>Este dispositivo no está vinculado</translation>
    </message>
    <message>
        <source>Trying again…</source>
        <translation>Reintentando…</translation>
    </message>
    <message>
        <source>The remote page cannot listen on %1: %2</source>
        <translation>La página remota no puede escuchar en %1: %2</translation>
    </message>
    <message>
        <source>OSC cannot listen on %1: %2</source>
        <translation>OSC no puede escuchar en %1: %2</translation>
    </message>
</context>
<context>
    <name>ResponseButton</name>
    <message>
        <source>Impulse response: %1</source>
        <translation>Respuesta al impulso: %1</translation>
    </message>
</context>
<context>
    <name>ResponseDialog</name>
    <message>
        <source>Choose an impulse response</source>
        <translation>Elegir una respuesta al impulso</translation>
    </message>
    <message>
        <source>A sound file of a room or a cabinet: mono, stereo, true stereo or B-format. It is levelled, and a copy is kept with your console.</source>
        <translation>Un archivo de sonido de una sala o una caja: mono, estéreo, estéreo verdadero o formato B. Se nivela, y se guarda una copia con su consola.</translation>
    </message>
    <message>
        <source>This folder has no sound files.</source>
        <translation>Esta carpeta no tiene archivos de sonido.</translation>
    </message>
</context>
<context>
    <name>ResultPanel</name>
    <message>
        <source>How it went</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Wait for me</source>
        <translation>Espérame</translation>
    </message>
    <message>
        <source>Play the bright notes as they reach the keys. Your mistakes are marked afterwards.</source>
        <translation>Toque las notas brillantes cuando lleguen a las teclas. Los fallos se marcan después.</translation>
    </message>
    <message>
        <source>Tap the name under a keyboard to play its part yourself.</source>
        <translation>Pulse el nombre bajo un teclado para tocar usted su parte.</translation>
    </message>
    <message>
        <source>Tap a bar to go there. Drag across bars to loop them.</source>
        <translation>Pulse un compás para ir a él. Arrastre sobre varios para repetirlos.</translation>
    </message>
    <message>
        <source>right, with waiting</source>
        <translation>de aciertos, con espera</translation>
    </message>
    <message>
        <source>right at %1 % tempo</source>
        <translation>de aciertos al %1 % del tempo</translation>
    </message>
    <message>
        <source>Practise bar %1</source>
        <translation>Repetir compás %1</translation>
    </message>
    <message>
        <source>Practise bars %1–%2</source>
        <translation>Repetir cc. %1–%2</translation>
    </message>
    <message>
        <source>Goes to the next one.</source>
        <translation>Va al siguiente.</translation>
    </message>
    <message>
        <source>Your best so far</source>
        <translation>Su mejor resultado</translation>
    </message>
    <message>
        <source>Best: %1 % right at %2 % tempo</source>
        <translation>Mejor: %1 % de aciertos al %2 % del tempo</translation>
    </message>
</context>
<context>
    <name>Roll</name>
    <message>
        <source>Music</source>
        <translation>Música</translation>
    </message>
</context>
<context>
    <name>ScrollBar</name>
    <message>
        <source>Scroll</source>
        <translation>Desplazamiento</translation>
    </message>
</context>
<context>
    <name>ServiceRows</name>
    <message>
        <source>Open to</source>
        <translation>Abierto a</translation>
    </message>
    <message>
        <source>Nobody</source>
        <translation>Nadie</translation>
    </message>
    <message>
        <source>This computer</source>
        <translation>Este ordenador</translation>
    </message>
    <message>
        <source>The home network</source>
        <translation>La red doméstica</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>Puerto</translation>
    </message>
    <message>
        <source>1 to 65535</source>
        <translation>De 1 a 65535</translation>
    </message>
</context>
<context>
    <name>SetChooser</name>
    <message>
        <source>Show the drawbars of %1</source>
        <translation>Mostrar los tiradores de %1</translation>
    </message>
</context>
<context>
    <name>SettingsPage</name>
    <message>
        <source>Never</source>
        <translation>Nunca</translation>
    </message>
    <message>
        <source>After %1 s</source>
        <translation>Tras %1 s</translation>
    </message>
    <message>
        <source>After %1 min</source>
        <translation>Tras %1 min</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Ajustes</translation>
    </message>
    <message>
        <source>Screen</source>
        <translation>Pantalla</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Full screen</source>
        <translation>Pantalla completa</translation>
    </message>
    <message>
        <source>Panel on a second screen</source>
        <translation>Panel en una segunda pantalla</translation>
    </message>
    <message>
        <source>Show the turning speaker</source>
        <translation>Mostrar el altavoz rotatorio</translation>
    </message>
    <message>
        <source>Your own consoles are read from %1.</source>
        <translation>Sus propias consolas se leen de %1.</translation>
    </message>
    <message>
        <source>Kiosk</source>
        <translation>Quiosco</translation>
    </message>
    <message>
        <source>PIN</source>
        <translation>PIN</translation>
    </message>
    <message>
        <source>Change the PIN</source>
        <translation>Cambiar el PIN</translation>
    </message>
    <message>
        <source>Set a PIN</source>
        <translation>Definir un PIN</translation>
    </message>
    <message>
        <source>Volume cap</source>
        <translation>Volumen máximo</translation>
    </message>
    <message>
        <source>Reset when idle</source>
        <translation>Reiniciar si no se usa</translation>
    </message>
    <message>
        <source>Starting sound</source>
        <translation>Sonido inicial</translation>
    </message>
    <message>
        <source>The console&apos;s own</source>
        <translation>El de la consola</translation>
    </message>
    <message>
        <source>These apply when Halfmoon is started with --kiosk. Without a PIN, a kiosk cannot be unlocked.</source>
        <translation>Se aplican cuando Halfmoon se inicia con --kiosk. Sin PIN, un quiosco no se puede desbloquear.</translation>
    </message>
    <message>
        <source>Once more</source>
        <translation>Otra vez</translation>
    </message>
    <message>
        <source>New PIN</source>
        <translation>Nuevo PIN</translation>
    </message>
    <message>
        <source>A PIN has 4 to 12 digits.</source>
        <translation>Un PIN tiene de 4 a 12 cifras.</translation>
    </message>
    <message>
        <source>The two differ. Start again.</source>
        <translation>No coinciden. Empiece de nuevo.</translation>
    </message>
</context>
<context>
    <name>SetupDialogs</name>
    <message>
        <source>No counterpart in Halfmoon</source>
        <translation>Sin equivalente en Halfmoon</translation>
    </message>
</context>
<context>
    <name>SetupText</name>
    <message>
        <source>All devices</source>
        <translation>Todos los dispositivos</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Panic</source>
        <translation>Pánico</translation>
    </message>
    <message>
        <source>Next registration</source>
        <translation>Registración siguiente</translation>
    </message>
    <message>
        <source>Previous registration</source>
        <translation>Registración anterior</translation>
    </message>
    <message>
        <source>Registration</source>
        <translation>Registración</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>All channels</source>
        <translation>Todos los canales</translation>
    </message>
    <message>
        <source>Octave %1</source>
        <translation>Octava %1</translation>
    </message>
    <message>
        <source>Semitones %1</source>
        <translation>Semitonos %1</translation>
    </message>
    <message>
        <source>%1 waits for the knob</source>
        <translation>%1 espera al mando</translation>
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
        <translation>Apagar, si se mantiene</translation>
    </message>
</context>
<context>
    <name>SoundEditor</name>
    <message>
        <source>Nothing was changed, since %1 cannot be written: %2</source>
        <translation>No se ha cambiado nada, porque no se puede escribir %1: %2</translation>
    </message>
    <message>
        <source>It needs a name.</source>
        <translation>Hace falta un nombre.</translation>
    </message>
    <message>
        <source>it holds no sound</source>
        <translation>no contiene sonido</translation>
    </message>
    <message>
        <source>%1 is kept, since %2 extends it.</source>
        <translation>%1 se conserva, porque %2 se basa en él.</translation>
    </message>
    <message>
        <source>%1 is no longer what is playing. Choose it again from the list of consoles.</source>
        <translation>%1 ya no coincide con lo que suena. Elíjalo de nuevo en la lista de consolas.</translation>
    </message>
    <message>
        <source>This is no impulse response that can be used. %1</source>
        <translation>No es una respuesta al impulso utilizable. %1</translation>
    </message>
    <message>
        <source>Choose what the output plays.</source>
        <translation>Elija lo que reproduce la salida.</translation>
    </message>
    <message>
        <source>Choose at least one channel.</source>
        <translation>Elija al menos un canal.</translation>
    </message>
    <message>
        <source>The last output cannot be removed.</source>
        <translation>No se puede quitar la última salida.</translation>
    </message>
    <message>
        <source>“%1” plays this output, so it has to stay.</source>
        <translation>«%1» reproduce esta salida, así que debe quedarse.</translation>
    </message>
    <message>
        <source>My %1</source>
        <translation>Mi %1</translation>
    </message>
    <message>
        <source>%1 with your own effects and outputs.</source>
        <translation>%1 con sus propios efectos y salidas.</translation>
    </message>
    <message>
        <source>%1 has been changed elsewhere since, so this cannot be undone.</source>
        <translation>%1 se ha modificado después en otro lugar, así que no se puede deshacer.</translation>
    </message>
</context>
<context>
    <name>SoundPage</name>
    <message>
        <source>Sound</source>
        <translation>Sonido</translation>
    </message>
    <message>
        <source>Engine load %1 %</source>
        <translation>Carga %1 %</translation>
    </message>
    <message>
        <source>Dropouts: %1</source>
        <translation>Cortes: %1</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Listo</translation>
    </message>
    <message>
        <source>Edit the chain</source>
        <translation>Editar la cadena</translation>
    </message>
    <message>
        <source>Output</source>
        <translation>Salida</translation>
    </message>
    <message>
        <source>Add an output</source>
        <translation>Añadir una salida</translation>
    </message>
    <message>
        <source>This chain has no effects.</source>
        <translation>Esta cadena no tiene efectos.</translation>
    </message>
</context>
<context>
    <name>SplitDialog</name>
    <message>
        <source>Split and transpose</source>
        <translation>Dividir y transportar</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>%1 below</source>
        <translation>%1 bajo</translation>
    </message>
    <message>
        <source>Off</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Set by playing</source>
        <translation>Definir tocando</translation>
    </message>
    <message>
        <source>Play or touch the first key above the part.</source>
        <translation>Toque o pulse la primera tecla por encima de la zona.</translation>
    </message>
    <message>
        <source>This is for MIDI keyboards. Touch a key to split there, then store it in a registration.</source>
        <translation>Es para teclados MIDI. Pulse una tecla para dividir ahí y guárdelo en una registración.</translation>
    </message>
    <message>
        <source>%1, octave</source>
        <translation>%1, octava</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponer</translation>
    </message>
</context>
<context>
    <name>StatusMarks</name>
    <message>
        <source>Importing %1</source>
        <translation>Importando %1</translation>
    </message>
    <message>
        <source>Notices</source>
        <translation>Avisos</translation>
    </message>
</context>
<context>
    <name>StepRow</name>
    <message>
        <source>%1: down</source>
        <translation>%1: bajar</translation>
    </message>
    <message>
        <source>%1: up</source>
        <translation>%1: subir</translation>
    </message>
</context>
<context>
    <name>StopHandle</name>
    <message>
        <source>Sounding through the crescendo or the tutti</source>
        <translation>Suena por el crescendo o el tutti</translation>
    </message>
    <message>
        <source>Silenced by a ventil</source>
        <translation>Silenciado por una válvula de corte</translation>
    </message>
</context>
<context>
    <name>StoredFile</name>
    <message>
        <source>%1 was not saved: another Halfmoon is holding it.</source>
        <translation>%1 no se ha guardado: otro Halfmoon lo está usando.</translation>
    </message>
    <message>
        <source>%1 cannot be read, so changes will not be saved.</source>
        <translation>%1 no se puede leer, así que los cambios no se guardarán.</translation>
    </message>
    <message>
        <source>%1 is from a newer Halfmoon. It is left as it is, and changes will not be saved.</source>
        <translation>%1 procede de un Halfmoon más reciente. Se deja como está y los cambios no se guardarán.</translation>
    </message>
    <message>
        <source>%1. The file was set aside as %2.</source>
        <translation>%1. El archivo se ha apartado como %2.</translation>
    </message>
    <message>
        <source>%1. Changes will not be saved.</source>
        <translation>%1. Los cambios no se guardarán.</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 no se ha guardado: %2</translation>
    </message>
</context>
<context>
    <name>TabletCard</name>
    <message>
        <source>Tablets and phones</source>
        <translation>Tabletas y teléfonos</translation>
    </message>
    <message>
        <source>Connected: %1</source>
        <translation>Conectados: %1</translation>
    </message>
    <message>
        <source>Pair a device</source>
        <translation>Vincular un dispositivo</translation>
    </message>
    <message>
        <source>A browser becomes a stop jamb, with nothing to install. The link is not encrypted, so use it on a home network only.</source>
        <translation>Un navegador se convierte en panel de registros, sin instalar nada. La conexión no está cifrada: úsela solo en una red doméstica.</translation>
    </message>
</context>
<context>
    <name>TestToneCard</name>
    <message>
        <source>Test tone</source>
        <translation>Tono de prueba</translation>
    </message>
    <message>
        <source>Test tone on channel %1</source>
        <translation>Tono de prueba en el canal %1</translation>
    </message>
    <message>
        <source>It needs an audio device.</source>
        <translation>Hace falta un dispositivo de audio.</translation>
    </message>
    <message>
        <source>Press a channel to find its loudspeaker.</source>
        <translation>Pulse un canal para encontrar su altavoz.</translation>
    </message>
    <message>
        <source>Channel %1 is for: %2</source>
        <translation>El canal %1 es para: %2</translation>
    </message>
    <message>
        <source>No output of this console uses channel %1.</source>
        <translation>Ninguna salida de esta consola usa el canal %1.</translation>
    </message>
</context>
<context>
    <name>Transport</name>
    <message>
        <source>To the start</source>
        <translation>Al principio</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pausa</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Reproducir</translation>
    </message>
    <message>
        <source>Loop from this bar</source>
        <translation>Repetir desde este compás</translation>
    </message>
    <message>
        <source>Previous bar</source>
        <translation>Compás anterior</translation>
    </message>
    <message>
        <source>Bar %1 of %2</source>
        <translation>Compás %1 de %2</translation>
    </message>
    <message>
        <source>Next bar</source>
        <translation>Compás siguiente</translation>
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
        <translation>Todo el órgano</translation>
    </message>
    <message>
        <source>From a file or MIDI</source>
        <translation>De un archivo o de MIDI</translation>
    </message>
    <message>
        <source>Tune to a Scala file</source>
        <translation>Afinar con un archivo Scala</translation>
    </message>
</context>
<context>
    <name>UndoButton</name>
    <message>
        <source>Undo</source>
        <translation>Deshacer</translation>
    </message>
</context>
<context>
    <name>VariantCard</name>
    <message>
        <source>Each change is saved in %1.</source>
        <translation>Cada cambio se guarda en %1.</translation>
    </message>
    <message>
        <source>Your first change makes a console of your own. “%1” stays as it is.</source>
        <translation>El primer cambio crea una consola propia. «%1» queda como está.</translation>
    </message>
    <message>
        <source>Visitors get the console that the kiosk starts with. To make it this one, choose it once outside the kiosk.</source>
        <translation>Los visitantes reciben la consola con la que arranca el quiosco. Para que sea esta, elíjala una vez fuera del quiosco.</translation>
    </message>
    <message>
        <source>Save the knobs too</source>
        <translation>Guardar también los mandos</translation>
    </message>
    <message>
        <source>The console then starts with them as they stand now.</source>
        <translation>La consola arrancará con ellos tal como están ahora.</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>Discard all changes</source>
        <translation>Descartar todos los cambios</translation>
    </message>
</context>
<context>
    <name>VoicingEditor</name>
    <message>
        <source>Draw it alone</source>
        <translation>Sacar solo este</translation>
    </message>
    <message>
        <source>The pipe below</source>
        <translation>Tubo anterior</translation>
    </message>
    <message>
        <source>Pipe %1</source>
        <translation>Tubo %1</translation>
    </message>
    <message>
        <source>The pipe above</source>
        <translation>Tubo siguiente</translation>
    </message>
</context>
<context>
    <name>VoicingPage</name>
    <message>
        <source>Tuning and voicing</source>
        <translation>Afinación y armonización</translation>
    </message>
</context>
<context>
    <name>WiredKey</name>
    <message>
        <source>Rewired</source>
        <translation>Recableada</translation>
    </message>
    <message>
        <source>Give %1 its first wiring again</source>
        <translation>Devolver a %1 su cableado original</translation>
    </message>
    <message>
        <source>Rewire %1 from the drawbars</source>
        <translation>Recablear %1 según los tiradores</translation>
    </message>
</context>
<context>
    <name>ZoneDialog</name>
    <message>
        <source>Zone</source>
        <translation>Zona</translation>
    </message>
    <message>
        <source>Plays</source>
        <translation>Toca</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>Nada</translation>
    </message>
    <message>
        <source>Set by playing</source>
        <translation>Definir tocando</translation>
    </message>
    <message>
        <source>Press the highest key</source>
        <translation>Pulse la más aguda</translation>
    </message>
    <message>
        <source>Press the lowest key</source>
        <translation>Pulse la más grave</translation>
    </message>
    <message>
        <source>Device</source>
        <translation>Dispositivo</translation>
    </message>
    <message>
        <source>All devices</source>
        <translation>Todos los dispositivos</translation>
    </message>
    <message>
        <source>Channel</source>
        <translation>Canal</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Todos</translation>
    </message>
    <message>
        <source>Lowest key</source>
        <translation>Tecla más grave</translation>
    </message>
    <message>
        <source>Highest key</source>
        <translation>Tecla más aguda</translation>
    </message>
    <message>
        <source>Octave</source>
        <translation>Octava</translation>
    </message>
    <message>
        <source>Transpose</source>
        <translation>Transponer</translation>
    </message>
    <message>
        <source>Preset keys below the manual</source>
        <translation>Preajustes a la izquierda del teclado</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
</context>
<context>
    <name>halfmoon::AudioOutput</name>
    <message>
        <source>“%1” cannot be played: %2</source>
        <translation>No se puede usar «%1»: %2</translation>
    </message>
    <message>
        <source>The audio device “%1” is not available, so “%2” plays until it is.</source>
        <translation>El dispositivo de audio «%1» no está disponible; mientras tanto suena «%2».</translation>
    </message>
    <message>
        <source>The audio device “%1” is not available, and there is no other. Sound returns as soon as one is.</source>
        <translation>El dispositivo de audio «%1» no está disponible y no hay otro. El sonido volverá en cuanto haya uno.</translation>
    </message>
    <message>
        <source>There is no audio device. Sound begins as soon as one is connected.</source>
        <translation>No hay ningún dispositivo de audio. El sonido empezará en cuanto se conecte uno.</translation>
    </message>
    <message>
        <source>The sound kept dropping out, so the buffer is now %1 frames. The Audio page can fix its size.</source>
        <translation>El sonido se cortaba una y otra vez, así que el búfer es ahora de %1 muestras. En la página Audio se puede fijar su tamaño.</translation>
    </message>
</context>
<context>
    <name>halfmoon::ConsoleChooser</name>
    <message>
        <source>My organ</source>
        <translation>Mi órgano</translation>
    </message>
    <message>
        <source>%1 was not saved: %2</source>
        <translation>%1 no se ha guardado: %2</translation>
    </message>
    <message>
        <source>Edit %1. The organ follows each time you save it.</source>
        <translation>Edite %1. El órgano cambia cada vez que lo guarde.</translation>
    </message>
</context>
<context>
    <name>halfmoon::ConsoleModel</name>
    <message>
        <source>Instrument</source>
        <translation>Instrumento</translation>
    </message>
    <message>
        <source>Channel %1</source>
        <translation>Canal %1</translation>
    </message>
    <message>
        <source>Channels %1</source>
        <translation>Canales %1</translation>
    </message>
    <message>
        <source>Switches</source>
        <translation>Interruptores</translation>
    </message>
</context>
<context>
    <name>halfmoon::GuideModel</name>
    <message>
        <source>Ready to play</source>
        <translation>Listo para tocar</translation>
    </message>
    <message>
        <source>To bind a drawbar or a switch, press long on it or right-click it.</source>
        <translation>Para asignar un tirador o un interruptor, manténgalo pulsado o haga clic derecho en él.</translation>
    </message>
    <message>
        <source>Rock the pedal to and fro, and leave it fully open.</source>
        <translation>Mueva el pedal de un extremo a otro y déjelo abierto del todo.</translation>
    </message>
    <message>
        <source>Now the one at the other end.</source>
        <translation>Ahora la del otro extremo.</translation>
    </message>
    <message>
        <source>Press your lowest pedal, then the highest.</source>
        <translation>Pise la nota más grave del pedalero y luego la más aguda.</translation>
    </message>
    <message>
        <source>Press the lowest key of this manual, then the highest.</source>
        <translation>Pulse la tecla más grave de este teclado y luego la más aguda.</translation>
    </message>
</context>
<context>
    <name>halfmoon::LearnModel</name>
    <message>
        <source>Press the button.</source>
        <translation>Pulse el botón.</translation>
    </message>
    <message>
        <source>Move the knob, drawbar or pedal through its whole travel, and leave it at the maximum.</source>
        <translation>Mueva el mando, el tirador o el pedal por todo su recorrido y déjelo al máximo.</translation>
    </message>
    <message>
        <source>Switch the button on, then off. With two buttons, press the one for on first.</source>
        <translation>Active el botón y luego desactívelo. Con dos botones, pulse primero el de activar.</translation>
    </message>
    <message>
        <source>Press one button, or one for each position in turn. Or move a knob through its travel, and leave it at “%1”.</source>
        <translation>Pulse un botón, o uno por cada posición, en orden. O mueva un mando por todo su recorrido y déjelo en «%1».</translation>
    </message>
    <message>
        <source>This key would no longer play %1.</source>
        <translation>Esta tecla dejaría de tocar %1.</translation>
    </message>
    <message>
        <source>This would no longer work “%1”.</source>
        <translation>Esto dejaría de accionar «%1».</translation>
    </message>
    <message>
        <source>Press the pedal, and let it go.</source>
        <translation>Pise el pedal y suéltelo.</translation>
    </message>
</context>
<context>
    <name>halfmoon::MidiHub</name>
    <message>
        <source>“%1” cannot be opened (%2). Another program may be using it.</source>
        <translation>No se puede abrir «%1» (%2). Puede que otro programa lo esté usando.</translation>
    </message>
    <message>
        <source>Not connected: %1.</source>
        <translation>Sin conectar: %1.</translation>
    </message>
    <message>
        <source>No MIDI keyboard is connected. One can be plugged in at any time.</source>
        <translation>No hay ningún teclado MIDI conectado. Puede conectar uno en cualquier momento.</translation>
    </message>
    <message>
        <source>This system offers no MIDI: there is no ALSA sequencer, JACK or PipeWire.</source>
        <translation>Este sistema no ofrece MIDI: no hay secuenciador ALSA, JACK ni PipeWire.</translation>
    </message>
</context>
<context>
    <name>halfmoon::MidiModel</name>
    <message>
        <source>Any keyboard</source>
        <translation>Cualquier teclado</translation>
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
        <translation>Se omite la batería del canal 10.</translation>
    </message>
    <message>
        <source>%1 is silent: no stop is drawn for it.</source>
        <translation>%1 no suena: no tiene ningún registro puesto.</translation>
    </message>
    <message>
        <source>%1 is silent: its cancel key is down.</source>
        <translation>%1 no suena: su tecla de anulación está pulsada.</translation>
    </message>
    <message>
        <source>%1 is silent: all its drawbars are pushed in.</source>
        <translation>%1 no suena: todos sus tiradores están metidos.</translation>
    </message>
</context>
<context>
    <name>halfmoon::PowerButton</name>
    <message>
        <source>The piston may not power the computer off. Allow that in Settings, or with “halfmoon remote --power-off yes”.</source>
        <translation>El pistón no tiene permiso para apagar el ordenador. Permítalo en los ajustes o con «halfmoon remote --power-off yes».</translation>
    </message>
    <message>
        <source>The computer refuses to power off: %1</source>
        <translation>El ordenador se niega a apagarse: %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::Recorder</name>
    <message>
        <source>Nothing is being recorded. %1</source>
        <translation>No se está grabando nada. %1</translation>
    </message>
    <message>
        <source>Nothing has been played in the last ten minutes.</source>
        <translation>No se ha tocado nada en los últimos diez minutos.</translation>
    </message>
    <message>
        <source>The music could not be saved, and is still in memory. %1</source>
        <translation>La música no se pudo guardar y sigue en la memoria. %1</translation>
    </message>
    <message>
        <source>The disk was too slow, and the recording has a gap.</source>
        <translation>El disco era demasiado lento y la grabación tiene un hueco.</translation>
    </message>
    <message>
        <source>A recording ended early, and what it holds is safe. %1</source>
        <translation>Una grabación terminó antes de tiempo; su contenido está a salvo. %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::RegistrationsModel</name>
    <message>
        <source>Undo recall</source>
        <translation>Deshacer la llamada</translation>
    </message>
    <message>
        <source>Undo store</source>
        <translation>Deshacer el guardado</translation>
    </message>
    <message>
        <source>Undo rename</source>
        <translation>Deshacer el cambio de nombre</translation>
    </message>
    <message>
        <source>Undo move</source>
        <translation>Deshacer el movimiento</translation>
    </message>
    <message>
        <source>Undo delete</source>
        <translation>Deshacer la eliminación</translation>
    </message>
    <message>
        <source>Undo rewiring</source>
        <translation>Deshacer el recableado</translation>
    </message>
    <message>
        <source>Split</source>
        <translation>Dividir</translation>
    </message>
</context>
<context>
    <name>halfmoon::ResultModel</name>
    <message>
        <source>Wrong</source>
        <translation>Nota falsa</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Omitida</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Adelantada</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Atrasada</translation>
    </message>
    <message>
        <source>Let go too soon</source>
        <translation>Soltada pronto</translation>
    </message>
    <message>
        <source>Held too long</source>
        <translation>Demasiado larga</translation>
    </message>
</context>
<context>
    <name>halfmoon::RollModel</name>
    <message>
        <source>Bar %1</source>
        <translation>Compás %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::Session</name>
    <message>
        <source>Saved as %1</source>
        <translation>Guardado como %1</translation>
    </message>
    <message>
        <source>The console that was last played cannot be opened: %1</source>
        <translation>No se puede abrir la última consola usada: %1</translation>
    </message>
    <message>
        <source>The organ is being played</source>
        <translation>Se está tocando el órgano</translation>
    </message>
</context>
<context>
    <name>halfmoon::SoundModel</name>
    <message>
        <source>Undo adding</source>
        <translation>Deshacer la adición</translation>
    </message>
    <message>
        <source>Undo removal</source>
        <translation>Deshacer la retirada</translation>
    </message>
    <message>
        <source>Undo move</source>
        <translation>Deshacer el movimiento</translation>
    </message>
    <message>
        <source>Undo change</source>
        <translation>Deshacer el cambio</translation>
    </message>
    <message>
        <source>Undo store</source>
        <translation>Deshacer el guardado</translation>
    </message>
    <message>
        <source>Undo rename</source>
        <translation>Deshacer el cambio de nombre</translation>
    </message>
    <message>
        <source>Undo delete</source>
        <translation>Deshacer la eliminación</translation>
    </message>
    <message>
        <source>Home folder</source>
        <translation>Carpeta personal</translation>
    </message>
    <message>
        <source>Used before</source>
        <translation>Ya usadas</translation>
    </message>
    <message>
        <source>Drives</source>
        <translation>Unidades</translation>
    </message>
    <message>
        <source>Output %1</source>
        <translation>Salida %1</translation>
    </message>
</context>
<context>
    <name>halfmoon::TunesModel</name>
    <message>
        <source>French folk tune</source>
        <translation>Melodía popular francesa</translation>
    </message>
    <message>
        <source>Ode to Joy</source>
        <translation>Himno a la alegría</translation>
    </message>
    <message>
        <source>French round</source>
        <translation>Canon francés</translation>
    </message>
    <message>
        <source>American hymn tune</source>
        <translation>Himno estadounidense</translation>
    </message>
    <message>
        <source>Genevan Psalter</source>
        <translation>Salterio de Ginebra</translation>
    </message>
    <message>
        <source>Toccata in D minor</source>
        <translation>Tocata en re menor</translation>
    </message>
</context>
</TS>
