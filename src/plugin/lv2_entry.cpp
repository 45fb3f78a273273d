// The two functions that the library exports, and the tables that they hand to a host.

#include "src/plugin/window_process.h"

#include <lv2/instance-access/instance-access.h>
#include <lv2/ui/ui.h>

#include <cstring>

namespace halfmoon {
namespace {

Lv2Instance& instanceOf(LV2_Handle handle) {
    return *static_cast<Lv2Instance*>(handle);
}

LV2_Handle instantiate(const LV2_Descriptor* descriptor, double sampleRate, const char* /*bundle*/,
                       const LV2_Feature* const* features) {
    try {
        return new Lv2Instance(*std::ranges::find(kPluginKinds, std::string_view(descriptor->URI), &PluginKind::uri),
                               sampleRate, features);
    } catch (const std::exception& error) {
        Lv2Instance::warn(features, error.what());
        return nullptr;
    }
}

constexpr LV2_Worker_Interface kWorker{
    [](LV2_Handle handle, LV2_Worker_Respond_Function, LV2_Worker_Respond_Handle, std::uint32_t size,
       const void* data) {
        instanceOf(handle).work({static_cast<const char*>(data), size});
        return LV2_WORKER_SUCCESS;
    },
    // What the worker has built reaches the audio thread by the instrument's own hand-over.
    [](LV2_Handle, std::uint32_t, const void*) { return LV2_WORKER_SUCCESS; }, nullptr};

constexpr LV2_State_Interface kState{
    [](LV2_Handle handle, LV2_State_Store_Function store, LV2_State_Handle state, std::uint32_t,
       const LV2_Feature* const*) { return instanceOf(handle).save(store, state); },
    [](LV2_Handle handle, LV2_State_Retrieve_Function retrieve, LV2_State_Handle state, std::uint32_t,
       const LV2_Feature* const*) { return instanceOf(handle).restore(retrieve, state); }};

constexpr MidnamInterface kMidnam{[](LV2_Handle handle) { return strdup(instanceOf(handle).midiNames().c_str()); },
                                  [](LV2_Handle handle) { return strdup(instanceOf(handle).midiModel().c_str()); },
                                  [](char* text) { std::free(text); }};

const void* pluginExtension(const char* uri) {
    const std::string_view wanted = uri;
    if (wanted == LV2_WORKER__interface) {
        return &kWorker;
    }
    if (wanted == LV2_STATE__interface) {
        return &kState;
    }
    return wanted == kMidnamInterfaceUri ? &kMidnam : nullptr;
}

constexpr auto kDescriptors = [] {
    std::array<LV2_Descriptor, kPluginKinds.size()> descriptors{};
    for (std::size_t place = 0; place < descriptors.size(); ++place) {
        descriptors[place] = {
            kPluginKinds[place].uri,
            instantiate,
            [](LV2_Handle handle, std::uint32_t port, void* buffer) { instanceOf(handle).connect(port, buffer); },
            [](LV2_Handle handle) { instanceOf(handle).activate(); },
            [](LV2_Handle handle, std::uint32_t frameCount) { instanceOf(handle).run(frameCount); },
            nullptr,
            [](LV2_Handle handle) { delete &instanceOf(handle); },
            pluginExtension};
    }
    return descriptors;
}();

/// What a host takes for the plug-in's user interface.
class Lv2Window : public ExternalWidget {
public:
    /// `tellClosed` is for a host that takes it as an ExternalWidget.
    Lv2Window(Lv2Instance& instance, std::string bundle, std::function<void()> tellClosed)
        : ExternalWidget{[](ExternalWidget* self) { static_cast<Lv2Window*>(self)->tellIfClosed(); },
                         [](ExternalWidget* self) { static_cast<Lv2Window*>(self)->open(); },
                         [](ExternalWidget* self) { static_cast<Lv2Window*>(self)->close(); }},
          instance_(instance), onEnd_(instance.onEnd()), bundle_(std::move(bundle)),
          tellClosed_(std::move(tellClosed)) {}
    ~Lv2Window() { close(); }
    Lv2Window(const Lv2Window&) = delete;
    Lv2Window& operator=(const Lv2Window&) = delete;

    bool open() {
        const auto onEnd = onEnd_.lock();
        if (onEnd != nullptr && !isOpen()) {
            // One window to a plug-in, since only one can follow its journal.
            (*onEnd)();
            try {
                process_.emplace(instance_, bundle_);
                *onEnd = [this] { close(); };
            } catch (const std::exception& error) {
                Lv2Instance::warn(nullptr, error.what());
            }
        }
        return isOpen();
    }

    void close() {
        if (process_) {
            process_.reset();
            *onEnd_.lock() = [] {};
        }
    }

    bool isOpen() const { return process_ && process_->isOpen(); }

private:
    void tellIfClosed() {
        if (process_ && !process_->isOpen()) {
            close();
            // A copy, since the host may free this from within the call.
            const std::function<void()> tell = tellClosed_;
            tell();
        }
    }

    Lv2Instance& instance_;
    std::weak_ptr<std::function<void()>> onEnd_;
    std::string bundle_;
    std::function<void()> tellClosed_;
    std::optional<WindowProcess> process_;
};

Lv2Window& windowOf(LV2UI_Handle handle) {
    return *static_cast<Lv2Window*>(handle);
}

LV2UI_Handle instantiateWindow(const LV2UI_Descriptor* /*descriptor*/, const char* /*pluginUri*/, const char* bundle,
                               LV2UI_Write_Function /*write*/, LV2UI_Controller controller, LV2UI_Widget* widget,
                               const LV2_Feature* const* features) {
    void* instance = lv2_features_data(features, LV2_INSTANCE_ACCESS_URI);
    if (instance == nullptr) {
        Lv2Instance::warn(features,
                          "the console cannot be opened, since the host does not offer " LV2_INSTANCE_ACCESS_URI);
        return nullptr;
    }
    const auto* host = static_cast<const ExternalHost*>(lv2_features_data(features, kExternalHostUri));
    auto* window =
        new Lv2Window(instanceOf(instance), bundle, [closed = host != nullptr ? host->closed : nullptr, controller] {
            if (closed != nullptr) {
                closed(controller);
            }
        });
    *widget = host != nullptr ? static_cast<ExternalWidget*>(window) : nullptr;
    return window;
}

constexpr LV2UI_Show_Interface kShow{[](LV2UI_Handle handle) { return windowOf(handle).open() ? 0 : 1; },
                                     [](LV2UI_Handle handle) {
                                         windowOf(handle).close();
                                         return 0;
                                     }};
constexpr LV2UI_Idle_Interface kIdle{[](LV2UI_Handle handle) { return windowOf(handle).isOpen() ? 0 : 1; }};

const void* windowExtension(const char* uri) {
    const std::string_view wanted = uri;
    if (wanted == LV2_UI__showInterface) {
        return &kShow;
    }
    return wanted == LV2_UI__idleInterface ? &kIdle : nullptr;
}

constexpr LV2UI_Descriptor kWindowDescriptor{
    kWindowUri, instantiateWindow, [](LV2UI_Handle handle) { delete &windowOf(handle); }, nullptr, windowExtension};

} // namespace
} // namespace halfmoon

const LV2_Descriptor* lv2_descriptor(std::uint32_t index) {
    return index < halfmoon::kDescriptors.size() ? &halfmoon::kDescriptors[index] : nullptr;
}

const LV2UI_Descriptor* lv2ui_descriptor(std::uint32_t index) {
    return index == 0 ? &halfmoon::kWindowDescriptor : nullptr;
}
