#include "src/voicing/importing/rank_table.h"

#include "src/voicing/importing/organ_tuning.h"
#include "src/voicing/measures.h"

namespace halfmoon {
namespace {

/// Leaves the key out where all its values are 0.
void setPipeValues(Node& table, const char* key, const std::vector<BuiltPipe>& pipes, const auto& valueOf) {
    const Node values = Node::ofList(transformed<std::vector<Node>>(pipes, valueOf));
    if (std::ranges::any_of(values.items(), [](const Node& value) { return value.spelled() != "0"; })) {
        table.set(key, values);
    }
}

/// Under `feet`, or under `breaks` where the rank's top repeats.
void setPitches(Node& table, const std::vector<BuiltPipe>& pipes, int lowestNote) {
    Node breaks;
    for (std::size_t index = 0; index < pipes.size(); ++index) {
        if (index == 0 || pipes[index].pitch != pipes[index - 1].pitch) {
            breaks.set(std::to_string(lowestNote + index), textList({feetOfPitch(pipes[index].pitch)}));
        }
    }
    breaks.entries().size() > 1 ? table.set("breaks", breaks)
                                : table.set("feet", Node::ofText(feetOfPitch(pipes.front().pitch)));
}

} // namespace

Node rounded(double value, double minimum, double maximum, double stepsInOne) {
    return Node::ofNumber(std::round(std::clamp(value, minimum, maximum) * stepsInOne) / stepsInOne + 0.0);
}

Node textList(const Words& words) {
    return Node::ofList(transformed<std::vector<Node>>(words, Node::ofText));
}

Node pairOf(int first, int second) {
    return Node::ofList({Node::ofNumber(first), Node::ofNumber(second)});
}

std::string rankPath(const std::string& id) {
    return "ranks/" + id + ".toml";
}

Node rankTable(const SetRank& rank, const std::string& id) {
    const BuiltRank& built = *rank.built;
    const int lowestNote = std::max(rank.lowestNote, 0);
    const int highestNote = std::min(rank.lowestNote + static_cast<int>(built.pipes.size()), kNoteCount) - 1;
    const std::vector pipes(built.pipes.begin() + (lowestNote - rank.lowestNote),
                            built.pipes.begin() + (highestNote - rank.lowestNote + 1));
    Numbers levelsDb;
    std::vector<Node> silent;
    for (int index = 0; index < std::ssize(pipes); ++index) {
        pipes[index].isSilent ? silent.push_back(Node::ofNumber(lowestNote + index))
                              : levelsDb.push_back(pipes[index].db);
    }
    const double levelDb = levelsDb.empty() ? 0 : std::clamp(medianOf(levelsDb), -80.0, 20.0);

    Node table;
    table.set("label", Node::ofText(rank.name));
    table.set("voice", Node::ofText(rankPath(id)));
    table.set("notes", pairOf(lowestNote, highestNote));
    if (!built.isCompound) {
        setPitches(table, pipes, lowestNote);
    }
    for (const auto& [key, value] : {std::pair{"level_db", rounded(levelDb, -80, 20)},
                                     {"cents", rounded(built.finish.cents, -1200, 1200)},
                                     {"pan", rounded(built.finish.pan, -1, 1, 100)},
                                     {"width", rounded(built.finish.width, 0, 1, 100)},
                                     {"unevenness", rounded(built.finish.unevenness, 0, 2, 100)}}) {
        if (value.spelled() != "0") {
            table.set(key, value);
        }
    }
    setPipeValues(table, "pipe_cents", pipes, [](const BuiltPipe& pipe) { return rounded(pipe.cents, -1200, 1200); });
    setPipeValues(table, "pipe_db", pipes,
                  [&](const BuiltPipe& pipe) { return rounded(pipe.isSilent ? 0 : pipe.db - levelDb, -80, 20); });
    setPipeValues(table, "pipe_pan", pipes,
                  [](const BuiltPipe& pipe) { return rounded(pipe.pan.value_or(0), -1, 1, 100); });
    if (!silent.empty()) {
        table.set("silent", Node::ofList(std::move(silent)));
    }
    return table;
}

} // namespace halfmoon
