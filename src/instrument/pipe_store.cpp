#include "src/instrument/pipe_store.h"

#include "engine/action/event.h"
#include "src/formats/description/control_text.h"

#include <utility>

namespace halfmoon {
namespace {

constexpr double kWidestTrim = 1000;

/// The transposer is not among them: an organ that starts in the wrong key has spoilt many a hymn.
std::vector<int> keptControls(const PipeOrganSpec& organ) {
    std::vector<int> kept{organ.controls.level, organ.controls.temperament, organ.controls.pitch, organ.controls.sag};
    kept.push_back(*organ.controls.root);
    kept.insert(kept.end(), organ.controls.keyTunings.begin(), organ.controls.keyTunings.end());
    for (const RankSpec& rank : organ.ranks) {
        kept.insert(kept.end(), rank.trimControls.begin(), rank.trimControls.end());
    }
    return kept;
}

void restoreLevel(const Node& level, ConsoleSpec& start) {
    const PipeOrganSpec& organ = *start.pipeOrgan;
    const int count = static_cast<int>(organ.pistons.size());
    for (int piston = 0; piston < count; ++piston) {
        const Node* drawn = level.find(start.controls[organ.pistons[piston].control].id);
        if (drawn == nullptr) {
            continue;
        }
        Combination& combination =
            start.pipeMemory.combinations[(level.keyNumber(1, kMemoryLevels) - 1) * count + piston];
        for (const Node& id : drawn->items()) {
            const auto found = std::ranges::find(organ.switches, start.controls.find(id.text()).value_or(-1));
            if (found != organ.switches.end()) {
                combination.set(found - organ.switches.begin());
            }
        }
    }
}

void restorePipes(const Node& pipes, ConsoleSpec& start) {
    const PipeOrganSpec& organ = *start.pipeOrgan;
    const auto rank = std::ranges::find(organ.ranks, pipes.key, &RankSpec::id);
    for (const Node& pipe : rank != organ.ranks.end() ? pipes.entries() : std::span<const Node>()) {
        const int index = pipe.keyNumber(0, kNoteCount - 1) - rank->lowestNote;
        for (int aspect = 0; aspect < kTrimAspects && index >= 0 && index < rank->pipeCount(); ++aspect) {
            const auto value = static_cast<float>(pipe.items()[aspect].number(-kWidestTrim, kWidestTrim));
            start.pipeMemory.trims[rank->firstPipe + index][aspect] =
                start.controls[organ.controls.pipeTrim[aspect]].fitted(value);
        }
    }
}

/// One entry under a console's table. Without a value, it is back at its default and goes.
struct Edit {
    Words path;
    std::optional<Node> value;
};

void applyEdit(const Edit& edit, Node& table, std::size_t depth) {
    const std::string& key = edit.path[depth];
    if (depth + 1 < edit.path.size()) {
        applyEdit(edit, table.table(key), depth + 1);
        if (table.table(key).entries().empty()) {
            table.remove(key);
        }
    } else if (edit.value) {
        table.set(key, *edit.value);
    } else {
        table.remove(key);
    }
}

/// Calls `edit(key, value or null)` wherever the two differ.
template <typename Value, typename OnEdit>
void forEachDifference(const std::map<int, Value>& before, const std::map<int, Value>& after, OnEdit edit) {
    for (const auto& [key, value] : before) {
        if (!after.contains(key)) {
            edit(key, nullptr);
        }
    }
    for (const auto& [key, value] : after) {
        if (!before.contains(key) || before.at(key) != value) {
            edit(key, &value);
        }
    }
}

void addMemoryEdits(const ConsoleSpec& spec, const PipeMemory& before, const PipeMemory& after,
                    std::vector<Edit>& edits) {
    const PipeOrganSpec& organ = *spec.pipeOrgan;
    forEachDifference(before.combinations, after.combinations, [&](int slot, const Combination* drawn) {
        const int count = static_cast<int>(organ.pistons.size());
        Node ids = Node::ofList();
        for (std::size_t index = 0; drawn != nullptr && index < organ.switches.size(); ++index) {
            if ((*drawn)[index]) {
                ids.children().push_back(Node::ofText(spec.controls[organ.switches[index]].id));
            }
        }
        edits.push_back(
            {{"levels", std::to_string(slot / count + 1), spec.controls[organ.pistons[slot % count].control].id},
             drawn != nullptr ? std::optional(ids) : std::nullopt});
    });
    forEachDifference(before.trims, after.trims, [&](int pipe, const Trim* trim) {
        const RankSpec& rank = *std::prev(std::ranges::upper_bound(organ.ranks, pipe, {}, &RankSpec::firstPipe));
        Node numbers = Node::ofList();
        for (const float value : trim != nullptr ? *trim : Trim{}) {
            numbers.children().push_back(Node::ofNumber(parseNumber(numberText(value))));
        }
        edits.push_back({{"pipes", rank.id, std::to_string(rank.lowestNote + pipe - rank.firstPipe)},
                         trim != nullptr ? std::optional(numbers) : std::nullopt});
    });
}

} // namespace

void checkPipesFile(const Node& file) {
    file.allowKeys({"format", "consoles"});
    for (const Node& console : file.entriesOf("consoles")) {
        console.allowKeys({"controls", "levels", "pipes"});
        std::ranges::for_each(console.entriesOf("controls"), &Node::spelled);
        for (const Node& level : console.entriesOf("levels")) {
            level.keyNumber(1, kMemoryLevels);
            for (const Node& piston : level.entries()) {
                std::ranges::for_each(piston.items(), &Node::text);
            }
        }
        for (const Node& rank : console.entriesOf("pipes")) {
            for (const Node& pipe : rank.entries()) {
                pipe.keyNumber(0, kNoteCount - 1);
                std::ranges::for_each(pipe.items(kTrimAspects),
                                      [](const Node& one) { one.number(-kWidestTrim, kWidestTrim); });
            }
        }
    }
}

void restorePipeMemory(const Node& table, ConsoleSpec& start) {
    if (start.pipeOrgan) {
        // These only show what a pipe holds, and at any other value would voice the one that is pointed at.
        for (const int control : start.pipeOrgan->controls.pipeTrim) {
            start.controls.setInitial(control, 0);
        }
        std::ranges::for_each(table.entriesOf("levels"), [&](const Node& level) { restoreLevel(level, start); });
        std::ranges::for_each(table.entriesOf("pipes"), [&](const Node& pipes) { restorePipes(pipes, start); });
    }
}

Node PipeStore::savedMemory(const std::string& consoleId) const {
    Node table = savedTable(consoleId);
    table.remove("controls");
    return table;
}

ControlTexts PipeStore::savedControls(const Description& console) const {
    const Node& saved = savedTable(console.organId).section("controls");
    ControlTexts texts;
    for (const int control : console.spec.pipeOrgan ? keptControls(*console.spec.pipeOrgan) : std::vector<int>()) {
        if (const Node* value = saved.find(console.spec.controls[control].id)) {
            texts[value->key] = value->spelled();
        }
    }
    return texts;
}

void PipeStore::follow(std::shared_ptr<const LiveConsole> console, Node table) {
    console_ = std::move(console);
    memoryTable_ = std::move(table);
    if (const auto& memory = console_->state->pipeMemory) {
        revision_ = memory->revision();
        memory_ = memory->changes();
        values_ = console_->startValues;
    }
}

void PipeStore::save() {
    const ConsoleSpec& spec = console_->spec();
    const auto& playing = console_->state->pipeMemory;
    if (playing == nullptr) {
        return;
    }
    std::vector<Edit> edits;
    if (playing->revision() != revision_) {
        revision_ = playing->revision();
        const PipeMemory before = std::exchange(memory_, playing->changes());
        addMemoryEdits(spec, before, memory_, edits);
        std::ranges::for_each(edits, [&](const Edit& edit) { applyEdit(edit, memoryTable_, 0); });
    }
    for (const int control : keptControls(*spec.pipeOrgan)) {
        const ControlSpec& own = spec.controls[control];
        if (const float value = console_->state->control(control); value != values_[control]) {
            values_[control] = value;
            edits.push_back({{"controls", own.id},
                             value != own.initial ? std::optional(Node::ofText(valueText(own, value))) : std::nullopt});
        }
    }
    if (!edits.empty()) {
        file_->change([edits, id = console_->description->organId](Node& file) {
            std::ranges::for_each(edits,
                                  [&](const Edit& edit) { applyEdit(edit, file.table("consoles").table(id), 0); });
        });
    }
}

} // namespace halfmoon
