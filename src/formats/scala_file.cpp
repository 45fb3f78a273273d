#include "src/formats/scala_file.h"

#include "engine/action/event.h"
#include "src/formats/text/encoding.h"
#include "src/formats/text/endings.h"
#include "src/formats/text/input_error.h"
#include "src/formats/text/read_file.h"

#include <fmt/format.h>

#include <cmath>

namespace halfmoon {
namespace {

constexpr std::size_t kMostScalaBytes = 1 << 20;
constexpr int kMostScaleSteps = 4096;
constexpr double kWidestStepCents = 9600;
constexpr int kFirstKeyOfScale = 60;

/// A line's number or ratio. A name or a remark may follow it.
std::string pitchTextOf(std::string_view line) {
    std::string text(trimmed(line.substr(0, line.find('!'))));
    for (const std::string_view spaced : {" /", "/ ", "\t/", "/\t"}) {
        for (std::size_t at = text.find(spaced); at != std::string::npos; at = text.find(spaced, at > 0 ? at - 1 : 0)) {
            text.replace(at, 2, "/");
        }
    }
    return text.substr(0, text.find_first_of(" \t"));
}

/// With a point it is cents, and without one a ratio. Throws InputError with the cause.
double centsOfStep(const std::string& text) {
    double cents = 0;
    const Words terms = split(text, '/');
    if (terms.size() == 1 && text.find_first_of(".,") != std::string::npos) {
        cents = parseNumber(text.ends_with("cents") ? text.substr(0, text.size() - 5) : text);
    } else {
        const auto isWhole = [](const std::string& term) {
            return term.find_first_not_of("0123456789") == std::string::npos &&
                   term.find_first_not_of('0') != std::string::npos;
        };
        if (terms.size() > 2 || !std::ranges::all_of(terms, isWhole)) {
            throw InputError(fmt::format("'{:.40}' is neither cents, as in 701.955, nor a ratio, as in 3/2", text));
        }
        cents = 1200 * std::log2(parseNumber(terms.front()) / (terms.size() == 2 ? parseNumber(terms.back()) : 1));
    }
    if (std::abs(cents) > kWidestStepCents) {
        throw InputError(fmt::format("'{:.40}' is more than eight octaves; cents need a point, as in 700.0", text));
    }
    return cents;
}

} // namespace

std::vector<double> ScalaScale::keyCents() const {
    const int count = static_cast<int>(stepCents.size());
    const auto pitchCents = [&](int key) {
        const int step = ((key - kFirstKeyOfScale) % count + count) % count;
        const int period = (key - kFirstKeyOfScale - step) / count;
        return period * stepCents.back() + (step == 0 ? 0 : stepCents[step - 1]);
    };
    std::vector<double> cents;
    for (int key = 0; key < kNoteCount; ++key) {
        const double fromEqual = pitchCents(key) - pitchCents(kTuningNote) - 100 * (key - kTuningNote);
        cents.push_back(std::clamp<double>(fromEqual, -kWidestKeyCents, kWidestKeyCents));
    }
    return cents;
}

bool isScalaFile(std::string_view path) {
    return endsInOneOf(path, {"scl"});
}

ScalaScale parseScala(std::string_view bytes, const std::string& fileName) {
    const std::string text = decodeText(bytes);
    if (text.find('\0') != std::string::npos) {
        throw InputError({fileName}, "this is not a text file");
    }
    ScalaScale scale;
    std::optional<std::string> description;
    std::optional<int> count;
    Place place{fileName, 0};
    Place lastStep = place;
    for (const std::string& line : split(text, '\n')) {
        ++place.line;
        if (trimmed(line).starts_with('!')) {
            continue;
        }
        const std::string value = pitchTextOf(line);
        if (!description) {
            description = decodeTrackName(line);
        } else if (value.empty()) {
            continue;
        } else if (!count) {
            count = wholeNumberIn(value, 1, kMostScaleSteps);
            if (!count) {
                throw InputError(
                    place, fmt::format("the number of notes, from 1 to {}, must follow the description, not '{:.40}'",
                                       kMostScaleSteps, value));
            }
        } else if (std::ssize(scale.stepCents) < *count) {
            scale.stepCents.push_back(withPlace(place, [&] { return centsOfStep(value); }));
            lastStep = place;
        } else if (value.find_first_not_of("0123456789./-") == std::string::npos) {
            throw InputError(
                place, fmt::format("the scale lists more than the {} that it announces", counted(*count, "note")));
        }
    }
    if (!count) {
        throw InputError({fileName}, "a Scala file has a description, the number of notes, and a line for each note");
    }
    if (std::ssize(scale.stepCents) < *count) {
        throw InputError(lastStep, fmt::format("the scale announces {}, and lists {}", counted(*count, "note"),
                                               scale.stepCents.size()));
    }
    if (scale.stepCents.back() <= 0) {
        throw InputError(lastStep,
                         "the last note is where the scale repeats, and must lie above the first, as 2/1 does");
    }
    scale.description = *description;
    return scale;
}

ScalaScale readScala(const std::string& path) {
    return parseScala(readBytes(path, kMostScalaBytes), path);
}

std::vector<Assignment> tuningAssignments(const ScalaScale& scale, const ConsoleSpec& console) {
    if (!console.pipeOrgan) {
        throw InputError("only pipes can be tuned to a scale, and this console has none");
    }
    const PipeOrganControls& controls = console.pipeOrgan->controls;
    std::vector<Assignment> assignments{{controls.temperament, 0}};
    const std::vector<double> cents = scale.keyCents();
    for (int key = 0; key < kNoteCount; ++key) {
        // To a thousandth, so that a key which is in tune has exactly 0.
        assignments.push_back(
            {controls.keyTunings[key], static_cast<float>(std::round(1000 * cents[key]) / 1000 + 0.0)});
    }
    return assignments;
}

} // namespace halfmoon
