#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace halfmoon {

/// Recorded sound, already at the engine's sample rate: one, two or four channels of equal length.
struct SoundClip {
    std::vector<std::vector<float>> channels;
};

using SettingValue = std::variant<double, std::vector<double>, std::string, std::shared_ptr<const SoundClip>>;

enum class SettingKind { number, wholeNumber, numbers, choice, soundFile };

/// A value of a description that is fixed once the console is built, where a control moves while it plays.
struct SettingSpec {
    std::string key;
    std::string meaning;
    SettingKind kind = SettingKind::number;
    SettingValue initial{};
    /// Bounds of a number, or of each in a list. For a sound file, of its length in seconds.
    double minimum = 0;
    double maximum = 0;
    std::vector<std::string> choices{};
    /// Bounds of a list's length.
    std::size_t fewest = 0;
    std::size_t most = 0;
    /// The default is reasoned or chosen, not measured on the hardware.
    bool estimate = false;

    SettingSpec estimated() const {
        SettingSpec copy = *this;
        copy.estimate = true;
        return copy;
    }
};

struct Bounds {
    double minimum = 0;
    double maximum = 0;
};

SettingSpec numberSetting(std::string key, double initial, Bounds bounds, std::string meaning);
SettingSpec wholeSetting(std::string key, int initial, Bounds bounds, std::string meaning);
/// A list as long as `initial`; widen `fewest` and `most` to allow others.
SettingSpec numbersSetting(std::string key, std::vector<double> initial, Bounds bounds, std::string meaning);
/// The first choice is the default.
SettingSpec choiceSetting(std::string key, std::vector<std::string> choices, std::string meaning);
/// Has no default: a description must name a file.
SettingSpec soundSetting(std::string key, double longestSeconds, std::string meaning);

/// Values for a list of SettingSpec. Asking for a key that was not declared, or as another kind, throws.
class Settings {
public:
    Settings() = default;
    explicit Settings(const std::vector<SettingSpec>& specs);

    void set(std::string_view key, SettingValue value);

    double number(std::string_view key) const { return std::get<double>(at(key)); }
    float single(std::string_view key) const { return static_cast<float>(number(key)); }
    int whole(std::string_view key) const { return static_cast<int>(number(key)); }
    const std::vector<double>& numbers(std::string_view key) const { return std::get<std::vector<double>>(at(key)); }
    /// A choice, or the path of a sound file that has not been loaded yet.
    const std::string& text(std::string_view key) const { return std::get<std::string>(at(key)); }
    const SoundClip& sound(std::string_view key) const { return *std::get<std::shared_ptr<const SoundClip>>(at(key)); }

private:
    const SettingValue& at(std::string_view key) const { return values_.at(std::string(key)); }

    std::map<std::string, SettingValue> values_;
};

} // namespace halfmoon
