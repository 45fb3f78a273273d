#pragma once

#include "src/live/organ.h"
#include "src/state/stored_file.h"

namespace halfmoon {

/// Keeps each pipe organ's combinations, voicing and tuning in pipes.toml, and gives them to every engine that the
/// organ builds. Entries are kept by name, and one for a stop that the console has lost is left alone.
class PipeStore {
public:
    /// Without `saves` the file is read, and changes last as long as this does.
    PipeStore(Organ& organ, Notices& notices, bool saves);
    ~PipeStore();
    PipeStore(const PipeStore&) = delete;
    PipeStore& operator=(const PipeStore&) = delete;

    /// Writes what has changed since the last time. It is called every second.
    void save();

private:
    /// Returns whether there was anything to restore.
    bool restore(const Description& console, ConsoleSpec& start) const;
    void follow();

    Organ& organ_;
    StoredFile file_;
    std::shared_ptr<const LiveConsole> console_;
    /// As the file has them.
    PipeMemory memory_;
    std::vector<float> values_;
    std::uint32_t revision_ = 0;
    QTimer timer_;
};

} // namespace halfmoon
