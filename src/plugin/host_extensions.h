#pragma once

#include <lv2/core/lv2.h>

// What hosts understand beyond LV2's own headers. The layouts are theirs.
namespace halfmoon {

// Ardour's MIDI Name documents.
inline constexpr const char* kMidnamInterfaceUri = "http://ardour.org/lv2/midnam#interface";
inline constexpr const char* kMidnamUpdateUri = "http://ardour.org/lv2/midnam#update";
struct MidnamUpdate {
    void* handle;
    void (*update)(void* handle);
};
struct MidnamInterface {
    char* (*document)(LV2_Handle instance);
    char* (*model)(LV2_Handle instance);
    void (*free)(char* text);
};

// KXStudio's external interface, by which Ardour and others open a window that is not inside theirs.
inline constexpr const char* kExternalWidgetUri = "http://kxstudio.sf.net/ns/lv2ext/external-ui#Widget";
inline constexpr const char* kExternalHostUri = "http://kxstudio.sf.net/ns/lv2ext/external-ui#Host";
struct ExternalWidget {
    void (*run)(ExternalWidget* widget);
    void (*show)(ExternalWidget* widget);
    void (*hide)(ExternalWidget* widget);
};
struct ExternalHost {
    void (*closed)(void* controller);
    const char* pluginName;
};

} // namespace halfmoon
