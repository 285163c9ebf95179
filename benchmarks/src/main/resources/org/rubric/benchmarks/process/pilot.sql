-- The checks of pilot.yaml, for DuckDB. ${data} and ${output} are folders.
-- Each file is read once, for the columns that a check needs. The outcomes may come in any order, which is quickest.
SET preserve_insertion_order = false;

CREATE MACRO earliest(d) AS (d || CASE length(d) WHEN 4 THEN '-01-01' WHEN 7 THEN '-01' ELSE '' END)::DATE;
CREATE MACRO latest(d) AS
  CASE length(d) WHEN 4 THEN (d || '-12-31')::DATE WHEN 7 THEN last_day(earliest(d)) ELSE earliest(d) END;
CREATE MACRO in_log(form, seq, item) AS concat('$Logs.Logs.', form, '[', seq, '].', form, '.', item);
CREATE MACRO in_vs(event, seq, item) AS concat(event, '.VS.VS[', seq, '].', item);
CREATE MACRO plain(number) AS rtrim(rtrim(number::VARCHAR, '0'), '.');

CREATE TABLE visits AS FROM (VALUES
  ('SCREENING 1', '$Screening.Screening1'), ('SCREENING 2', '$Screening.Screening2'),
  ('BASELINE', '$Treatment.Baseline'), ('UNSCHEDULED 3.1', '$Treatment.Unscheduled'),
  ('AMBUL ECG PLACEMENT', '$Treatment.EcgOn'), ('AMBUL ECG REMOVAL', '$Treatment.EcgOff'),
  ('WEEK 2', '$Treatment.Week2'), ('WEEK 4', '$Treatment.Week4'), ('WEEK 6', '$Treatment.Week6'),
  ('WEEK 8', '$Treatment.Week8'), ('WEEK 12', '$Treatment.Week12'), ('WEEK 16', '$Treatment.Week16'),
  ('WEEK 20', '$Treatment.Week20'), ('WEEK 24', '$Treatment.Week24'), ('WEEK 26', '$Treatment.Week26'),
  ('RETRIEVAL', '$Treatment.Retrieval')) t(visit, event);
CREATE TYPE event_path AS ENUM (SELECT event FROM visits);

CREATE TABLE dm AS
SELECT USUBJID AS subject, AGE::INTEGER AS age, RFSTDTC::DATE AS first_dose, RFENDTC::DATE AS study_end
FROM read_csv('${data}/dm.csv', all_varchar = true, quote = '"');

CREATE TABLE vs AS
SELECT USUBJID AS subject, event::event_path AS event, VSSEQ AS seq, VSDTC AS day,
  VSTESTCD = 'WEIGHT' AS is_weight, VSTESTCD = 'SYSBP' AS is_systolic, VSORRES AS result,
  CASE VSORRESU
    WHEN 'IN' THEN round(VSORRES * 2.54, 2)
    WHEN 'LB' THEN round(VSORRES * 0.4536, 2)
    WHEN 'F' THEN round((VSORRES - 32) * 5 / 9, 2)::DECIMAL(9, 2)
    ELSE VSORRES END::DECIMAL(9, 2) AS standard
FROM read_csv('${data}/vs.csv', quote = '"', types = {VSSEQ: 'INTEGER', VSDTC: 'DATE', VSORRES: 'DECIMAL(9, 2)'})
JOIN visits USING (visit);

CREATE TABLE ae AS
SELECT USUBJID AS subject, AESEQ::INTEGER AS seq, AETERM, AESEV, AESER, AESHOSP, AEREL, AEOUT, AESTDTC, AEENDTC,
  AESTDY::INTEGER AS entered_day, latest(AESTDTC) < first_dose AS is_before_first_dose,
  CASE WHEN length(AESTDTC) = 10
    THEN earliest(AESTDTC) - first_dose + (earliest(AESTDTC) >= first_dose)::INTEGER END AS study_day
FROM read_csv('${data}/ae.csv', all_varchar = true, quote = '"') LEFT JOIN dm ON USUBJID = dm.subject;

CREATE TABLE ex AS
SELECT USUBJID AS subject, EXSEQ::INTEGER AS seq, EXDOSE::DOUBLE AS dose, EXSTDTC::DATE AS began, EXENDTC::DATE AS ended
FROM read_csv('${data}/ex.csv', all_varchar = true, quote = '"');

COPY (
  SELECT 'standard_value' AS rule, 'derive' AS action, subject, in_vs(event, seq, 'STANDARD') AS target,
    standard::DOUBLE AS value
  FROM vs WHERE standard IS NOT NULL
  UNION ALL
  SELECT 'study_day', 'derive', subject, in_log('AE', seq, 'STUDY_DAY'), study_day FROM ae WHERE study_day IS NOT NULL
  UNION ALL
  SELECT 'days_treated', 'derive', subject, '$Screening.Screening1.DM.DM.DAYS_TREATED', max(ended) - min(began) + 1 AS days
  FROM ex SEMI JOIN dm USING (subject) GROUP BY subject HAVING days IS NOT NULL
) TO '${output}/derived.jsonl' (FORMAT json);

