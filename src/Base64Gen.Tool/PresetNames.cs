namespace Base64Gen.Tool;

/// <summary>Spells presets as the command line does.</summary>
internal static class PresetNames
{
    public static string Of(Preset preset) => preset.ToString().ToLowerInvariant();
}
