#pragma once

#include "src/cli/performance_feed.h"

// What `render` tells of a piece, on standard error.
namespace halfmoon {

/// A line for each part, in the form that --map takes, with what was taken for preset keys or left out.
void reportParts(const std::vector<Part>& parts, const ConsoleSpec& console);

/// Names each keyboard that was played and sounded nothing, with the reason. Returns false if the file has notes and
/// `peak`, the highest sample of its sound, shows that none was heard.
bool reportSilence(const std::vector<Part>& parts, const PerformanceFeed& feed, const ConsoleSpec& console, float peak);

} // namespace halfmoon
