#include "src/voicing/sets/aeolus_reader.h"

#include "src/formats/text/encoding.h"
#include "src/formats/text/input_error.h"
#include "src/voicing/sets/aeolus_stop.h"

#include <fmt/format.h>

#include <filesystem>
#include <set>

namespace halfmoon {
namespace {

constexpr std::size_t kMostAeolusKeyboards = 8;
constexpr std::size_t kMostAeolusDivisions = 8;
constexpr std::size_t kMostAeolusRanks = 256;
constexpr std::size_t kMostButtons = 512;
/// Its own reverberation as it is supplied.
constexpr SetRoom kAeolusRoom{.share = 0.35, .decaySeconds = 4};

/// By the numbers of `/tuning`.
Temperament aeolusTemperament(int number) {
    static const Words kNames{"pythagorean", "meantone", "werckmeister", "kirnberger", "well", "equal",
                              "ahrend",      "vallotti", "kellner",      "lehman",     "pure"};
    std::vector<Temperament> all = historicalTemperaments();
    // Jacob Breetvelt's well temperament, and pure triads on C, F and G.
    all.push_back({"well", {4.9, -2.9, 4.9, 1, -4.9, 4.9, -5.1, 4.9, -1, 0, 2.9, -4.9}});
    all.push_back({"pure", {15.6, -13.7, 19.6, 15.6, 2, 13.7, 5.9, 17.6, 15.6, 0, 11.7, 3.9}});
    return *std::ranges::find(all, kNames[number], &Temperament::name);
}

class AeolusReader {
public:
    explicit AeolusReader(const AeolusFiles& files) : files_(files) {}

    SetOrgan read() && {
        organ_.name =
            plainName(std::filesystem::absolute(files_.path).lexically_normal().parent_path().filename().native());
        organ_.room = kAeolusRoom;
        int line = 0;
        for (const std::string& text : split(plainTextOf(files_.definition, files_.path), '\n')) {
            words_ = split(simplified(text.substr(0, text.starts_with('/') ? text.size() : text.find('#'))), ' ');
            ++line;
            if (!words_.empty() && !words_.front().empty()) {
                withPlace({files_.path, line}, [&] { readCommand(); });
            }
        }
        if (std::ranges::count(buttons_, Button::stop, &Button::kind) == 0) {
            throw InputError({files_.path}, "the organ has no stop");
        }
        seatDivisions();
        for (Button& button : buttons_) {
            addButton(button);
        }
        readPresets();
        putKeyboardsInOrder();
        organ_.credits.assign(credits_.begin(), credits_.end());
        return std::move(organ_);
    }

private:
    struct Button {
        enum Kind { stop, coupler, tremulant } kind;
        /// -1 for the division's own.
        int keyboard;
        int division;
        std::vector<int> ranks{};
        std::string label{};
        int group = 0;
        std::string id{};
        /// A coupler to the keyboard on which its division now stands has become that division's unison off.
        bool isReversed = false;
    };

    const std::string& word(std::size_t place) const {
        if (place >= words_.size()) {
            throw InputError(fmt::format("'{}' needs more after it", words_.front()));
        }
        return words_[place];
    }

    std::string labelFrom(std::size_t place) const {
        std::string label = word(place);
        for (++place; place < words_.size(); ++place) {
            label += " " + words_[place];
        }
        std::ranges::replace(label, '$', ' ');
        return plainName(label);
    }

    /// From 0, where the file counts from 1.
    int placeAmong(std::size_t place, const auto& items, int least = 1) const {
        return parseWholeNumber(word(place), least, static_cast<int>(items.size())) - 1;
    }

    static void limit(const auto& items, std::size_t most, std::string_view noun) {
        if (items.size() >= most) {
            throw InputError(fmt::format("the organ has more than {}", counted(most, noun)));
        }
    }

    void readCommand() {
        const std::string& command = words_.front();
        if (command == "/tuning") {
            organ_.pitchHz = parseNumber(word(1));
            if (organ_.pitchHz < 392 || organ_.pitchHz > 494) {
                throw InputError("the pitch must lie from 392 to 494 Hz");
            }
            organ_.temperament = aeolusTemperament(parseWholeNumber(word(2), 0, 10));
        } else if (command == "/manual/new" || command == "/pedal/new") {
            limit(organ_.keyboards, kMostAeolusKeyboards, "keyboard");
            const bool isPedalboard = command == "/pedal/new";
            organ_.keyboards.push_back({{}, labelFrom(1), isPedalboard, 36, isPedalboard ? 67 : 96});
        } else if (command == "/divis/new") {
            limit(organ_.divisions, kMostAeolusDivisions, "division");
            organ_.divisions.push_back({{}, plainName(word(1)), placeAmong(2, organ_.keyboards, 0)});
            organ_.chests.emplace_back();
            ranksByDivision_.emplace_back();
            isInDivision_ = true;
        } else if (command == "/divis/end") {
            isInDivision_ = false;
        } else if (command == "/group/new") {
            ++groupCount_;
        } else if (isInDivision_) {
            readDivisionCommand(command);
        } else if (command != "/instr/new" && command != "/instr/end" && command != "/group/end") {
            limit(buttons_, kMostButtons, "button");
            buttons_.push_back(readButton(command));
            buttons_.back().group = groupCount_ - 1;
        }
    }