COPY (SELECT rule, 'query' AS action, subject, target, message FROM (
  SELECT 'study_day_differs' AS rule, subject, in_log('AE', seq, 'AESTDY') AS target,
    concat('The dates give study day ', study_day, '.') AS message
  FROM ae WHERE entered_day != study_day
  UNION ALL
  SELECT 'event_before_first_dose', subject, in_log('AE', seq, 'AESTDTC'),
    'This began before the first dose. Is it medical history?'
  FROM ae WHERE is_before_first_dose
  UNION ALL
  SELECT 'not_serious', subject, in_log('AE', seq, 'AESER'), 'A death or a hospital stay makes an event serious.'
  FROM ae WHERE (AEOUT = 'FATAL' OR AESHOSP = 'Y') AND AESER IS DISTINCT FROM 'Y'
  UNION ALL
  SELECT 'unresolved_with_end', subject, in_log('AE', seq, 'AEENDTC'), 'The event has not resolved but has an end date.'
  FROM ae WHERE starts_with(AEOUT, 'NOT RECOVERED') AND AEENDTC IS NOT NULL
  UNION ALL
  SELECT DISTINCT 'duplicate_events', subject, in_log('AE', 1, 'AETERM'),
    'Two events have the same term, start and severity.'
  FROM ae SEMI JOIN (FROM ae WHERE seq = 1) USING (subject)
  WHERE AETERM IS NOT NULL AND AESTDTC IS NOT NULL AND AESEV IS NOT NULL
  GROUP BY subject, AETERM, AESTDTC, AESEV HAVING count(*) > 1
  UNION ALL
  SELECT 'medication_after_study', subject, in_log('CM', CMSEQ, 'CMSTDTC'), 'This began after the subject left the study.'
  FROM read_csv('${data}/cm.csv', all_varchar = true, quote = '"') JOIN dm ON USUBJID = subject
  WHERE earliest(CMSTDTC) > study_end
  UNION ALL
  SELECT 'dose_lowered', subject, in_log('EX', seq, 'EXDOSE'), 'The dose is lower than the one before.'
  FROM ex QUALIFY dose < lag(dose) OVER (PARTITION BY subject ORDER BY seq)
  UNION ALL
  SELECT 'high_pressure', subject, in_vs(event, seq, 'VSORRES'), concat('Please confirm ', plain(result), ' mmHg.')
  FROM vs WHERE is_systolic AND result >= 190
  UNION ALL
  SELECT 'weight_change', subject, in_vs(event, seq, 'VSORRES'), 'The weight is more than 10% from baseline.'
  FROM vs JOIN (
    SELECT subject, arg_min_null(standard, seq) AS baseline
    FROM vs WHERE is_weight AND event = '$Treatment.Baseline' GROUP BY subject) USING (subject)
  WHERE is_weight AND abs(standard - baseline) > 0.1 * baseline
  UNION ALL
  SELECT 'week_2_window', subject, '$Treatment.Week2.event_date__v', 'Week 2 is outside its window.'
  FROM vs WHERE event IN ('$Treatment.Baseline', '$Treatment.Week2') GROUP BY subject
  HAVING min(day) FILTER (event = '$Treatment.Week2') - min(day) FILTER (event = '$Treatment.Baseline') NOT BETWEEN 11 AND 17
  UNION ALL
  SELECT 'withdrawn_for_no_severe_event', USUBJID, in_log('DS', DSSEQ, 'DSDECOD'), 'No moderate or severe event is recorded.'
  FROM read_csv('${data}/ds.csv', all_varchar = true, quote = '"')
  ANTI JOIN (FROM ae WHERE AESEV IN ('MODERATE', 'SEVERE')) ON USUBJID = subject
  WHERE DSDECOD = 'ADVERSE EVENT'
  UNION ALL
  SELECT 'range', subject, '$Screening.Screening1.DM.DM.AGE', 'AGE is outside the range 55 to 85.'
  FROM dm WHERE age NOT BETWEEN 55 AND 85
  UNION ALL
  SELECT 'required', subject, '$Screening.Screening1.DM.DM.AGE', 'AGE is required.' FROM dm WHERE age IS NULL
  UNION ALL
  SELECT 'required', subject, in_log('AE', seq, 'AETERM'), 'AETERM is required.' FROM ae WHERE AETERM IS NULL
  UNION ALL
  SELECT 'required', subject, in_log('AE', seq, 'AEREL'), 'AEREL is required.' FROM ae WHERE AEREL IS NULL
)) TO '${output}/queries.jsonl' (FORMAT json);
