#pragma once

#include "src/formats/registrations_file.h"
#include "src/instrument/host.h"
#include "src/instrument/live_console.h"

namespace halfmoon {

inline constexpr int kPipesFormat = 1;
/// Throws InputError unless all of pipes.toml is in order.
void checkPipesFile(const Node& file);
/// Gives `start` the combinations and the voicing of single pipes that a console's `table` holds.
void restorePipeMemory(const Node& table, ConsoleSpec& start);

/// Keeps each pipe organ's combinations, voicing and tuning in pipes.toml. Entries are kept by name, and one for a stop
/// that the console has lost is left alone.
class PipeStore {
public:
    explicit PipeStore(std::shared_ptr<Document> file) : file_(std::move(file)) {}

    /// The console's table without its controls.
    Node savedMemory(const std::string& consoleId) const;
    ControlTexts savedControls(const Description& console) const;

    /// `console` was built with `table`.
    void follow(std::shared_ptr<const LiveConsole> console, Node table);
    /// Writes what has changed since the last time.
    void save();
    /// As of the last save().
    const Node& memoryTable() const { return memoryTable_; }

private:
    const Node& savedTable(const std::string& id) const { return file_->content().section("consoles").section(id); }

    std::shared_ptr<Document> file_;
    std::shared_ptr<const LiveConsole> console_;
    Node memoryTable_;
    // As of the last save().
    PipeMemory memory_;
    std::vector<float> values_;
    std::uint32_t revision_ = 0;
};

} // namespace halfmoon
