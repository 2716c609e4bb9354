using System.Runtime.InteropServices;

namespace Consumer;

internal static partial class Checks
{
    static partial void CheckThisConsumer() => Equal(Architecture.Wasm, RuntimeInformation.ProcessArchitecture, "the processor");
}