    void readDivisionCommand(const std::string& command) {
        if (command == "/rank") {
            readRank();
        } else if (command == "/swell") {
            organ_.chests.back().enclosures = {static_cast<int>(organ_.enclosures.size())};
            organ_.enclosures.push_back({{}, organ_.divisions.back().name});
        } else if (command == "/tremul") {
            const double share = std::clamp(parseNumber(word(2)), 0.0, 0.9);
            organ_.chests.back().tremulants = {static_cast<int>(organ_.tremulants.size())};
            organ_.tremulants.push_back(
                {{}, organ_.divisions.back().name, parseNumber(word(1)), 10 * std::log10((1 + share) / (1 - share))});
        } else {
            throw InputError(fmt::format("a division has no command '{}'", command));
        }
    }

    void readRank() {
        limit(organ_.ranks, kMostAeolusRanks, "rank");
        const int place = requireWord({"L", "C", "R", "W"}, word(1), "place");
        const std::string& name = word(3);
        SetRank rank{plainName(name)};
        try {
            AeolusStop stop = readAeolusStop(withPlace({name}, [&] { return files_.readStop(name); }), name);
            rank = std::move(stop.rank);
            rank.built->finish.pan = std::array{-0.5, 0.0, 0.5, 0.0}[place];
            rank.built->finish.width = std::array{0.2, 0.25, 0.2, 0.8}[place];
            if (!stop.credit.empty()) {
                credits_.insert(stop.credit);
            }
        } catch (const InputError& error) {
            organ_.leftOut.emplace_back(error.what());
        }
        rank.chest = static_cast<int>(organ_.chests.size()) - 1;
        ranksByDivision_.back().push_back(static_cast<int>(organ_.ranks.size()));
        organ_.ranks.push_back(std::move(rank));
    }

    Button readButton(const std::string& command) const {
        if (command == "/tremul") {
            return {Button::tremulant, -1, placeAmong(1, organ_.divisions)};
        }
        if (command == "/coupler") {
            return {
                Button::coupler, placeAmong(1, organ_.keyboards), placeAmong(2, organ_.divisions), {}, labelFrom(4)};
        }
        if (command != "/stop") {
            throw InputError(fmt::format("there is no command '{}'", command));
        }
        Button button{Button::stop, placeAmong(1, organ_.keyboards, 0), placeAmong(2, organ_.divisions)};
        const std::vector<int>& ranks = ranksByDivision_[button.division];
        for (std::size_t place = 3; place == 3 || (place < words_.size() && wholeNumberIn(words_[place], 1, 999));
             ++place) {
            button.ranks.push_back(ranks[placeAmong(place, ranks)]);
        }
        return button;
    }

    int divisionOn(int keyboard) const {
        return static_cast<int>(std::ranges::find(organ_.divisions, keyboard, &SetDivision::keyboard) -
                                organ_.divisions.begin());
    }

    /// Every division that is played by itself gets a keyboard, and every keyboard a division.
    void seatDivisions() {
        std::vector<SetKeyboard>& keyboards = organ_.keyboards;
        for (int division = 0; division < std::ssize(organ_.divisions); ++division) {
            const auto playsIt = [&](const Button& button) {
                return button.division == division &&
                       (button.kind == Button::coupler || (button.kind == Button::stop && button.keyboard < 0));
            };
            if (organ_.divisions[division].keyboard >= 0 || std::ranges::none_of(buttons_, playsIt)) {
                continue;
            }
            int free = 0;
            while (free < std::ssize(keyboards) &&
                   (keyboards[free].isPedalboard || divisionOn(free) < std::ssize(organ_.divisions))) {
                ++free;
            }
            if (free == std::ssize(keyboards)) {
                keyboards.push_back({{}, organ_.divisions[division].name});
            }
            organ_.divisions[division].keyboard = free;
        }
        IdMaker ids({"pedal"});
        for (int keyboard = 0; keyboard < std::ssize(keyboards); ++keyboard) {
            if (divisionOn(keyboard) == std::ssize(organ_.divisions)) {
                organ_.divisions.push_back({{}, keyboards[keyboard].name, keyboard});
            }
            SetDivision& first = organ_.divisions[divisionOn(keyboard)];
            const bool isThePedal =
                keyboards[keyboard].isPedalboard && std::ranges::count(keyboards, "pedal", &SetKeyboard::id) == 0;
            first.id = isThePedal ? "pedal" : ids.idFor(first.name, "manual");
            keyboards[keyboard].id = first.id;
        }
        for (std::size_t division = 0; division < organ_.chests.size(); ++division) {
            std::string& id = organ_.divisions[division].id;
            id = id.empty() ? ids.idFor(organ_.divisions[division].name, "division") : id;
            std::ranges::for_each(organ_.chests[division].enclosures, [&](int box) { organ_.enclosures[box].id = id; });
            std::ranges::for_each(organ_.chests[division].tremulants, [&](int one) { organ_.tremulants[one].id = id; });
        }
        stopIds_.resize(organ_.divisions.size(), IdMaker({"tremulant"}));
    }

