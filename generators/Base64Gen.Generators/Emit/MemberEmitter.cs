using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit;

/// <summary>Writes a member with its documentation.</summary>
internal sealed class MemberEmitter(CodeWriter code, Target target)
{
    public void Emit(Member member)
    {
        if (member.IsPublic)
            Document(member);

        // A constant or a field has no code, and cannot take the attribute that leaves a member out of coverage.
        if (member.Kind is not (MemberKind.Constant or MemberKind.Field))
            code.Line(Attributes.Generated);
        foreach (string line in Definition(member, Head(member)))
            code.Line(line);
        code.Line();
    }

    private string Head(Member member) => member.Name == Member.ConstructorName
        ? "public " + target.Types[target.Types.Count - 1].Name
        : $"{(member.IsPublic ? "public " : "")}{Modifier(member)}{member.Type} {WrittenName(member)}";

    private static string Modifier(Member member) => member switch
    {
        { Kind: MemberKind.Constant } => "const ",
        { Kind: MemberKind.Field } => "private readonly ",
        { IsStatic: true } => "static ",
        { IsOverride: true } => "override ",
        _ => "",
    };

    private static string WrittenName(Member member) => member switch
    {
        { Operator: { } symbol } => "operator " + symbol,
        { Interface: { } contract } => $"{contract}.{member.Name}",
        _ => member.Name,
    };

    private string[] Definition(Member member, string head)
    {
        string method = $"{head}({string.Join(", ", member.Parameters.Select(Declaration))})";
        return member switch
        {
            { Kind: MemberKind.Constant } => [$"{head} = {member.Body[0]};"],
            { Kind: MemberKind.Field } => [head + ";"],
            { Kind: MemberKind.Property } => [$"{head} => {member.Body[0]};"],
            { Body.Count: 1 } => [method + " =>", $"    {member.Body[0]};"],
            _ => [method, "{", .. member.Body.Select(statement => "    " + statement), "}"],
        };
    }

    private void Document(Member member)
    {
        code.Line($"/// <summary>{member.Summary}</summary>");
        foreach (Parameter parameter in member.Parameters)
            code.Line($"/// <param name=\"{parameter.Name}\">{parameter.Summary}</param>");
        foreach (Thrown thrown in NullRefusals(member).Concat(member.Throws))
            code.Line($"/// <exception cref=\"{thrown.Type}\">{thrown.When}</exception>");
    }

    private static IEnumerable<Thrown> NullRefusals(Member member) => member.Parameters
        .Where(parameter => parameter.OnNull == OnNull.Throws)
        .Select(parameter => new Thrown(TypeNames.ArgumentNullException, $"<paramref name=\"{parameter.Name}\"/> is null."));

    private string Declaration(Parameter parameter)
    {
        bool mayBeNull = parameter.OnNull is OnNull.Accepts or OnNull.ReturnsFalse;
        string attribute = parameter.OnNull == OnNull.ReturnsFalse && target.HasNotNullWhen ? Attributes.NotNullWhenTrue + " " : "";
        string modifier = parameter.IsOut ? "out " : "";
        string annotation = mayBeNull && target.HasNullableAnnotations ? "?" : "";
        string initializer = parameter.Default is null ? "" : " = " + parameter.Default;
        return $"{attribute}{modifier}{parameter.Type}{annotation} {parameter.Name}{initializer}";
    }
}
