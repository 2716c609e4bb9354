using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Validation;

/// <summary>Checks the options of fixed-size bytes that depend on more than their own values.</summary>
internal static class BytesChecks
{
    private const string Checksum = nameof(BytesLayout.Checksum);
    private const string ChecksumBytes = nameof(BytesLayout.ChecksumBytes);

    public static IEnumerable<Problem> Errors(TextLayout? layout, Arguments arguments, ValueList<UserMember> users) =>
        layout?.Bytes is { } bytes ? CheckEnding(layout, bytes, arguments).Concat(CheckChecksum(bytes, arguments, users)) : [];

    private static IEnumerable<Problem> CheckEnding(TextLayout layout, BytesLayout bytes, Arguments arguments)
    {
        if (bytes.Ending.Length == 0 || layout is { GroupLength: 0, CheckSymbols: 0 })
            yield break;

        const string Cure = "set Padding = PaddingRule.Forbidden in [Alphabet]";
        string option = layout.GroupLength > 0 ? nameof(TextLayout.GroupLength) : nameof(TextLayout.CheckSymbols);
        yield return ProblemKind.CannotApply.At(
            arguments.PlaceOf(option),
            $"{option} cannot apply: the text of {bytes.BodyBytes} bytes ends in {Literals.Quote(bytes.Ending)}; {Cure}");
    }

    private static IEnumerable<Problem> CheckChecksum(BytesLayout bytes, Arguments arguments, ValueList<UserMember> users)
    {
        if (bytes.Checksum.Length == 0)
        {
            if (bytes.ChecksumBytes > 0)
            {
                yield return ProblemKind.CannotApply.At(
                    arguments.PlaceOf(ChecksumBytes), $"ChecksumBytes cannot apply: there is no Checksum");
            }
            yield break;
        }

        Place place = arguments.PlaceOf(Checksum);
        if (bytes.ChecksumBytes == 0)
            yield return ProblemKind.BadValue.At(place, $"Checksum needs ChecksumBytes, the number of bytes that the method writes");

        const string Wanted = "static void M(ReadOnlySpan<byte> value, Span<byte> checksum)";
        if (!users.Any(user => user.CanStandInFor(BytesMembers.Checksum(bytes.Checksum))))
        {
            yield return ProblemKind.BadHook.At(
                place,
                $"Checksum names {Literals.Quote(bytes.Checksum)}, but the type has no method of that name that can be called as {Wanted}");
        }
    }
}
