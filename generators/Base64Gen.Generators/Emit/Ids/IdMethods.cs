using Base64Gen.Generators.Model;
using Base64Gen.Generators.Surface;

namespace Base64Gen.Generators.Emit.Ids;

/// <summary>Writes the public methods that make an id and its text. They call the library's class <paramref name="entry"/>.</summary>
internal sealed class IdMethods(MemberWriter members, IdShape id, string entry)
{
    private const string FormatSummary = "Writes the text, or returns false if there is no room. Allocates nothing.";

    public static readonly Method FormatChars = new(TypeNames.Bool, "TryFormat", CommonParts.CharRoom, CommonParts.CharsWritten)
    {
        Summary = FormatSummary,
    };

    public static readonly Method FormatUtf8 = FormatChars with
    {
        Parameters = [new(TypeNames.WritableBytes, "destination", "Receives the text in UTF-8."), CommonParts.BytesWritten],
    };

    public void Write()
    {
        if (id.IsGuid)
        {
            var make = new Method(members.Self, "New") { Summary = "Makes an id from a version 7 UUID, which starts with the time." };
            members.Static(make, $"new {members.Self}({TypeNames.CompilerServices}.IdValues.NewGuid())");
        }

        members.Override(new(TypeNames.String, "ToString") { Summary = "The text of the id." }, $"{entry}.Format(Value)");
        members.Instance(FormatChars, $"{entry}.TryFormat(Value, destination, out charsWritten)");
        members.Instance(FormatUtf8, $"{entry}.TryFormat(Value, destination, out bytesWritten)");
        WriteReading();
    }

    private void WriteReading()
    {
        var parse = new Method(members.Self, "Parse", MemberWriter.Chars) { Summary = "Reads an id.", Throws = [CommonParts.BadText] };
        WriteForEachText(parse, $"new {members.Self}({entry}.Parse(text))");

        var result = new Parameter(members.Self, "result", "The id, or the default.") { IsOut = true };
        var tryParse = new Method(TypeNames.Bool, "TryParse", MemberWriter.Chars, result)
        {
            Summary = "Reads an id, or returns false. Allocates nothing.",
        };
        WriteForEachText(
            tryParse,
            $"bool isValid = {entry}.TryParse(text, out {id.ValueType} value);",
            $"result = isValid ? new {members.Self}(value) : default;",
            "return isValid;");

        WriteForEachText(MemberWriter.Validate, $"{entry}.Validate(text)");
    }

    private void WriteForEachText(Method method, params string[] body)
    {
        members.StaticWithTwin(method, body);
        members.Static(method with { Parameters = [MemberWriter.Utf8, .. method.Parameters.Skip(1)] }, body);
    }
}
