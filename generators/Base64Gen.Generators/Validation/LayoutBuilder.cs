using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Settles the text of an id or a code, and fits the alphabet to it.</summary>
internal static class LayoutBuilder
{
    /// <summary>No layout has lines, and only bytes keep their padding.</summary>
    public static Spec WithoutPaddingOrLines(Spec spec, IdShape? id) =>
        spec with { Padding = id is { IsBytes: true } ? spec.Padding : PaddingRule.Forbidden, LineLength = 0 };

    /// <summary>
    /// An integer's digits do not depend on the packing, so the <c>LowFirst</c> that the user wrote belongs to the layout. One that
    /// a preset brings does not count: stored ids in Base45 have their most significant digit first.
    /// </summary>
    public static bool HasLowFirstDigits(IdShape? id, Arguments arguments) =>
        id is { IsInteger: true } && arguments.Get(nameof(Spec.LowFirst), false);

    public static bool IsScrambled(Arguments arguments) => arguments.Get(nameof(TextLayout.Scramble), "").Length > 0;

    /// <summary>The separator that is in use. A codec and an id have none.</summary>
    public static string Separator(Arguments arguments) => arguments.Get(nameof(TextLayout.GroupLength), 0) > 0
        ? arguments.Get(nameof(TextLayout.GroupSeparator), TextLayout.DefaultSeparator)
        : "";

    public static CodecSpec Apply(CodecSpec codec, IdShape? id, Arguments arguments)
    {
        TextLayout layout = WithBody(codec.Spec, id, arguments) with
        {
            Prefix = arguments.Get(nameof(TextLayout.Prefix), ""),
            CheckSymbols = arguments.Get(nameof(TextLayout.CheckSymbols), 0),
            Check = (CheckScheme)arguments.Get(nameof(TextLayout.Check), (int)CheckScheme.Crc32),
            LowFirst = HasLowFirstDigits(id, arguments),
            NoLeadingZero = arguments.Get(nameof(TextLayout.NoLeadingZero), false),
            GroupLength = arguments.Get(nameof(TextLayout.GroupLength), 0),
            GroupSeparator = Separator(arguments),
            NonZero = arguments.Get(nameof(TextLayout.NonZero), false),
            BigEndian = arguments.Get(nameof(TextLayout.BigEndian), true),
            Fallback = arguments.Get(nameof(TextLayout.Fallback), ""),
            Scramble = arguments.Get(nameof(TextLayout.Scramble), ""),
        };

        Spec spec = codec.Spec with { Ignore = string.Concat(codec.Spec.Ignore.Union(layout.GroupSeparator)) };
        if (id is { IsGuid: true } && spec.Packing != Packing.Bits)
            spec = spec with { Packing = Packing.Blocks, BlockBytes = id.Bytes };

        // A text with check symbols is written without padding, and they leave no place to read any.
        if (layout.CheckSymbols > 0)
            spec = spec with { Padding = PaddingRule.Forbidden };
        return codec with { Spec = spec, Layout = layout };
    }

    private static TextLayout WithBody(Spec spec, IdShape? id, Arguments arguments)
    {
        if (id is { IsBytes: true })
            return BytesBuilder.WithBody(spec, id, arguments);
        if (id is null)
        {
            int length = arguments.Get(TextLayout.Length, 0);
            return new TextLayout(length, length, id);
        }

        int digits = spec.DigitsFor(id.Bytes);
        int fewest = id.IsGuid || IsScrambled(arguments) ? digits : arguments.Get(TextLayout.MinLength, 1);
        return new TextLayout(fewest, Math.Max(fewest, digits), id);
    }
}
