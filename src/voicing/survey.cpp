#include "src/voicing/survey.h"

#include "src/formats/text/endings.h"
#include "src/formats/text/input_error.h"

#include <QDir>

#include <algorithm>

namespace halfmoon {

Survey surveyFolder(const std::string& folder) {
    const QFileInfo place(QString::fromStdString(folder));
    if (!place.isDir() || !place.isReadable()) {
        throw InputError({folder}, !place.exists() ? "there is no such folder"
                                   : place.isDir() ? "the folder cannot be read"
                                                   : "this is a file; name the folder that holds the recordings");
    }
    Survey survey;
    for (const QFileInfo& file : QDir(place.filePath()).entryInfoList(QDir::Files, QDir::Name)) {
        const std::string path = file.filePath().toStdString();
        std::optional<Recording> recording;
        try {
            recording = readRecording(path);
            survey.pipes.push_back({path, analysePipe(*recording)});
        } catch (const InputError& error) {
            // Notes and pictures may lie among the recordings.
            if (recording || endsInOneOf(path, kWrittenSoundEndings) || endsInOneOf(path, kLossySoundEndings) ||
                endsInOneOf(path, kOtherSoundEndings)) {
                survey.refusals.push_back(recording ? path + ": " + error.what() : error.what());
            }
        }
    }
    std::ranges::stable_sort(survey.pipes, {}, [](const RecordedPipe& pipe) { return pipe.analysis.hz; });
    return survey;
}

} // namespace halfmoon
