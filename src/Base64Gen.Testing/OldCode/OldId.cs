using System.Numerics;
using static Base64Gen.Testing.Law;

namespace Base64Gen.Testing;

/// <summary>Holds an id to the code that it replaces.</summary>
internal sealed class OldId(DeclaredId id, Func<object, string> format)
{
    public void Check(LawRun run)
    {
        var cases = new Lazy<Cases<BigInteger>>(MakeCases);
        var cure = new Lazy<string>(() => FindCure(cases.Value));
        run.Check(nameof(DeclarationLaws.CheckAgainst), () => cases.Value, number =>
        {
            OldText old = Format(number);
            if (number.Sign < 0 && string.IsNullOrEmpty(old.Text))
                return;

            string ours = id.Write(number);
            OldText.RequireSame(ours, old.Require(ours, Refusing(number)), new(() => cure.Value is "" ? Refusing(number) : cure.Value));
            bool readsBack = id.NumberOf(id.Parse(ours)) == id.NumberOf(id.Create(number));
            Require(readsBack, $"Both write {Show.Text(ours)}, but Parse reads another value from that");
        });
    }

    /// <summary>Random values nearly always have every symbol. The inputs of a codec make that sure.</summary>
    private Cases<BigInteger> MakeCases()
    {
        var values = new ValueCases(id);
        IEnumerable<byte[]> everySymbol = DataCases.Thorough(id.Facts, id.Kind.ByteLength).First;
        BigInteger[] first = [.. values.First, .. values.Accepted(everySymbol.Select(bytes => id.Kind.FromBytes(bytes)))];

        // A failure shows the first that fails, and few applications have negative ids.
        return values.All with { First = first.OrderBy(number => number.Sign < 0).ThenBy(BigInteger.Abs) };
    }

    private OldText Format(BigInteger number) => OldText.Of(() => format(id.Kind.ToValue(number)));

    /// <summary>Old code often goes wrong for zero and negative numbers alone, so they would hide a cure for all the rest.</summary>
    private string FindCure(Cases<BigInteger> cases)
    {
        string? Write(byte[] bytes) => id.Kind.FromBytes(bytes) is var number && id.Accepts(number) ? id.Write(number) : null;

        Probe[] probes = Probe.Of(cases, number => number.Sign > 0 ? Format(number) : default, id.Kind.ToBytes);
        return new Cures(id.Facts, Write, probes).ForId(id);
    }

    private static string Refusing(BigInteger number) => number.Sign switch
    {
        0 => "If no id is zero, set NonZero = true.",
        < 0 => "If no id is negative, refuse such values in the constructor.",
        _ => "",
    };
}
