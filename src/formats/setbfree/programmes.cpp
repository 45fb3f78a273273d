#include "src/formats/setbfree/files.h"
#include "src/formats/text/encoding.h"

#include <fmt/format.h>

#include <algorithm>

namespace halfmoon::setbfree {
namespace {

constexpr int kHighestEntry = 128;

struct Token {
    /// '{', '}', '=' or ',' for itself, 'w' for a word, and 0 at the end.
    char kind = 0;
    std::string text{};
    Place place{};

    [[noreturn]] void fail(const std::string& cause) const { throw InputError(place, cause); }
};

class Tokens {
public:
    Tokens(std::string text, std::string fileName) : text_(std::move(text)), place_{std::move(fileName), 1} {}

    Token next() {
        skipSpace();
        Token token{0, "the end of the file", place_};
        if (at_ == text_.size()) {
            return token;
        }
        if (std::string_view("{}=,").find(text_[at_]) != std::string_view::npos) {
            return {text_[at_], {text_[at_++]}, place_};
        }
        token.kind = 'w';
        token.text = text_[at_] == '"' ? quoted(token) : bare(token);
        return token;
    }

    Token expect(char kind, const std::string& what) {
        Token token = next();
        if (token.kind != kind) {
            token.fail(fmt::format("{} must come here, not '{}'", what, token.text));
        }
        return token;
    }

private:
    void skipSpace() {
        for (bool comment = false; at_ < text_.size(); ++at_) {
            const char letter = text_[at_];
            comment = letter == '#' || (comment && letter != '\n');
            if (!comment && letter != ' ' && letter != '\t' && letter != '\n') {
                return;
            }
            place_.line += letter == '\n' ? 1 : 0;
        }
    }

    std::string quoted(const Token& token) {
        std::string word;
        for (++at_; at_ < text_.size() && text_[at_] != '"'; ++at_) {
            at_ += text_[at_] == '\\' && at_ + 1 < text_.size() ? 1 : 0;
            place_.line += text_[at_] == '\n' ? 1 : 0;
            word += text_[at_];
        }
        if (at_ == text_.size()) {
            token.fail("the quotes that open here are never closed");
        }
        ++at_;
        return word;
    }

    std::string bare(const Token& token) {
        const std::size_t end = std::min(text_.size(), text_.find_first_of(" \t\n#{}=,\"", at_));
        std::string word = text_.substr(at_, end - at_);
        at_ = end;
        if (word.starts_with("“") || word.starts_with("„") || word.starts_with("”") || word.starts_with("‘")) {
            token.fail("this line has curly quotes; write straight ones, as in name=\"Gospel\"");
        }
        if (word.find("\u00A0") != std::string::npos) {
            token.fail("this line has a no-break space; type an ordinary one");
        }
        return word;
    }

