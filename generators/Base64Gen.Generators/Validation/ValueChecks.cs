using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Finds the values that no declaration can use: null, and a number that names no member of its enum.</summary>
internal static class ValueChecks
{
    public static IEnumerable<Problem> Check(Arguments arguments, Library library)
    {
        foreach (Argument argument in arguments.Options.Prepend(arguments.Alphabet))
        {
            Type? enumType = argument == arguments.Alphabet ? typeof(Preset) : EnumOf(argument.Name);
            if (argument.Value is null)
                yield return ProblemKind.BadValue.At(argument.Place, $"'{argument.Name}' cannot be null");
            else if (argument.Value is int value && enumType is not null && !IsMember(enumType, value, library))
                yield return ProblemKind.BadValue.At(argument.Place, $"{value} is not a member of {enumType.Name}");
        }
    }

    private static bool IsMember(Type enumType, int value, Library library) =>
        enumType.GetEnumName(value) is { } name && library.Has($"{enumType.Name}.{name}");

    private static Type? EnumOf(string option) => option switch
    {
        nameof(Spec.Packing) => typeof(Packing),
        nameof(Spec.Padding) => typeof(PaddingRule),
        nameof(TextLayout.Check) => typeof(CheckScheme),
        _ => null,
    };
}
