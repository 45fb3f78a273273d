#include "src/formats/load_console.h"

#include "src/formats/description/description.h"
#include "src/formats/sound/impulse_response.h"

namespace halfmoon {

ConsoleSpec loadConsole(const std::string& nameOrPath, double sampleRate) {
    return withSoundsLoaded(loadDescription(nameOrPath).spec, sampleRate);
}

} // namespace halfmoon