    void addButton(Button& button) {
        const int played = button.keyboard < 0 ? button.division : divisionOn(button.keyboard);
        SetDivision& division = organ_.divisions[played];
        if (button.kind == Button::tremulant) {
            button.id = organ_.chests[button.division].tremulants.empty() ? "" : division.id + ".tremulant";
        } else if (button.kind == Button::stop) {
            const std::string& name = organ_.ranks[button.ranks.front()].name;
            SetStop stop{stopIds_[played].idFor(name, "stop"), name};
            for (const int index : button.ranks) {
                const SetRank& rank = organ_.ranks[index];
                stop.spans.push_back(
                    {index, rank.lowestNote, rank.lowestNote + static_cast<int>(rank.pipes.size()) - 1});
            }
            button.id = division.id + "." + stop.id;
            division.stops.push_back(std::move(stop));
        } else {
            const SetDivision& sounding = organ_.divisions[button.division];
            button.isReversed = sounding.keyboard == button.keyboard;
            const int to = button.isReversed ? button.division : played;
            const auto isLike = [&](const SetCoupler& other) {
                return other.from == button.division && other.to == to;
            };
            if (const auto known = std::ranges::find_if(organ_.couplers, isLike); known != organ_.couplers.end()) {
                button.id = known->id;
                return;
            }
            // A label that only names the keyboard tells nothing outside its row of buttons.
            const std::string name = button.isReversed ? sounding.name + " Unison Off"
                                     : button.label == organ_.keyboards[button.keyboard].name
                                         ? sounding.name + " to " + division.name
                                         : button.label;
            button.id = couplerIds_.idFor(name, "coupler");
            organ_.couplers.push_back(
                {.id = button.id, .name = name, .from = button.division, .to = to, .isUnisonOff = button.isReversed});
        }
    }

    void readPresets() {
        constexpr std::size_t kPresetsHeaderBytes = 272;
        constexpr int kButtonsInGroup = 32;
        const std::string& bytes = files_.presets;
        if (bytes.empty()) {
            return;
        }
        if (!bytes.starts_with("PRESET") || bytes.size() < kPresetsHeaderBytes || bytes[14] != groupCount_) {
            organ_.leftOut.emplace_back("the presets, which are damaged or for another instrument");
            return;
        }
        std::map<std::string, SetCombination> byBankAndNumber;
        const std::size_t recordBytes = 4 + 4 * static_cast<std::size_t>(groupCount_);
        for (std::size_t at = kPresetsHeaderBytes; at + recordBytes <= bytes.size(); at += recordBytes) {
            SetCombination drawn;
            std::map<int, int> seenInGroup;
            for (const Button& button : buttons_) {
                const int bit = seenInGroup[button.group]++;
                if (button.group < 0 || bit >= kButtonsInGroup || button.id.empty()) {
                    continue;
                }
                const auto mask =
                    static_cast<unsigned char>(bytes[at + static_cast<std::size_t>(4 + 4 * button.group + bit / 8)]);
                if (((mask >> bit % 8 & 1) != 0) != button.isReversed) {
                    drawn.push_back(button.id);
                }
            }
            byBankAndNumber[bytes.substr(at, 2)] = std::move(drawn);
        }
        for (auto& [place, drawn] : byBankAndNumber) {
            organ_.generals.push_back(std::move(drawn));
        }
    }

    /// Aeolus lists them from the top down.
    void putKeyboardsInOrder() {
        std::ranges::reverse(organ_.keyboards);
        for (SetDivision& division : organ_.divisions) {
            division.keyboard =
                division.keyboard < 0 ? -1 : static_cast<int>(organ_.keyboards.size()) - 1 - division.keyboard;
        }
    }

    const AeolusFiles& files_;
    SetOrgan organ_;
    /// Of the line that is being read.
    Words words_;
    std::vector<std::vector<int>> ranksByDivision_;
    std::vector<Button> buttons_;
    std::vector<IdMaker> stopIds_;
    IdMaker couplerIds_;
    std::set<std::string> credits_;
    int groupCount_ = 0;
    bool isInDivision_ = false;
};

} // namespace

SetOrgan readAeolus(const AeolusFiles& files) {
    return AeolusReader(files).read();
}

} // namespace halfmoon
