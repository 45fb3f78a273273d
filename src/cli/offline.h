#pragma once

#include "engine/engine.h"
#include "src/cli/command.h"

#include <functional>
#include <set>

// What `render`, `process` and `audition` share: running an engine into a sound file.
namespace halfmoon {

/// --output, --set, --bits and --tail.
std::vector<Option> offlineOptions();

struct OfflineJob {
    std::string path;
    int bits = 24;
    int blockFrames = 128;
    /// Of the file.
    std::int64_t frames = 0;
    /// Of the file, if it is not the engine's.
    std::optional<int> sampleRate{};
    /// Told how many frames the engine is about to be asked for.
    std::function<void(std::int64_t)> beforeBlock{};
};

/// Fills in `path` and `bits`. Throws UsageError, also if the output would replace `inputPath`.
OfflineJob offlineJob(const Arguments& arguments, const std::string& inputPath);
/// Throws UsageError.
double tailSeconds(const Arguments& arguments);
/// Applies each --set in turn to what the console starts with. A piston is pressed when its turn comes, so that stops
/// can be added after it. Returns the controls that were given a value. Throws UsageError and InputError.
std::set<int> applySettings(const Arguments& arguments, ConsoleSpec& console);

/// Times spent in the engine's block calls, in a fixed amount of memory.
class BlockTimes {
public:
    void add(double seconds);
    double totalSeconds() const { return totalSeconds_; }
    /// The time that this share of the blocks stayed within, to half a percent.
    double microsecondsAt(double share) const;

private:
    std::map<int, std::int64_t> counts_;
    std::int64_t count_ = 0;
    double totalSeconds_ = 0;
};

/// Takes the engine's latency out, shows progress on a terminal, and warns of clipping and faults.
/// Throws InputError, and then leaves no file.
BlockTimes renderToFile(Engine& engine, EventFeed& feed, const OfflineJob& job);

} // namespace halfmoon
