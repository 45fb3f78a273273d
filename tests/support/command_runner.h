#pragma once

#include "src/formats/sound/sound_file.h"
#include "tests/support/scratch_folder.h"
#include "tests/support/signal.h"

#include <QProcess>

namespace halfmoon::test {

struct Ran {
    int status;
    QString out;
    QString error;
};

/// Each channel of a file.
inline std::vector<Signal> readSound(const std::string& path) {
    SoundReader reader(path);
    std::vector<float> frames(reader.frameCount() * reader.channelCount());
    frames.resize(reader.read(frames).size());
    std::vector<Signal> channels(reader.channelCount(), {{}, static_cast<double>(reader.sampleRate())});
    for (std::size_t at = 0; at < frames.size(); ++at) {
        channels[at % channels.size()].samples.push_back(frames[at]);
    }
    return channels;
}

/// Runs the real program in a folder of its own, which is also its home.
class CommandRunner : public ScratchFolder {
public:
    /// The words of `line` have single spaces between them.
    void start(QProcess& process, const QString& line) const {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("XDG_CONFIG_HOME", path("config").c_str());
        environment.insert("XDG_DATA_HOME", path("data").c_str());
        process.setProcessEnvironment(environment);
        process.setWorkingDirectory(path("").c_str());
        process.start(HALFMOON_PROGRAM_PATH, line.split(' '));
        process.waitForStarted();
    }

    Ran run(const QString& line) const {
        QProcess process;
        start(process, line);
        process.waitForFinished(-1);
        return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
                process.readAllStandardError()};
    }

    /// The channels must be of one length.
    void writeSound(const std::string& name, const std::vector<Signal>& channels) const {
        std::vector<float> frames(channels[0].samples.size() * channels.size());
        for (std::size_t at = 0; at < frames.size(); ++at) {
            frames[at] = channels[at % channels.size()].samples[at / channels.size()];
        }
        SoundWriter writer(path(name), {static_cast<int>(channels[0].rate), static_cast<int>(channels.size()), 32});
        writer.write(frames);
        writer.finish();
    }

    std::vector<Signal> sound(const std::string& name) const { return readSound(path(name)); }
};

} // namespace halfmoon::test
