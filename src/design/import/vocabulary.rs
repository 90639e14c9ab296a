//! The words that people head their columns and totals with.

/// For each key, its other usual headings, in lower case.
const ALIASES: [(&str, &str); 27] = [
    (
        "count",
        "qty|q'ty|quantity|pcs|pc|pieces|nos|number of pieces|no. of pieces|no of pieces|off|amount|จำนวน|จำนวนชิ้น|ชิ้น",
    ),
    ("name", "part|item|description|piece|component|member|label|รายการ|ชื่อ|ชิ้นส่วน|ชิ้นงาน|รายละเอียด"),
    ("length", "len|long|l|ความยาว|ยาว"),
    ("width", "breadth|wide|w|b|ความกว้าง|กว้าง"),
    ("height", "thickness|thick|thk|depth|h|t|ความสูง|ความหนา|หนา"),
    ("diameter", "outer diameter|outside diameter|dia|od|o.d.|d|ø|เส้นผ่านศูนย์กลาง|เส้นผ่าศูนย์กลาง|เส้นผ่านศูนย์กลางนอก"),
    ("bore", "inner diameter|inside diameter|inner dia|i.d.|hole|ขนาดรู|รูใน|เส้นผ่านศูนย์กลางใน"),
    ("area", "section area|พื้นที่หน้าตัด"),
    ("mass", "weight|unit weight|น้ำหนัก"),
    ("cause", "reason|fault|problem|failure|issue|description|category|เหตุผล|ปัญหา|อาการ|รายการ"),
    ("duration", "downtime|down time|time lost|lost time|stop time|time|เวลาหยุด|เวลาที่หยุด|เวลาเสีย|เวลา"),
    ("group", "treatment|condition|batch|lot|variety|series|ชุด|ชุดทดลอง|เงื่อนไข"),
    ("speed", "rotation|revolutions|ความเร็วรอบ|ความเร็ว|รอบ"),
    ("feed", "fed|input|mass in|น้ำหนักป้อน|มวลป้อน|ที่ป้อน|ป้อน"),
    ("good", "output|product|yield|น้ำหนักที่ได้|ที่ได้|ได้|ผลผลิต"),
    ("missed", "loss|lost|waste|unshelled|สูญเสีย|ที่ตกค้าง|ตกค้าง"),
    ("time", "duration|ระยะเวลา"),
    ("position", "x|at|location|distance|ระยะ"),
    ("horizontal", "horizontal force|fh|แรงแนวนอน|แนวนอน|แนวระดับ"),
    ("vertical", "vertical force|fv|แรงแนวตั้ง|แนวตั้ง|แนวดิ่ง"),
    ("force", "load|ภาระ"),
    ("angle", "direction|ทิศ"),
    ("torque", "แรงบิด|ทอร์ก"),
    ("from", "start|เริ่ม"),
    ("to", "end|สิ้นสุด"),
    ("intensity", "udl|distributed load|แรงกระจาย|แรงแผ่"),
    ("balances", "ที่เหลือออกตรงนี้"),
];

const TOTALS: [&str; 15] = [
    "total",
    "totals",
    "subtotal",
    "subtotals",
    "sum",
    "overall",
    "altogether",
    "ttl",
    "σ",
    "∑",
    "รวม",
    "ยอด",
    "ทั้งหมด",
    "ทั้งสิ้น",
    "สุทธิ",
];
/// What may stand beside a word for total and still name nothing else.
const PADDING: [&str; 3] = ["grand", "sub", "ผล"];
const MEANS: [&str; 5] = ["mean", "average", "avg", "เฉลี่ย", "ค่าเฉลี่ย"];

pub fn aliases(key: &str) -> impl Iterator<Item = &'static str> {
    ALIASES.into_iter().filter(move |(of, _)| *of == key).flat_map(|(_, names)| names.split('|'))
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || c.is_ascii_punctuation()).filter(|word| !word.is_empty())
}

/// Thai has no spaces between words, so there a part of one counts.
pub fn has_word(lower: &str, word: &str) -> bool {
    if word.is_ascii() { words(lower).any(|own| own == word) } else { lower.contains(word) }
}

pub fn mentions_total(label: &str) -> bool {
    let lower = label.to_lowercase();
    TOTALS.into_iter().any(|total| has_word(&lower, total))
}

/// “Grand total:”, but not “Total power failure”.
pub fn is_only_total(label: &str) -> bool {
    let rest = |word: &str| {
        TOTALS.iter().rev().chain(&PADDING).fold(word.to_owned(), |word, part| {
            if part.is_ascii() && word != *part { word } else { word.replace(part, "") }
        })
    };
    mentions_total(label) && words(&label.to_lowercase()).all(|word| rest(word).is_empty())
}

pub fn is_mean(label: &str) -> bool {
    MEANS.contains(&label.to_lowercase().trim_end_matches([':', '.']))
}
