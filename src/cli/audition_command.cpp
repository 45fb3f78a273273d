#include "src/cli/offline.h"
#include "src/formats/text/toml_file.h"
#include "src/voicing/audition.h"

namespace halfmoon {
namespace {

constexpr double kDefaultSeconds = 3;

int audition(const Arguments& arguments) {
    const std::string& input = arguments.operands.front();
    OfflineJob job = offlineJob(arguments, input);
    arguments.required("note");
    const int note = arguments.whole("note", 0, 0, kNoteCount - 1);
    const double seconds = arguments.number("seconds", kDefaultSeconds, 0.01, 3600);
    const double rate = arguments.whole("rate", 48000, kLowestSampleRate, kHighestSampleRate);

    const Node file = readToml(builtInRanks().locate(input));
    const Audition pipe = isCompound(file) ? Audition(readCompound(file), note, seconds, rate)
                                           : Audition(readRank(file), note, seconds, rate);
    Engine engine(pipe.console, pipe.setup);
    EventList feed(pipe.events);
    job.frames = pipe.frames;
    job.tailSeconds = 0;
    renderToFile(engine, feed, job);
    return 0;
}

} // namespace

Command auditionCommand() {
    std::vector<Option> options = offlineOptions();
    std::erase_if(options, [](const Option& option) { return option.name == "set" || option.name == "tail"; });
    options.push_back({"note", "N", "the MIDI note, where middle C is 60; of a mixture, the key"});
    options.push_back({"seconds", "SECONDS", "how long the key is held; the release follows (3)"});
    options.push_back({"rate", "HZ", "sample rate (48000)"});
    return {"audition", "RANK.toml", "Sound one dry pipe of a rank, at A = 440 Hz.", options, audition};
}

} // namespace halfmoon
