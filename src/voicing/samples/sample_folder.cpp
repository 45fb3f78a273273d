#include "src/voicing/samples/sample_folder.h"

#include "src/formats/text/endings.h"

#include <QRegularExpression>

#include <filesystem>

namespace halfmoon {
namespace {

namespace fs = std::filesystem;

/// Latin-1 carries the bytes of any encoding, and only their ASCII is looked at.
QRegularExpressionMatch matchIn(const std::string& name, const char* pattern) {
    return QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption).match(QString::fromLatin1(name));
}

/// In order of name. Hidden ones are left out, as are the copies of them that macOS leaves on other disks.
std::vector<fs::path> entriesIn(const fs::path& folder, fs::file_type type) {
    std::vector<fs::path> paths;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error)) {
        if (std::error_code ignored;
            entry->status(ignored).type() == type && !entry->path().filename().native().starts_with('.')) {
            paths.push_back(entry->path());
        }
    }
    std::ranges::sort(paths);
    return paths;
}

/// Notes and pictures may lie among the recordings, and a recording may have any ending.
bool isSoundFile(const fs::path& path) {
    if (std::ranges::any_of(std::array{&kWrittenSoundEndings, &kLossySoundEndings, &kOtherSoundEndings},
                            [&](const Words* endings) { return endsInOneOf(path.native(), *endings); })) {
        return true;
    }
    try {
        readRecording(path);
    } catch (const InputError&) {
        return false;
    }
    return true;
}

std::vector<fs::path> soundsIn(const fs::path& folder) {
    std::vector<fs::path> paths = entriesIn(folder, fs::file_type::regular);
    std::erase_if(paths, std::not_fn(isSoundFile));
    return paths;
}

/// Those whose names match, by the number in them. A release folder's is the longest note that it serves, so one
/// without a number comes last.
std::vector<fs::path> foldersLike(const fs::path& folder, const char* pattern) {
    std::vector<fs::path> paths = entriesIn(folder, fs::file_type::directory);
    std::erase_if(paths, [&](const fs::path& path) { return !matchIn(path.filename(), pattern).hasMatch(); });
    std::ranges::stable_sort(paths, {}, [](const fs::path& path) {
        const QRegularExpressionMatch number = matchIn(path.filename(), R"(\d+)");
        return number.hasMatch() ? number.captured().toDouble() : HUGE_VAL;
    });
    return paths;
}

/// The stem of the attack that a file beside it is the release of: "036-C" for "036-C_rel".
std::optional<std::string> attackStemOf(const fs::path& path) {
    const QRegularExpressionMatch match = matchIn(path.stem(), R"(^(.+?)[ _.-]+(?:rel|release|r)\d*$)");
    return match.hasMatch() ? std::optional(match.captured(1).toLatin1().toStdString()) : std::nullopt;
}

struct ReleaseFile {
    fs::path path;
    std::string stem;
    std::optional<int> key;
};

/// Takes the releases out of `sounds`, and adds those of the release folders. The later are for the longer notes.
std::vector<ReleaseFile> releaseFilesOf(const fs::path& folder, std::vector<fs::path>& sounds) {
    std::vector<ReleaseFile> releases;
    const Words stems = wordsOf(sounds, [](const fs::path& path) { return path.stem().native(); });
    std::erase_if(sounds, [&](const fs::path& path) {
        const auto stem = attackStemOf(path);
        const bool isRelease = stem && findWord(stems, *stem);
        if (isRelease) {
            releases.push_back({path, *stem, std::nullopt});
        }
        return isRelease;
    });
    for (const fs::path& place : foldersLike(folder, R"(^(r|rel|releases?)([ _-]?(\d+(ms)?|long))?$)")) {
        for (const fs::path& path : soundsIn(place)) {
            releases.push_back({path, path.stem(), keyInName(path.stem())});
        }
    }
    return releases;
}

OpenSound soundAt(const fs::path& path) {
    return [path] { return readSoundBytes(path); };
}

} // namespace

std::optional<int> keyInName(const std::string& stem) {
    constexpr int kHighestKey = 127;
    // A number before a note's name, one that leads, or the last.
    for (const char* pattern : {R"((?<!\d)(\d{2,3})[ _-]*[a-h](?:#|is|s|b)?(?![a-z]))", R"(^(\d{2,3})(?!\d))",
                                R"((?<![\d#])(\d{2,3})\D*$)"}) {
        if (const auto match = matchIn(stem, pattern); match.hasMatch() && match.captured(1).toInt() <= kHighestKey) {
            return match.captured(1).toInt();
        }
    }
    const auto match = matchIn(stem, R"((?<![a-z])([a-h])(#|is|s|b)?(\d)(?!\d))");
    if (!match.hasMatch()) {
        return std::nullopt;
    }
    constexpr std::array kSemitonesFromC{9, 11, 0, 2, 4, 5, 7, 11};
    const QString sign = match.captured(2).toLower();
    const int key = 12 * (match.captured(3).toInt() + 1) +
                    kSemitonesFromC.at(match.captured(1).toLower().front().unicode() - 'a') +
                    (sign.isEmpty() ? 0
                     : sign == "b"  ? -1
                                    : 1);
    return key <= kHighestKey ? std::optional(key) : std::nullopt;
}

std::vector<Sample> samplesIn(const std::string& folder) {
    std::error_code error;
    const fs::file_status status = fs::status(folder, error);
    if (const fs::directory_iterator listing(folder, error); error) {
        throw InputError({folder}, !fs::exists(status) ? "there is no such folder"
                                   : fs::is_directory(status)
                                       ? "the folder cannot be read"
                                       : "this is a file; name the folder that holds the recordings");
    }
    std::vector<fs::path> sounds = soundsIn(folder);
    for (const fs::path& place : foldersLike(folder, R"(^(a|att|attacks?|sus|sustains?)[ _-]?\d*$)")) {
        if (sounds.empty()) {
            sounds = soundsIn(place);
        }
    }
    // Where the folder named is that of the attacks, the releases lie beside it.
    const fs::path whole = fs::weakly_canonical(folder, error);
    const bool isOfAttacks = matchIn(whole.filename(), R"(^(a\d+|attacks?)$)").hasMatch();
    const std::vector<ReleaseFile> releases =
        releaseFilesOf(isOfAttacks ? whole.parent_path() : fs::path(folder), sounds);

    std::vector<Sample> samples;
    for (const fs::path& path : sounds) {
        Sample& sample = samples.emplace_back(Sample{path, keyInName(path.stem()), soundAt(path)});
        for (const ReleaseFile& release : releases) {
            if (lowerCase(release.stem) == lowerCase(path.stem().native()) ||
                (sample.key && release.key == sample.key)) {
                sample.openRelease = soundAt(release.path);
            }
        }
    }
    return samples;
}

} // namespace halfmoon
