namespace Base64Gen.Tool;

/// <summary>Presets as the command line spells them.</summary>
internal static class PresetNames
{
    public static string Of(Preset preset) => preset.ToString().ToLowerInvariant();

    public static string List(IEnumerable<Preset> presets) => string.Join(", ", presets.Select(Of));

    /// <summary>Case, hyphens and underscores do not count, so <c>z-base-32</c> and <c>Base64Url</c> are both found.</summary>
    public static Preset Find(string name)
    {
        string plain = name.Replace("-", "").Replace("_", "").ToLowerInvariant();
        foreach (Preset preset in Enum.GetValues<Preset>())
        {
            if (plain == Of(preset) || (plain, preset) is ("hex", Preset.Base16))
                return preset;
        }

        throw new UsageException($"There is no codec '{name}'. Choose from {List(Enum.GetValues<Preset>())}.");
    }
}
