using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Validation;

/// <summary>Checks that a check scheme has the symbols that it needs to keep its promise.</summary>
internal static class SchemeChecks
{
    private const int LeastRadix = 4;

    public static IEnumerable<Problem> Check(Spec spec, Arguments arguments)
    {
        if (arguments.Get(nameof(TextLayout.Check), 0) != (int)CheckScheme.Iso7064)
            yield break;

        int count = arguments.Get(nameof(TextLayout.CheckSymbols), 0);
        if (count is not (1 or 2))
        {
            yield return ProblemKind.BadValue.At(
                arguments.PlaceOf(nameof(TextLayout.CheckSymbols), nameof(TextLayout.Check)),
                $"Iso7064 needs CheckSymbols of 1 or 2, but it is {count}");
        }

        if (spec.Radix < LeastRadix)
        {
            yield return ProblemKind.CannotApply.At(
                arguments.PlaceOf(nameof(TextLayout.Check)),
                $"Check cannot apply: Iso7064 needs at least {LeastRadix} symbols, but there are {spec.Radix}");
        }
    }
}
