using Base64Gen.Generators.Model;

namespace Base64Gen.Generators.Emit;

/// <summary>Writes the file for a type, in C# 7.3: the opening comment, the partial declarations, the members and the constants.</summary>
internal static class TypeEmitter
{
    public static string Emit(Plan plan)
    {
        var code = new CodeWriter();
        Target target = plan.Codec.Target;
        HeaderEmitter.Emit(code, plan);
        EmitDirectives(code, target, plan.Codec.Surface);
        if (target.IsGeneric)
        {
            code.Open("namespace " + GeneratedNames.Namespace);
            ConstantsEmitter.Emit(code, plan, "internal");
            code.Close();
            code.Line();
        }

        OpenType(code, target, plan.Codec.Surface);
        var members = new MemberEmitter(code, target);
        foreach (Member member in plan.Codec.Surface.Members)
            members.Emit(member);

        if (target.IsGeneric)
            EmitLinkToConstants(code, target);
        else
            ConstantsEmitter.Emit(code, plan, "private");
        while (code.Depth > 0)
            code.Close();
        return code.ToString();
    }

    private static void EmitDirectives(CodeWriter code, Target target, TypeSurface surface)
    {
        // The nullable warnings stay off, since a user's method that this code calls may be annotated in another way.
        if (target.HasNullableAnnotations)
            code.Line("#nullable enable annotations");
        if (target.HasObsoleteMembers)
            code.Line("#pragma warning disable // This code may use members that are obsolete, and their warnings can have any id.");
        code.Line("#pragma warning disable CS0108, CS0114 // These members hide any that the type inherits, as from another codec.");
        code.Line("#pragma warning disable CS0436 // An assembly whose internals we see may declare the same type.");
        code.Line("#pragma warning disable CS3001, CS3002, CS3003 // Some members, such as those for ulong, are not CLS-compliant.");
        if (surface.Members.Any(member => member.Kind == MemberKind.Field))
            code.Line("#pragma warning disable CS0169, CS0649 // The library reads and writes the fields as one run of bytes.");
        code.Line();
    }

    private static void EmitLinkToConstants(CodeWriter code, Target target)
    {
        code.Line("// Base64Gen.Testing finds the constants through this property.");
        code.Line(Attributes.Generated);
        code.Line($"private static {GeneratedNames.Alphabet(target)} {GeneratedNames.Constants} => default;");
    }

    private static void OpenType(CodeWriter code, Target target, TypeSurface surface)
    {
        if (target.Namespace.Length > 0)
            code.Open("namespace " + target.Namespace);
        foreach (TypeHeader outer in target.Types.Take(target.Types.Count - 1))
            code.Open(Declaration(outer));

        foreach (string attribute in surface.Attributes)
            code.Line(attribute);

        string self = Declaration(target.Types[target.Types.Count - 1]);
        ValueList<string> interfaces = surface.Interfaces;
        if (interfaces.Count <= 1)
        {
            code.Open(string.Join(" : ", interfaces.Prepend(self)));
            return;
        }

        code.Line(self + " :");
        foreach (string contract in interfaces.Take(interfaces.Count - 1))
            code.Line($"    {contract},");
        code.Open("    " + interfaces[interfaces.Count - 1]);
    }

    private static string Declaration(TypeHeader type) => $"partial {type.Keyword} {type.Reference}";
}
