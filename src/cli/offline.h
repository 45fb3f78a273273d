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
    /// Of the input, at the file's rate.
    std::int64_t frames = 0;
    /// If unset, the file goes on until its sound has died away.
    std::optional<double> tailSeconds{};
    /// For so long the sound may still come back, however quiet it has become.
    double echoSeconds = 0;
    /// Of the file, if it is not the engine's.
    std::optional<int> sampleRate{};
    /// Told how many frames the engine is about to be asked for.
    std::function<void(std::int64_t)> beforeBlock{};
};

/// Fills in `path`, `bits` and `tailSeconds`. Throws UsageError, also if the output would replace `inputPath`.
OfflineJob offlineJob(const Arguments& arguments, const std::string& inputPath);
/// Loads the console's impulse responses, warns of what is odd about them, and tells `job` how long they are.
ConsoleSpec withResponsesFor(OfflineJob& job, ConsoleSpec console, double sampleRate);

/// What --set has given a value.
struct GivenControls {
    std::set<int> all;
    /// Those that a piston moved, or kept where they are.
    std::set<int> byPiston;
};
/// Applies each --set in turn to what the console starts with. A piston is pressed when its turn comes, so that stops
/// can be added after it. Throws UsageError and InputError.
GivenControls applySettings(const Arguments& arguments, ConsoleSpec& console);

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

struct RenderedFile {
    BlockTimes times;
    std::int64_t frames = 0;
    float peak = 0;
};

/// Takes the engine's latency out, shows progress on a terminal, and warns of clipping, limiting and faults.
/// Throws InputError, and then leaves no file.
RenderedFile renderToFile(Engine& engine, EventFeed& feed, const OfflineJob& job);

} // namespace halfmoon
