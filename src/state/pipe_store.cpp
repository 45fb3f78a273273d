#include "src/state/pipe_store.h"

#include "src/description/control_text.h"

namespace halfmoon {
namespace {

constexpr const char* kFileName = "pipes.toml";
constexpr int kPipesFormat = 1;
constexpr auto kSaveInterval = std::chrono::seconds(1);
constexpr double kWidestTrim = 1000;

void check(const Node& file) {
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

/// The transposer is not among them: an organ that starts in the wrong key has spoilt many a hymn.
std::vector<int> keptControls(const PipeOrganSpec& organ) {
    std::vector<int> kept{organ.controls.level, organ.controls.temperament, organ.controls.pitch, organ.controls.sag};
    for (const RankSpec& rank : organ.ranks) {
        kept.insert(kept.end(), rank.trimControls.begin(), rank.trimControls.end());
    }
    return kept;
}

void restoreControls(const Node& saved, ConsoleSpec& start) {
    const Node* table = saved.find("controls");
    for (const int control : table != nullptr ? keptControls(*start.pipeOrgan) : std::vector<int>()) {
        try {
            if (const Node* value = table->find(start.controls[control].id)) {
                start.controls.setInitial(control, parseValue(start.controls[control], value->spelled()));
            }
        } catch (const InputError&) {
            // The description no longer has that temperament, or that range.
        }
    }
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

void apply(const Edit& edit, Node& table, std::size_t depth) {
    const std::string& key = edit.path[depth];
    if (depth + 1 < edit.path.size()) {
        apply(edit, table.table(key), depth + 1);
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

PipeStore::PipeStore(Organ& organ, Notices& notices, bool saves)
    : organ_(organ), file_(saves ? dataPath(kFileName) : "", kPipesFormat, check, notices) {
    if (!saves) {
        const StoredFile onDisk(dataPath(kFileName), kPipesFormat, check, notices);
        file_.change([content = onDisk.content()](Node& file) { file = content; });
    }
    organ.beforeEachStart([this](const Description& console, ConsoleSpec& start) {
        save();
        restore(console, start);
    });
    QObject::connect(&organ, &Organ::consoleChanged, &timer_, [this] { follow(); });
    timer_.callOnTimeout([this] { save(); });
    follow();
    if (ConsoleSpec start = console_->spec(); restore(*console_->description, start)) {
        organ.restart();
    }
}

PipeStore::~PipeStore() {
    save();
    organ_.beforeEachStart({});
}

bool PipeStore::restore(const Description& console, ConsoleSpec& start) const {
    if (!start.pipeOrgan) {
        return false;
    }
    // These show what a pipe holds. Carried over to another engine, they would voice whichever pipe it points at.
    for (const int control : start.pipeOrgan->controls.pipeTrim) {
        start.controls.setInitial(control, 0);
    }
    const Node* consoles = file_.content().find("consoles");
    const Node* saved = consoles != nullptr ? consoles->find(console.id) : nullptr;
    if (saved == nullptr) {
        return false;
    }
    restoreControls(*saved, start);
    std::ranges::for_each(saved->entriesOf("levels"), [&](const Node& level) { restoreLevel(level, start); });
    std::ranges::for_each(saved->entriesOf("pipes"), [&](const Node& pipes) { restorePipes(pipes, start); });
    return true;
}

void PipeStore::follow() {
    console_ = organ_.console();
    if (const ShownMemory* memory = console_->state->pipeMemory.get()) {
        revision_ = memory->revision();
        memory_ = memory->changes();
        values_ = console_->startValues;
        timer_.start(kSaveInterval);
    } else {
        timer_.stop();
    }
}

void PipeStore::save() {
    const ConsoleSpec& spec = console_->spec();
    const ShownMemory* shown = console_->state->pipeMemory.get();
    if (shown == nullptr) {
        return;
    }
    std::vector<Edit> edits;
    if (const std::uint32_t revision = shown->revision(); std::exchange(revision_, revision) != revision) {
        PipeMemory memory = shown->changes();
        addMemoryEdits(spec, memory_, memory, edits);
        memory_ = std::move(memory);
    }
    for (const int control : keptControls(*spec.pipeOrgan)) {
        const ControlSpec& own = spec.controls[control];
        if (const float value = console_->state->control(control); std::exchange(values_[control], value) != value) {
            edits.push_back({{"controls", own.id},
                             value != own.initial ? std::optional(Node::ofText(valueText(own, value))) : std::nullopt});
        }
    }
    if (!edits.empty()) {
        file_.change([edits, id = console_->description->id](Node& file) {
            std::ranges::for_each(edits, [&](const Edit& edit) { apply(edit, file.table("consoles").table(id), 0); });
        });
    }
}

} // namespace halfmoon
