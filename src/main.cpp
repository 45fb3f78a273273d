#include "src/cli/command_line.h"
#include "src/remote/remote.h"
#include "src/ui/window.h"

int main(int argc, char** argv) {
    return halfmoon::runCommandLine({argv + 1, argv + argc},
                                    {halfmoon::makeWindowApplication, halfmoon::openWindow, halfmoon::openRemote});
}
