#include "engine/controls/settings.h"

namespace halfmoon {

SettingSpec numberSetting(std::string key, double initial, Bounds bounds, std::string meaning) {
    return {std::move(key), std::move(meaning), SettingKind::number, initial, bounds.minimum, bounds.maximum};
}

SettingSpec wholeSetting(std::string key, int initial, Bounds bounds, std::string meaning) {
    SettingSpec spec = numberSetting(std::move(key), initial, bounds, std::move(meaning));
    spec.kind = SettingKind::wholeNumber;
    return spec;
}

SettingSpec numbersSetting(std::string key, std::vector<double> initial, Bounds bounds, std::string meaning) {
    SettingSpec spec = numberSetting(std::move(key), 0, bounds, std::move(meaning));
    spec.kind = SettingKind::numbers;
    spec.fewest = spec.most = initial.size();
    spec.initial = std::move(initial);
    return spec;
}

SettingSpec choiceSetting(std::string key, std::vector<std::string> choices, std::string meaning) {
    SettingSpec spec{std::move(key), std::move(meaning), SettingKind::choice, choices.front()};
    spec.choices = std::move(choices);
    return spec;
}

SettingSpec soundSetting(std::string key, double longestSeconds, std::string meaning) {
    return {std::move(key), std::move(meaning), SettingKind::soundFile, std::string(), 0, longestSeconds};
}

Settings::Settings(const std::vector<SettingSpec>& specs) {
    for (const SettingSpec& spec : specs) {
        values_.emplace(spec.key, spec.initial);
    }
}

void Settings::set(std::string_view key, SettingValue value) {
    values_.at(std::string(key)) = std::move(value);
}

} // namespace halfmoon
