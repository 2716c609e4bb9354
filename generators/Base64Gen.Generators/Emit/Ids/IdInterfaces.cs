using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>
/// Implements the interfaces for parsing and formatting. An id has one text in every culture, so the methods that take a
/// provider are explicit: public ones would have analyzers ask for a provider at each call (CA1305).
/// </summary>
internal sealed class IdInterfaces(MemberWriter members, IdShape id, string entry)
{
    private const string Formattable = "global::System.IFormattable";
    private const string SpanFormattable = "global::System.ISpanFormattable";
    private const string Utf8SpanFormattable = "global::System.IUtf8SpanFormattable";

    private static readonly Parameter Provider = new(TypeNames.FormatProvider, "provider", "") { OnNull = OnNull.Accepts };

    private string Parsable => $"global::System.IParsable<{members.Self}>";

    private string SpanParsable => $"global::System.ISpanParsable<{members.Self}>";

    private string Utf8SpanParsable => $"global::System.IUtf8SpanParsable<{members.Self}>";

    public IEnumerable<string> Names()
    {
        yield return Formattable;
        if (id.Gets(IdExtras.SpanFormattable))
            yield return SpanFormattable;
        if (id.Gets(IdExtras.Utf8SpanFormattable))
            yield return Utf8SpanFormattable;
        if (id.Gets(IdExtras.SpanParsable))
            yield return SpanParsable;
        if (id.Gets(IdExtras.Utf8SpanParsable))
            yield return Utf8SpanParsable;
    }

    public void Write()
    {
        var format = new Parameter(TypeNames.String, "format", "") { OnNull = OnNull.Accepts };
        members.Explicit(Formattable, new(TypeNames.String, "ToString", format, Provider), $"{entry}.Format(Value)");
        if (id.Gets(IdExtras.SpanFormattable))
            WriteFormatting(SpanFormattable, IdMethods.FormatChars);
        if (id.Gets(IdExtras.Utf8SpanFormattable))
            WriteFormatting(Utf8SpanFormattable, IdMethods.FormatUtf8);

        if (id.Gets(IdExtras.SpanParsable))
        {
            WriteParsing(Parsable, MemberWriter.String, MemberWriter.String with { OnNull = OnNull.ReturnsFalse });
            WriteParsing(SpanParsable, MemberWriter.Chars, MemberWriter.Chars);
        }

        if (id.Gets(IdExtras.Utf8SpanParsable))
            WriteParsing(Utf8SpanParsable, MemberWriter.Utf8, MemberWriter.Utf8);
    }

    private void WriteFormatting(string contract, Method plain)
    {
        var format = new Parameter(TypeNames.Chars, "format", "");
        string arguments = string.Join(", ", plain.Parameters.Select(Expressions.Pass));
        members.Explicit(contract, plain with { Parameters = [.. plain.Parameters, format, Provider] }, $"TryFormat({arguments})");
    }

    private void WriteParsing(string contract, Parameter text, Parameter textToTry)
    {
        var result = new Parameter(members.Self, "result", "") { IsOut = true };
        members.ExplicitStatic(contract, new(members.Self, "Parse", text, Provider), "Parse(text)");
        members.ExplicitStatic(contract, new(TypeNames.Bool, "TryParse", textToTry, Provider, result), "TryParse(text, out result)");
    }
}
