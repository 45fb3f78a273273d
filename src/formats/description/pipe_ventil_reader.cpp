#include "src/formats/description/pipe_reading.h"

namespace halfmoon {
namespace {

std::vector<BlindSwitch*> knobsOfReeds(PipeOrganSpec& organ) {
    std::vector<BlindSwitch*> knobs;
    for (StopSpec& stop : organ.stops) {
        if (organ.ranks[stop.ranks.front()].voice->kind == RankKind::reed) {
            knobs.push_back(&stop.knob);
        }
    }
    return knobs;
}

void readVentil(const Node& entry, PipeReading& reading) {
    entry.allowKeys({"label", "stops", "reeds", "admits"});
    const bool reeds = entry.flagOr("reeds", false);
    const Node* stops = entry.find("stops");
    if (!reeds && stops == nullptr) {
        entry.fail("a ventil needs the names of its 'stops', or reeds = true");
    }
    StopFace face{0, entry.textOr("label", entry.key), "", "black"};
    face.control = reading.declareSwitch(entry, "ventil." + checkedName(entry), face.name, std::nullopt);
    const VentilSpec ventil{face.control, entry.flagOr("admits", false)};
    const auto fit = [&](BlindSwitch* knob) { knob->ventils.push_back(ventil); };
    if (reeds) {
        std::ranges::for_each(knobsOfReeds(reading.organ), fit);
    }
    if (stops != nullptr) {
        std::ranges::for_each(readKnobs(*stops, reading), fit);
    }
    reading.panel().ventils.push_back(std::move(face));
}

} // namespace

void readVentils(PipeReading& reading) {
    for (const Node& entry : reading.file.entriesOf("ventils")) {
        readVentil(entry, reading);
    }
}

} // namespace halfmoon