    std::string text_;
    std::size_t at_ = 0;
    Place place_;
};

struct Setting {
    Words keys;
    std::string control;
    /// Each is Halfmoon's word, then setBfree's others for the same.
    std::vector<Words> values;
};

const std::vector<Setting>& settings() {
    static const std::vector<Words> kSwitch{{"on", "yes", "true", "enabled", "1"},
                                            {"off", "no", "none", "false", "disabled", "0"}};
    static const std::vector<Setting> all{
        {{"vibrato", "vibratoknob"}, "scanner.mode", {{"v1"}, {"v2"}, {"v3"}, {"c1"}, {"c2"}, {"c3"}}},
        {{"vibratoupper"}, "upper.vibrato", kSwitch},
        {{"vibratolower"}, "lower.vibrato", kSwitch},
        {{"perc"}, "percussion.enabled", kSwitch},
        {{"overdrive"}, "amplifier.enabled", kSwitch},
        {{"percvol"}, "percussion.volume", {{"normal", "high", "hi"}, {"soft", "low", "lo"}}},
        {{"percspeed"}, "percussion.decay", {{"fast", "high", "hi"}, {"slow", "low", "lo"}}},
        {{"percharm"}, "percussion.harmonic", {{"second", "2nd", "low", "lo"}, {"third", "3rd", "high", "hi"}}},
        {{"rotaryspeed"},
         "rotary.speed",
         {{"fast", "tremolo", "high", "hi"}, {"slow", "chorale", "low", "lo"}, {"stop", "stopped", "zero", "break"}}}};
    return all;
}

const Words kDrawbarKeys{"drawbars", "drawbarsupper", "drawbarslower", "drawbarspedals"};
const std::map<std::string, std::string> kSplitTransposeIds{{"keysplitlower", "midi.lower_below"},
                                                            {"keysplitpedals", "midi.pedal_below"},
                                                            {"transpose", "midi.transpose"},
                                                            {"transposeupper", "midi.upper_transpose"},
                                                            {"transposelower", "midi.lower_transpose"},
                                                            {"transposepedals", "midi.pedal_transpose"},
                                                            {"trssplitupper", "midi.split_upper_transpose"},
                                                            {"trssplitlower", "midi.split_lower_transpose"},
                                                            {"trssplitpedals", "midi.split_pedal_transpose"}};
const Words kIdleKeys{"rotary", "attackenv", "attacklvl", "attackdur"};

double numberIn(const Token& value, double minimum, double maximum) {
    const double number = withPlace(value.place, [&] { return parseNumber(value.text); });
    if (number < minimum || number > maximum) {
        value.fail(fmt::format("'{}' is not from {} to {}", value.text, minimum, maximum));
    }
    return number;
}

int wholeNumberOf(const Token& value, int minimum, int maximum) {
    return withPlace(value.place, [&] { return parseWholeNumber(value.text, minimum, maximum); });
}

std::string wordFor(const Setting& setting, const Token& key, const Token& value) {
    Words valid;
    for (const Words& synonyms : setting.values) {
        if (findWord(synonyms, value.text)) {
            return synonyms.front();
        }
        valid.push_back(synonyms.front());
    }
    if (valid.front() == "on" && !value.text.empty() &&
        value.text.find_first_not_of("+-0123456789") == std::string::npos) {
        return numberIn(value, -1e9, 1e9) != 0 ? "on" : "off";
    }
    value.fail(fmt::format("'{}' cannot be '{}'{}", key.text, value.text, suggestion(value.text, valid)));
}

void takeDrawbars(int keyIndex, const Token& value, Programme& programme, LeftOut& leftOut) {
    if (findWord({"random"}, value.text)) {
        leftOut.add("random drawbars", value.place);
        return;
    }
    std::string digits = value.text;
    std::erase_if(digits, [](char letter) { return letter == ' ' || letter == '-' || letter == '_'; });
    digits.resize(std::min<std::size_t>(digits.size(), 9));
    if (digits.size() < 9 || digits.find_first_not_of("012345678") != std::string::npos) {
        value.fail(fmt::format("drawbars take nine digits from 0 to 8, not '{}'", value.text));
    }
    if (kDrawbarKeys[keyIndex] == "drawbarspedals") {
        programme.values["pedal.drawbars"] = {digits[0], digits[2]};
        if (digits[1] != '0' || digits.substr(3) != "000000") {
            leftOut.add("pedal drawbars other than 16' and 8'", value.place);
        }
        return;
    }
    const std::string manual = kDrawbarKeys[keyIndex] == "drawbarslower" ? "lower" : "upper";
    programme.values[manual + ".drawbars"] = digits.insert(6, " ").insert(2, " ");
    // The drawbars are heard only under the B preset key.
    programme.values[manual + ".preset"] = "b";
}

void takeSplitTranspose(const std::string& key, const Token& value, Programme& programme) {
    int number = wholeNumberOf(value, key.starts_with("keysplit") ? 0 : -127, 127);
    // setBfree's pedals begin an octave below Halfmoon's. A pedalboard that is not shifted is left where it is.
    if (key == "trssplitpedals" || (key == "transposepedals" && number != 0)) {
        number = std::min(number + 12, 127);
    }
    programme.values[kSplitTransposeIds.at(key)] = std::to_string(number);
}

void takeSetting(const Token& key, const Token& value, Programme& programme, LeftOut& leftOut) {
    Words known{"name", "reverbmix"};
    for (const Setting& setting : settings()) {
        if (findWord(setting.keys, key.text)) {
            programme.values[setting.control] = wordFor(setting, key, value);
            return;
        }
        known.push_back(setting.keys.front());
    }
    if (const auto drawbars = findWord(kDrawbarKeys, key.text)) {
        takeDrawbars(*drawbars, value, programme, leftOut);
    } else if (lowerCase(key.text) == "name") {
        programme.name = value.text;
    } else if (lowerCase(key.text) == "reverbmix") {
        programme.values["room.mix"] = numberText(numberIn(value, 0, 1));
    } else if (kSplitTransposeIds.contains(lowerCase(key.text))) {
        takeSplitTranspose(lowerCase(key.text), value, programme);
    } else if (findWord(kIdleKeys, key.text)) {
        leftOut.add(lowerCase(key.text), key.place);
    } else {
        known.insert(known.end(), kDrawbarKeys.begin(), kDrawbarKeys.end());
        key.fail(fmt::format("unknown key '{}'{}", key.text, suggestion(lowerCase(key.text), known)));
    }
}

void readEntry(Tokens& tokens, Programme& programme, LeftOut& leftOut) {
    tokens.expect('{', "'{'");
    for (Token key = tokens.next(); key.kind != '}'; key = tokens.next()) {
        if (key.kind == ',') {
            continue;
        }
        if (key.kind != 'w') {
            key.fail(fmt::format("a key or '}}' must come here, not '{}'", key.text));
        }
        if (!key.text.empty() && key.text.find_first_not_of("0123456789") == std::string::npos) {
            key.fail(fmt::format("a key must come here, not '{}'; write drawbars with spaces in quotes, a decimal "
                                 "point and not a comma, and '}}' after each entry",
                                 key.text));
        }
        tokens.expect('=', fmt::format("'=' after '{}'", key.text));
        takeSetting(key, tokens.expect('w', "a value"), programme, leftOut);
    }
}

} // namespace

void parseProgrammes(std::string_view bytes, const std::string& fileName, Contents& contents) {
    Tokens tokens(plainTextOf(bytes, fileName), fileName);
    int previous = -1;
    for (Token first = tokens.next(); first.kind != 0; first = tokens.next()) {
        const int entry = wholeNumberOf(first, 0, kHighestEntry);
        // A number that is used again replaces the entry, unless the two stand together.
        if (entry != previous) {
            contents.programmes.erase(entry);
        }
        previous = entry;
        readEntry(tokens, contents.programmes[entry], contents.leftOut);
    }
    std::erase_if(contents.programmes, [](const auto& entry) { return entry.second.values.empty(); });
}

} // namespace halfmoon::setbfree
