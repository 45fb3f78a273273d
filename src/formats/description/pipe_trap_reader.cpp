#include "engine/pipes/trap_sounds.h"
#include "src/formats/description/pipe_reading.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::size_t kMostTraps = 64;

} // namespace

void readTrap(const Node& entry, int chest, PipeReading& reading) {
    entry.allowKeys({"sound", "level_db", "pan", "piston"});
    PipeOrganSpec& organ = reading.organ;
    if (organ.traps.size() == kMostTraps) {
        entry.fail(fmt::format("an organ has at most {} traps", kMostTraps));
    }
    const Node& chestTable = *reading.chestTables[chest];
    const Words sounds = wordsOf(trapSounds(), &TrapSound::name);
    TrapSpec trap{.id = organ.chests[chest].name + "." + checkedName(entry),
                  .chest = chest,
                  .sound = sounds[entry.at("sound").choice(sounds)],
                  .levelDb = chestTable.numberOr("level_db", -80, 20, 0) + entry.numberOr("level_db", -80, 20, 0),
                  .pan = entry.numberOr("pan", -1, 1, chestTable.numberOr("pan", -1, 1, 0))};
    if (const Node* legend = entry.find("piston")) {
        trap.pistonControl = reading.declare(entry, pistonControl("toy." + entry.key, legend->text()));
        reading.panel().toys.push_back({*trap.pistonControl, legend->text()});
    }
    organ.traps.push_back(std::move(trap));
}

std::optional<TrapStopSpec> readTrapStop(const Node& entry, int division, const PipeReading& reading) {
    const Node& name = entry.at("trap");
    const Words ids = wordsOf(reading.organ.traps, &TrapSpec::id);
    if (name.inherited && !findWord(ids, name.text())) {
        return std::nullopt;
    }
    return TrapStopSpec{{}, division, name.reference(ids, "trap"), readReiterateHz(entry)};
}

} // namespace halfmoon
