#include "src/voicing/sets/set_organ.h"

#include "src/formats/text/encoding.h"

#include <array>

namespace halfmoon {
namespace {

constexpr std::size_t kLongestSetName = 80;
constexpr std::size_t kLongestId = 40;

bool isSmallLetter(char letter) {
    return letter >= 'a' && letter <= 'z';
}

/// For the letters from U+00C0 to U+00FF, which are two bytes that begin with C3.
char withoutAccent(unsigned char secondByte) {
    constexpr std::string_view kPlain = "aaaaaaaceeeeiiiidnooooo-ouuuuypsaaaaaaaceeeeiiiidnooooo-ouuuuypy";
    return kPlain[secondByte % kPlain.size()];
}

} // namespace

int SetOrgan::stopCount() const {
    std::size_t count = 0;
    for (const SetDivision& division : divisions) {
        count += division.stops.size();
    }
    return static_cast<int>(count);
}

int SetOrgan::manualCount() const {
    return static_cast<int>(std::ranges::count(keyboards, false, &SetKeyboard::isPedalboard));
}

std::string plainName(std::string_view text) {
    std::string name = simplified(decodeTrackName(text), kLongestSetName);
    for (std::size_t at = name.find("- "); at != std::string::npos; at = name.find("- ", at + 1)) {
        if (at > 0 && name[at - 1] != ' ' && isSmallLetter(name[at + 2])) {
            name.erase(at, 2);
        }
    }
    return name;
}

bool nameHasAny(std::string_view name, const Words& parts) {
    const std::string lower = lowerCase(name);
    return std::ranges::any_of(parts, [&](const std::string& part) { return lower.find(part) != std::string::npos; });
}

bool isNameOfReed(std::string_view name) {
    static const Words kReeds{
        "tromp",       "trump",        "tromb",     "tuba",    "bombard",   "posaun",   "basun",   "bazuin", "clarin",
        "clairon",     "clarion",      "klarin",    "oboe",    "hautb",     "hobo",     "fagot",   "basson", "bassoon",
        "krum",        "crom",         "kromhoorn", "cremona", "dulzian",   "dulciaan", "regal",   "humana", "humaine",
        "schalm",      "skalm",        "chalum",    "ranket",  "cornopean", "ophicle",  "kinura",  "saxo",   "anglais",
        "french horn", "english horn", "post horn", "musette", "chamade",   "bajon",    "trichter"};
    return nameHasAny(name, kReeds);
}

std::string IdMaker::idFor(std::string_view name, std::string_view otherwise) {
    const std::string lower = lowerCase(name);
    std::string stem;
    for (std::size_t at = 0; at < lower.size() && stem.size() < kLongestId; ++at) {
        char letter = lower[at];
        if (letter == '\xC3' && at + 1 < lower.size()) {
            ++at;
            letter = withoutAccent(lower[at]);
        }
        if (isSmallLetter(letter) || (letter >= '0' && letter <= '9')) {
            stem += letter;
        } else if (!stem.empty() && stem.back() != '-') {
            stem += '-';
        }
    }
    stem = stem.empty() ? otherwise : stem.substr(0, stem.find_last_not_of('-') + 1);
    std::string id = stem;
    for (int number = 2; std::ranges::count(taken_, id) > 0; ++number) {
        id = stem + "-" + std::to_string(number);
    }
    taken_.push_back(id);
    return id;
}

} // namespace halfmoon
