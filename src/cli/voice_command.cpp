#include "src/cli/command.h"
#include "src/formats/description/rank_file.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/toml_file.h"
#include "src/voicing/report.h"

#include <QDir>
#include <QSaveFile>
#include <fmt/format.h>

#include <algorithm>

namespace halfmoon {
namespace {

/// The check refits the rank once for each recording, which takes too long with a whole sample set.
constexpr std::size_t kMostLeftOut = 16;

void save(const std::string& path, const QByteArray& bytes) {
    QSaveFile file(QString::fromStdString(path));
    file.setDirectWriteFallback(true);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit()) {
        throw InputError({path}, "cannot be written: " + file.errorString().toStdString());
    }
}

/// A slip of the hand must not cost a recording.
void refuseToReplaceSound(const std::string& path) {
    if (!QFileInfo(QString::fromStdString(path)).isFile()) {
        return;
    }
    try {
        readRecording(path);
    } catch (const InputError&) {
        return;
    }
    throw UsageError(fmt::format("'{}' is a recording, and would be overwritten", path));
}

void printPipes(const std::vector<RecordedPipe>& pipes) {
    const auto start = [](const std::optional<Span>& span) {
        return span ? fmt::format("{:.2f} s", span->fromSeconds) : "none";
    };
    fmt::print("{:>4} {:>6} {:>9} {:>8} {:>8}  {}\n", "NOTE", "CENTS", "HZ", "ATTACK", "RELEASE", "FILE");
    for (const RecordedPipe& pipe : pipes) {
        const AnalysedPipe& found = pipe.analysis;
        const double note = std::round(found.note());
        fmt::print("{:4.0f} {:+6.1f} {:9.2f} {:>8} {:>8}  {}\n", note, 100 * (found.note() - note), found.hz,
                   start(found.segments.attack), start(found.segments.release), pipe.path);
    }
    if (pipes.size() > 2 && pipes.size() <= kMostLeftOut) {
        const LeftOutErrors errors = leaveOneOut(pipes);
        fmt::print("Leaving one out: {:.1f} dB of error, against {:.1f} dB from the nearest recording.\n",
                   errors.fittedDb, errors.nearestDb);
    }
}

int voice(const Arguments& arguments) {
    const std::string& folder = arguments.operands.front();
    const std::string output = arguments.required("output");
    const std::string report = arguments.text("report", "");
    const auto kind = findWord({"flue", "reed"}, arguments.text("kind", "flue"));
    if (!kind) {
        throw UsageError(fmt::format("--kind takes flue or reed, not '{}'", arguments.required("kind")));
    }
    if (arguments.has("report") && canonicalPath(report) == canonicalPath(output)) {
        throw UsageError("the rank and the report need a file each");
    }
    std::ranges::for_each(Words{output, report}, refuseToReplaceSound);

    const Survey survey = surveyFolder(folder);
    for (const std::string& refusal : survey.refusals) {
        printError("left out " + refusal);
    }
    if (survey.pipes.empty()) {
        throw InputError({folder}, "the folder holds no usable recording of a single pipe");
    }
    RankVoice rank = fitRank(survey.pipes);
    const QDir place(QDir::cleanPath(QFileInfo(QString::fromStdString(folder)).absoluteFilePath()));
    rank.name = decodeText(arguments.text("name", place.dirName().toStdString()));
    rank.credit = decodeText(arguments.text("credit", ""));
    rank.kind = static_cast<RankKind>(*kind);

    const std::string text = rankText(rank);
    // The report shows the rank as the file has it.
    const RankVoice written = readRank(parseToml(text, output));
    save(output, QByteArray::fromStdString(text));
    printPipes(survey.pipes);
    if (arguments.has("report")) {
        save(report, drawReport(written, survey.pipes));
    }
    return 0;
}

} // namespace

Command voiceCommand() {
    return {"voice",
            "FOLDER",
            "Fit a rank of pipes to a few recordings.",
            {{"output", "RANK.toml", "the rank file to write", "o"},
             {"report", "OUT.png", "a picture of the recordings against the model"},
             {"name", "TEXT", "the rank's name (the folder's)"},
             {"kind", "flue|reed", "reeds hold their pitch better as the wind moves (flue)"},
             {"credit", "TEXT", "who made the recordings, and their licence"}},
            voice};
}

} // namespace halfmoon
