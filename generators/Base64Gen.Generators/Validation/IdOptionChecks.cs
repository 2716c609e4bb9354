using System.Text.RegularExpressions;
using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Validation;

/// <summary>Checks the options of an id that depend on more than their own values.</summary>
internal static class IdOptionChecks
{
    /// <summary>The type of a TypeID (specification 0.3.0) and its separator. No prefix can pass the specification's length.</summary>
    private static readonly Regex TypeIdPrefix = new("^([a-z]([a-z_]*[a-z])?_)?$");

    public static IEnumerable<Problem> Errors(TextLayout? layout, Arguments arguments, ValueList<UserMember> users) =>
        [.. CheckFallback(layout, arguments, users), .. CheckKey(layout, arguments, users)];

    private static IEnumerable<Problem> CheckKey(TextLayout? layout, Arguments arguments, ValueList<UserMember> users)
    {
        if (layout is not { Scramble.Length: > 0 } || users.Any(user => user.IsStaticValue(IdRules.KeyType, layout.Scramble)))
            yield break;

        const string Wanted = "static field or property of that name from which a ScrambleKey can be read";
        yield return ProblemKind.BadHook.At(
            arguments.PlaceOf(nameof(TextLayout.Scramble)),
            $"Scramble names {Literals.Quote(layout.Scramble)}, but the type has no {Wanted}");
    }

    private static IEnumerable<Problem> CheckFallback(TextLayout? layout, Arguments arguments, ValueList<UserMember> users)
    {
        if (layout is not { Fallback.Length: > 0, Id: { Bytes: > 0 } id })
            yield break;

        Member hook = IdRules.Fallback(layout.Fallback, id);
        if (users.Any(user => user.CanStandInFor(hook)))
            yield break;

        string value = id.IsGuid ? "Guid" : id.ValueType;
        string wanted = $"static bool M(ReadOnlySpan<char> text, out {value} value)";
        yield return ProblemKind.BadHook.At(
            arguments.PlaceOf(nameof(TextLayout.Fallback)),
            $"Fallback names {Literals.Quote(hook.Name)}, but the type has no method of that name that can be called as {wanted}");
    }

    public static IEnumerable<Problem> Warnings(TextLayout? layout, Arguments arguments)
    {
        if (arguments.Alphabet.Value is not (int)Preset.TypeId || layout is not { Id.IsGuid: true } || TypeIdPrefix.IsMatch(layout.Prefix))
            yield break;

        const string Rule = "it has only lower-case letters and inner underscores, and then one underscore, as in \"user_\"";
        yield return ProblemKind.NoTypeIdPrefix.At(
            arguments.PlaceOf(nameof(TextLayout.Prefix)),
            $"Other TypeID libraries will refuse the prefix {Literals.Quote(layout.Prefix)}. A valid one is empty, or {Rule}");
    }
}
