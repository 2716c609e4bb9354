using Base64Gen.CompilerServices;
using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Checks the options of an id or a code, and those of its alphabet that it could not honour.</summary>
internal static class LayoutChecks
{
    public static IEnumerable<Problem> Check(IdShape? id, Arguments arguments)
    {
        foreach (Argument option in arguments.Options)
        {
            if (WhyInapplicable(option, id, arguments) is { } reason)
                yield return ProblemKind.CannotApply.At(option.Place, $"{option.Name} cannot apply: {reason}");
            else if (CheckValue(option, id) is { } problem)
                yield return problem;
        }
    }

    /// <summary>Null if the option applies, or says only what holds anyway.</summary>
    private static string? WhyInapplicable(Argument option, IdShape? id, Arguments arguments)
    {
        string thing = id is null ? "a code" : "an id";
        bool hasGroups = arguments.Get(nameof(TextLayout.GroupLength), 0) != 0;
        return (option.Name, option.Value) switch
        {
            (nameof(Spec.Padding) or nameof(Spec.PaddingChar), _) when id is { IsBytes: true } => null,
            (nameof(Spec.LineLength), not 0) or (nameof(Spec.LineSeparator), _) when id is { IsBytes: true } =>
                "fixed-size bytes have no lines; for groups, use GroupLength",
            (nameof(Spec.Padding), not (int)PaddingRule.Forbidden) or (nameof(Spec.PaddingChar), _) => $"{thing} is never padded",
            (nameof(Spec.LineLength), not 0) or (nameof(Spec.LineSeparator), _) =>
                id is null ? "a code has no lines; for groups, use GroupLength" : "an id has no lines",
            (nameof(Spec.BlockBytes), not (0 or 16)) when id is { IsGuid: true } => "a Guid is one block of 16 bytes",
            (nameof(TextLayout.BigEndian), false) when id is { IsGuid: false } => "only a Guid has an order of bytes",
            (TextLayout.MinLength, not 1) when id is { IsGuid: true } => "a Guid is always written at its full width",
            (TextLayout.MinLength, not 1) when LayoutBuilder.IsScrambled(arguments) => "a scrambled id is always written at its full width",
            (nameof(TextLayout.Scramble), not "") when id is { IsGuid: true } => "only an integer can be scrambled",
            (nameof(TextLayout.GroupSeparator), not TextLayout.DefaultSeparator) when !hasGroups =>
                "there are no groups without a GroupLength",
            _ => null,
        };
    }

    private static Problem? CheckValue(Argument option, IdShape? id) => (option.Name, option.Value) switch
    {
        (TextLayout.Length, int length) when id is not null => CheckRange(option, length, 1, LayoutLimits.ByteLength),
        (nameof(BytesLayout.ChecksumBytes), int count and not 0) => CheckRange(option, count, 1, LayoutLimits.ChecksumBytes),
        (TextLayout.Length or TextLayout.MinLength, int length) => CheckRange(option, length, 1, LayoutLimits.BodyLength),
        (nameof(TextLayout.CheckSymbols), int count) => CheckRange(option, count, 0, LayoutLimits.CheckSymbols),
        (nameof(TextLayout.GroupLength), int length and < 0) =>
            ProblemKind.BadValue.At(option.Place, $"GroupLength cannot be negative, but it is {length}"),
        (nameof(TextLayout.GroupSeparator), "") =>
            ProblemKind.BadValue.At(option.Place, $"GroupSeparator cannot be empty; for an unbroken code remove GroupLength"),
        (nameof(TextLayout.Prefix), string prefix) => CheckPrefix(option.Place, prefix),
        _ => null,
    };

    private static Problem? CheckRange(Argument option, int value, int least, int most) => value >= least && value <= most
        ? null
        : ProblemKind.BadValue.At(option.Place, $"{option.Name} must be from {least} to {most}, but it is {value}");

    private static Problem? CheckPrefix(Place place, string prefix)
    {
        const int Most = LayoutLimits.PrefixLength;
        int index = prefix.TakeWhile(character => character is >= ' ' and <= '~').Count();
        if (index < prefix.Length)
            return ProblemKind.BadCharacter.At(place, $"{Problem.Show(prefix[index])} at index {index} of Prefix must be printable ASCII");
        if (prefix.Length > Most)
            return ProblemKind.BadValue.At(place, $"Prefix can have at most {Most} characters, but it has {prefix.Length}");
        return null;
    }
}
