using System;
using Base64Gen;

namespace Consumer;

internal static partial class Checks
{
    /// <summary>A switch that the runtime ignored would leave a tier untested.</summary>
    static partial void CheckThisConsumer()
    {
        Equal(8, Environment.Version.Major, "the runtime");
        object tier = typeof(Codec).Assembly.GetType("Base64Gen.Kernels.Tier", throwOnError: true).GetProperty("Name").GetValue(null);
        Equal(Environment.GetEnvironmentVariable("BASE64GEN_EXPECTED_TIER"), tier, "the tier");
    }
}
