#include "src/cli/command.h"
#include "src/cli/progress_bar.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/toml_file.h"
#include "src/voicing/report.h"
#include "src/voicing/samples/sample_folder.h"

#include <QSaveFile>
#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <numeric>
#include <set>

namespace halfmoon {
namespace {

/// The check refits the rank once for each recording, which takes too long with a whole sample set.
constexpr std::size_t kMostLeftOut = 16;

void save(const std::string& path, const QByteArray& bytes) {
    // Qt cannot name a file whose name is not UTF-8.
    if (QString::fromStdString(path).toStdString() != path) {
        if (!std::ofstream(path, std::ios::binary).write(bytes.data(), bytes.size()).flush()) {
            throw InputError({path}, "cannot be written: " + std::generic_category().message(errno));
        }
        return;
    }
    QSaveFile file(QString::fromStdString(path));
    file.setDirectWriteFallback(true);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw InputError({path}, "cannot be written: " + file.errorString().toStdString());
    }
}

/// A slip of the hand must not cost a recording.
void refuseToReplaceSound(const std::string& path) {
    try {
        readRecording(path);
    } catch (const InputError&) {
        return;
    }
    throw UsageError(fmt::format("'{}' is a recording, and would be overwritten", path));
}

/// For showing. A path may mix encodings, as when a set from Windows is unpacked under a folder named in UTF-8.
std::string shownPath(const std::string& path) {
    return fmt::to_string(fmt::join(wordsOf(split(path, '/'), decodeText), "/"));
}

void printRemarks(const std::vector<Sample>& samples, const SampleRank& rank) {
    for (std::size_t index = 0; index < samples.size(); ++index) {
        const SampleFit& fit = rank.samples[index];
        const std::string path = shownPath(samples[index].name);
        if (!fit.isUsed()) {
            printError(fmt::format("left out {}: {}", path, fit.refusal));
            continue;
        }
        for (const std::string& remark : fit.remarks) {
            printError(fmt::format("{}: {}", path, remark));
        }
        if (fit.tremulant && !rank.tremulant) {
            printError(fmt::format("{}: a tremulant of {:.1f} Hz was taken out", path, fit.tremulant->rateHz));
        }
    }
}

void printPipes(const std::vector<Sample>& samples, const SampleRank& rank) {
    const auto start = [](const std::optional<Span>& span) {
        return span ? fmt::format("{:.2f} s", span->fromSeconds) : "none";
    };
    std::vector<std::size_t> order(samples.size());
    std::iota(order.begin(), order.end(), 0);
    std::erase_if(order, [&](std::size_t index) { return !rank.samples[index].isUsed(); });
    std::ranges::stable_sort(order, {}, [&](std::size_t index) { return rank.samples[index].hz; });
    fmt::print("{:>4} {:>6} {:>9} {:>8} {:>8}  {}\n", "NOTE", "CENTS", "HZ", "ATTACK", "RELEASE", "FILE");
    for (const std::size_t index : order) {
        const SampleFit& fit = rank.samples[index];
        const double note = rank.kind == SampleKind::compound ? samples[index].key.value_or(0) : std::round(fit.note());
        fmt::print("{:4.0f} {:+6.1f} {:9.2f} {:>8} {:>8}  {}\n", note, 100 * (fit.note() - note), fit.hz,
                   start(fit.segments.attack), start(fit.segments.release), shownPath(samples[index].name));
    }
}

void printBreaks(const CompoundVoice& compound) {
    std::set<int> breaks;
    for (const CompoundRank& rank : compound.ranks) {
        breaks.insert({rank.lowestKey, rank.highestKey + 1});
    }
    breaks.erase(*breaks.rbegin());
    fmt::print("A compound stop of up to {}:\n", counted(compound.pipesToAKey(), "rank"));
    for (const int key : breaks) {
        Words lengths;
        for (const CompoundRank& rank : compound.ranks) {
            if (rank.hasKey(key)) {
                lengths.push_back(rank.feet() + "'");
            }
        }
        fmt::print("  from {:<11} {}\n", key == 0 ? "the bottom" : fmt::format("key {}", key),
                   fmt::join(lengths, ", "));
    }
}

void printFindings(const SampleRank& rank) {
    if (rank.kind == SampleKind::compound) {
        printBreaks(rank.compound);
    } else if (rank.kind == SampleKind::struck) {
        fmt::print("A struck rank of {}.\n", counted(rank.voice.partialRatios.size(), "partial"));
    } else if (rank.pipes.size() > 2 && rank.pipes.size() <= kMostLeftOut) {
        const LeftOutErrors errors = leaveOneOut(rank.pipes);
        fmt::print("Leaving one out: {:.1f} dB of error, against {:.1f} dB from the nearest recording.\n",
                   errors.fittedDb, errors.nearestDb);
    }
    if (const auto& tremulant = rank.tremulant) {
        fmt::print(
            "The tremulant was taken out. For a description: {{ rate_hz = {:.1f}, cents = {:.1f}, db = {:.1f} }}\n",
            tremulant->rateHz, tremulant->cents, tremulant->db);
    }
}

SampleRankOptions sampleOptionsOf(const Arguments& arguments) {
    const Words kinds{"flue", "reed", "struck", "compound"};
    const auto kind = findWord(kinds, arguments.text("kind", "flue"));
    if (!kind) {
        throw UsageError(fmt::format("--kind takes {}, not '{}'", listed(kinds), arguments.required("kind")));
    }
    std::error_code ignored;
    const auto folder = (std::filesystem::absolute(arguments.operands.front(), ignored) / "").lexically_normal();
    SampleRankOptions options{decodeText(arguments.text("name", folder.parent_path().filename())),
                              decodeText(arguments.text("credit", ""))};
    options.isReed = kinds[*kind] == "reed";
    options.keepsLevel = arguments.has("keep-level");
    if (kinds[*kind] == "struck") {
        options.kind = SampleKind::struck;
    } else if (kinds[*kind] == "compound") {
        options.kind = SampleKind::compound;
    }
    return options;
}

SampleRank fitShowingProgress(const std::vector<Sample>& samples, SampleRankOptions options) {
    ProgressBar bar("Fitting");
    options.progress = [&](double share) {
        bar.show(share);
        return true;
    };
    return fitSamples(samples, options).value();
}

int voice(const Arguments& arguments) {
    const std::string& folder = arguments.operands.front();
    const std::string output = arguments.required("output");
    const std::string report = arguments.text("report", "");
    const SampleRankOptions options = sampleOptionsOf(arguments);
    if (arguments.has("report") && canonicalPath(report) == canonicalPath(output)) {
        throw UsageError("the rank and the report need a file each");
    }
    std::ranges::for_each(Words{output, report}, refuseToReplaceSound);

    const std::vector<Sample> samples = samplesIn(folder);
    const SampleRank rank = fitShowingProgress(samples, options);
    printRemarks(samples, rank);
    if (rank.isEmpty()) {
        throw InputError({shownPath(folder)}, "the folder holds no usable recording");
    }
    const std::string text = rank.text();
    save(output, QByteArray::fromStdString(text));
    printPipes(samples, rank);
    printFindings(rank);
    if (arguments.has("report") && rank.kind != SampleKind::plain) {
        printError("no report was drawn: it is for ranks of one blown pipe to a key");
    } else if (arguments.has("report")) {
        // The report shows the rank as the file has it.
        save(report, drawReport(readRank(parseToml(text, output)), rank.pipes));
    }
    return 0;
}

} // namespace

Command voiceCommand() {
    return {"voice",
            "FOLDER",
            "Fit a rank, a mixture or a percussion to recordings.",
            {{"output", "RANK.toml", "the rank file to write", "o"},
             {"report", "OUT.png", "a picture of the recordings against the model"},
             {"name", "TEXT", "the rank's name (the folder's)"},
             {"kind", "KIND", "flue, reed, struck or compound; all but reed are told by the sound"},
             {"keep-level", "", "let each pipe sound as loud as its recording"},
             {"credit", "TEXT", "who made the recordings, and their licence"}},
            voice};
}

} // namespace halfmoon
