namespace Planing.Validation.Reading;

/// <summary>The ways to look things up in <see cref="Variables"/>.</summary>
internal static class Fields
{
    /// <summary>Every form, with those of fixed-trim tests first.</summary>
    private static readonly FieldInfo[] InOrder = [.. Variables.All.SelectMany(variable => variable.Forms).OrderBy(form => form.IsForBoats)];

    private static readonly FieldInfo[] ByField = [.. InOrder.OrderBy(form => form.Field)];
    private static readonly VariableInfo[] ByVariable = [.. Variables.All.OrderBy(info => info.Variable)];
    private static readonly Field[][] FormsByVariable = Array.ConvertAll(ByVariable, info => Array.ConvertAll(info.Forms, form => form.Field));

    /// <summary>The forms that a column can give.</summary>
    public static readonly FieldInfo[] All = Array.FindAll(InOrder, form => form.Given.HasFlag(GivenAs.Column));

    /// <summary>The forms that a descriptor can give. Stored hashes depend on this order: a fixed-trim test's pure numbers come first.</summary>
    public static readonly FieldInfo[] Constants =
    [
        .. InOrder.Where(form => form.Given.HasFlag(GivenAs.Constant)).OrderBy(form => form.IsForBoats || form.NeedsUnit),
    ];

    /// <summary>The length of an array that a field indexes.</summary>
    public static int Count => ByField.Length;

    /// <summary>Our names, for messages that offer a choice.</summary>
    public static string Names => Words.List(All.Select(info => info.Name).Distinct());

    public static FieldInfo Info(this Field field) => ByField[(int)field];

    public static VariableInfo Info(this Variable variable) => ByVariable[(int)variable];

    /// <summary>The form's place in the table. If a file gives two forms of a variable, the one with the lower rank is used.</summary>
    public static int Rank(this Field field) => Array.FindIndex(InOrder, form => form.Field == field);

    public static bool IsForBoats(this Field field) => field.Info().IsForBoats;

    public static Field[] Forms(this Variable variable) => FormsByVariable[(int)variable];

    public static string Name(this Variable variable) => variable.Info().Forms[0].Name;
}
