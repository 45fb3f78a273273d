#include "src/formats/setbfree/controller_map.h"
#include "src/formats/setbfree/files.h"
#include "src/formats/text/encoding.h"

#include <fmt/format.h>

#include <algorithm>

namespace halfmoon::setbfree {
namespace {

constexpr int kMostFiles = 32;

struct SoundSetting {
    const char* name;
    /// The path of its table in a description, then its key.
    const char* path;
    double minimum;
    double maximum;
};

constexpr std::array kSoundSettings{
    SoundSetting{"osc.tuning", "defaults/generator.tuning", 415, 466},
    SoundSetting{"reverb.mix", "defaults/room.mix", 0, 1},
    SoundSetting{"whirl.horn.slowrpm", "effects/rotary/horn_slow_rpm", 5, 120},
    SoundSetting{"whirl.horn.fastrpm", "effects/rotary/horn_fast_rpm", 120, 540},
    SoundSetting{"whirl.drum.slowrpm", "effects/rotary/drum_slow_rpm", 5, 120},
    SoundSetting{"whirl.drum.fastrpm", "effects/rotary/drum_fast_rpm", 120, 540},
};

class Reader {
public:
    explicit Reader(const FileSource& source) : source_(source) {}

    void read(std::string_view bytes, const std::string& fileName) {
        Place place{fileName, 0};
        for (const std::string& whole : split(plainTextOf(bytes, fileName), '\n')) {
            ++place.line;
            const std::string_view line = trimmed(std::string_view(whole).substr(0, whole.find('#')));
            const Words sides = split(line, '=');
            if (line.empty()) {
                continue;
            }
            if (sides.size() < 2) {
                throw InputError(place, fmt::format("'{}' is not of the form name=value", line.substr(0, 60)));
            }
            if (line.find("\u00A0") != std::string_view::npos) {
                throw InputError(place, "this line has a no-break space; type an ordinary one");
            }
            take(lowerCase(trimmed(sides[0])), std::string(trimmed(sides[1])), place);
        }
    }

    Contents finish() {
        if (speaksOfControllers_) {
            contents_.profile = controllers_.profile(channels_);
        }
        for (const auto& [division, semitones] : transpositions_) {
            // setBfree's pedals begin an octave below Halfmoon's.
            const bool isPedal = kDivisions[division] == "pedals";
            if (semitones != 0) {
                contents_.zones.push_back({.channel = channels_[division],
                                           .keyboard = isPedal ? "pedal" : kDivisions[division],
                                           .octaves = semitones / 12 + (isPedal && semitones < 120 ? 1 : 0),
                                           .semitones = semitones % 12,
                                           .presets = false});
            }
        }
        return std::move(contents_);
    }

private:
    void take(const std::string& name, const std::string& value, const Place& place) {
        if (name == "config.read" || name == "program.read") {
            include(name, value, place);
            return;
        }
        const Words parts = split(name, '.');
        const bool taken =
            withPlace(place, [&] { return takeMidi(name, parts, value, place) || takeSound(name, value, place); });
        if (!taken) {
            contents_.leftOut.add(parts.size() > 2 ? parts[0] + "." + parts[1] + ".*" : name, place);
        }
    }

    void include(const std::string& name, const std::string& value, const Place& place) {
        ++filesRead_;
        if (filesRead_ > kMostFiles) {
            throw InputError(place,
                             fmt::format("more than {} files are read from here; does one read itself?", kMostFiles));
        }
        const std::string path = pathBeside(place.file, value);
        const std::string bytes = withPlace(place, [&] { return source_(path); });
        if (name == "config.read") {
            read(bytes, path);
        } else {
            parseProgrammes(bytes, path, contents_);
        }
    }

    bool takeMidi(const std::string& name, const Words& parts, const std::string& value, const Place& place) {
        const auto divisionAt = [&](std::size_t at) {
            return parts.size() == at + 2 && parts[0] == "midi" ? findWord(kDivisions, parts[at]) : std::nullopt;
        };
        if (name == "pgm.controller.offset") {
            contents_.programmeOffset = parseWholeNumber(value, 0, 1);
        } else if (name == "midi.transpose") {
            contents_.transpose = parseWholeNumber(value, -127, 127);
        } else if (name == "midi.controller.reset") {
            if (parseNumber(value) != 0) {
                controllers_.clear();
                speaksOfControllers_ = true;
            }
        } else if (const auto listener = divisionAt(2); listener && parts[1] == "controller") {
            const bool known = controllers_.assign(*listener, parseWholeNumber(parts[3], 0, 127), lowerCase(value));
            if (!known) {
                contents_.leftOut.add(fmt::format("the controller function '{}'", value), place);
            }
            speaksOfControllers_ = true;
        } else if (const auto division = divisionAt(1); division && parts[2] == "channel") {
            channels_[*division] = parseWholeNumber(value, 1, kMidiChannelCount);
            speaksOfControllers_ = true;
        } else if (division && parts[2] == "transpose") {
            transpositions_[*division] = parseWholeNumber(value, -127, 127);
        } else {
            return false;
        }
        return true;
    }

    bool takeSound(const std::string& name, const std::string& value, const Place& place) {
        const auto setting = std::ranges::find(kSoundSettings, name, &SoundSetting::name);
        if (setting == kSoundSettings.end()) {
            return false;
        }
        const double number = parseNumber(value);
        if (number < setting->minimum || number > setting->maximum) {
            contents_.leftOut.add(fmt::format("{} outside {} to {}", name, setting->minimum, setting->maximum), place);
            return true;
        }
        const Words path = split(setting->path, '/');
        Node* table = &contents_.sound;
        for (const std::string& key : std::span(path).first(path.size() - 1)) {
            table = &table->table(key);
        }
        table->set(path.back(), Node::ofNumber(number));
        return true;
    }

    const FileSource& source_;
    Contents contents_;
    ControllerMap controllers_;
    bool speaksOfControllers_ = false;
    std::array<int, 3> channels_{1, 2, 3};
    std::map<int, int> transpositions_;
    int filesRead_ = 0;
};

} // namespace

Contents parseConfiguration(std::string_view bytes, const std::string& fileName, const FileSource& source) {
    Reader reader(source);
    reader.read(bytes, fileName);
    return reader.finish();
}

} // namespace halfmoon::setbfree
